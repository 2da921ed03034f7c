import { type Context, type Field, FieldError, packedVectors, type Vectors } from "@unibranch/core";
import { inverseModulo, isPrime } from "@unibranch/integers";
import { mod } from "@unibranch/integers/internal";
import { primeKernel } from "@unibranch/ntt/internal";
import type { Kernel } from "@unibranch/poly/internal";
import { WordVectors } from "./word-vectors.ts";

/** Modulo a prime, vectors have a kernel, which is loaded on first use. */
class PrimeVectors extends WordVectors {
  readonly #p: bigint;
  #kernel: Kernel<Uint32Array> | null | undefined;

  constructor(p: bigint) {
    super(p);
    this.#p = p;
  }

  get kernel(): Kernel<Uint32Array> | undefined {
    if (this.#kernel === undefined) this.#kernel = primeKernel(this.#p) ?? null;
    return this.#kernel ?? undefined;
  }
}

/** F_p, for a prime of any size. Its elements are the integers in [0, p). */
class PrimeField implements Field<bigint> {
  readonly characteristic: bigint;
  readonly cardinality: bigint;
  readonly vectors: Vectors<bigint>;
  readonly zero = 0n;
  readonly one = 1n;

  constructor(p: bigint) {
    this.characteristic = p;
    this.cardinality = p;
    this.vectors = packedVectors(new PrimeVectors(p));
  }

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum < this.characteristic ? sum : sum - this.characteristic;
  }

  sub(a: bigint, b: bigint): bigint {
    return a < b ? a - b + this.characteristic : a - b;
  }

  negate(a: bigint): bigint {
    return a === 0n ? a : this.characteristic - a;
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.characteristic;
  }

  inverse(a: bigint): bigint {
    return inverseModulo(a, this.characteristic);
  }

  isZero(a: bigint): boolean {
    return a === 0n;
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  fromInteger(n: bigint): bigint {
    return mod(n, this.characteristic);
  }

  random(context: Context): bigint {
    let n = BigInt(context.random());
    for (let rest = this.characteristic >> 8n; rest > 0n; rest >>= 32n) n = (n << 32n) | BigInt(context.random());
    return n % this.characteristic;
  }

  /** The representative of least absolute value. */
  format(a: bigint): string {
    return (2n * a > this.characteristic ? a - this.characteristic : a).toString();
  }
}

/**
 * The field F_p. Its elements are the `bigint`s in [0, p).
 *
 * Cost: one test of primality.
 *
 * @throws FieldError if p is not prime.
 * @example
 * ```ts
 * import { primeField } from "@unibranch/fields";
 *
 * console.log(primeField(7n).inverse(3n)); // 5n
 * ```
 */
export function primeField(p: bigint, context?: Context): Field<bigint> {
  if (typeof p !== "bigint") throw new FieldError("the size of a prime field must be a bigint, such as 101n");
  if (!isPrime(p, context)) throw new FieldError(`${p} is not prime`);
  return new PrimeField(p);
}
