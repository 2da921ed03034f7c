import type { Context } from "@unibranch/core";
import type { EggersWallLimb } from "@unibranch/equising";
import { factorLocally } from "@unibranch/factor";
import { indexValuation } from "@unibranch/factor/internal";
import { Chart, line, readFieldName } from "@unibranch/formula/internal";
import type { Certificate } from "@unibranch/verify";
import type { Extra, Face, Question } from "../command.ts";
import { byDegrees, describeBranches, type FibreBranches, withDelta } from "../describe/branches.ts";
import { describeCertificate } from "../describe/certificate.ts";
import { charted } from "../describe/chart.ts";
import { describeRoots } from "../describe/series.ts";
import { type Traced, traced } from "../describe/trace.ts";
import { describeValuations, type ValuationDescription } from "../describe/valuations.ts";
import { certificateSection } from "../document/certificate.ts";
import {
  aboutFibre,
  branchList,
  contentLine,
  decimalRoots,
  discriminantLine,
  factorTable,
  irreducibleLine,
  rootList,
  shapeList,
} from "../document/fibre.ts";
import { counted, type Document, detailed, inRole, section } from "../document/model.ts";
import { fibreRing, globalHint, letter } from "../document/phrases.ts";
import { valuationTree } from "../document/valuations.ts";
import { explainFibre } from "../explain/local.ts";
import type { Explained } from "../explain/steps.ts";
import { separationOf } from "../geometry.ts";
import { constantCoefficients, PADIC, SERIES, whyNoDecimals } from "../ground.ts";
import { illustrateFibre } from "../illustrate/local.ts";
import { EXPLAIN, FIBRE, type FibreRequest, ONE_POLYNOMIAL, SWITCH, type Values } from "../options.ts";
import { type Input, type Problem, readFibre } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";
import { coarseLine, FACTOR } from "./factor.ts";

const OPTIONS = {
  ...EXPLAIN,
  /** Adds `certificate` to the result. */
  certificate: {
    type: SWITCH,
    help: "add a short proof of the factors, which verify checks",
    form: { label: "With a certificate" },
  },
} as const;

export interface AnalyzeRequest extends FibreRequest, Values<typeof OPTIONS> {}

export interface AnalyzeResult extends Traced, Explained {
  readonly command: "analyze";
  readonly input: Input;
  /** The degree in y. */
  readonly degree: number;
  /** In K[[x]][y], or Q_p[y]. It is false if x divides F. */
  readonly irreducible: boolean;
  /** The power of x that divides F. Like the other keys about branches, it is left out over Q_p. */
  readonly content?: number;
  /** Whether it is irreducible over the algebraic closure of K. */
  readonly absolutelyIrreducible?: boolean;
  /** Whether `branches` has one group. */
  readonly balanced?: boolean;
  /**
   * val Res(F, F_y), with F_y at the degree d − 1 even if its top vanishes. It is left out if F is inseparable, or if
   * the precision of the input leaves it open. In `basis`, this key is about the ring.
   */
  readonly discriminantValuation?: number;
  /** Over Q_p, for a monic F in Z_p[y]: the valuation of the index of Z_p[y]/(F) in its normalisation. */
  readonly indexValuation?: number;
  /** The ramification index and residue degree of each irreducible factor of positive degree. */
  readonly factors: readonly { readonly e: number; readonly f: number }[];
  /** Over Q_p: the whole tree of types, as Mac Lane's valuations. Each comes after its parent. */
  readonly types?: readonly ValuationDescription[];
  /** The branches over the algebraic closure, in groups of alike ones. */
  readonly branches?: readonly FibreBranches[];
  /** The Eggers–Wall tree of the branches, with respect to x. */
  readonly tree?: EggersWallLimb;
  /** With `certificate`: a proof of `factors`, which `verify` checks. */
  readonly certificate?: Certificate;
}

export const ANALYZE: Question<AnalyzeRequest, AnalyzeResult> = {
  name: "analyze",
  operands: ONE_POLYNOMIAL,
  options: { ...FIBRE, ...OPTIONS },
  rings: [SERIES, PADIC],
  read: readFibre,
  answer([problem], request, context) {
    const result = analysis(problem, request, context);
    const certificate = request.certificate && { certificate: describeCertificate(problem, context) };
    return { ...result, ...explainFibre(problem, request, context), ...certificate };
  },
};

export const ANALYZE_FACE: Face<AnalyzeRequest, AnalyzeResult> = {
  summary: "factors, branches and discriminant valuation of a fibre (the default command)",
  question: "Factors and branches",
  examples: {
    "Two Puiseux pairs": { poly: "(y^2 - x^3)^2 - 4*x^5*y - x^7" },
    "Kuo's example": { poly: "(y^2 - x^3)^2 - x^7" },
    "Three cusps": { poly: "(y^2 - x^3)*((y - x)^2 - x^3)*((y + x)^2 - x^3)" },
    "Counting trees": { poly: "y = x*(1 + y^2)", at: "1/2" },
    "2-adic": { poly: "y^4 + 5*y^2 + 25", field: "Qp2" },
    "Over Q₂(i)": { poly: "y^4 + 2*a*y^2 + 2", field: "Qp2[a]/(a^2+1)" },
    "A node and a cusp": { poly: "(y^2 - x^2)*(y^2 - x^3) + x^5*y" },
  },
  document,
  illustrate: (problem, result, context) => ({
    ...illustrateFibre(problem, result, context),
    ...(result.types && { types: result.types }),
  }),
  factors: liftedFactors,
  series,
};

