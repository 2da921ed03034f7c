/** Polynomials over the integers of a finite extension of Q_p, with poles allowed, as a `ValuedRing`. */
import {
  type Context,
  type Cut,
  type Field,
  InputError,
  type PolyOps,
  type Term,
  type ValuedRing,
} from "@unibranch/core";
import { activeContext, column, expectCut, expectInteger, expectRange } from "@unibranch/core/internal";
import { inverseModulo } from "@unibranch/fields";
import { SparsePolynomials } from "@unibranch/poly";
import { binomials, rootOfTop } from "@unibranch/poly/internal";
import { splitPower } from "../digits.ts";
import type { Order, ResidueClass } from "./order.ts";
import type { Uniformiser } from "./uniformiser.ts";

/** p^exponent times a polynomial over the `Order`, known to a cut in powers of π. */
export interface LocalPolynomial extends Cut {
  readonly exponent: number;
  /** Nonnegative, and reduced as the cut asks. The last coefficient is nonzero. */
  readonly coordinates: readonly bigint[];
  /** The least weight of a term, or the cut for zero. */
  readonly low: number;
}

export class LocalRing implements ValuedRing<ResidueClass, LocalPolynomial> {
  readonly residueField: Field<ResidueClass>;
  readonly #order: Order;
  readonly #pi: Uniformiser;

  constructor(order: Order, pi: Uniformiser) {
    this.residueField = order.residueField;
    this.#order = order;
    this.#pi = pi;
  }

