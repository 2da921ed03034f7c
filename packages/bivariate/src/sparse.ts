/**
 * Gcds and exact quotients of polynomials with few terms and large powers of x, at a cost that does not depend on those
 * powers. The terms may fill in, so the work is counted, and is given up at a budget.
 */
import { type Context, type Field, InternalError } from "@unibranch/core";
import { extend } from "@unibranch/fields";
import { type SparsePolynomial, SparsePolynomials, vectorsOf } from "@unibranch/poly";
import type { Plane } from "./musser.ts";
import { type Domain, subresultants } from "./subresultants.ts";

/** The budget is spent: the dense algorithms are the better ones. */
export class FillsIn extends Error {}

/** Modulo a polynomial of at most this degree, a large power of x is reduced by repeated squaring. */
const SHORT_MODULUS = 64;

/** What an operation on a few terms costs, counted in terms. */
const OVERHEAD = 16;

export class SparsePlane<E> implements Plane<E, SparsePolynomial<E>> {
  readonly field: Field<E>;
  readonly #R: SparsePolynomials<E>;
  readonly #context: Context;
  #budget: number;

  /** `budget` counts operations on terms. */
  constructor(field: Field<E>, budget: number, context: Context) {
    this.field = field;
    this.#R = new SparsePolynomials(field);
    this.#budget = budget;
    this.#context = context;
  }

  degree(f: SparsePolynomial<E>): number {
    return this.#R.degree(f);
  }

  derivative(f: SparsePolynomial<E>, variable: "x" | "y"): SparsePolynomial<E> {
    const K = this.field;
    const terms = this.#R.terms(f).map(({ i, j, c }) => {
      const scaled = K.mul(c, K.fromInteger(BigInt(variable === "x" ? j : i)));
      return variable === "x" ? { i, j: j - 1, c: scaled } : { i: i - 1, j, c: scaled };
    });
    return this.#R.from(terms.filter(({ c }) => !K.isZero(c)));
  }

  deflate(f: SparsePolynomial<E>, p: number, root: (c: E) => E): SparsePolynomial<E> {
    return this.#R.from(this.#R.terms(f).map(({ i, j, c }) => ({ i: i / p, j: j / p, c: root(c) })));
  }

  quotient(f: SparsePolynomial<E>, g: SparsePolynomial<E>): SparsePolynomial<E> {
    const [quotient, rest] = this.#divide(f, g);
    if (rest.i.length > 0) throw new InternalError("a division that should be exact is not");
    return quotient;
  }

  gcd(f: SparsePolynomial<E>, g: SparsePolynomial<E>): SparsePolynomial<E> {
    if (g.i.length === 0) return this.primitive(f);
    const R = this.#R;
    const domain: Domain<SparsePolynomial<E>> = {
      zero: R.zero,
      one: R.from([{ i: 0, j: 0, c: this.field.one }]),
      isZero: (a) => a.i.length === 0,
      sub: (a, b) => R.add(a, R.scale(b, this.field.negate(this.field.one))),
      mul: (a, b) => this.#mul(a, b),
      divider: (b) => (a) => this.quotient(a, b),
    };
    const rows = this.#rows(f);
    const { last } = subresultants(domain, rows, this.#rows(g), 0, this.#context);
    if (last.length === 1) return domain.one;
    // The leading coefficient of the gcd divides that of f, so this leaves little content.
    const scaled = last.map((row) => this.quotient(this.#mul(row, rows[rows.length - 1]), last[last.length - 1]));
    return this.primitive(scaled.reduce((sum, row, i) => R.add(sum, R.shift(row, i, 0)), R.zero));
  }

  primitive(f: SparsePolynomial<E>): SparsePolynomial<E> {
    const R = this.#R;
    const rows = this.#rows(f)
      .filter((row) => row.i.length > 0)
      .map((row) => R.shift(row, 0, -row.j[0]))
      .sort((a, b) => this.#lead(a).j - this.#lead(b).j);
    let [content] = rows;
    for (let row of rows) {
      for (row = this.#remainder(row, content); row.i.length > 0; )
        [content, row] = [row, this.#remainder(content, row)];
      if (content.i.length === 1) break;
    }
    const shifted = R.shift(f, 0, 0 - R.valuation(f));
    const quotient = content.i.length === 1 ? shifted : this.quotient(shifted, R.shift(content, 0, 0 - content.j[0]));
    return R.scale(quotient, this.field.inverse(this.#lead(quotient).c));
  }

  #spend(terms: number): void {
    this.#context.checkpoint();
    this.#budget -= terms + OVERHEAD;
    if (this.#budget < 0) throw new FillsIn();
  }

  #mul(f: SparsePolynomial<E>, g: SparsePolynomial<E>): SparsePolynomial<E> {
    this.#spend(f.i.length * g.i.length);
    return this.#R.mul(f, g, Infinity, this.#context);
  }

  #lead({ i, j, coefficients }: SparsePolynomial<E>): { i: number; j: number; c: E } {
    const t = i.length - 1;
    return { i: i[t], j: j[t], c: vectorsOf(this.field).get(coefficients, t) };
  }

  /** The coefficient of each power of y. */
  #rows(f: SparsePolynomial<E>): SparsePolynomial<E>[] {
    const R = this.#R;
    this.#spend((R.degree(f) + 1) * (f.i.length + OVERHEAD));
    const row = (n: number): SparsePolynomial<E> => R.filter(f, (i) => i === n);
    return Array.from({ length: R.degree(f) + 1 }, (_, n) => R.shift(row(n), 0 - n, 0));
  }

  /** Cancels the leading term of f by that of g, for as long as it can. */
  #divide(f: SparsePolynomial<E>, g: SparsePolynomial<E>): [SparsePolynomial<E>, SparsePolynomial<E>] {
    const [R, K, lead] = [this.#R, this.field, this.#lead(g)];
    const unit = K.inverse(lead.c);
    const quotient = [];
    let rest = f;
    while (rest.i.length > 0) {
      const top = this.#lead(rest);
      const term = { i: top.i - lead.i, j: top.j - lead.j, c: K.mul(top.c, unit) };
      if (term.i < 0 || term.j < 0) break;
      this.#spend(rest.i.length + g.i.length);
      quotient.push(term);
      rest = R.add(rest, R.shift(R.scale(g, K.negate(term.c)), term.i, term.j));
    }
    return [R.from(quotient), rest];
  }

  /** Of polynomials in x alone. */
  #remainder(f: SparsePolynomial<E>, g: SparsePolynomial<E>): SparsePolynomial<E> {
    const [R, K, { j: degree, c: lead }] = [this.#R, this.field, this.#lead(g)];
    if (degree === 0) return R.zero;
    if (degree > SHORT_MODULUS) return this.#divide(f, g)[1];
    const modulus = new Array<E>(degree + 1).fill(K.zero);
    for (const { j, c } of R.terms(R.scale(g, K.inverse(lead)))) modulus[j] = c;
    const A = extend(K, modulus, "x");
    const powers = new SparsePolynomials(A);
    const rest = R.terms(f).reduce(
      (sum, { j, c }) => A.add(sum, A.mul(A.embed(c), powers.powerOfConstant(A.generator, BigInt(j)))),
      A.zero,
    );
    return R.from(rest.map((c, j) => ({ i: 0, j, c })));
  }
}
