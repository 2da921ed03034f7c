import type { Context, Packed } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { type Band, divide, gcdWithCofactor, inverseSeries, Polynomials, type SeriesRing } from "@unibranch/poly";
import { henselTree, type LazyFactor, type Lifting, Scale } from "@unibranch/poly/internal";
import { type Bivariate, termsOf } from "../bivariate.ts";

/** The monic factors of F in K[[x]][y] that are the pieces at x = 0. `wholeAt` gives F modulo a power of x. */
export function liftPieces<E>(
  S: SeriesRing<E>,
  F: Bivariate<E>,
  wholeAt: (below: number) => Band<E>,
  pieces: readonly Packed<E>[],
  context: Context,
): LazyFactor<Band<E>>[] {
  const K = S.residueField;
  const [R, degree] = [new Polynomials(K), F.length - 1];
  const band = (rows: Bivariate<E>, below: number): Band<E> =>
    S.lift(termsOf(K, rows), { slope: FLAT, below }, context);
  const constant = (f: Packed<E>): Band<E> =>
    band(
      R.coefficients(f).map((c) => [c]),
      1,
    );
  const unit = K.inverse(F[degree][0]);
  const monic = (below: number): Band<E> => {
    const inverse = R.scale(inverseSeries(R, R.scale(R.from(F[degree]), unit), below, context), unit);
    return S.mul(wholeAt(below), band([R.coefficients(inverse)], below), 0, Infinity, context);
  };
  const lifting: Lifting<Band<E>, Packed<E>> = {
    ring: S,
    scale: new Scale(FLAT, 1),
    multiply: (f, g) => R.multiply(f, g, context),
    start(h, f) {
      const { cofactor: inverse } = gcdWithCofactor(R, divide(R, f, h, context)[0], h, context);
      return { H: constant(h), S: constant(inverse), n: 1 };
    },
  };
  const fibre = R.monic(R.from(F.map((row) => row[0] ?? K.zero)));
  return henselTree(
    lifting,
    { degree, value: 0, form: () => fibre, factor: { degree, at: monic } },
    pieces.map((piece) => ({ degree: R.degree(piece), value: 0, form: () => piece })),
  );
}
