/** Bézout coefficients. Over Q and its towers, Euclid's fractions grow far past those of the answer. */
import type { Context, Field, Poly } from "@unibranch/core";
import { NotAUnit } from "@unibranch/integers/internal";
import { divide, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { Tower } from "../tower/tower.ts";
import { fromImages } from "./driver.ts";
import { hasImages } from "./reducible.ts";

/** With an operand of lower degree, Euclid's algorithm ends before its fractions can grow. */
const LEAST_MODULAR_DEGREE = 3;

function byEuclid<E>(K: Field<E>, f: Poly<E>, modulus: Poly<E>, context: Context): Poly<E> {
  const R = new Polynomials(K);
  const { gcd, cofactor } = gcdWithCofactor(R, R.from(f), R.from(modulus), context);
  if (R.degree(gcd) > 0) throw new NotAUnit("the polynomial must be coprime to the modulus");
  return R.coefficients(cofactor);
}

/**
 * The inverse of f modulo a monic polynomial, of lower degree than that.
 * @throws NotAUnit unless they are coprime.
 */
export function inverseModuloPolynomial<E>(K: Field<E>, f: Poly<E>, modulus: Poly<E>, context: Context): Poly<E> {
  const R = new Polynomials(K);
  const M = R.from(modulus);
  const rest = divide(R, R.from(f), M, context)[1];
  const reduced = R.coefficients(rest);
  if (R.degree(rest) < LEAST_MODULAR_DEGREE || !hasImages(K)) return byEuclid(K, reduced, modulus, context);

  const modulo = <I>(image: Field<I>, map: (a: E) => I): I[] => {
    const inverse = byEuclid(image, reduced.map(map), modulus.map(map), context);
    // Images must be equally long, even where p divides the leading coefficient.
    return Array.from({ length: R.degree(M) }, (_, i) => inverse[i] ?? image.zero);
  };
  const isInverse = (s: E[]): boolean =>
    R.equals(divide(R, R.multiply(R.from(s), rest, context), M, context)[1], R.one);
  const found = fromImages(new Tower(K), modulo, isInverse, context);
  return found ? R.coefficients(R.from(found)) : byEuclid(K, reduced, modulus, context);
}
