/** The moduli that other systems leave unsaid. Polynomials are lists of small integers, constant first. */
import type { Context } from "@unibranch/core";
import { divisorsOf, primeFactors } from "@unibranch/integers/internal";

/** Up to this size, Singular, Sage, Magma, OSCAR and Macaulay2 take Conway's polynomial, and it is quickly found. */
export const LARGEST_CONWAY_FIELD = 2n ** 20n;

/** Arithmetic modulo p and the monic m. */
function residues(p: number, m: readonly number[]) {
  const n = m.length - 1;
  const mul = (f: readonly number[], g: readonly number[]): number[] => {
    const h = new Array<number>(Math.max(n, f.length + g.length)).fill(0);
    for (const [k, a] of f.entries()) for (let l = 0; l < g.length; l++) h[k + l] += a * g[l];
    for (let k = h.length - 1; k >= n; k--) for (let l = 0; l < n; l++) h[k - n + l] += (h[k] % p) * (p - m[l]);
    return h.slice(0, n).map((c) => c % p);
  };
  const powerOfX = (e: number): number[] =>
    [...e.toString(2)].reduce((f, bit) => mul(mul(f, f), bit === "1" ? [0, 1] : [1]), [1]);
  const evaluate = (f: readonly number[], a: readonly number[]): number[] =>
    f.reduceRight((value, c) => mul(value, a).map((v, k) => (k === 0 ? (v + c) % p : v)), [0]);
  return { powerOfX, evaluate };
}

/** The first primitive polynomial of degree n, in Conway's order, whose norms are roots of those for the subfields. */
export function conway(p: number, n: number, context: Context): number[] {
  const order = p ** n - 1;
  const primes = primeFactors(order).map(([prime]) => prime);
  const subfields = divisorsOf(n)
    .slice(0, -1)
    .map((d) => [conway(p, d, context), order / (p ** d - 1)] as const);
  const is = (f: readonly number[], c: number): boolean => f.every((a, k) => a === (k === 0 ? c : 0));
  for (let index = 1; ; index++) {
    context.checkpoint();
    const digits = Array.from({ length: n }, (_, k) => Math.floor(index / p ** k) % p);
    const m = [...digits.map((a, k) => ((n - k) % 2 === 0 ? a : (p - a) % p)), 1];
    const { powerOfX, evaluate } = residues(p, m);
    if (m[0] === 0 || !subfields.every(([f, e]) => is(evaluate(f, powerOfX(e)), 0))) continue;
    if (is(powerOfX(order), 1) && primes.every((r) => !is(powerOfX(order / r), 1))) return m;
  }
}
