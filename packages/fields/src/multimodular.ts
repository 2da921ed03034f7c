/**
 * Results over Q and its towers from their images modulo many primes, which avoids the growth of fractions in Euclid's
 * algorithm. A result is guessed by rational reconstruction and returned only once it is checked.
 */
import { type Context, type Field, InputError, type Poly } from "@unibranch/core";
import { divide, gcd, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { abs, bitLength, integerGcd, inverseModulo, mod, remainderBelow } from "./integers.ts";
import { isPrime } from "./primality.ts";
import { primeField } from "./prime-field.ts";
import type { Rational } from "./rationals.ts";
import { Tower } from "./tower/levels.ts";

/** So many bad primes in a row suggest a true zero divisor, which only Euclid's algorithm can exhibit. */
const BAD_PRIMES = 4;
/** Reconstruction is tried whenever the number of primes has grown by this factor. */
const GROWTH = 1.4;
/** A fraction is believed if it leaves this many bits of the modulus unused. */
const SPARE_BITS = 12;

const fields: Field<bigint>[] = [];

/** The prime fields just below 2^31, in decreasing order. */
function wordField(index: number): Field<bigint> {
  for (let p = fields.at(-1)?.characteristic ?? 2n ** 31n + 1n; fields.length <= index; ) {
    p -= 2n;
    if (isPrime(p)) fields.push(primeField(p));
  }
  return fields[index];
}

/** @throws InputError if the denominator is not a unit. */
export function fractionModulo({ numerator, denominator }: Rational, n: bigint): bigint {
  return mod(denominator === 1n ? numerator : (numerator % n) * inverseModulo(denominator, n), n);
}

/** A tower modulo p, and the map to it. Both throw an InputError if p divides a denominator. */
function reduction<E>(tower: Tower<E, Rational>, Fp: Field<bigint>): [Field<unknown>, (a: E) => unknown] {
  let field: Field<unknown> = Fp;
  let map = (a: unknown): unknown => fractionModulo(a as Rational, Fp.characteristic);
  for (const level of tower.levels) {
    const [image, lower] = [level.over(field, map), map];
    [field, map] = [image, (a) => image.reduce((a as Poly<unknown>).map(lower))];
  }
  return [field, map];
}

/** Small fractions with these residues. They tend to share denominators, so each starts from those found so far. */
function reconstruct(residues: readonly bigint[], modulus: bigint, context: Context): Rational[] | undefined {
  const bound = 1n << BigInt((bitLength(modulus) - SPARE_BITS) >> 1);
  const fractions: Rational[] = [];
  let common = 1n;
  for (const residue of residues) {
    context.checkpoint();
    const [numerator, cofactor] = remainderBelow(residue * common, modulus, bound);
    common *= abs(cofactor);
    if (common > bound) return undefined;
    fractions.push({ numerator: cofactor < 0n ? -numerator : numerator, denominator: common });
  }
  return fractions.map(({ numerator, denominator }) => {
    const g = integerGcd(numerator, denominator);
    return { numerator: numerator / g, denominator: denominator / g };
  });
}

/**
 * The list of elements whose images `compute` returns, or `undefined` after a run of bad primes, at which it throws an
 * InputError. A list longer than another marks an unlucky prime.
 */
function fromImages<E>(
  field: Field<E>,
  compute: (image: Field<unknown>, map: (a: E) => unknown) => readonly unknown[],
  check: (candidate: E[]) => boolean,
  context: Context,
): E[] | undefined {
  const tower = new Tower<E, Rational>(field);
  let residues: bigint[] = [];
  let [modulus, used, nextTry, bad] = [1n, 0, 1, 0];
  for (let index = 0; bad < BAD_PRIMES; index++) {
    context.checkpoint();
    const Fp = wordField(index);
    let images: bigint[];
    try {
      const [image, map] = reduction(tower, Fp);
      const reduced = new Tower(image, Fp);
      images = compute(image, map).flatMap((a) => reduced.coordinates(a));
      bad = 0;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      bad++;
      continue;
    }
    if (used === 0 || images.length < residues.length) [residues, modulus, used, nextTry] = [images, 1n, 0, 1];
    if (images.length > residues.length) continue;
    const p = Fp.characteristic;
    const inverse = inverseModulo(modulus, p);
    residues = residues.map((r, i) => r + modulus * mod((images[i] - (r % p)) * inverse, p));
    modulus *= p;
    if (++used < nextTry) continue;
    nextTry = GROWTH * used;
    const fractions = reconstruct(residues, modulus, context);
    const candidate = fractions && tower.elements(fractions);
    if (candidate && check(candidate)) return candidate;
  }
  return undefined;
}

/**
 * The monic gcd of two nonzero polynomials over a tower over Q (Encarnación; van Hoeij and Monagan).
 *
 * Where both leading coefficients stay units and Euclid's algorithm meets no zero divisor, the gcd modulo p has at
 * least the true degree, by Gauss's lemma at any place above p. So a common divisor of that degree is the gcd.
 */
export function modularGcd<E>(field: Field<E>, f: Poly<E>, g: Poly<E>, context: Context): Poly<E> {
  const R = new Polynomials(field);
  const pair = [R.from(f), R.from(g)];
  const modulo = (image: Field<unknown>, map: (a: E) => unknown): Poly<unknown> => {
    const S = new Polynomials(image);
    const [u, v] = [f, g].map((h) => S.scale(S.from(h.map(map)), image.inverse(map(h[h.length - 1]))));
    return S.coefficients(gcd(S, u, v, context));
  };
  const dividesBoth = (h: E[]): boolean =>
    h.length === 1 || pair.every((multiple) => R.degree(divide(R, multiple, R.from(h), context)[1]) < 0);
  const found = fromImages(field, modulo, dividesBoth, context);
  return found ?? R.coefficients(gcdWithCofactor(R, pair[0], pair[1], context).gcd);
}

/** The inverse of an element of a tower over Q, or `undefined` if it seems to be a zero divisor. */
export function modularInverse<E>(field: Field<E>, a: E, context: Context): E | undefined {
  const isInverse = ([b]: E[]): boolean => field.equals(field.mul(a, b), field.one);
  return fromImages(field, (image, map) => [image.inverse(map(a))], isInverse, context)?.[0];
}
