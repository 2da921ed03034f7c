/** Series in x swell over Q and its extensions, though the polynomials that are read from them do not. */

import { type Context, type Field, InternalError } from "@unibranch/core";
import { Tower } from "@unibranch/fields";
import { fromImages, hasImages } from "@unibranch/fields/internal";
import { NotAUnit } from "@unibranch/integers/internal";
import { Polynomials } from "@unibranch/poly";
import { translated } from "../arithmetic.ts";
import type { Bivariate } from "../bivariate.ts";
import { isGood } from "./fibre.ts";

type Table<E> = readonly (readonly E[])[];

/**
 * What `prove` makes of the table that `compute` gives over K. Where K is built on Q, the table is guessed from its images
 * modulo primes, until a guess is proved. It must have more entries at an unlucky prime than at the others.
 */
export function throughImages<E, T>(
  K: Field<E>,
  compute: <M>(image: Field<M>, map: (a: E) => M) => Table<M>,
  prove: (table: Table<E>) => T | undefined,
  context: Context,
): T {
  let proved: T | undefined;
  let lengths: number[] = [];
  const flattened = <M>(image: Field<M>, map: (a: E) => M): M[] => {
    const table = compute(image, map);
    lengths = table.map((row) => row.length);
    return table.flat();
  };
  const check = (entries: E[]): boolean => {
    const rest = [...entries];
    proved = prove(lengths.map((length) => rest.splice(0, length)));
    return proved !== undefined;
  };
  if (hasImages(K)) fromImages(new Tower(K), flattened, check, context);
  proved ??= prove(compute(K, (a) => a));
  if (proved === undefined) throw new InternalError("the factors that were lifted do not divide the polynomial");
  return proved;
}

/**
 * The image of F(x + a, y), for a good fibre x = a.
 * @throws NotAUnit, which marks a bad prime, if the fibre does not stay good.
 */
export function centredImage<E, M>(
  L: Field<M>,
  map: (c: E) => M,
  F: Bivariate<E>,
  a: E,
  context: Context,
): Bivariate<M> {
  const image = translated(
    L,
    F.map((row) => row.map(map)),
    map(a),
    L.zero,
    context,
  );
  const R = new Polynomials(L);
  const fibre = R.from(image.map((row) => row[0] ?? L.zero));
  if (!isGood(R, fibre, F.length - 1, context)) throw new NotAUnit("the fibre is not good modulo this prime");
  return image;
}
