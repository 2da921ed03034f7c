import type { Context } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { line } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { describeMap, lettersFor, RATIONAL_POINT } from "../describe/model.ts";
import { formulas, noPoint } from "../document/birational.ts";
import { type Document, detailed, inRole } from "../document/model.ts";
import { about, fieldOf } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING, type Values } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

export interface ModelRequest extends PolynomialRequest, Values<typeof RATIONAL_POINT> {}

export interface ParametrizeResult {
  readonly command: "parametrize";
  readonly input: Input;
  /** `t`, unless the input has that letter. */
  readonly parameter: string;
  /** The first coordinate, whatever its name, as a rational function of the parameter. With `y`, it traces the curve once. */
  readonly x: string;
  /** The second coordinate. */
  readonly y: string;
  /** The parameter, as a function on the curve. */
  readonly inverse: string;
  /** That of the input, or a quadratic extension if no rational place was found. */
  readonly field: string;
  /** Over Q, if the field is an extension: every place with no local point. */
  readonly obstruction?: readonly string[];
}

export const PARAMETRIZE: Question<ModelRequest, ParametrizeResult, Curve> = {
  name: "parametrize",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...RATIONAL_POINT },
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const PARAMETRIZE_FACE: Face<ModelRequest, ParametrizeResult, Curve> = {
  summary: "a rational parametrisation of a curve of genus 0, with its inverse",
  question: "Parametrisation",
  examples: {
    "Parametrise the folium": { poly: "x^3 + y^3 = 3*x*y" },
    "Parametrise the lemniscate": { poly: "(x^2 + y^2)^2 = x^2 - y^2" },
    "A circle with no rational point": { poly: "x^2 + y^2 = 3" },
  },
  document,
};

function answer([curve]: readonly Curve[], { point }: ModelRequest, context: Context): ParametrizeResult {
  using _ = enter({ context });
  const geometry = new Geometry(curve, context);
  const { map, obstruction } = geometry.C.parametrisation(geometry.point(point), context);
  const { input } = geometry;
  const [parameter, unused] = lettersFor(input, ["t", "v"]);
  const { field, forward, backward } = describeMap(map, input, [parameter, unused]);
  return {
    command: "parametrize",
    input,
    parameter,
    ...backward,
    inverse: forward.u,
    field,
    ...(obstruction && { obstruction: obstruction.map(String) }),
  };
}

function document({ input, parameter, x, y, inverse, field, obstruction }: ParametrizeResult): Document {
  const isExtension = field !== input.field;
  const over = isExtension ? line`Over ${fieldOf(field)} it is` : "The curve has genus 0, and is";
  return about(input, [
    isExtension && line`The curve has genus 0. ${noPoint(input, obstruction)}`,
    inRole("verdict", detailed(line`${over} traced once by:`, formulas(input.variables, [x, y]))),
    detailed(line`The parameter of a point is:`, formulas([parameter], [inverse])),
  ]);
}
