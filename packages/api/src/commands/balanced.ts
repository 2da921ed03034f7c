import { verdictOf } from "@unibranch/approx";
import { type Context, RepeatedFactorError } from "@unibranch/core";
import { type Branches, branchesOf, contactChain, seriesSource } from "@unibranch/edges";
import { REPEATED_ROOT, withFreePoint } from "@unibranch/edges/internal";
import { coversPseudoTest, groupBranches } from "@unibranch/equising";
import type { Wording } from "@unibranch/formula";
import { line } from "@unibranch/formula/internal";
import { testByPuiseux } from "@unibranch/puiseux";
import type { Face, Question } from "../command.ts";
import { describeGroup, type FibreBranches, withDelta } from "../describe/branches.ts";
import { charted } from "../describe/chart.ts";
import { obstacleOf, type Traced, traced } from "../describe/trace.ts";
import { reasonBeside } from "../document/descent.ts";
import { aboutFibre, branchList, contentLine, discriminantLine } from "../document/fibre.ts";
import type { Document } from "../document/model.ts";
import { fibreRing, letter } from "../document/phrases.ts";
import { groundRingOf, PADIC, SERIES } from "../ground.ts";
import { illustrateFibre } from "../illustrate/local.ts";
import { FIBRE, type FibreRequest, ONE_POLYNOMIAL, TEXT, type Values } from "../options.ts";
import { type Input, type Problem, readFibre } from "../problem.ts";

const OPTIONS = {
  algorithm: { type: TEXT, value: "NAME", help: "approx (default) or arnp", choices: ["approx", "arnp"] },
} as const;

export interface BalancedRequest extends FibreRequest, Values<typeof OPTIONS> {}

export interface BalancedResult extends Traced {
  readonly command: "balanced";
  readonly input: Input;
  /** The degree in y. */
  readonly degree: number;
  /** Whether all the branches have the same characteristic exponents, and the same intersection numbers with the others. */
  readonly balanced: boolean;
  /** If it is balanced: val Res(F, F_y). */
  readonly discriminantValuation?: number;
  /** If it is balanced: its one group of branches. */
  readonly branches?: readonly FibreBranches[];
  /** Why it is not balanced. */
  readonly reason?: string;
  /** If that has a formula: its prose and formulas by turns. */
  readonly reasonParts?: Wording;
}

export const BALANCED: Question<BalancedRequest, BalancedResult> = {
  name: "balanced",
  operands: ONE_POLYNOMIAL,
  options: { ...FIBRE, ...OPTIONS },
  rings: [SERIES, PADIC],
  read: readFibre,
  answer,
};

export const BALANCED_FACE: Face<BalancedRequest, BalancedResult> = {
  summary: "are all its branches alike? If so, their invariants",
  question: "Is it balanced?",
  examples: {
    "Alike branches": { poly: "(y^2 - x^3)^2 - x^7" },
    "Unlike branches": { poly: "(y^2 - x^3)*(y^2 - x^5)" },
    "Four conjugate lines": { poly: "y^4 - 2*x^4 + x^5" },
  },
  document,
  illustrate: illustrateFibre,
};

function answer(
  [problem]: readonly Problem[],
  { trace, algorithm }: BalancedRequest,
  context: Context,
): BalancedResult {
  const [{ source }, steps] = [problem, traced(problem, trace, "square-free", context)];
  const K = source.ring.residueField;
  const yes = <L>(branches: readonly Branches<L>[], delta: number | undefined) => ({
    balanced: true,
    ...charted(problem, context),
    ...withDelta(delta),
    branches: groupBranches(branches).map((group) => describeGroup(K, group)),
  });

  const byPseudoIrreducibility = () => {
    const verdict =
      algorithm === "arnp"
        ? testByPuiseux(seriesSource(withFreePoint(problem.requireSeries(algorithm), context)), context, {
            policy: "square-free",
          })
        : verdictOf(problem.test("square-free", context), context);
    if (!verdict.holds) return { balanced: false, ...obstacleOf(verdict) };
    return yes(branchesOf(contactChain(verdict.edges, undefined)), verdict.discriminantValuation);
  };
  const byFactoring = () => {
    try {
      const { branches, discriminantValuation } = problem.factorisation(context);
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
    ...steps,
  };
}

function document(result: BalancedResult): Document {
  const { input, balanced } = result;
  return aboutFibre(result, [
    line`${letter(input, "F")} is ${balanced ? "" : "not "}balanced in ${fibreRing(input)}${balanced ? "" : line`: ${reasonBeside(result, "square-free")}`}.`,
    groundRingOf(input.field).isGeometric && contentLine(input, result.chart?.content),
    branchList(result),
    discriminantLine(result),
  ]);
}
