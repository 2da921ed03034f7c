import type { Context, ValuedRing } from "@unibranch/core";
import { Radix } from "@unibranch/poly";
import type { Weight } from "@unibranch/poly/internal";

/** A key polynomial ψ. It is taken as exact, so a level that was certified stays so when the precision rises. */
export class Key<P> {
  readonly polynomial: P;
  readonly degree: number;
  /** Whether ψ is y itself, in which an expansion costs nothing. */
  readonly isY: boolean;
  readonly #R: ValuedRing<unknown, P>;
  #radix: Radix<P> | undefined;
  #width = 0;

  constructor(R: ValuedRing<unknown, P>, polynomial: P) {
    this.#R = R;
    this.polynomial = polynomial;
    this.degree = R.degree(polynomial);
    this.isY = this.degree === 1 && R.degree(R.slice(polynomial, 0, 1)) < 0;
  }

  /** ψ and its powers, wide enough to divide or multiply a polynomial known to this many weights above its lowest. */
  radix(width: Weight, context: Context): Radix<P> {
    if (this.#radix === undefined || this.#width < width) {
      const R = this.#R;
      this.#width = Math.max(width, Math.ceil(1.25 * this.#width));
      const cut = { slope: R.cutOf(this.polynomial).slope, below: R.weight(this.polynomial) + this.#width };
      this.#radix = new Radix(R, R.recut(this.polynomial, cut, context));
    }
    return this.#radix;
  }
}
