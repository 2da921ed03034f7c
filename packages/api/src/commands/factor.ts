import { type Context, RepeatedFactorError, type ValuedRing } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { fibreOf, invertUnit } from "@unibranch/edges/internal";
import { factorLocally, type LocalFactor } from "@unibranch/factor";
import type { Declaration } from "../command.ts";
import { byDegrees } from "../describe/branches.ts";
import { type Traced, traced } from "../describe/trace.ts";
import { aboutFibre, contentLine, modulus } from "../document/fibre.ts";
import { counted, type Document, detailed, line, math, table } from "../document/model.ts";
import { degrees, fibreRing, letter } from "../document/phrases.ts";
import { PADIC, SERIES } from "../ground.ts";
import { reserveForGrowth } from "../growth.ts";
import { illustrateFibre } from "../illustrate.ts";
import { FIBRE, type FibreRequest, integer, ONE_POLYNOMIAL, type Values } from "../options.ts";
import { type Factorisation, type Input, type Problem, readFibre } from "../problem.ts";

const DEFAULT_PRECISION = 10;

const OPTIONS = {
  /** Default: 10. */
  precision: {
    type: integer(1),
    value: "N",
    help: "give the factors modulo x^N, or p^N",
    form: { label: "Precision", placeholder: `${DEFAULT_PRECISION}` },
  },
} as const;

export interface FactorRequest extends FibreRequest, Values<typeof OPTIONS> {}

export interface FactorResult extends Traced {
  readonly command: "factor";
  readonly input: Input;
  readonly degree: number;
  readonly precision: number;
  /** F is the product of the factors, of this power of x, and of a unit of K[[x]]. It is left out over Q_p. */
  readonly content?: number;
  /** Each `poly` is monic, except over K[[x]] where its roots are at infinity: its constant term is then 1. */
  readonly factors: readonly {
    readonly e: number;
    readonly f: number;
    readonly multiplicity: number;
    readonly poly: string;
  }[];
}

export const FACTOR: Declaration<FactorRequest, FactorResult> = {
  name: "factor",
  summary: "the irreducible factors, to a given precision",
  question: "Factors, to a precision",
  operands: ONE_POLYNOMIAL,
  options: { ...FIBRE, ...OPTIONS },
  rings: [SERIES, PADIC],
  examples: { "Over F101": { poly: "y^3 - x^2*y + x^4", field: "F101", precision: 5 } },
  read: readFibre,
  answer,
  document,
  illustrate: (problem, result, context) => illustrateFibre(problem, result, context, "irreducible"),
};

function answer([problem]: readonly Problem[], request: FactorRequest, context: Context): FactorResult {
  const { trace, precision = DEFAULT_PRECISION } = request;
  const { source, ground, reading } = problem;
  reserveForGrowth(
    source,
    precision,
    (precision) => answer([problem], { poly: request.poly, precision }, context),
    context,
  );
  let parts: { found: Factorisation; multiplicity: number }[];
  try {
    parts = [{ found: problem.factorisation(context), multiplicity: 1 }];
  } catch (error) {
    if (!(error instanceof RepeatedFactorError) || source.exact === undefined) throw error;
    parts = problem.squareFreeParts(context).map(({ polynomial, multiplicity }) => ({
      found: factorLocally(ground.sourceOf(polynomial, reading, context), context),
      multiplicity,
    }));
  }
  context.report(`lifting the factors to precision ${precision}`);
  const lift = (leaf: LocalFactor<unknown>): unknown =>
    !ground.isGeometric && leaf.atInfinity
      ? liftMonic(source.ring, leaf, precision, context)
      : leaf.lift(precision, context);
  const factors = parts.flatMap(({ found, multiplicity }) =>
    found.branches.map(({ leaf }) => ({ e: leaf.e, f: leaf.f, multiplicity, poly: problem.format(lift(leaf)) })),
  );
  return {
    command: "factor",
    input: problem.input,
    degree: source.degree,
    precision,
    ...(ground.isGeometric && { content: fibreOf(source, context).content }),
    factors: factors.sort(byDegrees),
    ...traced(problem, trace, "irreducible", context),
  };
}

/** A factor at infinity over its leading coefficient. Dividing by one of valuation v costs 2v digits. */
function liftMonic<E, P>(R: ValuedRing<E, P>, factor: LocalFactor<P>, precision: number, context: Context): P {
  const degree = factor.e * factor.f;
  for (let spare = 2; ; spare *= 2) {
    const G = factor.lift(precision + spare, context);
    const lead = R.slice(G, degree, Infinity);
    const v = R.weight(lead);
    if (R.degree(lead) < 0 || 2 * v > spare) continue;
    const inverse = R.timesUniformizer(invertUnit(R, R.timesUniformizer(lead, -v), context), -v);
    return R.recut(R.mul(G, inverse, 0, Infinity, context), { slope: FLAT, below: precision }, context);
  }
}

function document(result: FactorResult): Document {
  const { input, factors, precision } = result;
  const rows = factors.map(({ poly, multiplicity, e, f }) => [
    line`${math(poly)}`,
    line`(${degrees(input, { e, f })}${multiplicity > 1 ? `, multiplicity ${multiplicity}` : ""})`,
  ]);
  const count = line`${letter(input, "F")} has ${counted(factors.length, "irreducible factor")} of positive degree in ${fibreRing(input)}.`;
  const list = detailed(line`${count} Modulo ${modulus(input, precision)}:`, [table(rows)]);
  return aboutFibre(result, [contentLine(input, result.content), list]);
}
