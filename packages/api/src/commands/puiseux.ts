import { type Context, InputError } from "@unibranch/core";
import { reserveForGrowth } from "@unibranch/edges/internal";
import type { Face, Question } from "../command.ts";
import { describeRoots, type ExpansionDescription, type NumericDescription } from "../describe/series.ts";
import { type Traced, traced } from "../describe/trace.ts";
import { aboutFibre, decimalRoots, rootList } from "../document/fibre.ts";
import type { Document } from "../document/model.ts";
import { explainFibre } from "../explain/local.ts";
import type { Explained } from "../explain/steps.ts";
import { SERIES } from "../ground.ts";
import { illustrateFibre } from "../illustrate/local.ts";
import {
  DIGITS,
  digitsOf,
  EXPLAIN,
  FIBRE,
  type FibreRequest,
  integer,
  ONE_POLYNOMIAL,
  ROOT,
  type Values,
} from "../options.ts";
import { type Input, type Problem, readRoots } from "../problem.ts";

const OPTIONS = {
  ...ROOT,
  ...EXPLAIN,
  /** The order in x. Default: the least that separates the roots. */
  order: {
    type: integer(0),
    value: "N",
    help: "expand to x^N (default: until the roots separate)",
    form: { label: "Order", placeholder: "least" },
  },
  /** Asks for decimals: this many digits, or 6 if `true`. */
  numeric: {
    type: DIGITS,
    value: "[DIGITS]",
    help: "list every series with proved decimal coefficients",
    form: { label: "Decimal digits", placeholder: "none" },
  },
} as const;

export interface PuiseuxRequest extends FibreRequest, Values<typeof OPTIONS> {}

export interface PuiseuxResult extends Traced, Explained {
  readonly command: "puiseux";
  readonly input: Input;
  /** The degree in y. */
  readonly degree: number;
  /** With fractional powers in the input, their common denominator n. Each e, f and `order` is then over K((x^(1/n))). */
  readonly index?: number;
  /** As in each expansion. */
  readonly parameter: string;
  /** One for each irreducible factor, which stands for e·f roots. They go far enough to separate the roots. */
  readonly expansions: readonly ExpansionDescription[];
  /** With `numeric`: the roots in decimals, for each embedding of K in C. */
  readonly numeric?: readonly NumericDescription[];
}

export const PUISEUX: Question<PuiseuxRequest, PuiseuxResult> = {
  name: "puiseux",
  operands: ONE_POLYNOMIAL,
  options: { ...FIBRE, ...OPTIONS },
  rings: [SERIES],
  read: readRoots,
  answer,
};

export const PUISEUX_FACE: Face<PuiseuxRequest, PuiseuxResult> = {
  summary: "the Puiseux expansions of the roots",
  question: "Puiseux series",
  examples: {
    "Power series": { poly: "y^2 - sin(x)*log(1 + x)", order: 5 },
    "Catalan numbers": { poly: "y = 1 + x*y^2", root: "1", order: 10 },
    "In decimals": { poly: "y^3 - 2*x^2 + x^2*y", order: 3, numeric: 5 },
  },
  document,
  illustrate: (problem, result, context) =>
    result.index
      ? { input: result.input, omitted: ["No pictures: they are drawn for whole powers only."] }
      : illustrateFibre(problem, result, context),
};

function answer([problem]: readonly Problem[], request: PuiseuxRequest, context: Context): PuiseuxResult {
  const { trace, order, numeric } = request;
  const [{ input, source }, { index = 1 }] = [problem, problem.reading];
  if ((trace || request.explain) && index > 1)
    throw new InputError(
      `the ${trace ? "trace" : "explanation"} is given for whole powers only; substitute a power for the variable`,
    );
  const seriesAt = (order: number) => describeRoots(problem, { order }, context).expansions.map(({ y }) => y);
  reserveForGrowth(source, order ?? 0, seriesAt, context);
  const roots = describeRoots(problem, { order, digits: digitsOf(numeric) }, context);
  return {
    command: "puiseux",
    input,
    degree: source.degree,
    ...(index > 1 && { index }),
    ...roots,
    ...traced(problem, trace, "square-free", context),
    ...explainFibre(problem, request, context),
  };
}

function document(result: PuiseuxResult): Document {
  const { input, degree, expansions, numeric = [] } = result;
  return aboutFibre(result, [
    rootList(input, degree, expansions, result.index),
    ...numeric.map((fibre) => decimalRoots(input, expansions, fibre, result.index)),
  ]);
}
