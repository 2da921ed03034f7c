import type { Context } from "@unibranch/core";
import { fibreOf, reserveForGrowth } from "@unibranch/edges/internal";
import { factorLocally, type LocalFactors } from "@unibranch/factor";
import { liftMonic, partingPrecision, typePrecision, withMultiplicities } from "@unibranch/factor/internal";
import { formatUnivariate, integers, type Rational } from "@unibranch/fields";
import { isRationals } from "@unibranch/fields/internal";
import { Chart, line } from "@unibranch/formula/internal";
import { shortPadicFactors } from "@unibranch/padic/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import type { Face, Question } from "../command.ts";
import { byDegrees } from "../describe/branches.ts";
import { type Traced, traced } from "../describe/trace.ts";
import { aboutFibre, contentLine, factorTable } from "../document/fibre.ts";
import { counted, type Document, detailed, type Item, inRole } from "../document/model.ts";
import { fibreRing, letter } from "../document/phrases.ts";
import { explainFibre } from "../explain/local.ts";
import type { Explained } from "../explain/steps.ts";
import { constantCoefficients, PADIC, SERIES } from "../ground.ts";
import { illustrateFibre } from "../illustrate/local.ts";
import { EXPLAIN, FIBRE, type FibreRequest, integer, ONE_POLYNOMIAL, type Values } from "../options.ts";
import { type Input, type Problem, readFibre } from "../problem.ts";
import { radicalOf } from "../repeated.ts";

const DEFAULT_PRECISION = 10;

const OPTIONS = {
  ...EXPLAIN,
  /** Default: 10. */
  precision: {
    type: integer(1),
    value: "N",
    help: "give the factors modulo x^N, or p^N",
    form: { label: "Precision", placeholder: `${DEFAULT_PRECISION}` },
  },
} as const;

export interface FactorRequest extends FibreRequest, Values<typeof OPTIONS> {}

export interface FactorResult extends Traced, Explained {
  readonly command: "factor";
  readonly input: Input;
  /** The degree in y. */
  readonly degree: number;
  /** The factors are right modulo this power of x, of p, or of the uniformiser of an extension of Q_p. */
  readonly precision: number;
  /**
   * Present if `precision` does not tell the factors apart, or does not show their e and f: one that does both. It
   * shows them if every polynomial that agrees with a factor so far is irreducible, with the same e and f.
   */
  readonly sufficientPrecision?: number;
  /** F is the product of the factors, of this power of x, and of a unit of K[[x]]. It is left out over Q_p. */
  readonly content?: number;
  /**
   * Each `poly` is monic, except over K[[x]] where its roots are at infinity: its constant term is then 1. Each e and
   * f is that of the true factor.
   */
  readonly factors: readonly {
    readonly e: number;
    readonly f: number;
    readonly multiplicity: number;
    readonly poly: string;
  }[];
}

export const FACTOR: Question<FactorRequest, FactorResult> = {
  name: "factor",
  operands: ONE_POLYNOMIAL,
  options: { ...FIBRE, ...OPTIONS },
  rings: [SERIES, PADIC],
  read: readFibre,
  answer,
};

export const FACTOR_FACE: Face<FactorRequest, FactorResult> = {
  summary: "the irreducible factors, to a given precision",
  question: "Factors, to a precision",
  examples: {
    "Over F101": { poly: "y^3 - x^2*y + x^4", field: "F101", precision: 5 },
    "The nodal cubic": { poly: "y^2 - x^2*(1 + x)", precision: 6 },
    "5-adic roots of unity": { poly: "y^4 - 1", field: "Qp5", precision: 8 },
  },
  document,
  illustrate: (problem, result, context) => illustrateFibre(problem, result, context, "irreducible"),
};

function shortFactors(
  { reading, source }: Problem,
  precision: number,
  context: Context,
): FactorResult["factors"] | undefined {
  const { prime, polynomial, variables } = reading;
  if (prime === undefined || !source.exact || !isRationals(polynomial.field)) return undefined;
  return shortPadicFactors(
    prime,
    constantCoefficients(polynomial as LazyPolynomial<Rational>, context),
    precision,
    context,
  )?.map(({ e, f, coefficients }) => ({
    e,
    f,
    multiplicity: 1,
    poly: formatUnivariate(integers, coefficients, variables[1]),
  }));
}

function answer([problem]: readonly Problem[], request: FactorRequest, context: Context): FactorResult {
  const { trace, precision = DEFAULT_PRECISION } = request;
  const { source, ground, reading } = problem;
  const head = { command: "factor", input: problem.input, degree: source.degree, precision } as const;
  const steps = { ...traced(problem, trace, "irreducible", context), ...explainFibre(problem, request, context) };
  const short = shortFactors(problem, precision, context);
  if (short) return { ...head, factors: short.toSorted(byDegrees), ...steps };
  const parts = () =>
    problem
      .squareFreeParts(context)
      .map((part) => ({ ...part, source: ground.sourceOf(part.polynomial, reading, context) }));
  const found = withMultiplicities(() => problem.factorisation(context), source.exact && parts, context);
  const factorsTo = (order: number) =>
    found.flatMap(({ factors, multiplicity }) =>
      factors.map((factor) => {
        const lifted = ground.isGeometric
          ? factor.lift(order, context)
          : liftMonic(source.ring, factor, order, context);
        return { e: factor.e, f: factor.f, multiplicity, poly: problem.format(lifted) };
      }),
    );
  reserveForGrowth(source, precision, factorsTo, context);
  context.report(`lifting the factors to precision ${precision}`);
  const factors = factorsTo(precision).sort(byDegrees);
  const sufficient = sufficientPrecision(problem, found, factors, context);
  return {
    ...head,
    ...(sufficient > precision && { sufficientPrecision: sufficient }),
    ...(ground.isGeometric && { content: fibreOf(source, context).content }),
    factors,
    ...steps,
  };
}

const areAlike = (factors: FactorResult["factors"]): boolean =>
  new Set(factors.map(({ poly }) => poly)).size < factors.length;

function sufficientPrecision<E, P>(
  problem: Problem,
  parts: readonly LocalFactors<E, P>[],
  printed: FactorResult["factors"],
  context: Context,
): number {
  const shown = Math.max(1, ...parts.map(({ types }) => typePrecision(types, !problem.ground.isGeometric, context)));
  if (!areAlike(printed)) return shown;
  const { types } = parts.length > 1 ? factorLocally(radicalOf(problem, context), context) : parts[0];
  return Math.max(shown, partingPrecision(types));
}

/** Says what the factors, as they are printed, do not show. */
export function coarseLine({ input, factors, sufficientPrecision: sufficient }: FactorResult): Item {
  if (sufficient === undefined) return false;
  const lack = areAlike(factors) ? "tell the factors apart" : "show the e and f of each factor";
  const proviso = input.localOnly ? ", if the input is known that far" : "";
  return line`This precision is too low to ${lack}. The precision ${sufficient} is enough${proviso}.`;
}

function document(result: FactorResult): Document {
  const { input, factors, precision } = result;
  const count = line`${letter(input, "F")} has ${counted(factors.length, "irreducible factor")} of positive degree in ${fibreRing(input)}.`;
  const list =
    factors.length > 0
      ? detailed(line`${count} Modulo ${new Chart(input).modulus(precision)}:`, [factorTable(input, factors)])
      : count;
  return aboutFibre(result, [contentLine(input, result.content), inRole("verdict", list), coarseLine(result)]);
}
