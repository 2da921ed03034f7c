/** Quadratic numbers, as people write them. */
import type { Poly } from "@unibranch/core";
import { abs, integerRoot } from "@unibranch/integers/internal";
import { formatSum } from "./format.ts";
import { rationals as Q, type Rational, rational } from "./rationals.ts";

/** rational + multiple·√radicand, where the root of a negative number has a positive imaginary part. */
export interface Surd {
  readonly rational: Rational;
  readonly multiple: Rational;
  readonly radicand: bigint;
}

/** It is a matter of looks, so only the squares of numbers below this are taken out. */
const SMALL = 1000n;

/** The two roots of a quadratic polynomial. The first has the positive `multiple`. */
export function surdsOf([c, b, a]: Poly<Rational>): [Surd, Surd] {
  const middle = Q.mul(b, Q.inverse(Q.mul(a, rational(-2))));
  const square = Q.sub(Q.mul(middle, middle), Q.mul(c, Q.inverse(a)));
  let [radicand, outside] = [square.numerator * square.denominator, 1n];
  for (let k = 2n; k < SMALL && k * k <= abs(radicand); k++) {
    while (radicand % (k * k) === 0n) [radicand, outside] = [radicand / (k * k), outside * k];
  }
  const root = integerRoot(abs(radicand), 2);
  if (root) [radicand, outside] = [radicand / (root * root), outside * root];
  const multiple = rational(outside, square.denominator);
  return [
    { rational: middle, multiple, radicand },
    { rational: middle, multiple: Q.negate(multiple), radicand },
  ];
}

/** `unit` is how √−1 is written. */
export function formatSurd({ rational, multiple, radicand }: Surd, unit = "sqrt(-1)"): string {
  if (radicand === 1n) return Q.format(Q.add(rational, multiple));
  const terms = [[rational, ""] as const, [multiple, radicand === -1n ? unit : `sqrt(${radicand})`] as const];
  return formatSum(
    Q,
    terms.filter(([c]) => !Q.isZero(c)),
  );
}
