/** Germs whose data sheets follow from their construction. */
import type { Builder, Instance } from "./builder.ts";
import { tower } from "./local.ts";

/**
 * u^(n+1) + v^n + (uv)^k for k = ⌊n/2⌋ + 1, in coordinates that make it dense. By Euler's relation the Tjurina ideal is
 * the Jacobian ideal and (uv)^k, whose multiples fill a rectangle of the Milnor algebra's monomial basis.
 */
export function deformed(on: Builder, n: number): Instance {
  const u = [on.term(1, 1, 0), on.term(2, 0, 1), on.term(1, 0, 2)].reduce((f, g) => on.R.add(f, g));
  const v = on.R.add(on.y, on.inX([-3, 1], 1));
  const [k, milnor] = [(n >> 1) + 1, n * (n - 1)];
  const parts = [on.power(u, n + 1), on.power(v, n), on.power(on.times(u, v), k)];
  return {
    polynomial: parts.reduce((f, g) => on.R.add(f, g)),
    expected: { milnor, tjurina: milnor - (n - k) * (n - 1 - k) },
  };
}

/** The tower as a germ. Its characteristic begins (d; 3d/2), and val Res(F, F_y) = μ + d − 1. */
export function sheet(on: Builder, g: number): Instance {
  const { polynomial, delta = 0 } = tower(on, g);
  const d = 2 ** g;
  return { polynomial, delta, expected: { milnor: delta - d + 1, logCanonicalThreshold: `5/${3 * d}` } };
}

/** One branch of degree d, whose index follows from the tame formula v(Δ) = 2·index + d − 1 in every characteristic. */
export function withIndex(family: (on: Builder, g: number) => Instance): typeof family {
  return (on, g) => {
    const { polynomial, delta = 0 } = family(on, g);
    return { polynomial, delta, expected: { indexValuation: (delta - 2 ** g + 1) / 2 } };
  };
}
