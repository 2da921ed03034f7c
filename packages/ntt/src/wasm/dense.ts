/** Polynomials over a finite field of machine numbers, by the quadratic algorithms of assembly/dense.ts. */
import type { Context } from "@unibranch/core";
import type { Machine } from "./machine.ts";

/** Kernels overrun by a vector, and must find zeros there. */
const PADDING = 32;

/** Where transforms take over, for each width of an element: see `DenseKernel`. */
const CUTOFFS = {
  1: { product: Infinity, euclid: 2 ** 14 },
  2: { product: Infinity, euclid: 2 ** 12 },
  4: { product: 32, euclid: 6000 },
  8: { product: 24, euclid: 3000 },
} as const;

/** The room for a polynomial of this size. */
export const padded = (bytes: number): number => 16 * Math.ceil(bytes / 16) + PADDING;

/** How a field lies in memory. */
interface Layout<V> {
  /** The bytes of an element. */
  readonly width: keyof typeof CUTOFFS;
  /** All the memory, as a vector. */
  heap(): V;
  /** Makes this the field of the kernels. */
  select(): void;
}

/** Operands may have trailing zeros. Results have none. */
export class DenseKernel<V extends Uint8Array | Uint16Array | Uint32Array> {
  /** Up to this degree, modular products are faster here than by transforms. */
  readonly productCutoff: number;
  /** Up to this degree, `euclid` is faster than a half-gcd. */
  readonly euclidCutoff: number;
  readonly #machine: Machine;
  readonly #layout: Layout<V>;
  #heap: V;

  constructor(machine: Machine, layout: Layout<V>) {
    this.#machine = machine;
    this.#layout = layout;
    this.#heap = layout.heap();
    this.productCutoff = CUTOFFS[layout.width].product;
    this.euclidCutoff = CUTOFFS[layout.width].euclid;
  }

  multiply(a: V, b: V, context: Context): V {
    if (a.length < b.length) return this.multiply(b, a, context);
    const room = padded(a.byteLength);
    const at = this.#begin(4 * room, context);
    this.#machine.kernels.denseMultiply(at + 2 * room, at, this.#put(at, a), at + room, this.#put(at + room, b));
    return this.#take(at + 2 * room, 2 * room);
  }

  /** Requires b ≠ 0. */
  divide(a: V, b: V, context: Context): [quotient: V, remainder: V] {
    const room = padded(Math.max(a.byteLength, b.byteLength));
    const at = this.#begin(3 * room, context);
    const quotient = at + 2 * room;
    const [aSize, bSize] = [this.#put(at, a), this.#put(at + room, b)];
    const size = Math.max(0, aSize - bSize + this.#layout.width);
    this.#machine.kernels.denseDivide(quotient, at, aSize, at + room, bSize);
    this.#machine.kernels.denseNegate(quotient, size);
    return [this.#take(quotient, size), this.#take(at, bSize)];
  }

  /**
   * Divides until the second remainder has a degree below `stop`. Returns the pair of remainders, and then what the
   * same steps make of each pair of `constants`.
   */
  euclid(pair: readonly [V, V], constants: readonly (readonly [V, V])[], stop: number, context: Context): [V, V][] {
    const columns = [pair, ...constants];
    const stride = padded(Math.max(pair[0].byteLength, pair[1].byteLength));
    const row = stride * columns.length;
    const at = this.#begin(2 * row + stride, context);
    for (let i = 0; i < columns.length; i++) {
      this.#put(at + i * stride, columns[i][0]);
      this.#put(at + row + i * stride, columns[i][1]);
    }
    const { denseEuclid } = this.#machine.kernels;
    const swapped = denseEuclid(at, at + row, stride, constants.length, stop * this.#layout.width, at + 2 * row);
    const [first, second] = swapped ? [at + row, at] : [at, at + row];
    return columns.map((_, i) => [this.#take(first + i * stride, stride), this.#take(second + i * stride, stride)]);
  }

  /** a·b modulo f, for remainders a and b. */
  multiplyModulo(a: V, b: V, f: V, context: Context): V {
    const room = padded(Math.max(a.byteLength, b.byteLength, f.byteLength));
    const at = this.#begin(6 * room, context);
    this.#put(at, a);
    this.#put(at + room, b);
    this.#machine.kernels.denseMultiplyModulo(at, at + room, at + 2 * room, this.#put(at + 2 * room, f), at + 3 * room);
    return this.#take(at, room);
  }

  /** a^n modulo f, for a remainder a and n ≥ 1. */
  powerModulo(a: V, n: bigint, f: V, context: Context): V {
    const { denseMultiplyModulo } = this.#machine.kernels;
    const room = padded(Math.max(a.byteLength, f.byteLength));
    const at = this.#begin(6 * room, context);
    const [base, modulus, work] = [at + room, at + 2 * room, at + 3 * room];
    this.#put(at, a);
    this.#put(base, a);
    const size = this.#put(modulus, f);
    const bits = n.toString(2);
    for (let i = 1; i < bits.length; i++) {
      context.checkpoint();
      denseMultiplyModulo(at, at, modulus, size, work);
      if (bits[i] === "1") denseMultiplyModulo(at, base, modulus, size, work);
    }
    return this.#take(at, room);
  }

  /** A matrix product: for each run of as many coefficients as there are rows, that combination of the rows. */
  combine(rows: readonly V[], coefficients: V, context: Context): V[] {
    const { width } = this.#layout;
    const step = rows.length * width;
    const count = Math.ceil(coefficients.byteLength / step);
    const stride = padded(rows.reduce((most, row) => Math.max(most, row.byteLength), 0));
    const at = this.#begin((count + 1) * stride + count * step, context);
    const [sums, matrix] = [at + stride, at + (count + 1) * stride];
    const unit = this.#heap.BYTES_PER_ELEMENT;
    this.#put(matrix, coefficients);
    for (let i = 0; i < rows.length; i++) {
      context.checkpoint();
      const size = this.#put(at, rows[i]);
      this.#heap.fill(0, (at + size) / unit, (at + size + 16) / unit);
      this.#machine.kernels.denseSpread(sums, stride, at, size, matrix + i * width, step, count);
    }
    return Array.from({ length: count }, (_, i) => this.#take(sums + i * stride, stride));
  }

  /** Selects the field, and returns the address of so many zeros. */
  #begin(bytes: number, context: Context): number {
    context.checkpoint();
    context.reserve(2 * bytes);
    this.#layout.select();
    const at = this.#machine.scratch(bytes);
    // Growing the memory empties its views.
    if (this.#heap.length === 0) this.#heap = this.#layout.heap();
    this.#machine.words.fill(0, at / 4, Math.ceil((at + bytes) / 4));
    return at;
  }

  /** Returns the size without trailing zeros. */
  #put(address: number, v: V): number {
    this.#heap.set(v, address / v.BYTES_PER_ELEMENT);
    return this.#machine.kernels.denseSize(address, v.byteLength);
  }

  #take(address: number, room: number): V {
    const unit = this.#heap.BYTES_PER_ELEMENT;
    return this.#heap.slice(address / unit, (address + this.#machine.kernels.denseSize(address, room)) / unit) as V;
  }
}
