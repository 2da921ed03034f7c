/** The exact branches above a point, and the test of whether a numerical root lies on one. */
import { type Bivariate, toLazy } from "@unibranch/bivariate";
import { translated } from "@unibranch/bivariate/internal";
import { type Context, type Field, InternalError, type Poly, type Term } from "@unibranch/core";
import { raise } from "@unibranch/core/internal";
import { extend, rationals as Q, type Rational, Tower } from "@unibranch/fields";
import { fold } from "@unibranch/fields/internal";
import { type LazyPolynomial, SparsePolynomials } from "@unibranch/poly";
import { type Expansion, type ExpansionOptions, puiseuxExpansions } from "@unibranch/puiseux";
import { add, type Ball, type Balls, type Embedding, evaluation, sub, substituted } from "@unibranch/puiseux/internal";
import { atMost, Majorant } from "./rouche.ts";

/** An expansion y = S(t) + t^r·Y, where Y is the simple root of `rest` that vanishes with t. */
export interface Branch {
  readonly expansion: Expansion;
  readonly r: number;
  readonly rest: readonly Term<unknown>[];
}

/** The fibre above a root ρ of a monic irreducible polynomial, in the coordinate Z = 1 − x/ρ. */
export function fibreAbove(G: Bivariate<Rational>, P: Poly<Rational>, context: Context): LazyPolynomial<unknown> {
  const L = P.length > 2 ? extend(Q, P, "rho") : undefined;
  const [K, rho]: [Field<unknown>, unknown] = L ? [L, L.generator] : [Q, Q.negate(P[0])];
  const moved = translated(
    K,
    G.map((row) => row.map((c) => L?.embed(c) ?? c)),
    rho,
    K.zero,
    context,
  );
  return toLazy(
    K,
    moved.map((row) => row.map((c, j) => K.mul(c, raise(K, K.negate(rho), j)))),
  );
}

/** An expansion that just separates its roots makes each a simple root once it has one more term. */
export function branchesOf(
  F: LazyPolynomial<unknown>,
  context: Context,
  beginning?: ExpansionOptions["beginning"],
): Branch[] {
  const short = puiseuxExpansions(F, context, { beginning });
  const order = Math.max(0, ...short.map(({ order, e }) => Math.floor(order / e) + 1));
  return puiseuxExpansions(F, context, { beginning, order }).map((long, k) => {
    const [L, r] = [long.field, short[k].order];
    const expansion = { ...long, terms: long.terms.filter(({ n }) => n <= r), order: r + 1 };
    const y = [...expansion.terms.map(({ n, c }) => ({ i: 0, j: n, c })), { i: 1, j: r, c: L.one }];
    const [R, H] = [new SparsePolynomials(L), substituted(F, expansion, y, context)];
    const rest = R.terms(R.shift(H, 0, -R.valuation(H)));
    if (rest.find(({ j }) => j === 0)?.i !== 1) throw new InternalError("an expansion does not isolate its root");
    return { expansion, r, rest };
  });
}

export function power(B: Balls, a: Ball, n: number): Ball {
  if (n <= 0) return n === 0 ? B.one : power(B, B.inverse(a), -n);
  const half = power(B, B.mul(a, a), n >> 1);
  return n % 2 ? B.mul(half, a) : half;
}

/** A branch under one embedding of its field. */
export class EmbeddedBranch {
  readonly #B: Balls;
  readonly #r: number;
  readonly #terms: readonly { n: number; c: Ball }[];
  readonly #majorant: Majorant;
  readonly image: (a: unknown) => Ball;

  constructor(B: Balls, { expansion, r, rest }: Branch, embedding: Embedding) {
    const tower = new Tower<unknown, Rational>(expansion.field);
    this.image = (a) => fold(tower, a, evaluation(B, embedding));
    this.#B = B;
    this.#r = r;
    this.#terms = expansion.terms.map(({ n, c }) => ({ n, c: this.image(c) }));
    this.#majorant = new Majorant(
      B,
      rest.map((term) => ({ ...term, c: this.image(term.c) })),
    );
  }

  /** S(t). */
  at(t: Ball): Ball {
    const B = this.#B;
    return this.#terms.reduce((sum, { n, c }) => add(sum, B.mul(c, power(B, t, n))), B.zero);
  }

  /** Whether a root of the fibre above x(t), which lies in the ball y, is proved to be the value of this branch at t. */
  holds(t: Ball, y: Ball): boolean {
    const B = this.#B;
    const Y = B.mul(sub(y, this.at(t)), power(B, t, -this.#r));
    return this.#majorant.radius(atMost(B, t), atMost(B, Y) + 0.1) !== undefined;
  }
}
