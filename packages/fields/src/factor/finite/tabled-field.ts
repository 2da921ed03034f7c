/** A finite field whose elements are small numbers, with polynomials in a kernel. */
import { type Field, InputError, packedVectors, type Vectors } from "@unibranch/core";
import { mod } from "@unibranch/integers/internal";
import type { DenseKernel } from "@unibranch/ntt/internal";
import type { Kernel } from "@unibranch/poly/internal";

/** The elements are the numbers below q, with 0 and 1 as themselves. */
export interface Tables<V extends Uint8Array | Uint16Array> {
  readonly kernel: DenseKernel<V>;
  zeros(length: number): V;
  add(a: number, b: number): number;
  mul(a: number, b: number): number;
  /** Requires a ≠ 0. */
  inverse(a: number): number;
}

/** A field, and an isomorphism to it. */
export interface Copy<E> {
  readonly field: Field<number>;
  encode(a: E): number;
  decode(code: number): E;
}

function tabledVectors<V extends Uint8Array | Uint16Array>(tables: Tables<V>, minusOne: number): Vectors<number> {
  const { kernel, zeros, add, mul } = tables;
  function padded(v: ArrayLike<number>, length: number): V {
    const result = zeros(length);
    result.set(v);
    return result;
  }
  function addScaled(a: V, b: V, c: number): V {
    const sum = padded(a, Math.max(a.length, b.length));
    for (let i = 0; i < b.length; i++) sum[i] = add(sum[i], mul(c, b[i]));
    return sum;
  }
  const vectors: Vectors<number, V> & { kernel: Kernel<V> } = {
    kernel,
    from: (elements) => padded(elements, elements.length),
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
      const result = zeros(length);
      for (let r = 0; r < runs.length; r += 3) {
        for (let t = 0; t < runs[r + 2]; t++) result[runs[r] + t] = v[runs[r + 1] + t];
      }
      return result;
    },
    add: (a, b) => addScaled(a, b, 1),
    sub: (a, b) => addScaled(a, b, minusOne),
    scale: (v, c) => addScaled(zeros(0), v, c),
    convolve: (a, b, from, to, context) => padded(kernel.multiply(a, b, context).subarray(from, to), to - from),
  };
  return packedVectors(vectors);
}

export function tabledCopy<E, V extends Uint8Array | Uint16Array>(
  original: Field<E>,
  tables: Tables<V>,
  encode: (a: E) => number,
  decode: (code: number) => E,
): Copy<E> {
  const { add, mul } = tables;
  const { characteristic, cardinality } = original;
  const integers = Array.from({ length: Number(characteristic) }, (_, n) => encode(original.fromInteger(BigInt(n))));
  const minusOne = integers[integers.length - 1];
  const field: Field<number> = {
    characteristic,
    cardinality,
    zero: 0,
    one: 1,
    vectors: tabledVectors(tables, minusOne),
    add,
    sub: (a, b) => add(a, mul(minusOne, b)),
    negate: (a) => mul(minusOne, a),
    mul,
    inverse(a) {
      if (a === 0) throw new InputError("division by zero");
      return tables.inverse(a);
    },
    isZero: (a) => a === 0,
    equals: (a, b) => a === b,
    fromInteger: (n) => integers[Number(mod(n, characteristic))],
    random: (context) => context.random() % Number(cardinality),
    format: (a) => original.format(decode(a)),
  };
  return { field, encode, decode };
}
