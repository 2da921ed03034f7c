import type { Context } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { indexed, line, math } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { functionList } from "../document/function-field.ts";
import type { Document } from "../document/model.ts";
import { about, letter } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

export interface DifferentialsResult {
  readonly command: "differentials";
  readonly input: Input;
  /** The geometric genus. */
  readonly genus: number;
  /** That of the space of holomorphic differentials, which is the genus. */
  readonly dimension: number;
  /** `dx` or, on a curve where that is zero, `dy`, in the user's letters. */
  readonly differential: string;
  /** Functions h whose products with `differential` are holomorphic. It is left out if it is too large. */
  readonly basis?: readonly string[];
  /** The polynomials h·F_y or, for `dy`, h·F_x. */
  readonly adjoints?: readonly string[];
}

export const DIFFERENTIALS: Question<PolynomialRequest, DifferentialsResult, Curve> = {
  name: "differentials",
  operands: ONE_POLYNOMIAL,
  options: READING,
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const DIFFERENTIALS_FACE: Face<PolynomialRequest, DifferentialsResult, Curve> = {
  summary: "the holomorphic differentials of a curve, and its adjoint polynomials",
  question: "Holomorphic differentials",
  examples: {
    "Differentials of a singular quintic": { poly: "y^3 = x^2*(x - 1)*(x^2 + 1)" },
    "Differentials of genus two": { poly: "y^2 = x^5 - 1" },
  },
  document,
};

function answer([curve]: readonly Curve[], _request: PolynomialRequest, context: Context): DifferentialsResult {
  using _ = enter({ context });
  const geometry = new Geometry(curve, context);
  const { C, input, differential } = geometry;
  const [genus, { basis, adjoints }] = [C.genus(context), C.differentials(context)];
  const { denominator } = C.functions.one;
  return {
    command: "differentials",
    input,
    genus,
    dimension: genus,
    differential,
    ...(basis && { basis: basis.map((h) => geometry.format(h)) }),
    ...(adjoints && { adjoints: adjoints.map((numerator) => geometry.format({ numerator, denominator })) }),
  };
}

function document({ input, genus, differential, basis, adjoints = [] }: DifferentialsResult): Document {
  if (genus === 0) return about(input, [line`The curve has genus 0, and no holomorphic differential but zero.`]);
  const head = line`The curve has genus ${genus}`;
  if (!basis) return about(input, [line`${head}. A basis of its holomorphic differentials is too large to print.`]);
  const [[x, y], h] = [input.variables, letter(input, "h")];
  const partial = indexed(letter(input, "F"), differential === `d${x}` ? y : x);
  return about(input, [
    functionList(
      line`${head}. A basis of its holomorphic differentials is ${math(h, "*", differential)}, for these ${h}:`,
      basis,
    ),
    functionList(line`The adjoint polynomials ${math(h, "*", partial)}:`, adjoints),
  ]);
}
