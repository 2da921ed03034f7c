/** Exact division. Over Q, Newton's iteration would invert the divisor as a series, whose fractions grow with each term. */
import type { Context, Field, Poly } from "@unibranch/core";
import type { Rational } from "@unibranch/integers";
import { contentOf, overOneDenominator, reduced } from "@unibranch/integers/internal";
import { divide, Polynomials } from "@unibranch/poly";

/** f/g for a nonzero g, or `undefined` if it leaves a remainder. By Gauss's lemma, the long division stays in Z. */
function byLongDivision(f: Poly<Rational>, g: Poly<Rational>, context: Context): Poly<Rational> | undefined {
  const [{ numerators, denominator: d }, { numerators: multiple, denominator: e }] = [f, g].map(overOneDenominator);
  const [rest, content] = [[...numerators], contentOf(multiple)];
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
  const isShort = g.length * (f.length - g.length) <= MOST_PRODUCTS;
  return isShort ? byLongDivision(f, g, context) : byDivision(new Polynomials(Q), f, g, context);
}

/** f/g for a monic g, or `undefined` if it leaves a remainder. */
export function exactQuotient<E>(K: Field<E>, f: Poly<E>, g: Poly<E>, context: Context): Poly<E> | undefined {
  return K.polynomialQuotient ? K.polynomialQuotient(f, g, context) : byDivision(new Polynomials(K), f, g, context);
}

function byDivision<E>(R: Polynomials<E>, f: Poly<E>, g: Poly<E>, context: Context): Poly<E> | undefined {
  const [quotient, remainder] = divide(R, R.from(f), R.from(g), context);
  return R.degree(remainder) < 0 ? R.coefficients(quotient) : undefined;
}
