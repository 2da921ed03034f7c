/**
 * The Euclidean algorithm over a field, by half-gcd at large degrees. Over a product of fields it either gives the
 * answer of every component at once or meets a zero divisor.
 */
import { type Context, type Field, InputError, type Packed } from "@unibranch/core";
import { activeContext, enter, raise } from "@unibranch/core/internal";
import { Divisor } from "../division.ts";
import { type Kernel, kernelOf } from "./kernel.ts";
import type { Polynomials } from "./polynomials.ts";

/** Below this degree, one division at a time beats the matrix products of the half-gcd. */
const HALF_GCD_CUTOFF = 48;

/** A quotient this short is found term by term, without a Newton inverse. */
const SHORT_QUOTIENT = 3;

/** Below this degree, a kernel does not repay loading it. */
const KERNEL_FLOOR = 4;

/** The base case of the half-gcd carries a matrix along, so it takes a kernel only this part of the way to its cutoff. */
const KERNEL_SHARE = 1 / 4;

/** A kernel divides faster than Newton's method if the divisor or the quotient is within this part of its cutoff. */
const DIVISION_SHARE = 1 / 10;

type Pair<E> = readonly [Packed<E>, Packed<E>];

/** A 2 × 2 matrix of polynomials, by columns. */
type Matrix<E> = readonly [Pair<E>, Pair<E>];

/**
 * The quotient and the remainder of f by any nonzero g.
 *
 * Requires: a unit as the leading coefficient of g.
 *
 * Cost: a few products of the degree of f.
 */
export function divide<E>(
  R: Polynomials<E>,
  f: Packed<E>,
  g: Packed<E>,
  context: Context = activeContext(),
): [quotient: Packed<E>, remainder: Packed<E>] {
  using _ = enter({ univariate: R, context });
  const K = R.ring;
  const n = R.degree(g);
  if (n < 0) throw new InputError("division by the zero polynomial");
  const length = R.degree(f) - n + 1;
  const kernel = n + length > KERNEL_FLOOR ? kernelOf(K) : undefined;
  if (kernel && Math.min(n, length) <= DIVISION_SHARE * kernel.euclidCutoff) return kernel.divide(f, g, context);
  const lead = R.leadingCoefficient(g);
  const unit = K.equals(lead, K.one) ? lead : K.inverse(lead);
  if (length > SHORT_QUOTIENT) {
    const [quotient, remainder] = new Divisor(R, R.scale(g, unit)).divide(f, context);
    return [R.scale(quotient, unit), remainder];
  }
  context.checkpoint();
  const quotient: E[] = [];
  let rest = f;
  for (let i = length - 1; i >= 0; i--) {
    quotient.unshift(K.mul(R.coefficient(rest, n + i), unit));
    rest = R.sub(rest, R.shift(R.scale(g, quotient[0]), i));
  }
  return [R.from(quotient), R.slice(rest, 0, n)];
}

/** One run of the algorithm, which remembers its quotients unless a kernel takes some of the steps. */
class Euclid<E> {
  readonly quotients: Packed<E>[] = [];
  readonly #R: Polynomials<E>;
  readonly #context: Context;
  readonly #kernel: Kernel<Packed<E>> | undefined;

  constructor(R: Polynomials<E>, context: Context, kernel?: Kernel<Packed<E>>) {
    this.#kernel = kernel;
    this.#R = R;
    this.#context = context;
  }

