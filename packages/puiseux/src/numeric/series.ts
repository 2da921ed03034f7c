/** The classical Puiseux series in C, with proved decimals. */
import type { Context, Field } from "@unibranch/core";
import { activeContext, canonical, enter, raise } from "@unibranch/core/internal";
import { type Rational, Tower } from "@unibranch/fields";
import { fold } from "@unibranch/fields/internal";
import type { Ball, Balls } from "@unibranch/numeric/internal";
import {
  asDecimals,
  embeddingsOf,
  evaluation,
  expectDecimals,
  isolateRoots,
  type Reading,
  withEnoughBits,
} from "@unibranch/numeric/internal";
import { type Expansion, expectExpansion } from "../series.ts";
import { risingPowers } from "../transform.ts";

/** One root y = Σ c·x^(n/e), where x^(1/e) is positive for x > 0. */
export interface NumericSeries<T = string> {
  /** The position of its rational expansion. */
  readonly expansion: number;
  /** Whether it is real for small x > 0. It is left out when the embedding of K is not real. */
  readonly real?: boolean;
  readonly terms: readonly { readonly n: number; readonly c: T }[];
}

/** All the roots, under one embedding of K in C. */
export interface NumericFibre<T = string> {
  readonly real: boolean;
  /** The decimal value of each element asked for. */
  readonly values: readonly T[];
  readonly series: readonly NumericSeries<T>[];
}

/**
 * The coefficients of the classical series: with w^e = 1/γ, the term c·t^n is c′·w^k·x^(n/e), where 0 ≤ k < e.
 * When γ = 1, the choice w = 1 gives one of the e conjugates.
 *
 * Cost: a few products for each term.
 */
export function classicalTerms<C = unknown>(expansion: Expansion<C>): { n: number; c: C; k: number }[] {
  expectExpansion(expansion);
  const { field: L, e, gamma, terms } = expansion;
  const first = Math.floor((terms[0]?.n ?? 0) / e);
  const [rescale, start] = [risingPowers(L, L.inverse(gamma)), raise(L, gamma, 0 - first)];
  return terms.map(({ n, c }) => ({
    n,
    c: L.mul(start, rescale(c, Math.floor(n / e) - first)),
    k: n - e * Math.floor(n / e),
  }));
}

/**
 * For each embedding of K, which is Q or a number field, the decimals of `elements` and of all the d roots. Each has
 * `digits` significant digits, and is right to one unit in the last place.
 *
 * Cost: for each root, a product for each term, at a precision that doubles until the digits are proved.
 *
 * @throws InputError over a finite field.
 */
export function numericSeries(
  K: Field<unknown>,
  expansions: readonly Expansion[],
  elements: readonly unknown[],
  digits: number,
  context: Context = activeContext(),
): NumericFibre[] {
  using _ = enter({ ring: K, list: [expansions, elements], context });
  expectDecimals(K, digits);
  return embeddedSeries(K, expansions, elements, asDecimals(digits), context);
}

/** `numericSeries`, with its numbers in any form. */
export function embeddedSeries<E, T>(
  K: Field<E>,
  expansions: readonly Expansion[],
  elements: readonly E[],
  reading: Reading<T>,
  context: Context,
): NumericFibre<T>[] {
  const classical = expansions.map(classicalTerms);
  const size = expansions.reduce((sum, { e, f, terms }) => sum + e * f * (terms.length + e), 1);

  const base = new Tower<E, Rational>(K);
  const attempt = (B: Balls): NumericFibre<T>[] =>
    embeddingsOf(B, base, { real: true, roots: [] }, context).map((ground) => ({
      real: ground.real,
      values: canonical(K, elements).map((a) =>
        K.isZero(a) ? reading.zero : reading.of(B, fold(base, a, evaluation(B, ground))),
      ),
      series: expansions.flatMap(({ field: L, e, gamma }, expansion) => {
        const radical = [L.negate(L.inverse(gamma)), ...Array.from({ length: e - 1 }, () => L.zero), L.one];
        const tower = new Tower<unknown, Rational>(L);
        return embeddingsOf(B, tower, ground, context).flatMap((residue) => {
          const image = (a: unknown): Ball => fold(tower, a, evaluation(B, residue));
          const coefficients = classical[expansion].map(({ c }) => image(c));
          // The d series are distinct, so one is its own conjugate exactly when its z and w are.
          return isolateRoots(B, radical.map(image), residue.real, context).map(({ ball: w, real }) => {
            const powers = [B.one];
            while (powers.length < e) powers.push(B.mul(powers[powers.length - 1], w));
            const terms = classical[expansion].map(({ n, k }, t) => ({
              n,
              c: reading.of(B, B.mul(coefficients[t], powers[k])),
            }));
            return { expansion, ...(ground.real && { real }), terms };
          });
        });
      }),
    }));

  return withEnoughBits(reading.digits, size, attempt, context);
}
