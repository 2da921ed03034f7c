/**
 * Exact products of packed signed integers of any width.
 *
 * Integers of a few words go to the transform as they are. Wider ones are cut into signed chunks, which become the
 * coefficients of a second variable, and Kronecker substitution merges the two variables.
 */
import { type Context, InternalError } from "@unibranch/core";
import { portableEngine } from "./portable.ts";
import { primesNeeded } from "./primes.ts";
import { loadMachine } from "./wasm/machine.ts";
import { nttEngine } from "./wasm/ntt.ts";
import { productWindow, type Settings } from "./window.ts";
import { unpackSigned } from "./words.ts";

/** Integers of at most 2^bits in size, `words` words each, in two's complement. */
export interface Operand {
  readonly data: Uint32Array;
  readonly words: number;
  readonly bits: number;
}

/** The widest chunk whose products the primes determine. */
const WIDEST_CHUNK = 3;

/** Two spare bits: one for the sign, and one for the carry that making the lower chunks signed sends to the top. */
const chunksOf = (bits: number, chunk: number): number => Math.ceil((bits + 2) / (32 * chunk));

/** Each integer as signed chunks of `chunk` words, the first chunks of neighbours lying `stride` chunks apart. */
function spread({ data, words, bits }: Operand, chunk: number, stride: number, signed: boolean): Uint32Array {
  const count = data.length / words;
  const width = chunk * chunksOf(bits, chunk);
  if (width === words && stride === 1) return data;
  const chunks = new Uint32Array((count - 1) * stride * chunk + width);
  for (let i = 0; i < count; i++) {
    const source = i * words;
    const target = i * stride * chunk;
    const extension = signed ? (data[source + words - 1] >> 31) >>> 0 : 0;
    for (let j = 0, carry = 0; j < width; ) {
      let word = 0;
      for (const end = j + chunk; j < end; j++) {
        word = ((j < words ? data[source + j] : extension) + carry) | 0;
        chunks[target + j] = word;
        carry &= +(word === 0);
      }
      // A chunk that reads as negative has borrowed from the next one.
      carry |= word >>> 31;
    }
  }
  return chunks;
}

/** Sums each run of `stride` signed integers of `words` words, shifted by `chunk` words from one to the next. */
function collect(chunks: Uint32Array, words: number, chunk: number, stride: number, width: number): Uint32Array {
  const count = chunks.length / (words * stride);
  const result = new Uint32Array(count * width);
  const columns = new Float64Array(width);
  for (let i = 0, at = 0; i < count; i++) {
    for (let start = 0; start < stride * chunk; start += chunk) {
      for (let j = 0; j < words - 1; j++) columns[start + j] += chunks[at++];
      columns[start + words - 1] += chunks[at++] | 0;
    }
    for (let j = 0, carry = 0; j < width; j++) {
      const sum = columns[j] + carry;
      columns[j] = 0;
      carry = Math.floor(sum * 2 ** -32);
      result[i * width + j] = sum - carry * 2 ** 32;
    }
  }
  return result;
}

/** The chunk width that gives the fewest transformed points for each coefficient. */
function layout(aBits: number, bBits: number, terms: number) {
  const layouts = Array.from({ length: WIDEST_CHUNK }, (_, i) => {
    const chunk = i + 1;
    const [aChunks, bChunks] = [chunksOf(aBits, chunk), chunksOf(bBits, chunk)];
    const bits = Math.min(aBits, 32 * chunk - 1) + Math.min(bBits, 32 * chunk - 1);
    const sums = terms * Math.min(aChunks, bChunks);
    const outWords = Math.ceil((bits + Math.log2(sums) + 1.01) / 32);
    return { chunk, stride: aChunks + bChunks - 1, primes: primesNeeded(bits, sums), outWords };
  });
  return layouts.reduce((best, next) => (next.stride * next.primes < best.stride * best.primes ? next : best));
}

/** The coefficients [from, to) of the product of two nonempty operands, read as `signed` or not. */
export function exactProduct(
  a: Operand,
  b: Operand,
  signed: boolean,
  from: number,
  to: number,
  settings: Settings,
  context: Context,
): bigint[] {
  const [aCount, bCount] = [a.data.length / a.words, b.data.length / b.words];
  const { chunk, stride, primes, outWords } = layout(a.bits, b.bits, Math.min(aCount, bCount));
  const width = (stride - 1) * chunk + outWords + 1;
  context.reserve(4 * stride * (chunk * (aCount + bCount) + outWords * (to - from)) + (8 * width + 24) * (to - from));
  const u = spread(a, chunk, stride, signed);
  const v = a === b ? u : spread(b, chunk, stride, signed);
  const machine = settings.webAssembly ? loadMachine() : undefined;
  const engine = machine ? nttEngine(machine, chunk, outWords, primes) : portableEngine(chunk, outWords, primes);
  const product = productWindow(engine, u, v, from * stride, to * stride, settings.longest, context);
  if (!product) throw new InternalError("an exact transform declined a product");
  context.checkpoint();
  if (stride === 1) return unpackSigned(product, outWords);
  return unpackSigned(collect(product, outWords, chunk, stride, width), width);
}
