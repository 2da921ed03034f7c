import type { Field } from "@unibranch/core";
import type { Rational } from "@unibranch/fields";
import { isRationals } from "@unibranch/fields/internal";

declare const constant: unique symbol;

/** An element of the field that a text turns out to lie over. Only that `Field` can make or read one. */
export interface Constant {
  readonly [constant]: true;
}

/** Forgets how a field represents its elements, since the reader chooses among fields as it goes. */
export function forgotten<E>(field: Field<E>): [field: Field<Constant>, element: (a: E) => Constant] {
  return [field as Field<E | Constant> as Field<Constant>, (a) => a as E & Constant];
}

/** The rational number that a constant is, if its field is Q. */
export function asRational(K: Field<Constant>, c: Constant): Rational | undefined {
  return isRationals(K) ? (c as Constant & Rational) : undefined;
}

/** The image of a fraction in lowest terms, unless its denominator vanishes. */
export function ofRational(K: Field<Constant>, q: Rational): Constant | undefined {
  if (isRationals(K)) return q as Rational & Constant;
  const denominator = K.fromInteger(q.denominator);
  return K.isZero(denominator) ? undefined : K.mul(K.fromInteger(q.numerator), K.inverse(denominator));
}
