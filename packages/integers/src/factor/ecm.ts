/** Lenstra's elliptic curve method, on Montgomery's curves with Suyama's parameters, and a second stage by baby and giant steps. */
import type { Context } from "@unibranch/core";
import { integerGcd, inverseModulo } from "../euclid.ts";
import { primesFrom } from "../small-primes.ts";

/** (X : Z). */
type Point = readonly [bigint, bigint];

/** The second stage goes this many times as far as the first, in giant steps of this length. */
const [REACH, GIANT] = [50, 210];

/** What all the curves with one bound share. */
export interface Stages {
  /** The product of the prime powers up to the bound. */
  readonly multiplier: bigint;
  readonly firstGiant: number;
  /** For each giant step, the distances from it to the primes near it. */
  readonly distances: readonly ReadonlySet<number>[];
}

export function stagesFor(bound: number): Stages {
  const firstGiant = Math.round(bound / GIANT);
  const distances = Array.from(
    { length: Math.round((REACH * bound) / GIANT) + 1 - firstGiant },
    () => new Set<number>(),
  );
  let multiplier = 1n;
  for (const p of primesFrom(2)) {
    if (p > REACH * bound) break;
    const giant = Math.round(p / GIANT);
    if (p <= bound) multiplier *= BigInt(p ** Math.floor(Math.log(bound) / Math.log(p)));
    else distances[giant - firstGiant].add(Math.abs(p - giant * GIANT));
  }
  return { multiplier, firstGiant, distances };
}

/** A proper divisor of the odd n, if the curve of this parameter has a smooth order modulo some of its primes but not all. */
export function tryCurve(n: bigint, sigma: bigint, stages: Stages, context: Context): bigint | undefined {
  const proper = (a: bigint): bigint | undefined => [integerGcd(a, n)].find((d) => d !== 1n && d !== n);
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const denominator = 16n * u ** 3n * v;
  if (integerGcd(denominator, n) !== 1n) return proper(denominator);
  const a24 = ((v - u) ** 3n * (3n * u + v) * inverseModulo(denominator, n)) % n;
  const double = ([X, Z]: Point): Point => {
    const [sum, difference] = [((X + Z) * (X + Z)) % n, ((X - Z) * (X - Z)) % n];
    return [(sum * difference) % n, ((sum - difference) * (difference + a24 * (sum - difference))) % n];
  };
  const add = (P: Point, Q: Point, difference: Point): Point => {
    const [s, t] = [((P[0] - P[1]) * (Q[0] + Q[1])) % n, ((P[0] + P[1]) * (Q[0] - Q[1])) % n];
    return [(difference[1] * (s + t) * (s + t)) % n, (difference[0] * (s - t) * (s - t)) % n];
  };
  /** k·P and (k + 1)·P. */
  const ladder = (P: Point, k: bigint): [Point, Point] => {
    let [low, high] = [P, double(P)];
    for (const bit of k.toString(2).slice(1)) {
      context.checkpoint();
      [low, high] = bit === "1" ? [add(low, high, P), double(high)] : [double(low), add(low, high, P)];
    }
    return [low, high];
  };

  const [Q] = ladder([u ** 3n, v ** 3n], stages.multiplier);
  if (integerGcd(Q[1], n) !== 1n) return proper(Q[1]);
  const [babies, twice] = [[Q, add(double(Q), Q, Q)], double(Q)];
  while (babies.length <= GIANT / 4) babies.push(add(babies[babies.length - 1], twice, babies[babies.length - 2]));
  const [step] = ladder(Q, BigInt(GIANT));
  let [[giant, next], product] = [ladder(step, BigInt(stages.firstGiant)), 1n];
  for (const near of stages.distances) {
    context.checkpoint();
    for (const distance of near) {
      const [X, Z] = babies[distance >> 1];
      product = (product * (giant[0] * Z - X * giant[1])) % n;
    }
    [giant, next] = [next, add(next, step, giant)];
  }
  return proper(product);
}
