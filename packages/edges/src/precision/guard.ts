/**
 * Certified precision. A step is proved when the line of its edge passes strictly under the cut, since every unknown
 * term then lies above the edge. Until it does the caller doubles the precision, and this module says when to give up.
 */
import { type Context, LimitError, PrecisionError, RepeatedFactorError, type Source, type Term } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import { isWild } from "../polygon/edge-data.ts";
import { edgeValue, newtonPolygon, type Point, type PolygonEdge } from "../polygon/polygon.ts";

/**
 * How many powers of x, beyond the first Newton edge, are searched for the place where the roots of a power series
 * input separate. Coefficients grow in characteristic 0, where the cost is cubic in this number. When p | N, a
 * refinement may gain a single term, and their number is what counts.
 */
const SERIES_LIMIT = { characteristicZero: 2 ** 10, finite: 2 ** 18, refinements: 2 ** 10 };

/** After so many refinements in a row, the exact test of a polynomial of moderate size is cheaper than going on. */
const EARLY_TEST = { refinements: 32, size: 2 ** 20 };

/** Before a band has this many terms, a sparse input is looked at for a repeated root. */
const WIDE_BAND = 2 ** 12;

/** The precision at which the sparse terms are first asked for. */
const FIRST_PRECISION = 16;

/** An attempt that did not decide, in powers of the uniformiser. */
export interface Attempt {
  /** The precision that it had. */
  readonly reached: number;
  /** How much of that lies beyond the first Newton edge. */
  readonly width: number;
  /** Whether that was less than it asked for, because the input ends there. */
  readonly exhausted: boolean;
  /** The refinements in a row that led to it. */
  readonly refinements?: number;
}

/** Watches the rising precision of one descent on F. */
export class PrecisionGuard {
  readonly #source: Source<unknown, unknown>;
  readonly #unsplit: boolean;
  #squareFree = false;
  #glance: { readonly seen: "repeated" | "inseparable" | undefined } | undefined;

  /** `unsplit` says that the descent follows all the roots of F together, and stops where they part. */
  constructor(source: Source<unknown, unknown>, { unsplit }: { unsplit: boolean }) {
    this.#source = source;
    this.#unsplit = unsplit;
  }

  /** Whether an input that is a power series has been searched as far as it will be. */
  isPastSeriesLimit(width: number): boolean {
    return this.#source.exact === undefined && this.isLongSearch(width);
  }

  /** Whether a search that no bound ends has gone as far as it will. */
  isLongSearch(width: number): boolean {
    const { characteristic } = this.#source.ring.residueField;
    return width >= (characteristic === 0n ? SERIES_LIMIT.characteristicZero : SERIES_LIMIT.finite);
  }

  /** What a quick look at a sparse input shows, once the band is wide enough for that to be the cheaper way. */
  glance(width: number, context: Context): "repeated" | "inseparable" | undefined {
    const { exact, degree } = this.#source;
    if (width * degree >= WIDE_BAND) this.#glance ??= { seen: exact?.glance?.(context) };
    return this.#glance?.seen;
  }

  /**
   * Returns if a higher precision is worth trying.
   * @throws PrecisionError, RepeatedFactorError or LimitError if it is not.
   */
  beforeRaising({ reached, width, exhausted, refinements = 0 }: Attempt, context: Context): void {
    const { exact, degree, ring } = this.#source;
    if (exhausted) {
      throw new PrecisionError("the precision of the input is too low to separate the roots; give more terms");
    }
    if (this.isPastSeriesLimit(width) || (exact === undefined && refinements > SERIES_LIMIT.refinements)) {
      throw new LimitError(
        `the roots do not separate up to order ${Math.floor(reached)}, which is past the limit for power series: ` +
          "the input may have a repeated factor, which no finite precision can prove",
      );
    }
    if (exact !== undefined && !this.#squareFree) {
      if (this.glance(width, context) === "repeated") throw repeatedFactor();
      // For a separable F, an unsplit step needs at most 2v(Δ)/d. An inseparable one with p ∤ d is reducible too.
      const pastBound = reached > (2 * exact.discriminantBound) / degree;
      if (pastBound && this.#unsplit && !isWild(ring.residueField, degree)) throw repeatedFactor();
      if (pastBound || (refinements > EARLY_TEST.refinements && exact.discriminantBound < EARLY_TEST.size)) {
        if (!exact.isSquareFree(context)) throw repeatedFactor();
        this.#squareFree = true;
      }
    }
    context.report(`looking past order ${Math.floor(reached)}`);
  }
}

function repeatedFactor(): RepeatedFactorError {
  return new RepeatedFactorError("the polynomial has a repeated factor");
}

/** A leading term of F, as a point of its first Newton diagram. */
export type TermPoint<E> = Term<E> & Point;

/**
 * The certified edges of F's own Newton polygon to the left of its term in y^N, from the sparse terms alone. There is
 * at least the lower edge. Requires N > 1 to be a vertex of that polygon.
 */
export function firstPolygon<E, P>(
  source: Source<E, P>,
  N: number,
  guard: Pick<PrecisionGuard, "beforeRaising">,
  context: Context,
): PolygonEdge<TermPoint<E>>[] {
  for (let asked = FIRST_PRECISION; ; ) {
    const { terms, below } = source.leading(asked, context);
    const points = terms.filter(({ i }) => i <= N).map((term) => ({ ...term, value: term.j }));
    const edges = newtonPolygon(points).filter((edge) => edgeValue(edge) < edge.q * below);
    if (edges.length > 0 && points[points.length - 1].i === N) return edges;
    if (below === Infinity) throw repeatedFactor();
    guard.beforeRaising({ reached: below, width: below, exhausted: below < asked }, context);
    asked = safeInteger(2 * below);
  }
}

/** The leading terms of F at a precision that shows at least one with the wanted property. */
export function leadingUntil<E, P>(
  source: Source<E, P>,
  wanted: (term: Term<E>) => boolean,
  context: Context,
): readonly Term<E>[] {
  for (let asked = FIRST_PRECISION; ; ) {
    const { terms, below } = source.leading(asked, context);
    if (terms.some(wanted)) return terms;
    if (below < asked) throw new PrecisionError("the precision of the input hides its leading coefficient");
    context.checkpoint();
    asked = safeInteger(2 * below);
  }
}
