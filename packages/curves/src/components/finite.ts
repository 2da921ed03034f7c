/** Absolute factors over F_q. If there are s, they are defined over the extension of degree s. */

import type { Bivariate } from "@unibranch/bivariate";
import { type Irreducible, ofSeparable } from "@unibranch/bivariate/internal";
import type { Context, Field, Poly } from "@unibranch/core";
import { fixedRandom, pointsOf } from "@unibranch/core/internal";
import { extend, isIrreducible } from "@unibranch/fields";
import { recordIrreducible } from "@unibranch/fields/internal";
import { commonDivisor, primeFactors } from "@unibranch/integers/internal";
import { patternsOf } from "./survey.ts";

/** The binomials that are tried as moduli, for their looks. */
const BINOMIALS = 8;

/** The number s of absolute factors of an irreducible polynomial that is separable in y. */
export function countOverFinite<E>(
  K: Field<E>,
  { factor: F, bound }: Irreducible<E>,
  name: string,
  context: Context,
): number {
  let multiple = bound;
  for (const degrees of patternsOf(K, F, context)) {
    multiple = commonDivisor([multiple, ...degrees]);
    if (multiple === 1) return 1;
  }
  // There are gcd(e, s) factors over the extension of degree e, so s is found one prime power at a time.
  let count = 1;
  for (const [prime, exponent] of primeFactors(multiple)) {
    for (let e = prime; e <= prime ** exponent; e *= prime) {
      if (factorsOverExtension(K, F, e, name, context).factors.length !== e) break;
      count *= prime;
    }
  }
  return count;
}

export function factorsOverExtension<E>(K: Field<E>, F: Bivariate<E>, degree: number, name: string, context: Context) {
  const field = extend(K, modulusOfDegree(K, degree, context), name);
  const factors = ofSeparable(
    field,
    F.map((row) => row.map((c) => field.embed(c))),
    context,
  );
  return { field, factors };
}

function modulusOfDegree<E>(K: Field<E>, degree: number, context: Context): Poly<E> {
  const [points, random] = [pointsOf(K, context), fixedRandom()];
  for (let tried = 0; ; tried++) {
    const constant = tried < BINOMIALS ? points.next().value : undefined;
    const tail = Array.from({ length: degree }, (_, i) => {
      if (constant === undefined) return K.random(random);
      return i === 0 ? constant : K.zero;
    });
    const modulus = [...tail, K.one];
    if (!isIrreducible(K, modulus, context)) continue;
    recordIrreducible(K, modulus);
    return modulus;
  }
}
