/** Vectors over Z/n as typed arrays: each entry is the same number of little-endian 32-bit words. */
import { Context, type Vectors } from "@unibranch/core";
import { type Multiplier, modularMultiplier, packWords, unpackWords } from "@unibranch/ntt";

const WORD = 2 ** 32;

/** A run this long is copied by `set`; a shorter one does not repay making a view. */
const LONG_RUN = 48;

export class WordVectors implements Vectors<bigint, Uint32Array> {
  readonly #multiplier: Multiplier;
  readonly #words: number;
  readonly #modulus: Uint32Array;

  constructor(modulus: bigint) {
    this.#multiplier = modularMultiplier(modulus);
    this.#words = this.#multiplier.words;
    this.#modulus = packWords([modulus], this.#words);
  }

  from(elements: readonly bigint[]): Uint32Array {
    return packWords(elements, this.#words);
  }

  length(v: Uint32Array): number {
    return v.length / this.#words;
  }

  get(v: Uint32Array, index: number): bigint {
    const words = this.#words;
    return words === 1 ? BigInt(v[index]) : unpackWords(v.subarray(index * words, (index + 1) * words), words)[0];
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
    return c === 1n ? v : this.convolve(v, this.from([c]), 0, this.length(v), new Context());
  }

  convolve(a: Uint32Array, b: Uint32Array, from: number, to: number, context: Context): Uint32Array {
    return this.#multiplier.multiply(a, b, from, to, context);
  }

  #combine(a: Uint32Array, b: Uint32Array, sign: number): Uint32Array {
    const words = this.#words;
    const modulus = this.#modulus;
    const result = new Uint32Array(Math.max(a.length, b.length));
    result.set(a);
    if (words === 1 && modulus[0] < 2 ** 31) {
      // Without branches: the sign bit of the unreduced result selects the correction.
      const p = modulus[0] | 0;
      const bias = sign > 0 ? p : 0;
      for (let i = 0; i < b.length; i++) {
        const sum = (result[i] - bias + Math.imul(sign, b[i])) | 0;
        result[i] = sum + ((sum >> 31) & p);
      }
      return result;
    }
    for (let start = 0; start < b.length; start += words) {
      let carry = 0;
      for (let w = 0; w < words; w++) {
        const sum = result[start + w] + sign * b[start + w] - (sign > 0 ? modulus[w] : 0) + carry;
        result[start + w] = sum;
        carry = Math.floor(sum / WORD);
      }
      if (carry === 0) continue;
      carry = 0;
      for (let w = 0; w < words; w++) {
        const sum = result[start + w] + modulus[w] + carry;
        result[start + w] = sum;
        carry = sum >= WORD ? 1 : 0;
      }
    }
    return result;
  }
}
