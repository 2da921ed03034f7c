/** Traces in a tower of square-free moduli, and the minimal polynomials that they reveal. */
import type { Context, Field, Poly } from "@unibranch/core";
import { fixedRandom } from "@unibranch/core/internal";
import { pairing } from "@unibranch/linear/internal";
import { gcd, Polynomials } from "@unibranch/poly";
import type { Tower } from "./tower.ts";

/** Σ a[i]·b[end − i], for i in [from, to). */
function dot<E>(K: Field<E>, a: readonly E[], b: readonly E[], end: number, from: number, to: number): E {
  let sum = K.zero;
  for (let i = from; i < to; i++) if (!K.isZero(a[i])) sum = K.add(sum, K.mul(a[i], b[end - i]));
  return sum;
}

/** The sums of the k-th powers of the roots of a monic f, for k < count, by Newton's identities. */
export function powerSums<E>(K: Field<E>, f: Poly<E>, context: Context, count = f.length - 1): E[] {
  const reversed = f.toReversed();
  const sums = [K.fromInteger(BigInt(f.length - 1))];
  for (let k = 1; k < count; k++) {
    context.checkpoint();
    const own = K.mul(K.fromInteger(BigInt(k)), reversed[k] ?? K.zero);
    sums.push(K.negate(K.add(own, dot(K, reversed, sums, k, 1, Math.min(k, f.length)))));
  }
  return sums;
}

/** The monic polynomial of degree n whose roots have these power sums, from the 0-th to the n-th. n! must be a unit. */
export function fromPowerSums<E>(K: Field<E>, sums: readonly E[], context: Context): Poly<E> {
  const reversed = [K.one];
  for (let k = 1; k < sums.length; k++) {
    context.checkpoint();
    reversed.push(K.mul(dot(K, reversed, sums, k, 0, k), K.inverse(K.fromInteger(BigInt(-k)))));
  }
  return reversed.reverse();
}

/** The monic polynomial of the shortest linear recurrence of a sequence (Berlekamp–Massey). */
function shortestRecurrence<E>(K: Field<E>, sequence: readonly E[], context: Context): Poly<E> {
  let [current, previous, previousError, gap] = [[K.one], [K.one], K.one, 1];
  for (let k = 0; k < sequence.length; k++, gap++) {
    context.checkpoint();
    const error = dot(K, current, sequence, k, 0, current.length);
    if (K.isZero(error)) continue;
    const ratio = K.mul(error, K.inverse(previousError));
    const next = [...current];
    while (next.length < gap + previous.length) next.push(K.zero);
    for (const [i, c] of previous.entries()) next[i + gap] = K.sub(next[i + gap], K.mul(ratio, c));
    if (next.length > current.length) [previous, previousError, gap] = [current, error, 0];
    current = next;
  }
  return current.reverse();
}

/** The trace from the top of a tower to its ground. As the moduli are square-free, Tr(a·b) is a nondegenerate form. */
export class Trace<E, G> {
  readonly #tower: Tower<E, G>;
  /** For each level, the traces over its base of the powers of its generator. */
  readonly #sums: unknown[][];

  constructor(tower: Tower<E, G>, context: Context) {
    this.#tower = tower;
    this.#sums = tower.levels.map((level) => powerSums(level.base, level.modulus, context));
  }

  of(a: E): G {
    const { levels } = this.#tower;
    return levels.reduceRight<unknown>((b, { base }, i) => pairing(base, this.#sums[i], b as Poly<unknown>), a) as G;
  }

  /** Tr(a·θ^k), for k < count. */
  sequence(a: E, theta: E, count: number, context: Context): G[] {
    const traces = [this.of(a)];
    for (let b = a; traces.length < count; traces.push(this.of(b))) {
      context.checkpoint();
      b = this.#tower.top.mul(theta, b);
    }
    return traces;
  }

  /** The minimal polynomial of θ if θ generates the top over the ground, and else `undefined`. */
  generatingPolynomial(theta: E, context: Context): Poly<G> | undefined {
    const { top, ground, degree } = this.#tower;
    if (ground.characteristic !== 0n && ground.characteristic <= degree) {
      const f = shortestRecurrence(ground, this.sequence(top.one, theta, 2 * degree, context), context);
      return f.length > degree ? f : undefined;
    }
    const f = fromPowerSums(ground, this.sequence(top.one, theta, degree + 1, context), context);
    const R = new Polynomials(ground);
    return R.degree(gcd(R, R.from(f), R.derivative(R.from(f)), context)) === 0 ? f : undefined;
  }

  /** A generator among the sums of small multiples of the levels' own. Requires characteristic 0. */
  smallGenerator(context: Context): { theta: E; polynomial: Poly<G> } {
    const { top } = this.#tower;
    const generators = this.#tower.generators();
    const random = fixedRandom();
    for (let range = 1; ; range = Math.ceil(1.7 * range)) {
      const multiple = (z: E): E => top.mul(z, top.fromInteger(BigInt(1 + (random.random() % range))));
      const theta = generators.map(multiple).reduce((sum, z) => top.add(sum, z), top.zero);
      const polynomial = this.generatingPolynomial(theta, context);
      if (polynomial) return { theta, polynomial };
    }
  }
}
