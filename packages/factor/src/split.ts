/** Splitting a polynomial along the valuation of one edge. */
import {
  boundaryPolynomial,
  type Cluster,
  divisorOn,
  type Edge,
  type EdgeValuation,
  type InitialForm,
  inflate,
  type Key,
  lift,
  monicForm,
  timesPower,
  truncateByValue,
} from "@unibranch/approx/internal";
import type { Context, Poly } from "@unibranch/core";
import type { Residue } from "@unibranch/edges";
import { edgeValue } from "@unibranch/edges/internal";
import { inverseModuloPolynomial } from "@unibranch/fields/internal";
import { divide, Polynomials, powerSeries } from "@unibranch/poly";
import { henselTree, type LazyFactor, type Lifting } from "@unibranch/poly/internal";

/** The factor P(Y^q)^N of a boundary polynomial, for a monic P, times Y^left. */
export interface Piece {
  readonly P: Poly<Residue>;
  readonly N: number;
  readonly left: number;
}

function liftingAlong<E, P, T>(edge: EdgeValuation<E, P, T>): Lifting<P, InitialForm<T>> {
  const { ring, scale } = edge.valuation;
  const R = new Polynomials(edge.residues.field);
  return {
    ring,
    scale: scale.refined(edge.q),
    multiply: (a, b, context) =>
      monicForm(edge, R.coefficients(R.multiply(R.from(a.coefficients), R.from(b.coefficients), context))),
    start(h, f, context) {
      const modulus = R.from(h.coefficients);
      const [g] = divide(R, R.from(f.coefficients), modulus, context);
      const inverse = {
        coefficients: inverseModuloPolynomial(edge.residues.field, R.coefficients(g), h.coefficients, context),
        value: h.value - f.value,
        divisor: timesPower(h.divisor, f.divisor, -1),
      };
      return { H: lift(edge, h, context), S: lift(edge, inverse, context), n: 1 };
    },
    tidy:
      ring.residueField.characteristic === 0n
        ? (g, value, context) => truncateByValue(edge, g, value, context)
        : undefined,
  };
}

/** For each of some coprime pieces of an edge's boundary polynomial, the monic factor that has it as its own. */
export function split<E, P>(
  { valuation: v, residues, polynomial }: Cluster<E, P>,
  key: Key<P>,
  edge: Edge<E>,
  pieces: readonly Piece[],
): LazyFactor<P>[] {
  const along = { valuation: v, residues, key, q: edge.q, m: edge.m };
  const R = new Polynomials(residues.field);
  const inY = ({ P, N, left }: Piece, context: Context): Poly<Residue> =>
    R.coefficients(
      R.shift(powerSeries(R, R.from(inflate(residues.field.zero, P, edge.q)), N, Infinity, context), left),
    );
  const form = (context: Context): InitialForm<Residue> => {
    const { residual, left } = boundaryPolynomial(residues, edge);
    return {
      coefficients: inY({ P: residual, N: 1, left }, context),
      value: edgeValue(edge),
      divisor: divisorOn(residues, edge),
    };
  };
  const reductions = pieces.map((piece) => {
    const n = edge.q * (piece.P.length - 1) * piece.N + piece.left;
    return {
      degree: n * v.degree,
      value: n * v.keyValueOn(edge),
      form: (context: Context) => monicForm(along, inY(piece, context)),
    };
  });
  return henselTree(
    liftingAlong(along),
    { degree: polynomial.degree, value: edgeValue(edge), form, factor: polynomial },
    reductions,
  );
}
