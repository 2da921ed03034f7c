/** The way back from boundary polynomials to polynomials: Mac Lane's and Montes's representatives. */
import { type Context, InternalError, type Poly, type Slope } from "@unibranch/core";
import { ceilOfRatio } from "@unibranch/core/internal";
import { bezout } from "@unibranch/edges/internal";
import type { Value } from "@unibranch/poly/internal";
import type { Key } from "./key.ts";
import { type Monomial, type Residues, timesPower } from "./residues.ts";
import type { Valuation } from "./valuation.ts";

/** The valuation [v_k; ψ_k ↦ v_(k,k) + m/q] of an edge. Its values are q·⟨B, V⟩ + m·b_k. */
export interface EdgeValuation<E, P, T> extends Slope {
  readonly valuation: Valuation<E, P>;
  readonly residues: Residues<E, T>;
  readonly key: Key<P>;
}

/** The terms of least value of a polynomial Σ a_i·ψ_k^i, as Σ λ_k(a_i·ψ_k^i)/divisor·Y^i. Such forms multiply. */
export interface InitialForm<T> {
  readonly coefficients: Poly<T>;
  readonly value: Value;
  readonly divisor: Monomial;
}

/** The form of the monic polynomials whose boundary polynomial is the monic h(Y). */
export function monicForm<E, P, T>(edge: EdgeValuation<E, P, T>, h: Poly<T>): InitialForm<T> {
  const n = h.length - 1;
  return {
    coefficients: h,
    value: n * edge.valuation.keyValueOn(edge),
    divisor: timesPower([], edge.residues.keyLambda, n),
  };
}

/** A polynomial with this initial form. It may have poles in π. The residue rings must be fields. */
export function lift<E, P, T>(edge: EdgeValuation<E, P, T>, form: InitialForm<T>, context: Context): P {
  const { valuation: v } = edge;
  const { ring: R, slope } = v;
  const scale = v.scale.refined(edge.q);
  const cut = scale.cutThrough(form.value);
  // A term's weight falls short of its value by no more than that of ψ_k^length does.
  const length = form.coefficients.length;
  const width = scale.floorWeight(length * v.keyValueOn(edge)) - length * v.degree * slope.m + 2;
  const zero = R.lift([], cut, context);

  /** Σ a_i·key^i, where a_i·key^i has the residue c_i·divisor and lies on the line q·value + m·i = total. */
  function combine<U>(
    residues: Residues<E, U>,
    key: Key<P>,
    keyValue: Value,
    { q, m }: Slope,
    { coefficients, value: total, divisor }: InitialForm<U>,
  ): P {
    const digits = coefficients.map((c, i) =>
      residues.field.isZero(c)
        ? zero
        : digit(residues, c, (total - i * m) / q - i * keyValue, timesPower(divisor, residues.keyLambda, -i)),
    );
    return key.radix(width, context).combine(digits, context);
  }

  /** An a of degree under d_k with v_k(a) = value and λ_k(a) = c·divisor. It reverses the proof that the Λ^B are free. */
  function digit<U>({ top: level, level: k }: Residues<E, U>, c: U, value: Value, divisor: Monomial): P {
    if (!Number.isInteger(value)) throw new InternalError("an initial form is not homogeneous");
    if (!level) return R.lift([{ i: 0, j: value, c: c as U & E }], { slope, below: slope.q * value + width }, context);
    const { q } = level.edge;
    const { t } = bezout(level.edge);
    const [a = 0, b = 0] = divisor.slice(2 * k - 2);
    const first = (q - ((t * (value % q)) % q)) % q;
    const coordinates = level.step.coordinates(level.times(c, a - ceilOfRatio(t, value, q), b));
    const { zero } = level.step.base;
    const coefficients = [...new Array<typeof zero>(first).fill(zero), ...inflate(zero, coordinates, q)];
    return combine(level.below, v.keys[k - 1], level.keyValue, level.edge, { coefficients, value, divisor });
  }

  const result = combine(edge.residues, edge.key, v.keyValue, edge, form);
  if (R.cutOf(result).below < cut.below) throw new InternalError("a lift lost precision");
  return R.recut(result, cut, context);
}

/** P(Y^q). */
export function inflate<E>(zero: E, P: Poly<E>, q: number): Poly<E> {
  return Array.from({ length: q * (P.length - 1) + 1 }, (_, i) => (i % q === 0 ? P[i / q] : zero));
}
