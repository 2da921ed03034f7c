/**
 * A singular point over Q that is alone in its fibre. Where the first subresultant s1·y + s0 of F and F_y keeps its degree,
 * and F does, the fibre has one multiple root, the double root −s0/s1. By Teissier's lemma, it is singular if its x is a
 * multiple root of the discriminant. Its y may have thousands of digits, so the work is done on packed polynomials,
 * whose coefficients share one denominator.
 */
import type { Bivariate } from "@unibranch/bivariate";
import type { Context, Poly, Term } from "@unibranch/core";
import { type Rational, rationals } from "@unibranch/fields";
import { quotientOverQ, quotientsModulo } from "@unibranch/fields/internal";
import { Divisor, Polynomials } from "@unibranch/poly";
import { hasseRows } from "./fibre.ts";

export interface DoubleRoot {
  readonly y: Poly<Rational>;
  /** The nonzero terms of total degree k of G at the point, up to a unit. */
  formOf(G: Bivariate<Rational>, k: number): Term<Poly<Rational>>[];
}

/** Above a root of the irreducible P, if the subresultant shows it. */
export function doubleRoot(
  F: Bivariate<Rational>,
  [s0, s1]: readonly Poly<Rational>[],
  P: Poly<Rational>,
  context: Context,
): DoubleRoot | undefined {
  const R = new Polynomials(rationals);
  const vanishes = (f: Poly<Rational>): boolean => quotientOverQ(rationals, f, P, context) !== undefined;
  if (vanishes(s1) || vanishes(F[F.length - 1])) return undefined;
  const [y] = quotientsModulo(P, [s0.map((c) => rationals.negate(c))], s1, context);
  const [modulus, powers] = [new Divisor(R, R.from(P)), [R.one, R.from(y)]];
  const atRoot = (H: Bivariate<Rational>): Poly<Rational> => {
    let sum = R.zero;
    for (const [r, row] of H.entries()) {
      if (row.length === 0) continue;
      while (powers.length <= r)
        powers.push(modulus.remainder(R.multiply(powers[powers.length - 1], powers[1], context), context));
      sum = R.add(sum, R.multiply(R.from(row), powers[r], context));
    }
    return R.coefficients(modulus.remainder(sum, context));
  };
  return {
    y,
    formOf(G, k) {
      const terms = Array.from({ length: k + 1 }, (_, i) => ({
        i,
        j: k - i,
        c: atRoot(hasseRows(rationals, G, i, k - i)),
      })).filter(({ c }) => c.length > 0);
      const last = terms.pop();
      if (!last) return [];
      const ratios =
        terms.length > 0
          ? quotientsModulo(
              P,
              terms.map(({ c }) => c),
              last.c,
              context,
            )
          : [];
      return [...terms.map((term, t) => ({ ...term, c: ratios[t] })), { ...last, c: [rationals.one] }];
    },
  };
}
