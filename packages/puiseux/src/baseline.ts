/** The paper's RNP, ARNP and Pseudo-ARNP: irreducibility tests that share no kernel with approximate roots. */
import type { Context, Trailing } from "@unibranch/core";
import { enter, expectChoice, trailing } from "@unibranch/core/internal";
import type { EdgeData, Policy, Residue, Verdict } from "@unibranch/edges";
import { type Descent, decide, edgeData, PrecisionGuard, requireTame } from "@unibranch/edges/internal";
import { PuiseuxMap } from "./map.ts";
import { boundaryOn, expectSeries, firstStage, recentred, type SeriesSource, type Stage } from "./stage.ts";
import { alongEdge } from "./transform.ts";

/** Which of the paper's tests `testByPuiseux` runs. */
export interface BaselineOptions {
  /** `rnp` does without Abhyankar's shift, and so takes a step for each term of the roots. Default: `arnp`. */
  readonly algorithm?: "arnp" | "rnp";
  /** With `square-free`, ARNP is Pseudo-ARNP. Default: `irreducible`. */
  readonly policy?: Policy;
  /** Receives π_0, π_1, … for the monic model of F. The residue tower is then never flattened. */
  readonly onMap?: (map: PuiseuxMap) => void;
}

/**
 * Tests F over K((x)) by Puiseux transforms, with Õ(d·v(Δ)) operations for ARNP. Steps with q·ℓ = 1 are left out of the
 * edge data, so that RNP's agree with ARNP's up to a translation of each Z.
 *
 * @throws InputError if the characteristic divides the degree.
 */
export function testByPuiseux<E>(F: SeriesSource<E>, ...rest: Trailing<BaselineOptions>): Verdict {
  const [options, context] = trailing(rest);
  using _ = enter({ source: F, object: [options], context });
  const { onMap } = options;
  return testByTransforms(F, options, context, onMap ? (stage) => onMap(new PuiseuxMap(stage)) : undefined);
}

/** The test itself, which knows nothing of the maps. */
export function testByTransforms<E>(
  F: SeriesSource<E>,
  options: Omit<BaselineOptions, "onMap">,
  context: Context,
  onStage?: (stage: Stage) => void,
): Verdict {
  using _ = enter({ context });
  expectSeries(F);
  const { policy = "irreducible" } = options;
  const algorithm = expectChoice("algorithm", options.algorithm ?? "arnp", ["arnp", "rnp"]);
  const descend = (monic: SeriesSource<E>): Descent => {
    requireTame(monic, algorithm.toUpperCase());
    const guard = new PrecisionGuard(monic, { unsplit: true });
    const edges: EdgeData<Residue>[] = [];
    for (let stage = firstStage(monic); ; ) {
      onStage?.(stage);
      if (stage.H.degree === 1) return { edges };
      context.report(`level ${edges.length}, N = ${stage.H.degree}`);
      const [centred, [edge]] = recentred(stage, algorithm === "arnp" ? "always" : "never", guard, context);
      const data = edgeData(boundaryOn(centred, edge), policy, edges.length, context);
      if ("reason" in data) return { edges, ...data };
      edges.push(data);
      stage = alongEdge(centred, edge, data, context, onStage || data.N === 1 ? undefined : monic.ring.residueField);
    }
  };
  return decide(F, policy, descend, context);
}
