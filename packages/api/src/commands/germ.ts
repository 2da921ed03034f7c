import { InputError } from "@unibranch/core";
import { type DataSheet, dataSheet, type JacobianNumbers, jacobianNumbers } from "@unibranch/equising";
import { asBase, atMost, Chart, joined, line, listOf, math, power } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { type GermDescription, withTangents } from "../describe/germ.ts";
import { branchLine } from "../document/fibre.ts";
import { germSummary, keyOf } from "../document/germ.ts";
import { type Block, type Document, detailed, section } from "../document/model.ts";
import { about, globalHint, repeated, ringOf, seriesIn } from "../document/phrases.ts";
import { sheetItems } from "../document/sheet.ts";
import { explainGerm } from "../explain/local.ts";
import type { Explained } from "../explain/steps.ts";
import { germOf } from "../geometry.ts";
import { SERIES } from "../ground.ts";
import { illustrateGerm } from "../illustrate/local.ts";
import { withNamedGerms } from "../named-germ.ts";
import { EXPLAIN, type GermRequest, ONE_POLYNOMIAL, POINT, SWITCH, type Values } from "../options.ts";
import { type Input, readGerms } from "../problem.ts";

const OPTIONS = {
  ...EXPLAIN,
  /** Adds the keys of `DataSheet`. */
  full: {
    type: SWITCH,
    help: "add the resolution, Tjurina number, threshold, spectrum, monodromy, polar quotients and Alexander polynomial",
    form: { label: "Whole data sheet" },
  },
  /** Adds the keys of `JacobianNumbers`, with or without `full`, whatever the size of the germ. */
  tjurina: {
    type: SWITCH,
    help: "compute the Tjurina and Milnor numbers, however large the germ",
    form: { label: "Tjurina number at any size" },
  },
  /** Keeps `full` to what the equisingularity class determines. */
  noTjurina: {
    type: SWITCH,
    help: "with --full, skip the Tjurina number, and the Milnor number in small characteristic",
  },
} as const;

export interface SheetRequest extends GermRequest, Values<typeof OPTIONS> {}

export interface GermResult extends GermDescription, DataSheet, JacobianNumbers, Explained {
  readonly command: "germ";
  readonly input: Input;
}

export const GERM: Question<SheetRequest, GermResult> = {
  name: "germ",
  operands: ONE_POLYNOMIAL,
  options: { ...POINT, ...OPTIONS },
  rings: [SERIES],
  takesClasses: true,
  read: (text, request, context) =>
    withNamedGerms([text], request, context, (texts) => readGerms(texts, request, context))[0],
  answer([problem], { full, tjurina, noTjurina, explain }, context) {
    if (tjurina && noTjurina) throw new InputError("give either the option tjurina or the option no-tjurina, not both");
    const { polynomial, variables } = problem.reading;
    const germ = germOf(problem, context);
    const description = withTangents(germ, polynomial, variables, context);
    const sheet = full ? dataSheet(germ, polynomial.field.characteristic, context) : {};
    // These come last, as they may use up their share of the time.
    const numbers =
      tjurina || (full && !noTjurina) ? jacobianNumbers(polynomial, germ, { anySize: tjurina }, context) : {};
    const omitted = [...(sheet.omitted ?? []), ...(numbers.omitted ?? [])];
    return {
      command: "germ",
      input: problem.input,
      ...description,
      ...numbers,
      ...sheet,
      ...(omitted.length > 0 && { omitted }),
      ...(explain && explainGerm(problem, context)),
    };
  },
};

export const GERM_FACE: Face<SheetRequest, GermResult> = {
  summary: "the singularity of a curve at one point: δ, μ, branches, type",
  question: "The singularity at a point",
  examples: {
    "E7 singularity": { poly: "y^3 - x^3*y" },
    Trefoil: { poly: "(x^2 + y^2)^2 + 3*x^2*y - y^3" },
    "Data sheet of W12": { poly: "x^4 + y^5 + x^2*y^3", full: true },
  },
  document,
  illustrate: (problem, result, context) => ({
    ...illustrateGerm(problem, result, context),
    ...(result.jacobianPolygon && { jacobianPolygon: result.jacobianPolygon }),
  }),
};

/** A larger intersection matrix is left to the JSON. */
const LARGEST_MATRIX = 12;

function runs(sequence: readonly number[]): string {
  const starts = [...sequence.keys()].filter((n) => sequence[n] !== sequence[n - 1]);
  return starts.map((start, n) => repeated(sequence[start], (starts[n + 1] ?? sequence.length) - start)).join(", ");
}

function branchBlock(group: GermResult["branches"][number]): Block {
  const { puiseuxPairs, conductor, multiplicitySequence } = group;
  const pairs = puiseuxPairs
    ? line`Puiseux pairs ${joined(puiseuxPairs.map((pair) => math(`(${pair.join(", ")})`)))}; `
    : "";
  const blowUps = multiplicitySequence ? `; multiplicities ${runs(multiplicitySequence)}` : "";
  return detailed(branchLine(group), [conductor > 0 && line`${pairs}conductor ${conductor}${blowUps}`]);
}

function document(result: GermResult): Document {
  const { input, branches, tangents = [], intersectionMatrix: rows = [] } = result;
  const cone = tangents.map(({ poly, multiplicity }) => {
    const form = new Chart(input).inUsers(poly);
    return multiplicity > 1 ? power(asBase(form), `${multiplicity}`) : tangents.length > 1 ? asBase(form) : form;
  });
  const hasSheet = result.resolution || result.omitted || result.tjurina !== undefined;
  return about(
    input,
    [
      line`The germ: ${germSummary(input, result)}.`,
      line`It is ${result.irreducible ? "irreducible" : "reducible"} in ${ringOf(input, seriesIn(input, 2))}${cone.length > 0 ? line`, with tangent cone ${listOf(cone, "*")}` : ""}.`,
      detailed(line`Over the algebraic closure:`, branches.map(branchBlock)),
      rows.length > 2 &&
        rows.length <= atMost(LARGEST_MATRIX) &&
        detailed(line`Intersection matrix:`, [{ kind: "matrix", rows }]),
      line`Equisingularity class: ${keyOf(result.key)}`,
      globalHint(input, !hasSheet && !result.irreducible),
    ],
    hasSheet ? [section([...sheetItems(input, result), globalHint(input, !result.irreducible)])] : [],
  );
}
