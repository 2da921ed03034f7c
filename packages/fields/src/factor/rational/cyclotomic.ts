/** The cyclotomic factors of a polynomial over Z. They split modulo every prime, which is the worst case of lifting. */
import type { Context, Poly } from "@unibranch/core";
import { binomialsOf, cyclotomicPolynomial, timesRatio } from "@unibranch/integers/internal";
import { gcd, Polynomials } from "@unibranch/poly";
import { primeField } from "../../prime-field.ts";
import { LARGE_PRIME } from "./square-free.ts";

/** m/φ(m) is less than this for every m below 10^11. */
const MOST_TOTIENT_RATIO = 7;

/** The cyclotomic factors of a square-free primitive f with f(0) ≠ 0, and their cofactor. */
export function splitCyclotomic(f: Poly<bigint>, context: Context): [factors: Poly<bigint>[], rest: Poly<bigint>] {
  // They divide the reversal too, and keep their degrees modulo a prime.
  const R = new Polynomials(primeField(LARGE_PRIME));
  const image = R.from(f);
  let room = R.degree(gcd(R, image, R.reverse(image, f.length - 1), context));
  if (room === 0) return [[], f];

  // Φ_m(2^k) divides f(2^k): a cheap test, which few other m pass.
  let [k, value] = [0n, 0n];
  while (value === 0n) {
    k++;
    value = f.reduceRight((sum, c) => (sum << k) + c, 0n);
  }
  const evaluated = (ds: readonly number[]): bigint => ds.reduce((a, d) => (a << (k * BigInt(d))) - a, 1n);
  const factors: Poly<bigint>[] = [];
  let rest = f;
  for (let m = 1; m <= MOST_TOTIENT_RATIO * room; m++) {
    const { above, below, degree } = binomialsOf(m);
    if (degree > room) continue;
    context.checkpoint();
    if ((value * evaluated(below)) % evaluated(above) !== 0n) continue;
    const cofactor = timesRatio(rest, below, above);
    if (!cofactor) continue;
    factors.push(cyclotomicPolynomial(m));
    [rest, room] = [cofactor, room - degree];
  }
  return [factors, rest];
}
