/**
 * Van Hoeij's recombination, fed gradually with the coefficients of logarithmic derivatives (Hart, van Hoeij, Novocin).
 *
 * Let g_1, …, g_r be the p-adic factors of f. For a true factor, the sum of the f·g_i′/g_i over its g_i has small
 * integer coefficients. The lattice starts as a multiple of Z^r, and each informative run of bits of those coefficients
 * adds a column and a row. Invariant: the 0–1 vector of each true factor extends to a lattice vector within the bound.
 * So g_i and g_j whose columns agree lie in the same true factor, and if the classes multiply out to factors of f,
 * these are irreducible.
 */
import type { Context, Packed, Poly } from "@unibranch/core";
import { concaveHull, FLAT } from "@unibranch/core/internal";
import { abs, bitLength, mod, primitivePart } from "@unibranch/integers/internal";
import { reduceAndPrune } from "@unibranch/linear/internal";
import { Divisor, Polynomials } from "@unibranch/poly";
import { integers } from "../../integers.ts";
import { type PadicPolynomial, PadicRing } from "../../padic/ring.ts";
import { liftedFactors, productOf } from "./lift.ts";

/** A column holds integers modulo 2^32, so that word arithmetic computes it exactly. */
const COLUMN_BITS = 32;
/** Successive runs of bits overlap, so that nothing falls between them. */
const STEP_BITS = 18;
/** The first lift gives the best coefficient this many usable bits for each modular factor. */
const BITS_PER_FACTOR = 2;

/**
 * Bits of a bound on each coefficient of f·g′/g, for any factor g. Requires f(0) ≠ 0.
 *
 * For a root α, the coefficient j of f/(x − α) is the sum of the f_k·α^(k − j − 1) over k > j, and minus that over
 * k ≤ j. Whichever side of a radius ρ the root lies on, one of these is at most n·max |f_k|·ρ^(k − j − 1), and the best
 * ρ makes that maximum the value at j + 1 of the upper convex hull of the points (k, log |f_k|).
 */
function coefficientBounds(f: Poly<bigint>): number[] {
  const hull = concaveHull(f.map((c) => (c === 0n ? -Infinity : bitLength(c))));
  const sums = 2 * Math.log2(f.length);
  return hull.slice(1).flatMap(([j, v], edge) => {
    const [i, u] = hull[edge];
    return Array.from({ length: j - i }, (_, t) => Math.ceil(u + ((v - u) * (t + 1)) / (j - i) + sums));
  });
}

class Knapsack {
  readonly #r: number;
  #rows: Float64Array[];
  #squaredBound: number;

  /** The first r columns are scaled by r, to outweigh the rounding of the others. */
  constructor(r: number) {
    this.#r = r;
    this.#rows = Array.from({ length: r }, (_, i) => new Float64Array(r).fill(r, i, i + 1));
    this.#squaredBound = r ** 3;
  }

