/** The parts of the documents about whole curves. */

import { abridged, abridgedField, atMost, joined, line, math, plainOf } from "@unibranch/formula/internal";
import {
  type CurveComponent,
  type DecimalPoints,
  type FactorDescription,
  type GenusDescription,
  NOT_REDUCED,
} from "../describe/curve.ts";
import type { SingularPointDescription } from "../describe/germ.ts";
import type { Input } from "../problem.ts";
import { germSummary, typeOf } from "./germ.ts";
import { type Block, counted, detailed, type Formula, type Sentence, table } from "./model.ts";
import { fieldOf, letter, ringOf } from "./phrases.ts";

/** In characters. The JSON has everything whole. */
const POLYNOMIAL_LENGTH = 100;
/** A point is there to be pasted into the next question, so only a very long one is cut. */
const COORDINATE_LENGTH = 400;
/** A longer list ends with the number of entries that are left out. */
const MOST_ROWS = 8;
/** More classes than this are not named in the first sentence. */
const MOST_CLASSES = 4;

type Points = readonly SingularPointDescription[];
type PointDescription = Pick<Points[number], "coordinates" | "conjugates" | "field">;

const total = (points: Points): number => points.reduce((sum, { conjugates }) => sum + conjugates, 0);
const branchCount = ({ branches }: Points[number]): number => branches.reduce((sum, { count }) => sum + count, 0);

/** The rows to show, and the rest, which is never a single one. */
function firstRows<T>(rows: readonly T[]): [shown: T[], rest: T[]] {
  const cut = rows.length > atMost(MOST_ROWS) ? MOST_ROWS - 1 : rows.length;
  return [rows.slice(0, cut), rows.slice(cut)];
}

/** What points of this class are called. The invariants decide, since `type` is missing in small characteristic. */
export function classNoun(point: Points[number], count: number): Sentence {
  const { type, arnold = type, multiplicity: m, delta } = point;
  const [branches, s] = [branchCount(point), count === 1 ? "" : "s"];
  if (delta === 1) return line`${branches === 2 ? "node" : "cusp"}${s}`;
  if (delta === 2 && branches === 2) return line`tacnode${s}`;
  if (branches === m && 2 * delta === m * (m - 1)) return line`ordinary ${m === 3 ? "triple" : `${m}-fold`} point${s}`;
  return arnold ? line`point${s} of type ${typeOf(arnold)}` : line`point${s} of multiplicity ${m}`;
}

export const classCount = (points: Points): Sentence => line`${total(points)} ${classNoun(points[0], total(points))}`;

export function placeOf({ variables }: Input, coordinates: readonly string[]): Formula {
  const isProjective = variables.length === 3 || coordinates[2] === "0";
  return math(`(${isProjective ? coordinates.join(" : ") : coordinates.slice(0, 2).join(", ")})`);
}

/** As `--at` reads it. */
export function pointText(input: Input, { coordinates, conjugates, field }: PointDescription): string {
  return plainOf(placeOf(input, coordinates)) + (conjugates > 1 ? ` over ${field}` : "");
}

export function exactPoint(input: Input, { coordinates, conjugates, field }: PointDescription): Sentence {
  const place = placeOf(
    input,
    coordinates.map((c) => abridged(c, COORDINATE_LENGTH)),
  );
  if (conjugates === 1) return line`${place}`;
  return line`${place} over ${fieldOf(abridgedField(field, COORDINATE_LENGTH))}, ${conjugates} conjugates`;
}

function places(input: Input, points: Points): Sentence[] {
  const [shown, rest] = firstRows(points);
  const lines = shown.map((point) => exactPoint(input, point));
  return rest.length === 0 ? lines : [...lines, line`and ${total(rest)} more`];
}

/** The tally, as the predicate of `subject`, and then the points, which come class by class. */
export function singularities(input: Input, subject: string, classes: readonly Points[]): (Block | Sentence)[] {
  if (classes.length === 0) return [line`${subject} is smooth.`];
  const lists = classes.map((points) => {
    const [first] = points;
    const branches = counted(branchCount(first), "branch", "branches");
    const count = classes.length > 1 ? line`${total(points)} of ` : line`Of `;
    const summary = germSummary(input, first);
    return detailed(line`${count}${summary}, ${branches}, at:`, places(input, points));
  });
  const all = classes.flat();
  const conjugate =
    all.length === 1 && total(all) > 1 ? (total(all) === 2 ? ", which are conjugate" : ", all conjugate") : "";
  const named =
    classes.length > MOST_CLASSES ? line`, of ${classes.length} classes` : line`: ${joined(classes.map(classCount))}`;
  const tally =
    classes.length === 1 ? line`${classCount(all)}${conjugate}` : line`${total(all)} singular points${named}`;
  return [detailed(line`${subject} has ${tally}.`, lists)];
}

/** Every point in decimals, the real ones first. */
export function decimalList(
  input: Input,
  exact: readonly Pick<Points[number], "coordinates">[],
  { embedding, real, points }: DecimalPoints,
  remark: (point: number) => Sentence,
): Block {
  const values = joined(embedding.map(({ name, value }) => math(`${name} ≈ ${value}`)));
  const rows = points
    .toSorted((a, b) => Number(b.real ?? false) - Number(a.real ?? false))
    .map(({ point, coordinates, real }) => {
      // The coordinate that is normalised to 1 is exact.
      const shown = coordinates.map((c, n) => (exact[point].coordinates[n] === "1" ? "1" : c));
      return [[placeOf(input, shown)], remark(point), real ? ["(real)"] : []];
    });
  const count = real ? line`, with ${points.filter((point) => point.real).length} of the ${points.length} real` : "";
  return detailed(line`In decimals${embedding.length > 0 ? line`, at ${values}` : ""}${count}:`, [table(rows)]);
}

/** The factors of `whole`, under a heading, if there are any. */
export function factorList(heading: Sentence, factors: readonly FactorDescription[], whole: string): Block | false {
  const [shown, rest] = firstRows(factors);
  const rows = shown.map(({ poly, multiplicity }) => [
    [math(abridged(poly, POLYNOMIAL_LENGTH))],
    multiplicity > 1 ? line`(${multiplicity} times in ${whole})` : [],
  ]);
  return rows.length > 0 && detailed(heading, [table(rows), rest.length > 0 && line`and ${rest.length} more factors`]);
}

export function componentList(input: Input, components: readonly CurveComponent[]): Block {
  const rows = components.map(({ poly, degree, multiplicity, conjugates, genus }) => [
    [math(abridged(poly, POLYNOMIAL_LENGTH))],
    conjugates > 1
      ? line`${conjugates} conjugate curves of degree ${degree / conjugates} and genus ${genus}`
      : line`degree ${degree}, genus ${genus}`,
    multiplicity > 1 ? line`(${multiplicity} times)` : [],
  ]);
  const ring = ringOf(input, `[${input.variables.join(", ")}]`);
  return detailed(line`In ${ring} it has ${counted(rows.length, "component")}:`, [table(rows)]);
}

export function genusLine(input: Input, { genus, reason }: GenusDescription, subject = "It"): Sentence {
  const ring = ringOf(input, `[${input.variables.join(", ")}]`, true);
  if (genus !== undefined) return line`${subject} is irreducible in ${ring}, and has genus ${genus}.`;
  const fault = reason === NOT_REDUCED ? "has a repeated factor" : "is reducible";
  return line`There is no genus: ${letter(input, "F")} ${fault} in ${ring}.`;
}
