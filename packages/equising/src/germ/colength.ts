/** The dimension of K[[x, y]]/I: the search for a precision that proves it. */
import { cancelled } from "@unibranch/bivariate/internal";
import { type Context, type Field, LimitError, PrecisionError } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import { type Place, placesOf } from "@unibranch/fields/internal";
import { unlessNotAUnit } from "@unibranch/integers/internal";
import { type SparsePolynomial, SparsePolynomials } from "@unibranch/poly";
import { alongCommonTangent } from "./common-tangent.ts";
import { denseSteps, sparseSteps } from "./euclid.ts";
import { mixedArea } from "./mixed-area.ts";

export interface Generators<E> {
  readonly field: Field<E>;
  /** What an error calls them (default: "curves"). */
  readonly name?: string;
  /** Modulo x^precision or a higher power, but a lower one where the input ends in O(x^n). */
  at(precision: number): SparsePolynomial<E>[];
  /** For two generators that are polynomials up to factors in x: those, and the number of places in their tables. */
  readonly exact?: { readonly size: number; pair(): SparsePolynomial<E>[] };
  /** Whether the colength is known to be finite. */
  readonly isFinite?: boolean;
}

const FIRST_PRECISION = 8;

/** No precision shows that two true series share a branch, so the search ends here. */
const lastPrecision = <E>(K: Field<E>): number => (K.characteristic === 0n ? 2 ** 10 : 2 ** 16);

/** Whether a common factor other than x passes through the origin: cancelling it then lowers the multiplicity. */
function shareBranch<E>(K: Field<E>, pair: readonly SparsePolynomial<E>[], context: Context): boolean {
  const R = new SparsePolynomials(K);
  const multiplicity = ({ i, j }: SparsePolynomial<E>) => i.reduce((m, n, t) => Math.min(m, n + j[t]), Infinity);
  const [f, g] = pair.map((h) => (h.i.length === 0 ? h : R.shift(h, 0, -R.valuation(h))));
  if (f.i.length === 0 || g.i.length === 0) return multiplicity(f) > 0 && multiplicity(g) > 0;
  return multiplicity(cancelled(K, [f, g], context)[0]) < multiplicity(f);
}

/** The number from the Newton polygons of two curves, as they are or along their common tangent. */
function byPolygons<E>(
  K: Field<E>,
  [f, g]: readonly SparsePolynomial<E>[],
  precision: number,
  context: Context,
): number | undefined {
  const area = mixedArea(K, f, g, context);
  const turned = area === undefined ? alongCommonTangent(K, [f, g], precision, context) : undefined;
  return turned ? mixedArea(K, turned[0], turned[1], context) : area;
}

/**
 * The precision that the steps take modulo a prime, if `precision` is enough there. Over Q each further power of x
 * lengthens all the fractions, so it pays to know. It is a forecast, and no answer rests on it.
 */
function forecast<E>(
  K: Field<E>,
  { field, reduce }: Place<E>,
  generators: readonly SparsePolynomial<E>[],
  precision: number,
  context: Context,
): number | undefined {
  const [R, S] = [new SparsePolynomials(K), new SparsePolynomials(field)];
  const images = unlessNotAUnit(() =>
    generators.map((f) => {
      const terms = R.terms(R.truncate(f, precision)).map((term) => ({ ...term, c: reduce(term.c) }));
      return { ...S.from(terms), precision: f.precision };
    }),
  );
  if (!images) return precision;
  const found = denseSteps(field, images, precision, context);
  return found && found.spent + 1;
}

/**
 * The colength at the origin, which may be infinite, of an ideal with two or more generators.
 *
 * @throws PrecisionError if an O(x^n) leaves it open.
 * @throws LimitError if true series seem to share a branch.
 */
export function colength<E>(ideal: Generators<E>, context: Context): number {
  const { field: K, exact, name = "curves" } = ideal;
  const places = placesOf(K, context);
  let { isFinite: mustEnd = false } = ideal;
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    const given = ideal.at(precision);
    const area = given.length === 2 ? byPolygons(K, given, precision, context) : undefined;
    if (area !== undefined) return area;

    const { generators, counted, order } = sparseSteps(K, given, context);
    if (order === 0) return counted;
    if (order === Infinity && generators.every((f) => f.precision > 0)) return Infinity;

    const isLast = given.some((f) => 4 * f.precision < precision);
    const place: Place<E> | undefined = isLast ? undefined : places.next().value;
    const enough = place ? forecast(K, place, generators, precision, context) : precision;
    const rest = enough === undefined ? undefined : denseSteps(K, generators, enough, context);
    if (rest) return safeInteger(counted + rest.counted);
    if (isLast) throw new PrecisionError("the O(…) in the input leaves the number open; give more terms");

    // A gcd is taken once it costs no more than going on would.
    if (!mustEnd && exact && order * precision >= exact.size / 16) {
      if (shareBranch(K, exact.pair(), context)) return Infinity;
      mustEnd = true;
    }
    if (!mustEnd && !exact && precision >= lastPrecision(K) && given.every((f) => f.precision >= precision)) {
      throw new LimitError(
        `the ${name} do not separate up to order ${precision}, which is past the limit for power series: they may share a branch, which no finite precision can prove`,
      );
    }
  }
}
