/**
 * For an irreducible g with a root α and a prime k, g(x^k) is irreducible unless α is a k-th power in Q(α) (Capelli).
 * A simple root of g modulo p embeds Q(α) in Q_p, so one that is not a k-th power modulo p is a proof.
 */
import type { Context, Poly } from "@unibranch/core";
import { primesFrom } from "@unibranch/integers/internal";
import { gcd, Polynomials } from "@unibranch/poly";
import { primeField } from "../../prime-field.ts";
import { Residues } from "../finite/residues.ts";

/** Each costs about a hundredth of a factorisation modulo p. */
const PRIMES_TRIED = 24;

/** True only if g(x^k) is irreducible. False proves nothing. */
export function staysIrreducible(g: Poly<bigint>, k: number, context: Context): boolean {
  for (let tried = 0, primes = primesFrom(g.length); tried < PRIMES_TRIED; ) {
    const p = primes.next().value;
    if (p % k !== 1) continue;
    tried++;
    const R = new Polynomials(primeField(BigInt(p)));
    const f = R.monic(R.from(g));
    if (R.degree(f) < g.length - 1) continue;
    const A = new Residues(R, f, context);
    const character = A.power(A.x, BigInt((p - 1) / k));
    const roots = gcd(R, f, R.sub(A.power(character, BigInt(k)), R.one), context);
    const powers = gcd(R, roots, R.sub(character, R.one), context);
    if (R.degree(powers) < R.degree(roots) && R.degree(gcd(R, roots, R.derivative(f), context)) === 0) return true;
  }
  return false;
}
