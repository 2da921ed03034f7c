/** Arithmetic in F_q[x]/(f), with modular composition and the Frobenius map. */
import type { Context, Packed } from "@unibranch/core";
import { bitLength } from "@unibranch/integers/internal";
import { divide, type Polynomials } from "@unibranch/poly";
import { type Kernel, kernelOf } from "@unibranch/poly/internal";

/** The scalar work of a composition at degree n is worth about n over this many modular products. */
const SCALAR_RATIO = { plain: 16, kernel: 100 };
/** A table of powers holds at most this many coefficients, unless Brent and Kung's √n powers need more. */
const TABLE_LIMIT = 2 ** 22;

export type Endomorphism<E> = (a: Packed<E>) => Packed<E>;

export class Residues<E> {
  readonly x: Packed<E>;
  readonly degree: number;
  readonly #R: Polynomials<E>;
  readonly #f: Packed<E>;
  readonly #context: Context;
  readonly #kernel: Kernel<Packed<E>> | undefined;
  /** The kernel, if f is short enough for its products. */
  readonly #direct: Kernel<Packed<E>> | undefined;
  /** x^(2n − 1) quo f, for Barrett's reduction. */
  #reciprocal: Packed<E> | undefined;
  #prepared: ((a: Packed<E>, b: Packed<E>, context: Context) => Packed<E> | undefined) | null | undefined;

  /** Requires a monic f of positive degree. */
  constructor(R: Polynomials<E>, f: Packed<E>, context: Context) {
    this.degree = R.degree(f);
    this.#R = R;
    this.#f = R.slice(f, 0, Infinity);
    this.#context = context;
    this.#kernel = kernelOf(R.ring);
    this.#direct = this.#kernel && this.degree <= this.#kernel.productCutoff ? this.#kernel : undefined;
    this.x = this.reduce(R.shift(R.one, 1));
  }

  reduce(a: Packed<E>): Packed<E> {
    const [R, f, n, context] = [this.#R, this.#f, this.degree, this.#context];
    const excess = R.degree(a) - n;
    if (excess < 0) return a;
    if (this.#direct) return this.#direct.divide(a, f, context)[1];
    if (excess === 0 || excess >= n || this.#prepared !== null) return divide(R, a, f, context)[1];
    const quotient = R.mul(R.slice(a, n, Infinity), this.#inverse(), n - 1, Infinity, context);
    return R.sub(R.slice(a, 0, n), R.mul(quotient, f, 0, n, context));
  }

  /** Like all that follows, for reduced operands. */
  mul(a: Packed<E>, b: Packed<E>): Packed<E> {
    if (this.#direct) return this.#direct.multiplyModulo(a, b, this.#f, this.#context);
    const R = this.#R;
    if (this.#prepared === undefined) this.#prepared = this.#kernel?.prepare?.(this.#f, this.#inverse()) ?? null;
    const u = R.slice(a, 0, this.degree);
    const v = a === b ? u : R.slice(b, 0, this.degree);
    // A product that needs next to no reduction is faster without.
    const isLong = R.degree(u) + R.degree(v) > this.degree;
    return (isLong && this.#prepared?.(u, v, this.#context)) || this.reduce(R.multiply(u, v, this.#context));
  }

  /** Requires n ≥ 1. */
  power(a: Packed<E>, n: bigint): Packed<E> {
    if (this.#direct) return this.#direct.powerModulo(a, n, this.#f, this.#context);
    let result = a;
    for (const bit of n.toString(2).slice(1)) {
      result = this.mul(result, result);
      if (bit === "1") result = this.mul(result, a);
    }
    return result;
  }

  /** a ↦ a^(q^k), given the image of x, in the way that is cheaper for about `uses` calls. */
  frobenius(q: bigint, k: number, image: Packed<E>, uses: number): Endomorphism<E> {
    const n = this.degree;
    const size = Math.ceil(Math.min(n, Math.sqrt(n * uses), Math.max(Math.sqrt(n), TABLE_LIMIT / n)));
    const byPowers = 1.5 * k * (bitLength(q) - 1);
    const scalarWork = this.#direct ? 1 / 2 : n / (this.#kernel ? SCALAR_RATIO.kernel : SCALAR_RATIO.plain);
    if (byPowers <= size / uses + n / size + scalarWork) return (a) => this.power(a, q ** BigInt(k));
    this.#context.reserve(n * size * Math.max(4, bitLength(q) / 4));
    return this.#composition(image, size);
  }

  #inverse(): Packed<E> {
    const R = this.#R;
    this.#reciprocal ??= R.slice(
      divide(R, R.shift(R.one, 2 * this.degree - 1), this.#f, this.#context)[0],
      0,
      Infinity,
    );
    return this.#reciprocal;
  }

  /** a ↦ a(h), by Brent and Kung's baby steps and giant steps with a table of `size` powers of h. */
  #composition(h: Packed<E>, size: number): Endomorphism<E> {
    const R = this.#R;
    const powers = [R.one];
    return (a) => {
      const length = R.degree(a) + 1;
      if (length === 0) return a;
      while (powers.length <= Math.min(size, length)) powers.push(this.mul(powers[powers.length - 1], h));
      const blocks = this.#combine(powers.slice(0, size), R.slice(a, 0, length));
      return blocks.reduceRight((sum, block) => R.add(this.mul(sum, powers[size]), block));
    };
  }

  /** For each run of as many coefficients of a as there are rows, that combination of the rows. */
  #combine(rows: readonly Packed<E>[], a: Packed<E>): Packed<E>[] {
    if (this.#kernel) return this.#kernel.combine(rows, a, this.#context);
    const R = this.#R;
    const blocks: Packed<E>[] = [];
    for (const [i, c] of R.coefficients(a).entries()) {
      if (i % rows.length === 0) {
        this.#context.checkpoint();
        blocks.push(R.zero);
      }
      if (!R.ring.isZero(c))
        blocks[blocks.length - 1] = R.add(blocks[blocks.length - 1], R.scale(rows[i % rows.length], c));
    }
    return blocks;
  }
}
