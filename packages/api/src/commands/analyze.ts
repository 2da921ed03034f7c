import { Context } from "@unibranch/core";
import { tameDiscriminant } from "@unibranch/edges/internal";
import { type EggersWallLimb, eggersWall, groupBranches } from "@unibranch/equising";
import { factorLocally } from "@unibranch/factor";
import { type Input, Problem, rationalCoefficients } from "../problem.ts";
import { checked, type FibreRequest } from "../request.ts";
import { type Traced, traced } from "../trace.ts";
import { describeGroup, type FibreBranches } from "./balanced.ts";
import { withDelta } from "./irreducible.ts";

export interface AnalyzeResult extends Traced {
  readonly command: "analyze";
  readonly input: Input;
  readonly degree: number;
  readonly irreducible: boolean;
  /** The power of x that divides F. Like the other keys about branches, it is left out over Q_p. */
  readonly content?: number;
  readonly absolutelyIrreducible?: boolean;
  readonly balanced?: boolean;
  readonly discriminantValuation?: number;
  /** Over Q_p, for a monic F in Z_p[y]: the valuation of the index of Z_p[y]/(F) in its normalisation. */
  readonly indexValuation?: number;
  /** The ramification index and residue degree of each irreducible factor of positive degree. */
  readonly factors: readonly { readonly e: number; readonly f: number }[];
  readonly branches?: readonly FibreBranches[];
  /** The Eggers–Wall tree of the branches, with respect to x. */
  readonly tree?: EggersWallLimb;
}

export function byDegrees(a: { e: number; f: number }, b: { e: number; f: number }): number {
  return a.e - b.e || a.f - b.f;
}

/** The factors, branches, intersection multiplicities and discriminant valuation of a square-free fibre. */
export function analyze(request: FibreRequest, context: Context = new Context()): AnalyzeResult {
  const { poly, field, vars, at, trace } = checked(request);
  const problem = new Problem(poly, { field, vars, at }, context);
  const { source, isPadic } = problem;
  const found = problem.namingRepeatedFactor(() => factorLocally(source, context), context);
  const { content, branches } = found;
  const factors = branches.map(({ leaf: { e, f } }) => ({ e, f })).sort(byDegrees);
  const irreducible = factors.length === 1 && (isPadic || content === 0);
  const head = { command: "analyze", input: problem.input, degree: source.degree, irreducible } as const;
  const delta = withDelta(source.degree > 0 ? found.discriminantValuation(context) : undefined);
  const steps = traced(problem, trace, isPadic ? "irreducible" : "square-free", context);

  if (isPadic) {
    const lead = rationalCoefficients(problem.reading.polynomial, context)[source.degree];
    // The index depends on the types alone, so the tame formula δ = 2·index + Σ (e − 1)·f gives it for every p.
    const indexValuation = (tameDiscriminant(branches) - factors.reduce((sum, { e, f }) => sum + (e - 1) * f, 0)) / 2;
    const isMonicIntegral = content === 0 && lead.numerator === lead.denominator;
    return { ...head, ...delta, ...(isMonicIntegral && { indexValuation }), factors, ...steps };
  }
  const groups = groupBranches(branches);
  const numbers = new Map(groups.flatMap((group, n) => group.leaves.map((leaf) => [leaf, n])));
  return {
    ...head,
    absolutelyIrreducible: irreducible && factors[0].f === 1,
    balanced: groups.length === 1,
    content,
    ...delta,
    factors,
    branches: groups.map((group) => describeGroup(source.ring.residueField, group)),
    ...(groups.length > 0 && {
      tree: eggersWall(found.tree, (leaf) => numbers.get(leaf) ?? 0, source.ring.residueField.characteristic),
    }),
    ...steps,
  };
}
