/**
 * Quadratic Hensel lifting of a monic factor H of F, with G = F quo H and S = 1/G modulo H (the paper's HenselStep,
 * with the truncations that it omits and without its second cofactor).
 *
 * It works along any valuation v for which division by H loses nothing, v(A rem H) ≥ v(A), and which is at least the
 * weight of the cuts in use. The classical lift is the case of slope 0 and v(F) = v(H) = 0.
 */
import { type Context, type Cut, InputError, type PolyOps, type Slope, type ValuedRing } from "@unibranch/core";
import { activeContext, enter, expectCut, expectInteger, expectShape, FLAT } from "@unibranch/core/internal";
import { Divisor } from "./division.ts";
import { doublings } from "./series/newton.ts";
import { Scale, type Value } from "./units.ts";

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
  /** Where H has turned out to divide F, so that S was left behind: the precision from which a further lift goes on. */
  readonly resume?: number;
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

/** A step from this precision on that changes nothing suggests that none will. */
const LONG_STEP = 32;

const GAUSS = { slope: FLAT, unit: 1, ofF: 0, ofH: 0 };

/** f·g below a weight, for f and g taken as exact. */
export function exactProduct<P>(R: LiftingRing<P>, f: P, g: P, cut: Cut, context: Context = activeContext()): P {
  expectShape("a valued ring, such as SeriesRing", R, "recut");
  expectCut(cut);
  if (R.degree(f) < 0) return R.recut(f, cut, context);
  if (R.degree(g) < 0) return R.recut(g, cut, context);
  const enough = (a: P, other: P): P => R.recut(a, { slope: cut.slope, below: cut.below - R.weight(other) }, context);
  return R.recut(R.mul(enough(f, g), enough(g, f), 0, Infinity, context), cut, context);
}

/**
 * Lifts to the relative precision `n`. H is then the true factor up to an error of value at least v(H) + n.
 * F need not be monic.
 *
 * @throws InputError unless F is known up to the value v(F) + n and, under the default valuation, the state is right.
 */
export function henselLift<P>(
  R: LiftingRing<P>,
  F: P,
  state: HenselState<P>,
  n: number,
  context: Context = activeContext(),
  v: HenselValuation<P> = GAUSS,
): HenselState<P> {
  using _ = enter({ context });
  expectShape("a valued ring, such as SeriesRing", R, "recut");
  expectShape("a state { H, S, n }", state, "H", "S", "n");
  expectShape("a valuation { slope, unit, ofF, ofH }", v, "slope", "unit", "ofF", "ofH");
  expectInteger("the precision", n, 0);
  expectInteger("the precision of the state", state.n, 1);
  const cut = new Scale(v.slope, v.unit).cutUnder(v.ofF + n);
  if (n > state.n && R.cutOf(F).below < cut.below) throw new InputError("F must be known to the precision of the lift");
  const lifted = liftFactor(R, F, state, n, context, v);
  if (v !== GAUSS || n <= state.n) return lifted;
  const rest = new Divisor(R, R.recut(lifted.H, cut, context)).remainder(R.recut(F, cut, context), context);
  if (R.degree(rest) >= 0)
    throw new InputError("H must divide F, and S invert F/H modulo H, to the precision of the state");
  return lifted;
}

/** `henselLift`, without its checks. */
export function liftFactor<P>(
  R: LiftingRing<P>,
  F: P,
  state: HenselState<P>,
  n: number,
  context: Context,
  v: HenselValuation<P> = GAUSS,
): HenselState<P> {
  if (n <= state.n) return state;
  const { slope, tidy = (f) => f } = v;
  const scale = new Scale(slope, v.unit);
  const cutAt = (value: Value): Cut => scale.cutUnder(value);
  const ofG = v.ofF - v.ofH;
  let { H, S, stale } = state;
  let known = state.resume ?? state.n;
  const divided = (precision: number): [Divisor<P>, quotient: P, remainder: P] => {
    const dividend = R.recut(F, cutAt(v.ofF + precision), context);
    // Each dividend below has a weight of at least weight(S) + its own; the divisor must be as wide as the widest.
    const pole = Math.max(0, cutAt(-ofG).below - R.weight(S));
    const width = Math.max(R.cutOf(dividend).below - R.weight(dividend), 1) + 2 * pole + 2;
    const divisor = new Divisor(R, R.recut(H, { slope, below: R.weight(H) + width }, context));
    return [divisor, ...divisor.divideInBlocks(dividend, context)];
  };
  let mayDivide = true;
  for (const next of doublings(known, n)) {
    const [divisor, G, rest] = divided(next);
    const mulMod = (f: P, g: P, value: number): P =>
      divisor.remainder(exactProduct(R, f, g, cutAt(value), context), context);
    // A factor that is a polynomial needs no more steps, though S is an endless series.
    if (R.degree(rest) < 0 && mayDivide && known >= LONG_STEP) {
      if (next === n || R.degree(divided(n)[2]) < 0) {
        return { H: R.recut(H, cutAt(v.ofH + n), context), S, n, stale, resume: known };
      }
      mayDivide = false;
    }
    if (stale) {
      const SG = mulMod(S, divisor.divideInBlocks(R.recut(G, cutAt(ofG + known), context), context)[1], known);
      // Pad before adding: over Z_p, a sum at the old cut would lose its carries.
      S = R.recut(S, cutAt(known - ofG), context);
      // SG − 1 has half of the digits of SG.
      const one = R.recut(R.slice(H, divisor.degree, Infinity), R.cutOf(SG), context);
      S = tidy(R.sub(S, mulMod(S, R.sub(SG, one), known - ofG)), known - ofG);
    }
    H = tidy(R.add(R.recut(H, cutAt(v.ofH + next), context), mulMod(S, rest, v.ofH + next)), v.ofH + next);
    [known, stale] = [next, true];
  }
  return { H, S, n: known, stale };
}
