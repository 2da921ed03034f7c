/**
 * Vectors over an extension of degree ℓ, as vectors over its base with ℓ entries for each element. A product is one
 * Kronecker product over the base, then one reduction of all its coefficients at once.
 */
import { type Context, InputError, type Packed, type Poly, type Vectors } from "@unibranch/core";
import { activeContext, canonical, enter } from "@unibranch/core/internal";
import { divide, Polynomials, vectorsOf } from "@unibranch/poly";
import type { Level } from "./levels.ts";

/** Up to this degree, scaling whole columns beats the two padded products of Barrett's reduction. */
const BY_COLUMNS = 4;

/** The runs that copy n blocks of `size` entries from one arithmetic progression of indices to another. */
function blockRuns(
  n: number,
  size: number,
  source: number,
  stride: number,
  target: number,
  next: number,
): Float64Array {
  const runs = new Float64Array(3 * n);
  for (let k = 0; k < n; k++) {
    runs[3 * k] = target + k * next;
    runs[3 * k + 1] = source + k * stride;
    runs[3 * k + 2] = size;
  }
  return runs;
}

export class ExtensionVectors<B> implements Vectors<Poly<B>, Packed<B>> {
  readonly #field: Level<B>;
  readonly #base: Vectors<B>;
  readonly #degree: number;
  /** The modulus, and z^(2ℓ − 2) quo modulus. */
  #reducers: readonly [Packed<B>, Packed<B>] | undefined;

  constructor(field: Level<B>) {
    this.#field = field;
    this.#base = vectorsOf(field.base);
    this.#degree = field.degree;
  }

  from(elements: readonly Poly<B>[]): Packed<B> {
    const flat = new Array<B>(elements.length * this.#degree).fill(this.#field.base.zero);
    for (const [n, element] of elements.entries()) {
      if (!Array.isArray(element)) {
        throw new InputError(`an element of an extension is an array of coefficients in ${this.#field.name}`);
      }
      const reduced =
        element.length > this.#degree ? this.#field.reduce(canonical(this.#field.base, element)) : element;
      for (const [i, c] of reduced.entries()) flat[n * this.#degree + i] = c;
    }
    return this.#base.from(flat);
  }

  length(v: Packed<B>): number {
    return this.#base.length(v) / this.#degree;
  }

  get(v: Packed<B>, index: number): Poly<B> {
    const start = index * this.#degree;
    const length = this.#base.lastNonzero(v, start, start + this.#degree) + 1 - start;
    return Array.from({ length }, (_, i) => this.#base.get(v, start + i));
  }

  firstNonzero(v: Packed<B>, from: number, to: number): number {
    return Math.floor(this.#base.firstNonzero(v, from * this.#degree, to * this.#degree) / this.#degree);
  }

  lastNonzero(v: Packed<B>, from: number, to: number): number {
    return Math.floor(this.#base.lastNonzero(v, from * this.#degree, to * this.#degree) / this.#degree);
  }

  gather(v: Packed<B>, length: number, runs: ArrayLike<number>): Packed<B> {
    const scaled = new Float64Array(runs.length);
    for (let r = 0; r < runs.length; r++) scaled[r] = runs[r] * this.#degree;
    return this.#base.gather(v, length * this.#degree, scaled);
  }

  add(a: Packed<B>, b: Packed<B>): Packed<B> {
    return this.#base.add(a, b);
  }

  sub(a: Packed<B>, b: Packed<B>): Packed<B> {
    return this.#base.sub(a, b);
  }

  scale(v: Packed<B>, c: Poly<B>): Packed<B> {
    if (c.length <= 1) return this.#base.scale(v, c.length === 0 ? this.#field.base.zero : c[0]);
    return this.convolve(v, this.from([c]), 0, this.length(v), activeContext());
  }

  convolve(a: Packed<B>, b: Packed<B>, from: number, to: number, context: Context): Packed<B> {
    using _ = enter({ context });
    const [V, l, count] = [this.#base, this.#degree, to - from];
    if (l === 1) return V.convolve(a, b, from, to, context);
    const wide = 2 * l - 1;
    /** `size` entries from each of n blocks, starting `skip` into the block, moved to blocks of a new stride. */
    const move = (w: Packed<B>, n: number, stride: number, skip: number, size: number, next: number): Packed<B> =>
      V.gather(w, n === 0 ? 0 : (n - 1) * next + size, blockRuns(n, size, skip, stride, 0, next));
    const u = move(a, this.length(a), l, 0, l, wide);
    const v = a === b ? u : move(b, this.length(b), l, 0, l, wide);
    const product = V.convolve(u, v, from * wide, to * wide, context);

    if (l <= BY_COLUMNS) return this.#reduceByColumns(product, count);
    const [modulus, reciprocal] = this.#barrett(context);
    const times = (f: Packed<B>, g: Packed<B>): Packed<B> => V.convolve(f, g, 0, count * wide, context);
    const tops = move(product, count, wide, l, l - 1, wide);
    const quotients = move(times(tops, reciprocal), count, wide, l - 2, l - 1, wide);
    return move(V.sub(product, times(quotients, modulus)), count, wide, 0, l, l);
  }

  /** Long division, on the vectors of the coefficients of each power of z in `count` blocks of 2ℓ − 1. */
  #reduceByColumns(product: Packed<B>, count: number): Packed<B> {
    const [V, l, { base, modulus }] = [this.#base, this.#degree, this.#field];
    const wide = 2 * l - 1;
    const columns = Array.from({ length: wide }, (_, k) =>
      V.gather(product, count, blockRuns(count, 1, k, wide, 0, 1)),
    );
    for (let k = wide - 1; k >= l; k--) {
      if (V.firstNonzero(columns[k], 0, count) === count) continue;
      for (let i = 0; i < l; i++) {
        if (!base.isZero(modulus[i])) columns[k - l + i] = V.sub(columns[k - l + i], V.scale(columns[k], modulus[i]));
      }
    }
    const spread = (column: Packed<B>, i: number) => V.gather(column, count * l, blockRuns(count, 1, 0, 1, i, l));
    return columns
      .slice(0, l)
      .map(spread)
      .reduce((sum, column) => V.add(sum, column));
  }

  #barrett(context: Context): readonly [Packed<B>, Packed<B>] {
    if (this.#reducers === undefined) {
      const R = new Polynomials(this.#field.base);
      const modulus = R.from(this.#field.modulus);
      this.#reducers = [modulus, divide(R, R.shift(R.one, 2 * this.#degree - 2), modulus, context)[0]];
    }
    return this.#reducers;
  }
}
