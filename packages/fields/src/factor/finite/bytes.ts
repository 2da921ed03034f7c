/** A copy of a field with 2^k ≤ 256 elements in which an element is the byte of its coordinates, and products are tables. */
import { type Field, InputError, packedVectors, type Vectors } from "@unibranch/core";
import { isPrimeField } from "@unibranch/core/internal";
import { byteKernel, type DenseKernel } from "@unibranch/ntt/internal";
import type { Kernel } from "@unibranch/poly/internal";
import { coordinatesOf, elementsOf } from "../../tower/levels.ts";
import { Tower } from "../../tower/tower.ts";

export interface ByteCopy<E> {
  readonly field: Field<number>;
  encode(a: E): number;
  decode(byte: number): E;
}

function byteVectors(kernel: DenseKernel<Uint8Array>, mul: (a: number, b: number) => number): Vectors<number> {
  function add(a: Uint8Array, b: Uint8Array): Uint8Array {
    if (a.length < b.length) return add(b, a);
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) sum[i] ^= b[i];
    return sum;
  }
  const vectors: Vectors<number, Uint8Array> & { kernel: Kernel<Uint8Array> } = {
    kernel,
    from: (elements) => Uint8Array.from(elements),
    length: (v) => v.length,
    get: (v, index) => v[index],
    firstNonzero(v, from, to) {
      let i = from;
      while (i < to && v[i] === 0) i++;
      return i;
    },
    lastNonzero(v, from, to) {
      let i = to - 1;
      while (i >= from && v[i] === 0) i--;
      return i;
    },
    gather(v, length, runs) {
      const result = new Uint8Array(length);
      for (let r = 0; r < runs.length; r += 3) {
        for (let t = 0; t < runs[r + 2]; t++) result[runs[r] + t] = v[runs[r + 1] + t];
      }
      return result;
    },
    add,
    sub: add,
    scale: (v, c) => v.map((a) => mul(c, a)),
    convolve(a, b, from, to, context) {
      const window = new Uint8Array(to - from);
      window.set(kernel.multiply(a, b, context).subarray(from, to));
      return window;
    },
  };
  return packedVectors(vectors);
}

function copyOf<E>(original: Field<E>, tower: Tower<E, bigint>): ByteCopy<E> | undefined {
  const [k, q] = [tower.degree, 2 ** tower.degree];
  const encode = (a: E): number => coordinatesOf(tower, a).reduce((byte, bit, i) => byte | (Number(bit) << i), 0);
  const decode = (byte: number): E =>
    elementsOf(
      tower,
      Array.from({ length: k }, (_, i) => BigInt((byte >> i) & 1)),
    )[0];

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
  const field: Field<number> = {
    characteristic: 2n,
    cardinality: BigInt(q),
    zero: 0,
    one: 1,
    vectors: byteVectors(kernel, mul),
    add: (a, b) => a ^ b,
    sub: (a, b) => a ^ b,
    negate: (a) => a,
    mul,
    inverse(a) {
      if (a === 0) throw new InputError("division by zero");
      return inverses[a];
    },
    isZero: (a) => a === 0,
    equals: (a, b) => a === b,
    fromInteger: (n) => Number(n & 1n),
    random: (context) => context.random() % q,
    format: (a) => original.format(decode(a)),
  };
  return { field, encode, decode };
}

const copies = new WeakMap<Field<unknown>, ByteCopy<unknown> | undefined>();

/** `undefined` unless the field is a small proper extension of F_2, and WebAssembly is there. */
export function byteCopy<E>(field: Field<E>): ByteCopy<E> | undefined {
  if (field.characteristic !== 2n) return undefined;
  if (!copies.has(field)) {
    const tower = new Tower<E, bigint>(field);
    const fits = isPrimeField(tower.ground) && tower.degree > 1 && tower.degree <= 8;
    copies.set(field, fits ? copyOf(field, tower) : undefined);
  }
  return copies.get(field) as ByteCopy<E> | undefined;
}
