/** The steps of an explanation, as JSON. Orders are valuations, with 1 for the uniformiser. */

/** Some of the roots of a polygon. With the multiplicity 1, they are those of one irreducible factor. */
interface RootGroup {
  /** The exponent of the factor. If it is 1, these roots make one irreducible factor. */
  readonly multiplicity: number;
  /** The ramification index so far. There are multiplicity·e·f roots. */
  readonly e: number;
  /** The residue degree so far. */
  readonly f: number;
  /** The position in the explanation of the polygon that tells them apart, unless that is left out. */
  readonly next?: number;
}

/** A Newton polygon. Its formulas are in the coordinates of the last `place`, or else in those of the result. */
export interface PolygonStep {
  /** One Newton polygon. */
  readonly kind: "polygon";
  /** In the first polygon: the power of the uniformiser that is divided out. */
  readonly content?: number;
  /** In the first polygon: present if F has repeated factors, of which each is then taken once. */
  readonly radical?: true;
  /** Present if the roots are those at infinity: the name of 1/y. */
  readonly inverse?: string;
  /** The name of the polynomial in whose powers F is written. */
  readonly name: string;
  /** That polynomial, unless it is the variable. */
  readonly key?: string;
  /** The keys that its coefficients have, each with its order at these roots. */
  readonly earlier: readonly (readonly [name: string, order: string])[];
  /** The number of roots that it is about. */
  readonly roots: number;
  /** The lowest terms of each coefficient. */
  readonly expansion: string;
  /** (i, the order of the i-th coefficient). Points far above the polygon may be missing. */
  readonly points: readonly (readonly [number, string])[];
  /** The edges that are followed, each from the power `from` of the key to the power `to`. */
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    /** That of the key, at the roots of this edge. */
    readonly order: string;
    /** Over K[[x]], if nothing is wild: the exponent of the term of y that this edge decides. */
    readonly exponent?: string;
    /** They are the cofactor times the powers of the factors, up to terms of higher order. */
    readonly terms: string;
    readonly cofactor: string;
    /** A factor with one root in a power of the key has it as `begins`: that power, and what it is close to. */
    readonly factors: readonly (RootGroup & { readonly poly: string; readonly begins?: readonly string[] })[];
  }[];
  /** The roots at which the key is smaller than on any edge. */
  readonly rest?: RootGroup;
  /** What this polygon adds to δ, or to the valuation of the index. */
  readonly index: number;
}

/** The point or the prime that the polygons after it are about. */
export interface PlaceStep {
  /** A singular point, or a prime. The polygons after it are at that place. */
  readonly kind: "place";
  /** As in `input`. */
  readonly field: string;
  /** As in `input`. */
  readonly variables: readonly string[];
  /** As in `input`. */
  readonly centre?: readonly string[];
  /** As in `input`. */
  readonly uniformiser?: string;
  /** How many conjugate places it stands for. */
  readonly conjugates: number;
  /** Of a singular point. `ordinary` says that its tangents are distinct. */
  readonly point?: {
    readonly coordinates: readonly string[];
    readonly multiplicity: number;
    readonly ordinary: boolean;
    readonly delta: number;
  };
  /** Of a prime: the elements of a local basis that have a denominator, as far as they are listed. */
  readonly adds?: readonly {
    readonly numerator: string;
    readonly exponent: number;
    /** The distinct finite orders of the numerator at the roots, for an exact input. */
    readonly orders: readonly string[];
  }[];
  /** Of a prime: its exponent in the index. */
  readonly indexValuation?: number;
}

/** (d − 1)(d − 2)/2 − Σ δ, for the reduced curve. It is 1 + Σ (g − 1) over the components, over the closure. */
export interface GenusStep {
  /** The count that gives the genus. */
  readonly kind: "genus";
  /** The total degree d. */
  readonly degree: number;
  /** [δ, the number of points that have it]. */
  readonly deltas: readonly (readonly [number, number])[];
  /** The number of components over the algebraic closure. */
  readonly components: number;
  /** The sum of their genera. */
  readonly genus: number;
}

export type ExplanationStep = PolygonStep | PlaceStep | GenusStep;

export interface Explained {
  /** Why the answer is what it is. What would be long is left out. */
  readonly explanation?: readonly ExplanationStep[];
}
