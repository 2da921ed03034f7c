/**
 * Euclid's algorithm in K[[x, y]], for the colength of an ideal.
 *
 * Let f(0, y) have the order n, least among the generators. Then K[[x, y]]/(f) is a free K[[x]]-module of rank n, and
 * modulo f the others are multiples of x, say x^a·g, x^a·h. So dim (f, x^a·g, x^a·h) = a·n + dim (f, g, h), and the
 * ideal on the right has a generator of lower order. A step uses up a powers of x of the precision and reads no missing
 * term, so a result holds for every completion of the generators.
 */
import type { Context, Field } from "@unibranch/core";
import { FLAT, safeInteger } from "@unibranch/core/internal";
import {
  type Band,
  Divisor,
  inverseSeries,
  Polynomials,
  SeriesRing,
  type SparsePolynomial,
  SparsePolynomials,
} from "@unibranch/poly";
import { liftFactor } from "@unibranch/poly/internal";

/** What a step needs of a representation of series. */
interface Arithmetic<P> {
  /** The power of x modulo which f is known. */
  precision(f: P): number;
  /** The power of x that is known to divide f. */
  content(f: P): number;
  /** That of f(0, y), for an f of content 0. */
  order(f: P): number;
  dividedByX(f: P, a: number): P;
  /** The same ideal, with f of order n first, and the others multiples of x. */
  reduced(f: P, n: number, others: readonly P[]): P[];
}

/** The colength is `counted` plus that of the generators. */
export interface Ideal<P> {
  readonly generators: readonly P[];
  readonly counted: number;
  /** The powers of x that were divided out. */
  readonly spent: number;
  /** The least order on x = 0. At 0 the count is complete; if it is infinite, so is the colength. */
  readonly order: number;
}

function idealOf<P>(A: Arithmetic<P>, generators: readonly P[], counted = 0, spent = 0): Ideal<P> {
  const orders = generators.map((f) => (A.precision(f) > 0 && A.content(f) === 0 ? A.order(f) : Infinity));
  const order = Math.min(...orders);
  const first = orders.indexOf(order);
  return { generators: [generators[first], ...generators.toSpliced(first, 1)], counted, spent, order };
}

/** One step, unless the precision does not show where it leads. */
function step<P>(A: Arithmetic<P>, { generators, counted, spent, order }: Ideal<P>): Ideal<P> | undefined {
  if (generators.some((g) => A.precision(g) <= 0)) return undefined;
  const [first, ...rest] = generators;
  const [f, ...others] = rest.some((g) => A.content(g) === 0) ? A.reduced(first, order, rest) : generators;
  const a = Math.min(...others.map((g) => A.content(g)));
  if (a === Infinity) return idealOf(A, others);
  if (!others.some((g) => A.content(g) === a && a < A.precision(g))) return undefined;
  return idealOf(A, [f, ...others.map((g) => A.dividedByX(g, a))], safeInteger(counted + a * order), spent + a);
}

/** Steps on few terms go on within these bounds. */
const SPARSE = { steps: 64, terms: 128 };

/**
 * The steps that need no series, and so do not mind the size of the exponents: g becomes u·g − q·f, where
 * f(0, y) = yⁿ·u and g(0, y) = yⁿ·q. They swell the generators, so they are kept only where they halve the order.
 */
