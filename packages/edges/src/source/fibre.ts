/**
 * The reduction to monic. Unlike the paper's, it removes the content first, and it reverses F only when every root is
 * at infinity: reversing x·y² + y would lose the factor y.
 */
import type { Context, Field, Source, Term } from "@unibranch/core";
import { enter, FLAT, raise, safeInteger } from "@unibranch/core/internal";
import { pointsOf, requireField } from "@unibranch/fields/internal";
import { leadingUntil } from "../precision/guard.ts";
import { constant, monic, reciprocal, translated, withoutContent } from "./transforms.ts";

/** F = π^content·primitive, and where its roots lie above π = 0. */
export interface Fibre<E, P> {
  readonly content: number;
  readonly primitive: Source<E, P>;
  /** The terms of the primitive part modulo π, by increasing power of y. */
  readonly reduction: readonly Term<E>[];
  /** The number of roots with positive valuation. */
  readonly atZero: number;
  /** The number of roots with negative valuation. */
  readonly atInfinity: number;
}

export function fibreOf<E, P>(F: Source<E, P>, context: Context): Fibre<E, P> {
  using _ = enter({ source: F, context });
  requireField(F.ring.residueField, context);
  const terms = leadingUntil(F, () => true, context);
  const content = terms.reduce((least, { j }) => Math.min(least, j), Infinity);
  const reduction = terms.filter(({ j }) => j === content).map((term) => ({ ...term, j: 0 }));
  const [atZero, atInfinity] = [reduction[0].i, F.degree - reduction[reduction.length - 1].i];
  return { content, primitive: withoutContent(F, content), reduction, atZero, atInfinity };
}

/**
 * A monic polynomial with the same factor degrees, branches and discriminant valuation, by a projective change of y.
 * It is `undefined` when the roots cover the whole projective line of a small residue field.
 */
export function monicModel<E, P>(fibre: Fibre<E, P>, context: Context): Source<E, P> | undefined {
  const { primitive, reduction, atZero, atInfinity } = fibre;
  if (atInfinity === 0) return monic(primitive, reduction[reduction.length - 1].c);
  if (atZero === 0) return monic(reciprocal(primitive), reduction[0].c);
  const free = freePoint(fibre, context);
  if (free === undefined) return undefined;
  const lifted = (below: number): P => constant(primitive.ring, free.z, { slope: FLAT, below }, context);
  return monic(reciprocal(translated(primitive, lifted)), free.value);
}

/** The residue z that the monic model sends to infinity, with the value there of the reduction, which is not zero. */
export function freePoint<E, P>(
  { primitive, reduction }: Fibre<E, P>,
  context: Context,
): { z: E; value: E } | undefined {
  const K = primitive.ring.residueField;
  for (const z of samples(K, primitive.degree, context)) {
    const value = reduction.reduce((sum, { i, c }) => K.add(sum, K.mul(c, raise(K, z, i))), K.zero);
    if (!K.isZero(value)) return { z, value };
  }
  return undefined;
}

/** The integers 1 to d, among which one is no root unless the field is small; then all of its elements. */
function* samples<E>(K: Field<E>, d: number, context: Context): Generator<E> {
  for (let n = 1; n <= d && (K.characteristic === 0n || n < K.characteristic); n++) {
    context.checkpoint();
    yield K.fromInteger(BigInt(n));
  }
  yield* pointsOf(K, context);
}

/** val Res(F, F_y), from the valuation of the discriminant of the primitive part. */
export function resultantValuation<E, P>(fibre: Fibre<E, P>, discriminant: number, context: Context): number {
  const d = fibre.primitive.degree;
  if (d === 0) return 0;
  const terms = leadingUntil(fibre.primitive, ({ i }) => i === d, context);
  return safeInteger(discriminant + terms[terms.length - 1].j + safeInteger(fibre.content * (2 * d - 1)));
}
