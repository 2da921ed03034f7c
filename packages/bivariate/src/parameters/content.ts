/** Contents, for the fields that are built on Q. */
import type { Field } from "@unibranch/core";
import { integerGcd, type Rational, rational, rationals, Tower } from "@unibranch/fields";
import { isFunctionField } from "@unibranch/fields/internal";
import { Fractions } from "./fractions.ts";

/**
 * The multiplier that makes the coordinates of the elements coprime integers, or coprime polynomials in the parameters
 * with such coefficients. It has no sign of its own. Requires: an element that is not zero.
 */
export function integralScale<E>(K: Field<E>, elements: readonly E[]): E {
  const tower = new Tower(K);
  const { ground } = tower;
  const coordinates = elements.flatMap((a) => tower.coordinates(a)).filter((c) => !ground.isZero(c));
  if (ground === rationals) {
    const fractions = coordinates as Rational[];
    const lcm = fractions.reduce((n, { denominator: d }) => n * (d / integerGcd(n, d)), 1n);
    return tower.embed(
      rational(
        lcm,
        fractions.reduce((n, { numerator }) => integerGcd(n, numerator), 0n),
      ),
    );
  }
  if (!isFunctionField(ground)) return K.one;
  const F = new Fractions(ground.constants);
  const [numerators, denominator] = F.cleared(coordinates as (typeof ground.one)[]);
  const common = numerators.reduce((g, f) => F.gcd(g, f), numerators[0]);
  const scale = integralScale(
    F.C,
    numerators.flatMap((f) => F.quotient(f, common)),
  );
  return tower.embed(ground.fraction(F.scaled(denominator, scale), common));
}
