import type { Context, Field, Poly } from "@unibranch/core";
import { Extension, extend, primitiveElement } from "@unibranch/fields";
import { freshName } from "@unibranch/fields/internal";
import type { EdgeData } from "./edge-data.ts";

/** One step K_k = K_(k−1)[Z]/(P) of the tower of residue rings, whatever represents K_k. */
export interface ResidueStep<B = unknown, E = unknown> {
  readonly base: Field<B>;
  readonly field: Field<E>;
  /** ℓ, the degree of P. */
  readonly degree: number;
  /** The class of Z. */
  readonly z: E;
  embed(b: B): E;
  /** The coefficients of an element in the basis 1, z, …, z^(ℓ − 1). */
  coordinates(a: E): Poly<B>;
}

/**
 * Adjoins z_k, a root of the k-th residual polynomial. A linear one leaves the ring as it is.
 *
 * Given the ground field of the tower, the paper's Primitive flattens the result where that pays: in a tall tower of
 * small steps over a finite field. Over Q the minimal polynomial would cost more than it saves, a wide step (such as
 * the first, for input that is not Weierstrass) is cheap as it is, and a small field may have no primitive element.
 */
export function adjoin<B>(
  { field: base, P }: EdgeData<B>,
  k: number,
  context: Context,
  ground?: Field<unknown>,
): ResidueStep<B> {
  const degree = P.length - 1;
  if (degree === 1)
    return { base, degree, field: base, z: base.negate(P[0]), embed: (b) => b, coordinates: (a) => [a as B] };
  const tower = extend(base, P, freshName(base, `z${k}`));
  const flat =
    ground && isTall(tower, ground)
      ? primitiveElement(tower, context, { base: ground, name: freshName(base, `w${k}`) })
      : undefined;
  if (flat === undefined) {
    return {
      base,
      degree,
      field: tower,
      z: tower.generator,
      embed: (b) => tower.embed(b),
      coordinates: (a) => a as Poly<B>,
    };
  }
  return {
    base,
    degree,
    field: flat.ring,
    z: flat.toSimple(tower.generator),
    embed: (b) => flat.toSimple(tower.embed(b)),
    coordinates: (a) => flat.fromSimple(a as Poly<unknown>),
  };
}

function isTall(tower: Field<unknown>, ground: Field<unknown>): boolean {
  let [height, degree] = [0, 1];
  for (let level = tower; level !== ground && level instanceof Extension; level = level.base) {
    [height, degree] = [height + 1, degree * level.degree];
  }
  return ground.cardinality !== undefined && height >= 3 && degree <= 4 ** height;
}
