/**
 * The valuation v_k, given by the key polynomials ψ_0, …, ψ_(k−1) and the vector V = (v_k(π), v_k(ψ_0), …, v_k(ψ_k)).
 * The value of a polynomial is the least ⟨B, V⟩ over the terms f_B·Ψ^B of its Ψ-adic expansion.
 *
 * The slope of the cuts is at most the valuation of every root, so from level 1 on a term's value is at least its
 * weight, in like units.
 */
import type { Context, Slope, ValuedRing } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import { Scale, type Value } from "@unibranch/poly/internal";
import { Key } from "./key.ts";

export class Valuation<E, P> {
  readonly ring: ValuedRing<E, P>;
  /** The slope of every cut in this descent. */
  readonly slope: Slope;
  readonly keys: readonly Key<P>[];
  readonly V: readonly Value[];
  /** Between its values and the weights of the cuts. */
  readonly scale: Scale;
  /** d_k, the degree of the next key polynomial. */
  readonly degree: number;

  constructor(ring: ValuedRing<E, P>, slope: Slope, keys: readonly Key<P>[] = [], V = [1, 0], degree = 1) {
    this.ring = ring;
    this.slope = slope;
    this.keys = keys;
    this.V = V;
    this.scale = new Scale(slope, V[0]);
    this.degree = degree;
  }

  /** The ramification index e_k found so far. */
  get e(): number {
    return this.V[0];
  }

  /** v_(k,k), the value of the next key polynomial. */
  get keyValue(): Value {
    return this.V[this.V.length - 1];
  }

  /** The greatest value of a product of keys of degree under d_k. Where all is tame, it is that of the next key's derivative. */
  get digitBound(): Value {
    return this.keys.reduce(
      (sum, key, k) => sum + ((this.keys[k + 1] ?? this).degree / key.degree - 1) * this.V[k + 1],
      0,
    );
  }

  /** The value of that key on an edge, in values q times as fine. */
  keyValueOn({ q, m }: Slope): Value {
    return q * this.keyValue + m;
  }

  /** v_(k+1), after an edge of slope m/q whose residual polynomial has degree ℓ. */
  augment(key: Key<P>, { q, m }: Slope, l: number): Valuation<E, P> {
    const value = this.keyValueOn({ q, m });
    const V = [...this.V.slice(0, -1).map((v) => q * v), value, q * l * value].map(safeInteger);
    return new Valuation(this.ring, this.slope, [...this.keys, key], V, q * l * this.degree);
  }

  /** ψ without the terms whose value exceeds the one that this edge gives it. It is an equivalent key, and cheaper. */
  shorten(key: Key<P>, edge: Slope, context: Context): Key<P> {
    const cut = this.scale.refined(edge.q).cutThrough(this.keyValueOn(edge));
    if (cut.below >= this.ring.cutOf(key.polynomial).below) return key;
    return new Key(this.ring, this.ring.recut(key.polynomial, cut, context));
  }

  y(context: Context): Key<P> {
    const cut = { slope: this.slope, below: this.slope.m + 1 };
    return new Key(this.ring, this.ring.lift([{ i: 1, j: 0, c: this.ring.residueField.one }], cut, context));
  }
}
