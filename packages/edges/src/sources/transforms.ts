/** Sources made from other sources. Each redoes its work at the precision asked for. */
import type { Context, Cut, Slope, Source, ValuedRing } from "@unibranch/core";
import { compose, exactProduct } from "@unibranch/poly";
import { ceilOfRatio, safeInteger } from "../polygon.ts";

/** The slope whose cuts are precisions "modulo π^below". */
export const FLAT: Slope = { q: 1, m: 0 };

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
      const lead = R.slice(f, d, d + 1);
      if (R.degree(R.sub(lead, constant(R, K.one, R.cutOf(lead), context))) < 0) return f;
      return R.mul(f, invertUnit(R, lead, context), 0, Infinity, context);
    },
  };
}

/** F(y + z), for a lift of a residue z. */
export function translated<E, P>(F: Source<E, P>, z: E): Source<E, P> {
  const R = F.ring;
  const K = R.residueField;
  const modulo = (below: number, context: Context): P => {
    const cut = { slope: FLAT, below };
    const y = R.lift([{ i: 1, j: 0, c: K.one }], cut, context);
    return compose(R, F.at(cut, context), R.add(y, constant(R, z, cut, context)), context);
  };
  return {
    ...withSameRoots(F),
    leading(asked, context) {
      const f = modulo(asked, context);
      return { terms: R.leading(f), below: R.cutOf(f).below };
    },
    at({ slope, below }, context) {
      const lowest = Math.min(0, slope.m * F.degree);
      const f = modulo(ceilOfRatio(below - lowest, 1, slope.q), context);
      return R.recut(f, { slope, below: Math.min(below, slope.q * R.cutOf(f).below + lowest) }, context);
    },
  };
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

function constant<E, P>(R: ValuedRing<E, P>, c: E, cut: Cut, context: Context): P {
  return R.lift(R.residueField.isZero(c) ? [] : [{ i: 0, j: 0, c }], cut, context);
}

/** What a projective change of y, or a constant factor, leaves as it was. */
function withSameRoots<E, P>({ ring, degree, exact }: Source<E, P>): Pick<Source<E, P>, "ring" | "degree" | "exact"> {
  return { ring, degree, exact };
}
