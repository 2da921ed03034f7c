import type { Context, Term } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { type LazyPolynomial, type SparsePolynomial, SparsePolynomials } from "@unibranch/poly";
import { type Expansion, expectExpansion, extensionOf } from "./series.ts";

/** No proof is tried when F(x(t), y(t)) could have more terms than this, or y more than the second. */
const LARGEST_CHECK = { product: 2 ** 14, terms: 64 };

/**
 * Whether the terms of an expansion are proved to be the whole series: F vanishes on them exactly.
 *
 * Cost: at most deg F products of 2^14 terms. Where it would be more, the answer is false.
 */
export function terminates<E>(F: LazyPolynomial<E>, expansion: Expansion, context: Context = activeContext()): boolean {
  using _ = enter({ lazy: F, context });
  expectExpansion(expansion);
  const { e, field: L, terms } = expansion;
  const span = terms.length === 0 ? 0 : terms[terms.length - 1].n - terms[0].n;
  if (F.degreeInX === undefined || terms.length > LARGEST_CHECK.terms) return false;
  if (F.degree * (span + 1) + F.degreeInX * e > LARGEST_CHECK.product) return false;
  const R = new SparsePolynomials(L);
  const y = terms.map(({ n, c }) => ({ i: 0, j: n, c }));
  // Nearly every series that goes on shows it at t = 1, with no product of polynomials.
  const atOne = y.map((term) => ({ ...term, j: 0 }));
  return (
    R.degree(substituted(F, { ...expansion, e: 0 }, atOne, context)) < 0 &&
    R.degree(substituted(F, expansion, y, context)) < 0
  );
}

/** F(γ·t^e, y), for an exact F and a sum y of terms in t and a new variable, over the field of the expansion. */
export function substituted<E>(
  F: LazyPolynomial<E>,
  expansion: Expansion,
  y: readonly Term<unknown>[],
  context: Context,
  precision = Infinity,
): SparsePolynomial<unknown> {
  const { e, field: L, gamma } = expansion;
  const [R, extension] = [new SparsePolynomials(L), extensionOf(F.field, expansion)];
  const rows = Array.from({ length: F.degree + 1 }, (): Term<unknown>[] => []);
  for (const { i, j, c } of new SparsePolynomials(F.field).terms(F.terms(Infinity, context))) {
    rows[i].push({ i: 0, j: e * j, c: L.mul(extension?.embed(c) ?? c, R.powerOfConstant(gamma, BigInt(j))) });
  }
  const value = R.from(y);
  return rows.reduceRight((sum, row) => R.add(R.mul(sum, value, precision, context), R.from(row)), R.from([]));
}
