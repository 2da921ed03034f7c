import { type Context, InputError, type PolyOps } from "@unibranch/core";
import { activeContext, enter, expectContext, expectInteger } from "@unibranch/core/internal";
import { Divisor } from "./division.ts";

/**
 * Conversion to and from base ψ, a monic polynomial, by divide and conquer on the powers ψ^(2^t).
 *
 * Cost: O(log n) products of degree n for each conversion.
 */
export class Radix<P> {
  readonly #R: PolyOps<P>;
  readonly #squares: Divisor<P>[];

  constructor(R: PolyOps<P>, base: P) {
    this.#R = R;
    this.#squares = [new Divisor(R, base)];
  }

  /** ψ^(2^t), computed once. */
  square(t: number, context: Context = activeContext()): Divisor<P> {
    expectInteger("t", t, 0);
    expectContext(context);
    while (this.#squares.length <= t) {
      const last = this.#squares[this.#squares.length - 1].polynomial;
      this.#squares.push(new Divisor(this.#R, this.#R.mul(last, last, 0, Infinity, context)));
    }
    return this.#squares[t];
  }

  /** Σ digits[i]·ψ^i, for a nonempty list. */
  combine(digits: readonly P[], context: Context = activeContext()): P {
    if (!Array.isArray(digits) || digits.length === 0) throw new InputError("expected a nonempty array of digits");
    if (digits.length === 1) return digits[0];
    const t = 31 - Math.clz32(digits.length - 1);
    const [low, high] = [digits.slice(0, 2 ** t), digits.slice(2 ** t)].map((part) => this.combine(part, context));
    return this.#R.add(low, this.#R.mul(high, this.square(t, context).polynomial, 0, Infinity, context));
  }
}

/**
 * f(g), for g monic of positive degree. With g = y + c, this is the Taylor shift, in any characteristic.
 *
 * Cost: O(log n) products of the degree n of the result.
 */
export function compose<P>(R: PolyOps<P>, f: P, g: P, context: Context = activeContext()): P {
  using _ = enter({ polynomials: R, context });
  const digits = Array.from({ length: Math.max(1, R.degree(f) + 1) }, (_, i) => R.slice(f, i, i + 1));
  return new Radix(R, g).combine(digits, context);
}
