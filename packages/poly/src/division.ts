import { type Context, InputError, type PolyOps } from "@unibranch/core";
import { extendInverse } from "./series/newton.ts";

/** A monic polynomial prepared for many divisions: the inverse of its reciprocal is kept, and extended on demand. */
export class Divisor<P> {
  readonly polynomial: P;
  readonly degree: number;
  readonly #R: PolyOps<P>;
  #inverse: P | undefined;
  #known = 1;

  /** Requires a monic polynomial. */
  constructor(R: PolyOps<P>, polynomial: P) {
    this.#R = R;
    this.polynomial = polynomial;
    this.degree = R.degree(polynomial);
    if (this.degree < 0) throw new InputError("division by the zero polynomial");
  }

  quotient(f: P, context: Context): P {
    const R = this.#R;
    const top = R.slice(f, this.degree, Infinity);
    const length = R.degree(top) + 1;
    if (length <= 1) return top;
    if (this.#inverse === undefined || this.#known < length) {
      const reciprocal = R.reverse(this.polynomial, this.degree);
      const start = this.#inverse ?? R.slice(reciprocal, 0, 1);
      this.#inverse = extendInverse(R, reciprocal, start, this.#known, length, context);
      this.#known = length;
    }
    return R.reverse(R.mul(R.reverse(top, length - 1), this.#inverse, 0, length, context), length - 1);
  }

  /** The quotient and the remainder. */
  divide(f: P, context: Context): [quotient: P, remainder: P] {
    const R = this.#R;
    const quotient = this.quotient(f, context);
    if (R.degree(f) < this.degree) return [quotient, f];
    return [quotient, R.sub(R.slice(f, 0, this.degree), R.mul(quotient, this.polynomial, 0, this.degree, context))];
  }

  remainder(f: P, context: Context): P {
    return this.divide(f, context)[1];
  }
}
