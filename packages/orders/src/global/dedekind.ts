/** Dedekind's criterion, which settles most primes of a discriminant from the factors modulo p alone. */
import type { Context } from "@unibranch/core";
import { factorPolynomial, primeField } from "@unibranch/fields";

/** Whether the remainder of f by a monic φ is zero modulo n. */
function dividesModulo(phi: readonly bigint[], f: readonly bigint[], n: bigint, context: Context): boolean {
  const [rest, d] = [[...f], phi.length - 1];
  for (let top = f.length - 1; top >= d; top--) {
    context.checkpoint();
    const c = rest[top] % n;
    for (let k = 0; k < d; k++) rest[top - d + k] -= c * phi[k];
  }
  return rest.slice(0, d).every((c) => c % n === 0n);
}

/**
 * For a monic f over Z, the e and f of the primes above p if Z[y] is maximal there, or else `undefined`. It is so unless
 * a repeated factor modulo p divides f modulo p². They come as the leaves of the tree do, with that of y last.
 */
export function byDedekind(p: bigint, f: readonly bigint[], context: Context): { e: number; f: number }[] | undefined {
  const K = primeField(p, context);
  const reduction = f.map((c) => K.fromInteger(c));
  const factors = factorPolynomial(K, reduction, context);
  if (factors.some(({ factor, multiplicity }) => multiplicity > 1 && dividesModulo(factor, f, p * p, context)))
    return undefined;
  return factors
    .sort((a, b) => Number(a.factor[0] === 0n) - Number(b.factor[0] === 0n))
    .map(({ factor, multiplicity }) => ({ e: multiplicity, f: factor.length - 1 }));
}
