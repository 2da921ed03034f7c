/** What the pictures of a request need beyond its result: the steps, the tree, and longer series in decimals. */
import { Context, expectArguments, InputError, InternalError, UnibranchError } from "@unibranch/core";
import { seriesSource } from "@unibranch/edges";
import { fibreOf } from "@unibranch/edges/internal";
import { type EggersWallLimb, germAtOrigin } from "@unibranch/equising";
import { puiseuxExpansions, terminates } from "@unibranch/puiseux";
import { analyze } from "./commands/analyze.ts";
import type { FibreBranches } from "./commands/balanced.ts";
import type { SingularPointDescription } from "./commands/curve.ts";
import { decimals, type NumericDescription } from "./commands/puiseux.ts";
import { type Input, Problem } from "./problem.ts";
import { checked, type EquisingularRequest, type IrreducibleRequest } from "./request.ts";
import type { Result } from "./run.ts";
import { type TraceStep, traced } from "./trace.ts";

/** The data for the pictures of one polynomial, with the meanings that these keys have in results. */
export interface Illustration {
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
  if (problem.isPadic || F.field.characteristic !== 0n) return {};
  if (F.degree > HIGHEST_DEGREE) return `they are drawn up to degree ${HIGHEST_DEGREE}`;
  const source = seriesSource(F);
  const separated = puiseuxExpansions(source, context);
  const separation = Math.max(0, ...separated.map(({ order, e }) => Math.ceil(order / e)));
  const found = puiseuxExpansions(source, context, { order: separation + FURTHER_ORDER }).filter(
    ({ terms }) => roots === "all" || terms.every(({ n }) => n > 0),
  );
  const exact = found.map((expansion) => terminates(F, expansion, context));
  return {
    content: fibreOf(source, context).content,
    expansions: found.map(({ order }, n) => ({ order, exact: exact[n] })),
    numeric: decimals(problem, found, exact, DIGITS, context),
  };
}

function ofGerm(problem: Problem, context: Context): Illustration {
  const { source, reading, input } = problem;
  const tree = (): Partial<Illustration> => {
    const { tree, branches } = germAtOrigin(reading.polynomial, context);
    return { tree, branches };
  };
  // The descent follows all the roots of the fibre, so it describes the germ only if they all pass through the point.
  const steps = () => traced(problem, fibreOf(source, context).atZero === source.degree, "square-free", context);
  const parts: Part[] = [
    ["Newton polygons", () => ({ steps: steps().steps })],
    ["Eggers–Wall tree", tree],
    ["real branches", () => realBranches(problem, "positive", context)],
  ];
  return gather(input, parts, context);
}

/**
 * The data for `plotResult` of `@unibranch/plot`, given a request and its result: one illustration for each polynomial.
 * This can take much longer than the result did, since it factors the polynomial and expands its roots.
 */
export function illustrate(request: unknown, result: Result, context: Context = new Context()): Illustration[] {
  const { poly, other, field, vars, at, over } = checked(request as IrreducibleRequest & EquisingularRequest);
  expectArguments({ context });
  if (typeof result?.input !== "object") throw new InputError("expected the result of the request");
  const { command, input } = result;
  if (result.command === "curve") {
    const { singularPoints } = result;
    return [
      { input, singularPoints, omitted: singularPoints.length === 0 ? ["The curve has no singular point."] : [] },
    ];
  }
  if (result.command === "germ" || result.command === "equisingular") {
    const texts = command === "germ" ? [poly] : [poly, other];
    return texts.map((text) => ofGerm(new Problem(text, { field, vars, point: at }, context), context));
  }
  const isTest = result.command === "irreducible";
  const problem = new Problem(poly, { field, vars, at, over: isTest ? over : undefined }, context);
  const usual = isTest || command === "factor" || problem.isPadic ? "irreducible" : "square-free";
  const policy = isTest && "absolutelyIrreducible" in result ? "linear" : usual;
  const tree = (): Partial<Illustration> => {
    if (problem.isPadic) return {};
    const { tree, branches } = result.command === "analyze" ? result : analyze({ poly, field, vars, at }, context);
    return { tree, branches };
  };
  const parts: Part[] = [
    ["Newton polygons", () => ({ steps: result.steps ?? traced(problem, true, policy, context).steps })],
    ["Eggers–Wall tree", tree],
    ["real branches", () => realBranches(problem, "all", context)],
  ];
  return [gather(input, parts, context)];
}
