/**
 * The functions that are constant on each absolute factor (after Ruppert, Gao, and Chèze and Lecerf).
 *
 * Let A = K[y]/F(0, y), and let φ in A[[x]] be the root of F that starts at y. A linear form on A is a trace against
 * some λ, and applied to the coefficients of F/(y − φ) it gives G = Σ λ_i·F/(y − φ_i). If λ is constant on each absolute
 * factor, G lies within the Newton polygon of F. So the dimension of the forms that kill the terms outside it, up to
 * any precision, bounds the number of absolute factors.
 */
import { type Bivariate, degreeInX, derivativeInX, derivativeInY, exactQuotient, termsOf } from "@unibranch/bivariate";
import { derivativeWidths, determinant, fromTerms, precisions } from "@unibranch/bivariate/internal";
import type { Context, Field, Poly } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { type Extension, extend } from "@unibranch/fields";
import { annihilating, pairing, unitVectors } from "@unibranch/linear/internal";
import { type Band, Divisor, type HenselState, Polynomials, SeriesRing } from "@unibranch/poly";
import { liftFactor } from "@unibranch/poly/internal";

export interface Constants<E> {
  /** A = K[y]/F(0, y). */
  readonly algebra: Extension<E>;
  /** F_y(0, y). */
  readonly derivative: Poly<E>;
  /** For each λ of a basis, the trace against it, and G(0, y) = λ·F_y(0, y). */
  readonly basis: readonly { readonly form: Poly<E>; readonly numerator: Poly<E> }[];
}

/**
 * For F of degree at least 2 in y, with a good fibre at x = 0. With `byDerivative`, a λ is taken for constant as soon as
 * its derivative vanishes, which spares the full precision. That is a proof in characteristic 0 only.
 */
export function constantsOf<E>(K: Field<E>, F: Bivariate<E>, byDerivative: boolean, context: Context): Constants<E> {
  const [R, widths] = [new Polynomials(K), derivativeWidths(F)];
  const fibre = R.from(F.map((row) => row[0] ?? K.zero));
  const derivative = R.coefficients(R.derivative(fibre));
  const A = extend(K, R.coefficients(R.monic(fibre)), "y");
  const S = new SeriesRing(A);
  const terms = termsOf(K, F).map((term) => ({ ...term, c: A.embed(term.c) }));
  const linear = (...row: Poly<E>[]): Band<Poly<E>> => {
    const constants = row.map((c, i) => ({ i, j: 0, c }));
    return S.lift(constants, { slope: FLAT, below: 1 }, context);
  };
  let state: HenselState<Band<Poly<E>>> = {
    H: linear(A.negate(A.generator), A.one),
    S: linear(A.inverse(derivative)),
    n: 1,
  };
  let forms = unitVectors(K, A.degree);
  let numerators: Bivariate<E>[] = [];

  for (const below of precisions(F)) {
    const [lifted, seen] = [S.lift(terms, { slope: FLAT, below }, context), state.n];
    state = liftFactor(S, lifted, state, below, context);
    const cofactor = S.terms(new Divisor(S, state.H).quotient(lifted, context));
    for (const { i, j, c } of cofactor) {
      if (j < seen || j <= widths[i]) continue;
      context.checkpoint();
      forms = annihilating(K, forms, c);
      if (forms.length === 1) return { algebra: A, derivative, basis: [{ form: forms[0], numerator: derivative }] };
    }
    if (below <= degreeInX(F)) continue;
    const applied = (form: Poly<E>) => cofactor.map(({ i, j, c }) => ({ i, j, c: pairing(K, form, c) }));
    numerators = forms.map((form) => fromTerms(K, applied(form), context));
    if (byDerivative && numerators.every((G) => isLocallyConstant(K, F, G, context))) break;
  }
  const basis = forms.map((form, k) => ({ form, numerator: A.reduce(numerators[k].map((row) => row[0] ?? K.zero)) }));
  return { algebra: A, derivative, basis };
}

/** Whether G/F_y has derivative zero along the curve F = 0. */
function isLocallyConstant<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): boolean {
  const [Fx, Fy] = [derivativeInX(K, F), derivativeInY(K, F)];
  const along = (H: Bivariate<E>): Bivariate<E> =>
    determinant(K, [derivativeInX(K, H), derivativeInY(K, H), Fx, Fy], context);
  return exactQuotient(K, determinant(K, [along(G), G, along(Fy), Fy], context), F, context) !== undefined;
}
