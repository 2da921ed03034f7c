import type { Context, Poly } from "@unibranch/core";
import { activeContext } from "@unibranch/core/internal";
import { Extension } from "@unibranch/fields";
import type { LazyPolynomial } from "@unibranch/poly";
import { type Expansion, type ExpansionOptions, puiseuxExpansions } from "./expansions.ts";

/** An expansion whose coefficients are polynomials over K in the generator of its field: constants, if f = 1. */
export interface PuiseuxRoot<E> extends Expansion<Poly<E>> {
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
 * const [{ field, terms }] = puiseuxRoots(F, undefined, { order: 3 });
 * console.log(terms.map(({ n, c }) => `${field.format(c)}*t^${n}`).join(" + ")); // -1*t^1 + 50*t^2
 * ```
 */
export function puiseuxRoots<E>(
  F: LazyPolynomial<E>,
  context: Context = activeContext(),
  options: ExpansionOptions = {},
): PuiseuxRoot<E>[] {
  return puiseuxExpansions(F, context, options).map((expansion) => {
    if (expansion.f > 1) return expansion as PuiseuxRoot<E>;
    const { gamma, terms } = expansion as Expansion<E>;
    const field = new Extension(F.field, [F.field.zero, F.field.one], options.name ?? "z");
    return {
      ...expansion,
      field,
      gamma: field.embed(gamma),
      terms: terms.map(({ n, c }) => ({ n, c: field.embed(c) })),
    };
  });
}
