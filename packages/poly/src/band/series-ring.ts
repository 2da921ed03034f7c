import {
  type Context,
  type Cut,
  expectArguments,
  type Field,
  InputError,
  type Packed,
  type Term,
  type ValuedRing,
  type Vectors,
} from "@unibranch/core";
import {
  activeContext,
  canonical,
  column,
  enter,
  expectContext,
  expectCut,
  expectInteger,
  expectRange,
  pthRoot,
} from "@unibranch/core/internal";
import { binomials } from "../binomials.ts";
import { rootOfTop } from "../series/newton.ts";
import { checkedSparse, sumOfTerms } from "../sparse/terms.ts";
import type { SparsePolynomial } from "../sparse/types.ts";
import { vectorsOf } from "../vectors.ts";
import { type Band, band, extent, forEachRow, pack, stepFor, tighten, unpack, type Window } from "./layout.ts";

/** The working memory for each entry of a band over a word-sized field, counting the copies that are alive with it. */
const BYTES_PER_ENTRY = 32;

/**
 * K[[x]][y], as a `ValuedRing` on bands.
 *
 * Requires: operands that this ring made, with cuts of one slope.
 *
 * Cost: a product is quasi-linear in the area of the bands, over a field with a fast convolution.
 */
export class SeriesRing<E> implements ValuedRing<E, Band<E>> {
  readonly residueField: Field<E>;
  readonly #V: Vectors<E>;
  readonly #empty: Packed<E>;

  constructor(field: Field<E>) {
    expectArguments({ ring: field });
    this.residueField = field;
    this.#V = vectorsOf(field);
    this.#empty = this.#V.from([]);
  }

  cutOf(f: Band<E>): Cut {
    const { slope, below } = checked(f);
    return { slope, below };
  }

  height(digits: number): number {
    expectInteger("the digits", digits, 0);
    return digits;
  }

  weight(f: Band<E>): number {
    return checked(f).low;
  }

  degree(f: Band<E>): number {
    return checked(f).rows - 1;
  }

  add(f: Band<E>, g: Band<E>): Band<E> {
    return this.#combine(f, g, "add");
  }

  sub(f: Band<E>, g: Band<E>): Band<E> {
    return this.#combine(f, g, "sub");
  }

