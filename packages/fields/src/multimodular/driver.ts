/**
 * Results over Q and its towers from their images modulo word primes. The images are joined by the Chinese remainder
 * theorem, and a result is guessed by rational reconstruction and returned only once it is checked.
 * Parameters get random values, from which they are interpolated (van Hoeij and Monagan).
 */
import type { Context, Field } from "@unibranch/core";
import { fixedRandom } from "@unibranch/core/internal";
import type { Rational } from "@unibranch/integers";
import { fractionModulo, unlessNotAUnit, wordPrime } from "@unibranch/integers/internal";
import {
  type FunctionField,
  isFunctionField,
  mapFunction,
  type RationalFunction,
  valueAt,
} from "../functions/function-field.ts";
import { primeField } from "../prime-field.ts";
import { baseChange, coordinatesOf, elementsOf } from "../tower/levels.ts";
import { Tower } from "../tower/tower.ts";
import { FunctionInterpolation, type Image } from "./interpolation.ts";
import { joined, type Residues, reconstruct } from "./residues.ts";

/** So many bad primes in a row suggest a true zero divisor, which only Euclid's algorithm can exhibit. */
const BAD_PRIMES = 4;
/** Reconstruction is tried whenever the number of primes has grown by this factor. */
const GROWTH = 1.4;

const fields: Field<bigint>[] = [];

function wordField(index: number): Field<bigint> {
  fields[index] ??= primeField(wordPrime(index));
  return fields[index];
}

type Compute<E> = <M>(image: Field<M>, map: (a: E) => M) => Image<M>;
type Check<E> = (candidate: E[], shape: readonly number[]) => boolean;

/** The coordinates of what `compute` gives, once the tower is moved to another ground. */
function imageOver<E, G, H>(
  tower: Tower<E, G>,
  ground: Field<H>,
  onGround: (g: G) => H,
  compute: Compute<E>,
): Image<H> {
  const [image, map] = baseChange(tower, ground, onGround);
  const [{ shape, entries }, moved] = [compute(image, map), new Tower(image, ground)];
  return { shape, entries: entries.flatMap((a) => coordinatesOf(moved, a)) };
}

function fromPrimes<E>(
  tower: Tower<E, Rational>,
  compute: Compute<E>,
  check: Check<E>,
  context: Context,
): E[] | undefined {
  // Unlucky primes fall into groups of their own. The images since a group's last try are joined at the next, on a tree.
  const groups = new Map<string, { parts: Residues[]; used: number; nextTry: number }>();
  for (let [index, bad] = [0, 0]; bad < BAD_PRIMES; index++) {
    context.checkpoint();
    const Fp = wordField(index);
    const image = unlessNotAUnit(() => imageOver(tower, Fp, (c) => fractionModulo(c, Fp.characteristic), compute));
    bad = image ? 0 : bad + 1;
    if (!image) continue;
    const group = groups.get(image.shape.join()) ?? { parts: [], used: 0, nextTry: 1 };
    groups.set(image.shape.join(), group);
    group.parts.push([image.entries, Fp.characteristic]);
    if (++group.used < group.nextTry) continue;
    group.nextTry = GROWTH * group.used;
    group.parts = [joined(0, group.parts.length, (k) => group.parts[k], context)];
    const fractions = reconstruct(...group.parts[0], context);
    const candidate = fractions && elementsOf(tower, fractions);
    if (candidate && check(candidate, image.shape)) return candidate;
  }
  return undefined;
}

/** Over C(t), the coefficients of the functions are a result over C, whose images are interpolated in t. */
function reconstructed<E>(
  tower: Tower<E>,
  compute: Compute<E>,
  check: Check<E>,
  random: Context,
  context: Context,
): E[] | undefined {
  const { ground } = tower;
  if (!isFunctionField(ground)) return fromPrimes(tower as Tower<E, Rational>, compute, check, context);
  return fromParameter(new Tower(tower.top, ground), ground, compute, check, random, context);
}

function fromParameter<E, B>(
  tower: Tower<E, RationalFunction<B>>,
  ground: FunctionField<B>,
  compute: Compute<E>,
  check: Check<E>,
  random: Context,
  context: Context,
): E[] | undefined {
  const interpolation = new FunctionInterpolation(random);
  const inParameter = <M>(C: Field<M>, map: (c: B) => M): Image<M> => {
    const reduced = new Map<RationalFunction<B>, RationalFunction<M>>();
    const value = (f: RationalFunction<B>, at: M): M => {
      const image = reduced.get(f) ?? mapFunction(f, map);
      reduced.set(f, image);
      return valueAt(C, image, at);
    };
    return interpolation.image(C, (at) => imageOver(tower, C, (f) => value(f, at), compute), context);
  };
  let found: E[] = [];
  const isResult: Check<B> = (entries, [start, width, ...shape]) => {
    const functions = Array.from({ length: (entries.length - start) / width }, (_, n) => {
      context.checkpoint();
      return ground.fraction(entries.slice(start + n * width, start + (n + 1) * width), entries.slice(0, start));
    });
    found = elementsOf(tower, functions);
    return check(found, shape);
  };
  return reconstructed(new Tower(ground.constants), inParameter, isResult, random, context) && found;
}

/**
 * The list of elements whose images `compute` returns, or `undefined` after a run of bad primes, at which it throws
 * `NotAUnit`. At an unlucky prime the list must have another length.
 *
 * `check` proves a candidate: a gcd by division, and an inverse or Bézout coefficients by their identity.
 */
export function fromImages<E>(
  tower: Tower<E>,
  compute: <M>(image: Field<M>, map: (a: E) => M) => readonly M[],
  check: (candidate: E[]) => boolean,
  context: Context,
): E[] | undefined {
  const shaped: Compute<E> = (image, map) => {
    const entries = compute(image, map);
    return { shape: [entries.length], entries };
  };
  if (!isFunctionField(tower.ground)) return fromPrimes(tower as Tower<E, Rational>, shaped, check, context);
  return reconstructed(tower, shaped, check, fixedRandom(), context);
}
