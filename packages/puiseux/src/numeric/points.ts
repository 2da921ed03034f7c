/** Points with algebraic coordinates, and all their conjugates, in proved decimals. */
import type { Context, Field } from "@unibranch/core";
import { activeContext, canonical, enter, expectShape } from "@unibranch/core/internal";
import { type Rational, Tower } from "@unibranch/fields";
import { fold } from "@unibranch/fields/internal";
import type { Balls } from "@unibranch/numeric/internal";
import {
  asDecimals,
  type Embedding,
  embeddingsOf,
  evaluation,
  expectDecimals,
  type Reading,
  withEnoughBits,
} from "@unibranch/numeric/internal";

/** A point over K, with the extension of K that its coordinates generate. */
export interface AlgebraicPoint<C = unknown> {
  readonly field: Field<C>;
  readonly coordinates: readonly C[];
}

/** One conjugate of a point. */
export interface NumericPoint<T = string> {
  /** The position of the point of which it is a conjugate. */
  readonly point: number;
  readonly coordinates: readonly T[];
  /** Proved either way. It is left out when the embedding of K is not real. */
  readonly real?: boolean;
}

/** All the conjugates, under one embedding of K in C. */
export interface NumericPoints<T = string> {
  readonly real: boolean;
  /** The decimal value of each generator of K. */
  readonly generators: readonly T[];
  readonly points: readonly NumericPoint<T>[];
}

/**
 * For each embedding of K, which is Q or a number field, the decimals of all the conjugates of the points. Each has
 * `digits` significant digits, and is right to one unit in the last place.
 *
 * Cost: quadratic in the degree of each point, at a precision that doubles until the digits are proved.
 *
 * @throws InputError over a finite field, or if the field of a point is not built on K.
 */
export function numericPoints(
  K: Field<unknown>,
  points: readonly AlgebraicPoint[],
  digits: number,
  context: Context = activeContext(),
): NumericPoints[] {
  using _ = enter({ ring: K, list: [points], context });
  expectDecimals(K, digits);
  return embeddedPoints(K, points, asDecimals(digits), context);
}

/** `numericPoints`, with its numbers in any form. */
export function embeddedPoints<E, T>(
  K: Field<E>,
  points: readonly AlgebraicPoint[],
  reading: Reading<T>,
  context: Context,
): NumericPoints<T>[] {
  const orbits = Array.from(points, (point) => {
    expectShape("a point", point, "field", "coordinates");
    const { top, degree } = new Tower(point.field, K);
    return { degree, tower: new Tower<unknown, Rational>(top), coordinates: canonical(top, point.coordinates) };
  });
  const size = orbits.reduce((sum, { degree, coordinates }) => sum + degree * coordinates.length, 1);
  const base = new Tower<E, Rational>(K);

  const attempt = (B: Balls): NumericPoints<T>[] => {
    const values = <C>(tower: Tower<C, Rational>, at: Embedding, elements: readonly C[]): T[] =>
      elements.map((a) => {
        context.checkpoint();
        return tower.top.isZero(a) ? reading.zero : reading.of(B, fold(tower, a, evaluation(B, at)));
      });
    return embeddingsOf(B, base, { real: true, roots: [] }, context).map((ground) => ({
      real: ground.real,
      generators: values(base, ground, base.generators()),
      points: orbits.flatMap(({ tower, coordinates }, point) =>
        // The coordinates generate the field, so they are all real exactly when its embedding is.
        embeddingsOf(B, tower, ground, context).map((at) => ({
          point,
          coordinates: values(tower, at, coordinates),
          ...(ground.real && { real: at.real }),
        })),
      ),
    }));
  };
  return withEnoughBits(reading.digits, size, attempt, context);
}
