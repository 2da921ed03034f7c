/** The characteristic of a parametrised branch, by blowing it up. Unlike a Puiseux series, that works over every field. */
import type { Context, Field, Packed, Poly } from "@unibranch/core";
import { inverseSeries, Polynomials } from "@unibranch/poly";

/** A rational function of the parameter t, in lowest terms. */
export interface Coordinate<E> {
  readonly numerator: Poly<E>;
  readonly denominator: Poly<E>;
}

/** t^order·unit. */
interface Series<E> {
  readonly order: number;
  readonly unit: Packed<E>;
}

/** The characteristic, if units of this many terms decide it. */
function attempt<E>(R: Polynomials<E>, coordinates: readonly Coordinate<E>[], terms: number, context: Context) {
  let known = terms;
  /** Constant factors change no order, so every unit starts with 1. */
  const seriesOf = (f: Packed<E>): Series<E> => {
    const order = R.coefficients(f).findIndex((c) => !R.ring.isZero(c));
    return { order, unit: R.scale(R.slice(f, order, order + known), R.ring.inverse(R.coefficient(f, order))) };
  };
  const quotient = (a: Series<E>, b: Series<E>): Series<E> => {
    context.checkpoint();
    return {
      order: a.order - b.order,
      unit: R.mul(a.unit, inverseSeries(R, b.unit, known, context), 0, known, context),
    };
  };
  let [u, v] = coordinates
    .map(({ numerator, denominator }) => quotient(seriesOf(R.from(numerator)), seriesOf(R.from(denominator))))
    .sort((a, b) => a.order - b.order);
  const characteristic = [u.order];
  // At each turn the centre is a free point, and u = 0 is the last exceptional divisor.
  for (let exponent = v.order; u.order > 1; exponent += v.order) {
    if (v.order % u.order !== 0) characteristic.push(exponent);
    while (u.order !== v.order && u.order > 1) [u, v] = u.order < v.order ? [u, quotient(v, u)] : [v, quotient(u, v)];
    if (u.order === 1) break;
    const moved = R.sub(quotient(v, u).unit, R.one);
    if (R.degree(moved) < 0) return undefined;
    v = seriesOf(moved);
    known -= v.order;
  }
  return characteristic;
}

/** Requires nonzero coordinates that vanish at t = 0, and cover their image once. */
export function characteristicAtZero<E>(
  K: Field<E>,
  coordinates: readonly Coordinate<E>[],
  context: Context,
): number[] {
  const R = new Polynomials(K);
  for (let terms = 8; ; terms *= 2) {
    const found = attempt(R, coordinates, terms, context);
    if (found) return found;
  }
}
