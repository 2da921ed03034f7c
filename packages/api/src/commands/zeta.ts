import type { Context } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { formatSum } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { line, math, plainOf } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { type Document, detailed, inRole, table } from "../document/model.ts";
import { about, letter } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

/** The counts are given over at least so many extensions. */
const FEWEST_COUNTS = 3;

export interface ZetaResult {
  readonly command: "zeta";
  readonly input: Input;
  /** The geometric genus g. */
  readonly genus: number;
  /** The size of the field. */
  readonly q: string;
  /** The 2g + 1 coefficients of L(T), from the constant 1 up. The zeta function is L(T)/((1 − T)(1 − qT)). */
  readonly numerator: readonly string[];
  /** The numbers of points of the smooth model over the fields of q, q², … elements: as many as the genus, and at least 3. */
  readonly counts: readonly string[];
  /** L(1). */
  readonly classNumber: string;
}

export const ZETA: Question<PolynomialRequest, ZetaResult, Curve> = {
  name: "zeta",
  operands: ONE_POLYNOMIAL,
  options: READING,
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const ZETA_FACE: Face<PolynomialRequest, ZetaResult, Curve> = {
  summary: "the zeta function of a curve over a finite field, its points and class number",
  question: "Zeta function",
  examples: {
    "Zeta of Klein's quartic": { poly: "x^3*y + y^3 + x", field: "F2" },
    "A maximal curve": { poly: "y^3 + y = x^4", field: "F9" },
  },
  document,
};

function answer([curve]: readonly Curve[], _request: PolynomialRequest, context: Context): ZetaResult {
  using _ = enter({ context });
  const { C } = new Geometry(curve, context);
  const [zeta, genus] = [C.zeta(context), C.genus(context)];
  return {
    command: "zeta",
    input: curve.input,
    genus,
    q: `${C.constants.cardinality}`,
    numerator: zeta.numerator.map(String),
    counts: zeta.counts(Math.max(genus, FEWEST_COUNTS)).map(String),
    classNumber: `${zeta.classNumber}`,
  };
}

function document({ input, genus, q, numerator, counts, classNumber }: ZetaResult): Document {
  const T = plainOf(letter(input, "T"));
  const terms = numerator.flatMap((c, i) => (c === "0" ? [] : [[c, formatPower(T, i)] as const]));
  const rows = counts.map((count, k) => [[math(formatPower(q, k + 1))], [math(count)]]);
  return about(input, [
    line`The smooth model has genus ${genus}, and the zeta function ${math(`L(${T})/((1 - ${T})*(1 - ${q}*${T}))`)}, where:`,
    inRole("verdict", [math(`L(${T}) = ${formatSum({ format: String }, terms)}`)]),
    line`Its class number is ${math(`L(1) = ${classNumber}`)}.`,
    detailed(line`Its points over the first extensions:`, [table(rows, [["size of the field"], ["points"]])]),
  ]);
}
