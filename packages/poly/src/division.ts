import { type Context, expectArguments, InputError, type PolyOps } from "@unibranch/core";
import { activeContext, expectContext } from "@unibranch/core/internal";
import { extendInverse, isOne } from "./series/newton.ts";

/** More blocks than this would save nothing on the inverse, and cost in overhead. */
const MOST_BLOCKS = 16;

/**
 * A monic polynomial prepared for many divisions: the inverse of its reciprocal is kept, and extended on demand.
 *
 * Cost: O(M(n)) for a dividend of degree n, where M(n) is the cost of a product.
 */
export class Divisor<P> {
  readonly polynomial: P;
  readonly degree: number;
  readonly #R: PolyOps<P>;
  #inverse: P | undefined;
  #known = 1;

  /** @throws InputError unless the polynomial is monic. */
  constructor(R: PolyOps<P>, polynomial: P) {
    expectArguments({ polynomials: R });
    this.#R = R;
    this.polynomial = polynomial;
    this.degree = R.degree(polynomial);
    if (this.degree < 0) throw new InputError("division by the zero polynomial");
    if (!isOne(R, R.slice(polynomial, this.degree, Infinity), activeContext()))
      throw new InputError("a Divisor must be monic");
  }

  quotient(f: P, context: Context = activeContext()): P {
    expectContext(context);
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
  divide(f: P, context: Context = activeContext()): [quotient: P, remainder: P] {
    const R = this.#R;
    const quotient = this.quotient(f, context);
    if (R.degree(f) < this.degree) return [quotient, f];
    return [quotient, R.sub(R.slice(f, 0, this.degree), R.mul(quotient, this.polynomial, 0, this.degree, context))];
  }

  /**
   * The same, a block of the quotient at a time, which needs only a short inverse. It is about twice as fast when the
   * quotient is much longer than the divisor and the coefficients are long series; on scalars its overhead tells.
   */
  divideInBlocks(f: P, context: Context = activeContext()): [quotient: P, remainder: P] {
    const R = this.#R;
    const block = Math.max(this.degree, Math.ceil((R.degree(f) + 1) / MOST_BLOCKS));
    const halve = (g: P): [P, P] => {
      const length = R.degree(g) - this.degree + 1;
      if (length <= block) return this.divide(g, context);
      const low = length >> 1;
      const [upper, carry] = halve(R.slice(g, low, Infinity));
      const [lower, remainder] = halve(R.add(R.slice(g, 0, low), R.shift(carry, low)));
      return [R.add(lower, R.shift(upper, low)), remainder];
    };
    return halve(f);
  }

  remainder(f: P, context: Context = activeContext()): P {
    return this.divide(f, context)[1];
  }
}
