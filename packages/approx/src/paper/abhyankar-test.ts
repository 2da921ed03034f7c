/** AbhyankarTest. Its `while N > 1` is the loop of `descent/loop.ts`, and what follows is the rest of its body. */
import { Context, type Source } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import type { Verdict } from "@unibranch/edges";
import { requireTame, sourceOf } from "@unibranch/edges/internal";
import type { Band, LazyPolynomial } from "@unibranch/poly";
import type { Cluster } from "../descent/cluster.ts";
import type { DescentPolicy } from "../descent/loop.ts";
import { growTest, verdictOf } from "../descent/test.ts";

function abhyankar<E, P>(): DescentPolicy<E, P> {
  return {
    follow(cluster, { key, edges: [edge] }) {
      const [
        {
          valuation: v,
          residues: { field },
        },
        { q, m, points },
      ] = [cluster, edge];
      const stop = (fault: string) => ({ reason: `the Newton polygon at level ${v.keys.length} ${fault}` });
      if (m <= 0 && v.keys.length > 0) return stop("does not end at (N, v(F))");
      // "Straight" must mean one edge from i = 0 to i = N, or y³ − x·y would pass.
      if (points[0].i > 0) return stop("is not a single edge");
      if (q === 1) return stop("has an integer slope");
      const data = { q, m, P: [field.negate(field.one), field.one], N: cluster.N / q, field };
      return [
        {
          edge,
          data,
          cluster: { ...cluster, valuation: v.augment(key, edge, 1), N: data.N, floor: FLAT, sparse: undefined },
        },
      ];
    },
  };
}

/**
 * The paper's AbhyankarTest: absolute irreducibility from the generalised Newton polygons alone, with Õ(v(Δ) + d)
 * operations. No boundary polynomial is computed, so each P of the verdict's edge data is a stand-in, Z − 1. F need not
 * be Weierstrass.
 *
 * @throws InputError if the residue characteristic divides the degree.
 */
export function abhyankarTest<E, P = Band<E>>(
  F: Source<E, P> | LazyPolynomial<E>,
  context: Context = new Context(),
): Verdict {
  const source = sourceOf(F);
  const first = (cluster: Cluster<E, P>): Cluster<E, P> => {
    requireTame(source, "Abhyankar's test");
    // With a fractional first slope, y is as good a key as the approximate root.
    return cluster.floor.q > 1 ? cluster : { ...cluster, sparse: undefined };
  };
  return verdictOf(growTest(source, "abhyankar", abhyankar(), context, first), context);
}
