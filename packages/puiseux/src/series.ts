/** A root as a series that can be taken further. It keeps the map that isolates the root, so nothing is found twice. */
import { type Context, type Field, InputError, PrecisionError } from "@unibranch/core";
import { activeContext, enter, expectInteger, expectShape, safeInteger } from "@unibranch/core/internal";
import { Extension } from "@unibranch/fields";
import type { SeriesTerm } from "./map.ts";

/** x = γ·t^e and y = Σ terms + O(t^order), over a field of degree f over K. It stands for e·f roots. */
export interface Expansion<C = unknown> {
  readonly e: number;
  readonly f: number;
  /** A simple extension of K. If f = 1, `puiseuxExpansions` gives K itself. */
  readonly field: Field<C>;
  readonly gamma: C;
  /** By increasing exponent, which is negative for a root at infinity. */
  readonly terms: readonly SeriesTerm<C>[];
  readonly order: number;
}

/** An expansion that extends on demand. */
export interface PuiseuxSeries<C = unknown> extends Expansion<C> {
  /**
   * The same root, at least to this order in x, in the same t and over the same field. The lift goes on where it stopped.
   * @throws PrecisionError if the input ends in O(x^n) too soon.
   */
  extend(order: number, context?: Context): this;
  /** That of t^n, for any integer n. Asking for each in turn costs about as much as asking for the last. */
  coefficient(n: number, context?: Context): C;
}

/** The nonzero terms below t^order. */
export type Terms<C> = (order: number, context: Context) => readonly SeriesTerm<C>[];

export function expectExpansion<C>(expansion: Expansion<C>): void {
  expectShape("an expansion, as puiseuxExpansions returns", expansion, "e", "field", "gamma", "terms");
}

/** The field of an expansion as an extension of K, unless it is K itself. */
export function extensionOf<E>(K: Field<E>, { field, f }: Expansion): Extension<E> | undefined {
  return field instanceof Extension && (f > 1 || field.base === K) ? field : undefined;
}

export class Series<C, L extends Field<C> = Field<C>> implements PuiseuxSeries<C> {
  readonly e: number;
  readonly f: number;
  readonly field: L;
  readonly gamma: C;
  readonly terms: readonly SeriesTerm<C>[];
  readonly order: number;
  readonly #termsBelow: Terms<C>;
  /** What `coefficient` has found. */
  #known: { readonly order: number; readonly coefficients: ReadonlyMap<number, C> } | undefined;

  constructor(
    root: Pick<Series<C, L>, "e" | "f" | "field" | "gamma">,
    termsBelow: Terms<C>,
    order: number,
    context: Context,
  ) {
    ({ e: this.e, f: this.f, field: this.field, gamma: this.gamma } = root);
    this.terms = termsBelow(order, context);
    this.order = order;
    this.#termsBelow = termsBelow;
  }

  extend(order: number, context: Context = activeContext()): this {
    using _ = enter({ context });
    expectInteger("the order", order, 0);
    return this.through(safeInteger(order * this.e), context);
  }

  /** The same, to an order in t. */
  through(order: number, context: Context): this {
    return order <= this.order ? this : (new Series(this, this.#termsBelow, order, context) as this);
  }

  coefficient(n: number, context: Context = activeContext()): C {
    using _ = enter({ context });
    if (!Number.isSafeInteger(n)) throw new InputError("the exponent must be an integer");
    if (this.#known === undefined || n >= this.#known.order) {
      const { order, terms } = this.#past(n, this.#known?.order ?? this.order, context);
      this.#known = { order, coefficients: new Map(terms.map((term) => [term.n, term.c])) };
    }
    return this.#known.coefficients.get(n) ?? this.field.zero;
  }

  /** The same root over another field, into which this one embeds. */
  over<D, M extends Field<D>>(field: M, embed: (c: C) => D, context: Context): Series<D, M> {
    const termsBelow: Terms<D> = (order, context) =>
      this.through(order, context).terms.map(({ n, c }) => ({ n, c: embed(c) }));
    return new Series({ e: this.e, f: this.f, field, gamma: embed(this.gamma) }, termsBelow, this.order, context);
  }

  /** Twice as far as was `known`, unless the input ends before that. */
  #past(n: number, known: number, context: Context): this {
    if (n < this.order) return this;
    try {
      return this.through(Math.max(n + 1, 2 * known), context);
    } catch (error) {
      if (!(error instanceof PrecisionError)) throw error;
      return this.through(n + 1, context);
    }
  }
}
