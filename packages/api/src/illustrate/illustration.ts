/** What the pictures of a request need beyond its result. */

import { type Context, InternalError, UnibranchError } from "@unibranch/core";
import type { DataSheet, EggersWallLimb, Resolution } from "@unibranch/equising";
import type { Formula } from "@unibranch/formula";
import type { FibreBranches } from "../describe/branches.ts";
import type { SingularPointDescription } from "../describe/germ.ts";
import type { NumericDescription } from "../describe/series.ts";
import type { Traced, TraceStep } from "../describe/trace.ts";
import type { ClusterDescription, ValuationDescription } from "../describe/valuations.ts";
import type { Explained } from "../explain/steps.ts";
import { freshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";

/** The data for the pictures of one polynomial, with the meanings that these keys have in results. */
export interface Illustration
  extends Partial<Resolution>,
    Explained,
    Pick<DataSheet, "jacobianPolygon">,
    Pick<Traced, "chart" | "polygon" | "descent"> {
  readonly input: Input;
  /** The letter by which the text calls the polynomial. */
  readonly name?: string;
  /** Whether it is one of two. */
  readonly isCompared?: boolean;
  readonly steps?: readonly TraceStep[];
  readonly tree?: EggersWallLimb;
  readonly branches?: readonly FibreBranches[];
  readonly types?: readonly ValuationDescription[];
  readonly clusters?: readonly ClusterDescription[];
  readonly singularPoints?: readonly SingularPointDescription[];
  readonly numeric?: readonly (NumericDescription & {
    /** The coordinates that were moved to 0, without one that is infinite. */
    readonly origin?: readonly number[];
    /** The y of each real point on x = 0 that is drawn, with or without a real branch. */
    readonly centres?: readonly number[];
    /** How many branches are not real. */
    readonly notReal?: number;
    /** For each real branch and then the line x = 0: its group in `branches`, and its position in that. */
    readonly places?: readonly (readonly [group: number, member: number] | null)[];
  })[];
  /** The affine curve under each real embedding of its field. */
  readonly realCurves?: readonly {
    readonly embedding: NumericDescription["embedding"];
    /** The ranges of x and of y. */
    readonly window: readonly (readonly [low: number, high: number])[];
    readonly arcs: readonly (readonly (readonly [x: number, y: number])[])[];
    /** For two curves: the arcs of the second, and the names of both. The points are then their common ones. */
    readonly otherArcs?: readonly (readonly (readonly [x: number, y: number])[])[];
    readonly names?: readonly string[];
    /** The real singular points. */
    readonly points: readonly {
      readonly at: readonly [x: number, y: number];
      readonly type?: string;
      readonly isolated: boolean;
      readonly intersection?: number;
    }[];
    /** How many singular points are left out. */
    readonly unseen: { readonly notReal: number; readonly atInfinity: number };
    readonly reduced: boolean;
  }[];
  /** Of a family. `value` is a formula, and `summary` is prose with formulas between dollar signs. */
  readonly members?: readonly (Illustration & {
    readonly value?: string;
    readonly isGeneric: boolean;
    readonly summary: string;
    readonly summaryParts?: readonly (string | Formula)[];
  })[];
  readonly expansions?: readonly { readonly order: number; readonly exact: boolean }[];
  readonly content?: number;
  /** A sentence for each picture that could not be made. */
  readonly omitted: readonly string[];
}

export type Part = readonly [name: string, compute: (found: Partial<Illustration>) => Partial<Illustration> | string];

/** A part that fails, or gives a reason, costs only its own picture. */
export function gather(input: Input, parts: readonly Part[], context: Context): Illustration {
  const [found, omitted]: [Partial<Illustration>, string[]] = [{}, []];
  for (const [name, compute] of parts) {
    context.report(`drawing the ${name}`);
    let part: Partial<Illustration> | string;
    try {
      part = compute(found);
    } catch (error) {
      if (!(error instanceof UnibranchError) || error instanceof InternalError) throw error;
      context.checkpoint();
      part = error.message;
    }
    if (typeof part === "string") omitted.push(`No ${name}: ${part}.`);
    else Object.assign(found, part);
  }
  return { ...found, input, omitted };
}

/** The illustrations of one request, as F and G unless the user has taken those letters. */
export function named(parts: readonly Illustration[]): Illustration[] {
  const names = freshNames(
    parts.flatMap(({ input }) => usersNames(input)),
    ["F", "G"].slice(0, parts.length),
  );
  return parts.map((part, n) => ({ ...part, name: names[n], ...(parts.length > 1 && { isCompared: true }) }));
}
