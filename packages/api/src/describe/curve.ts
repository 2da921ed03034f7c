/** What is global about a curve, as JSON. */
import type { Context, Field } from "@unibranch/core";
import type { CurveGenus, StudiedPoint } from "@unibranch/curves";
import type { AlgebraicPoint } from "@unibranch/puiseux";
import { asWritten, embeddedPoints, expectDecimals } from "@unibranch/puiseux/internal";
import { formatField } from "@unibranch/syntax";
import { freshNames, generatorNames, imaginaryUnit, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import { type SingularPointDescription, withTangents } from "./germ.ts";

/** The genus, or why there is none. */
export interface GenusDescription {
  /** Whether the curve is reduced, and irreducible over the algebraic closure. */
  readonly absolutelyIrreducible: boolean;
  /** If it is: the geometric genus. */
  readonly genus?: number;
  /** Why there is no genus. */
  readonly reason?: string;
}

/** A monic irreducible polynomial in x. */
export interface FactorDescription {
  /** An irreducible polynomial in x. */
  readonly poly: string;
  /** Its exponent. */
  readonly multiplicity: number;
}

/** An irreducible factor of the equation over K. */
export interface CurveComponent {
  /** An irreducible factor over K. */
  readonly poly: string;
  /** The total degree. */
  readonly degree: number;
  /** Its exponent in F. */
  readonly multiplicity: number;
  /** The number of its absolutely irreducible factors. */
  readonly conjugates: number;
  /** The geometric genus of each of those. */
  readonly genus: number;
}

/** The singular points of one equisingularity class. */
export interface ClassCount
  extends Pick<SingularPointDescription, "key" | "type" | "arnold" | "modality" | "multiplicity" | "delta"> {
  /** The number of points of this class, over the algebraic closure. */
  readonly count: number;
}

/** The singular points in C, under one embedding of the field. */
export interface DecimalPoints {
  /** The value of each generator of the field. */
  readonly embedding: readonly { readonly name: string; readonly value: string }[];
  /** Whether the embedding is real. */
  readonly real: boolean;
  /**
   * `point` is a position in `singularPoints`. The larger part of each coordinate has the digits asked for, and both
   * parts are right to one unit in that place. `real` is proved either way, and left out if the embedding is not real.
   */
  readonly points: readonly {
    readonly point: number;
    readonly coordinates: readonly string[];
    readonly real?: boolean;
  }[];
}

export const NOT_REDUCED = "the curve is not reduced";

export function describeGenus({ reduced, absolutelyIrreducible, genus }: CurveGenus): GenusDescription {
  if (genus !== undefined) return { absolutelyIrreducible, genus };
  return { absolutelyIrreducible, reason: reduced ? "the curve is not absolutely irreducible" : NOT_REDUCED };
}

/** The three homogeneous coordinates, and two generators for the fields of the points. */
export function namesFor(input: Input): { coordinates: readonly string[]; generators: [string, string] } {
  const [{ variables }, taken] = [input, usersNames(input)];
  const coordinates = variables.length === 3 ? variables : [...variables, ...freshNames(taken, ["z"])];
  // One at a time, so that a tower over K[a] goes on with b and then c.
  const [a] = freshNames([...taken, ...coordinates], ["a"]);
  const [b] = freshNames([...taken, ...coordinates, a], ["b"]);
  return { coordinates, generators: [a, b] };
}

export function describePoints(
  points: readonly StudiedPoint[],
  names: readonly string[],
  context: Context,
): SingularPointDescription[] {
  return points.map(({ field: L, coordinates, conjugates, chart, local, germ, tangents }) => ({
    coordinates: coordinates.map((c) => L.format(c)),
    field: formatField(L),
    conjugates,
    ...withTangents(germ, local, [names[chart[0]], names[chart[1]]], context, tangents),
  }));
}

/** The mildest classes come first. */
export function tallyOf(points: readonly SingularPointDescription[]): ClassCount[] {
  const classes = new Map<string, ClassCount>();
  for (const { key, type, arnold, modality, multiplicity, delta, conjugates } of points) {
    const count = (classes.get(key)?.count ?? 0) + conjugates;
    classes.set(key, { key, ...(type && { type }), ...(arnold && { arnold, modality }), multiplicity, delta, count });
  }
  return [...classes.values()].sort((a, b) => a.delta - b.delta || b.count - a.count);
}

export function decimalPoints<E>(
  input: Input,
  K: Field<E>,
  found: readonly AlgebraicPoint[],
  digits: number,
  context: Context,
): DecimalPoints[] {
  expectDecimals(K, digits);
  const [names, reading] = [generatorNames(K), asWritten(digits, imaginaryUnit(input, K))];
  return embeddedPoints(K, found, reading, context).map(({ real, generators, points }) => ({
    embedding: generators.map(({ text }, n) => ({ name: names[n], value: text })),
    real,
    points: points.map((point) => ({ ...point, coordinates: point.coordinates.map(({ text }) => text) })),
  }));
}
