/**
 * The valuation at a leaf. For a root θ of the irreducible factor G, the value of g(θ) is that of g mod G under v_k,
 * since no polynomial of lower degree than G has a greater value at θ than the type shows. Its λ_k is multiplicative,
 * and on the values 0 it is the map to the residue field K_k.
 */
import { type Context, LimitError, PrecisionError, type Source } from "@unibranch/core";
import { FLAT, safeInteger } from "@unibranch/core/internal";
import type { Residue } from "@unibranch/edges";
import { leadingUntil, type PrecisionGuard } from "@unibranch/edges/internal";
import { Divisor } from "@unibranch/poly";
import type { Order, Value, Weight } from "@unibranch/poly/internal";
import { initialTerms } from "../valuation/digits.ts";
import { lift } from "../valuation/lift.ts";
import type { Cluster } from "./cluster.ts";

/** The value of an element, in units of 1/e, and its λ. */
export interface InitialTerm {
  readonly value: Value;
  readonly lambda: Residue;
}

/** The first attempt looks this many powers of π past the lowest term. */
const FIRST_WIDTH: Order = 4;

/**
 * The initial term of g(θ), for an isolated cluster of F with N = 1, or `undefined` if g(θ) is zero. The key is refined,
 * by Hensel lifting, until the remainder shows its value. That it never will is known from the heights of F and g.
 */
export function initialTermAt<E, P>(
  F: Source<E, P>,
  { valuation: v, residues, polynomial }: Cluster<E, P>,
  g: Source<E, P>,
  guard: PrecisionGuard,
  context: Context,
): InitialTerm | undefined {
  const { ring: R, slope, scale, degree: d } = v;
  const terms = leadingUntil(g, () => true, context);
  const content = terms.reduce((least, { j }) => Math.min(least, j), Infinity);
  const lowest: Weight = terms.reduce((least, { i, j }) => Math.min(least, slope.q * j + slope.m * i), Infinity);
  const [ofF, ofG] = [F.exact?.height, g.exact?.height];
  const bound: Order =
    ofF === undefined || ofG === undefined ? Infinity : content + (g.degree * ofF + F.degree * ofG) / d;
  for (let width: Weight = scale.weightOf(FIRST_WIDTH); ; width = safeInteger(2 * width)) {
    let remainder = g.at({ slope, below: lowest + width }, context);
    if (R.degree(remainder) >= d) {
      // An error in G of some value is one of that value at θ, times a quotient of the weight that is left.
      const G = polynomial.at(d * slope.m + R.cutOf(remainder).below - R.weight(remainder), context);
      remainder = new Divisor(R, G).remainder(remainder, context);
    }
    const initial = initialTerms(v, remainder, context);
    if (initial) {
      const inKeys = initial.terms.map(({ B, c }) => ({ B: [...B, 0], c }));
      return { value: initial.value, lambda: residues.coefficient(inKeys, []) };
    }
    const { below } = R.cutOf(remainder);
    if (scale.orderOf(below) > bound) return undefined;
    if (below < lowest + width)
      throw new PrecisionError("the precision of the input is too low to show this valuation");
    if (bound === Infinity && guard.isLongSearch(scale.orderOf(width))) {
      throw new LimitError(
        `the element vanishes to order ${Math.floor(scale.orderOf(below))} at this factor, which is past the limit for power series: it may be zero, which no finite precision can prove`,
      );
    }
    context.checkpoint();
  }
}

/** A polynomial of lower degree than the factor that has this initial term, modulo the least power of π that keeps it. */
export function withInitialTerm<E, P>(
  { valuation: v, residues, floor }: Cluster<E, P>,
  { value, lambda }: InitialTerm,
  context: Context,
): P {
  const edge = { valuation: v, residues, key: v.y(context), ...floor };
  const lifted = lift(edge, { coefficients: [lambda], value: floor.q * value, divisor: [] }, context);
  return v.ring.recut(lifted, { slope: FLAT, below: Math.floor(value / v.e) + 1 }, context);
}
