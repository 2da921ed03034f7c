/** Vectors over Z/n as typed arrays: each entry is the same number of little-endian 32-bit words. */
import { type Context, InputError, type Vectors } from "@unibranch/core";
import { activeContext } from "@unibranch/core/internal";
import { mod } from "@unibranch/integers/internal";
import { type Multiplier, modularMultiplier, packWords, unpackWords } from "@unibranch/ntt";

const HALF = 0xffff;

/** A run this long is copied by `set`; a shorter one does not repay making a view. */
const LONG_RUN = 48;

export class WordVectors implements Vectors<bigint, Uint32Array> {
  readonly #multiplier: Multiplier;
  readonly #size: bigint;
  readonly #words: number;
  readonly #modulus: Uint32Array;
  /** The modulus if it is a positive signed word, and else 0. */
  readonly #small: number;

  constructor(modulus: bigint) {
    this.#multiplier = modularMultiplier(modulus);
    this.#size = modulus;
    this.#words = this.#multiplier.words;
    this.#modulus = packWords([modulus], this.#words);
    this.#small = modulus < 2n ** 31n ? Number(modulus) : 0;
  }

  from(elements: readonly bigint[]): Uint32Array {
    const isReduced = (c: bigint): boolean => typeof c === "bigint" && c >= 0n && c < this.#size;
    if (this.#words === 1) {
      const packed = new Uint32Array(elements.length);
      for (let i = 0; i < packed.length; i++)
        packed[i] = Number(isReduced(elements[i]) ? elements[i] : this.#reduce(elements[i]));
      return packed;
    }
    return packWords(elements.every(isReduced) ? elements : elements.map((c) => this.#reduce(c)), this.#words);
  }

  length(v: Uint32Array): number {
    return v.length / this.#words;
  }

  get(v: Uint32Array, index: number): bigint {
    const words = this.#words;
    if (words === 1) return BigInt(v[index]);
    if (words === 2) return (BigInt(v[2 * index + 1]) << 32n) | BigInt(v[2 * index]);
    return unpackWords(v.subarray(index * words, (index + 1) * words), words)[0];
  }

  firstNonzero(v: Uint32Array, from: number, to: number): number {
    const end = to * this.#words;
    let i = from * this.#words;
    while (i < end && v[i] === 0) i++;
    return Math.floor(i / this.#words);
  }

  lastNonzero(v: Uint32Array, from: number, to: number): number {
    const start = from * this.#words;
    let i = to * this.#words - 1;
    while (i >= start && v[i] === 0) i--;
    return Math.floor(i / this.#words);
  }

  gather(v: Uint32Array, length: number, runs: ArrayLike<number>): Uint32Array {
    const words = this.#words;
    const result = new Uint32Array(length * words);
    for (let r = 0; r < runs.length; r += 3) {
      const target = runs[r] * words;
      const source = runs[r + 1] * words;
      const count = runs[r + 2] * words;
      if (count >= LONG_RUN) result.set(v.subarray(source, source + count), target);
      else for (let t = 0; t < count; t++) result[target + t] = v[source + t];
    }
    return result;
  }

  add(a: Uint32Array, b: Uint32Array): Uint32Array {
    return this.#combine(a, b, 1);
  }

  sub(a: Uint32Array, b: Uint32Array): Uint32Array {
    return this.#combine(a, b, -1);
  }

  scale(v: Uint32Array, c: bigint): Uint32Array {
    if (c === 1n) return v;
    if (this.#small === 0) return this.convolve(v, this.from([c]), 0, this.length(v), activeContext());
    // The rounded quotient leaves a remainder in (−p, p), which its low word determines.
    const p = this.#small | 0;
    const factor = Number(this.#reduce(c)) | 0;
    const ratio = factor / p;
    const result = new Uint32Array(v.length);
    for (let i = 0; i < v.length; i++) {
      const x = v[i] | 0;
      const rest = (Math.imul(x, factor) - Math.imul((x * ratio + 0.5) | 0, p)) | 0;
      result[i] = rest + ((rest >> 31) & p);
    }
    return result;
  }

  convolve(a: Uint32Array, b: Uint32Array, from: number, to: number, context: Context): Uint32Array {
    return this.#multiplier.multiply(a, b, from, to, context);
  }

  #reduce(c: bigint): bigint {
    if (typeof c !== "bigint") throw new InputError(`an element of F${this.#size} is a bigint, such as 1n`);
    return mod(c, this.#size);
  }

  #combine(a: Uint32Array, b: Uint32Array, sign: number): Uint32Array {
    const words = this.#words;
    const modulus = this.#modulus;
    const result = new Uint32Array(Math.max(a.length, b.length));
    result.set(a);
    if (this.#small > 0) {
      // Without branches: the sign bit of the unreduced result selects the correction.
      const p = this.#small | 0;
      const bias = sign > 0 ? p : 0;
      for (let i = 0; i < b.length; i++) {
        const sum = (result[i] - bias + Math.imul(sign, b[i])) | 0;
        result[i] = sum + ((sum >> 31) & p);
      }
      return result;
    }
    // Each word goes as two halves, so that the carries stay in integer arithmetic.
    const bias = sign > 0 ? -1 : 0;
    for (let start = 0; start < b.length; start += words) {
      let carry = 0;
      for (let w = 0, i = start; w < words; w++, i++) {
        const m = modulus[w] & bias;
        const low = (result[i] & HALF) + Math.imul(sign, b[i] & HALF) - (m & HALF) + carry;
        const high = (result[i] >>> 16) + Math.imul(sign, b[i] >>> 16) - (m >>> 16) + (low >> 16);
        result[i] = (high << 16) | (low & HALF);
        carry = high >> 16;
      }
      const negative = carry;
      carry = 0;
      for (let w = 0, i = start; w < words; w++, i++) {
        const m = modulus[w] & negative;
        const low = (result[i] & HALF) + (m & HALF) + carry;
        const high = (result[i] >>> 16) + (m >>> 16) + (low >> 16);
        result[i] = (high << 16) | (low & HALF);
        carry = high >> 16;
      }
    }
    return result;
  }
}
