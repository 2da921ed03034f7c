/** Ordinary inputs: a polynomial in y alone, and plane curves of known genus. */
import { factorPolynomial, primeField } from "@unibranch/fields";
import { Polynomials, resultant } from "@unibranch/poly";
import type { Builder, Instance, Sparse } from "./builder.ts";
import { modularPolynomial } from "./modular-polynomial.ts";

const upTo = (n: number): number[] => Array.from({ length: n + 1 }, (_, i) => i);

/** A random monic polynomial over Q_p. It is square-free modulo a large p, so its factors are those that it has there. */
export function univariate(on: Builder, n: number): Instance {
  const coefficients = upTo(n).map((i) => BigInt(i < n ? on.pick(99) : 1));
  const residues = primeField(on.prime ?? on.K.characteristic);
  const degrees = factorPolynomial(
    residues,
    coefficients.map((c) => residues.fromInteger(c)),
    on.context,
  ).map(({ factor }) => factor.length - 1);
  return {
    polynomial: on.horner(
      coefficients.map((c) => on.term(c, 0, 0)),
      on.y,
    ),
    expected: { factors: degrees.sort((a, b) => a - b).map((f) => ({ e: 1, f })) },
  };
}

/** yⁿ + xⁿ, and random terms of degree at most n. */
function plane(on: Builder, n: number): Sparse {
  const rows = upTo(n).map((i) => (i === n ? on.term(1, 0, 0) : on.noise(Math.min(n - i, n - 1) + 1, 0)));
  return on.R.add(on.horner(rows, on.y), on.term(1, n, 0));
}

const ofGenus = (polynomial: Sparse, genus: number): Instance => ({ polynomial, expected: { genus } });

export function smooth(on: Builder, n: number): Instance {
  return ofGenus(plane(on, n), ((n - 1) * (n - 2)) / 2);
}

export function fermat(on: Builder, n: number): Instance {
  return ofGenus(on.R.add(on.power(on.y, n), on.minus(on.term(1, n, 0), on.term(1, 0, 0))), ((n - 1) * (n - 2)) / 2);
}

/** Two random curves of degree n, which meet in n² nodes. */
export function crossing(on: Builder, n: number): Instance {
  return { polynomial: on.times(plane(on, n), plane(on, n)), expected: { absolutelyIrreducible: false } };
}

/** The same two curves, to be found again. */
export function twoComponents(on: Builder, n: number): Instance {
  const component = { degree: n, multiplicity: 1, conjugates: 1 };
  return { polynomial: crossing(on, n).polynomial, expected: { components: [component, component] } };
}

/** T_(n+1)(y) − T_n(x), with n(n − 1)/2 real nodes. */
export function chebyshev(on: Builder, n: number): Instance {
  const T = (k: number, t: Sparse): Sparse => {
    let [low, high] = [on.term(1, 0, 0), t];
    for (let i = 0; i < k; i++) [low, high] = [high, on.minus(on.times(on.R.add(t, t), high), low)];
    return low;
  };
  return ofGenus(on.minus(T(n + 1, on.y), T(n, on.term(1, 1, 0))), 0);
}

/** The polynomial in t that takes these values at 0, 1, 2, …, by Newton's forward differences. */
function interpolate(on: Builder, values: readonly Sparse[], t: Sparse): Sparse {
  let [sum, binomial, differences] = [on.R.from([]), on.term(1, 0, 0), values];
  for (let k = 0; k < values.length; k++) {
    sum = on.R.add(sum, on.times(differences[0], binomial));
    binomial = on.R.scale(
      on.times(binomial, on.minus(t, on.term(k, 0, 0))),
      on.K.inverse(on.K.fromInteger(BigInt(k + 1))),
    );
    const last = differences;
    differences = last.slice(1).map((value, i) => on.minus(value, last[i]));
  }
  return sum;
}

/** The image of a random map (a/c, b/c) of degree n from the line: Res_t(a − x·c, b − y·c). Its nodes are all conjugate. */
export function nodal(on: Builder, n: number): Instance {
  const T = new Polynomials(on.K);
  // With these leading coefficients, no degree drops at an integer x or y.
  const [a, b, c] = [2, 3, 4].map((lead) => upTo(n).map((i) => (i < n ? on.pick(5) : lead)));
  const pencil = (f: readonly number[], at: number) =>
    T.from(f.map((fi, i) => on.K.fromInteger(BigInt(fi - at * c[i]))));
  const value = (x: number, y: number): Sparse =>
    on.R.from([{ i: 0, j: 0, c: resultant(T, pencil(a, x), pencil(b, y), on.context) }]);
  const rows = upTo(n).map((y) =>
    interpolate(
      on,
      upTo(n).map((x) => value(x, y)),
      on.term(1, 1, 0),
    ),
  );
  return ofGenus(interpolate(on, rows, on.y), 0);
}

/** The classical modular polynomial of a prime l: a plane model of X_0(l). */
export function modular(on: Builder, l: number): Instance {
  const rows = modularPolynomial(l, on.context).map((row) => on.inX(row));
  return ofGenus(on.horner(rows, on.y), Math.floor((l + 1) / 12) - (l % 12 === 1 ? 1 : 0));
}
