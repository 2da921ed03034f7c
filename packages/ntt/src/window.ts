/**
 * A window [from, to) of a product, from products modulo x^size + 1.
 *
 * With n coefficients in the whole product, the window is untouched by the wrap-around once size ≥ max(to, n − from).
 * Of three plans the cheapest is taken: one such transform; a shorter one, mended by a small product of the operands'
 * tops; or a run of middle products that share the transform of the short operand.
 */
import { type Context, InputError } from "@unibranch/core";
import { addWords } from "./words.ts";

/** Writes the coefficients [from, to) of a·b modulo x^size + 1 to `out`. False if it cannot vouch for them. */
export type TimesPrepared = (a: Uint32Array, from: number, to: number, out: Uint32Array) => boolean;

/** Multiplies modulo x^size + 1, for sizes 2^k and 3·2^k from `SHORTEST` on. */
export interface Engine {
  readonly inWords: number;
  readonly outWords: number;
  /** What the results are reduced by. Without it they are exact, in two's complement. */
  readonly modulus?: Uint32Array;
  /** The result is valid until the next call. With no `b`, it squares its operand. */
  prepare(b: Uint32Array | undefined, size: number, context: Context): TimesPrepared;
}

/** What tests vary. */
export interface Settings {
  readonly webAssembly: boolean;
  /** The longest transform: a power of two. */
  readonly longest: number;
}

export const DEFAULT_SETTINGS: Settings = { webAssembly: true, longest: 2 ** 24 };

const SHORTEST = 32;
/** The cost of starting a transform, in the units of `cost`. */
const OVERHEAD = 500;

/** @throws InputError unless 0 ≤ from ≤ to are integers. */
export function checkWindow(from: number, to: number): void {
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || from < 0 || to < from) {
    throw new InputError(`[${from}, ${to}) is not a range of coefficients`);
  }
}

export function sizeAtLeast(n: number): number {
  if (n <= SHORTEST) return SHORTEST;
  const quarter = 1 << (30 - Math.clz32(n - 1));
  return n <= 3 * quarter ? 3 * quarter : 4 * quarter;
}

const sizeBefore = (size: number): number => (size % 3 === 0 ? (size / 3) * 2 : (size / 4) * 3);
const cost = (size: number): number => size * (36 - Math.clz32(size)) + OVERHEAD;

/** Coefficients [from, to) of v; v itself where that is all of it, since a view costs as much as a tiny transform. */
function part(v: Uint32Array, words: number, from: number, to: number): Uint32Array {
  return from === 0 && to * words >= v.length ? v : v.subarray(from * words, to * words);
}

/** The number of zero coefficients that v starts with, and its length without those that it ends with. */
function support(v: Uint32Array, words: number): [number, number] {
  let end = v.length;
  while (end > 0 && v[end - 1] === 0) end--;
  let start = 0;
  while (start < end && v[start] === 0) start++;
  return [Math.floor(start / words), Math.ceil(end / words)];
}

/** The coefficients [from, to) of a·b, or `undefined` if the engine declines. */
export function productWindow(
  engine: Engine,
  a: Uint32Array,
  b: Uint32Array,
  from: number,
  to: number,
  longest: number,
  context: Context,
): Uint32Array | undefined {
  const { inWords, outWords } = engine;
  context.reserve(4 * outWords * (to - from));
  const result = new Uint32Array(outWords * (to - from));

  // Only the coefficients that reach the window matter.
  const [aFirst, aLast] = support(a, inWords);
  const [bFirst, bLast] = support(b, inWords);
  const aStart = Math.max(aFirst, from - bLast + 1);
  const bStart = Math.max(bFirst, from - aLast + 1);
  const aEnd = Math.min(aLast, to - bStart);
  const bEnd = Math.min(bLast, to - aStart);
  if (aStart >= aEnd || bStart >= bEnd || from === to) return result;
  const shift = aStart + bStart;
  const low = Math.max(from, shift);
  const high = Math.min(to, aEnd + bEnd - 1);
  const u = part(a, inWords, aStart, aEnd);
  const v = a === b ? u : part(b, inWords, bStart, bEnd);
  const out = part(result, outWords, low - from, high - from);
  const job = { engine, from: low - shift, to: high - shift, out, longest, context };
  return (u.length >= v.length ? run(job, u, v) : run(job, v, u)) ? result : undefined;
}

