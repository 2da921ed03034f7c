import type { Bivariate } from "@unibranch/bivariate";
import type { Field, Poly } from "@unibranch/core";
import type { Extension } from "@unibranch/fields";

/** An absolutely irreducible factor, over the least field that holds its coefficients. */
export interface AbsoluteFactor<C = unknown> {
  /** K itself, or an extension of K whose degree is the number of conjugates. */
  readonly field: Field<C>;
  readonly factor: Bivariate<C>;
}

/** The same, where there are several. */
export interface Splitting<E> {
  readonly field: Extension<E>;
  readonly factor: Bivariate<Poly<E>>;
}
