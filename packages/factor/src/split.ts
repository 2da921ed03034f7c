/** Splitting a host along the valuation of one edge, by Hensel lifting. Nothing is lifted until it is asked for. */
import {
  type EdgeValuation,
  type Host,
  type InitialForm,
  lift,
  monicForm,
  timesPower,
  truncateByValue,
} from "@unibranch/approx/kernel";
import type { Context, Packed } from "@unibranch/core";
import { ceilOfRatio, floorOfRatio, remembered } from "@unibranch/core/internal";
import { divide, gcdWithCofactor, type HenselState, Polynomials } from "@unibranch/poly";
import { liftFactor } from "@unibranch/poly/internal";

/** A monic factor of an initial form, coprime to its cofactor. */
export interface Piece {
  /** In Y. */
  readonly degree: number;
  polynomial(context: Context): Packed<unknown>;
}

/** A host with its initial form on the edge. */
export interface Formed<P> {
  readonly host: Host<P>;
  form(context: Context): InitialForm;
}

/**
 * For each piece, the monic factor of the host that has it as initial form. The pieces are lifted down a balanced tree,
 * so that all of them together cost a logarithmic number of passes over the host.
 */
export function split<E, P>(edge: EdgeValuation<E, P>, whole: Formed<P>, pieces: readonly Piece[]): Host<P>[] {
  const degreeOf = (group: readonly Piece[]): number =>
    group.reduce((sum, piece) => sum + piece.degree, 0) * edge.valuation.degree;
  const total = degreeOf(pieces);
  if (pieces.length === 1) return [total === whole.host.degree ? whole.host : splitOff(edge, whole, pieces[0]).host];
  // Leave a much larger host behind at once.
  const parent = 2 * total <= whole.host.degree ? splitOff(edge, whole, productOf(edge, pieces)) : whole;
  let [middle, weight] = [1, degreeOf(pieces.slice(0, 1))];
  while (middle < pieces.length - 1 && 2 * (weight + degreeOf([pieces[middle]])) <= total)
    weight += degreeOf([pieces[middle++]]);
  return [pieces.slice(0, middle), pieces.slice(middle)].flatMap((half) =>
    split(edge, splitOff(edge, parent, productOf(edge, half)), half),
  );
}

function productOf<E, P>(edge: EdgeValuation<E, P>, pieces: readonly Piece[]): Piece {
  if (pieces.length === 1) return pieces[0];
  const [a, b] = [pieces.slice(0, pieces.length >> 1), pieces.slice(pieces.length >> 1)].map((half) =>
    productOf(edge, half),
  );
  return {
    degree: a.degree + b.degree,
    polynomial: (context) =>
      new Polynomials(edge.residues.field).multiply(a.polynomial(context), b.polynomial(context), context),
  };
}

function splitOff<E, P>(edge: EdgeValuation<E, P>, parent: Formed<P>, piece: Piece): Formed<P> {
  const { ring, slope, e, degree } = edge.valuation;
  const R = new Polynomials(edge.residues.field);
  const unit = edge.q * e;
  let known: InitialForm | undefined;
  const form = (context: Context): InitialForm =>
    (known ??= monicForm(edge, R.coefficients(piece.polynomial(context))));

  /** H and S = 1/G modulo H, to relative precision 1: the lifts of their initial forms. */
  function start(f: InitialForm, h: InitialForm, context: Context): HenselState<P> {
    const modulus = R.from(h.coefficients);
    const [g] = divide(R, R.from(f.coefficients), modulus, context);
    const inverse = {
      coefficients: R.coefficients(gcdWithCofactor(R, divide(R, g, modulus, context)[1], modulus, context).cofactor),
      value: h.value - f.value,
      divisor: timesPower(h.divisor, f.divisor, -1),
    };
    return { H: lift(edge, h, context), S: lift(edge, inverse, context), n: 1 };
  }

  let state: HenselState<P> | undefined;
  function at(below: number, context: Context): P {
    const [f, h] = [parent.form(context), form(context)];
    state ??= start(f, h, context);
    const wanted = ceilOfRatio(below, unit, slope.q) - h.value;
    if (wanted > state.n) {
      const F = parent.host.at(ceilOfRatio(f.value + wanted, slope.q, unit), context);
      const possible = floorOfRatio(ring.cutOf(F).below, unit, slope.q) - f.value;
      const tidy = (g: P, value: number): P =>
        ring.residueField.characteristic === 0n ? truncateByValue(edge, g, value, context) : g;
      state = liftFactor(ring, F, state, Math.min(wanted, possible), context, {
        slope,
        unit,
        ofF: f.value,
        ofH: h.value,
        tidy,
      });
    }
    return ring.recut(
      state.H,
      { slope, below: Math.min(below, floorOfRatio(h.value + state.n, slope.q, unit)) },
      context,
    );
  }
  const d = piece.degree * degree;
  return { form, host: { degree: d, at: remembered(ring, slope, d * slope.m, at) } };
}