  /** c·f, for a constant c. */
  scale(f: Band<E>, c: E): Band<E> {
    if (checked(f).rows === 0) return f;
    const step = stepFor(f);
    const [factor] = canonical(this.residueField, [c]);
    return unpack(this.#V, this.#V.scale(pack(this.#V, f, f, step), factor), f, step, f.below);
  }

  divideByInteger(f: Band<E>, n: number): Band<E> {
    expectInteger("the divisor", n);
    const K = this.residueField;
    return this.scale(f, K.inverse(K.fromInteger(BigInt(n))));
  }

  derivative(f: Band<E>): Band<E> {
    return this.hasseDerivative(f, 1, activeContext());
  }

  hasseDerivative(f: Band<E>, n: number, context: Context = activeContext()): Band<E> {
    expectInteger("the order of a derivative", n, 0);
    expectContext(context);
    const [K, factors] = [this.residueField, binomials(n, this.degree(f))];
    const scaled = (g: Band<E>, start: number): Band<E> => {
      if (g.rows <= 1) return this.scale(g, K.fromInteger(factors[start] ?? 0n));
      context.checkpoint();
      const h = g.rows >> 1;
      return this.add(scaled(this.slice(g, 0, h), start), this.shift(scaled(this.slice(g, h, Infinity), start + h), h));
    };
    return scaled(this.slice(f, n, Infinity), 0);
  }

  /** In characteristic p, a p-th power has only the terms whose exponents p divides, and their roots are its root. */
  guessRoot(f: Band<E>, N: number, context: Context = activeContext()): Band<E> | undefined {
    expectInteger("the index of a root", N, 1);
    using _ = enter({ context });
    const [K, p] = [this.residueField, Number(this.residueField.characteristic)];
    if (this.degree(f) < N || this.degree(f) % N !== 0) return undefined;
    if (p === 0 || N % p !== 0) return rootOfTop(this, f, N, context);
    const terms = this.terms(f).flatMap(({ i, j, c }) =>
      i % p === 0 && j % p === 0 ? [{ i: i / p, j: j / p, c: pthRoot(K, c, context) }] : [],
    );
    return this.guessRoot(this.lift(terms, { slope: f.slope, below: Math.ceil(f.below / p) }, context), N / p, context);
  }

  mul(f: Band<E>, g: Band<E>, from: number, to: number, context: Context = activeContext()): Band<E> {
    expectRange(from, to);
    expectContext(context);
    const { slope } = sameSlope(f, g);
    const below = Math.min(f.below + g.low, g.below + f.low);
    const rows = Math.min(to, f.rows + g.rows - 1);
    const lowered = slope.m * from;
    if (f.rows === 0 || g.rows === 0 || rows <= from) return this.#zero({ slope, below: below - lowered });
    context.checkpoint();

    const low = f.low + g.low;
    const [a, b] = [f, g].map((h) => ({
      slope,
      rows: Math.min(h.rows, rows),
      low: h.low,
      high: Math.min(h.high, h.low + below - low),
    }));
    const step = stepFor({ slope, low, high: a.high + b.high - 1 });
    const high = Math.min(below, a.high + b.high - 1);
    context.reserve(BYTES_PER_ENTRY * (extent(a, step) + extent(b, step)));
    const u = pack(this.#V, f, a, step);
    const v = f === g ? u : pack(this.#V, g, b, step);

    // The two origins are rounded up separately, so the product's first row may start one entry before theirs.
    const origin = column(slope, f.low, 0) + column(slope, g.low, 0);
    const first = from * step + column(slope, low, from) - origin;
    const length = (rows - 1) * step + column(slope, high, rows - 1) - origin - first;
    const skipped = Math.min(Math.max(0, -first), length);
    let data = this.#V.convolve(u, v, Math.max(0, first), Math.max(0, first + length), context);
    if (skipped > 0) data = this.#V.gather(data, length, [skipped, 0, length - skipped]);
    const window = { slope, rows: rows - from, low: low - lowered, high: high - lowered };
    return unpack(this.#V, data, window, step, below - lowered);
  }

  slice(f: Band<E>, from: number, to: number): Band<E> {
    expectRange(from, to);
    if (to >= checked(f).rows && from === 0) return f;
    const lowered = f.slope.m * from;
    const window = { slope: f.slope, rows: Math.min(to, f.rows) - from, low: f.low - lowered, high: f.high - lowered };
    return tighten(this.#V, band(window, f.below - lowered, f.data, f.offset + from * f.step, f.step));
  }

  shift(f: Band<E>, n: number): Band<E> {
    expectInteger("the shift", n, 0);
    return this.#move(checked(f), n, 0);
  }

  timesUniformizer(f: Band<E>, j: number): Band<E> {
    expectInteger("the exponent", j);
    return this.#move(checked(f), 0, j);
  }

  reverse(f: Band<E>, n: number): Band<E> {
    expectInteger("the degree of a reversal", n, this.degree(f));
    const { q, m } = f.slope;
    const slope = { q, m: 0 - m };
    if (f.rows === 0) return this.#zero({ slope, below: f.below - m * n });
    const top = f.rows - 1;
    const window = { slope, rows: f.rows, low: f.low - m * top, high: f.high - m * top };
    const mirrored = band(window, f.below - m * top, f.data, f.offset + top * f.step, -f.step);
    return this.shift(tighten(this.#V, mirrored), n - top);
  }

  recut(f: Band<E>, cut: Cut, context: Context = activeContext()): Band<E> {
    expectCut(cut);
    expectContext(context);
    const { slope, below } = cut;
    if (checked(f).rows === 0) return this.#zero({ slope, below });
    if (slope.q === f.slope.q && slope.m === f.slope.m) {
      const view = band(f, below, f.data, f.offset, f.step);
      return below >= f.high ? view : tighten(this.#V, view);
    }
    let [low, high] = [Infinity, -Infinity];
    forEachRow(this.#V, f, (i, first, last) => {
      low = Math.min(low, slope.q * first + slope.m * i);
      high = Math.max(high, slope.q * last + slope.m * i + 1);
    });
    return this.#build({ slope, rows: f.rows, low, high }, below, context, (window, step) =>
      pack(this.#V, f, window, step),
    );
  }

  leading(f: Band<E>): Term<E>[] {
    const terms: Term<E>[] = [];
    forEachRow(this.#V, checked(f), (i, j) => terms.push({ i, j, c: this.#V.get(f.data, f.offset + i * f.step + j) }));
    return terms;
  }

  /** All the nonzero terms, by increasing power of y, then of x. */
  terms(f: Band<E>): Term<E>[] {
    const terms: Term<E>[] = [];
    forEachRow(this.#V, checked(f), (i, first, last) => {
      for (let j = first; j <= last; j++) {
        const c = this.#V.get(f.data, f.offset + i * f.step + j);
        if (!this.residueField.isZero(c)) terms.push({ i, j, c });
      }
    });
    return terms;
  }

  /** The sum of any terms, several for one power of y included. */
  lift(terms: readonly Term<E>[], cut: Cut, context: Context = activeContext()): Band<E> {
    return this.fromSparse(sumOfTerms(this.residueField, terms), cut, context);
  }

  /** The terms of a sparse polynomial under the cut, taken as exact. */
  fromSparse(f: SparsePolynomial<E>, cut: Cut, context: Context = activeContext()): Band<E> {
    expectCut(cut);
    expectContext(context);
    const { i, j, coefficients } = checkedSparse(f);
    const { q, m } = cut.slope;
    const { below } = cut;
    let [rows, low, high] = [0, Infinity, -Infinity];
    for (let t = 0; t < i.length; t++) {
      const weight = q * j[t] + m * i[t];
      if (weight >= below) continue;
      if (i[t] >= rows) rows = i[t] + 1;
      if (weight < low) low = weight;
      if (weight >= high) high = weight + 1;
    }
    return this.#build({ slope: cut.slope, rows, low, high }, below, context, (window, step) => {
      const start = column(cut.slope, low, 0);
      const runs: number[] = [];
      for (let t = 0; t < i.length; t++) {
        if (q * j[t] + m * i[t] >= below) continue;
        const [target, r] = [i[t] * step + j[t] - start, runs.length - 3];
        if (r >= 0 && runs[r] + runs[r + 2] === target && runs[r + 1] + runs[r + 2] === t) runs[r + 2]++;
        else runs.push(target, t, 1);
      }
      return this.#V.gather(coefficients, extent(window, step), runs);
    });
  }

  #zero({ slope, below }: Cut): Band<E> {
    return band({ slope, rows: 0, low: below, high: below }, below, this.#empty, 0, 0);
  }

  /** A new band on the part of a window that is under the cut. */
  #build(
    { slope, rows, low, high }: Window,
    below: number,
    context: Context,
    fill: (window: Window, step: number) => Packed<E>,
  ): Band<E> {
    const window = { slope, rows, low, high: Math.min(high, below) };
    if (rows === 0 || low >= window.high) return this.#zero({ slope, below });
    const step = stepFor(window);
    context.reserve(BYTES_PER_ENTRY * Math.max(rows, extent(window, step)));
    return unpack(this.#V, fill(window, step), window, step, below);
  }

  #combine(f: Band<E>, g: Band<E>, operation: "add" | "sub"): Band<E> {
    const { slope } = sameSlope(f, g);
    const high = Math.max(f.rows > 0 ? f.high : -Infinity, g.rows > 0 ? g.high : -Infinity);
    const hull = { slope, rows: Math.max(f.rows, g.rows), low: Math.min(f.low, g.low), high };
    return this.#build(hull, Math.min(f.below, g.below), activeContext(), (window, step) =>
      this.#V[operation](pack(this.#V, f, window, step), pack(this.#V, g, window, step)),
    );
  }

  /** f·x^j·y^i. The new rows of zeros must exist in the vector, so only i = 0 is a view. */
  #move(f: Band<E>, i: number, j: number): Band<E> {
    const { slope } = f;
    const raised = slope.q * j + slope.m * i;
    if (f.rows === 0) return this.#zero({ slope, below: f.below + raised });
    const window = { slope, rows: f.rows + i, low: f.low + raised, high: f.high + raised };
    if (i === 0) return band(window, f.below + raised, f.data, f.offset - j, f.step);
    const step = stepFor(f);
    const [start, length] = [column(slope, window.low, 0), extent(f, step)];
    const runs = [i * step + column(slope, f.low, 0) + j - start, 0, length];
    const data = this.#V.gather(pack(this.#V, f, f, step), extent(window, step), runs);
    return band(window, f.below + raised, data, -start, step);
  }
}

function checked<E>(f: Band<E>): Band<E> {
  if (typeof f?.rows !== "number")
    throw new InputError("expected a polynomial of this ring, as its method `lift` returns");
  return f;
}

function sameSlope<E>(f: Band<E>, g: Band<E>): Cut {
  const [a, b] = [checked(f).slope, checked(g).slope];
  if (a.q !== b.q || a.m !== b.m) throw new InputError("the operands must have cuts of the same slope");
  return f;
}
