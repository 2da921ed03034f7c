/**
 * For printing: the short representative, in the user's generators, of a class modulo a power of π. That ideal is a
 * lattice in their coordinates, and its Hermite form leaves a short element as it is.
 */
import type { Context } from "@unibranch/core";
import { integers, inverseModulo, type Rational, rational } from "@unibranch/fields";
import type { Fractions } from "@unibranch/integers/internal";
import { hermiteRemainder, subtractInPlace, timesMatrix, triangularBasisAt } from "@unibranch/linear/internal";
import { leastResidue, splitPower } from "../digits.ts";
import type { Order } from "./order.ts";

export class Representatives {
  readonly #order: Order;
  /** The basis of the order is these rows over unit·p^pole. */
  readonly #rows: readonly bigint[];
  readonly #unit: bigint;
  readonly #pole: number;
  /** p^depth·Z^n lies in p² times the lattice of the rows. */
  readonly #depth: number;
  readonly #forms = new Map<number, bigint[][]>();

  /** @param inverseDenominator is that of the inverse of `basis`. */
  constructor(order: Order, basis: Fractions, inverseDenominator: bigint) {
    this.#order = order;
    this.#rows = basis.numerators;
    [this.#unit, this.#pole] = splitPower(order.powers, basis.denominator);
    this.#depth = this.#pole + order.powers.valuation(inverseDenominator) + 2;
  }

  /** The coordinates in the tower of p^exponent·c modulo π^precision, where c is reduced to that precision. */
  of(c: readonly bigint[], exponent: number, precision: number, context: Context): Rational[] {
    const { e, n, powers } = this.#order;
    if (c.every((a) => a === 0n)) return c.map(() => rational(0));
    const whole = Math.floor(precision / e);
    const [form, scale] = [this.#form(precision - e * whole, context), powers.of(whole - exponent)];
    const modulus = scale * powers.of(this.#depth);
    const inverse = inverseModulo(this.#unit, modulus);
    const w = timesMatrix(c, this.#rows, n, context).map((a) => (a * inverse) % modulus);
    const excess = (v: bigint[], k: number): bigint => (v[k] - leastResidue(v[k], scale * form[k][k])) / form[k][k];
    const short = hermiteRemainder({ excess, subtract: subtractInPlace(integers) }, form, w, context);
    const shift = exponent - this.#pole;
    return short.map((a) => (shift < 0 ? rational(a, powers.of(-shift)) : rational(a * powers.of(shift))));
  }

  /** A lower triangular basis of the ideal (π^r), for r < e, with powers of p on the diagonal. */
  #form(r: number, context: Context): bigint[][] {
    const known = this.#forms.get(r);
    if (known) return known;
    const { n, f, powers } = this.#order;
    const generators = Array.from({ length: n }, (_, k) =>
      this.#rows.slice(k * n, (k + 1) * n).map((c) => (k < r * f ? c * powers.of(1) : c)),
    );
    const rows = triangularBasisAt(powers, this.#depth, generators, context);
    this.#forms.set(r, rows);
    return rows;
  }
}
