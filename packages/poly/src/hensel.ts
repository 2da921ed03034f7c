/**
 * Quadratic Hensel lifting of a monic factor H of F, with G = F quo H and S = 1/G modulo H (the paper's HenselStep,
 * with the truncations that it omits and without its second cofactor).
 *
 * It works along any valuation v for which division by H loses nothing, v(A rem H) ≥ v(A), and which is at least the
 * weight of the cuts in use. The classical lift is the case of slope 0 and v(F) = v(H) = 0.
 */
import { type Context, type Cut, expectArguments, type PolyOps, type Slope, type ValuedRing } from "@unibranch/core";
import { Divisor } from "./division.ts";
import { doublings } from "./series/newton.ts";

/** The part of a `ValuedRing` that lifting needs. */
export type LiftingRing<P> = PolyOps<P> & Pick<ValuedRing<unknown, P>, "cutOf" | "weight" | "recut">;

/** A factorisation to relative precision n: v(F rem H) ≥ v(F) + n and v((S·G − 1) rem H) ≥ n. */
export interface HenselState<P> {
  /** Monic. Like S, it is taken as exact whatever its cut. */
  readonly H: P;
  readonly S: P;
  readonly n: number;
  /** Whether S still lacks its last Newton step, which is put off until the next step of H needs it. */
  readonly stale?: boolean;
}

/** The valuation of a lift. Its values are integers, and `unit` is the value of π. */
export interface HenselValuation<P> {
  readonly slope: Slope;
  readonly unit: number;
  readonly ofF: number;
  readonly ofH: number;
  /** May drop from f terms of at least this value that a cut would keep. */
  tidy?(f: P, value: number): P;
}

const GAUSS = { slope: { q: 1, m: 0 }, unit: 1, ofF: 0, ofH: 0 };

/** f·g below a weight, for f and g taken as exact. */
export function exactProduct<P>(R: LiftingRing<P>, f: P, g: P, cut: Cut, context: Context): P {
  expectArguments({ polynomials: R, context });
  if (R.degree(f) < 0) return R.recut(f, cut, context);
  if (R.degree(g) < 0) return R.recut(g, cut, context);
  const enough = (a: P, other: P): P => R.recut(a, { slope: cut.slope, below: cut.below - R.weight(other) }, context);
  return R.recut(R.mul(enough(f, g), enough(g, f), 0, Infinity, context), cut, context);
}

/**
 * Lifts to the relative precision `n`. H is then the true factor up to an error of value at least v(H) + n.
 * Requires F, which need not be monic, to be known up to the value v(F) + n.
 */
export function henselLift<P>(
  R: LiftingRing<P>,
  F: P,
  state: HenselState<P>,
  n: number,
  context: Context,
  v: HenselValuation<P> = GAUSS,
): HenselState<P> {
  expectArguments({ polynomials: R, object: [state], context });
  const { slope, tidy = (f) => f } = v;
  const cutAt = (value: number): Cut => ({ slope, below: Math.ceil((value * slope.q) / v.unit) });
  const ofG = v.ofF - v.ofH;
  let { H, S, n: known, stale } = state;
  for (const next of doublings(known, n)) {
    const dividend = R.recut(F, cutAt(v.ofF + next), context);
    // Each dividend below has a weight of at least weight(S) + its own; the divisor must be as wide as the widest.
    const pole = Math.max(0, cutAt(-ofG).below - R.weight(S));
    const width = Math.max(R.cutOf(dividend).below - R.weight(dividend), 1) + 2 * pole + 2;
    const divisor = new Divisor(R, R.recut(H, { slope, below: R.weight(H) + width }, context));
    const mulMod = (f: P, g: P, value: number): P =>
      divisor.remainder(exactProduct(R, f, g, cutAt(value), context), context);
    const [G, rest] = divisor.divideInBlocks(dividend, context);
    if (stale) {
      const SG = mulMod(S, divisor.divideInBlocks(R.recut(G, cutAt(ofG + known), context), context)[1], known);
      // Pad before adding: over Z_p, a sum at the old cut would lose its carries.
      S = R.recut(S, cutAt(known - ofG), context);
      S = tidy(R.sub(R.add(S, S), mulMod(S, SG, known - ofG)), known - ofG);
    }
    H = tidy(R.add(R.recut(H, cutAt(v.ofH + next), context), mulMod(S, rest, v.ofH + next)), v.ofH + next);
    [known, stale] = [next, true];
  }
  return { H, S, n: known, stale };
}