  /**
   * Adds the condition that the weights of a true factor sum to at most r/2 + 1, modulo 2^32.
   * Returns false, and changes nothing, if every row nearly meets it already.
   */
  impose(weights: Int32Array, context: Context): boolean {
    const r = this.#r;
    const column = this.#rows.map((row) => weights.reduce((sum, w, i) => (sum + Math.imul(w, row[i] / r)) | 0, 0));
    if (column.every((entry) => entry * entry <= 4 * this.#squaredBound)) return false;
    const width = this.#rows[0].length;
    const extended = (row: ArrayLike<number>, entry: number): Float64Array => {
      const longer = new Float64Array(width + 1).fill(entry, width);
      longer.set(row);
      return longer;
    };
    this.#rows = [extended([], 2 ** COLUMN_BITS), ...this.#rows.map((row, i) => extended(row, column[i]))];
    this.#squaredBound += (r / 2 + 1) ** 2;
    reduceAndPrune(this.#rows, Math.sqrt(this.#squaredBound), context);
    return true;
  }

  /** The classes of equal columns, if there are few enough of them to be the true factors. */
  classes(): number[][] | undefined {
    const classes = new Map<string, number[]>();
    for (let i = 0; i < this.#r; i++) {
      const key = this.#rows.map((row) => row[i]).join();
      classes.set(key, [...(classes.get(key) ?? []), i]);
      if (classes.size > this.#rows.length) return undefined;
    }
    return [...classes.values()];
  }
}

/** The factors of f that the classes of p-adic factors give, if they all do at this precision. */
function multiplyOut(Zp: PadicRing, f: Poly<bigint>, classes: PadicPolynomial[][], context: Context) {
  if (classes.length === 1) return [f];
  const lead = Zp.from(f.slice(-1), 0, classes[0][0]);
  const factors: Poly<bigint>[] = [];
  for (const members of classes) {
    const product = productOf([lead, ...members], (a, b) => Zp.mul(a, b, 0, Infinity, context));
    const g = primitivePart(Zp.toRationals(product).map(({ numerator }) => numerator));
    if (g[0] === 0n || f[0] % abs(g[0]) !== 0n) return undefined;
    factors.push(g);
  }
  const Z = new Polynomials(integers);
  const packed = factors.map((g) => Z.from(g));
  const whole = productOf(packed, (a, b) => Z.multiply(a, b, context));
  return Z.equals(whole, Z.from(f)) ? factors : undefined;
}

/**
 * The irreducible factors over Z of a primitive f with f(0) ≠ 0 and a positive leading coefficient, given its distinct
 * monic irreducible factors modulo a prime that keeps its degree.
 */
export function recombine(
  f: Poly<bigint>,
  R: Polynomials<bigint>,
  modular: readonly Packed<bigint>[],
  context: Context,
): Poly<bigint>[] {
  const p = R.ring.characteristic;
  const Zp = new PadicRing(p);
  const lazy = liftedFactors(Zp, R, f, modular);
  const knapsack = new Knapsack(modular.length);
  const bounds = coefficientBounds(f);
  const order = [...bounds.keys()].sort((i, j) => bounds[i] - bounds[j]);
  const firstBits = bounds[order[0]] + 2 * COLUMN_BITS + BITS_PER_FACTOR * modular.length;

  for (let below = Math.ceil(firstBits / Math.log2(Number(p))); ; below *= 2) {
    const modulus = p ** BigInt(below);
    const bits = bitLength(modulus) - 1;
    context.reserve(modular.length * f.length * (bits / 8 + 24));
    const lifted = lazy.map(({ at }) => at(below, context));
    const attempt = (): Poly<bigint>[] | undefined => {
      const classes = knapsack.classes()?.map((members) => members.map((i) => lifted[i]));
      return classes && multiplyOut(Zp, f, classes, context);
    };
    const early = attempt();
    if (early) return early;

    const F = Zp.from(f, 0, { slope: FLAT, below });
    const derivatives = lifted.map((g) =>
      Zp.toRationals(Zp.mul(new Divisor(Zp, g).quotient(F, context), Zp.derivative(g), 0, Infinity, context)),
    );
    for (const j of order) {
      // Scaled by 2^scale/modulus, the sum for a true factor is at most 1 modulo 2^scale, hence modulo 2^32.
      const most = bits - bounds[j];
      if (most < COLUMN_BITS) break;
      const scaled = derivatives.map((d) => (mod(d[j]?.numerator ?? 0n, modulus) << BigInt(most + 1)) / modulus);
      for (let scale = COLUMN_BITS; scale <= most; scale += STEP_BITS) {
        context.checkpoint();
        const rounded = (c: bigint): number => Number(BigInt.asIntN(32, ((c >> BigInt(most - scale)) + 1n) >> 1n));
        const factors = knapsack.impose(Int32Array.from(scaled, rounded), context) && attempt();
        if (factors) return factors;
      }
    }
  }
}
