/** Vectors over C(t): numerators side by side in one vector over C, as in Kronecker's substitution, over one denominator. */
import { InputError, type Packed, type Poly, type Vectors } from "@unibranch/core";
import { activeContext } from "@unibranch/core/internal";
import type { RationalFunction } from "@unibranch/fields";
import { vectorsOf } from "@unibranch/poly";
import { BYTES_PER_COEFFICIENT } from "../bivariate.ts";
import type { Fractions } from "./fractions.ts";

export interface Rows<B> {
  /** Exactly length·width entries. */
  readonly flat: Packed<B>;
  readonly length: number;
  readonly width: number;
  /** Monic. */
  readonly denominator: Poly<B>;
}

export class FunctionVectors<B> implements Vectors<RationalFunction<B>, Rows<B>> {
  readonly #F: Fractions<B>;
  readonly #V: Vectors<B>;

  constructor(fractions: Fractions<B>) {
    this.#F = fractions;
    this.#V = vectorsOf(fractions.C);
  }

  from(elements: readonly RationalFunction<B>[]): Rows<B> {
    return this.#packed(...this.#F.cleared(elements.map((a) => this.#accepted(a))));
  }

  length(v: Rows<B>): number {
    return v.length;
  }

  get(v: Rows<B>, index: number): RationalFunction<B> {
    return this.#F.reduced(this.#row(v, index), v.denominator);
  }

  firstNonzero({ flat, width }: Rows<B>, from: number, to: number): number {
    return Math.floor(this.#V.firstNonzero(flat, from * width, to * width) / width);
  }

  lastNonzero({ flat, width }: Rows<B>, from: number, to: number): number {
    return Math.floor(this.#V.lastNonzero(flat, from * width, to * width) / width);
  }

  gather(v: Rows<B>, length: number, runs: ArrayLike<number>): Rows<B> {
    activeContext().reserve(BYTES_PER_COEFFICIENT * length * v.width);
    const wide = Float64Array.from(runs, (n) => n * v.width);
    const gathered = { ...v, length, flat: this.#V.gather(v.flat, length * v.width, wide) };
    let kept = 0;
    for (let r = 2; r < runs.length; r += 3) kept += runs[r];
    return kept < v.length ? this.#withoutContent(gathered) : gathered;
  }

  add(a: Rows<B>, b: Rows<B>): Rows<B> {
    return this.#combined(a, b, "add");
  }

  sub(a: Rows<B>, b: Rows<B>): Rows<B> {
    return this.#combined(a, b, "sub");
  }

  scale(v: Rows<B>, c: RationalFunction<B>): Rows<B> {
    const scaled = this.#times(v, c.numerator, this.#F.product(v.denominator, c.denominator));
    return c.numerator.length === 1 && c.denominator.length === 1 ? scaled : this.#withoutContent(scaled);
  }

  convolve(a: Rows<B>, b: Rows<B>, from: number, to: number, context = activeContext()): Rows<B> {
    const width = a.width + b.width - 1;
    const left = this.#widened(a, width);
    const flat = this.#V.convolve(left, a === b ? left : this.#widened(b, width), from * width, to * width, context);
    const denominator = this.#F.product(a.denominator, b.denominator);
    return this.#withoutContent({ flat, length: to - from, width, denominator });
  }

  #accepted(a: RationalFunction<B>): RationalFunction<B> {
    const { C } = this.#F;
    if (!Array.isArray(a?.numerator) || !Array.isArray(a.denominator) || a.denominator.length === 0)
      throw new InputError("a rational function is a numerator and a denominator, as the field's fraction returns");
    return C.equals(a.denominator[a.denominator.length - 1], C.one)
      ? a
      : this.#F.normalised(a.numerator, a.denominator);
  }

  #packed(rows: readonly Poly<B>[], denominator: Poly<B>): Rows<B> {
    const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
    activeContext().reserve(BYTES_PER_COEFFICIENT * rows.length * width);
    const entries = new Array<B>(rows.length * width).fill(this.#F.C.zero);
    for (const [n, row] of rows.entries()) for (const [j, c] of row.entries()) entries[n * width + j] = c;
    return { flat: this.#V.from(entries), length: rows.length, width, denominator };
  }

  #row({ flat, width }: Rows<B>, index: number): Poly<B> {
    const start = index * width;
    const length = this.#V.lastNonzero(flat, start, start + width) + 1 - start;
    return Array.from({ length }, (_, j) => this.#V.get(flat, start + j));
  }

  /** The entries in rows of another width, which holds them all. */
  #widened(v: Rows<B>, width: number): Packed<B> {
    if (width === v.width) return v.flat;
    activeContext().reserve(BYTES_PER_COEFFICIENT * v.length * width);
    const runs = new Float64Array(3 * v.length);
    for (let n = 0; n < v.length; n++) runs.set([n * width, n * v.width, Math.min(width, v.width)], 3 * n);
    return this.#V.gather(v.flat, v.length * width, runs);
  }

  /** Each numerator times f, over a new denominator. */
  #times(v: Rows<B>, f: Poly<B>, denominator: Poly<B>): Rows<B> {
    const [V, { C }] = [this.#V, this.#F];
    if (v.length === 0 || (f.length === 1 && C.equals(f[0], C.one))) return { ...v, denominator };
    if (f.length <= 1) return { ...v, flat: V.scale(v.flat, f[0] ?? C.zero), denominator };
    const width = v.width + f.length - 1;
    const flat = V.convolve(this.#widened(v, width), V.from(f), 0, v.length * width, activeContext());
    return { flat, length: v.length, width, denominator };
  }

  #combined(a: Rows<B>, b: Rows<B>, operation: "add" | "sub"): Rows<B> {
    const F = this.#F;
    const denominator = F.lcm(a.denominator, b.denominator);
    const [u, v] = [a, b].map((w) =>
      w.denominator.length === denominator.length
        ? w
        : this.#times(w, F.quotient(denominator, w.denominator), denominator),
    );
    const width = Math.max(u.width, v.width);
    const flat = this.#V[operation](this.#widened(u, width), this.#widened(v, width));
    return { flat, length: Math.max(u.length, v.length), width, denominator };
  }

  /** Cancels what the denominator shares with all the numerators, and drops the columns of zeros. */
  #withoutContent(v: Rows<B>): Rows<B> {
    const [F, V] = [this.#F, this.#V];
    const quotients: Poly<B>[] = [];
    // A division costs less than a gcd, and the last rows, which have the highest poles, mostly settle the content.
    for (let [n, common] = [v.length - 1, v.denominator]; common.length > 1; n--) {
      if (n < 0) return this.#packed(quotients.reverse(), F.quotient(v.denominator, common));
      const row = this.#row(v, n);
      const quotient = F.exactQuotient(row, common);
      if (quotient) quotients.push(quotient);
      else [n, common, quotients.length] = [v.length, F.gcd(common, row), 0];
    }
    let width = 1;
    for (let n = 0; n < v.length && width < v.width; n++)
      width = Math.max(width, V.lastNonzero(v.flat, n * v.width + width, (n + 1) * v.width) + 1 - n * v.width);
    return width === v.width ? v : { ...v, flat: this.#widened(v, width), width };
  }
}
