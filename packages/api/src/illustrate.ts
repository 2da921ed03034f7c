/** What the pictures of a request need beyond its result: the steps, the tree, and longer series in decimals. */
import { type Context, InternalError, UnibranchError } from "@unibranch/core";
import { type Policy, seriesSource } from "@unibranch/edges";
import { fibreOf } from "@unibranch/edges/internal";
import { type EggersWallLimb, type Resolution, resolutionOf } from "@unibranch/equising";
import { puiseuxExpansions, terminates } from "@unibranch/puiseux";
import { describeBranches, type FibreBranches } from "./describe/branches.ts";
import type { SingularPointDescription } from "./describe/germ.ts";
import { decimals, type NumericDescription } from "./describe/series.ts";
import { type Traced, type TraceStep, traced } from "./describe/trace.ts";
import { whyNoDecimals } from "./ground.ts";
import type { Input, Problem } from "./problem.ts";

/** The data for the pictures of one polynomial, with the meanings that these keys have in results. */
export interface Illustration extends Partial<Resolution> {
  readonly input: Input;
  readonly steps?: readonly TraceStep[];
  readonly tree?: EggersWallLimb;
  readonly branches?: readonly FibreBranches[];
  readonly singularPoints?: readonly SingularPointDescription[];
  readonly numeric?: readonly NumericDescription[];
  readonly expansions?: readonly { readonly order: number; readonly exact: boolean }[];
  readonly content?: number;
  /** A sentence for each picture that could not be made. */
  readonly omitted: readonly string[];
}

/** Decimals for all the roots grow costly with the degree, and the picture unreadable. */
const HIGHEST_DEGREE = 64;
/** How many powers of x the series go past the place where the roots separate. */
const FURTHER_ORDER = 8;
const DIGITS = 12;

type Part = readonly [name: string, compute: () => Partial<Illustration> | string];

/** A part that fails, or gives a reason, costs only its own picture. */
function gather(input: Input, parts: readonly Part[], context: Context): Illustration {
  const [found, omitted]: [Partial<Illustration>, string[]] = [{}, []];
  for (const [name, compute] of parts) {
    context.report(`drawing the ${name}`);
    let part: Partial<Illustration> | string;
    try {
      part = compute();
    } catch (error) {
      if (!(error instanceof UnibranchError) || error instanceof InternalError) throw error;
      context.checkpoint();
      part = error.message;
    }
    if (typeof part === "string") omitted.push(`No ${name}: ${part}.`);
    else Object.assign(found, part);
  }
  return { ...found, input, omitted };
}

function realBranches(problem: Problem, roots: "all" | "positive", context: Context): Partial<Illustration> | string {
  const F = problem.reading.polynomial;
  if (!problem.ground.isGeometric || whyNoDecimals(F.field)) return {};
  if (F.degree > HIGHEST_DEGREE) return `they are drawn up to degree ${HIGHEST_DEGREE}`;
  const source = seriesSource(F);
  const found = puiseuxExpansions(source, context, { order: problem.separation(context) + FURTHER_ORDER }).filter(
    ({ terms }) => roots === "all" || terms.every(({ n }) => n > 0),
  );
  const exact = found.map((expansion) => terminates(F, expansion, context));
  return {
    content: fibreOf(source, context).content,
    expansions: found.map(({ order }, n) => ({ order, exact: exact[n] })),
    numeric: decimals(problem, found, exact, DIGITS, context),
  };
}

export function illustrateGerm(problem: Problem, _result: unknown, context: Context): Illustration {
  const { source, input } = problem;
  const tree = (): Partial<Illustration> => {
    const { tree, branches } = problem.germ(context);
    return { tree, branches };
  };
  // The descent follows all the roots of the fibre, so it describes the germ only if they all pass through the point.
  const steps = () => traced(problem, fibreOf(source, context).atZero === source.degree, "square-free", context);
  const parts: Part[] = [
    ["Newton polygons", () => ({ steps: steps().steps })],
    ["Eggers–Wall tree", tree],
    ["dual graph", () => resolutionOf(problem.germ(context), context)],
    ["real branches", () => realBranches(problem, "positive", context)],
  ];
  return gather(input, parts, context);
}

/** Over K[[x]], the Newton polygons are those of the descent with the `preferred` policy. */
export function illustrateFibre(
  problem: Problem,
  { steps }: Traced,
  context: Context,
  preferred: Policy = "square-free",
): Illustration {
  const { isGeometric } = problem.ground;
  const policy = isGeometric ? preferred : "irreducible";
  const parts: Part[] = [
    ["Newton polygons", () => ({ steps: steps ?? traced(problem, true, policy, context).steps })],
    ["Eggers–Wall tree", () => (isGeometric ? describeBranches(problem, context) : {})],
    ["real branches", () => realBranches(problem, "all", context)],
  ];
  return gather(problem.input, parts, context);
}
