/** Contents, for the fields that are built on Q. */
import type { Field } from "@unibranch/core";
import { rationals, Tower } from "@unibranch/fields";
import { isFunctionField, towerOverQ } from "@unibranch/fields/internal";
import { rationalContent } from "@unibranch/integers/internal";
import { Fractions } from "./fractions.ts";

/**
 * The multiplier that makes the coordinates of the elements coprime integers, or coprime polynomials in the parameters
 * with such coefficients. It has no sign of its own. Requires: an element that is not zero.
 */
export function integralScale<E>(K: Field<E>, elements: readonly E[]): E {
  const overQ = towerOverQ(K);
  if (overQ) return overQ.embed(rationals.inverse(rationalContent(elements.flatMap((a) => overQ.coordinates(a)))));
  const tower = new Tower(K);
  const { ground } = tower;
  const coordinates = elements.flatMap((a) => tower.coordinates(a)).filter((c) => !ground.isZero(c));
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
