/**
 * From the factors of a good fibre to those of F, by logarithmic derivatives (after Lecerf).
 *
 * Let f_1, …, f_r in K[[x]][y] lift coprime pieces of the fibre. If λ is 1 on those that divide a factor G and 0 on the
 * others, Σ λ_i·(F/f_i)·∂f_i/∂y = (F/G)·∂G/∂y is a polynomial within the Newton polygon of F. So each term outside the
 * polygon is a linear equation on λ, and the dimension of the solutions bounds the number of factors. Once as many
 * factors are found, they are proved irreducible.
 */
import { type Bivariate, degreeInX, exactQuotient, termsOf } from "@unibranch/bivariate";
import { fromTerms, primitivePart, product, translated } from "@unibranch/bivariate/internal";
import { type Context, type Field, InternalError, type Poly } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { annihilating } from "@unibranch/fields/internal";
import { Divisor, SeriesRing } from "@unibranch/poly";
import { centredImage, throughImages } from "./images.ts";
import { liftPieces } from "./lift.ts";
import { derivativeWidths } from "./polygon.ts";
import { precisions } from "./precision.ts";

/** A factor of F, and the indices of the pieces whose product is its fibre. */
export interface Block<E> {
  readonly factor: Bivariate<E>;
  readonly members: readonly number[];
}

/**
 * The finest factorisation of a primitive F that does not cut any of the monic pieces of its good fibre at x = a. The
 * factors are primitive parts.
 */
export function recombine<E>(
  K: Field<E>,
  F: Bivariate<E>,
  a: E,
  pieces: readonly Poly<E>[],
  context: Context,
): Block<E>[] {
  const whole = [{ factor: primitivePart(K, F, context), members: [...pieces.keys()] }];
  if (pieces.length === 1) return whole;
  const width = degreeInX(F) + 1;
  let partition: (readonly number[])[] = [];
  const compute = <M>(L: Field<M>, map: (c: E) => M): M[][] => {
    const parts = pieces.map((piece) => piece.map(map));
    const blocks = blocksOf(L, centredImage(L, map, F, a, context), parts, context);
    partition = blocks.map(({ members }) => members);
    if (blocks.length === 1) return [];
    return blocks.map(({ factor }) =>
      translated(L, factor, L.negate(map(a)), L.zero, context).flatMap((row) =>
        Array.from({ length: width }, (_, j) => row[j] ?? L.zero),
      ),
    );
  };
  const prove = (table: readonly Poly<E>[]): Block<E>[] | undefined => {
    if (table.length === 0) return whole;
    const factors = table.map((entries) => {
      const terms = entries.map((c, k) => ({ i: Math.floor(k / width), j: k % width, c }));
      return primitivePart(K, fromTerms(K, terms, context), context);
    });
    if (!areEqual(K, product(K, factors, context), whole[0].factor)) return undefined;
    return factors.map((factor, k) => ({ factor, members: partition[k] }));
  };
  return throughImages(K, compute, prove, context);
}

export function areEqual<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>): boolean {
  const sameRow = (row: Poly<E>, i: number): boolean =>
    row.length === G[i].length && row.every((c, j) => K.equals(c, G[i][j]));
  return F.length === G.length && F.every(sameRow);
}

/** Above x = 0. Each factor has the leading coefficient of F, which makes it the same modulo every lucky prime. */
function blocksOf<E>(K: Field<E>, F: Bivariate<E>, pieces: readonly Poly<E>[], context: Context): Block<E>[] {
  const degree = F.length - 1;
  const [S, terms, widths, n] = [new SeriesRing(K), termsOf(K, F), derivativeWidths(F), degreeInX(F)];
  const lifts = liftPieces(S, F, pieces, context);
  let solutions: readonly Poly<E>[] = pieces.map((_, k) => [...new Array<E>(k).fill(K.zero), K.one]);
  let seen = 0;

  for (const below of precisions(F)) {
    const whole = S.lift(terms, { slope: FLAT, below }, context);
    const equations = new Map<number, E[]>();
    // The sum of all the derivatives is F_y, so the last is minus the sum of the others outside the polygon.
    for (const [k, lift] of lifts.slice(0, -1).entries()) {
      const f = lift.at(below, context);
      const [cofactor] = new Divisor(S, f).divideInBlocks(whole, context);
      for (const { i, j, c } of S.terms(S.mul(cofactor, S.derivative(f), 0, Infinity, context))) {
        if (j < seen || j <= widths[i]) continue;
        const equation = equations.get(j * degree + i) ?? pieces.map(() => K.zero);
        [equation[k], equation[pieces.length - 1]] = [c, K.sub(equation[pieces.length - 1], c)];
        equations.set(j * degree + i, equation);
      }
    }
    for (const equation of equations.values()) {
      context.checkpoint();
      solutions = annihilating(K, solutions, equation);
      if (solutions.length === 1) return [{ factor: F, members: [...pieces.keys()] }];
    }
    seen = below;

    // The basis is in reduced echelon form, so if a partition spans the solutions, it is that partition.
    const partition = solutions.map((solution) => [...solution.keys()].filter((k) => !K.isZero(solution[k])));
    if (below <= n || partition.flat().length > pieces.length) continue;
    const lead = S.recut(S.slice(whole, degree, Infinity), { slope: FLAT, below: n + 1 }, context);
    const blocks = partition.map((members) => {
      const series = members.reduce((g, k) => S.mul(g, lifts[k].at(below, context), 0, Infinity, context), lead);
      return { factor: fromTerms(K, S.terms(series), context), members };
    });
    const divided = (rest: Bivariate<E> | undefined, { factor }: Block<E>) =>
      rest && exactQuotient(K, rest, primitivePart(K, factor, context), context);
    if (blocks.reduce(divided, F)) return blocks;
  }
  throw new InternalError("the factors of a fibre do not recombine at the full precision");
}
