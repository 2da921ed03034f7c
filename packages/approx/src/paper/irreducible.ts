/**
 * Irreducible and Pseudo-Irreducible. Their `while N > 1` is the loop of `descent/loop.ts`, which runs AppRoot and
 * Expand at a certified precision. What follows is the rest of its body.
 */
import { type Context, expectArguments, InputError, type Source, type Trailing } from "@unibranch/core";
import { expectChoice, trailing } from "@unibranch/core/internal";
import type { EdgeData, Policy, Verdict } from "@unibranch/edges";
import { edgeData, sourceOf } from "@unibranch/edges/internal";
import type { Band, LazyPolynomial } from "@unibranch/poly";
import { augmented } from "../descent/cluster.ts";
import type { DescentPolicy } from "../descent/loop.ts";
import { type Step, stepsFrom } from "../descent/steps.ts";
import { growTest, rescaledEdges, verdictOf } from "../descent/test.ts";
import type { TypeTree } from "../descent/tree.ts";
import { boundaryPolynomial } from "./boundary-pol.ts";

/** With the paper's keys a band starts this wide, in powers of π, so that the roots of small examples are whole. */
const PAPER_WIDTH = { polynomial: 256, series: 8 };

function irreducible<E, P>({ exact }: Source<E, P>, policy: Policy, asInPaper: boolean): DescentPolicy<E, P> {
  const width = exact ? Math.min(exact.discriminantBound, PAPER_WIDTH.polynomial) : PAPER_WIDTH.series;
  return {
    paperWidth: asInPaper ? width : undefined,
    follow(cluster, { key, edges: [edge] }, context) {
      const H = boundaryPolynomial(cluster.residues, edge);
      const data = edgeData(H, policy, cluster.residues.level, context);
      if ("reason" in data) return data;
      return [{ edge, data, cluster: augmented(cluster, key, edge, data, context, asInPaper) }];
    },
  };
}

export interface DescentOptions {
  /** Default: `irreducible`. */
  readonly policy?: Policy;
  /**
   * `paper` follows the paper to the letter, with whole approximate roots and its Λ. With `short`, the default, the keys
   * are truncated, y serves as ψ_0 where it can, and λ_(k,k) is chosen cheaply: the P_k are then the paper's up to an
   * affine change of Z. No verdict depends on this.
   */
  readonly keys?: "short" | "paper";
}

/**
 * The tree of types of F, down to its leaf or to the first place where its roots part. `factorLocally` goes on from
 * there. It requires, costs and throws the same as `testByApproximateRoots`.
 *
 * @example
 * ```ts
 * import { descend } from "@unibranch/approx";
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const tree = descend(polynomial(rationals, [{ x: 0, y: 2, c: 1n }, { x: 3, y: 0, c: -1n }]));
 * for (const { keyValue, e } of tree.finite?.children ?? []) console.log(rationals.format(keyValue), e); // 3/2 2
 * ```
 */
export function descend<E, P = Band<E>>(
  F: Source<E, P> | LazyPolynomial<E>,
  ...rest: Trailing<DescentOptions>
): TypeTree<E, P> {
  const [options, context] = trailing(rest);
  expectArguments({ object: [options] });
  const [source, { policy = "irreducible", keys = "short" }] = [sourceOf(F), options];
  return growTest(
    source,
    policy,
    irreducible(source, policy, expectChoice("keys", keys, ["short", "paper"]) === "paper"),
    context,
  );
}

export interface TestOptions<E, P> {
  /** Default: `irreducible`. */
  readonly policy?: Policy;
  /**
   * Asks for the paper's keys, and receives each step as it is taken.
   * @deprecated Use `stepsOf`, on a tree that `descend` made with the paper's keys.
   */
  readonly onStep?: (step: Step<E, P>) => void;
}

/**
 * Tests F over the field of fractions, by approximate roots, with Õ(v(Δ) + d) operations, for the discriminant Δ, when
 * the residue characteristic does not divide the degree d. F need not be monic, Weierstrass or square-free.
 *
 * @throws PrecisionError if F ends in O(π^n), and that does not decide.
 * @throws LimitError if F is a power series whose roots do not separate, or the context says so.
 * @throws InputError under the `square-free` policy, if the characteristic divides the degree or the field is too small.
 * @example
 * ```ts
 * import { testByApproximateRoots } from "@unibranch/approx";
 * import { polynomial, primeField } from "@unibranch/fields";
 *
 * const F = polynomial(primeField(11n), [{ x: 0, y: 2, c: 1n }, { x: 2, y: 0, c: -1n }]);
 * console.log(testByApproximateRoots(F).holds); // false
 * ```
 */
export function testByApproximateRoots<E, P = Band<E>>(
  F: Source<E, P> | LazyPolynomial<E>,
  ...rest: Trailing<TestOptions<E, P>>
): Verdict {
  const [options, context] = trailing(rest);
  expectArguments({ object: [options] });
  const [source, { policy = "irreducible", onStep }] = [sourceOf(F), options];
  if (onStep === undefined) return verdictOf(descend(source, context, { policy }), context);
  if (typeof onStep !== "function") throw new InputError("onStep must be a function");
  const reporting: DescentPolicy<E, P> = {
    ...irreducible(source, policy, true),
    onNode: (node) => stepsFrom(node).map((step) => onStep(step)),
  };
  return verdictOf(growTest(source, policy, reporting, context), context);
}

/** The edges of a verdict in the paper's normalisation, by a second descent if they are not in it yet. */
export function papersEdges(edges: readonly EdgeData[], context: Context): readonly EdgeData[] {
  const tree = rescaledEdges.get(edges);
  if (tree === undefined) return edges;
  const policy = tree.policy === "abhyankar" || tree.policy === "factors" ? "linear" : tree.policy;
  return verdictOf(descend(tree.source, context, { policy, keys: "paper" }), context).edges;
}
