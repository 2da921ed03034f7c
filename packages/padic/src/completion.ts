import type { Context, Field, Poly, Source, ValuedRing } from "@unibranch/core";

/**
 * Q_p or a finite extension of it, as the completion of a number field whose elements are `C`. Valuations and precisions
 * count powers of its uniformiser.
 */
export interface LocalField<C> {
  /** The ramification index over Q_p. */
  readonly e: number;
  /** The residue degree over Q_p. */
  readonly f: number;
  /** It is p if e = 1. */
  readonly uniformiser: C;
  /** If f > 1, an element whose residue is the generator of the residue field of `ring`. */
  readonly residueGenerator?: C;
  /** Polynomials over its integers, with poles allowed. */
  readonly ring: ValuedRing<unknown, unknown>;
  /** It is infinite for zero. */
  valuation(c: C): number;
  /**
   * The polynomial with these coefficients, constant first. With `precisions`, coefficient i is known modulo
   * π^precisions[i] only, and what is proved of the source holds for every completion.
   *
   * @throws InputError if the polynomial is zero.
   * @throws PrecisionError if its leading coefficient may be zero.
   */
  source(coefficients: Poly<C>, precisions?: readonly number[]): Source<unknown, unknown>;
  /** Short coefficients, constant first, that agree with a polynomial of `ring` as far as it is known. */
  coefficients(f: unknown, context?: Context): C[];
}

/** What Q_p and its extensions each provide. */
export interface Completion<C> extends Omit<LocalField<C>, "valuation" | "source"> {
  readonly field: Field<C>;
  /** Requires a nonzero last coefficient. */
  exactSource(coefficients: Poly<C>): Source<unknown, unknown>;
}