function analysis(problem: Problem, { trace }: FibreRequest, context: Context): AnalyzeResult {
  const [source, { isGeometric }] = [problem.source, problem.ground];
  const steps = namingRepeatedFactor(
    problem,
    () => traced(problem, trace, isGeometric ? "square-free" : "irreducible", context),
    context,
  );
  const found = namingRepeatedFactor(problem, () => problem.factorisation(context), context);

  const { content, branches } = found;
  const factors = branches.map(({ leaf: { e, f } }) => ({ e, f })).sort(byDegrees);
  const irreducible = factors.length === 1 && (!isGeometric || content === 0);
  const head = { command: "analyze", input: problem.input, degree: source.degree, irreducible } as const;
  const delta = withDelta(source.degree > 0 ? found.discriminantValuation(context) : undefined);

  if (!isGeometric) {
    const F = problem.reading.polynomial;
    // The index is the same for every completion of a leading 1 + O(p^n), which is a unit.
    const isMonicIntegral = content === 0 && F.field.equals(constantCoefficients(F, context)[F.degree], F.field.one);
    // A trace leaves the paper's keys in the tree, and the answer must not depend on that.
    const types = describeValuations(problem, (trace ? factorLocally(source, context) : found).types, context);
    const index = isMonicIntegral && { indexValuation: indexValuation(found) };
    return { ...head, ...delta, ...index, factors, types, ...steps };
  }
  const described = describeBranches(problem, context);
  const verdicts = {
    absolutelyIrreducible: irreducible && factors[0].f === 1,
    balanced: described.branches.length === 1,
  };
  return { ...head, ...verdicts, content, ...delta, factors, ...described, ...charted(problem, context), ...steps };
}

function document(result: AnalyzeResult): Document {
  const { input, factors, balanced, indexValuation: index, certificate } = result;
  const [F, ring] = [letter(input, "F"), fibreRing(input)];
  const count = line`${F} has ${counted(factors.length, "irreducible factor")} of positive degree in ${ring}${factors.length > 0 ? ":" : "."}`;
  const { headline, sections } = aboutFibre(result, [
    contentLine(input, result.content),
    inRole(
      "verdict",
      result.irreducible
        ? irreducibleLine(input, result.absolutelyIrreducible, factors[0])
        : detailed(count, shapeList(input, factors)),
    ),
    branchList(result),
    balanced !== undefined && factors.length > 1 && line`${F} is ${balanced ? "" : "not "}balanced in ${ring}.`,
    discriminantLine(result),
    index !== undefined && line`The index of the order that ${F} generates has valuation ${index}.`,
    valuationTree(input, result.types),
    globalHint(input, factors.length > 1),
  ]);
  return { headline, sections: certificate ? [...sections, certificateSection(input, certificate)] : sections };
}

/** Series that were not asked for are shown up to this degree, to this many powers of x past their separation. */
const [HIGHEST_DEGREE, FURTHER_ORDER] = [32, 1];
const DIGITS = 6;

function series([problem]: readonly Problem[], context: Context): Extra | undefined {
  const { input, source, ground } = problem;
  if (!ground.isGeometric || source.degree > HIGHEST_DEGREE) return undefined;
  const order = separationOf(problem, context) + FURTHER_ORDER;
  const { expansions } = describeRoots(problem, { order }, context);
  const isIrrational = readFieldName(input.field).isExtension || expansions.some(({ f, radical }) => f > 1 || radical);
  const hasDecimals = isIrrational && !whyNoDecimals(problem.reading.polynomial.field);
  const { numeric = [] } = hasDecimals ? describeRoots(problem, { order, digits: DIGITS }, context) : {};
  return {
    section: [
      rootList(input, source.degree, expansions),
      ...numeric.map((fibre) => decimalRoots(input, expansions, fibre)),
    ],
    keys: { series: { expansions, ...(hasDecimals && { numeric }) } },
  };
}

/** Factors that were not asked for are shown up to this degree, to a precision within these bounds. */
const LIFT = { degree: 128, least: 5, most: 40 };

function liftedFactors(problems: readonly Problem[], result: AnalyzeResult, context: Context): Extra | undefined {
  const { input, degree, irreducible, discriminantValuation = 0 } = result;
  if (irreducible || degree === 0) return undefined;
  if (degree > LIFT.degree)
    return { section: [inRole("aside", line`For the factors themselves, ask the command factor.`)] };
  // Past 2v(Δ)/d the factors differ from each other.
  const precision = Math.min(LIFT.most, Math.max(LIFT.least, Math.floor((2 * discriminantValuation) / degree) + 1));
  const liftedTo = (precision: number) => FACTOR.answer(problems, { poly: input.poly, precision }, context);
  const first = liftedTo(precision);
  const finer = first.sufficientPrecision ?? Infinity;
  const lifted = finer <= LIFT.most ? liftedTo(finer) : first;
  const { command: _, input: __, degree: ___, ...keys } = lifted;
  const items = [
    detailed(line`The factors, modulo ${new Chart(input).modulus(lifted.precision)}:`, [
      factorTable(input, lifted.factors),
    ]),
    coarseLine(lifted),
  ];
  return { section: section(items), keys: { lifted: keys } };
}
