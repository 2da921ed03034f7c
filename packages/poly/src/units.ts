/**
 * Three units measure how small a term is, and this is the one place that converts them. A plain number may stand for
 * any of them, as in the public interfaces, but none of them for another.
 */
import type { Cut, Slope } from "@unibranch/core";
import { ceilOfRatio, floorOfRatio, safeInteger } from "@unibranch/core/internal";

declare const unit: unique symbol;

/** In powers of π. It may be a fraction. */
export type Order = number & { readonly [unit]?: "order" };

/** An integer, in the weights of a cut: π weighs q under the slope m/q. */
export type Weight = number & { readonly [unit]?: "weight" };

/** An integer, under some valuation. */
export type Value = number & { readonly [unit]?: "value" };

export class Scale {
  /** That of the cuts. */
  readonly slope: Slope;
  /** The value of π. */
  readonly unit: Value;

  constructor(slope: Slope, unit: Value = 1) {
    this.slope = slope;
    this.unit = unit;
  }

  /** The scale of the values that are q times as fine. */
  refined(q: number): Scale {
    return new Scale(this.slope, q * this.unit);
  }

  /** The greatest weight that is at most this value. */
  floorWeight(value: Value): Weight {
    return floorOfRatio(safeInteger(value), this.slope.q, this.unit);
  }

  /** The greatest value that is at most this weight. */
  floorValue(weight: Weight): Value {
    return floorOfRatio(weight, this.unit, this.slope.q);
  }

  /** The least value that is at least this weight. */
  ceilValue(weight: Weight): Value {
    return ceilOfRatio(weight, this.unit, this.slope.q);
  }

  orderOf(weight: Weight): Order {
    return weight / this.slope.q;
  }

  weightOf(order: Order): Weight {
    return order * this.slope.q;
  }

  /** The cut that keeps every term of at most this value. */
  cutThrough(value: Value): Cut & { readonly below: Weight } {
    return { slope: this.slope, below: this.floorWeight(value) + 1 };
  }

  /** The cut that keeps every term under this value. */
  cutUnder(value: Value): Cut & { readonly below: Weight } {
    return { slope: this.slope, below: ceilOfRatio(value, this.slope.q, this.unit) };
  }
}
