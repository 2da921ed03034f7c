/**
 * Absolute irreducibility, by lifting a smooth fibre (after Ruppert, Gao, and Chèze and Lecerf).
 *
 * Let A = K[y]/F(0, y), and let φ in A[[x]] be the root of F that starts at y. A linear form on A is a trace against
 * some λ, and applied to the coefficients of F/(y − φ) it gives G = Σ λ_i·F/(y − φ_i). If λ is constant on each absolute
 * factor, G is a polynomial of degree at most n = deg_x F in x. So if the forms that kill the terms past x^n, up to any
 * precision, are a single line, F is absolutely irreducible. Conversely, at a precision above (2d − 1)·n, a resultant of
 * F and G − λ_i·F_y vanishes to more than its degree, so each remaining λ is constant on the absolute factors.
 */
import {
  type Bivariate,
  bivariateGcd,
  contentInX,
  degreeInX,
  derivativeInX,
  derivativeInY,
  distinctPoints,
  exactQuotient,
  fibresOf,
  termsOf,
  transpose,
  withEnoughPoints,
} from "@unibranch/bivariate";
import { accepted, determinant, fromLazy, fromTerms, isLazy, translated } from "@unibranch/bivariate/internal";
import type { Context, Field, Packed, Poly } from "@unibranch/core";
import { activeContext, enter, FLAT } from "@unibranch/core/internal";
import { extend } from "@unibranch/fields";
import { annihilating, pairing, requireField } from "@unibranch/fields/internal";
import {
  type Band,
  Divisor,
  gcd,
  type HenselState,
  type LazyPolynomial,
  Polynomials,
  SeriesRing,
} from "@unibranch/poly";
import { liftFactor } from "@unibranch/poly/internal";

/**
 * Whether a polynomial is irreducible over the algebraic closure, in any characteristic. A constant is not.
 *
 * Requires: an exact polynomial, and not a power series.
 *
 * Cost: for degrees d ≤ n, one Hensel lifting over an algebra of degree d, usually to the precision n + 2 and at worst
 * to 2·d·n.
 *
 * @example
 * ```ts
 * import { isAbsolutelyIrreducible } from "@unibranch/curves";
 * import { polynomial, primeField } from "@unibranch/fields";
 *
 * // x² + y² is irreducible over F7, and splits over F49.
 * const F = polynomial(primeField(7n), [{ x: 2, y: 0, c: 1n }, { x: 0, y: 2, c: 1n }]);
 * console.log(isAbsolutelyIrreducible(F)); // false
 * ```
 */
export function isAbsolutelyIrreducible<E>(F: LazyPolynomial<E>, context?: Context): boolean;
/** The same, for a table of coefficients over K. */
export function isAbsolutelyIrreducible<E>(K: Field<E>, F: Bivariate<E>, context?: Context): boolean;
export function isAbsolutelyIrreducible<E>(first: LazyPolynomial<E> | Field<E>, ...rest: unknown[]): boolean {
  const [context = activeContext()] = rest.slice(isLazy(first) ? 0 : 1) as [Context?];
  if (isLazy(first)) return testAbsolutely(first.field, fromLazy(first, context), context);
  return testAbsolutely(first, rest[0] as Bivariate<E>, context);
}

function testAbsolutely<E>(K: Field<E>, polynomial: Bivariate<E>, context: Context): boolean {
  using _ = enter({ context });
  const F = accepted(K, polynomial);
  requireField(K, context);
  const usable = [F, transpose(K, F)].filter((G) => derivativeInY(K, G).length > 0);
  // The cost grows faster with the degree in y.
  const [G] = usable.sort((a, b) => a.length - b.length);
  if (G === undefined || contentInX(K, G, context).length > 1) return false;
  if (G.length === 2) return true;
  if (bivariateGcd(K, G, derivativeInY(K, G), context).length > 1) return false;

  // Nearly every fibre is smooth, so the field is extended only as its points run out.
  for (let count = 1; ; count *= 4) {
    const { field: L, up } = withEnoughPoints(K, count, context);
    const R = new Polynomials(L);
    const [fibreAt, nextPoint] = [fibresOf(L, up(G)), distinctPoints(L, context)];
    for (let tried = 0; tried < 2 * count; tried++) {
      const a = nextPoint();
      const f = fibreAt(a);
      if (R.degree(f) < G.length - 1 || R.degree(gcd(R, f, R.derivative(f), context)) > 0) continue;
      return hasOneFactor(L, translated(L, up(G), a, L.zero, context), f, context);
    }
  }
}

/** For F of degree d ≥ 2 in y whose fibre F(0, y) has d distinct roots. */
function hasOneFactor<E>(K: Field<E>, F: Bivariate<E>, fibre: Packed<E>, context: Context): boolean {
  const [d, n] = [F.length - 1, degreeInX(F)];
  const R = new Polynomials(K);
  const A = extend(K, R.coefficients(R.monic(fibre)), "y");
  const S = new SeriesRing(A);
  const terms = termsOf(K, F).map((term) => ({ ...term, c: A.embed(term.c) }));
  const linear = (...row: Poly<E>[]): Band<Poly<E>> => {
    const constants = row.map((c, i) => ({ i, j: 0, c }));
    return S.lift(constants, { slope: FLAT, below: 1 }, context);
  };
  let state: HenselState<Band<Poly<E>>> = {
    H: linear(A.negate(A.generator), A.one),
    S: linear(A.inverse(R.coefficients(R.derivative(fibre)))),
    n: 1,
  };
  let forms: readonly Poly<E>[] = Array.from({ length: d }, (_, i) => R.coefficients(R.shift(R.one, i)));

  const enough = (2 * d - 1) * n + 1;
  for (let [seen, precision] = [n, n + 2]; ; [seen, precision] = [precision - 1, Math.min(2 * precision, enough)]) {
    const lifted = S.lift(terms, { slope: FLAT, below: precision }, context);
    state = liftFactor(S, lifted, state, precision, context);
    const cofactor = S.terms(new Divisor(S, state.H).quotient(lifted, context));
    for (const { j, c } of cofactor) {
      if (j <= seen) continue;
      context.checkpoint();
      forms = annihilating(K, forms, c);
      if (forms.length === 1) return true;
    }
    if (precision >= enough) return false;
    // In characteristic 0, where the full precision is dear, two independent G that prove themselves are enough.
    const isProof = (form: Poly<E>): boolean => {
      const G = cofactor.map(({ i, j, c }) => ({ i, j, c: pairing(K, form, c) }));
      return isLocallyConstant(K, F, fromTerms(K, G, context), context);
    };
    if (K.characteristic === 0n && forms.slice(0, 2).every(isProof)) return false;
  }
}

/** Whether G/F_y has derivative zero along the curve F = 0. */
function isLocallyConstant<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): boolean {
  const [Fx, Fy] = [derivativeInX(K, F), derivativeInY(K, F)];
  const along = (H: Bivariate<E>): Bivariate<E> =>
    determinant(K, [derivativeInX(K, H), derivativeInY(K, H), Fx, Fy], context);
  return exactQuotient(K, determinant(K, [along(G), G, along(Fy), Fy], context), F, context) !== undefined;
}
