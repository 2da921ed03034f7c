/**
 * Polynomials in y over a complete discrete valuation ring with uniformiser π: K[[x]] with π = x, or Z_p with π = p.
 *
 * Under a slope m/q, the term π^j·y^i has the integer *weight* q·j + m·i. A polynomial is known below some weight, its
 * *cut*. With the slope of F's first Newton edge, the known terms form a narrow band along that edge; with slope 0, a
 * cut is a precision "modulo π^below".
 */
import type { Context } from "./context.ts";
import type { Field } from "./ring.ts";

/** The fraction m/q in lowest terms, with q > 0. */
export interface Slope {
  readonly q: number;
  readonly m: number;
}

/** The terms of weight under `below`, a finite integer, are known. */
export interface Cut {
  readonly slope: Slope;
  readonly below: number;
}

/** c·π^j·y^i, with c in the residue field. The exponent j may be negative. */
export interface Term<E> {
  readonly i: number;
  readonly j: number;
  readonly c: E;
}

/** What Newton iteration, division and Hensel lifting are written on. `P` is opaque and immutable. */
export interface PolyOps<P> {
  /** The greatest power of y with a coefficient known to be nonzero, or −1. */
  degree(f: P): number;
  add(f: P, g: P): P;
  sub(f: P, g: P): P;
  derivative(f: P): P;
  /** f/n, for an integer n that is a unit. */
  divideByInteger(f: P, n: number): P;
  /** `slice` of the product f·g, which need not be computed whole. `to` may be infinite. */
  mul(f: P, g: P, from: number, to: number, context: Context): P;
  /** The terms y^from to y^(to − 1), divided by y^from. `to` may be infinite. */
  slice(f: P, from: number, to: number): P;
  /** f·y^n, for n ≥ 0. */
  shift(f: P, n: number): P;
  /** y^n·f(1/y), for n ≥ deg f. It negates the slope of a cut. */
  reverse(f: P, n: number): P;
}

/**
 * Each polynomial carries the cut to which it is proved, and each operation proves as much as it can: a sum is known
 * where both terms are, and f·g below min(cut f + weight g, cut g + weight f). Operands have the same slope.
 *
 * The size of a result depends on its degree and on the distance from its weight to its cut, and not on how it was
 * reached. So a ring that stores π^n times integral coefficients must take their common power of π out.
 */
export interface ValuedRing<E, P> extends PolyOps<P> {
  readonly residueField: Field<E>;
  cutOf(f: P): Cut;
  /** The least weight of a term known to be nonzero, or the cut if there is none. */
  weight(f: P): number;
  /** Takes the known terms of f as exact, and keeps those under the new cut, whose slope may differ. */
  recut(f: P, cut: Cut, context: Context): P;
  /** f·π^j, for any integer j. */
  timesUniformizer(f: P, j: number): P;
  /** For each power of y whose coefficient is known to be nonzero, its lowest term; by increasing power. */
  leading(f: P): Term<E>[];
  /** A polynomial with these leading terms, one at most for each power of y. */
  lift(terms: readonly Term<E>[], cut: Cut, context: Context): P;
  /**
   * Optional: the n-th derivative over n!. The descent uses it to look ahead, and checks what it sees, so it changes the
   * time taken where many factors part at successive orders, and never an answer.
   */
  hasseDerivative?(f: P, n: number, context: Context): P;
  /**
   * Optional, and checked likewise: a monic polynomial whose N-th power is likely to be close to the monic f, where the
   * residue characteristic divides N. Without it, a refinement there gains one term at a time.
   */
  guessRoot?(f: P, N: number, context: Context): P | undefined;
  /**
   * Optional: the `height`, as an exact input has one, of any integral polynomial of this degree whose terms all lie
   * under π^digits. With it, such a polynomial can be proved to vanish at a factor.
   */
  height?(digits: number, degree: number): number;
}

/** The lowest term of each coefficient that is nonzero modulo π^below, by increasing power of y. */
export interface LeadingTerms<E> {
  readonly terms: readonly Term<E>[];
  /** At least what was asked, and infinite if no term is missing; but less where the input ends in O(π^n). */
  readonly below: number;
}

/** A nonzero polynomial F, available at any precision. */
export interface Source<E, P> {
  readonly ring: ValuedRing<E, P>;
  /** The degree in y: proved, never read from a truncation. */
  readonly degree: number;
  /** Present when F is, or divides, an exact polynomial; absent for power series, about which no bound is known. */
  readonly exact?: ExactInput;
  /** The sparse view, which gives the first Newton polygon. */
  leading(below: number, context: Context): LeadingTerms<E>;
  /** F to this cut, or to a coarser one where the input ends in O(π^n). */
  at(cut: Cut, context: Context): P;
}

/** What finite data say of F at all precisions at once. They end the search for roots that never separate. */
export interface ExactInput {
  /** A bound on the valuation of the discriminant of F without its content, if that discriminant is nonzero. */
  readonly discriminantBound: number;
  /**
   * Optional: an h such that, for another input G of height h′ and without contents, the resultant of G and any factor
   * of F is zero or has a valuation of at most h·deg G + h′·deg F. Over K[x] it is the degree in x.
   */
  readonly height?: number;
  /** An exact test, which may be slow. It is asked only after the cheap precisions have failed. */
  isSquareFree(context: Context): boolean;
  /** A quick look, for a sparse F: whether it has a repeated factor, or else an inseparable one. It may miss either. */
  glance?(context: Context): "repeated" | "inseparable" | undefined;
}
