import type { Context } from "@unibranch/core";
import { formatUnivariate } from "@unibranch/fields";
import { line, math } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import {
  type ClassCount,
  type CurveComponent,
  type DecimalPoints,
  decimalPoints,
  describeGenus,
  describePoints,
  type FactorDescription,
  type GenusDescription,
  namesFor,
  tallyOf,
} from "../describe/curve.ts";
import type { SingularPointDescription } from "../describe/germ.ts";
import { classNoun, componentList, decimalList, factorList, genusLine, singularities } from "../document/curve.ts";
import type { Document } from "../document/model.ts";
import { about } from "../document/phrases.ts";
import { explainCurve } from "../explain/curve.ts";
import type { Explained } from "../explain/steps.ts";
import { planeCurveOf } from "../geometry.ts";
import { SERIES, whyNoDecimals } from "../ground.ts";
import { illustrateCurve } from "../illustrate/curve.ts";
import { DIGITS, digitsOf, EXPLAIN, ONE_POLYNOMIAL, type PolynomialRequest, READING, type Values } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";
import { formatComponent } from "./components.ts";

const OPTIONS = {
  ...EXPLAIN,
  /** Asks for decimals: this many digits, or 6 if `true`. */
  numeric: {
    type: DIGITS,
    value: "[DIGITS]",
    help: "list every singular point with proved decimal coordinates",
    form: { label: "Decimal digits", placeholder: "none" },
  },
} as const;

export interface CurveRequest extends PolynomialRequest, Values<typeof OPTIONS> {}

export interface CurveResult extends GenusDescription, Explained {
  readonly command: "curve";
  readonly input: Input;
  /** The total degree. */
  readonly degree: number;
  /**
   * Whether F has no repeated factor. If it has one, the points, the critical values and the poles are those of the
   * reduced curve.
   */
  readonly reduced: boolean;
  /** The irreducible factors over K. */
  readonly components: readonly CurveComponent[];
  /** The number of singular points of each class. */
  readonly tally: readonly ClassCount[];
  /** One for each set of conjugates. */
  readonly singularPoints: readonly SingularPointDescription[];
  /**
   * With `numeric`: the points in decimals, for each embedding of K in C. It is left out over a finite field, and with
   * parameters.
   */
  readonly numeric?: readonly DecimalPoints[];
  /** The factors of the discriminant in y. It is left out if that is zero, or y does not occur. */
  readonly criticalValues?: readonly FactorDescription[];
  /** The factors of the leading coefficient in y. */
  readonly poles: readonly FactorDescription[];
}

export const CURVE: Question<CurveRequest, CurveResult, Curve> = {
  name: "curve",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...OPTIONS },
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const CURVE_FACE: Face<CurveRequest, CurveResult, Curve> = {
  summary: "singular points, critical values and genus of a projective plane curve",
  question: "Singular points and genus",
  examples: {
    "Genus of a rose": { poly: "(x^2 + y^2)^3 = 4*x^2*y^2" },
    "The deltoid": { poly: "(x^2 + y^2)^2 + 18*(x^2 + y^2) - 8*x^3 + 24*x*y^2 - 27", numeric: 4 },
  },
  document,
  illustrate: illustrateCurve,
};

function answer([curve]: readonly Curve[], request: CurveRequest, context: Context): CurveResult {
  const { field: K, degree, variables, input } = curve;
  const { coordinates: names } = namesFor(input);
  const found = planeCurveOf(curve, context);
  const singularPoints = describePoints(found.singularPoints, names, context);
  const factors = (list: typeof found.poles): FactorDescription[] =>
    list.map(({ factor, multiplicity }) => ({ poly: formatUnivariate(K, factor, names[0]), multiplicity }));
  const components = found.components.map(({ factor, degree, multiplicity, conjugates, genus }) => ({
    poly: formatComponent(K, factor, variables),
    degree,
    multiplicity,
    conjugates,
    genus,
  }));
  if (found.atInfinity > 0)
    components.unshift({ poly: names[2], degree: 1, multiplicity: found.atInfinity, conjugates: 1, genus: 0 });
  const digits = digitsOf(request.numeric);
  const obstacle = whyNoDecimals(K);
  return {
    command: "curve",
    input: digits && obstacle ? { ...input, notes: [...input.notes, obstacle] } : input,
    degree,
    reduced: found.reduced,
    ...describeGenus(found),
    components,
    tally: tallyOf(singularPoints),
    singularPoints,
    ...(digits && !obstacle && { numeric: decimalPoints(input, K, found.singularPoints, digits, context) }),
    ...(found.criticalValues && { criticalValues: factors(found.criticalValues) }),
    poles: factors(found.poles),
    ...(request.explain && explainCurve(found, input, context)),
  };
}

function document(result: CurveResult): Document {
  const {
    input,
    degree,
    reduced,
    components,
    tally,
    singularPoints,
    numeric = [],
    criticalValues = [],
    poles,
  } = result;
  const subject = reduced ? `The projective curve, of degree ${degree},` : "The reduced curve";
  const [x, y] = input.variables.map((name) => math(name));
  const classes = tally.map(({ key }) => singularPoints.filter((point) => point.key === key));
  return about(input, [
    ...singularities(input, subject, classes),
    ...numeric.map(
      (decimals) =>
        tally.length > 0 && decimalList(input, singularPoints, decimals, (n) => classNoun(singularPoints[n], 1)),
    ),
    factorList(line`Roots in ${y} meet where ${x} is a root of:`, criticalValues, "the discriminant"),
    factorList(line`The degree in ${y} drops where ${x} is a root of:`, poles, "the leading coefficient"),
    genusLine(input, result),
    !result.absolutelyIrreducible && componentList(input, components),
  ]);
}
