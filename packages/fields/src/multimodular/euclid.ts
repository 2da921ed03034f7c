/** Gcds and inverses over Q, fields of rational functions and their towers, without the growth of fractions in Euclid's algorithm. */
import type { Context, Field, Poly } from "@unibranch/core";
import { gcd, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { exactQuotient } from "../exact-division.ts";
import { isFunctionField } from "../functions/function-field.ts";
import type { Tower } from "../tower/tower.ts";
import { fromImages } from "./driver.ts";

/** In a field of this degree, a gcd that so many primes do not show is sought as its multiple by the `different`. */
const [LARGE_DEGREE, PLAIN_IMAGES] = [6, 5];

/**
 * The derivative of the top modulus at its root. The coordinates of a small algebraic number have the discriminant as
 * their denominator, and those of its product with this are only as long as the modulus (Euler's dual basis).
 */
function different<E>({ levels }: Tower<E>): E {
  const { base, modulus } = levels[levels.length - 1];
  const R = new Polynomials(base);
  return R.coefficients(R.derivative(R.from(modulus))) as E;
}

/**
 * The monic gcd of two nonzero polynomials over such a tower (Encarnación; van Hoeij and Monagan).
 *
 * Where both leading coefficients stay units and Euclid's algorithm meets no zero divisor, the gcd modulo p has at
 * least the true degree, by Gauss's lemma at any place above p. So a common divisor of that degree is the gcd.
 */
export function modularGcd<E>(tower: Tower<E>, f: Poly<E>, g: Poly<E>, context: Context): Poly<E> {
  const R = new Polynomials(tower.top);
  let [images, scale]: [number, E | undefined] = [0, undefined];
  const modulo = <M>(image: Field<M>, map: (a: E) => M): Poly<M> => {
    if (++images === PLAIN_IMAGES && tower.degree >= LARGE_DEGREE && !isFunctionField(tower.ground))
      scale = different(tower);
    const S = new Polynomials(image);
    const [u, v] = [f, g].map((h) => S.scale(S.from(h.map(map)), image.inverse(map(h[h.length - 1]))));
    const common = gcd(S, u, v, context);
    // The longer list is never joined with an image that has no scale.
    return scale === undefined
      ? S.coefficients(common)
      : [...S.coefficients(S.scale(common, map(scale))), ...f.map(() => image.zero)];
  };
  const divides = (h: Poly<E>, multiple: Poly<E>): boolean =>
    exactQuotient(tower.top, multiple, h, context) !== undefined;
  let found: Poly<E> = [];
  const dividesBoth = (h: E[]): boolean => {
    found = scale === undefined ? h : R.coefficients(R.monic(R.from(h)));
    return found.length === 1 || (divides(found, f) && divides(found, g));
  };
  if (fromImages(tower, modulo, dividesBoth, context)) return found;
  return R.coefficients(gcdWithCofactor(R, R.from(f), R.from(g), context).gcd);
}

/** The inverse of an element of such a tower, or `undefined` if it seems to be a zero divisor. */
export function modularInverse<E>(tower: Tower<E>, a: E, context: Context): E | undefined {
  const isInverse = ([b]: E[]): boolean => tower.top.equals(tower.top.mul(a, b), tower.top.one);
  return fromImages(tower, (image, map) => [image.inverse(map(a))], isInverse, context)?.[0];
}
