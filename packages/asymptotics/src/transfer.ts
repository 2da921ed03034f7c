/** From a singular expansion to the growth of the coefficients (Flajolet and Sedgewick, *Analytic Combinatorics*, VI and VII.7). */
import type { Context } from "@unibranch/core";
import { raise } from "@unibranch/core/internal";
import { rationals as Q, type Rational, rational, Tower } from "@unibranch/fields";
import { numberGcd } from "@unibranch/integers/internal";
import type { AlgebraicNumber as Algebraic } from "@unibranch/numeric";
import type { Balls } from "@unibranch/numeric/internal";
import { gamma, identified, polynomialsOfRoots, power } from "@unibranch/numeric/internal";
import { classicalTerms, type Expansion } from "@unibranch/puiseux";
import type { Arrival } from "./approach.ts";
import type { Point } from "./moduli.ts";

/** The data of an algebraic number. Those of a result are `AlgebraicNumber`s of `@unibranch/numeric`, with their methods. */
export type AlgebraicNumber = Pick<Algebraic, "decimal" | "minpoly" | "exact">;

/** A singular point ρ of a series Σ aₙxⁿ on its circle of convergence. */
export interface DominantSingularity {
  readonly point: Algebraic;
  /** 1/ρ. Its modulus is the growth rate. */
  readonly growth: Algebraic;
  /** The nonzero terms coefficient·(1 − x/ρ)^exponent of the series near ρ, with principal powers. */
  readonly expansion: readonly { readonly exponent: Rational; readonly coefficient: Algebraic }[];
  /** The least exponent that is not given. */
  readonly order: Rational;
  /** What ρ contributes to aₙ: growthⁿ·Σ constant·n^exponent, by falling exponent, down to n^(−order − 1) exclusive. */
  readonly contribution: readonly { readonly exponent: Rational; readonly constant: string }[];
}

/** The least exponent of t whose term is not analytic in Z, if there is one among those given. */
export function firstSingular({ terms, e }: Expansion): number | undefined {
  return terms.find(({ n }) => n < 0 || n % e !== 0)?.n;
}

/**
 * [xⁿ](1 − x)^α is n^(−α − 1)/Γ(−α) times Σ e_k/n^k, where e_k = (−α − 1)·…·(−α − k)·[t^k]((1 − e^(−t))/t)^α (Tricomi and
 * Erdélyi). These are the last factors, by Miller's recurrence for a power.
 */
function corrections(alpha: Rational, count: number, context: Context): Rational[] {
  const [base, powers] = [[Q.one], [Q.one]];
  for (let k = 1; k < count; k++) {
    context.checkpoint();
    base.push(Q.mul(base[k - 1], rational(-1, k + 1)));
    const weight = (j: number): Rational => Q.mul(Q.sub(Q.mul(alpha, rational(j)), rational(k - j)), rational(1, k));
    powers.push(powers.reduce((sum, c, i) => Q.add(sum, Q.mul(c, Q.mul(base[k - i], weight(k - i)))), Q.zero));
  }
  return powers;
}

/** Exact, and so kept from one precision to the next. */
export class Transfer<C> {
  readonly #expansion: Expansion<C>;
  readonly #order: number;
  /** The term is c·w^k·Z^(n/e). */
  readonly #terms: readonly { n: number; c: C; k: number; polynomials: ReturnType<typeof polynomialsOfRoots> }[];
  /** It contributes c·w^k·m^(−n/e − 1)/Γ(−n/e) to the m-th coefficient. */
  readonly #contributions: { n: number; c: C; k: number }[] = [];

  /** For the terms below t^order. */
  constructor(expansion: Expansion<C>, order: number, context: Context) {
    const { field: L, e, gamma } = expansion;
    const [tower, terms] = [new Tower(L, Q), classicalTerms(expansion).filter(({ n }) => n < order)];
    this.#expansion = expansion;
    this.#order = order;
    this.#terms = terms.map(({ n, c, k }) => {
      const index = e / numberGcd(k, e);
      const raised = L.mul(raise(L, c, index), raise(L, gamma, (-k * index) / e));
      return { n, c, k, polynomials: polynomialsOfRoots(L, raised, index, context) };
    });
    // The product (−α − 1)·…·(−α − j) turns Γ(−α) into Γ(−α − j), so terms of one order add up exactly.
    const sums = new Map<number, C>();
    for (const { n, c } of terms) {
      for (const [j, weight] of corrections(rational(n, e), Math.ceil((order - n) / e), context).entries())
        sums.set(n + j * e, L.add(sums.get(n + j * e) ?? L.zero, L.mul(c, tower.embed(weight))));
    }
    for (const [n, c] of [...sums].sort(([a], [b]) => a - b))
      if ((n < 0 || n % e !== 0) && !L.isZero(c)) this.#contributions.push({ n, c, k: n - e * Math.floor(n / e) });
  }

  at(
    B: Balls,
    { ball, minpoly }: Point,
    { embedded, w }: Arrival<C>,
    { digits, unit }: { readonly digits: number; readonly unit?: string },
    context: Context,
  ): DominantSingularity {
    const { e } = this.#expansion;
    const value = ({ c, k }: { c: C; k: number }) => B.mul(embedded.image(c), power(B, w, k));
    const reversed = minpoly.toReversed().map((c) => Q.mul(c, Q.inverse(minpoly[0])));
    return {
      point: identified(B, ball, [minpoly], digits, unit),
      growth: identified(B, B.inverse(ball), [reversed], digits, unit),
      expansion: this.#terms.map((term) => ({
        exponent: rational(term.n, e),
        coefficient: identified(B, value(term), term.polynomials, digits, unit),
      })),
      order: rational(this.#order, e),
      contribution: this.#contributions.map((term) => ({
        exponent: rational(-term.n - e, e),
        constant: B.format(B.mul(value(term), B.inverse(gamma(B, rational(-term.n, e), context))), digits, unit),
      })),
    };
  }
}
