import type { Poly, Trailing } from "@unibranch/core";
import { trailing } from "@unibranch/core/internal";
import { Extension } from "@unibranch/fields";
import type { LazyPolynomial } from "@unibranch/poly";
import { type ExpansionOptions, seriesOf } from "./expansions.ts";
import type { PuiseuxSeries, Series } from "./series.ts";

/** An expansion whose coefficients are polynomials over K in the generator of its field: constants, if f = 1. */
export interface PuiseuxRoot<E> extends PuiseuxSeries<Poly<E>> {
  /** Of degree f over K. */
  readonly field: Extension<E>;
}

/**
 * The roots of F as rational Puiseux expansions, one for each irreducible factor over K((x)). It requires, costs and
 * throws the same as `puiseuxExpansions`.
 *
 * @example
 * ```ts
 * import { polynomial, primeField } from "@unibranch/fields";
 * import { puiseuxRoots } from "@unibranch/puiseux";
 *
 * // y² = x²·(1 + x)
 * const F = polynomial(primeField(101n), [{ x: 0, y: 2, c: 1n }, { x: 2, y: 0, c: -1n }, { x: 3, y: 0, c: -1n }]);
 * const [{ field, terms }] = puiseuxRoots(F, { order: 3 });
 * console.log(terms.map(({ n, c }) => `${field.format(c)}*t^${n}`).join(" + ")); // -1*t^1 + 50*t^2
 * ```
 */
export function puiseuxRoots<E>(F: LazyPolynomial<E>, ...rest: Trailing<ExpansionOptions>): PuiseuxRoot<E>[] {
  const [options, context] = trailing(rest);
  return seriesOf(F, options, context).map((series) => {
    if (series.f > 1) return series as Series<Poly<E>, Extension<E>>;
    const field = new Extension(F.field, [F.field.zero, F.field.one], options.name ?? "z");
    return (series as Series<E>).over(field, (c) => field.embed(c), context);
  });
}
