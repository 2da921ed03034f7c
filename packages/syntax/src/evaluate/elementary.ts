/**
 * The elementary functions of a power series in characteristic 0, modulo x^n. The inverse functions are integrals of
 * algebraic ones; exp and tan invert log and atan by Newton's iteration; the rest are rational in those two.
 */

import type { Context, Packed } from "@unibranch/core";
import { inverseSeries, type Polynomials, rootSeries } from "@unibranch/poly";
import type { Constant } from "../field/ground.ts";
import type { SeriesFunction } from "../grammar/functions.ts";

type Series = Packed<Constant>;

/** Requires f(0) = 1 for log, f(0) = 0 for the others, and n ≥ 1. */
export function elementary(
  P: Polynomials<Constant>,
  name: SeriesFunction,
  f: Series,
  n: number,
  context: Context,
): Series {
  const K = P.ring;
  const mul = (a: Series, b: Series, length: number): Series => P.mul(a, b, 0, length, context);
  const over = (a: Series, b: Series, length: number): Series => mul(a, inverseSeries(P, b, length, context), length);
  const onePlusSquare = (g: Series, sign: 1 | -1, length: number): Series =>
    sign > 0 ? P.add(P.one, mul(g, g, length)) : P.sub(P.one, mul(g, g, length));

  /** ∫ g′/denominator. */
  function integral(g: Series, denominator: Series, length: number): Series {
    const integrand = P.coefficients(over(P.derivative(P.slice(g, 0, length)), denominator, length - 1));
    return P.from([K.zero, ...integrand.map((c, i) => K.mul(c, K.inverse(K.fromInteger(BigInt(i + 1)))))]);
  }

  /** The g with g(0) = start and ∫ g′/slope(g) = target. */
  function solve(target: Series, start: Series, slope: (g: Series, length: number) => Series, length: number): Series {
    if (length <= 1) return start;
    const g = solve(target, start, slope, Math.ceil(length / 2));
    const derivative = slope(g, length);
    return P.add(g, mul(derivative, P.sub(P.slice(target, 0, length), integral(g, derivative, length)), length));
  }

  const exp = (g: Series): Series => solve(g, P.one, (h) => h, n);
  const tan = (g: Series, sign: 1 | -1): Series => solve(g, P.zero, (h, length) => onePlusSquare(h, sign, length), n);
  const sign = name.endsWith("h") ? -1 : 1;
  switch (name) {
    case "exp":
      return exp(f);
    case "log":
      return integral(f, f, n);
    case "tan":
    case "tanh":
      return tan(f, sign);
    case "atan":
    case "atanh":
      return integral(f, onePlusSquare(f, sign, n), n);
    case "asin":
    case "asinh":
      return integral(f, rootSeries(P, onePlusSquare(f, sign > 0 ? -1 : 1, n), 2, n, context), n);
    default: {
      // With t the tangent of the half angle, sin = 2t/(1 + t²) and cos = 2/(1 + t²) − 1.
      const t = tan(P.divideByInteger(f, 2), sign);
      const half = over(name.startsWith("sin") ? t : P.one, onePlusSquare(t, sign, n), n);
      return P.sub(P.add(half, half), name.startsWith("sin") ? P.zero : P.one);
    }
  }
}
