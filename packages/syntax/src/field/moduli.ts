/** The moduli that other systems leave unsaid. Polynomials are lists of small integers, constant first. */
import type { Context } from "@unibranch/core";
import { checkLimit } from "../limits.ts";

/** Up to this size, Singular, Sage, Magma, OSCAR and Macaulay2 take Conway's polynomial, and it is quickly found. */
export const LARGEST_CONWAY_FIELD = 2n ** 20n;

const properDivisors = (n: number): number[] =>
  Array.from({ length: n >> 1 }, (_, k) => k + 1).filter((d) => n % d === 0);

function primeDivisors(n: number): number[] {
  const primes = [];
  for (let [rest, p] = [n, 2]; rest > 1; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return primes;
}

/** Φ_n = Π (1 − x^d)^μ(n/d), as a power series. */
export function cyclotomic(n: number): number[] {
  if (n === 1) return [-1, 1];
  // φ(n) > n/8 far beyond the limit.
  checkLimit("fieldDegree", n / 8);
  const primes = primeDivisors(n);
  const f = new Array<number>(primes.reduce((phi, p) => (phi / p) * (p - 1), n) + 1).fill(0);
  f[0] = 1;
  for (let subset = 0; subset < 2 ** primes.length; subset++) {
    const chosen = primes.filter((_, k) => (subset >> k) & 1);
    const d = chosen.reduce((quotient, p) => quotient / p, n);
    if (chosen.length % 2 === 0) for (let k = f.length - 1; k >= d; k--) f[k] -= f[k - d];
    else for (let k = d; k < f.length; k++) f[k] += f[k - d];
  }
  return f;
}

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
  const primes = primeDivisors(order);
  const subfields = properDivisors(n).map((d) => [conway(p, d, context), order / (p ** d - 1)] as const);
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
