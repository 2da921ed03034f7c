import { type Bivariate, contentInX, squareFreeParts } from "@unibranch/bivariate";
import { product } from "@unibranch/bivariate/internal";
import type { Context, Field } from "@unibranch/core";
import { radicalOf } from "./embeddings.ts";

/** The equation with each of its factors once, those in x alone included. */
export function reducedEquation<E>(K: Field<E>, F: Bivariate<E>, context: Context): Bivariate<E> {
  const vertical = [radicalOf(K, [contentInX(K, F, context)], context)];
  return product(K, [vertical, ...squareFreeParts(K, F, context).map(({ factor }) => factor)], context);
}
