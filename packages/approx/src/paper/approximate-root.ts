import { type Context, InputError, type PolyOps } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { isOne, rootOfTop } from "@unibranch/poly/internal";

/**
 * The N-th approximate root of F: the monic ψ of degree d/N with deg(F − ψ^N) < d − d/N, where d = deg F.
 *
 * Poteaux–Weimann, AppRoot. Unlike the paper, we allow the characteristic to divide d/N.
 *
 * Requires F monic, and N a unit. Costs O(M(d/N)·log 2N), since only the top d/N + 1 coefficients matter.
 *
 * @throws InputError if F is not monic, or N is not a positive divisor of d.
 * @example
 * ```ts
 * import { approximateRoot } from "@unibranch/approx";
 * import { primeField } from "@unibranch/fields";
 * import { Context, Polynomials } from "@unibranch/poly";
 *
 * const R = new Polynomials(primeField(101n));
 * console.log(R.coefficients(approximateRoot(R, R.from([5n, 2n, 1n]), 2, new Context())).join()); // 1,1
 * ```
 */
export function approximateRoot<P>(R: PolyOps<P>, F: P, N: number, context: Context = activeContext()): P {
  using _ = enter({ polynomials: R, context });
  const d = R.degree(F);
  if (!Number.isInteger(N) || N < 1 || d < 1 || d % N !== 0) {
    throw new InputError(`an approximate root needs a positive divisor of the degree ${d}, not ${String(N)}`);
  }
  if (!isOne(R, R.slice(F, d, Infinity), context)) throw new InputError("an approximate root needs a monic polynomial");
  return rootOfTop(R, F, N, context);
}