interface Job {
  readonly engine: Engine;
  readonly from: number;
  readonly to: number;
  readonly out: Uint32Array;
  readonly longest: number;
  readonly context: Context;
}

/** Requires: `a` no shorter than `b`, and no longer than `to`. */
function run(job: Job, a: Uint32Array, b: Uint32Array): boolean {
  const { engine, from, to, longest } = job;
  const long = a.length / engine.inWords;
  const short = b.length / engine.inWords;
  const n = long + short - 1;
  const needed = Math.max(to, n - from);
  if (needed > longest && 2 * short > longest) return inPieces(job, a, b);

  const whole = sizeAtLeast(Math.min(needed, 2 * longest));
  let best = whole > longest ? Infinity : 3 * cost(whole);
  let mendedSize = 0;
  const shorter = sizeBefore(whole);
  if (whole <= longest && shorter >= Math.max(long, SHORTEST) && from < shorter) {
    const top = n - shorter - (to > shorter ? 0 : from);
    const total = 3 * (cost(shorter) + cost(sizeAtLeast(2 * top)) + OVERHEAD) + top;
    if (total < best) [best, mendedSize] = [total, shorter];
  }
  let blockSize = 0;
  if (a !== b) {
    for (let size = sizeAtLeast(short + 1); size < whole && size <= longest; size = sizeAtLeast(size + 1)) {
      const total = (1 + 2 * Math.ceil((to - from) / (size - short + 1))) * cost(size);
      if (total < best) [best, blockSize] = [total, size];
    }
  }
  if (blockSize > 0) return inBlocks(job, a, b, blockSize);
  if (mendedSize > 0) return mended(job, a, b, mendedSize);
  return engine.prepare(a === b ? undefined : b, whole, job.context)(a, from, to, job.out);
}

/** The wrapped product has c[k] − c[k + size] at k, and the top of c comes from the tops of the operands alone. */
function mended(job: Job, a: Uint32Array, b: Uint32Array, size: number): boolean {
  const { engine, from, to, out, longest, context } = job;
  const words = engine.outWords;
  const n = (a.length + b.length) / engine.inWords - 1;
  const start = to > size ? size : size + from;
  const top = productWindow(engine, a, b, start, n, longest, context);
  if (!top || !engine.prepare(a === b ? undefined : b, size, context)(a, from, Math.min(to, size), out)) return false;
  addWords(out, part(top, words, size + from - start, size + Math.min(to, size) - start), words, engine.modulus);
  if (to > size) out.set(part(top, words, 0, to - size), (size - from) * words);
  return true;
}

function inBlocks({ engine, from, to, out, context }: Job, a: Uint32Array, b: Uint32Array, size: number): boolean {
  const overlap = b.length / engine.inWords - 1;
  const times = engine.prepare(b, size, context);
  for (let low = from; low < to; low += size - overlap) {
    const high = Math.min(to, low + size - overlap);
    const start = Math.max(0, low - overlap);
    const target = part(out, engine.outWords, low - from, high - from);
    if (!times(part(a, engine.inWords, start, high), low - start, high - start, target)) return false;
  }
  return true;
}

/** Past the longest transform, the short operand is cut into pieces that fit. */
function inPieces({ engine, from, to, out, longest, context }: Job, a: Uint32Array, b: Uint32Array): boolean {
  const short = b.length / engine.inWords;
  const step = Math.ceil(short / Math.ceil((2 * short) / longest));
  for (let start = 0; start < short; start += step) {
    const low = Math.max(from, start);
    const piece = part(b, engine.inWords, start, start + step);
    const product = productWindow(engine, a, piece, low - start, to - start, longest, context);
    if (!product) return false;
    addWords(out.subarray((low - from) * engine.outWords), product, engine.outWords, engine.modulus);
  }
  return true;
}
