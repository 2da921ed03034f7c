/**
 * The valuation v_k, given by the key polynomials ψ_0, …, ψ_(k−1) and the vector V = (v_k(π), v_k(ψ_0), …, v_k(ψ_k)).
 * The value of a polynomial is the least ⟨B, V⟩ over the terms f_B·Ψ^B of its Ψ-adic expansion.
 *
 * Values are integers, with v_k(π) = e. Weights (see `Cut`) are integers with π of weight slope.q. The band's slope is
 * at most the valuation of every root, so from level 1 on a term's value is at least its weight, in like units.
 */
import type { Context, Cut, Slope, ValuedRing } from "@unibranch/core";
import { ceilOfRatio, floorOfRatio, safeInteger } from "@unibranch/core/internal";
import { Key } from "./key.ts";

export class Valuation<E, P> {
  readonly ring: ValuedRing<E, P>;
  /** The slope of every cut in this descent. */
  readonly slope: Slope;
  readonly keys: readonly Key<P>[];
  readonly V: readonly number[];
  /** d_k, the degree of the next key polynomial. */
  readonly degree: number;

  constructor(ring: ValuedRing<E, P>, slope: Slope, keys: readonly Key<P>[] = [], V = [1, 0], degree = 1) {
    this.ring = ring;
    this.slope = slope;
    this.keys = keys;
    this.V = V;
    this.degree = degree;
  }

  /** The ramification index e_k found so far. */
  get e(): number {
    return this.V[0];
  }

  /** v_(k,k), the value of the next key polynomial. */
  get keyValue(): number {
    return this.V[this.V.length - 1];
  }

  /** v_(k+1), after an edge of slope m/q whose residual polynomial has degree ℓ. */
  augment(key: Key<P>, { q, m }: Slope, l: number): Valuation<E, P> {
    const value = q * this.keyValue + m;
    const V = [...this.V.slice(0, -1).map((v) => q * v), value, q * l * value].map(safeInteger);
    return new Valuation(this.ring, this.slope, [...this.keys, key], V, q * l * this.degree);
  }

  /** ψ without the terms whose value exceeds the one that this edge gives it. It is an equivalent key, and cheaper. */
  shorten(key: Key<P>, { q, m }: Slope, context: Context): Key<P> {
    const cut = this.cutThrough(q * this.keyValue + m, q);
    if (cut.below >= this.ring.cutOf(key.polynomial).below) return key;
    return new Key(this.ring, this.ring.recut(key.polynomial, cut, context));
  }

  /** The greatest weight that does not exceed the value value/q. */
  weightOf(value: number, q = 1): number {
    return floorOfRatio(safeInteger(value), this.slope.q, q * this.e);
  }

  /** A cut that keeps every term of value at most value/q. */
  cutThrough(value: number, q = 1): Cut {
    return { slope: this.slope, below: this.weightOf(value, q) + 1 };
  }

  /** The terms of value under this limit are those that a polynomial known below this weight is sure of. */
  valueLimit(below: number): number {
    return ceilOfRatio(below, this.e, this.slope.q);
  }

  y(context: Context): Key<P> {
    const cut = { slope: this.slope, below: this.slope.m + 1 };
    return new Key(this.ring, this.ring.lift([{ i: 1, j: 0, c: this.ring.residueField.one }], cut, context));
  }
}
