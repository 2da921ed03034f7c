import { type Context, type Field, InputError } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import type { SparsePolynomial } from "@unibranch/poly";
import { type Bivariate, derivativeInX, derivativeInY, fromSparse, primitivePart, toSparse } from "./bivariate.ts";
import { bivariateGcd } from "./gcd.ts";
import { musser, type Part, type Plane, repeatedPart } from "./musser.ts";
import { cofactor } from "./quotient.ts";
import { FillsIn, SparsePlane } from "./sparse.ts";

/** The product of the irreducible factors that have one multiplicity. */
export interface SquareFreePart<E> {
  readonly factor: Bivariate<E>;
  readonly multiplicity: number;
}

/** A polynomial is sparse if it has this many powers of x for each of its terms. */
const SPARSE_RATIO = 8;

/** In operations on terms: what is worth trying for a quick look, and at most before the dense way. */
const BUDGET = { quick: 2 ** 18, most: 2 ** 24 };

/** What the dense way costs for each coefficient, likewise. */
const DENSE_COST = 16;

function densePlane<E>(K: Field<E>, context: Context): Plane<E, Bivariate<E>> {
  return {
    field: K,
    degree: (F) => F.length - 1,
    derivative: (F, variable) => (variable === "x" ? derivativeInX : derivativeInY)(K, F),
    primitive: (F) => primitivePart(K, F, context),
    gcd: (F, G) => bivariateGcd(K, F, G, context),
    quotient: (F, G) => cofactor(K, F, G, context),
    deflate(F, p, root) {
      const everyPth = <T>(list: readonly T[]): T[] => list.filter((_, n) => n % p === 0);
      return everyPth(F).map((row) => everyPth(row).map(root));
    },
  };
}

/** The work done term by term, unless f is dense or fills in. */
function sparsely<E, T>(
  K: Field<E>,
  f: SparsePolynomial<E>,
  budget: number,
  work: (R: SparsePlane<E>) => T,
  context: Context,
): T | undefined {
  const width = f.j.reduce((greatest, j) => Math.max(greatest, j), 0);
  if (width < SPARSE_RATIO * f.i.length) return undefined;
  try {
    return work(new SparsePlane(K, Math.min(budget, DENSE_COST * width * (f.i[f.i.length - 1] + 1)), context));
  } catch (error) {
    if (error instanceof FillsIn) return undefined;
    throw error;
  }
}

/** The square-free decomposition of a nonzero exact polynomial, whose parts stay sparse if they can. */
export function sparseParts<E>(K: Field<E>, f: SparsePolynomial<E>, context: Context): Part<SparsePolynomial<E>>[] {
  const parts = sparsely(K, f, BUDGET.most, (plane) => musser(plane, f), context);
  if (parts) return parts;
  const dense = musser(densePlane(K, context), fromSparse(K, f, context));
  return dense.map((part) => ({ ...part, factor: toSparse(K, part.factor) }));
}

/** Whether a nonzero exact polynomial has a repeated factor that involves y. */
export function hasRepeatedFactor<E>(K: Field<E>, f: SparsePolynomial<E>, context: Context): boolean {
  const test = <T>(R: Plane<E, T>, g: T): boolean => R.degree(repeatedPart(R, R.primitive(g))) > 0;
  return (
    sparsely(K, f, BUDGET.most, (R) => test(R, f), context) ?? test(densePlane(K, context), fromSparse(K, f, context))
  );
}

/** The repeated part of f, and its gcd with f_y, if it is sparse enough for them to cost little. */
export function quickRepetitions<E>(
  K: Field<E>,
  f: SparsePolynomial<E>,
  context: Context,
): { repeated: SparsePolynomial<E>; inseparable: SparsePolynomial<E> } | undefined {
  const both = (R: SparsePlane<E>) => {
    const g = R.primitive(f);
    return { repeated: repeatedPart(R, g), inseparable: R.gcd(g, R.derivative(g, "y")) };
  };
  return sparsely(K, f, BUDGET.quick, both, context);
}

function nonzero<E>(K: Field<E>, F: Bivariate<E>): SparsePolynomial<E> {
  const f = toSparse(K, F);
  if (f.i.length === 0) throw new InputError("the zero polynomial has no square-free decomposition");
  return f;
}

/**
 * Whether F has no repeated factor that involves y. An inseparable polynomial such as y^p − x is square-free.
 *
 * Cost: one or two bivariate gcds, which are done term by term while F stays sparse.
 *
 * @throws InputError if F is zero.
 */
export function isSquareFree<E>(K: Field<E>, F: Bivariate<E>, context: Context = activeContext()): boolean {
  using _ = enter({ context });
  return !hasRepeatedFactor(K, nonzero(K, F), context);
}

/**
 * F = c(x)·∏ factor^multiplicity, with coprime square-free factors of positive degree in y (Musser's algorithm).
 *
 * Cost: about one bivariate gcd for each multiplicity up to the greatest.
 *
 * @throws InputError if F is zero.
 */
export function squareFreeParts<E>(
  K: Field<E>,
  F: Bivariate<E>,
  context: Context = activeContext(),
): SquareFreePart<E>[] {
  using _ = enter({ context });
  const parts = sparseParts(K, nonzero(K, F), context);
  return parts.map((part) => ({ ...part, factor: fromSparse(K, part.factor, context) }));
}
