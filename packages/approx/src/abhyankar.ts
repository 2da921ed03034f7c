import type { Context, Source } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import type { EdgeData, Verdict } from "@unibranch/edges";
import { type Descent, decide, PrecisionGuard, requireTame } from "@unibranch/edges/internal";
import { rootCluster, sparseEdges, survey } from "./cluster.ts";
import { rescaled } from "./descent.ts";

/**
 * The paper's AbhyankarTest: absolute irreducibility from the generalised Newton polygons alone. No boundary polynomial
 * is computed, so each P of the verdict's edge data is a stand-in, Z − 1.
 *
 * "Straight" must mean one edge from i = 0 to i = N, or y³ − x·y would pass. F need not be Weierstrass.
 *
 * @throws InputError if the residue characteristic divides the degree.
 */
export function abhyankarTest<E, P>(F: Source<E, P>, context: Context): Verdict {
  return rescaled(
    decide(F, "linear", (monic) => descend(monic, context), context),
    F,
    "linear",
  );
}

function descend<E, P>(F: Source<E, P>, context: Context): Descent {
  requireTame(F, "Abhyankar's test");
  const field = F.ring.residueField;
  const guard = new PrecisionGuard(F, { unsplit: true });
  const first = sparseEdges(F, F.degree, guard, context);
  const edges: EdgeData<E>[] = [];
  let cluster = rootCluster(F, F.degree, { q: first[0].q, m: first[0].m });

  while (cluster.N > 1) {
    const { valuation: v, N } = cluster;
    // With a fractional first slope, y is as good a key as the approximate root.
    const sparse = edges.length === 0 && first[0].q > 1;
    const { key, edges: polygon } = sparse ? { key: v.y(context), edges: first } : survey(cluster, guard, context);
    const [{ q, m, points }] = polygon;
    const stop = (fault: string): Descent => ({
      edges,
      reason: `the Newton polygon at level ${edges.length} ${fault}`,
    });
    if (m <= 0 && edges.length > 0) return stop("does not end at (N, v(F))");
    if (points[0].i > 0) return stop("is not a single edge");
    if (q === 1) return stop("has an integer slope");
    edges.push({ q, m, P: [field.negate(field.one), field.one], N: N / q, field });
    cluster = { ...cluster, valuation: v.augment(key, { q, m }, 1), N: N / q, floor: FLAT };
  }
  return { edges };
}
