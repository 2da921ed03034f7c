import { Context, RepeatedFactorError, type ValuedRing } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { fibreOf, invertUnit } from "@unibranch/edges/internal";
import { factorLocally, type LocalFactor } from "@unibranch/factor";
import { reserveForGrowth } from "../growth.ts";
import { type Input, Problem } from "../problem.ts";
import { checked, type FactorRequest } from "../request.ts";
import { type Traced, traced } from "../trace.ts";
import { byDegrees } from "./analyze.ts";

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

const DEFAULT_PRECISION = 10;

/** The irreducible factors, each modulo x^precision or p^precision. */
export function factor(request: FactorRequest, context: Context = new Context()): FactorResult {
  const { poly, field, vars, at, trace, precision = DEFAULT_PRECISION } = checked(request);
  const problem = new Problem(poly, { field, vars, at }, context);
  const { source, isPadic } = problem;
  reserveForGrowth(source, precision, (precision) => factor({ poly, field, vars, at, precision }, context), context);
  let parts: { found: ReturnType<typeof factorLocally>; multiplicity: number }[];
  try {
    parts = [{ found: problem.unlessVisiblyRepeated(() => factorLocally(source, context)), multiplicity: 1 }];
  } catch (error) {
    if (!(error instanceof RepeatedFactorError) || source.exact === undefined) throw error;
    parts = problem.squareFreeParts(context).map(({ polynomial, multiplicity }) => ({
      found: factorLocally(problem.sourceOf(polynomial, context), context),
      multiplicity,
    }));
  }
  context.report(`lifting the factors to precision ${precision}`);
  const lift = (leaf: LocalFactor<unknown>): unknown =>
    isPadic && leaf.atInfinity ? liftMonic(source.ring, leaf, precision, context) : leaf.lift(precision, context);
  const factors = parts.flatMap(({ found, multiplicity }) =>
    found.branches.map(({ leaf }) => ({ e: leaf.e, f: leaf.f, multiplicity, poly: problem.format(lift(leaf)) })),
  );
  return {
    command: "factor",
    input: problem.input,
    degree: source.degree,
    precision,
    ...(!isPadic && { content: fibreOf(source, context).content }),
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
