/** Germs, as JSON. */
import type { Context } from "@unibranch/core";
import type { Tangent } from "@unibranch/curves";
import { type Germ, tangentCone } from "@unibranch/equising";
import type { LazyPolynomial } from "@unibranch/poly";
import { formatPolynomial } from "@unibranch/syntax";

export interface GermDescription extends Germ {
  /** The irreducible factors of the lowest form, in coordinates that vanish at the point, unless an O(x^n) hides it. */
  readonly tangents?: readonly { readonly poly: string; readonly multiplicity: number }[];
}

export interface SingularPointDescription extends GermDescription {
  /** (x : y : z), with z = 1 for an affine point. */
  readonly coordinates: readonly string[];
  /** The field that the coordinates generate; `irreducible` and `tangents` are over it. */
  readonly field: string;
  /** The number of conjugate points that this one stands for, itself included. */
  readonly conjugates: number;
}

export function withTangents<E>(
  invariants: Germ,
  F: LazyPolynomial<E>,
  variables: readonly [string, string],
  context: Context,
  cone: readonly Tangent[] | undefined = tangentCone(F, invariants.multiplicity, context),
): GermDescription {
  const tangents = cone?.map(({ form, multiplicity }) => ({
    poly: formatPolynomial(F.field, form, variables),
    multiplicity,
  }));
  return { ...invariants, ...(tangents && { tangents }) };
}
