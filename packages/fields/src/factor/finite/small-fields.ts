/** Copies of small extension fields in which arithmetic is by tables: of products of bytes, or of Zech's logarithms. */
import type { Context, Field } from "@unibranch/core";
import { isPrimeField } from "@unibranch/core/internal";
import { byteKernel, logarithmKernel } from "@unibranch/ntt/internal";
import { coordinatesOf, elementsOf } from "../../tower/levels.ts";
import { Tower } from "../../tower/tower.ts";
import { type Copy, tabledCopy } from "./tabled-field.ts";

/** The degrees at which tables repay making them, and their quadratic products still win. */
const DEGREES = { least: 8, mostInBytes: 2 ** 14, mostInLogarithms: 2 ** 11 };
const MOST_ELEMENTS = 2 ** 16;
/** Factoring at the degree n costs more than the logarithms of this many times n² elements. */
const ELEMENTS_REPAID = 16;

/** An element is numbered by its coordinates, as digits in base p. */
interface Numbering<E> {
  readonly original: Field<E>;
  readonly p: number;
  readonly q: number;
  encode(a: E): number;
  decode(index: number): E;
}

function numbering<E>(tower: Tower<E, bigint>): Numbering<E> {
  const p = Number(tower.top.characteristic);
  const digits = (index: number): bigint[] =>
    Array.from({ length: tower.degree }, (_, i) => BigInt(Math.floor(index / p ** i) % p));
  return {
    original: tower.top,
    p,
    q: p ** tower.degree,
    encode: (a) => coordinatesOf(tower, a).reduceRight((index, digit) => index * p + Number(digit), 0),
    decode: (index) => elementsOf(tower, digits(index))[0],
  };
}

function inBytes<E>({ original, q, encode, decode }: Numbering<E>): Copy<E> | undefined {
  // The product is bilinear, so the products of the basis determine it.
  const products = new Uint8Array(q * q);
  const inverses = new Uint8Array(q);
  for (let a = 1; a < q; a++) {
    for (let b = 1; b < q; b++) {
      const [i, j] = [a & -a, b & -b];
      let product: number;
      if (a !== i) product = products[i * q + b] ^ products[(a ^ i) * q + b];
      else if (b !== j) product = products[a * q + j] ^ products[a * q + (b ^ j)];
      else product = encode(original.mul(decode(a), decode(b)));
      products[a * q + b] = product;
      if (product === 1) inverses[a] = b;
    }
  }
  const mul = (a: number, b: number): number => products[a * q + b];
  const kernel = byteKernel(mul, inverses);
  if (!kernel) return undefined;
  const zeros = (length: number): Uint8Array => new Uint8Array(length);
  return tabledCopy(
    original,
    { kernel, zeros, add: (a, b) => a ^ b, mul, inverse: (a) => inverses[a] },
    encode,
    decode,
  );
}

/** The numbers of the powers of a generator of the units. */
function powersOfGenerator<E>({ original, p, q, encode, decode }: Numbering<E>, context: Context): number[] {
  const isSeen = new Uint8Array(q);
  for (let candidate = p; ; candidate++) {
    // A power of an element that failed would fail too.
    if (isSeen[candidate]) continue;
    const g = decode(candidate);
    const powers = [1];
    for (let a = g, index = candidate; index !== 1; a = original.mul(a, g), index = encode(a)) {
      context.checkpoint();
      isSeen[index] = 1;
      powers.push(index);
    }
    if (powers.length === q - 1) return powers;
  }
}

function inLogarithms<E>(numbers: Numbering<E>, context: Context): Copy<E> | undefined {
  const { original, p, q, encode, decode } = numbers;
  const powers = powersOfGenerator(numbers, context);
  const codes = new Uint16Array(q);
  for (const [k, index] of powers.entries()) codes[index] = k + 1;
  const successors = Uint16Array.from(powers, (index) => codes[index % p === p - 1 ? index + 1 - p : index + 1]);
  const kernel = logarithmKernel(successors);
  if (!kernel) return undefined;
  const n = q - 1;
  const mul = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : 1 + ((a + b - 2) % n));
  const add = (a: number, b: number): number => (a === 0 || b === 0 ? a + b : mul(a, successors[(b - a + n) % n]));
  const zeros = (length: number): Uint16Array => new Uint16Array(length);
  return tabledCopy(
    original,
    { kernel, zeros, add, mul, inverse: (a) => 1 + ((q - a) % n) },
    (a) => codes[encode(a)],
    (code) => (code === 0 ? original.zero : decode(powers[code - 1])),
  );
}

const copies = new WeakMap<object, Copy<unknown> | undefined>();

/** A copy of the field in which polynomials of this degree factor faster, if there is one. Requires a true field. */
export function fasterCopy<E>(field: Field<E>, degree: number, context: Context): Copy<E> | undefined {
  const q = Number(field.cardinality ?? Infinity);
  const fitsByte = field.characteristic === 2n && q <= 256;
  if (q > Math.min(MOST_ELEMENTS, ELEMENTS_REPAID * degree ** 2) || degree < DEGREES.least) return undefined;
  if (degree > (fitsByte ? DEGREES.mostInBytes : DEGREES.mostInLogarithms)) return undefined;
  if (!copies.has(field)) {
    const tower = new Tower<E, bigint>(field);
    if (!isPrimeField(tower.ground) || tower.degree === 1) return undefined;
    copies.set(field, fitsByte ? inBytes(numbering(tower)) : inLogarithms(numbering(tower), context));
  }
  return copies.get(field) as Copy<E> | undefined;
}
