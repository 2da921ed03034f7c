/**
 * Arithmetic on Σ c·x^j·y^i + O(x^precision), at a cost that depends on the number of terms and not on the exponents.
 * The exponent j may be negative. Every result carries the precision to which it is proved, and stays exact for as
 * long as no term has been dropped.
 */
import { type Context, InputError, LimitError, type Ring, type Term, type Vectors } from "@unibranch/core";
import { activeContext, canonical, enter, expectContext, expectInteger, raise } from "@unibranch/core/internal";
import { vectorsOf } from "../vectors.ts";
import { substitution } from "./kronecker.ts";
import { sampledBits } from "./size.ts";
import { checkedSparse, collect, merge, range, select, sumOfTerms } from "./terms.ts";
import type { SparsePolynomial } from "./types.ts";

/** Past these, an operation ends in a `LimitError` before it starts. */
export interface SparseLimits {
  /** The greatest exponent, in absolute value. The sum of two must be exact as a double. */
  readonly exponent: number;
  /** The bits in one numerator or denominator. */
  readonly bits: number;
}

/** Multiplying and merging one pair of terms costs about as much as this many places of a convolution. */
const PLACES_PER_PAIR = 4;

/** The working memory for each term of a product, apart from its coefficient, and the copies of that coefficient. */
const BYTES_PER_TERM = 64;
const COPIES = 8;

/** Once a power has this many bytes, its growth so far is a fair guide to its final size. */
const FORECAST_BYTES = 2 ** 23;

const LARGE_EXPONENT = 2 ** 14;

const bytes = (terms: number, bits: number): number => terms * (BYTES_PER_TERM + (COPIES * bits) / 8);

function expectSpan(span: number): void {
  if (!(typeof span === "number" && span >= 1)) throw new InputError("a span is a positive number, or Infinity");
}

/**
 * The ring of the sums Σ c·x^j·y^i + O(x^precision). Every result carries the precision to which it is proved.
 *
 * Cost: a sum is linear in the terms. A product takes the cheaper of one step for each pair of terms and one dense
 * product.
 */
export class SparsePolynomials<E> {
  readonly ring: Ring<E>;
  readonly zero: SparsePolynomial<E>;
  readonly #V: Vectors<E>;
  readonly #limits: SparseLimits;

  constructor(ring: Ring<E>, limits: SparseLimits = { exponent: 2 ** 52, bits: 2 ** 28 }) {
    if (typeof ring?.mul !== "function") throw new InputError("polynomials need a ring of coefficients");
    if (!(limits?.exponent > 0 && limits.bits > 0)) throw new InputError("the limits are { exponent, bits }");
    this.ring = ring;
    this.#V = vectorsOf(ring);
    this.#limits = limits;
    this.zero = this.from([]);
  }

  /** The exact sum of the terms, which may come in any order, repeat and vanish. */
  from(terms: readonly Term<E>[]): SparsePolynomial<E> {
    return this.#withinLimits(sumOfTerms(this.ring, terms));
  }

  /** As `from`, for millions of terms. */
  fromColumns(i: Float64Array, j: Float64Array, c: readonly E[]): SparsePolynomial<E> {
    if (!Array.isArray(c) || i?.length !== c.length || j?.length !== c.length) {
      throw new InputError("expected three arrays of one length");
    }
    return this.#withinLimits(collect(this.ring, i, j, c));
  }

