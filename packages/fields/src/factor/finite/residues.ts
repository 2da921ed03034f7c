/** Arithmetic in F_q[x]/(f), with modular composition and the Frobenius map. */
import type { Context, Packed } from "@unibranch/core";
import { Divisor, type Polynomials } from "@unibranch/poly";
import { bitLength } from "../../integers.ts";

/** The scalar work of a composition at degree n is worth about n over this many modular products. */
const SCALAR_RATIO = 16;
/** A table of powers holds at most this many coefficients, unless Brent and Kung's √n powers need more. */
const TABLE_LIMIT = 2 ** 22;

export type Endomorphism<E> = (a: Packed<E>) => Packed<E>;

export class Residues<E> {
  readonly x: Packed<E>;
  readonly #R: Polynomials<E>;
  readonly #divisor: Divisor<Packed<E>>;
  readonly #context: Context;

  /** Requires a monic f of positive degree. */
  constructor(R: Polynomials<E>, f: Packed<E>, context: Context) {
    this.#R = R;
    this.#divisor = new Divisor(R, f);
    this.#context = context;
    this.x = this.reduce(R.shift(R.one, 1));
  }

  reduce(a: Packed<E>): Packed<E> {
    return this.#divisor.remainder(a, this.#context);
  }

  mul(a: Packed<E>, b: Packed<E>): Packed<E> {
    return this.reduce(this.#R.multiply(a, b, this.#context));
  }

  /** Requires n ≥ 1. */
  power(a: Packed<E>, n: bigint): Packed<E> {
    let result = a;
    for (const bit of n.toString(2).slice(1)) {
      result = this.mul(result, result);
      if (bit === "1") result = this.mul(result, a);
    }
    return result;
  }

  /** a ↦ a^(q^k), given the image of x, in the way that is cheaper for about `uses` calls. */
  frobenius(q: bigint, k: number, image: Packed<E>, uses: number): Endomorphism<E> {
    const n = this.#divisor.degree;
    const size = Math.ceil(Math.min(n, Math.sqrt(n * uses), Math.max(Math.sqrt(n), TABLE_LIMIT / n)));
    const byPowers = 1.5 * k * (bitLength(q) - 1);
    if (byPowers <= size / uses + n / size + n / SCALAR_RATIO) return (a) => this.power(a, q ** BigInt(k));
    this.#context.reserve(n * size * Math.max(4, bitLength(q) / 4));
    return this.#composition(image, size);
  }

  /** a ↦ a(h), by Brent and Kung's baby steps and giant steps with a table of `size` powers of h. */
  #composition(h: Packed<E>, size: number): Endomorphism<E> {
    const R = this.#R;
    const powers = [R.one];
    return (a) => {
      const coefficients = R.coefficients(a);
      while (powers.length <= Math.min(size, coefficients.length)) powers.push(this.mul(powers[powers.length - 1], h));
      let result = R.zero;
      for (let i = coefficients.length - 1; i >= 0; i--) {
        if (!R.ring.isZero(coefficients[i])) result = R.add(result, R.scale(powers[i % size], coefficients[i]));
        if (i > 0 && i % size === 0) result = this.mul(result, powers[size]);
      }
      return result;
    };
  }
}
