/** Exact division. Over Q, Newton's iteration would invert the divisor as a series, whose fractions grow with each term. */
import type { Context, Field, Poly } from "@unibranch/core";
import { divide, Polynomials } from "@unibranch/poly";
import { type Rational, reduced } from "./fraction.ts";
import { integerGcd, integerLcm } from "./integers.ts";

/** f = numerators/denominator. */
function cleared(f: Poly<Rational>): [numerators: bigint[], denominator: bigint] {
  const denominator = f.reduce((d, c) => integerLcm(d, c.denominator), 1n);
  return [f.map((c) => c.numerator * (denominator / c.denominator)), denominator];
}

/** f/g for a nonzero g, or `undefined` if it leaves a remainder. By Gauss's lemma, the long division stays in Z. */
function byLongDivision(f: Poly<Rational>, g: Poly<Rational>, context: Context): Poly<Rational> | undefined {
  const [[rest, d], [multiple, e]] = [cleared(f), cleared(g)];
  const content = multiple.reduceRight((common, c) => integerGcd(common, c), 0n);
  const terms = multiple.flatMap((c, i): [number, bigint][] => (c === 0n ? [] : [[i, c / content]]));
  const [n, lead] = terms[terms.length - 1];
  const quotient: bigint[] = [];
  for (let k = rest.length - 1 - n; k >= 0; k--) {
    context.checkpoint();
    const q = rest[k + n] / lead;
    if (q !== 0n) for (const [i, c] of terms) rest[k + i] -= q * c;
    if (rest[k + n] !== 0n) return undefined;
    quotient.push(q);
  }
  return rest.some((c) => c !== 0n) ? undefined : quotient.reverse().map((q) => reduced(q * e, d * content));
}

/** The long division is quadratic, so past this many products the fast one wins despite its fractions. */
const MOST_PRODUCTS = 2 ** 22;

/** f/g for a monic g over Q, or `undefined` if it leaves a remainder. */
export function quotientOverQ(
  Q: Field<Rational>,
  f: Poly<Rational>,
  g: Poly<Rational>,
  context: Context,
): Poly<Rational> | undefined {
  if (g.length * (f.length - g.length) <= MOST_PRODUCTS) return byLongDivision(f, g, context);
  const R = new Polynomials(Q);
  const [quotient, remainder] = divide(R, R.from(f), R.from(g), context);
  return R.degree(remainder) < 0 ? R.coefficients(quotient) : undefined;
}