  terms(f: SparsePolynomial<E>): Term<E>[] {
    return Array.from(checkedSparse(f).i, (i, t) => ({ i, j: f.j[t], c: this.#V.get(f.coefficients, t) }));
  }

  /** The greatest power of y among the known terms, or −1. */
  degree(f: SparsePolynomial<E>): number {
    return checkedSparse(f).i.at(-1) ?? -1;
  }

  /** The least power of x among the known terms, or the precision if there is none. */
  valuation(f: SparsePolynomial<E>): number {
    return Math.min(range(checkedSparse(f).j)[0], f.precision);
  }

  /** The terms whose exponents pass the test. */
  filter(f: SparsePolynomial<E>, keep: (i: number, j: number) => boolean): SparsePolynomial<E> {
    if (typeof keep !== "function") throw new InputError("expected a test of the exponents");
    return select(this.#V, checkedSparse(f), (t) => keep(f.i[t], f.j[t]), f.precision);
  }

  /** The terms below x^below. The result is known up to the first term that was dropped. */
  truncate(f: SparsePolynomial<E>, below: number): SparsePolynomial<E> {
    if (typeof below !== "number" || Number.isNaN(below)) throw new InputError("the precision must be a number");
    let { precision } = checkedSparse(f);
    for (let t = 0; t < f.j.length; t++) if (f.j[t] >= below && f.j[t] < precision) precision = f.j[t];
    return precision === f.precision ? f : select(this.#V, f, (t) => f.j[t] < below, precision);
  }

  add(f: SparsePolynomial<E>, g: SparsePolynomial<E>): SparsePolynomial<E> {
    return merge(this.#V, checkedSparse(f), checkedSparse(g));
  }

  /** f·x^j·y^i. No power of y may become negative. */
  shift(f: SparsePolynomial<E>, i: number, j: number): SparsePolynomial<E> {
    expectInteger("the shift in y", i, 0 - (checkedSparse(f).i[0] ?? Infinity));
    expectInteger("the shift in x", j);
    if (f.i.length > 0) {
      const [least, greatest] = range(f.j);
      this.#checkExponent(Math.max(this.degree(f) + i, greatest + j, -least - j));
    }
    return {
      i: i === 0 ? f.i : f.i.map((row) => row + i),
      j: j === 0 ? f.j : f.j.map((column) => column + j),
      coefficients: f.coefficients,
      precision: f.precision + j,
    };
  }

  /** c·f, for c zero or a unit. */
  scale(f: SparsePolynomial<E>, factor: E): SparsePolynomial<E> {
    checkedSparse(f);
    const [c] = canonical(this.ring, [factor]);
    if (this.ring.isZero(c)) return this.zero;
    return this.ring.equals(c, this.ring.one) ? f : { ...f, coefficients: this.#V.scale(f.coefficients, c) };
  }

  /** f·g over a domain, keeping at least `span` powers of x from the lowest one on. `span` may be infinite. */
  mul(
    f: SparsePolynomial<E>,
    g: SparsePolynomial<E>,
    span: number,
    context: Context = activeContext(),
  ): SparsePolynomial<E> {
    if (checkedSparse(f).i.length < checkedSparse(g).i.length) return this.mul(g, f, span, context);
    expectSpan(span);
    using _ = enter({ context });
    context.checkpoint();
    const [u, v] = [this.valuation(f), this.valuation(g)];
    if (g.i.length === 0) return { ...this.zero, precision: u + v };
    const a = this.truncate(f, u + span);
    const b = f === g ? a : this.truncate(g, v + span);
    const highest = range(a.j)[1] + range(b.j)[1];
    const precision = Math.min(a.precision + v, b.precision + u, highest < u + v + span ? Infinity : u + v + span);
    this.#checkExponent(Math.max(this.degree(a) + this.degree(b), highest, -u - v));
    const bits = this.#bits(a.coefficients) + this.#bits(b.coefficients);
    this.#checkBits(bits);
    const pairs = a.i.length * b.i.length;
    const plan = b.i.length > 1 ? substitution(this.#V, a, b) : undefined;
    const isDense = plan !== undefined && plan.length < PLACES_PER_PAIR * pairs;
    context.reserve(bytes(isDense ? plan.length : pairs, bits));
    return isDense ? plan.multiply(precision, context) : this.#termByTerm(a, b, 0, b.i.length, precision, context);
  }

  /**
   * f^n, with `span` as in `mul`. Only the top `rows` powers of y are computed, counted down from n·deg f.
   * @throws LimitError as soon as the growth of the partial powers shows that the result will not fit.
   */
  power(
    f: SparsePolynomial<E>,
    n: number,
    span: number,
    context: Context = activeContext(),
    rows = Infinity,
  ): SparsePolynomial<E> {
    expectInteger("the exponent", n, 0);
    expectSpan(span);
    expectSpan(rows);
    expectContext(context);
    if (n === 0) return this.from([{ i: 0, j: 0, c: this.ring.one }]);
    const base = this.truncate(f, this.valuation(f) + span);
    const [height, width] = [base.i, base.j].map(range).map(([least, greatest]) => n * (greatest - least) + 1);
    // Truncation slows the growth, and in characteristic p terms cancel, so only a whole power over Q is foreseeable.
    const isForeseeable = this.ring.characteristic === 0n && height <= rows && width <= span && base === f;
    if (this.ring.characteristic === 0n && n >= LARGE_EXPONENT && height <= rows && base.i.length > 0) {
      // No truncation in x touches the lowest terms, so a result that is sure not to fit shows in their power.
      const least = this.valuation(f);
      const lowest = this.filter({ ...base, precision: Infinity }, (_, j) => j === least);
      if (lowest.i.length === 1) this.powerOfConstant(this.#V.get(lowest.coefficients, 0), BigInt(n));
      else if (lowest.i.length < f.i.length) this.power(lowest, n, Infinity, context);
    }
    let [result, reached] = [base, 1];
    for (const bit of n.toString(2).slice(1)) {
      result = this.mul(result, result, span, context);
      const bits = this.#bits(result.coefficients);
      reached *= 2;
      if (isForeseeable && bytes(result.i.length, bits) > FORECAST_BYTES && 2 * reached <= n) {
        // Both the number of terms and their size grow at least in proportion to the exponent.
        const growth = n / (2 * reached);
        this.#checkBits(growth * bits);
        context.reserve(bytes(result.i.length > 1 ? growth * result.i.length : 1, growth * bits));
      }
      if (bit === "1") [result, reached] = [this.mul(result, base, span, context), reached + 1];
      const floor = reached * this.degree(f) - rows;
      if (floor >= 0) result = this.filter(result, (i) => i > floor);
    }
    return result;
  }

  /** The product of two coefficients, within the limit on bits. */
  mulConstants(a: E, b: E): E {
    if (a === this.ring.one || b === this.ring.one) return a === this.ring.one ? b : a;
    this.#checkBits(this.#bits(a) + this.#bits(b));
    return this.ring.mul(a, b);
  }

  /** The power of a coefficient, within the limit on bits: roots of unity pass with any exponent. */
  powerOfConstant(c: E, n: bigint): E {
    const { ring } = this;
    if (typeof n !== "bigint") throw new InputError("the exponent must be a bigint");
    if (c === ring.one) return c;
    if (n < 0n) return this.powerOfConstant(ring.inverse(c), -n);
    if (ring.characteristic !== 0n) return raise(ring, c, n);
    let [result, reached] = [ring.one, 0];
    for (const bit of n.toString(2)) {
      // Beyond a word, the size is proportional to the exponent.
      const bits = this.#bits(result);
      if (bits > 1024) this.#checkBits((bits * Number(n)) / reached);
      result = ring.mul(result, result);
      if (bit === "1") result = ring.mul(result, c);
      reached = 2 * reached + Number(bit);
    }
    return result;
  }

  /** f times the terms `from` to `to` − 1 of g, merged in a balanced tree. */
  #termByTerm(
    f: SparsePolynomial<E>,
    g: SparsePolynomial<E>,
    from: number,
    to: number,
    precision: number,
    context: Context,
  ): SparsePolynomial<E> {
    if (to - from === 1) {
      const part = select(this.#V, f, (t) => f.j[t] + g.j[from] < precision, precision - g.j[from]);
      return this.scale(this.shift(part, g.i[from], g.j[from]), this.#V.get(g.coefficients, from));
    }
    context.checkpoint();
    const middle = (from + to) >>> 1;
    const low = this.#termByTerm(f, g, from, middle, precision, context);
    return this.add(low, this.#termByTerm(f, g, middle, to, precision, context));
  }

  #withinLimits(f: SparsePolynomial<E>): SparsePolynomial<E> {
    const [least, greatest] = range(f.j);
    this.#checkExponent(Math.max(this.degree(f), greatest, -least));
    return f;
  }

  #bits(data: unknown): number {
    return this.ring.characteristic === 0n ? sampledBits(data) : 0;
  }

  #checkBits(bits: number): void {
    if (bits <= this.#limits.bits) return;
    const size = Number.isFinite(bits) ? `about ${bits.toPrecision(2)}` : "too many";
    throw new LimitError(`a coefficient would have ${size} bits, over the limit of ${this.#limits.bits} on constants`);
  }

  #checkExponent(exponent: number): void {
    if (exponent > this.#limits.exponent) {
      throw new LimitError(`an exponent would pass the limit of ${this.#limits.exponent} on exponents`);
    }
  }
}
