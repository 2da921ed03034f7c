/**
 * An absolute factor over an infinite field. A constant λ that takes distinct values on the s absolute factors generates
 * the field of one of them, whose fibre is where λ has that value. The dimension of the constants, modulo any prime,
 * proves that there are at most s factors, and a factor of an s-th of the degree that there are at least s.
 */

import { type Bivariate, resultantInY } from "@unibranch/bivariate";
import { centredImage, type Fibre, goodFibres, recombine, throughImages } from "@unibranch/bivariate/internal";
import type { Context, Field, Poly } from "@unibranch/core";
import { pointsOf } from "@unibranch/core/internal";
import { extend, factorPolynomial, squareFreeDecomposition } from "@unibranch/fields";
import { pairing, relations } from "@unibranch/linear/internal";
import { divide, gcd, Polynomials } from "@unibranch/poly";
import { type Constants, constantsOf } from "./constants.ts";
import type { Splitting } from "./splitting.ts";

/** For an irreducible F, separable and of degree at least 2 in y. There is none if F is absolutely irreducible. */
export function splitOverInfinite<E>(
  K: Field<E>,
  F: Bivariate<E>,
  name: string,
  context: Context,
): Splitting<E> | undefined {
  const [fibre] = goodFibres(K, F, Infinity, context);
  for (const points = pointsOf(K, context); ; ) {
    const c = points.next().value as E;
    // The second row is there for its length, which is s.
    const compute = <M>(L: Field<M>, map: (a: E) => M): M[][] => {
      const constants = constantsOf(L, centredImage(L, map, F, fibre.at, context), K.characteristic === 0n, context);
      if (constants.basis.length === 1) return [];
      const g = someConstant(L, constants, map(c), context);
      return [F.slice(1).map((_, i) => g[i] ?? L.zero), constants.basis.map(() => L.zero)];
    };
    const prove = ([g, marks]: readonly Poly<E>[]) =>
      g ? splitBy(K, F, fibre, g, marks.length, name, context) : "whole";
    const found = throughImages(K, compute, prove, context);
    if (found === "whole") return undefined;
    if (found !== "too few values") return found;
  }
}

/**
 * λ·f′ for the monic fibre f, where λ sums y + c·y² + … + c^(m − 1)·y^m over the m points of each absolute factor. That λ
 * is small, depends on no choice of basis, and generates the constants for all but finitely many c.
 */
function someConstant<E>(
  K: Field<E>,
  { algebra: A, derivative, basis }: Constants<E>,
  c: E,
  context: Context,
): Poly<E> {
  const m = Math.floor(A.degree / basis.length);
  const powers = (count: number): E[] => {
    const list = [K.one];
    while (list.length < count) list.push(K.mul(list[list.length - 1], c));
    return list;
  };
  const unit = A.inverse(derivative);
  const values = basis.map(({ numerator }) => A.mul(numerator, unit));
  // The mean of h over each factor is its projection on the constants, for the trace form.
  const h = A.reduce([K.zero, ...powers(m).map((a) => K.mul(a, K.fromInteger(BigInt(-m))))]);
  const equations = basis.map(({ form }) => [...values, h].map((value) => pairing(K, form, value)));
  const solutions = relations(K, equations, values.length + 1, context);
  // If the characteristic divides m there is no mean, and any general combination will do.
  const weights = solutions.length === 1 ? solutions[0] : powers(basis.length);
  const sum = values.reduce((total, value, k) => A.add(total, A.mul(value, A.embed(weights[k] ?? K.zero))), A.zero);
  const R = new Polynomials(K);
  return A.mul(sum, R.coefficients(R.derivative(R.from(A.modulus))));
}

/** The factor on which g/f′ is constant, unless that function does not come from one of s absolute factors. */
function splitBy<E>(
  K: Field<E>,
  F: Bivariate<E>,
  { at, polynomial: f }: Fibre<E>,
  g: Poly<E>,
  s: number,
  name: string,
  context: Context,
): Splitting<E> | "too few values" | undefined {
  const R = new Polynomials(K);
  const slope = R.derivative(R.from(f));
  const pencil = g.map((c, i) => [c, K.negate(R.coefficient(slope, i))]);
  const parts = squareFreeDecomposition(
    K,
    resultantInY(
      K,
      f.map((c) => [c]),
      pencil,
      context,
    ),
    context,
  );
  if (parts.length > 1 || parts[0].factor.length > s + 1) return undefined;
  if (parts[0].factor.length <= s) return "too few values";

  // The minimal polynomial of an element of the field of constants is irreducible.
  const [{ factor: modulus }, ...others] = factorPolynomial(K, parts[0].factor, context);
  if (others.length > 0) return undefined;
  const L = extend(K, modulus, name);
  const [P, up] = [new Polynomials(L), (row: Poly<E>) => row.map((c) => L.embed(c))];
  const piece = gcd(P, P.from(up(f)), P.from(pencil.map((row) => L.reduce(row))), context);
  const pieces = [piece, divide(P, P.from(up(f)), piece, context)[0]].map((h) => P.coefficients(h));
  const blocks = recombine(L, F.map(up), L.embed(at), pieces, context);
  return blocks.length === 2 ? { field: L, factor: blocks[0].factor } : undefined;
}
