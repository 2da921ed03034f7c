/**
 * Results over Q and its towers from their images modulo word primes. The images are joined by the Chinese remainder
 * theorem, and a result is guessed by rational reconstruction and returned only once it is checked.
 */
import { type Context, type Field, InputError } from "@unibranch/core";
import type { Rational } from "../fraction.ts";
import { primeField } from "../prime-field.ts";
import { baseChange, coordinatesOf, elementsOf } from "../tower/levels.ts";
import { Tower } from "../tower/tower.ts";
import { wordPrime } from "./primes.ts";
import { fractionModulo, joined, type Residues, reconstruct } from "./residues.ts";

/** So many bad primes in a row suggest a true zero divisor, which only Euclid's algorithm can exhibit. */
const BAD_PRIMES = 4;
/** Reconstruction is tried whenever the number of primes has grown by this factor. */
const GROWTH = 1.4;

const fields: Field<bigint>[] = [];

function wordField(index: number): Field<bigint> {
  fields[index] ??= primeField(wordPrime(index));
  return fields[index];
}

/**
 * The list of elements whose images `compute` returns, or `undefined` after a run of bad primes, at which it throws an
 * InputError. A list longer than another marks an unlucky prime.
 *
 * `check` proves a candidate: a gcd by division, and an inverse or Bézout coefficients by their identity.
 */
export function fromImages<E>(
  tower: Tower<E, Rational>,
  compute: <M>(image: Field<M>, map: (a: E) => M) => readonly M[],
  check: (candidate: E[]) => boolean,
  context: Context,
): E[] | undefined {
  // The images since the last try are joined only at the next, on a tree.
  let parts: Residues[] = [];
  let [used, nextTry, bad] = [0, 1, 0];
  for (let index = 0; bad < BAD_PRIMES; index++) {
    context.checkpoint();
    const Fp = wordField(index);
    let images: bigint[];
    try {
      const [image, map] = baseChange(tower, Fp, (c) => fractionModulo(c, Fp.characteristic));
      const reduced = new Tower(image, Fp);
      images = compute(image, map).flatMap((a) => coordinatesOf(reduced, a));
      bad = 0;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      bad++;
      continue;
    }
    if (used === 0 || images.length < parts[0][0].length) [parts, used, nextTry] = [[], 0, 1];
    else if (images.length > parts[0][0].length) continue;
    parts.push([images, Fp.characteristic]);
    if (++used < nextTry) continue;
    nextTry = GROWTH * used;
    parts = [joined(0, parts.length, (k) => parts[k], context)];
    const fractions = reconstruct(...parts[0], context);
    const candidate = fractions && elementsOf(tower, fractions);
    if (candidate && check(candidate)) return candidate;
  }
  return undefined;
}
