import type { Field } from "@unibranch/core";

declare const constant: unique symbol;

/** An element of the field that a text turns out to lie over. Only that `Field` can make or read one. */
export interface Constant {
  readonly [constant]: true;
}

/** Forgets how a field represents its elements, since the reader chooses among fields as it goes. */
export function forgotten<E>(field: Field<E>): [field: Field<Constant>, element: (a: E) => Constant] {
  return [field as Field<E | Constant> as Field<Constant>, (a) => a as E & Constant];
}
