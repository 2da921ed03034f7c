/** What a field may know how to do, and how it is done for one that does not. */

import { fixedRandom } from "./active.ts";
import type { Context } from "./context.ts";
import { raise } from "./power.ts";
import type { Field } from "./ring.ts";

/** Frobenius permutes a finite product of fields, so its inverse is the last step of its orbit. */
export function pthRoot<E>(field: Field<E>, a: E, context: Context): E {
  if (field.pthRoot) return field.pthRoot(a, context);
  for (let root = a; ; ) {
    context.checkpoint();
    const next = raise(field, root, field.characteristic);
    if (field.equals(next, a)) return root;
    root = next;
  }
}

/** Every element of a finite field, or every integer, once: 0, 1, −1, 2, … first, and in the same order in every run. */
export function* pointsOf<E>(K: Field<E>, context: Context): Generator<E, void> {
  if (K.points) return void (yield* K.points(context));
  const { characteristic: p, cardinality = 0n } = K;
  const seen = new Set<string>();
  for (let n = 0n; p === 0n || n < p; n++) {
    context.checkpoint();
    const a = K.fromInteger(n % 2n ? (n + 1n) / 2n : -n / 2n);
    if (p < cardinality) seen.add(K.format(a));
    yield a;
  }
  // The contract of a field offers no other way to its remaining elements.
  for (const random = fixedRandom(); p < cardinality && seen.size < cardinality; ) {
    context.checkpoint();
    const a = K.random(random);
    if (seen.size < seen.add(K.format(a)).size) yield a;
  }
}

/** The least degree of an extension of K that has `count` elements. */
export function degreeWithPoints<E>({ cardinality }: Field<E>, count: number): number {
  let degree = 1;
  while (cardinality !== undefined && cardinality ** BigInt(degree) < count) degree++;
  return degree;
}

/** Whether K is F_p with its residues as `bigint`s, so that machine arithmetic may stand in for its own. */
export function isPrimeField(K: Field<unknown>): K is Field<bigint> {
  return K.one === 1n && K.cardinality === K.characteristic;
}
