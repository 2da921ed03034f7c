/** The paper's Irreducible and Pseudo-Irreducible: the descent that follows all the roots of F, until they part. */
import { type Context, expectArguments, InputError, type Source } from "@unibranch/core";
import type { Boundary, EdgeData, Policy, Verdict } from "@unibranch/edges";
import { type Descent, decide, edgeData, edgeValue, isWild, PrecisionGuard } from "@unibranch/edges/internal";
import { type Rational, rational } from "@unibranch/fields";
import { boundaryPolynomial, narrow, rootCluster, type Survey, sparseEdges, survey } from "./cluster.ts";
import { discriminantOfFactor } from "./derivative.ts";
import type { ExpansionTerm } from "./expand.ts";

/** One step of the descent, in the paper's notation. */
export interface Step<E, P> {
  readonly k: number;
  readonly N: number;
  /** ψ_k: the approximate root, to the precision of the step, or a representative where p | N. */
  readonly key: P;
  /** The terms of the Ψ-adic expansion of F that lie on the lower edge. */
  readonly expansion: readonly ExpansionTerm<E>[];
  /** The points (i, w_i) of the Newton diagram that the precision shows. */
  readonly points: readonly (readonly [number, number])[];
  readonly boundary: Boundary;
  /** η_k: the step is certified modulo any higher power of π. */
  readonly eta: Rational;
  /** If the boundary polynomial is degenerate: its edge data, and V and Λ after their update. */
  readonly next?: {
    readonly edge: EdgeData;
    readonly V: readonly number[];
    /** Formatted elements of K_(k+1), in which z1, z2, … are the roots of P_1, P_2, …. */
    readonly Lambda: readonly string[];
  };
}

export interface TestOptions<E, P> {
  /** Default: `irreducible`. */
  readonly policy?: Policy;
  /**
   * Asks for the paper's steps to the letter, and receives them. Otherwise the keys are truncated, y serves as ψ_0 where
   * it can, and λ_(k,k) is chosen cheaply: the P_k are then the paper's up to an affine change of Z.
   */
  readonly onStep?: (step: Step<E, P>) => void;
}

/** A traced descent starts this wide, in powers of π, so that the approximate roots of small examples are whole. */
const TRACE_WIDTH = { polynomial: 256, series: 8 };

/**
 * Tests F over the field of fractions, by approximate roots, with Õ(δ + d) operations when the residue characteristic
 * does not divide the degree. F need not be monic, Weierstrass or square-free.
 *
 * @throws PrecisionError if F ends in O(π^n), and that does not decide.
 * @throws LimitError if F is a power series whose roots do not separate, or the context says so.
 * @throws InputError under the `square-free` policy, if the characteristic divides the degree or the field is too small.
 */
export function testByApproximateRoots<E, P>(
  F: Source<E, P>,
  context: Context,
  options: TestOptions<E, P> = {},
): Verdict {
  expectArguments({ object: [options] });
  const { policy = "irreducible", onStep } = options;
  if (onStep !== undefined && typeof onStep !== "function") throw new InputError("onStep must be a function");
  const verdict = decide(F, policy, (monic) => descend(monic, policy, onStep, context), context);
  return onStep ? verdict : rescaled(verdict, F, policy);
}

const origins = new WeakMap<readonly EdgeData[], { F: Source<unknown, unknown>; policy: Policy }>();

/** Remembers that the edges of this verdict have the paper's P_k only up to an affine change of Z. */
export function rescaled(verdict: Verdict, F: Source<unknown, unknown>, policy: Policy): Verdict {
  origins.set(verdict.edges, { F, policy });
  return verdict;
}

/** The edges of a verdict in the paper's normalisation, by a second descent if they are not in it yet. */
export function papersEdges(edges: readonly EdgeData[], context: Context): readonly EdgeData[] {
  const origin = origins.get(edges);
  return origin ? testByApproximateRoots(origin.F, context, { policy: origin.policy, onStep() {} }).edges : edges;
}

function descend<E, P>(
  F: Source<E, P>,
  policy: Policy,
  onStep: TestOptions<E, P>["onStep"],
  context: Context,
): Descent {
  const literal = onStep !== undefined;
  const guard = new PrecisionGuard(F, { unsplit: true });
  const first = sparseEdges(F, F.degree, guard, context);
  const slope = { q: first[0].q, m: first[0].m };
  const traceWidth = F.exact ? Math.min(F.exact.discriminantBound, TRACE_WIDTH.polynomial) : TRACE_WIDTH.series;
  const edges: EdgeData[] = [];
  let cluster = rootCluster(F, F.degree, slope);

  for (let sparse = !literal; cluster.N > 1; sparse = false) {
    if (literal) cluster = { ...cluster, margin: slope.q * traceWidth };
    const { valuation: v, residues, N } = cluster;
    const view: Survey<E, P> = sparse ? { key: v.y(context), edges: first } : survey(cluster, guard, context, literal);
    const { key, points = [] } = view;
    const [edge] = view.edges;
    const boundary = boundaryPolynomial(residues, edge);
    const data = edgeData(boundary, policy, edges.length, context);
    const step = literal && {
      k: edges.length,
      N,
      key: key.polynomial,
      expansion: edge.points.flatMap(({ terms }) => terms),
      points: points.map(({ i, value }) => [i, value - N * v.keyValue] as const),
      boundary,
      eta: rational(edgeValue(edge), edge.q * v.e),
    };
    if ("reason" in data) {
      if (step) onStep(step);
      return { edges, reason: data.reason };
    }
    cluster = narrow(cluster, key, edge, data, context, literal);
    if (data.N < N) edges.push(data);
    if (step)
      onStep({ ...step, next: { edge: data, V: cluster.valuation.V, Lambda: cluster.residues.formatLambda() } });
  }
  if (!isWild(F.ring.residueField, cluster.valuation.e)) return { edges };
  return { edges, wildDiscriminant: () => discriminantOfFactor(F, cluster, guard, context) };
}