  /** The last nonzero remainder of (a, b), and the `tracked` pairs of constants after the same row operations. */
  finish(pair: Pair<E>, tracked: readonly Pair<E>[]): [Packed<E>, readonly Pair<E>[]] {
    const [R, kernel] = [this.#R, this.#kernel];
    let columns = [pair, ...tracked];
    while (R.degree(columns[0][1]) >= 0) {
      if (kernel && columns[0].every((f) => R.degree(f) <= kernel.euclidCutoff)) {
        const isDirect = columns[0] === pair || tracked.length === 0;
        const [[last], ...rest] = kernel.euclid(columns[0], isDirect ? tracked : this.#identity(), 0, this.#context);
        return [last, isDirect ? rest : columns.slice(1).map((column) => this.#apply([rest[0], rest[1]], column))];
      }
      columns = this.#step(columns);
      if (R.degree(columns[0][1]) < HALF_GCD_CUTOFF) continue;
      const M = this.#half(columns[0]);
      columns = columns.map((column) => this.#apply(M, column));
    }
    return [columns[0][0], columns.slice(1)];
  }

  /** One division in the first column, carried over to the others. */
  #step([[a, b], ...rest]: readonly Pair<E>[]): Pair<E>[] {
    const R = this.#R;
    const [quotient, remainder] = divide(R, a, b, this.#context);
    this.quotients.push(quotient);
    return [[b, remainder], ...rest.map(([u, v]): Pair<E> => [v, R.sub(u, R.multiply(quotient, v, this.#context))])];
  }

  #identity(): Matrix<E> {
    const { zero, one } = this.#R;
    return [
      [one, zero],
      [zero, one],
    ];
  }

  #apply([left, right]: Matrix<E>, [a, b]: Pair<E>): Pair<E> {
    const R = this.#R;
    const row = (i: number) => R.add(R.multiply(left[i], a, this.#context), R.multiply(right[i], b, this.#context));
    return [row(0), row(1)];
  }

  /** For deg a > deg b, the matrix that leads to the two remainders whose degrees straddle ⌈deg a / 2⌉. */
  #half(pair: Pair<E>): Matrix<E> {
    const R = this.#R;
    const middle = Math.ceil(R.degree(pair[0]) / 2);
    if (this.#kernel && R.degree(pair[0]) <= KERNEL_SHARE * this.#kernel.euclidCutoff) {
      const [, left, right] = this.#kernel.euclid(pair, this.#identity(), middle, this.#context);
      return [left, right];
    }
    let columns: Pair<E>[] = [pair, ...this.#identity()];
    const unfinished = (): boolean => R.degree(columns[0][1]) >= middle;
    // The first quotients depend only on the top coefficients.
    const top = (from: number): Matrix<E> =>
      this.#half([R.slice(columns[0][0], from, Infinity), R.slice(columns[0][1], from, Infinity)]);
    if (R.degree(pair[0]) < HALF_GCD_CUTOFF) {
      while (unfinished()) columns = this.#step(columns);
    } else if (unfinished()) {
      const first = top(middle);
      columns = [this.#apply(first, pair), ...first];
      if (unfinished()) columns = this.#step(columns);
      if (unfinished()) {
        const second = top(2 * middle - R.degree(columns[0][0]));
        return [this.#apply(second, columns[1]), this.#apply(second, columns[2])];
      }
    }
    return [columns[1], columns[2]];
  }
}

/** A run that need not remember its quotients, on polynomials of about the degree of f. */
function fastEuclid<E>(R: Polynomials<E>, f: Packed<E>, context: Context): Euclid<E> {
  return new Euclid(R, context, R.degree(f) >= KERNEL_FLOOR ? kernelOf(R.ring) : undefined);
}

/**
 * The monic greatest common divisor, or zero if both polynomials are.
 *
 * Requires: coefficients in a field.
 *
 * Cost: O(log n) products of degree n, or that of the field's own `gcd`.
 *
 * @example
 * ```ts
 * import { primeField } from "@unibranch/fields";
 * import { Context, gcd, Polynomials } from "@unibranch/poly";
 *
 * const R = new Polynomials(primeField(7n));
 * console.log(R.coefficients(gcd(R, R.from([-1n, 0n, 1n]), R.from([1n, 2n, 1n]), new Context())).join()); // 1,1
 * ```
 */
export function gcd<E>(R: Polynomials<E>, f: Packed<E>, g: Packed<E>, context: Context = activeContext()): Packed<E> {
  using _ = enter({ univariate: R, context });
  const K: Partial<Field<E>> = R.ring;
  if (K.gcd && R.degree(f) > 0 && R.degree(g) > 0) return R.from(K.gcd(R.coefficients(f), R.coefficients(g), context));
  return R.monic(fastEuclid(R, f, context).finish([f, g], [])[0]);
}

/**
 * The monic gcd of f and a nonzero modulus, and a cofactor with cofactor·f ≡ gcd: the inverse of f, if gcd = 1.
 *
 * Requires: coefficients in a field.
 *
 * Cost: O(log n) products of degree n.
 */
export function gcdWithCofactor<E>(
  R: Polynomials<E>,
  f: Packed<E>,
  modulus: Packed<E>,
  context: Context = activeContext(),
): { gcd: Packed<E>; cofactor: Packed<E> } {
  using _ = enter({ univariate: R, context });
  if (R.degree(modulus) < 0) throw new InputError("the modulus must not be zero");
  const [last, [[cofactor]]] = fastEuclid(R, modulus, context).finish([modulus, f], [[R.zero, R.one]]);
  const unit = R.ring.inverse(R.leadingCoefficient(last));
  return { gcd: R.scale(last, unit), cofactor: R.scale(cofactor, unit) };
}

/**
 * The resultant, read from the degrees and leading coefficients of the quotients. It is 0 if f or g is.
 *
 * Requires: coefficients in a field.
 *
 * Cost: O(log n) products of degree n.
 */
export function resultant<E>(R: Polynomials<E>, f: Packed<E>, g: Packed<E>, context: Context = activeContext()): E {
  using _ = enter({ univariate: R, context });
  const K = R.ring;
  let [m, n] = [R.degree(f), R.degree(g)];
  if (m < 0 || n < 0) return K.zero;
  const signed = (c: E): E => (m % 2 === 1 && n % 2 === 1 ? K.negate(c) : c);
  if (m < n) return signed(resultant(R, g, f, context));
  const euclid = new Euclid(R, context);
  if (R.degree(euclid.finish([f, g], [])[0]) > 0) return K.zero;
  let [result, lead] = [K.one, R.leadingCoefficient(g)];
  for (const quotient of euclid.quotients.slice(1)) {
    // Res(a, b) = ±lc(b)^(deg a − deg r)·Res(b, r), where r is the remainder and `quotient` is b quo r.
    const next = n - R.degree(quotient);
    result = signed(K.mul(result, raise(K, lead, m - next)));
    [m, n, lead] = [n, next, K.mul(lead, K.inverse(R.leadingCoefficient(quotient)))];
  }
  return K.mul(result, raise(K, lead, m));
}