  from(given: readonly bigint[], exponent: number, cut: Cut, context?: Context): LocalPolynomial {
    expectCut(cut);
    const { slope, below } = cut;
    const order = this.#order;
    const { e, f, n, powers } = order;
    context?.reserve(powers.bytes(this.#digits(cut, given.length / n) - exponent) * given.length);
    let [low, rows] = [below, 0];
    const reduced = given.map((c, at) => {
      if (c === 0n) return c;
      const [i, k] = [Math.floor(at / n), at % n];
      const rest = powers.reduce(c, order.digits(column(slope, below, i), k) - exponent);
      if (rest === 0n) return rest;
      rows = i + 1;
      // Most coordinates show in one division that they do not lower the weight.
      if (powers.reduce(rest, order.digits(column(slope, low, i), k) - exponent) !== 0n)
        low = slope.q * (e * (powers.valuation(rest) + exponent) + Math.floor(k / f)) + slope.m * i;
      return rest;
    });
    reduced.length = rows * n;
    if (rows === 0) return { slope, below, low, exponent: 0, coordinates: reduced };
    const common = Math.floor(Math.min(column(slope, low, 0), column(slope, low, rows - 1)) / e) - exponent;
    if (common <= 0) return { slope, below, low, exponent, coordinates: reduced };
    return { slope, below, low, exponent: exponent + common, coordinates: reduced.map((c) => c / powers.of(common)) };
  }

  cutOf(f: LocalPolynomial): Cut {
    const { slope, below } = checked(f);
    return { slope, below };
  }

  weight(f: LocalPolynomial): number {
    return checked(f).low;
  }

  degree(f: LocalPolynomial): number {
    return checked(f).coordinates.length / this.#order.n - 1;
  }

  add(f: LocalPolynomial, g: LocalPolynomial): LocalPolynomial {
    return this.#combine(f, g, 1n);
  }

  sub(f: LocalPolynomial, g: LocalPolynomial): LocalPolynomial {
    return this.#combine(f, g, -1n);
  }

  derivative(f: LocalPolynomial): LocalPolynomial {
    return this.hasseDerivative(f, 1);
  }

  hasseDerivative(f: LocalPolynomial, k: number, context?: Context): LocalPolynomial {
    expectInteger("the order of a derivative", k, 0);
    const { n } = this.#order;
    const factors = binomials(k, this.degree(f));
    const coordinates = f.coordinates.slice(k * n).map((c, at) => c * factors[Math.floor(at / n)]);
    return this.from(coordinates, f.exponent, { slope: f.slope, below: f.below - f.slope.m * k }, context);
  }

  divideByInteger(f: LocalPolynomial, divisor: number | bigint): LocalPolynomial {
    if (typeof divisor !== "bigint") expectInteger("the divisor", divisor);
    if (this.degree(f) < 0) return f;
    const inverse = inverseModulo(BigInt(divisor), this.#order.powers.of(this.#width(f)));
    return this.from(
      f.coordinates.map((c) => c * inverse),
      f.exponent,
      f,
    );
  }

  mul(f: LocalPolynomial, g: LocalPolynomial, from: number, to: number, context: Context): LocalPolynomial {
    expectRange(from, to);
    const { slope } = sameSlope(f, g);
    const below = Math.min(f.below + g.low, g.below + f.low);
    const a = this.#truncate(f, below - g.low);
    const b = f === g ? a : this.#truncate(g, below - f.low);
    const [cut, exponent] = [{ slope, below: below - slope.m * from }, a.exponent + b.exponent];
    const digits = this.#digits(cut, Math.min(to, this.degree(a) + this.degree(b) + 1) - from) - exponent;
    return this.from(this.#order.product(a.coordinates, b.coordinates, [from, to], digits, context), exponent, cut);
  }

  slice(f: LocalPolynomial, from: number, to: number): LocalPolynomial {
    expectRange(from, to);
    if (to > this.degree(f) && from === 0) return f;
    const { n } = this.#order;
    const cut = { slope: f.slope, below: f.below - f.slope.m * from };
    return this.from(f.coordinates.slice(from * n, Math.max(0, to) * n), f.exponent, cut);
  }

  shift(f: LocalPolynomial, k: number): LocalPolynomial {
    expectInteger("the shift", k, 0);
    const coordinates = this.degree(f) < 0 ? [] : new Array<bigint>(k * this.#order.n).fill(0n).concat(f.coordinates);
    return { ...f, coordinates, below: f.below + f.slope.m * k, low: f.low + f.slope.m * k };
  }

  reverse(f: LocalPolynomial, d: number): LocalPolynomial {
    expectInteger("the degree of a reversal", d, this.degree(f));
    const [{ q, m }, { n }] = [f.slope, this.#order];
    const coordinates = Array.from(
      { length: (d + 1) * n },
      (_, at) => f.coordinates[(d - Math.floor(at / n)) * n + (at % n)] ?? 0n,
    );
    return this.from(coordinates, f.exponent, { slope: { q, m: 0 - m }, below: f.below - m * d });
  }

  timesUniformizer(f: LocalPolynomial, j: number): LocalPolynomial {
    expectInteger("the exponent", j);
    const { e } = this.#order;
    const a = Math.floor(j / e);
    const g = this.#timesPowerOfP(checked(f), a);
    if (e === 1 || j === 0) return g;
    const [cut, context] = [{ slope: f.slope, below: f.below + f.slope.q * j }, activeContext()];
    if (this.degree(f) < 0) return this.from([], 0, cut);
    const factor = this.#pi.power(j, this.#width(f) + 1, context);
    const digits = this.#digits(cut, this.degree(f) + 1) - g.exponent;
    return this.from(this.#order.product(g.coordinates, factor, [0, Infinity], digits, context), g.exponent, cut);
  }

  recut(f: LocalPolynomial, cut: Cut, context: Context): LocalPolynomial {
    expectCut(cut);
    const same = cut.slope.q === checked(f).slope.q && cut.slope.m === f.slope.m;
    if (same && cut.below >= f.below && f.coordinates.length > 0) return { ...f, below: cut.below };
    return this.from(f.coordinates, f.exponent, cut, context);
  }

  leading(f: LocalPolynomial): Term<ResidueClass>[] {
    return this.#pi.leading(checked(f).coordinates, f.exponent);
  }

  lift(given: readonly Term<ResidueClass>[], cut: Cut, context: Context): LocalPolynomial {
    expectCut(cut);
    const order = this.#order;
    const { e, n, powers } = order;
    const sparse = new SparsePolynomials(this.residueField);
    const terms = sparse.terms(sparse.from(given)).filter(({ i, j }) => j < column(cut.slope, cut.below, i));
    const exponent = Math.floor(terms.reduce((least, { j }) => Math.min(least, j), terms[0]?.j ?? 0) / e);
    const coordinates = new Array<bigint>(n * ((terms.at(-1)?.i ?? -1) + 1)).fill(0n);
    for (const { i, j, c } of terms) {
      const a = Math.floor(j / e);
      const digits = order.digits(column(cut.slope, cut.below, i)) - a;
      const unit = order.lift(c);
      const term = e === 1 || j === 0 ? unit : order.times(unit, this.#pi.power(j, digits, context), digits, context);
      for (let k = 0; k < n; k++) coordinates[i * n + k] += term[k] * powers.of(a - exponent);
    }
    return this.from(coordinates, exponent, cut, context);
  }

  /** The approximate root over the field. Each division by p costs digits, so it is good where the roots are close. */
  guessRoot(f: LocalPolynomial, N: number, context: Context): LocalPolynomial | undefined {
    expectInteger("the index of a root", N, 1);
    if (this.degree(f) < N || this.degree(f) % N !== 0) return undefined;
    const [unit, order] = splitPower(this.#order.powers, BigInt(N));
    const overField: PolyOps<LocalPolynomial> = {
      degree: (g) => this.degree(g),
      add: (g, h) => this.add(g, h),
      sub: (g, h) => this.sub(g, h),
      derivative: (g) => this.derivative(g),
      divideByInteger: (g) => this.#timesPowerOfP(this.divideByInteger(g, unit), -order),
      mul: (g, h, from, to) => this.mul(g, h, from, to, context),
      slice: (g, from, to) => this.slice(g, from, to),
      shift: (g, k) => this.shift(g, k),
      reverse: (g, k) => this.reverse(g, k),
    };
    return rootOfTop(overField, f, N, context);
  }

  /** The most p-adic digits that a cut gives to one of so many rows. */
  #digits({ slope, below }: Cut, rows: number): number {
    return this.#order.digits(Math.max(column(slope, below, 0), column(slope, below, rows)));
  }

  /** The most p-adic digits that a coefficient is known to, from its first. A factor needs no more. */
  #width(f: LocalPolynomial): number {
    return this.#order.digits(Math.ceil((f.below - f.low) / f.slope.q));
  }

  #timesPowerOfP(f: LocalPolynomial, a: number): LocalPolynomial {
    const gain = f.slope.q * this.#order.e * a;
    return { ...f, exponent: f.exponent + a, below: f.below + gain, low: f.low + gain };
  }

  #truncate(f: LocalPolynomial, below: number): LocalPolynomial {
    return below >= f.below ? f : this.from(f.coordinates, f.exponent, { slope: f.slope, below });
  }

  #combine(f: LocalPolynomial, g: LocalPolynomial, sign: bigint): LocalPolynomial {
    sameSlope(f, g);
    const { powers } = this.#order;
    const exponent = Math.min(f.exponent, g.exponent);
    const [u, v] = [powers.of(f.exponent - exponent), sign * powers.of(g.exponent - exponent)];
    const length = Math.max(f.coordinates.length, g.coordinates.length);
    const sum = Array.from({ length }, (_, at) => u * (f.coordinates[at] ?? 0n) + v * (g.coordinates[at] ?? 0n));
    return this.from(sum, exponent, { slope: f.slope, below: Math.min(f.below, g.below) });
  }
}

function checked(f: LocalPolynomial): LocalPolynomial {
  if (!Array.isArray(f?.coordinates)) throw new InputError("expected a polynomial of this ring");
  return f;
}

function sameSlope(f: LocalPolynomial, g: LocalPolynomial): Cut {
  const [a, b] = [checked(f).slope, checked(g).slope];
  if (a.q !== b.q || a.m !== b.m) throw new InputError("the operands must have cuts of the same slope");
  return f;
}
