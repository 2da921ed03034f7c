/**
 * The integers Z_p[θ] of an extension, on the basis θ^s·U(θ)^t with s < f and t < e. Coordinate t·f + s then has the
 * valuation e·v_p + t, and an element has the least of these: so it is cut, and its leading term is read, by coordinates.
 */
import type { Context, Field } from "@unibranch/core";
import { extend, integers, primeField } from "@unibranch/fields";
import { PrimePowers } from "@unibranch/integers/internal";
import { Polynomials } from "@unibranch/poly";
import { combineInPlace, expandInPlace, leastResidue } from "../digits.ts";
import type { Generator } from "./generator.ts";

/** An element of the residue field: a number if f = 1, and otherwise its coordinates. */
export type ResidueClass = bigint | readonly bigint[];

const Z = new Polynomials(integers);

/** A polynomial over the order is the list of the n coordinates of each coefficient, constant first. */
export class Order {
  readonly e: number;
  readonly f: number;
  readonly n: number;
  readonly powers: PrimePowers;
  readonly residueField: Field<ResidueClass>;
  readonly #U: readonly bigint[];
  readonly #M: readonly bigint[];

  /** `name` is that of the residue of θ. */
  constructor(p: bigint, { e, f, U, M }: Pick<Generator<never>, "e" | "f" | "U" | "M">, name: string) {
    [this.e, this.f, this.n, this.#U, this.#M] = [e, f, e * f, U, M];
    this.powers = new PrimePowers(p);
    const k = primeField(p);
    this.residueField =
      f === 1
        ? k
        : extend(
            k,
            U.map((c) => k.fromInteger(c)),
            name,
          );
  }

  /** The p-adic digits of coordinate k that lie under π^precision. */
  digits(precision: number, k = 0): number {
    return Math.ceil((precision - Math.floor(k / this.f)) / this.e);
  }

  /** From coordinates in the powers of θ, in place. */
  fromPowers(c: bigint[]): bigint[] {
    for (let at = 0; at < c.length; at += this.n) expandInPlace(c, at, this.#U, this.e);
    return c;
  }

  /** The lowest term of coefficient i, as residue·p^order·U(θ)^t, unless that coefficient is zero. */
  lowest(c: readonly bigint[], i: number): { order: number; t: number; residue: ResidueClass } | undefined {
    const { n, f, powers } = this;
    let [order, t] = [Infinity, 0];
    for (let k = 0; k < n; k++) {
      const a = c[i * n + k];
      if (a !== 0n && (order === Infinity || a % powers.of(order) !== 0n))
        [order, t] = [powers.valuation(a), Math.floor(k / f)];
    }
    if (order === Infinity) return undefined;
    const residue = c.slice(i * n + t * f, i * n + (t + 1) * f).map((a) => powers.reduce(a / powers.of(order), 1));
    residue.length = residue.findLastIndex((a) => a !== 0n) + 1;
    return { order, t, residue: f === 1 ? residue[0] : residue };
  }

  /** An element with this residue. */
  lift(residue: ResidueClass): bigint[] {
    const given = typeof residue === "bigint" ? [residue] : residue;
    return Array.from({ length: this.n }, (_, k) => given[k] ?? 0n);
  }

  /**
   * The coefficients `from` to `to` − 1 of a product, right modulo p^digits but not reduced. It costs one product over
   * Z, in which each coefficient has 2n − 1 places (Kronecker), and a division by M for each.
   */
  product(
    a: readonly bigint[],
    b: readonly bigint[],
    [from, to]: readonly [number, number],
    digits: number,
    context: Context,
  ): bigint[] {
    const { n, powers } = this;
    const [stride, rows] = [2 * n - 1, Math.min(to, (a.length + b.length) / n - 1) - from];
    if (a.length === 0 || b.length === 0 || rows <= 0 || digits <= 0) return [];
    context.reserve(powers.bytes(digits) * stride * rows);
    const u = Z.from(this.#spread(a));
    const v = a === b ? u : Z.from(this.#spread(b));
    const wide = Z.coefficients(Z.mul(u, v, from * stride, (from + rows) * stride, context));
    const modulus = powers.of(digits);
    const M = this.#M.slice(0, n).flatMap((c, k) => (c === 0n ? [] : [{ k, c: leastResidue(c, modulus) }]));
    const result: bigint[] = [];
    const row = new Array<bigint>(stride);
    for (let i = 0; i < rows; i++) {
      if (i % 16 === 0) context.checkpoint();
      for (let k = 0; k < stride; k++) row[k] = wide[i * stride + k] ?? 0n;
      for (let top = stride - 1; top >= n; top--) {
        const quotient = top === stride - 1 ? row[top] : powers.reduce(row[top], digits);
        if (quotient !== 0n) for (const { k, c } of M) row[top - n + k] -= quotient * c;
      }
      for (let k = 0; k < n; k++) result.push(row[k]);
    }
    return this.fromPowers(result);
  }

  /** The product of two elements, modulo p^digits. */
  times(a: readonly bigint[], b: readonly bigint[], digits: number, context: Context): bigint[] {
    return this.product(a, b, [0, 1], digits, context).map((c) => this.powers.reduce(c, digits));
  }

  /** In the powers of θ, with room for the product after each coefficient. */
  #spread(c: readonly bigint[]): bigint[] {
    const { n } = this;
    const wide = new Array<bigint>((c.length / n - 1) * (2 * n - 1) + n).fill(0n);
    for (let from = 0, at = 0; from < c.length; from += n, at += 2 * n - 1) {
      for (let k = 0; k < n; k++) wide[at + k] = c[from + k];
      combineInPlace(wide, at, this.#U, this.e);
    }
    return wide;
  }
}
