/** The parts of a result that are drawn. The types are structural, so this package needs none that computes them. */
import type { FibreChart, Formula } from "@unibranch/formula";

export interface Step {
  readonly k: number;
  readonly N: number;
  /** By increasing i, ending at (N, 0). */
  readonly points: readonly (readonly [number, number])[];
  readonly slope: string;
  readonly boundary: string;
  /** The same, in letters that are not the user's. */
  readonly formalBoundary?: string;
  /** The key, in whose powers the points are taken. */
  readonly root?: string;
  readonly shortRoot?: string;
  readonly edge?: object;
}

/** The Newton polygon of the polynomial as it was typed. */
export interface TypedPolygon {
  /** By increasing i: the order of the coefficient of y^i. */
  readonly points: readonly (readonly [number, number])[];
}

/** A Newton polygon of an explanation. Its heights are fractions. */
export interface ExplainedPolygon {
  readonly kind: "polygon";
  readonly points: readonly (readonly [number, string])[];
}

export interface Limb {
  readonly count: number;
  readonly index: number;
  readonly node?: { readonly exponent: string; readonly limbs: readonly Limb[]; readonly wild?: boolean };
  readonly branch?: number;
}

export interface Branches {
  readonly characteristic?: readonly number[];
  readonly semigroup: readonly number[];
}

/** One of Mac Lane's valuations, which augments that at the position `parent`. */
export interface Augmentation {
  readonly parent?: number;
  readonly key: string;
  readonly value: string;
  readonly factors: readonly { readonly e: number; readonly f: number }[];
}

export interface Cluster {
  readonly size: number;
  readonly depth: string;
  readonly parent?: number;
  readonly relativeDepth?: string;
}

export interface Graph {
  readonly vertices: readonly {
    readonly multiplicity: number;
    readonly selfIntersection: number;
    readonly branches: number;
  }[];
  readonly edges: readonly (readonly [number, number])[];
}

export interface NearPoint {
  readonly multiplicity: number;
  readonly proximateTo: readonly number[];
  readonly groups: readonly (readonly [group: number, count: number])[];
}

export interface DecimalTerm {
  readonly coefficient: string;
  /** The coefficient as a number. A stored result has only its decimal, which is then read. */
  readonly float?: number;
  readonly exponent: number;
}

/** The arc (x(t), y(t)), for small real t of both signs. */
export interface RealBranch {
  readonly expansion: number;
  readonly x: DecimalTerm;
  readonly y: readonly DecimalTerm[];
}

export interface Embedding {
  readonly embedding: readonly { readonly name: string; readonly value: string; readonly float?: number }[];
  readonly realBranches?: readonly RealBranch[];
  /** The coordinates that were moved to 0. */
  readonly origin?: readonly number[];
  /** The y of the real points on x = 0. One with no real branch is isolated. */
  readonly centres?: readonly number[];
  readonly notReal?: number;
  /** For each real branch and then the line x = 0, which leaf of the tree it is. */
  readonly places?: readonly (readonly [group: number, member: number] | null)[];
}

export interface RealCurve {
  readonly embedding: Embedding["embedding"];
  readonly window: readonly (readonly [low: number, high: number])[];
  readonly arcs: readonly (readonly (readonly [x: number, y: number])[])[];
  /** For two curves: the arcs of the second, and the names of both. The points are then their common ones. */
  readonly otherArcs?: readonly (readonly (readonly [x: number, y: number])[])[];
  readonly names?: readonly string[];
  readonly points: readonly {
    readonly at: readonly [x: number, y: number];
    readonly type?: string;
    readonly isolated: boolean;
    readonly intersection?: number;
  }[];
  readonly unseen: { readonly notReal: number; readonly atInfinity: number };
  readonly reduced: boolean;
}

export interface Member extends Plottable {
  readonly value?: string;
  readonly isGeneric: boolean;
  /** Prose, with formulas between dollar signs. */
  readonly summary: string;
  readonly summaryParts?: readonly (string | Formula)[];
}

/** A result of `@unibranch/api`, or an element of what its `illustrate` returns. Each key that is present is drawn. */
export interface Plottable {
  readonly input?: {
    readonly poly: string;
    readonly field: string;
    readonly variables: readonly string[];
    readonly centre?: readonly string[];
    readonly uniformiser?: string;
  };
  /** The letter by which captions call the polynomial. Default: F. */
  readonly name?: string;
  /** Whether it is one of two, so that each title begins with its name. */
  readonly isCompared?: boolean;
  /** The coordinates of the steps and of the tree. */
  readonly chart?: FibreChart;
  /** It is drawn before the steps, unless it is the first of them. */
  readonly polygon?: TypedPolygon;
  /** Each of its Newton polygons is drawn. */
  readonly explanation?: readonly (ExplainedPolygon | { readonly kind: "place" | "genus" })[];
  /** The vertices of the jacobian Newton polygon. */
  readonly jacobianPolygon?: readonly (readonly [number, number])[];
  /** One Newton polygon each. */
  readonly steps?: readonly Step[];
  /** The Eggers–Wall tree, whose leaves `branches` names. */
  readonly tree?: Limb;
  readonly branches?: readonly Branches[];
  /** The tree of types, over a p-adic field. */
  readonly types?: readonly Augmentation[];
  /** The cluster picture. The whole set comes first. */
  readonly clusters?: readonly Cluster[];
  /** The dual graph. */
  readonly resolution?: Graph;
  /** The Enriques diagram. */
  readonly infinitelyNear?: readonly NearPoint[];
  /** One tree each. */
  readonly singularPoints?: readonly {
    readonly coordinates: readonly string[];
    readonly tree: Limb;
    readonly branches: readonly Branches[];
  }[];
  /** One picture of the real branches for each real embedding of the field. */
  readonly numeric?: readonly Embedding[];
  readonly expansions?: readonly { readonly order: number; readonly exact: boolean }[];
  /** If it is positive, the line x = 0 is one of the real branches. */
  readonly content?: number;
  /** One picture of the whole curve for each real embedding of the field. */
  readonly realCurves?: readonly RealCurve[];
  /** Of a family: one picture each. Their real branches are drawn in one window. */
  readonly members?: readonly Member[];
  /** Sentences to print under the pictures. */
  readonly omitted?: readonly string[];
}
