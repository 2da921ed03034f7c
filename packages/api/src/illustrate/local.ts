/** The pictures of a germ or a fibre: the steps, the tree, and longer series in decimals. */

import type { Context } from "@unibranch/core";
import { realFibres } from "@unibranch/curves/internal";
import { type Policy, seriesSource } from "@unibranch/edges";
import { fibreOf } from "@unibranch/edges/internal";
import { resolutionOf } from "@unibranch/equising";
import { puiseuxExpansions, terminates } from "@unibranch/puiseux";
import { describeBranches } from "../describe/branches.ts";
import { charted, typedPolygon } from "../describe/chart.ts";
import { decimals } from "../describe/series.ts";
import { type Traced, traced } from "../describe/trace.ts";
import { germOf, separationOf } from "../geometry.ts";
import { whyNoDecimals } from "../ground.ts";
import type { Problem } from "../problem.ts";
import { gather, type Illustration, type Part } from "./illustration.ts";

/** Decimals for all the roots grow costly with the degree, and the picture unreadable. */
const HIGHEST_DEGREE = 64;
/** How many powers of x the series go past the place where the roots separate. */
const FURTHER_ORDER = 8;
const DIGITS = 12;

/** Given the tree, it says which of its leaves each real branch is. */
export function realBranches(
  problem: Problem,
  roots: "all" | "positive",
  { tree, branches }: Partial<Illustration>,
  context: Context,
): Partial<Illustration> | string {
  const F = problem.reading.polynomial;
  if (!problem.ground.isGeometric || whyNoDecimals(F.field)) return {};
  if (F.degree > HIGHEST_DEGREE) return `they are drawn up to degree ${HIGHEST_DEGREE}`;
  const source = seriesSource(F);
  const found = puiseuxExpansions(source, context, { order: separationOf(problem, context) + FURTHER_ORDER }).filter(
    ({ terms }) => roots === "all" || terms.every(({ n }) => n > 0),
  );
  const exact = found.map((expansion) => terminates(F, expansion, context));
  const { content } = fibreOf(source, context);
  const fibres = realFibres(
    F,
    found,
    { origin: problem.reading.origin, isGerm: roots === "positive", tree, branches },
    context,
  );
  const total = found.reduce((sum, { f }) => sum + f, 0);
  const described = decimals(problem, found, exact, DIGITS, context, "picture");
  const numeric = described.map((embedding) => {
    if (!embedding.real) return embedding;
    const { origin, centres, places, vertical } = fibres[described.filter(({ real }) => real).indexOf(embedding)];
    const real = embedding.realBranches ?? [];
    const ofReal = places.flatMap((list, k) =>
      real.filter(({ expansion }) => expansion === k).map((_, position) => list[position] ?? null),
    );
    return { ...embedding, origin, centres, notReal: total - real.length, places: [...ofReal, vertical ?? null] };
  });
  return {
    content,
    expansions: found.map(({ order }, n) => ({ order, exact: exact[n] })),
    numeric,
  };
}

function drawn({ chart, polygon, descent, steps }: Traced): Partial<Illustration> {
  return { ...(chart && { chart }), ...(polygon && { polygon, descent }), steps };
}

export function illustrateGerm(problem: Problem, _result: object, context: Context): Illustration {
  const { source, input } = problem;
  const tree = (): Partial<Illustration> => {
    const { tree, branches } = germOf(problem, context);
    return { tree, branches };
  };
  // The descent follows all the roots of the fibre, so it describes the germ only if they all pass through the point.
  const steps = () => drawn(traced(problem, fibreOf(source, context).atZero === source.degree, "square-free", context));
  const parts: Part[] = [
    ["Newton polygons", steps],
    [
      "Newton polygon of the input",
      ({ polygon }) => ({ polygon: polygon ?? typedPolygon(source, fibreOf(source, context).atZero, context) }),
    ],
    ["Eggers–Wall tree", tree],
    ["dual graph", () => resolutionOf(germOf(problem, context), context)],
    ["real branches", (found) => realBranches(problem, "positive", found, context)],
  ];
  return gather(input, parts, context);
}

/** Over K[[x]], the Newton polygons are those of the descent with the `preferred` policy. */
export function illustrateFibre(
  problem: Problem,
  result: Traced,
  context: Context,
  preferred: Policy = "square-free",
): Illustration {
  const { isGeometric } = problem.ground;
  const policy = isGeometric ? preferred : "irreducible";
  const parts: Part[] = [
    ["Newton polygons", () => drawn(result.polygon ? result : traced(problem, true, policy, context))],
    [
      "Eggers–Wall tree",
      () => (isGeometric ? { ...describeBranches(problem, context), ...charted(problem, context) } : {}),
    ],
    ["real branches", (found) => realBranches(problem, "all", found, context)],
  ];
  return gather(problem.input, parts, context);
}
