/** The fields over which a subresultant is computed on machine words: Q, Q[a], and F_p for a word prime. */
import type { Context, Field, Poly } from "@unibranch/core";
import { type Level, type Rational, rational, rationals, Tower } from "@unibranch/fields";
import { integersFromImages, isRationals } from "@unibranch/fields/internal";
import { primitiveRows } from "@unibranch/integers/internal";
import { Polynomials } from "@unibranch/poly";
import type { Bivariate } from "./bivariate.ts";
import { degreeBound, heightBound, type Sylvester, shifts } from "./sylvester.ts";
import { wordSubresultant } from "./word-resultant.ts";

const WORD = 2n ** 31n;

/** Interpolation is quadratic. Past so many points for each step of Euclid's algorithm, fast products in F_p[x] win. */
const POINTS_PER_STEP = 100;

/** The subresultant, perhaps with trailing zeros, or `undefined` if this is not the way to it over K. */
export function modularSubresultant<E>(K: Field<E>, matrix: Sylvester<E>, context: Context): Bivariate<E> | undefined {
  const { F, G, index } = matrix;
  const [p, count] = [K.characteristic, degreeBound(matrix) + 1];
  const { ground, levels } = new Tower(K);
  const overQ = isRationals(ground) && levels.length <= 1;
  const overWords = K.cardinality === p && K.one === 1n && count <= p && p < WORD;
  if (!(overQ || (overWords && count <= POINTS_PER_STEP * (F.length - 1) * (G.length - 1)))) return undefined;

  context.reserve(Int32Array.BYTES_PER_ELEMENT * count * (F.length + G.length));
  const flat = (
    overWords
      ? Array.from(wordSubresultant(p, matrix as Sylvester<bigint>, count, context), (c) => K.fromInteger(BigInt(c)))
      : levels.length === 0
        ? overRationals(matrix as Sylvester<Rational>, count, context)
        : overNumberField(levels[0] as Level<Rational>, matrix as Sylvester<Poly<Rational>>, count, context)
  ) as readonly E[];
  return Array.from({ length: index + 1 }, (_, k) => flat.slice(k * count, (k + 1) * count));
}

function overRationals(matrix: Sylvester<Rational>, count: number, context: Context): Rational[] {
  const [{ rows: F, content: a }, { rows: G, content: b }] = [matrix.F, matrix.G].map(primitiveRows);
  const integral = { F, G, index: matrix.index };
  const bits = heightBound(integral);
  context.reserve(((matrix.index + 1) * count * bits) / 4);
  const [r, s] = shifts(matrix).map(BigInt);
  const scale = rational(a.numerator ** r * b.numerator ** s, a.denominator ** r * b.denominator ** s);
  return integersFromImages(bits, (p) => wordSubresultant(p, integral, count, context), context).map((c) => {
    context.checkpoint();
    return rationals.mul(rational(c), scale);
  });
}

/** With the generator as a variable, a minor is a polynomial in it: Lagrange's formula gives it from values over Q. */
function overNumberField(
  K: Level<Rational>,
  matrix: Sylvester<Poly<Rational>>,
  count: number,
  context: Context,
): Poly<Poly<Rational>> {
  const { F, G, index } = matrix;
  const [Q, R] = [new Polynomials(rationals), new Polynomials(K)];
  const degreeOf = (H: Bivariate<Poly<Rational>>): number =>
    H.flat().reduce((most, c) => Math.max(most, c.length - 1), 0);
  const [r, s] = shifts(matrix);
  const last = r * degreeOf(F) + s * degreeOf(G);
  // The weight of the node t is C(a, t)·C(last − a, last − t).
  const binomials = (top: Poly<Rational>): Poly<Rational>[] => {
    const list = [K.one];
    for (let k = 0; k < last; k++) {
      context.checkpoint();
      list.push(K.mul(K.mul(list[k], K.embed(rational(1, k + 1))), K.sub(top, K.fromInteger(BigInt(k)))));
    }
    return list;
  };
  const [below, above] = [K.generator, K.sub(K.fromInteger(BigInt(last)), K.generator)].map(binomials);
  let sum = R.zero;
  for (let t = 0; t <= last; t++) {
    const [f, g] = [F, G].map((H) => H.map((row) => row.map((c) => Q.evaluate(Q.from(c), rational(t)))));
    const values = overRationals({ F: f, G: g, index }, count, context).map((c) => K.embed(c));
    sum = R.add(sum, R.scale(R.from(values), K.mul(below[t], above[last - t])));
  }
  return R.coefficients(sum);
}
