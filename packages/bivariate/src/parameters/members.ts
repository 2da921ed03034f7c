/** A polynomial over C(t) as a family, with a member for each algebraic value of t. */
import type { Context, Field, Poly } from "@unibranch/core";
import { type Extension, extend, type FunctionField, factorPolynomial, type RationalFunction } from "@unibranch/fields";
import { compareFactors, horner } from "@unibranch/fields/internal";
import { Polynomials } from "@unibranch/poly";
import type { Bivariate } from "../bivariate.ts";
import { Fractions } from "./fractions.ts";

/** A value of the parameter, which stands for all its conjugates over C. */
export interface ParameterValue<B, T = unknown> {
  /** Monic and irreducible over C. */
  readonly minpoly: Poly<B>;
  /** C, or its extension by a generator with the name of the parameter. */
  readonly field: Field<T>;
  readonly value: T;
}

/** F times the least common denominator of its coefficients, and that. */
export function withoutPoles<B>(K: FunctionField<B>, F: Bivariate<RationalFunction<B>>): [Bivariate<Poly<B>>, Poly<B>] {
  const [numerators, denominator] = new Fractions(K.constants).cleared(F.flat());
  let next = 0;
  return [F.map((row) => row.map(() => numerators[next++])), denominator];
}

/** The roots of some nonzero polynomials in t, each once, in the order of `factorPolynomial`. */
export function rootsOfAll<B>(
  K: FunctionField<B>,
  polynomials: Iterable<Poly<B>>,
  context: Context,
): ParameterValue<B>[] {
  const C = K.constants;
  const [R, seen, found] = [new Polynomials(C), new Set<string>(), new Map<string, Poly<B>>()];
  const text = (f: Poly<B>): string => f.map((c) => C.format(c)).join();
  for (const f of polynomials) {
    if (f.length <= 1 || seen.size === seen.add(text(R.coefficients(R.monic(R.from(f))))).size) continue;
    for (const { factor } of factorPolynomial(C, f, context)) found.set(text(factor), factor);
  }
  return [...found.values()]
    .sort((f, g) => compareFactors(C, f, g))
    .map((minpoly) => {
      if (minpoly.length === 2) return { minpoly, field: C, value: C.negate(minpoly[0]) };
      const field = extend(C, minpoly, K.name);
      return { minpoly, field, value: field.generator };
    });
}

/** The values of functions of t, or `undefined` if one has a pole there. */
export function valuesAt<B>(
  { minpoly, field: L, value }: ParameterValue<B>,
  functions: readonly RationalFunction<B>[],
  context: Context,
): unknown[] | undefined {
  const of = (f: Poly<B>) => (minpoly.length === 2 ? horner(L, f, value) : (L as Extension<B>).reduce(f));
  if (functions.some(({ denominator }) => L.isZero(of(denominator)))) return undefined;
  return functions.map(({ numerator, denominator }) => {
    context.checkpoint();
    return L.mul(of(numerator), L.inverse(of(denominator)));
  });
}

/** Why a value of the parameter has no member. */
export const NO_MEMBER = { pole: "a coefficient has a pole", zero: "the polynomial vanishes" } as const;
