/**
 * From the factors of a good fibre to those of F, by logarithmic derivatives (after Lecerf).
 *
 * Let f_1, …, f_r in K[[x]][y] lift coprime pieces of the fibre. If λ is 1 on those that divide a factor G and 0 on the
 * others, Σ λ_i·(F/f_i)·∂f_i/∂y = (F/G)·∂G/∂y is a polynomial within the Newton polygon of F. So each term outside the
 * polygon is a linear equation on λ, and the dimension of the solutions bounds the number of factors. Once as many
 * factors are found, they are proved irreducible.
 */

import { type Context, type Field, InternalError, type Poly } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { annihilating, unitVectors } from "@unibranch/linear/internal";
import { type Band, Divisor, Polynomials, SeriesRing } from "@unibranch/poly";
import { product, translated } from "../arithmetic.ts";
import { type Bivariate, degreeInX, fromTerms, primitivePart, toSparse } from "../bivariate.ts";
import { exactQuotient } from "../quotient.ts";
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
    // Which group comes first depends on the order of the equations, and so on the prime.
    blocks.sort((u, v) => Math.min(...u.members) - Math.min(...v.members));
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
  const [R, S, widths, n] = [new Polynomials(K), new SeriesRing(K), derivativeWidths(F), degreeInX(F)];
  const sparse = toSparse(K, F);
  const wholeAt = (below: number): Band<E> => S.fromSparse(sparse, { slope: FLAT, below }, context);
  const start = (groups: readonly (readonly number[])[]) => {
    const fibres = groups.map((group) => group.reduce((f, k) => R.multiply(f, R.from(pieces[k]), context), R.one));
    return { groups, lifts: liftPieces(S, F, wholeAt, fibres, context), solutions: unitVectors(K, groups.length) };
  };
  let { groups, lifts, solutions } = start(pieces.map((_, k) => [k]));
  let seen = 0;

  /** The groups, if each is a factor. */
  const attempt = (below: number): Block<E>[] | undefined => {
    if (solutions.length < groups.length) return undefined;
    const lead = S.slice(wholeAt(Math.min(below, n + 1)), F.length - 1, Infinity);
    const factors = lifts.map((lift) => {
      const series = S.mul(lead, lift.at(Math.min(below, n + 1), context), 0, Infinity, context);
      return fromTerms(K, S.terms(series), context);
    });
    const excess = (factors.length - 1) * (F[F.length - 1].length - 1);
    if (factors.reduce((sum, G) => sum + degreeInX(G), 0) !== n + excess) return undefined;
    const divided = (rest: Bivariate<E> | undefined, G: Bivariate<E>) =>
      rest && exactQuotient(K, rest, primitivePart(K, G, context), context);
    return factors.reduce(divided, F) && factors.map((factor, k) => ({ factor, members: groups[k] }));
  };

  for (const below of precisions(F)) {
    const blocks = attempt(below);
    if (blocks) return blocks;
    const factors = lifts.slice(0, -1).map((lift) => lift.at(below, context));
    const isNew = (i: number, j: number): boolean => j >= seen && j > widths[i];
    for (const equation of equationsOf(S, wholeAt(below), factors, isNew, context)) {
      context.checkpoint();
      solutions = annihilating(K, solutions, equation);
      if (solutions.length === 1) return [{ factor: F, members: [...pieces.keys()] }];
    }
    seen = below;
    // The basis is in reduced echelon form, so if a partition spans the solutions, it is that partition. The pieces that
    // it joins are lifted as one from here on.
    const partition = solutions.map((solution) => [...solution.keys()].filter((k) => !K.isZero(solution[k])));
    if (partition.length < groups.length && partition.flat().length === groups.length)
      ({ groups, lifts, solutions } = start(partition.map((part) => part.flatMap((k) => groups[k]))));
  }
  const blocks = attempt(n + 1);
  if (blocks === undefined) throw new InternalError("the factors of a fibre do not recombine at the full precision");
  return blocks;
}

/** For each chosen term outside the polygon, its coefficients in the (F/f)·∂f/∂y, given all the factors f but the last. */
function equationsOf<E>(
  S: SeriesRing<E>,
  F: Band<E>,
  factors: readonly Band<E>[],
  isChosen: (i: number, j: number) => boolean,
  context: Context,
): Iterable<Poly<E>> {
  const [K, last, degree] = [S.residueField, factors.length, S.degree(F)];
  const equations = new Map<number, E[]>();
  for (const [k, f] of factors.entries()) {
    const [cofactor] = new Divisor(S, f).divideInBlocks(F, context);
    for (const { i, j, c } of S.terms(S.mul(cofactor, S.derivative(f), 0, Infinity, context))) {
      if (!isChosen(i, j)) continue;
      const equation = equations.get(j * degree + i) ?? new Array<E>(last + 1).fill(K.zero);
      // They sum to F_y, which has no such term.
      [equation[k], equation[last]] = [c, K.sub(equation[last], c)];
      equations.set(j * degree + i, equation);
    }
  }
  return equations.values();
}
