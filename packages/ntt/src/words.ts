/** Integers as runs of little-endian 32-bit words, all of one width. Negative ones are in two's complement. */
import { InputError } from "@unibranch/core";

/** Shifting by 64 bits at a time is quadratic; past these widths, hexadecimal text is the faster way in and out. */
const PACK_BY_TEXT = 12;
const UNPACK_BY_TEXT = 10;
const DIGIT_CODES = Uint8Array.from("0123456789abcdef", (digit) => digit.charCodeAt(0));

function checkWidth(words: number): void {
  if (!Number.isSafeInteger(words) || words < 1) throw new InputError("the width must be a positive number of words");
}

/** @throws InputError unless `packed` holds whole integers, each less than the modulus. */
export function checkResidues(packed: Uint32Array, modulus: Uint32Array): void {
  const words = modulus.length;
  checkPacked(packed, words);
  const top = modulus[words - 1];
  for (let end = words - 1; end < packed.length; end += words) {
    if (packed[end] < top) continue;
    let w = 0;
    while (w < words - 1 && packed[end - w] === modulus[words - 1 - w]) w++;
    if (packed[end - w] >= modulus[words - 1 - w]) throw new InputError("a coefficient is not less than the modulus");
  }
}

function checkPacked(packed: Uint32Array, words: number): void {
  if (!(packed instanceof Uint32Array)) throw new InputError("expected a Uint32Array, as packWords returns");
  if (packed.length % words !== 0) throw new InputError(`the length is not a multiple of ${words} words`);
}

export function checkIntegers(values: readonly bigint[]): void {
  let areIntegers = Array.isArray(values);
  for (let i = 0; areIntegers && i < values.length; i++) areIntegers = typeof values[i] === "bigint";
  if (!areIntegers) throw new InputError("expected an array of bigints");
}

const viewOf = (packed: Uint32Array): DataView => new DataView(packed.buffer, packed.byteOffset, packed.byteLength);

/** Each value modulo 2^(32·words). */
export function packSigned(values: readonly bigint[], words: number): Uint32Array {
  const packed = new Uint32Array(values.length * words);
  if (words === 1) {
    for (let i = 0; i < values.length; i++) packed[i] = Number(BigInt.asUintN(32, values[i]));
    return packed;
  }
  const view = viewOf(packed);
  for (let i = 0, at = 0; i < values.length; i++, at += words) {
    let value = values[i];
    if (value === 0n) continue;
    if (words > PACK_BY_TEXT) {
      writeByText(value, packed, at, words);
      continue;
    }
    view.setBigUint64(4 * at, value, true);
    for (let j = 2; j < words; j += 2) {
      value >>= 64n;
      if (j + 1 < words) view.setBigUint64(4 * (at + j), value, true);
      else packed[at + j] = Number(BigInt.asUintN(32, value));
    }
  }
  return packed;
}

function writeByText(value: bigint, packed: Uint32Array, at: number, words: number): void {
  const flip = value < 0n ? -1 : 0;
  const text = (flip ? ~value : value).toString(16);
  let next = at;
  for (let end = text.length; end > 0 && next < at + words; end -= 8) {
    let word = 0;
    for (let k = Math.max(0, end - 8); k < end; k++) {
      const code = text.charCodeAt(k);
      word = (word << 4) | ((code & 15) + 9 * (code >> 6));
    }
    packed[next++] = word ^ flip;
  }
  if (flip) packed.fill(flip, next, at + words);
}

function unpack(packed: Uint32Array, words: number, signed: boolean): bigint[] {
  const values = new Array<bigint>(packed.length / words);
  if (words === 1) {
    for (let i = 0; i < values.length; i++) values[i] = BigInt(signed ? packed[i] | 0 : packed[i]);
    return values;
  }
  const view = viewOf(packed);
  for (let i = 0, at = 0; i < values.length; i++, at += words) {
    const flip = signed ? packed[at + words - 1] >> 31 : 0;
    let used = words;
    while (used > 0 && (packed[at + used - 1] | 0) === flip) used--;
    if (used === 0) values[i] = flip ? -1n : 0n;
    else if (used > UNPACK_BY_TEXT) values[i] = readByText(packed, at, used, flip);
    else {
      let j = used - 2 + (used & 1);
      let value = used & 1 ? BigInt(packed[at + j] + flip * 2 ** 32) : view.getBigUint64(4 * (at + j), true);
      if (flip && !(used & 1)) value -= 0x10000000000000000n;
      for (j -= 2; j >= 0; j -= 2) value = (value << 64n) + view.getBigUint64(4 * (at + j), true);
      values[i] = value;
    }
  }
  return values;
}

let codes = new Uint8Array(0);
let decoder: TextDecoder | undefined;

function readByText(packed: Uint32Array, at: number, used: number, flip: number): bigint {
  const length = 8 * used + 2;
  if (codes.length < length) {
    codes = new Uint8Array(2 * length);
    codes.set([48, 120]); // "0x"
  }
  const text = codes;
  for (let j = at + used - 1, k = 2; j >= at; j--) {
    const word = packed[j] ^ flip;
    for (let shift = 28; shift >= 0; shift -= 4) text[k++] = DIGIT_CODES[(word >>> shift) & 15];
  }
  decoder ??= new TextDecoder();
  const value = BigInt(decoder.decode(text.subarray(0, length)));
  return flip ? ~value : value;
}

export const unpackSigned = (packed: Uint32Array, words: number): bigint[] => unpack(packed, words, true);

/**
 * Writes each value as `words` little-endian 32-bit words.
 *
 * Requires: values in [0, 2^(32·words)).
 *
 * Cost: linear in the number of values.
 *
 * @throws InputError unless every value lies in [0, 2^(32·words)).
 */
export function packWords(values: readonly bigint[], words: number): Uint32Array {
  checkWidth(words);
  checkIntegers(values);
  const bound = words === 1 ? 0x100000000n : 1n << BigInt(32 * words);
  for (const value of values) {
    if (value < 0n || value >= bound) throw new InputError(`a value does not fit in ${words} unsigned words`);
  }
  return packSigned(values, words);
}

/**
 * The inverse of `packWords`.
 *
 * Cost: linear in the number of values.
 *
 * @throws InputError unless `words` divides the length.
 */
export function unpackWords(packed: Uint32Array, words: number): bigint[] {
  checkWidth(words);
  checkPacked(packed, words);
  return unpack(packed, words, false);
}

/** Adds the integers of `source` to those of `target`, modulo `modulus` if given, else modulo 2^(32·words). */
export function addWords(target: Uint32Array, source: Uint32Array, words: number, modulus?: Uint32Array): void {
  if (words === 1 && modulus) {
    const m = modulus[0];
    for (let i = 0; i < source.length; i++) {
      const sum = target[i] + source[i];
      target[i] = sum - m * +(sum >= m);
    }
    return;
  }
  for (let at = 0; at < source.length; at += words) {
    let carry = 0;
    for (let j = at; j < at + words; j++) {
      const sum = target[j] + source[j] + carry;
      target[j] = sum;
      carry = +(sum > 0xffffffff);
    }
    if (!modulus) continue;
    let top = words - 1;
    while (top > 0 && target[at + top] === modulus[top]) top--;
    if (carry === 0 && target[at + top] < modulus[top]) continue;
    for (let j = 0, borrow = 0; j < words; j++) {
      const difference = target[at + j] - modulus[j] - borrow;
      target[at + j] = difference;
      borrow = +(difference < 0);
    }
  }
}
