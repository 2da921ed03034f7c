/** The irreducible factors in K[x, y], in any characteristic. */
import {
  type Bivariate,
  bivariateGcd,
  contentInX,
  degreeInX,
  derivativeInY,
  exactQuotient,
  squareFreeParts,
  transpose,
} from "@unibranch/bivariate";
import { primitivePart, product } from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError, LimitError } from "@unibranch/core";
import { raise } from "@unibranch/core/internal";
import { factorPolynomial } from "@unibranch/fields";
import { someGoodFibre } from "./fibre.ts";
import { commonDivisor } from "./polygon.ts";
import { areEqual, type Block, recombine } from "./recombine.ts";

export interface Irreducible<E> {
  readonly factor: Bivariate<E>;
  /** A multiple of the number of its absolute factors. */
  readonly bound: number;
}

/** The greatest product of the degrees in x and y that is lifted. */
const MOST_AREA = 2 ** 20;

/** Of a nonzero F, up to constants and in no set order. */
export function irreducibleFactors<E>(
  K: Field<E>,
  F: Bivariate<E>,
  context: Context,
): (Irreducible<E> & { readonly multiplicity: number })[] {
  const parts = squareFreeParts(K, F, context).flatMap(({ factor, multiplicity }) =>
    ofSquareFree(K, factor, context).map((irreducible) => ({ ...irreducible, multiplicity })),
  );
  return [...inXAlone(K, F, context), ...parts];
}

function inXAlone<E>(K: Field<E>, F: Bivariate<E>, context: Context) {
  const factors = factorPolynomial(K, contentInX(K, F, context), context);
  return factors.map(({ factor, multiplicity }) => ({ factor: [factor], bound: factor.length - 1, multiplicity }));
}

/** For a square-free F with no factor in x alone. The cost grows faster with the degree in y, so it is made the lower. */
function ofSquareFree<E>(K: Field<E>, F: Bivariate<E>, context: Context): Irreducible<E>[] {
  if (F.length === 2) return [{ factor: F, bound: 1 }];
  if (F.length <= degreeInX(F) + 1) return ofPrimitive(K, F, context);
  const G = transpose(K, F);
  return turned(K, [...inXAlone(K, G, context), ...ofPrimitive(K, primitivePart(K, G, context), context)]);
}

function turned<E>(K: Field<E>, factors: readonly Irreducible<E>[]): Irreducible<E>[] {
  return factors.map(({ factor, bound }) => ({ factor: transpose(K, factor), bound }));
}

/** Over a perfect field, an irreducible factor that is not separable in y, such as y^p − x, is separable in x. */
function ofPrimitive<E>(K: Field<E>, F: Bivariate<E>, context: Context): Irreducible<E>[] {
  if (K.characteristic === 0n || K.characteristic >= F.length) return ofSeparable(K, F, context);
  const inseparable = bivariateGcd(K, F, derivativeInY(K, F), context);
  const separable = exactQuotient(K, F, inseparable, context) ?? F;
  const G = transpose(K, inseparable);
  if (K.cardinality === undefined && bivariateGcd(K, G, derivativeInY(K, G), context).length > 1)
    throw new InputError("a factor is separable in neither variable, which needs a perfect field");
  return [...ofSeparable(K, separable, context), ...turned(K, ofSeparable(K, G, context))];
}

/** For a primitive F that is separable in y. */
export function ofSeparable<E>(K: Field<E>, F: Bivariate<E>, context: Context): Irreducible<E>[] {
  if (F.length <= 2) return F.length === 2 ? [{ factor: F, bound: 1 }] : [];
  const [d, n] = [F.length - 1, degreeInX(F)];
  if (d * n > MOST_AREA)
    throw new LimitError(`the degrees ${d} and ${n} are too high to factor: their product is over ${MOST_AREA}`);
  const { field: L, up, down, fibre } = someGoodFibre(K, F, context);
  const pieces = factorPolynomial(L, fibre.polynomial, context).map(({ factor }) => factor);
  const blocks = recombine(L, up(F), fibre.at, pieces, context);
  const orbits = L === K ? blocks.map((block) => [block]) : frobeniusOrbits(L, K.cardinality ?? 1n, blocks);
  return orbits.map((orbit) => ({
    factor: down(
      product(
        L,
        orbit.map(({ factor }) => factor),
        context,
      ),
    ),
    // A point of a good fibre lies on one absolute factor only, so its field contains the field of that factor.
    bound: orbit.length * commonDivisor(orbit[0].members.map((k) => pieces[k].length - 1)),
  }));
}

/** The factors over an extension L of F_q, grouped by the factor over F_q that they divide. */
function frobeniusOrbits<E>(L: Field<E>, q: bigint, blocks: readonly Block<E>[]): Block<E>[][] {
  if (blocks.length === 1) return [[...blocks]];
  const left = new Set(blocks);
  const orbits: Block<E>[][] = [];
  for (const first of left) {
    const orbit: Block<E>[] = [];
    for (let block: Block<E> | undefined = first; block; ) {
      orbit.push(block);
      left.delete(block);
      const conjugate: Bivariate<E> = block.factor.map((row) => row.map((c) => raise(L, c, q)));
      block = [...left].find(({ factor }) => areEqual(L, factor, conjugate));
    }
    orbits.push(orbit);
  }
  return orbits;
}
