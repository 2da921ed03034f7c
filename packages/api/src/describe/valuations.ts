/** The trees of the roots over a p-adic field, as JSON. */
import type { TypeTree } from "@unibranch/approx";
import type { Context } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { macLaneTree } from "@unibranch/places/internal";
import type { Problem } from "../problem.ts";
import { byDegrees } from "./branches.ts";

/** One of Mac Lane's valuations: its parent, augmented so that the key has this value. */
export interface ValuationDescription {
  /** A position in the list. Gauss's valuation has none. */
  readonly parent?: number;
  /** A polynomial in y or, for the roots that are not integral, in 1/y. */
  readonly key: string;
  /** That of the key, with 1 for the uniformiser of the ground field. */
  readonly value: string;
  /** The irreducible factors that it is the first to isolate. */
  readonly factors: readonly { readonly e: number; readonly f: number }[];
}

export function describeValuations<E, P>(
  problem: Problem<E, P>,
  types: TypeTree<E, P>,
  context: Context,
): ValuationDescription[] {
  const [, y] = problem.reading.variables;
  const variable = `(1/${y})`;
  return macLaneTree(types, context).map(({ parent, key, value, atInfinity, factors }) => {
    const text = problem.format(key, atInfinity ? variable : y);
    return {
      ...(parent !== undefined && { parent }),
      key: text === variable ? `1/${y}` : text,
      value: rationals.format(value),
      factors: factors.sort(byDegrees),
    };
  });
}

/** The roots in a disc, if they are at least two. */
export interface ClusterDescription {
  /** The number of its roots, at least 2. */
  readonly size: number;
  /** The least valuation of a difference of two of them, with 1 for the uniformiser of the ground field. */
  readonly depth: string;
  /** The position of the least cluster that is larger. The whole set has none. */
  readonly parent?: number;
  /** Its depth less that of its parent. */
  readonly relativeDepth?: string;
}
