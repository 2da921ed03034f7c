/** Powers of the uniformiser π, and leading terms with respect to it. With the unit ε = π^e/p, π^(e·a + t) = p^a·ε^a·π^t. */
import { type Context, power, type Term } from "@unibranch/core";
import { inverseModulo } from "@unibranch/fields";
import type { Fractions } from "@unibranch/integers/internal";
import type { Order, ResidueClass } from "./order.ts";

/** The most powers that are remembered at once. */
const REMEMBERED = 256;

export class Uniformiser {
  readonly #order: Order;
  readonly #exact: Readonly<Record<"pi" | "epsilon" | "inverse", Fractions>>;
  /** The residues of π^e/p, of its inverse, and of U(θ)/π. */
  readonly #residues: Readonly<Record<"epsilon" | "inverse" | "ratio", ResidueClass>>;
  readonly #known = new Map<number, { readonly digits: number; readonly value: readonly bigint[] }>();

  /** The coordinates of π, ε and 1/ε, with denominators prime to p. If e = 1, π is p. */
  constructor(order: Order, pi: Fractions, epsilon: Fractions, inverse: Fractions) {
    const k = order.residueField;
    const residue = ({ numerators, denominator }: Fractions): ResidueClass =>
      k.mul(order.lowest(numerators, 0)?.residue ?? k.zero, k.inverse(k.fromInteger(denominator)));
    this.#order = order;
    this.#exact = { pi, epsilon, inverse };
    this.#residues = { epsilon: residue(epsilon), inverse: residue(inverse), ratio: k.inverse(residue(pi)) };
  }

  /** The lowest term of each nonzero coefficient of p^exponent·c. */
  leading(c: readonly bigint[], exponent: number): Term<ResidueClass>[] {
    const { e, n, residueField: k } = this.#order;
    const { epsilon, inverse, ratio } = this.#residues;
    const terms: Term<ResidueClass>[] = [];
    const scales = new Map<number, ResidueClass>();
    for (let i = 0; i * n < c.length; i++) {
      const lowest = this.#order.lowest(c, i);
      if (!lowest) continue;
      const a = lowest.order + exponent;
      const j = e * a + lowest.t;
      const scale = scales.get(j) ?? k.mul(power(k, a < 0 ? epsilon : inverse, Math.abs(a)), power(k, ratio, lowest.t));
      scales.set(j, scale);
      terms.push({ i, j, c: k.mul(lowest.residue, scale) });
    }
    return terms;
  }

  /** π^j/p^⌊j/e⌋, which is integral, modulo p^digits. Requires digits > 0. */
  power(j: number, digits: number, context: Context): readonly bigint[] {
    const order = this.#order;
    const { e, powers } = order;
    const known = this.#known.get(j);
    if (known && known.digits >= digits) return known.value.map((c) => powers.reduce(c, digits));
    const a = Math.floor(j / e);
    let value = order.lift(order.residueField.one);
    const multiplyBy = ({ numerators, denominator }: Fractions, count: number): void => {
      if (count === 0) return;
      const scale = inverseModulo(denominator, powers.of(digits));
      let square = numerators.map((c) => powers.reduce(c * scale, digits));
      for (let rest = count; rest > 0; rest = Math.floor(rest / 2)) {
        if (rest % 2 === 1) value = order.times(value, square, digits, context);
        if (rest > 1) square = order.times(square, square, digits, context);
      }
    };
    if (e > 1) multiplyBy(a < 0 ? this.#exact.inverse : this.#exact.epsilon, Math.abs(a));
    multiplyBy(this.#exact.pi, j - e * a);
    if (this.#known.size >= REMEMBERED) this.#known.clear();
    this.#known.set(j, { digits, value });
    return value;
  }
}
