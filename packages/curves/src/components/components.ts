/** The factorisation of a polynomial in K[x, y], and how each factor splits over the algebraic closure. */
import { type Bivariate, totalDegree } from "@unibranch/bivariate";
import {
  accepted,
  areEqual,
  fromLazy,
  integralScale,
  irreducibleFactors,
  product,
} from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError, InternalError, type Trailing } from "@unibranch/core";
import { enter, raise, trailing } from "@unibranch/core/internal";
import { freshName, isFunctionField, isRationals, requireField } from "@unibranch/fields/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { conjugatesOf } from "./conjugates.ts";
import type { AbsoluteFactor } from "./splitting.ts";

/** An irreducible factor in K[x, y]. */
export interface CurveComponent<E> {
  /**
   * Its leading coefficient, in y and then in x, is 1. Over Q it is positive instead, and the coefficients are coprime
   * integers; over Q(t), coprime polynomials.
   */
  readonly factor: Bivariate<E>;
  /** The total degree. */
  readonly degree: number;
  readonly multiplicity: number;
  /** The number of its absolutely irreducible factors. */
  readonly conjugates: number;
  /** One of them, if it was asked for. */
  readonly absolute?: AbsoluteFactor;
}

/** F = unit·∏ factor^multiplicity. */
export interface Components<E> {
  readonly unit: E;
  /** By increasing degree, in an order that does not depend on the seed. */
  readonly components: readonly CurveComponent<E>[];
}

/** What `components` finds beside the factors. */
export interface ComponentsOptions {
  /** Whether to give an absolutely irreducible factor of each component. Default: false. */
  readonly absolute?: boolean;
  /** The name of the generator of its field. Default: a, unless K uses that name. */
  readonly name?: string;
}

/**
 * The irreducible factors of F in K[x, y], in any characteristic. Their product and their irreducibility are proved.
 *
 * Requires: an exact polynomial, over a field in which `factorPolynomial` works.
 *
 * Cost: for degrees d ≤ n, factoring one fibre of degree d, and lifting its factors, usually to the precision n + 2 at
 * most and at worst to 2·d·n. Over a number field the lifting is done modulo as many primes as the factors need.
 *
 * @throws InputError if F is constant.
 * @throws LimitError if the product of the degrees is over 2^20, unless the Newton polygon alone decides.
 * @example
 * ```ts
 * import { components } from "@unibranch/curves";
 * import { polynomial, primeField } from "@unibranch/fields";
 *
 * // y⁴ − x⁴ = (y + x)(y − x)(y² + x²) over F7, and the last splits over F49.
 * const F = polynomial(primeField(7n), [{ x: 0, y: 4, c: 1n }, { x: 4, y: 0, c: -1n }]);
 * console.log(components(F).components.map(({ conjugates }) => conjugates).join()); // 1,1,2
 * ```
 */
export function components<E>(F: LazyPolynomial<E>, ...rest: Trailing<ComponentsOptions>): Components<E> {
  const [options, context] = trailing(rest);
  const table = fromLazy(F, context);
  return componentsOf(F.field, table, context, options);
}

/** `components`, for a table of coefficients. */
export function componentsOf<E>(
  K: Field<E>,
  polynomial: Bivariate<E>,
  context: Context,
  options: ComponentsOptions = {},
): Components<E> {
  using _ = enter({ object: [options], context });
  const F = accepted(K, polynomial);
  requireField(K, context);
  if (totalDegree(F) === 0)
    throw new InputError(`${F.length === 0 ? "zero" : "a constant"} has no irreducible factors`);
  const { absolute = false, name = freshName(K, "a") } = options;
  if (typeof absolute !== "boolean") throw new InputError("absolute must be true or false");
  if (typeof name !== "string" || name === "") throw new InputError("the generator of an extension needs a name");

  context.report("factoring the polynomial");
  const factors = irreducibleFactors(K, F, context).map((found) => ({ ...found, factor: normalised(K, found.factor) }));
  const unit = factors.reduce(
    (c, { factor, multiplicity }) => K.mul(c, raise(K, K.inverse(leading(factor)), BigInt(multiplicity))),
    leading(F),
  );
  const powers = factors.map(({ factor, multiplicity }) => power(K, factor, multiplicity, context));
  if (!areEqual(K, product(K, [[[unit]], ...powers], context), F))
    throw new InternalError("the product of the components is not the polynomial");

  context.report("counting the absolute factors");
  const found = factors.map(({ factor, bound, multiplicity }): CurveComponent<E> => {
    const splitting = conjugatesOf(K, { factor, bound }, name, context);
    const component = { factor, degree: totalDegree(factor), multiplicity, conjugates: splitting.conjugates };
    if (!absolute) return component;
    const { field, factor: part } = splitting.absolute();
    return { ...component, absolute: { field, factor: normalised(field, part) } };
  });
  return { unit, components: found.sort((a, b) => a.degree - b.degree || compare(K, a.factor, b.factor)) };
}

function leading<E>(F: Bivariate<E>): E {
  const row = F[F.length - 1];
  return row[row.length - 1];
}

function normalised<E>(K: Field<E>, F: Bivariate<E>): Bivariate<E> {
  const scaled = (G: Bivariate<E>, unit: E): Bivariate<E> => G.map((row) => row.map((c) => K.mul(c, unit)));
  const monic = scaled(F, K.inverse(leading(F)));
  const isCleared = isRationals(K) || isFunctionField(K);
  return isCleared ? scaled(monic, integralScale<E>(K, monic.flat())) : monic;
}

function power<E>(K: Field<E>, F: Bivariate<E>, n: number, context: Context): Bivariate<E> {
  if (n === 1) return F;
  const half = power(K, F, n >> 1, context);
  return product(K, n % 2 ? [half, half, F] : [half, half], context);
}

/** By the degree in y, then by the printed rows from the top down, the shorter first. */
function compare<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>): number {
  if (F.length !== G.length) return F.length - G.length;
  const i = F.findLastIndex((row, k) => !areEqual(K, [row], [G[k]]));
  const [a, b] = [F, G].map((H) => H[i].map((c) => K.format(c)).join());
  return a.length - b.length || (a < b ? -1 : 1);
}
