import { Context, type Field, RepeatedFactorError } from "@unibranch/core";
import { expectChoice } from "@unibranch/core/internal";
import { type Branches, branchesOf, contactChain, seriesSource } from "@unibranch/edges";
import { isWild, REPEATED_ROOT, withFreePoint } from "@unibranch/edges/internal";
import {
  type BranchGroup,
  coversPseudoTest,
  groupBranches,
  minimalGenerators,
  pseudoIrreducible,
} from "@unibranch/equising";
import { factorLocally } from "@unibranch/factor";
import { testByPuiseux } from "@unibranch/puiseux";
import { type Input, Problem } from "../problem.ts";
import { type BalancedRequest, checked } from "../request.ts";
import { type Traced, traced } from "../trace.ts";
import { withDelta } from "./irreducible.ts";

/** Alike factors over the algebraic closure. */
export interface FibreBranches {
  readonly count: number;
  /** With respect to x. It is left out for a wildly ramified branch. */
  readonly characteristic?: readonly number[];
  /** The minimal generators. */
  readonly semigroup: readonly number[];
  /** For one branch of the group, [multiplicity, times] over all the other branches. */
  readonly intersections: readonly (readonly [number, number])[];
}

export interface BalancedResult extends Traced {
  readonly command: "balanced";
  readonly input: Input;
  readonly degree: number;
  readonly balanced: boolean;
  readonly discriminantValuation?: number;
  readonly branches?: readonly FibreBranches[];
  readonly reason?: string;
}

export function describeGroup(
  K: Field<unknown>,
  { count, e, characteristic, generators, intersections }: BranchGroup<unknown>,
): FibreBranches {
  return { count, ...(!isWild(K, e) && { characteristic }), semigroup: minimalGenerators(generators), intersections };
}

/** Whether all the branches have the same characteristic exponents and intersection multiplicities, and if so, which. */
export function balanced(request: BalancedRequest, context: Context = new Context()): BalancedResult {
  const { poly, field, vars, at, trace, ...options } = checked(request);
  const algorithm = expectChoice("algorithm", options.algorithm ?? "approx", ["approx", "arnp"]);
  const problem = new Problem(poly, { field, vars, at }, context);
  const { source } = problem;
  const K = source.ring.residueField;
  const yes = (branches: readonly Branches<unknown>[], delta: number | undefined) => ({
    balanced: true,
    ...withDelta(delta),
    branches: groupBranches(branches).map((group) => describeGroup(K, group)),
  });

  const byPseudoIrreducibility = () => {
    const verdict =
      algorithm === "arnp"
        ? testByPuiseux(seriesSource(withFreePoint(problem.requireSeries(algorithm), context)), context, {
            policy: "square-free",
          })
        : pseudoIrreducible(source, context);
    if (!verdict.holds) return { balanced: false, reason: verdict.reason };
    return yes(branchesOf(contactChain(verdict.edges, undefined)), verdict.discriminantValuation);
  };
  const byFactoring = () => {
    try {
      const { branches, discriminantValuation } = problem.unlessVisiblyRepeated(() => factorLocally(source, context));
      if (groupBranches(branches).length === 1) return yes(branches, discriminantValuation(context));
      return { balanced: false, reason: "its branches are not all alike" };
    } catch (error) {
      if (error instanceof RepeatedFactorError) return { balanced: false, reason: REPEATED_ROOT };
      throw error;
    }
  };
  const inPaper = !problem.reading.showsRepeatedFactor && (algorithm === "arnp" || coversPseudoTest(source, context));
  return {
    command: "balanced",
    input: problem.input,
    degree: source.degree,
    ...(inPaper ? byPseudoIrreducibility() : byFactoring()),
    ...traced(problem, trace, "square-free", context),
  };
}
