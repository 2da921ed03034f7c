/** How the polynomial of a fibre is changed before its roots are followed, and its Newton polygon before that, as JSON. */
import type { Context, Source } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { fibreOf, freePoint } from "@unibranch/edges/internal";
import type { FibreChart } from "@unibranch/formula";
import { freshNames, usersNames } from "../names.ts";
import type { Problem } from "../problem.ts";

/** The Newton polygon of the polynomial as it was typed, at the place. */
export interface TypedPolygon {
  /** (i, the valuation of the coefficient of y^i). Points far above the polygon may be missing. */
  readonly points: readonly (readonly [number, number])[];
}

/** The constant term of a power series is looked for below this power. The lift of a residue is exact well before it. */
const HORIZON = 64;

export function charted(problem: Problem, context: Context): { chart?: FibreChart } {
  const { ring, degree } = problem.source;
  const fibre = fibreOf(problem.source, context);
  const { content, atZero, atInfinity: roots } = fibre;
  const scale = content !== 0 && { content };
  if (roots === 0) return scale ? { chart: scale } : {};
  const free = atZero > 0 ? freePoint(fibre, context) : undefined;
  const shift =
    free && problem.format(ring.lift([{ i: 0, j: 0, c: free.z }], { slope: FLAT, below: HORIZON }, context));
  const [variable] = freshNames(usersNames(problem.input), ["u"]);
  return { chart: { ...scale, inversion: { roots, isWhole: roots === degree, variable, ...(shift && { shift }) } } };
}

/** Up to the power `last` of y, which occurs. */
export function typedPolygon<E, P>(F: Source<E, P>, last: number, context: Context): TypedPolygon {
  const horizon = fibreOf(F, context).content + (F.exact?.discriminantBound ?? HORIZON);
  for (let asked = 1; ; ) {
    const { terms, below } = F.leading(asked, context);
    const orders = new Map<number, number>();
    for (const { i, j } of terms) if (i <= last) orders.set(i, Math.min(j, orders.get(i) ?? j));
    // If y divides F, there is no constant term to wait for.
    const isWhole = orders.has(last) && (orders.has(0) || below > horizon);
    if (isWhole || below < asked || below === Infinity) return { points: [...orders].sort(([a], [b]) => a - b) };
    context.checkpoint();
    asked = 2 * Math.max(below, asked);
  }
}
