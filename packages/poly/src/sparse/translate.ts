/** The Taylor shift of a sparse polynomial, by halving its exponents. */
import { type Context, InputError } from "@unibranch/core";
import { activeContext, canonical, enter, expectChoice, expectInteger, expectShape } from "@unibranch/core/internal";
import type { SparsePolynomials } from "./polynomials.ts";
import { range } from "./terms.ts";
import type { SparsePolynomial } from "./types.ts";

/**
 * f(x + c, y) or f(x, y + c), modulo x^below or a higher power. A shift of x requires f to be exact, with no
 * negative exponent.
 *
 * With f = low + v^h·high, the result is shift(low) + (v + c)^h·shift(high). Empty halves cost nothing, so the time is
 * quasi-linear for dense f and logarithmic in the exponents for sparse f.
 */
export function translate<E>(
  R: SparsePolynomials<E>,
  f: SparsePolynomial<E>,
  variable: "x" | "y",
  by: E,
  below: number,
  context: Context = activeContext(),
): SparsePolynomial<E> {
  using _ = enter({ context });
  expectShape("SparsePolynomials", R, "fromColumns");
  expectChoice("variable", variable, ["x", "y"]);
  if (below !== Infinity) expectInteger("the precision", below, 1);
  const [lowest, [c]] = [R.valuation(f), canonical(R.ring, [by])];
  if (R.ring.isZero(c)) return f;
  if (variable === "x" && (lowest < 0 || f.precision < Infinity)) {
    throw new InputError("a shift of x needs an exact polynomial, with no negative exponent");
  }
  const [di, dj] = variable === "x" ? [0, 1] : [1, 0];
  const linear = R.from([
    { i: 0, j: 0, c },
    { i: di, j: dj, c: R.ring.one },
  ]);
  const powers = new Map<number, SparsePolynomial<E>>();
  const timesPower = (g: SparsePolynomial<E>, n: number): SparsePolynomial<E> => {
    const factor = powers.get(n) ?? R.power(linear, n, below, context);
    powers.set(n, factor);
    return R.truncate(R.mul(g, factor, below, context), below);
  };

  function shifted(g: SparsePolynomial<E>): SparsePolynomial<E> {
    const [least, greatest] = range(variable === "x" ? g.j : g.i);
    if (greatest <= 0) return g;
    if (least === greatest) return timesPower(R.shift(g, -di * least, -dj * least), least);
    let h = 1;
    while (2 * h <= greatest) h *= 2;
    const low = R.filter(g, (i, j) => di * i + dj * j < h);
    const high = R.filter(g, (i, j) => di * i + dj * j >= h);
    return R.add(timesPower(shifted(R.shift(high, -di * h, -dj * h)), h), shifted(low));
  }

  return shifted(variable === "x" ? f : R.truncate(f, below));
}
