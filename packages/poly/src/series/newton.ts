/** Newton iterations on power series in y with constant term 1. They divide by nothing but the index of a root. */
import { type Context, InputError, type Packed, type PolyOps } from "@unibranch/core";
import { activeContext, enter, expectInteger } from "@unibranch/core/internal";
import { Polynomials } from "../univariate/polynomials.ts";

/** The precisions on the way from `known` to `wanted`, each at most twice the one before. */
export function doublings(known: number, wanted: number): number[] {
  const steps = [];
  for (let n = wanted; n > known; n = Math.ceil(n / 2)) steps.push(n);
  return steps.reverse();
}

/** Whether a constant is 1. A `PolyOps` has no name for 1, but in a domain no other nonzero constant is its own square. */
export function isOne<P>(R: PolyOps<P>, c: P, context: Context): boolean {
  if (R instanceof Polynomials) return R.ring.equals(R.coefficient(c as Packed<unknown>, 0), R.ring.one);
  return R.degree(c) === 0 && R.degree(R.sub(R.mul(c, c, 0, 1, context), c)) < 0;
}

function expectUnitSeries<P>(R: PolyOps<P>, f: P, length: number, context: Context): void {
  expectInteger("the length", length, 0);
  if (!isOne(R, R.slice(f, 0, 1), context)) throw new InputError("the series must have the constant term 1");
}

/**
 * f^n modulo y^length, for n ≥ 1. The length may be infinite.
 *
 * Cost: O(log n) products of that length.
 */
export function powerSeries<P>(R: PolyOps<P>, f: P, n: number, length: number, context: Context = activeContext()): P {
  using _ = enter({ polynomials: R, context });
  if (!Number.isSafeInteger(n) || n < 1) throw new InputError("the exponent must be a positive integer");
  if (length !== Infinity) expectInteger("the length", length, 0);
  let result = R.slice(f, 0, length);
  for (const bit of n.toString(2).slice(1)) {
    result = R.mul(result, result, 0, length, context);
    if (bit === "1") result = R.mul(result, f, 0, length, context);
  }
  return result;
}

/** Extends `inverse`, which is 1/f modulo y^known, to 1/f modulo y^length. */
export function extendInverse<P>(R: PolyOps<P>, f: P, inverse: P, known: number, length: number, context: Context): P {
  let [g, n] = [inverse, known];
  for (const next of doublings(known, length)) {
    const error = R.mul(f, g, n, next, context);
    g = R.sub(g, R.shift(R.mul(g, error, 0, next - n, context), n));
    n = next;
  }
  return g;
}

/**
 * 1/f modulo y^length, for f with constant term 1.
 *
 * Cost: a few products of that length.
 *
 * @example
 * ```ts
 * import { primeField } from "@unibranch/fields";
 * import { Context, inverseSeries, Polynomials } from "@unibranch/poly";
 *
 * const R = new Polynomials(primeField(101n));
 * console.log(R.coefficients(inverseSeries(R, R.from([1n, -1n, -1n]), 6, new Context())).join()); // 1,1,2,3,5,8
 * ```
 */
export function inverseSeries<P>(R: PolyOps<P>, f: P, length: number, context: Context = activeContext()): P {
  using _ = enter({ polynomials: R, context });
  expectUnitSeries(R, f, length, context);
  return extendInverse(R, f, R.slice(f, 0, Math.min(1, length)), 1, length, context);
}

/**
 * The N-th root with constant term 1 of f, modulo y^length. Requires f(0) = 1, and N a unit.
 *
 * The iteration runs on g = f^(−1/N), which needs no division, up to half the length. The last step corrects the root
 * itself (Karp and Markstein).
 *
 * Cost: O(log 2N) products of that length.
 */
export function rootSeries<P>(R: PolyOps<P>, f: P, N: number, length: number, context: Context = activeContext()): P {
  using _ = enter({ polynomials: R, context });
  expectInteger("the index of a root", N, 1);
  expectUnitSeries(R, f, length, context);
  if (N === 1 || length <= 1) return R.slice(f, 0, length);
  if (length === 2) return R.add(R.slice(f, 0, 1), R.shift(R.divideByInteger(R.slice(f, 1, 2), N), 1));
  const half = Math.ceil(length / 2);
  let [g, n] = [R.slice(f, 0, 1), 1];
  for (const next of doublings(1, half)) {
    const error = R.mul(f, powerSeries(R, g, N, next, context), n, next, context);
    g = R.sub(g, R.shift(R.divideByInteger(R.mul(g, error, 0, next - n, context), N), n));
    n = next;
  }
  const slope = powerSeries(R, g, N - 1, half, context);
  const root = R.mul(f, slope, 0, half, context);
  const error = R.sub(R.slice(f, half, length), R.slice(powerSeries(R, root, N, length, context), half, length));
  return R.add(root, R.shift(R.divideByInteger(R.mul(slope, error, 0, length - half, context), N), half));
}

/** The monic ψ with deg(f − ψ^N) < deg f − deg ψ, for a monic f whose degree N divides. Only its top is read. */
export function rootOfTop<P>(R: PolyOps<P>, f: P, N: number, context: Context): P {
  const [d, n] = [R.degree(f), R.degree(f) / N];
  return R.reverse(rootSeries(R, R.reverse(R.slice(f, d - n, Infinity), n), N, n + 1, context), n);
}
