/** Good fibres: the lines x = a that meet the curve in as many distinct points as its degree in y. */

import type { Context, Field, Packed, Poly } from "@unibranch/core";
import { pointsOf } from "@unibranch/core/internal";
import { gcd, Polynomials } from "@unibranch/poly";
import { type Bivariate, degreeInX, derivativeInY, transpose } from "../bivariate.ts";
import { type Enlargement, withEnoughPoints } from "../interpolation.ts";

export interface Fibre<E> {
  readonly at: E;
  /** F(at, y), made monic. */
  readonly polynomial: Poly<E>;
}

/** The fibres that are worth a look before a bivariate gcd. */
const GLANCE = 4;

export function isGood<E>(R: Polynomials<E>, fibre: Packed<E>, degree: number, context: Context): boolean {
  return R.degree(fibre) === degree && R.degree(gcd(R, fibre, R.derivative(fibre), context)) === 0;
}

/** The good fibres above the first `tries` points of K. */
export function* goodFibres<E>(K: Field<E>, F: Bivariate<E>, tries: number, context: Context): Generator<Fibre<E>> {
  const R = new Polynomials(K);
  let tried = 0;
  for (const at of pointsOf(K, context)) {
    if (tried++ >= tries) return;
    const f = R.from(F.map((row) => row.reduceRight((sum, c) => K.add(K.mul(sum, at), c), K.zero)));
    if (isGood(R, f, F.length - 1, context)) yield { at, polynomial: R.coefficients(R.monic(f)) };
  }
}

/** Whether one of the first fibres shows that F is separable in y, which spares a gcd. False proves nothing. */
export function isPlainlySeparable<E>(K: Field<E>, F: Bivariate<E>, context: Context): boolean {
  return !goodFibres(K, F, GLANCE, context).next().done;
}

/** For F separable in y. Nearly every fibre is good, so a finite field is extended only as its points run out. */
export function someGoodFibre<E>(
  K: Field<E>,
  F: Bivariate<E>,
  context: Context,
): Enlargement<E> & { readonly fibre: Fibre<unknown> } {
  for (let count = 1; ; count *= 2) {
    const enlargement = withEnoughPoints(K, count, context);
    const [fibre] = goodFibres(enlargement.field, enlargement.up(F), 4 * count, context);
    if (fibre) return { ...enlargement, fibre };
  }
}

/** An irreducible F or its transpose, whichever is separable in y and of the lower degree; and the way back. */
export function oriented<E>(
  K: Field<E>,
  F: Bivariate<E>,
): [G: Bivariate<E>, back: <M>(L: Field<M>, H: Bivariate<M>) => Bivariate<M>] {
  const isSeparable = (G: Bivariate<E>): boolean => derivativeInY(K, G).length > 0;
  if (isSeparable(F) && F.length <= degreeInX(F) + 1) return [F, (_, H) => H];
  const turned = transpose(K, F);
  return isSeparable(turned) ? [turned, transpose] : [F, (_, H) => H];
}
