/** From text to a `Source`. This is the one place that knows whether the ring is K[[x]] or Z_p. */
import { fromSparse } from "@unibranch/bivariate";
import { lazyOf, sparseParts } from "@unibranch/bivariate/internal";
import {
  type Context,
  expectArguments,
  InputError,
  LimitError,
  RepeatedFactorError,
  type Source,
} from "@unibranch/core";
import { seriesSource } from "@unibranch/edges";
import { exactForm } from "@unibranch/edges/internal";
import { type Rational, rationals } from "@unibranch/fields";
import { type PadicPolynomial, PadicRing, padicSource } from "@unibranch/padic";
import { type Band, type LazyPolynomial, SeriesRing, SparsePolynomials } from "@unibranch/poly";
import { formatPolynomial, type Reading, type ReadOptions, readPolynomial } from "@unibranch/syntax";

/** What was read. Every result has it. */
export interface Input {
  /** In plain spelling, shortened if long. */
  readonly poly: string;
  readonly field: string;
  /** Over Q_p, the first is p. */
  readonly variables: readonly string[];
  /** The coordinates of the fibre or point, if one was given. Results are in coordinates that vanish there. */
  readonly centre?: readonly string[];
  /** The choices made in reading, and the poles cleared. */
  readonly notes: readonly string[];
}

/** A longer repeated factor is not quoted whole. */
const QUOTED_LENGTH = 200;

export class Problem {
  readonly reading: Reading;
  readonly source: Source<unknown, unknown>;

  constructor(text: string, options: ReadOptions, context: Context) {
    expectArguments({ context });
    context.report("reading the polynomial");
    this.reading = readPolynomial(text, options, context);
    this.source = this.sourceOf(this.reading.polynomial, context);
  }

  get input(): Input {
    const { echo, fieldName, variables, centre, notes } = this.reading;
    return { poly: echo, field: fieldName, variables, ...(centre.length > 0 && { centre }), notes };
  }

  get isPadic(): boolean {
    return this.reading.prime !== undefined;
  }

  /** @throws InputError over Q_p. */
  requireSeries(what: string): LazyPolynomial<unknown> {
    if (this.isPadic) throw new InputError(`${what} is not available over Qp; try irreducible, analyze or factor`);
    return this.reading.polynomial;
  }

  /** The source of the input, or of a factor of it. */
  sourceOf(F: LazyPolynomial<unknown>, context: Context): Source<unknown, unknown> {
    const { prime } = this.reading;
    return prime === undefined ? seriesSource(F) : padicSource(prime, rationalCoefficients(F, context));
  }

  /** A polynomial of the ring, as text. */
  format(f: unknown): string {
    const { ring } = this.source;
    const { variables } = this.reading;
    if (ring instanceof SeriesRing)
      return formatPolynomial(ring.residueField, ring.terms(f as Band<unknown>), variables);
    const coefficients = ring instanceof PadicRing ? ring.toRationals(f as PadicPolynomial) : [];
    return formatPolynomial(
      rationals,
      coefficients.map((c, i) => ({ i, j: 0, c })),
      variables,
    );
  }

  /** The square-free decomposition of an exact input. */
  squareFreeParts(context: Context): { polynomial: LazyPolynomial<unknown>; text: string; multiplicity: number }[] {
    const { polynomial, variables } = this.reading;
    const F = exactForm(polynomial) ?? polynomial;
    return sparseParts(F.field, F.terms(Infinity, context), context).map(({ factor, multiplicity }) => ({
      polynomial: lazyOf(F.field, factor),
      text: formatPolynomial(F.field, new SparsePolynomials(F.field).terms(factor), variables),
      multiplicity,
    }));
  }

  /** @throws RepeatedFactorError, without any `work`, if the text shows one. */
  unlessVisiblyRepeated<T>(work: () => T): T {
    if (this.reading.showsRepeatedFactor) throw new RepeatedFactorError("the polynomial has a repeated factor");
    return work();
  }

  /** Runs `work`, and names the repeated factor if that is what stops it. `atOrigin` keeps to factors that vanish there. */
  namingRepeatedFactor<T>(work: () => T, context: Context, atOrigin = false): T {
    try {
      return atOrigin ? work() : this.unlessVisiblyRepeated(work);
    } catch (error) {
      if (!(error instanceof RepeatedFactorError) || this.source.exact === undefined) throw error;
      const name = this.#repeatedFactor(atOrigin, context);
      if (name === undefined) throw error;
      throw new RepeatedFactorError(`the polynomial has the repeated factor ${name}; divide it out, or try factor`);
    }
  }

  #repeatedFactor(atOrigin: boolean, context: Context): string | undefined {
    const matters = (F: LazyPolynomial<unknown>): boolean => {
      const { i, j } = F.terms(1, context);
      return !atOrigin || i[0] + j[0] > 0;
    };
    try {
      const part = this.squareFreeParts(context).find((part) => part.multiplicity > 1 && matters(part.polynomial));
      if (part === undefined) return atOrigin ? this.reading.variables[0] : undefined;
      return part.text.length > QUOTED_LENGTH ? `${part.text.slice(0, QUOTED_LENGTH)}…` : part.text;
    } catch (error) {
      // The factor exists even if it is too large to find.
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }
}

/** The coefficients, constant first, of a polynomial over Q in y alone. */
export function rationalCoefficients(F: LazyPolynomial<unknown>, context: Context): Rational[] {
  return fromSparse(F.field, F.terms(Infinity, context), context).map((row) => (row[0] ?? rationals.zero) as Rational);
}
