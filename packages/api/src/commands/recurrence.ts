import type { Context } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import type { Part } from "@unibranch/formula";
import { atMost, brackets, indexed, line, listOf, math, power } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { aboutSeries, formatFactored } from "../describe/sequence.ts";
import { type Document, detailed, type Formula, inRole } from "../document/model.ts";
import { aboutSequence, lettersOf, shortly, theSeries } from "../document/sequence.ts";
import { SERIES } from "../ground.ts";
import { freshNames, generatorNames } from "../names.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING, type Values } from "../options.ts";
import { type AboutSeries, type GeneratingFunction, readGeneratingFunction, WHICH_SERIES } from "../series.ts";

export interface RecurrenceRequest extends PolynomialRequest, Values<typeof WHICH_SERIES> {}

export interface RecurrenceResult extends AboutSeries {
  readonly command: "recurrence";
  /** The order r of `differentialEquation`. */
  readonly differentialOrder: number;
  /** The polynomials c₀ … c_r in x of Σ cᵢ·y⁽ⁱ⁾ = 0, the homogeneous equation of least order. They are factored. */
  readonly differentialEquation: readonly string[];
  /** The name of the index: n, unless the field has that letter. */
  readonly index: string;
  /** The polynomials p₀ … p_s in the index, with Σ pᵢ(n)·a_(n−i) = 0 and p₀(n) ≠ 0 for every n ≥ `from`. They are factored. */
  readonly recurrence: readonly string[];
  /** The index from which the recurrence holds. */
  readonly from: number;
  /** The terms before `from`. */
  readonly initial: readonly string[];
}

export const RECURRENCE: Question<RecurrenceRequest, RecurrenceResult, GeneratingFunction> = {
  name: "recurrence",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...WHICH_SERIES },
  rings: [SERIES],
  read: readGeneratingFunction,
  answer,
};

export const RECURRENCE_FACE: Face<RecurrenceRequest, RecurrenceResult, GeneratingFunction> = {
  summary: "the recurrence and the differential equation of a generating function",
  question: "Recurrence",
  examples: {
    "Motzkin's recurrence": { poly: "(1 - x - sqrt(1 - 2*x - 3*x^2))/(2*x^2)" },
    "Ternary trees": { poly: "y = 1 + x*y^3" },
  },
  document,
};

function answer(
  [subject]: readonly GeneratingFunction[],
  _request: RecurrenceRequest,
  context: Context,
): RecurrenceResult {
  using _ = enter({ context });
  const series = subject.series(context);
  const [K, [x]] = [series.field, subject.input.variables];
  const [equation, { coefficients, from }] = [series.differentialEquation(context), series.recurrence(context)];
  const [index] = freshNames(generatorNames(K), ["n"]);
  return {
    command: "recurrence",
    ...aboutSeries(subject, series, context),
    differentialOrder: equation.length - 1,
    differentialEquation: equation.map((c) => formatFactored(K, c, x, context)),
    index,
    recurrence: coefficients.map((p) => formatFactored(K, p, index, context)),
    from,
    initial: series.first(from, context).map((a) => K.format(a)),
  };
}

/** The JSON has the others. */
const MOST_INITIAL = 20;

/** The terms factor·what, with their signs or the opposite ones. A factor is a product, so its sign stands in front. */
function signed(terms: readonly (readonly [factor: string, what: Part])[], isNegated = false): Formula[] {
  return terms
    .filter(([factor]) => factor !== "0")
    .map(([factor, what], k) => {
      const [isNegative, size] = [factor.startsWith("-") !== isNegated, factor.replace(/^-/, "")];
      const sign = k > 0 ? (isNegative ? " - " : " + ") : isNegative ? "-" : "";
      return math(sign, size === "1" ? "" : math(shortly(size), "*"), what);
    });
}

function document(result: RecurrenceResult): Document {
  const { input, differentialEquation, index: n, recurrence, from, initial } = result;
  const [[a], y] = [lettersOf(input), input.variables[1]];
  const [first, ...others] = recurrence.map((p, i) => [p, indexed(a, i === 0 ? n : brackets(`${n} - ${i}`))] as const);
  const right = signed(others, true);
  const derivatives = differentialEquation.map(
    (c, i) => [c, i < 4 ? `${y}${"'".repeat(i)}` : power(y, brackets(`${i}`))] as const,
  );
  const given = initial.slice(0, atMost(MOST_INITIAL)).map((term, k) => math(indexed(a, `${k}`), " = ", shortly(term)));
  const start =
    from > 0 ? line` starts with ${listOf([...given, ...(from > atMost(MOST_INITIAL) ? ["…"] : [])])}, and` : "";
  return aboutSequence(result, [
    inRole(
      "verdict",
      detailed(line`${theSeries(result)}${start} has for ${math(`${n} ≥ ${from}`)}:`, [
        [math(...signed([first]), " = ", ...(right.length > 0 ? right : ["0"]))],
      ]),
    ),
    detailed(line`Its homogeneous differential equation of least order is:`, [
      [math(...signed(derivatives.reverse()), " = 0")],
    ]),
  ]);
}
