/** The steps of the paper's algorithm, as JSON. */

import { type Step, stepsOf, verdictOf } from "@unibranch/approx";
import type { Context } from "@unibranch/core";
import type { EdgeData, Obstacle, Policy } from "@unibranch/edges";
import { isWild } from "@unibranch/edges/internal";
import { characteristicMonomials, coversPseudoTest } from "@unibranch/equising";
import { formatSum, formatUnivariate, rationals } from "@unibranch/fields";
import { formatPower, freshName } from "@unibranch/fields/internal";
import type { FibreChart, Wording } from "@unibranch/formula";
import { variableOfKeys } from "@unibranch/formula/internal";
import { SparsePolynomials } from "@unibranch/poly";
import { formatPolynomial } from "@unibranch/syntax";
import { freshNames, generatorNames, uniformiserOf, usersNames } from "../names.ts";
import type { Problem } from "../problem.ts";
import { charted, type TypedPolygon, typedPolygon } from "./chart.ts";
import { shortRoot } from "./short-root.ts";

/** One level of the descent on the monic model of F, which `chart` describes. z1, z2, … are the roots of the successive P. */
export interface TraceStep {
  /** The level. */
  readonly k: number;
  /** The degree that is left. */
  readonly N: number;
  /** ψ_k: the N-th approximate root or, where the characteristic divides N, a representative. */
  readonly root: string;
  /** The same in the variable of the `chart` and, over Q_p, with fractions for their p-adic digits, if that differs. */
  readonly shortRoot?: string;
  /** Present where `root` is a representative. It is then exact. */
  readonly representative?: true;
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
  /** The boundary polynomial, in the paper's x and y, which are formal. */
  readonly boundary: string;
  /** The same in X and Y, or in other letters that are not the user's. */
  readonly formalBoundary?: string;
  /** With `V` and `Lambda` after their update, present if the descent passes this step. */
  readonly edge?: { readonly q: number; readonly m: number; readonly P: string; readonly N: number };
  /** Why the descent stops here, if it does. */
  readonly reason?: string;
  /** If that has a formula: its prose and formulas by turns. */
  readonly reasonParts?: Wording;
  /** The name of the root of P, if P is not linear. */
  readonly generator?: string;
  /** The weights of x, ψ₀, ψ₁, …. */
  readonly V?: readonly number[];
  /** The constants for x, ψ₀, ψ₁, … that turn the terms of the next lower edge into its boundary polynomial. */
  readonly Lambda?: readonly string[];
}

export interface Traced {
  /** How F is changed for its descent, and the coordinates of its branches. It is left out if there is no change. */
  readonly chart?: FibreChart;
  /** With `trace`: the Newton polygon of F as it was typed. */
  readonly polygon?: TypedPolygon;
  /** What the `steps` test, and whether F was monic before them. */
  readonly descent?: { readonly policy: Policy; readonly monic: boolean };
  /**
   * With `trace`: one for each level of the descent on the monic form of F. It follows all the roots together, and
   * stops where they part unevenly or, in `irreducible` and `factor` and over Q_p, at the first proof of reducibility.
   */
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
  const policy = covered ? preferred : "irreducible";
  const tree = problem.test(policy, context, "paper");
  const { chart } = charted(problem, context);
  const variable = variableOfKeys(problem.input, chart);
  const steps = stepsOf(tree).map((step) => describe(problem, step, variable, context));
  const verdict = verdictOf(tree, context);
  const start = {
    ...(chart && { chart }),
    polygon: typedPolygon(source, source.degree, context),
    descent: { policy, monic: isMonic(problem, steps.at(-1)?.precision ?? 1, context) },
  };
  const last = steps.at(-1);
  if (!verdict.holds && last && !last.edge) steps[steps.length - 1] = { ...last, ...obstacleOf(verdict) };
  if (!verdict.holds || !problem.ground.isGeometric || isWild(K, source.degree)) return { ...start, steps };
  const { ring, mu, e, monomials } = characteristicMonomials(K, verdict.edges, context);
  const [T] = freshNames(generatorNames(problem.reading.polynomial.field), ["T"]);
  const term = (c: typeof mu, n: number): string => formatSum(ring, ring.isZero(c) ? [] : [[c, formatPower(T, n)]]);
  return {
    ...start,
    steps,
    characteristicMonomials: { x: term(mu, e), y: monomials.map((m) => term(m.coefficient, m.exponent)) },
  };
}

export function obstacleOf({ reason, reasonParts }: Obstacle): Obstacle {
  return { reason, ...(reasonParts && { reasonParts }) };
}

function isMonic({ reading: { polynomial: F }, ground }: Problem, precision: number, context: Context): boolean {
  const R = new SparsePolynomials(F.field);
  const f = F.terms(ground.isGeometric ? Math.max(1, precision) : Infinity, context);
  const top = R.terms(R.filter(f, (i) => i === F.degree));
  return top.length === 1 && top[0].j === 0 && F.field.equals(top[0].c, F.field.one);
}

function describe<E, P>(
  problem: Problem<E, P>,
  { k, N, key, expansion, points, boundary, eta, next }: Step<E, P>,
  variable: string,
  context: Context,
): TraceStep {
  const { ring } = problem.source;
  const { slope, below } = ring.cutOf(key);
  const { field, q, m, left, residual } = boundary;
  const { input } = problem;
  const [x, y, Z] = freshNames(generatorNames(problem.reading.polynomial.field), ["x", "y", "Z"]);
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
  const precision = Math.ceil((below - slope.m * (ring.degree(key) - 1)) / slope.q);
  const [root, isRepresentative] = [problem.format(key), isWild(ring.residueField, N)];
  const short =
    problem.ground.isGeometric || isRepresentative
      ? problem.format(key, variable)
      : shortRoot(problem.reading, key, precision, variable, context);
  const [X, Y] = freshNames(usersNames(input), ["X", "Y"]);
  return {
    k,
    N,
    root,
    ...(short !== root && { shortRoot: short }),
    ...(isRepresentative && { representative: true }),
    precision,
    expansion: formatSum(ring.residueField, terms.reverse()),
    points,
    slope: q === 1 ? `${m}` : `${m}/${q}`,
    eta: rationals.format(eta),
    boundary: formatPolynomial(field, onEdge, [x, y]),
    formalBoundary: formatPolynomial(field, onEdge, [X, Y]),
    ...(next && next.edge.P.length > 2 && { generator: freshName(field, `z${k + 1}`) }),
    ...(next && { edge: edgeOf(next.edge), V: next.V, Lambda: next.Lambda }),
  };
}
