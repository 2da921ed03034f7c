/**
 * Equal-degree factorisation (Cantor and Zassenhaus), with the trace computed by doubling (von zur Gathen and Shoup).
 */
import { type Context, FieldError, type Packed } from "@unibranch/core";
import { divide, gcd, type Polynomials } from "@unibranch/poly";
import { kernelOf } from "@unibranch/poly/internal";
import type { EqualDegree } from "./distinct-degree.ts";
import { Residues } from "./residues.ts";

/** Over a field, each attempt splits with probability at least 1/4. */
const MOST_ATTEMPTS = 200;

/** a + a^q + … + a^(q^(d − 1)), which lies in F_q modulo each factor of degree d. */
function trace<E>(R: Polynomials<E>, A: Residues<E>, q: bigint, xq: Packed<E>, a: Packed<E>, d: number): Packed<E> {
  const bits = d.toString(2).slice(1);
  const once = A.frobenius(q, 1, xq, 2 * bits.length);
  // `sum` has k terms, and `image` is x^(q^k).
  let [sum, image, k] = [a, xq, 1];
  for (const bit of bits) {
    const shift = A.frobenius(q, k, image, 2);
    sum = R.add(sum, shift(sum));
    k *= 2;
    if (k + 1 < d) image = shift(image);
    if (bit === "0") continue;
    sum = R.add(a, once(sum));
    if (++k < d) image = once(image);
  }
  return sum;
}

/** Sends about half of F_q to zero. */
function halve<E>(R: Polynomials<E>, A: Residues<E>, q: bigint, t: Packed<E>): Packed<E> {
  if (q % 2n === 1n) return R.sub(A.power(t, q >> 1n), R.one);
  let sum = t;
  for (let size = 2n; size < q; size *= 2n) sum = R.add(t, A.mul(sum, sum));
  return sum;
}

/** The monic irreducible factors. */
export function equalDegree<E>(
  R: Polynomials<E>,
  q: bigint,
  { degree, product }: EqualDegree<E>,
  context: Context,
): Packed<E>[] {
  const K = R.ring;
  const kernel = degree === 1 && R.degree(product) > 1 ? kernelOf(K) : undefined;
  /**
   * `known` holds x^q and a trace, modulo a multiple of f. While the trace takes several values on the factors, its
   * affine images separate them, and no other is needed.
   */
  function split(f: Packed<E>, known?: readonly [Packed<E>, Packed<E>]): Packed<E>[] {
    const n = R.degree(f);
    if (n === degree) return [f];
    const roots = kernel && n <= kernel.productCutoff && kernel.roots?.(R.slice(f, 0, Infinity), context);
    if (roots) return Array.from({ length: n }, (_, i) => R.from([K.negate(R.coefficient(roots, i)), K.one]));
    const A = new Residues(R, f, context);
    let [xq, t] = degree === 1 ? [A.x, A.x] : (known?.map((a) => A.reduce(a)) ?? [A.power(A.x, q), R.zero]);
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (R.degree(t) < 1) t = trace(R, A, q, xq, R.from(Array.from({ length: n }, () => K.random(context))), degree);
      const moved = q % 2n === 1n ? R.add(t, R.from([K.random(context)])) : R.scale(t, K.random(context));
      const g = gcd(R, f, halve(R, A, q, moved), context);
      if (R.degree(g) < 1 || R.degree(g) === n) continue;
      return [...split(g, [xq, t]), ...split(divide(R, f, g, context)[0], [xq, t])];
    }
    throw new FieldError("the coefficients do not form a field: a modulus of the tower is reducible");
  }
  return split(product);
}
