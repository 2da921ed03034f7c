/** The ring Z. */
import { InputError, packedVectors, type Ring, type Vectors } from "@unibranch/core";
import { multiplyIntegers } from "@unibranch/ntt";
import { arrayVectors } from "@unibranch/poly";

const elements: Ring<bigint> = {
  characteristic: 0n,
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  negate: (a) => -a,
  mul: (a, b) => a * b,
  inverse(a) {
    if (a !== 1n && a !== -1n) throw new InputError(`${a} is not a unit of Z`);
    return a;
  },
  isZero: (a) => a === 0n,
  equals: (a, b) => a === b,
  fromInteger: (n) => n,
  random: (context) => BigInt((context.random() % 199) - 99),
  format: (a) => a.toString(),
};

/** Zeros are skipped, as every BigInt operation allocates and padding makes half of most vectors zero. */
function combine(a: readonly bigint[], b: readonly bigint[], subtract: boolean): bigint[] {
  const result = a.slice();
  while (result.length < b.length) result.push(0n);
  for (let i = 0; i < b.length; i++) if (b[i] !== 0n) result[i] = subtract ? result[i] - b[i] : result[i] + b[i];
  return result;
}

export const integerVectors: Vectors<bigint, readonly bigint[]> = {
  ...arrayVectors(elements),
  from(values) {
    if (!values.every((n) => typeof n === "bigint")) throw new InputError("an element of Z is a bigint, such as 1n");
    return values;
  },
  add: (a, b) => combine(a, b, false),
  sub: (a, b) => combine(a, b, true),
  scale: (v, c) => (c === 1n ? v : v.map((n) => (n === 0n ? n : n * c))),
  convolve: multiplyIntegers,
};

/** The ring Z. */
export const integers: Ring<bigint> = { ...elements, vectors: packedVectors(integerVectors) };
