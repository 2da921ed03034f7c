/** Reduction of Q, number fields and fields of rational functions modulo their primes. */
import { type Context, type Field, InputError, type Poly } from "@unibranch/core";
import { fixedRandom } from "@unibranch/core/internal";
import { factorPolynomial } from "../factor/factor.ts";
import type { Rational } from "../fraction.ts";
import { isFunctionField, mapFunction, type RationalFunction, valueAt } from "../functions/function-field.ts";
import { storeysOf } from "../functions/storeys.ts";
import { primeField } from "../prime-field.ts";
import { Extension } from "../tower/extension.ts";
import type { Level } from "../tower/levels.ts";
import { wordPrime } from "./primes.ts";
import { hasImages } from "./reducible.ts";
import { fractionModulo } from "./residues.ts";

/** A homomorphism to a finite field, from the elements whose coordinates have no p in their denominators. */
export interface Place<E> {
  readonly field: Field<unknown>;
  /** @throws InputError on any other element. */
  reduce(a: E): unknown;
}

/** A place of the level, of least degree above that of its base. */
function raisedTo(level: Level, { field, reduce }: Place<unknown>, context: Context): Place<unknown> {
  const [{ factor }] = factorPolynomial(field, level.modulus.map(reduce), context);
  const above = new Extension(field, factor, level.name);
  const image = (a: unknown): Poly<unknown> => above.reduce((a as Poly<unknown>).map(reduce));
  return factor.length > 2 ? { field: above, reduce: image } : { field, reduce: (a) => image(a)[0] ?? field.zero };
}

/** The place that also gives the parameter a value. */
function specialised({ field, reduce }: Place<unknown>, value: bigint): Place<unknown> {
  const at = field.fromInteger(value);
  return { field, reduce: (f) => valueAt(field, mapFunction(f as RationalFunction<unknown>, reduce), at) };
}

/** One place above each word prime, the same in every call; none unless K is built on Q. Parameters get random values. */
export function* placesOf<E>(K: Field<E>, context: Context): Generator<Place<E>> {
  if (!hasImages(K)) return;
  const random = fixedRandom();
  for (let index = 0; ; index++) {
    const p = wordPrime(index);
    context.checkpoint();
    let place: Place<unknown> = { field: primeField(p), reduce: (c) => fractionModulo(c as Rational, p) };
    try {
      for (const storey of storeysOf(K))
        place = isFunctionField(storey)
          ? specialised(place, BigInt(random.random()))
          : raisedTo(storey, place, context);
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    yield place;
  }
}
