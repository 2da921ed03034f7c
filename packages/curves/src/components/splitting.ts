import type { Bivariate } from "@unibranch/bivariate";
import type { Field } from "@unibranch/core";

/** An absolutely irreducible factor, over the least field that holds its coefficients. */
export interface AbsoluteFactor {
  /** K itself, or an extension of K whose degree is the number of conjugates. */
  readonly field: Field<unknown>;
  readonly factor: Bivariate<unknown>;
}

export type Splitting = AbsoluteFactor & { readonly conjugates: number };
