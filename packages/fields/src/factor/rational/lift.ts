/** Hensel lifting of all the factors of an integer polynomial modulo p at once, along a balanced tree. */
import type { Context, Packed, Poly } from "@unibranch/core";
import { Divisor, gcdWithCofactor, type HenselState, type LiftingRing, Polynomials } from "@unibranch/poly";
import { liftFactor } from "@unibranch/poly/internal";
import { integers, inverseModulo, mod } from "../../integers.ts";

/** A polynomial over Z, reduced modulo p^below. */
export interface Truncated {
  readonly f: Packed<bigint>;
  readonly below: number;
}

const FLAT = { q: 1, m: 0 };

/** Z_p[x] at absolute precisions. Every weight is given as 0, a lower bound that is all the classical lift needs. */
export class TruncatedPolynomials implements LiftingRing<Truncated> {
  readonly #Z = new Polynomials(integers);
  readonly #p: bigint;
  readonly #powers = new Map<number, bigint>();

  constructor(p: bigint) {
    this.#p = p;
  }

  modulus(below: number): bigint {
    const known = this.#powers.get(below) ?? this.#p ** BigInt(below);
    this.#powers.set(below, known);
    return known;
  }

  from(coefficients: Poly<bigint>, below: number): Truncated {
    const modulus = this.modulus(below);
    return { f: this.#Z.from(coefficients.map((c) => mod(c, modulus))), below };
  }

  coefficients({ f }: Truncated): Poly<bigint> {
    return this.#Z.coefficients(f);
  }

  #reduced(f: Packed<bigint>, a: Truncated, b = a): Truncated {
    return this.from(this.#Z.coefficients(f), Math.min(a.below, b.below));
  }

  degree = ({ f }: Truncated): number => this.#Z.degree(f);
  weight = (): number => 0;
  cutOf = ({ below }: Truncated): { slope: typeof FLAT; below: number } => ({ slope: FLAT, below });
  recut = ({ f, below: known }: Truncated, { below }: { below: number }): Truncated =>
    below >= known ? { f, below } : this.from(this.#Z.coefficients(f), below);
  add = (a: Truncated, b: Truncated): Truncated => this.#reduced(this.#Z.add(a.f, b.f), a, b);
  sub = (a: Truncated, b: Truncated): Truncated => this.#reduced(this.#Z.sub(a.f, b.f), a, b);
  derivative = (a: Truncated): Truncated => this.#reduced(this.#Z.derivative(a.f), a);
  divideByInteger = (a: Truncated, n: number): Truncated =>
    this.#reduced(this.#Z.scale(a.f, inverseModulo(BigInt(n), this.modulus(a.below))), a);
  mul = (a: Truncated, b: Truncated, from: number, to: number, context: Context): Truncated =>
    this.#reduced(this.#Z.mul(a.f, b.f, from, to, context), a, b);
  slice = ({ f, below }: Truncated, from: number, to: number): Truncated => ({ f: this.#Z.slice(f, from, to), below });
  shift = ({ f, below }: Truncated, n: number): Truncated => ({ f: this.#Z.shift(f, n), below });
  reverse = ({ f, below }: Truncated, n: number): Truncated => ({ f: this.#Z.reverse(f, n), below });
}

/** The product of a nonempty list, by halves. */
export function productOf<P>(factors: readonly P[], multiply: (a: P, b: P) => P): P {
  if (factors.length === 1) return factors[0];
  const half = factors.length >> 1;
  return multiply(productOf(factors.slice(0, half), multiply), productOf(factors.slice(half), multiply));
}

/**
 * Takes the monic product of some factors to a precision, and returns them to the same. It resumes where it stopped.
 */
export type Lifter = (product: Truncated) => Truncated[];

/** For monic, pairwise coprime factors over F_p. */
export function lifter(
  Zp: TruncatedPolynomials,
  R: Polynomials<bigint>,
  factors: readonly Packed<bigint>[],
  context: Context,
): Lifter {
  if (factors.length === 1) return (product) => [product];
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const [H, G] = halves.map((half) => productOf(half, (a, b) => R.multiply(a, b, context)));
  const [left, right] = halves.map((half) => lifter(Zp, R, half, context));
  const S = gcdWithCofactor(R, G, H, context).cofactor;
  let state: HenselState<Truncated> = { H: Zp.from(R.coefficients(H), 1), S: Zp.from(R.coefficients(S), 1), n: 1 };
  return (product) => {
    state = liftFactor(Zp, product, state, product.below, context);
    return [...left(state.H), ...right(new Divisor(Zp, state.H).quotient(product, context))];
  };
}
