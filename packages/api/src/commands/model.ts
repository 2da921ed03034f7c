import type { Context } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { line, listOf, math } from "@unibranch/formula/internal";
import type { CurveModel } from "@unibranch/function-fields";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { describeMap, lettersFor, RATIONAL_POINT, sidesOf } from "../describe/model.ts";
import { formulas, noPoint } from "../document/birational.ts";
import { functionList, shown } from "../document/function-field.ts";
import { type Document, detailed, type Item, inRole, type Sentence } from "../document/model.ts";
import { about, fieldOf, letter, ringOf } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, READING } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";
import type { ModelRequest } from "./parametrize.ts";

export interface ModelResult {
  readonly command: "model";
  readonly input: Input;
  /** The geometric genus. */
  readonly genus: number;
  /**
   * `line` in genus 0 and `elliptic` in genus 1, or `conic` and `genus-one` if no rational place was found. Above
   * that, `hyperelliptic` if the canonical map has degree 2, and otherwise `canonical`.
   */
  readonly kind: CurveModel<never>["kind"];
  /** Those of the model: u and v, unless the input has those letters. */
  readonly variables?: readonly string[];
  /**
   * `v`, a diagonal conic, Weierstrass's form, v² + h(u)·v − f(u) or a quartic. There is none for `genus-one`, or for
   * `canonical` above genus 3.
   */
  readonly equation?: string;
  /** The same equation as a book has it, `left = right`. */
  readonly sides?: { readonly left: string; readonly right: string };
  /** The two variables of the model, whatever their names, as functions on the curve. */
  readonly forward?: { readonly u: string; readonly v: string };
  /** The two variables of the input, as functions on the model. */
  readonly backward?: { readonly x: string; readonly y: string };
  /** For `hyperelliptic`, if the model lies over a quadratic extension. */
  readonly field?: string;
  /** For a conic over Q: every place with no local point. Without it, whether there is a point was not decided. */
  readonly obstruction?: readonly string[];
  /** In genus 1: that of the curve, or of its Jacobian. */
  readonly jInvariant?: string;
  /** For `elliptic`: a₁, a₂, a₃, a₄ and a₆. */
  readonly aInvariants?: readonly string[];
  /** For `genus-one`: those of the Jacobian. */
  readonly jacobian?: readonly string[];
  /** In genus 1 over Q: whether they are proved to be the reduced minimal ones. If not, a number could not be factored. */
  readonly minimal?: boolean;
  /** For `canonical`: the g adjoint polynomials, which are the coordinates of the map, unless they are too large. */
  readonly canonicalMap?: readonly string[];
}

export const MODEL: Question<ModelRequest, ModelResult, Curve> = {
  name: "model",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...RATIONAL_POINT },
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const MODEL_FACE: Face<ModelRequest, ModelResult, Curve> = {
  summary: "the simplest model: a line, a conic, a Weierstrass, hyperelliptic or canonical one",
  question: "Simplest model",
  examples: {
    "Fermat's cubic": { poly: "x^3 + y^3 = 1" },
    "Selmer's cubic": { poly: "3*x^3 + 4*y^3 + 5" },
    "A hidden hyperelliptic curve": { poly: "y^5 = x^2*(x - 1)" },
    "Klein's quartic in disguise": { poly: "y^7 = x^2*(x - 1)" },
  },
  document,
};

function answer([curve]: readonly Curve[], { point }: ModelRequest, context: Context): ModelResult {
  using _ = enter({ context });
  const geometry = new Geometry(curve, context);
  const { C } = geometry;
  const { genus, kind, map, obstruction, aInvariants, jInvariant, isMinimal, canonicalMap } = C.model(
    geometry.point(point),
    context,
  );
  const [{ input }, K] = [geometry, C.constants];
  const variables = lettersFor(input, ["u", "v"]);
  const { field = input.field, ...maps } = map ? describeMap(map, input, variables) : {};
  return {
    command: "model",
    input,
    genus,
    kind,
    ...(map && { variables, ...maps, sides: sidesOf(map, kind === "conic", variables) }),
    ...(field !== input.field && { field }),
    ...(obstruction && { obstruction: obstruction.map(String) }),
    ...(aInvariants && {
      jInvariant: K.format(jInvariant),
      [map ? "aInvariants" : "jacobian"]: aInvariants.map((a) => K.format(a)),
    }),
    ...(isMinimal !== undefined && { minimal: isMinimal }),
    ...(canonicalMap && { canonicalMap: canonicalMap.map((numerator) => geometry.format({ ...C.x, numerator })) }),
  };
}

function verdictOf({ input, genus, kind, field, minimal }: ModelResult): Sentence {
  const curve = line`The curve has genus ${genus}`;
  switch (kind) {
    case "line":
      return line`${curve} and a rational place. It is birational to the line:`;
    case "conic":
      return line`${curve}. It is birational to the conic:`;
    case "elliptic":
      return line`${curve} and a rational place. Its ${minimal ? "reduced minimal " : ""}Weierstrass form is:`;
    case "genus-one":
      return line`${curve}. No smooth point over ${ringOf(input, "")} was found, which does not prove that there is none.`;
    case "hyperelliptic":
      return line`${curve}, and is hyperelliptic. ${field ? line`No rational point was found on the conic that it covers. Over ${fieldOf(field)} it` : "It"} is birational to:`;
    case "canonical":
      return line`${curve}, and is not hyperelliptic.${genus === 3 ? " Its canonical model is the smooth quartic:" : ""}`;
  }
}

function invariantLines({ input, jInvariant, aInvariants, jacobian, minimal }: ModelResult): Item[] {
  const list = aInvariants ?? jacobian;
  if (!list || jInvariant === undefined) return [];
  const coefficients = math("[", listOf(list.map(shown)), "]");
  return [
    line`${jacobian ? `Its Jacobian has the ${minimal ? "reduced minimal " : ""}Weierstrass coefficients` : "Its coefficients are"} ${coefficients}, and ${math(letter(input, "j"), " = ", shown(jInvariant))}.`,
    minimal === false && line`That equation may not be minimal, since a factor of its discriminant resisted.`,
  ];
}

function document(result: ModelResult): Document {
  const { input, kind, genus, variables = [], sides, forward, backward, obstruction, canonicalMap } = result;
  return about(input, [
    inRole("verdict", detailed(verdictOf(result), sides && formulas([sides.left], [sides.right], result.equation))),
    kind === "conic" && noPoint(input, obstruction),
    ...invariantLines(result),
    forward !== undefined && detailed(line`The map to it:`, formulas(variables, [forward.u, forward.v])),
    backward !== undefined && detailed(line`The map back:`, formulas(input.variables, [backward.x, backward.y])),
    kind === "canonical" &&
      genus > 3 &&
      (canonicalMap
        ? functionList(line`Its canonical embedding has the coordinates:`, canonicalMap)
        : line`Its canonical map is too large to print.`),
  ]);
}
