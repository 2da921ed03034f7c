/** The steps of the paper's algorithm, as JSON. */
import { type Step, stepsOf, verdictOf } from "@unibranch/approx";
import type { Context } from "@unibranch/core";
import type { EdgeData, Policy } from "@unibranch/edges";
import { isWild } from "@unibranch/edges/internal";
import { characteristicMonomials, coversPseudoTest } from "@unibranch/equising";
import { formatSum, formatUnivariate, rationals } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { formatPolynomial } from "@unibranch/syntax";
import { freshNames, generatorNames, uniformiserOf, usersNames } from "../names.ts";
import type { Problem } from "../problem.ts";

/** One level of the descent on the monic model of F. z1, z2, … are the roots of the successive P. */
export interface TraceStep {
  readonly k: number;
  readonly N: number;
  /** ψ_k: the N-th approximate root or, where the characteristic divides N, a representative. */
  readonly root: string;
  /** The approximate root is right modulo this power of the uniformiser, at least. */
  readonly precision: number;
  /** The terms of the Ψ-adic expansion on the lower edge, in psi0, psi1, …. */
  readonly expansion: string;
  /** The points (i, w_i) of the Newton diagram that the step saw. */
  readonly points: readonly (readonly [number, number])[];
  /** m/q, for the lower edge. */
  readonly slope: string;
  /** The step is certified modulo any power of the uniformiser above this. */
  readonly eta: string;
  readonly boundary: string;
  /** With `V` and `Lambda` after their update, present if the descent passes this step. */
  readonly edge?: { readonly q: number; readonly m: number; readonly P: string; readonly N: number };
  /** Why the descent stops here, if it does. */
  readonly reason?: string;
  readonly V?: readonly number[];
  readonly Lambda?: readonly string[];
}

export interface Traced {
  readonly steps?: readonly TraceStep[];
  /** If the descent reaches N = 1 over K[[x]], without wild ramification: x, and one monomial of y for each edge. */
  readonly characteristicMonomials?: { readonly x: string; readonly y: readonly string[] };
}

/** The steps of the descent with the paper's keys, if the request asks for them. */
export function traced(problem: Problem, wanted: boolean | undefined, preferred: Policy, context: Context): Traced {
  if (!wanted) return {};
  const { source } = problem;
  const K = source.ring.residueField;
  const covered = preferred !== "square-free" || coversPseudoTest(source, context);
  const tree = problem.test(covered ? preferred : "irreducible", context, "paper");
  const [steps, verdict] = [stepsOf(tree).map((step) => describe(problem, step)), verdictOf(tree, context)];
  const last = steps.at(-1);
  if (!verdict.holds && last && !last.edge) steps[steps.length - 1] = { ...last, reason: verdict.reason };
  if (!verdict.holds || !problem.ground.isGeometric || isWild(K, source.degree)) return { steps };
  const { ring, mu, e, monomials } = characteristicMonomials(K, verdict.edges, context);
  const [T] = freshNames(generatorNames(problem.input), ["T"]);
  const term = (c: unknown, n: number): string => formatSum(ring, ring.isZero(c) ? [] : [[c, formatPower(T, n)]]);
  return {
    steps,
    characteristicMonomials: { x: term(mu, e), y: monomials.map((m) => term(m.coefficient, m.exponent)) },
  };
}

function describe(
  problem: Problem,
  { k, N, key, expansion, points, boundary, eta, next }: Step<unknown, unknown>,
): TraceStep {
  const { ring } = problem.source;
  const { slope, below } = ring.cutOf(key);
  const { field, q, m, left, residual } = boundary;
  const { input } = problem;
  const [x, y, Z] = freshNames(generatorNames(input), ["x", "y", "Z"]);
  const name = (n: number): string =>
    n === 0 ? uniformiserOf(input) : freshNames(usersNames(input), [`psi${n - 1}`])[0];
  const terms = expansion.map(
    ({ B, c }) =>
      [
        c,
        B.map((b, n) => formatPower(name(n), b))
          .filter(Boolean)
          .join("*"),
      ] as const,
  );
  const onEdge = residual.map((c, n) => ({ i: left + q * n, j: m * (residual.length - 1 - n), c }));
  const edgeOf = ({ q, m, P, N, field }: EdgeData) => ({ q, m, P: formatUnivariate(field, P, Z), N });
  return {
    k,
    N,
    root: problem.format(key),
    precision: Math.ceil((below - slope.m * (ring.degree(key) - 1)) / slope.q),
    expansion: formatSum(ring.residueField, terms.reverse()),
    points,
    slope: q === 1 ? `${m}` : `${m}/${q}`,
    eta: rationals.format(eta),
    boundary: formatPolynomial(field, onEdge, [x, y]),
    ...(next && { edge: edgeOf(next.edge), V: next.V, Lambda: next.Lambda }),
  };
}
