/** Gcds and inverses over Q, fields of rational functions and their towers, without the growth of fractions in Euclid's algorithm. */
import type { Context, Field, Poly } from "@unibranch/core";
import { divide, gcd, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { quotientOverQ } from "../exact-division.ts";
import type { Rational } from "../fraction.ts";
import { isFunctionField } from "../functions/function-field.ts";
import type { Tower } from "../tower/tower.ts";
import { fromImages } from "./driver.ts";

/**
 * The monic gcd of two nonzero polynomials over such a tower (Encarnación; van Hoeij and Monagan).
 *
 * Where both leading coefficients stay units and Euclid's algorithm meets no zero divisor, the gcd modulo p has at
 * least the true degree, by Gauss's lemma at any place above p. So a common divisor of that degree is the gcd.
 */
export function modularGcd<E>(tower: Tower<E>, f: Poly<E>, g: Poly<E>, context: Context): Poly<E> {
  const R = new Polynomials(tower.top);
  const modulo = <M>(image: Field<M>, map: (a: E) => M): Poly<M> => {
    const S = new Polynomials(image);
    const [u, v] = [f, g].map((h) => S.scale(S.from(h.map(map)), image.inverse(map(h[h.length - 1]))));
    return S.coefficients(gcd(S, u, v, context));
  };
  const divides = (h: Poly<E>, multiple: Poly<E>): boolean =>
    tower.levels.length === 0 && !isFunctionField(tower.ground)
      ? quotientOverQ(tower.ground as Field<Rational>, multiple as Poly<Rational>, h as Poly<Rational>, context) !==
        undefined
      : R.degree(divide(R, R.from(multiple), R.from(h), context)[1]) < 0;
  const dividesBoth = (h: E[]): boolean => h.length === 1 || (divides(h, f) && divides(h, g));
  const found = fromImages(tower, modulo, dividesBoth, context);
  return found ?? R.coefficients(gcdWithCofactor(R, R.from(f), R.from(g), context).gcd);
}

/** The inverse of an element of such a tower, or `undefined` if it seems to be a zero divisor. */
export function modularInverse<E>(tower: Tower<E>, a: E, context: Context): E | undefined {
  const isInverse = ([b]: E[]): boolean => tower.top.equals(tower.top.mul(a, b), tower.top.one);
  return fromImages(tower, (image, map) => [image.inverse(map(a))], isInverse, context)?.[0];
}