export function sparseSteps<E>(
  K: Field<E>,
  generators: readonly SparsePolynomial<E>[],
  context: Context,
): Ideal<SparsePolynomial<E>> {
  const R = new SparsePolynomials(K);
  const A: Arithmetic<SparsePolynomial<E>> = {
    precision: (f) => f.precision,
    content: (f) => R.valuation(f),
    order: (f) => f.i[f.j.indexOf(0)],
    dividedByX: (f, a) => R.shift(f, 0, -a),
    reduced(f, n, others) {
      const top = (g: SparsePolynomial<E>) =>
        R.shift({ ...R.filter(g, (_, j) => j === 0), precision: Infinity }, -n, 0);
      const scale = K.inverse(R.terms(top(f))[0].c);
      const [u, minusF] = [R.scale(top(f), scale), R.scale(f, K.negate(scale))];
      const combined = (g: SparsePolynomial<E>) =>
        R.add(R.mul(u, g, Infinity, context), R.mul(top(g), minusF, Infinity, context));
      return [f, ...others.map((g) => (R.valuation(g) > 0 ? g : combined(g)))];
    },
  };
  const isCheap = ({ generators: all }: Ideal<SparsePolynomial<E>>): boolean =>
    all.slice(1).every((g) => R.valuation(g) > 0) ||
    all.every((g) => g.i.length <= SPARSE.terms && R.degree(g) < 2 ** 40);
  let kept = idealOf(A, generators);
  let ideal: typeof kept | undefined = kept;
  for (let n = 0; n < SPARSE.steps && ideal && ideal.order > 0 && ideal.order < Infinity && isCheap(ideal); n++) {
    ideal = step(A, ideal);
    if (ideal && (2 * ideal.order <= kept.order || ideal.order === Infinity)) kept = ideal;
  }
  return kept;
}

/**
 * All the steps, by Weierstrass's preparation and division modulo x^precision. There is no result if that is too little.
 * Each step costs a few products of the size order × precision.
 */
export function denseSteps<E>(
  K: Field<E>,
  generators: readonly SparsePolynomial<E>[],
  precision: number,
  context: Context,
): Ideal<unknown> | undefined {
  const [R, U] = [new SeriesRing(K), new Polynomials(K)];
  const known = (f: Band<E>): number => R.cutOf(f).below;
  const residue = (f: Band<E>) => R.leading(R.recut(f, { slope: FLAT, below: 1 }, context));
  const prepared = (f: Band<E>, n: number): Band<E> => {
    const unit = new Array<E>(n).fill(K.zero);
    for (const { i, c } of residue(f)) if (i < 2 * n) unit[i - n] = c;
    const scale = K.inverse(unit[0]);
    const inverse = U.coefficients(U.scale(inverseSeries(U, U.scale(U.from(unit), scale), n, context), scale));
    const terms = inverse.map((c, i) => ({ i, j: 0, c })).filter(({ c }) => !K.isZero(c));
    const [H, S] = [[{ i: n, j: 0, c: K.one }], terms].map((given) => R.lift(given, R.cutOf(f), context));
    return R.recut(liftFactor(R, f, { H, S, n: 1 }, known(f), context).H, R.cutOf(f), context);
  };
  const A: Arithmetic<Band<E>> = {
    precision: known,
    content: (f) => R.weight(f),
    order: (f) => residue(f)[0].i,
    dividedByX: (f, a) => R.timesUniformizer(f, -a),
    reduced(f, n, others) {
      // More of f than is known of the others would never be read.
      const below = Math.min(known(f), Math.max(...others.map(known)));
      const W = prepared(R.recut(f, { slope: FLAT, below }, context), n);
      const divisor = new Divisor(R, W);
      return [W, ...others.map((g) => (R.degree(g) < n ? g : divisor.divideInBlocks(g, context)[1]))];
    },
  };
  const bands = withoutHighTerms(K, generators, precision).map((f) =>
    R.fromSparse(f, { slope: FLAT, below: Math.min(precision, f.precision) }, context),
  );
  let ideal: Ideal<Band<E>> | undefined = idealOf(A, bands);
  while (ideal && ideal.order > 0) {
    context.checkpoint();
    ideal = ideal.order === Infinity ? undefined : step(A, ideal);
  }
  return ideal;
}

/** Drops the powers of y that x^precision divides modulo the first generator, whose roots have at least some valuation. */
function withoutHighTerms<E>(
  K: Field<E>,
  generators: readonly SparsePolynomial<E>[],
  precision: number,
): SparsePolynomial<E>[] {
  const [R, [f]] = [new SparsePolynomials(K), generators];
  const n = f.i[f.j.indexOf(0)];
  if (n === undefined) return [...generators];
  const unseen = Math.min(precision, f.precision) / n;
  const valuation = f.i.reduce((least, i, t) => (i < n ? Math.min(least, f.j[t] / (n - i)) : least), unseen);
  return generators.map((g) =>
    R.filter(g, (i, j) => j < precision && (i <= n || j + valuation * (i - n + 1) < precision)),
  );
}
