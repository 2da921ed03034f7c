/** The values of rational functions at an algebraic number. They are far smaller than the inverse of the denominator. */
import type { Context, Field, Poly } from "@unibranch/core";
import { primitiveRows } from "@unibranch/integers/internal";
import { Polynomials } from "@unibranch/poly";
import { quotientOverQ } from "../exact-division.ts";
import { type Rational, rationals } from "../rationals.ts";
import { Extension } from "../tower/extension.ts";
import { Tower } from "../tower/tower.ts";
import { fromImages } from "./driver.ts";

/** Each dividend over the divisor, modulo a monic irreducible P that does not divide that. */
export function quotientsModulo(
  P: Poly<Rational>,
  dividends: readonly Poly<Rational>[],
  divisor: Poly<Rational>,
  context: Context,
): Poly<Rational>[] {
  const [R, n] = [new Polynomials(rationals), P.length - 1];
  // With integer coefficients, each image costs half as many long remainders.
  const integral = (polynomials: readonly Poly<Rational>[]): [Poly<Rational>[], Rational] => {
    const { rows, content } = primitiveRows(polynomials);
    return [rows.map((f) => f.map((c) => rationals.fromInteger(c))), rationals.inverse(content)];
  };
  const [[denominator, ...numerators]] = integral([divisor, ...dividends]);
  const modulo = <M>(image: Field<M>, map: (a: Rational) => M): M[] => {
    const ring = new Extension(image, P.map(map), "a");
    const inverse = ring.inverse(ring.reduce(denominator.map(map)));
    return numerators.flatMap((f) => {
      const value = ring.mul(ring.reduce(f.map(map)), inverse);
      return Array.from({ length: n }, (_, i) => value[i] ?? image.zero);
    });
  };
  const cut = (all: readonly Rational[]): Poly<Rational>[] =>
    numerators
      .map((_, k) => all.slice(k * n, (k + 1) * n))
      .map((f) => f.slice(0, f.findLastIndex((c) => c.numerator !== 0n) + 1));
  const isQuotient = (value: Poly<Rational>, k: number): boolean => {
    const [[whole], common] = integral([value]);
    const error = R.sub(
      R.multiply(R.from(whole), R.from(denominator), context),
      R.scale(R.from(numerators[k]), common),
    );
    return quotientOverQ(rationals, R.coefficients(error), P, context) !== undefined;
  };
  const found = fromImages(new Tower(rationals, rationals), modulo, (all) => cut(all).every(isQuotient), context);
  if (found) return cut(found);
  const field = new Extension(rationals, P, "a");
  const inverse = field.inverse(field.reduce(denominator));
  return numerators.map((f) => field.mul(field.reduce(f), inverse));
}
