/** The way back from boundary polynomials to polynomials: Mac Lane's and Montes's representatives. */
import { type Context, InternalError, type Poly, type Slope } from "@unibranch/core";
import { ceilOfRatio } from "@unibranch/core/internal";
import { bezout } from "@unibranch/edges/internal";
import type { Key } from "./key.ts";
import { type Monomial, type Residues, timesPower } from "./residues.ts";
import type { Valuation } from "./valuation.ts";

/** The valuation [v_k; ψ_k ↦ v_(k,k) + m/q] of an edge. Its values are q·⟨B, V⟩ + m·b_k. */
export interface EdgeValuation<E, P> extends Slope {
  readonly valuation: Valuation<E, P>;
  readonly residues: Residues;
  readonly key: Key<P>;
}

/** The terms of least value of a polynomial Σ a_i·ψ_k^i, as Σ λ_k(a_i·ψ_k^i)/divisor·Y^i. Such forms multiply. */
export interface InitialForm {
  readonly coefficients: Poly<unknown>;
  readonly value: number;
  readonly divisor: Monomial;
}

/** The form of the monic polynomials whose boundary polynomial is the monic h(Y). */
export function monicForm<E, P>({ valuation, residues, q, m }: EdgeValuation<E, P>, h: Poly<unknown>): InitialForm {
  const n = h.length - 1;
  return { coefficients: h, value: n * (q * valuation.keyValue + m), divisor: timesPower([], residues.keyLambda, n) };
}

/** A polynomial with this initial form. It may have poles in π. The residue rings must be fields. */
export function lift<E, P>(edge: EdgeValuation<E, P>, form: InitialForm, context: Context): P {
  const { valuation: v, residues } = edge;
  const { ring: R, slope } = v;
  const cut = v.cutThrough(form.value, edge.q);
  // A term's weight falls short of its value by no more than that of ψ_k^length does.
  const length = form.coefficients.length;
  const width = v.weightOf(length * (edge.q * v.keyValue + edge.m), edge.q) - length * v.degree * slope.m + 2;
  const zero = R.lift([], cut, context);

  /** Σ a_i·key^i, where a_i·key^i has the residue c_i·divisor and lies on the line q·value + m·i = total. */
  const combine = (
    k: number,
    key: Key<P>,
    [keyValue, keyLambda]: readonly [number, Monomial],
    { q, m }: Slope,
    { coefficients, value: total, divisor }: InitialForm,
  ): P => {
    const K = k === 0 ? residues.ground : residues.levels[k - 1].step.field;
    const digits = coefficients.map((c, i) =>
      K.isZero(c) ? zero : digit(k, c, (total - i * m) / q - i * keyValue, timesPower(divisor, keyLambda, -i)),
    );
    return key.radix(width, context).combine(digits, context);
  };

  /** An a of degree under d_k with v_k(a) = value and λ_k(a) = c·divisor. It reverses the proof that the Λ^B are free. */
  const digit = (k: number, c: unknown, value: number, divisor: Monomial): P => {
    if (!Number.isInteger(value)) throw new InternalError("an initial form is not homogeneous");
    if (k === 0) return R.lift([{ i: 0, j: value, c: c as E }], { slope, below: slope.q * value + width }, context);
    const level = residues.levels[k - 1];
    const { q } = level.edge;
    const { t } = bezout(level.edge);
    const [a = 0, b = 0] = divisor.slice(2 * k - 2);
    const first = (q - ((t * (value % q)) % q)) % q;
    const coordinates = level.step.coordinates(level.times(c, a - ceilOfRatio(t, value, q), b));
    const coefficients = new Array<unknown>(first + q * (coordinates.length - 1) + 1).fill(level.step.base.zero);
    for (const [n, coordinate] of coordinates.entries()) coefficients[first + q * n] = coordinate;
    return combine(k - 1, v.keys[k - 1], [level.keyValue, level.keyLambda], level.edge, {
      coefficients,
      value,
      divisor,
    });
  };

  const result = combine(v.keys.length, edge.key, [v.keyValue, residues.keyLambda], edge, form);
  if (R.cutOf(result).below < cut.below) throw new InternalError("a lift lost precision");
  return R.recut(result, cut, context);
}

/** P(Y^q). */
export function inflate<E>(zero: E, P: Poly<E>, q: number): Poly<E> {
  return Array.from({ length: q * (P.length - 1) + 1 }, (_, i) => (i % q === 0 ? P[i / q] : zero));
}
