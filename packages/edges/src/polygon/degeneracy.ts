/** The tests that read edge data from a lower boundary polynomial: EdgeData and Pseudo-Degenerated. */

import type { Context, Field, Packed, Poly, Slope } from "@unibranch/core";
import { pthRoot, raise } from "@unibranch/core/internal";
import { formatUnivariate, inverseOfUnit, isIrreducible } from "@unibranch/fields";
import { freshName, isSeparable, recordIrreducible } from "@unibranch/fields/internal";
import type { Wording } from "@unibranch/formula";
import { worded } from "@unibranch/formula/internal";
import { primeFactors } from "@unibranch/integers/internal";
import { Polynomials, powerSeries, rootSeries } from "@unibranch/poly";
import type { EdgeData } from "./edge-data.ts";
import type { Point, PolygonEdge } from "./polygon.ts";

/**
 * What a residual polynomial may be a power of. `irreducible` tests irreducibility, `linear` absolute irreducibility,
 * and `square-free` pseudo-irreducibility.
 */
export type Policy = "irreducible" | "linear" | "square-free";

/** The restriction of a polynomial to one edge. At x = 1 it is y^left·residual(y^q), with residual(0) ≠ 0. */
export interface Boundary<E = unknown> extends Slope {
  readonly field: Field<E>;
  readonly left: number;
  readonly residual: Poly<E>;
}

/** Why a descent stopped, as a clause such as "the Newton polygon at level 1 has more than one edge". */
export interface Obstacle {
  readonly reason: string;
  /** If it has a formula: the clause, cut into prose and formulas by turns. */
  readonly reasonParts?: Wording;
}

/** A longer residual polynomial is not quoted in a reason. */
const QUOTED_LENGTH = 80;

export function boundaryOf<T extends Point, E>(
  field: Field<E>,
  { q, m, points }: PolygonEdge<T>,
  coefficient: (point: T) => E,
): Boundary<E> {
  const left = points[0].i;
  const residual = new Array<E>((points[points.length - 1].i - left) / q + 1).fill(field.zero);
  for (const point of points) residual[(point.i - left) / q] = coefficient(point);
  return { field, q, m, left, residual };
}

/** The edge data of a monic lower boundary polynomial at level k, if it is degenerate in the policy's sense. */
export function edgeData<E>(
  boundary: Boundary<E>,
  policy: Policy,
  k: number,
  context: Context,
): EdgeData<E> | Obstacle {
  const { field, q, m, left } = boundary;
  if (left > 0 && (policy !== "square-free" || q > 1)) {
    return { reason: `the Newton polygon at level ${k} is not a single edge` };
  }
  const R = new Polynomials(field);
  const whole = R.shift(R.from(boundary.residual), left);
  const [root, N] = perfectPower(R, field, whole, context);
  const P = R.coefficients(root);
  const refuse = (fault: string): Obstacle => {
    const text =
      R.degree(whole) < QUOTED_LENGTH ? formatUnivariate(field, R.coefficients(whole), freshName(field, "Z")) : "";
    if (text === "" || text.length >= QUOTED_LENGTH)
      return { reason: `the residual polynomial at level ${k} ${fault}` };
    const reasonParts = worded`the residual polynomial ${text} at level ${k} ${[fault]}`;
    return { reason: reasonParts.join(""), reasonParts };
  };
  if (policy === "linear" && P.length > 2) return refuse("has distinct roots");
  if (policy === "irreducible" && P.length > 2) {
    if (!isIrreducible(field, P, context)) return refuse("has coprime factors");
    recordIrreducible(field, P);
  }
  if (policy === "square-free") {
    if (!isSeparable(field, P, context)) return refuse("has roots of different multiplicities");
    if (q > 1 && inverseOfUnit(field, P[0]) === undefined) return refuse("vanishes at 0 for some branches only");
  }
  return { q, m, P, N, field };
}

/** A monic f as root^N, with N as large as can be. Taking roots needs no gcd, so a product of fields stays whole. */
function perfectPower<E>(R: Polynomials<E>, K: Field<E>, f: Packed<E>, context: Context): [Packed<E>, number] {
  let [root, N] = [f, 1];
  for (const [r, exponent] of primeFactors(R.degree(f))) {
    for (let k = 0; k < exponent; k++) {
      const next = exactRoot(R, K, root, r, context);
      if (next === undefined) break;
      [root, N] = [next, N * r];
    }
  }
  return [root, N];
}

function exactRoot<E>(
  R: Polynomials<E>,
  K: Field<E>,
  f: Packed<E>,
  r: number,
  context: Context,
): Packed<E> | undefined {
  const n = R.degree(f);
  if (K.characteristic === BigInt(r)) {
    const coefficients = R.coefficients(f);
    if (coefficients.some((c, i) => i % r !== 0 && !K.isZero(c))) return undefined;
    return R.from(coefficients.filter((_, i) => i % r === 0).map((c) => pthRoot(K, c, context)));
  }
  const root = R.reverse(rootSeries(R, R.reverse(f, n), r, n / r + 1, context), n / r);
  // The constant term is a cheap first test, which spares the power its growth over Q.
  if (!K.equals(raise(K, R.coefficient(root, 0), r), R.coefficient(f, 0))) return undefined;
  return R.equals(powerSeries(R, root, r, Infinity, context), f) ? root : undefined;
}
