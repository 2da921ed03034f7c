/** What towers, gcds and places need to know of a field of rational functions. Its arithmetic is in `bivariate`. */
import type { Context, FactorPower, Field, Poly } from "@unibranch/core";
import { NotAUnit } from "@unibranch/integers/internal";

/** A fraction of polynomials in the parameter, in lowest terms, with a monic denominator. */
export interface RationalFunction<B> {
  readonly numerator: Poly<B>;
  readonly denominator: Poly<B>;
}

/** C(t), for a field C of characteristic 0. */
export interface FunctionField<B = unknown> extends Field<RationalFunction<B>> {
  readonly constants: Field<B>;
  /** The name under which t prints. */
  readonly name: string;
  /** The element t. */
  readonly generator: RationalFunction<B>;
  /** A quotient of two polynomials in t. The denominator is 1 by default. */
  fraction(numerator: Poly<B>, denominator?: Poly<B>): RationalFunction<B>;
  factor(f: Poly<RationalFunction<B>>, context: Context): readonly FactorPower<RationalFunction<B>>[];
}

export function isFunctionField(field: Field<unknown>): field is FunctionField {
  return "constants" in field && "fraction" in field;
}

export function horner<T>(K: Field<T>, coefficients: readonly T[], at: T): T {
  return coefficients.reduceRight((sum, c) => K.add(K.mul(at, sum), c), K.zero);
}

/** @throws NotAUnit at a pole. */
export function valueAt<T>(K: Field<T>, { numerator, denominator }: RationalFunction<T>, at: T): T {
  const top = horner(K, numerator, at);
  if (denominator.length === 1) return top;
  const bottom = horner(K, denominator, at);
  if (K.isZero(bottom)) throw new NotAUnit("division by zero");
  return K.mul(top, K.inverse(bottom));
}

export function mapFunction<B, T>(f: RationalFunction<B>, map: (b: B) => T): RationalFunction<T> {
  return { numerator: f.numerator.map((b) => map(b)), denominator: f.denominator.map((b) => map(b)) };
}
