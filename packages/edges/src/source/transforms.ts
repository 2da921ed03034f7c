/** Sources made from other sources. Each redoes its work at the precision asked for. */
import type { Context, Cut, Source, ValuedRing } from "@unibranch/core";
import { FLAT, type Refinable, safeInteger } from "@unibranch/core/internal";
import { compose, exactProduct } from "@unibranch/poly";
import { denseSource } from "./dense.ts";

/** F/π^c. */
export function withoutContent<E, P>(F: Source<E, P>, c: number): Source<E, P> {
  if (c === 0) return F;
  return {
    ...withSameRoots(F),
    leading(asked, context) {
      const { terms, below } = F.leading(asked + c, context);
      return { terms: terms.map((term) => ({ ...term, j: term.j - c })), below: below - c };
    },
    at: ({ slope, below }, context) =>
      F.ring.timesUniformizer(F.at({ slope, below: safeInteger(below + slope.q * c) }, context), -c),
  };
}

/** y^d·F(1/y). Its degree is formal: the top coefficients vanish if y divides F. */
export function reciprocal<E, P>(F: Source<E, P>): Source<E, P> {
  const d = F.degree;
  return {
    ...withSameRoots(F),
    leading(asked, context) {
      const { terms, below } = F.leading(asked, context);
      return { terms: terms.map((term) => ({ ...term, i: d - term.i })).reverse(), below };
    },
    at: ({ slope: { q, m }, below }, context) =>
      F.ring.reverse(F.at({ slope: { q, m: 0 - m }, below: below - m * d }, context), d),
  };
}

/** F over its leading coefficient, which is a unit with this residue. */
export function monic<E, P>(F: Source<E, P>, residue: E): Source<E, P> {
  const { ring: R, degree: d } = F;
  const K = R.residueField;
  const scale = K.inverse(residue);
  return {
    ...withSameRoots(F),
    leading(asked, context) {
      const { terms, below } = F.leading(asked, context);
      return { terms: terms.map((term) => ({ ...term, c: K.mul(term.c, scale) })), below };
    },
    at(cut, context) {
      const f = F.at(cut, context);
      // Under a slope steeper than F's lower edge, the cut shows too little of the leading coefficient.
      const below = cut.below - R.weight(f) + d * cut.slope.m;
      const lead = R.slice(below > cut.below ? F.at({ slope: cut.slope, below }, context) : f, d, d + 1);
      if (R.degree(R.sub(lead, constant(R, K.one, R.cutOf(lead), context))) < 0) return f;
      return R.mul(f, invertUnit(R, lead, context), 0, Infinity, context);
    },
  };
}

/** F(y + c), for an integral F and an element c of the valuation ring, given modulo any power of π. */
export function translated<E, P>(F: Source<E, P>, c: Refinable<P>): Source<E, P> {
  const R = F.ring;
  const modulo = (below: number, context: Context): P => {
    const cut = { slope: FLAT, below };
    const y = R.lift([{ i: 1, j: 0, c: R.residueField.one }], cut, context);
    return compose(R, F.at(cut, context), R.add(y, c(below, context)), context);
  };
  return { ...denseSource(R, F.degree, modulo), exact: F.exact };
}

/** The inverse of a unit of the valuation ring, to the unit's own cut, by Newton's iteration in π. */
export function invertUnit<E, P>(R: ValuedRing<E, P>, unit: P, context: Context): P {
  const { slope, below } = R.cutOf(unit);
  let inverse = constant(R, R.residueField.inverse(R.leading(unit)[0].c), { slope, below }, context);
  for (let known = slope.q; known < below; known *= 2) {
    const cut = { slope, below: Math.min(below, 2 * known) };
    const square = exactProduct(R, inverse, inverse, cut, context);
    inverse = R.recut(inverse, cut, context);
    inverse = R.sub(R.add(inverse, inverse), exactProduct(R, square, unit, cut, context));
  }
  return inverse;
}

export function constant<E, P>(R: ValuedRing<E, P>, c: E, cut: Cut, context: Context): P {
  return R.lift(R.residueField.isZero(c) ? [] : [{ i: 0, j: 0, c }], cut, context);
}

/** What a projective change of y, or a constant factor, leaves as it was. */
function withSameRoots<E, P>({ ring, degree, exact }: Source<E, P>): Pick<Source<E, P>, "ring" | "degree" | "exact"> {
  return { ring, degree, exact };
}
