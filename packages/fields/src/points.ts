import type { Context, Field } from "@unibranch/core";
import { fixedRandom } from "@unibranch/core/internal";

/** Every element of a finite field, or every integer, once: 0, 1, −1, 2, … first, and in the same order in every run. */
export function* pointsOf<E>(K: Field<E>, context: Context): Generator<E, void> {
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
