/**
 * Finitely many values of t, off which a germ over C(t) keeps its class.
 *
 * Write F = x^k·G, with k ≤ 1. By Teissier's lemma, μ(G) = i(G, G_y) − i(G, x) + 1, and a family with constant μ is
 * equisingular (Lê and Ramanujam). So it is enough that the lowest coefficient of G(0, y) stays nonzero, and that of the
 * discriminant of the roots through the origin. The leading coefficient of a difference of two roots is a monomial in the
 * roots of the residual polynomials and the differences of those on one edge, so it is enough that these stay units.
 */
import type { TypeNode, TypeTree } from "@unibranch/approx";
import type { Context, Field, Poly } from "@unibranch/core";
import type { Residue } from "@unibranch/edges";
import { type FunctionField, type RationalFunction, Tower } from "@unibranch/fields";
import { inverseModuloPolynomial } from "@unibranch/fields/internal";
import { Polynomials } from "@unibranch/poly";

/**
 * Elements of L whose poles are where a root of the monic factors has a pole, vanishes, or meets another. An element is
 * a unit where neither it nor its inverse has a pole, so no norm is needed.
 */
function* witnesses<T>(L: Field<T>, factors: readonly Poly<T>[], context: Context): Generator<T> {
  const R = new Polynomials(L);
  const product = factors.reduce((f, P) => R.multiply(f, R.from(P), context), R.one);
  const unit = R.coefficients(R.shift(R.derivative(product), 1));
  for (const P of factors) yield* [...P, ...inverseModuloPolynomial(L, unit, P, context)];
}

/** Polynomials in t, whose roots are the values at which a residual polynomial of the tree degenerates. */
export function* degenerations<B, P>(
  K: FunctionField<B>,
  { finite }: TypeTree<RationalFunction<B>, P>,
  context: Context,
): Generator<Poly<B>> {
  const nodes: TypeNode<RationalFunction<B>, P>[] = finite ? [finite] : [];
  for (const { children } of nodes) {
    const edges = new Map<string, Poly<Residue>[]>();
    for (const child of children) {
      nodes.push(child);
      const { residual, residueField: L, slope } = child;
      const edge = `${slope.m}/${slope.q}`;
      // The residual polynomial Z stands for the roots beyond the edge.
      if (residual && !L.isZero(residual[0])) edges.set(edge, [...(edges.get(edge) ?? []), residual]);
    }
    for (const factors of edges.values()) {
      const tower = new Tower(children[0].residueField, K);
      for (const a of witnesses(tower.top, factors, context)) yield* tower.coordinates(a).map((c) => c.denominator);
    }
  }
}
