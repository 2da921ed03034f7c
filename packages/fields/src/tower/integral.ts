/**
 * Products in a tower over Q, done over Z, so that only the coordinates of the result need a gcd.
 * Each generator z is replaced by a multiple scale·z that is a root of a monic polynomial with integer coordinates.
 */
import type { Field, Poly } from "@unibranch/core";
import { integerLcm, reducer } from "@unibranch/integers/internal";
import { integers } from "../integers.ts";
import type { Rational } from "../rationals.ts";
import type { Level } from "./levels.ts";
import type { Tower } from "./tower.ts";

/** An element of some level, with coordinates C. */
type Nested<C> = C | readonly Nested<C>[];

export class IntegralModel<E> {
  readonly #scales: bigint[] = [];
  /** Only its sums and products are used. */
  #ring: Field<Nested<bigint>> = { ...integers, cardinality: undefined };

  constructor(tower: Tower<E, Rational>) {
    for (const level of tower.levels as readonly Level<Nested<Rational>>[]) {
      const scale = level.modulus.reduce<bigint>((d, c) => integerLcm(d, this.#denominator(c)), 1n);
      this.#ring = level.over(this.#ring, (c, i) => this.#times(c, scale ** BigInt(level.degree - i)));
      this.#scales.push(scale);
    }
  }

  mul(left: E, right: E): E {
    const [a, b] = [left, right] as Nested<Rational>[];
    const [d, e] = [this.#denominator(a), this.#denominator(b)];
    const product = this.#ring.mul(this.#times(a, d), this.#times(b, e));
    const numerators: bigint[] = [];
    const scaled = this.#map(product, (n: bigint, weight) => numerators[numerators.push(n * weight) - 1]);
    return this.#map(scaled, reducer(numerators, d * e)) as E;
  }

  /** Maps each coordinate, given the ratio of its monomial in the scaled generators to that in the plain ones. */
  #map<C, D>(a: Nested<C>, f: (c: C, weight: bigint) => D, height = this.#scales.length, weight = 1n): Nested<D> {
    if (height === 0) return f(a as C, weight);
    const scale = this.#scales[height - 1];
    let next = weight;
    return (a as Poly<Nested<C>>).map((c, i) => {
      if (i > 0 && scale !== 1n) next *= scale;
      return this.#map(c, f, height - 1, next);
    });
  }

  #denominator(a: Nested<Rational>): bigint {
    let common = 1n;
    this.#map(a, (c: Rational, weight) => {
      if (c.numerator !== 0n) common = integerLcm(common, c.denominator * weight);
    });
    return common;
  }

  /** n·a in the model, for a multiple n of its denominator. */
  #times(a: Nested<Rational>, n: bigint): Nested<bigint> {
    return this.#map(a, (c: Rational, weight) => c.numerator * (n / (c.denominator * weight)));
  }
}
