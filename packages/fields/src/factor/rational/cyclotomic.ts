/** The cyclotomic factors of a polynomial over Z. They split modulo every prime, which is the worst case of lifting. */
import type { Context, Poly } from "@unibranch/core";
import { gcd, Polynomials } from "@unibranch/poly";
import { primeField } from "../../prime-field.ts";
import { LARGE_PRIME } from "./square-free.ts";

/** m/φ(m) is less than this for every m below 10^11. */
const MOST_TOTIENT_RATIO = 7;

/** Φ_m is the product of the x^d − 1 for d in `above`, over that for d in `below`. */
interface Binomials {
  readonly above: readonly number[];
  readonly below: readonly number[];
  readonly degree: number;
}

function binomialsOf(m: number): Binomials {
  let [above, below, degree]: [number[], number[], number] = [[m], [], m];
  for (let p = 2, rest = m; rest > 1; p++) {
    if (p * p > rest) p = rest;
    if (rest % p !== 0) continue;
    while (rest % p === 0) rest /= p;
    [above, below] = [above.concat(below.map((d) => d / p)), below.concat(above.map((d) => d / p))];
    degree -= degree / p;
  }
  return { above, below, degree };
}

/** f times the x^d − 1 for d in `above`, over those for d in `below`, if that is a polynomial. */
function timesRatio(f: Poly<bigint>, above: readonly number[], below: readonly number[]): bigint[] | undefined {
  let g = [...f];
  for (const d of above) {
    const shifted = new Array<bigint>(d).fill(0n).concat(g);
    for (let i = 0; i < g.length; i++) shifted[i] -= g[i];
    g = shifted;
  }
  for (const d of below) {
    for (let i = g.length - 1; i >= d; i--) g[i - d] += g[i];
    if (g.splice(0, d).some((c) => c !== 0n)) return undefined;
  }
  return g;
}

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
    const factor = cofactor && timesRatio([1n], above, below);
    if (!factor) continue;
    factors.push(factor);
    [rest, room] = [cofactor, room - degree];
  }
  return [factors, rest];
}
