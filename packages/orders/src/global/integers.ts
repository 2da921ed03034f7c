import { resultantInY } from "@unibranch/bivariate";
import { integralScale, subresultants } from "@unibranch/bivariate/internal";
import { type Context, InputError, RepeatedFactorError, type Trailing } from "@unibranch/core";
import { canonical, enter, recalled, trailing } from "@unibranch/core/internal";
import { isPrime, rationals as Q, type Rational, rational } from "@unibranch/fields";
import { abs, compareIntegers, PrimePowers } from "@unibranch/integers/internal";
import { isShort } from "@unibranch/padic/internal";
import { moduliOf } from "../composite/moduli.ts";
import { byShortWays, byTree } from "./at-prime.ts";
import { INTEGERS } from "./domain.ts";
import { type BasisElement, glued, indexOf, inY, monicModel } from "./glue.ts";

/** How a prime splits. */
export interface PrimeSplitting {
  readonly p: bigint;
  /** The ramification index and the residue degree of each prime above it. */
  readonly factors: readonly { readonly e: number; readonly f: number }[];
  readonly discriminantValuation: number;
  /** It is left out unless y is integral. */
  readonly indexValuation?: number;
}

/** A factor whose primes were not found. The valuations count powers of it. */
export interface CompositeFactor {
  readonly n: bigint;
  readonly discriminantValuation: number;
  /** It is left out unless y is integral. */
  readonly indexValuation?: number;
}

/** An order of Q[y]/(F). */
export interface RingOfIntegers {
  readonly basis: readonly BasisElement<bigint>[];
  readonly discriminant: bigint;
  /** That of Z[y] in it. It is left out unless y is integral. */
  readonly index?: bigint;
  /** Those that divide the discriminant or the index, or else all of the option `primes`, by increasing size. */
  readonly primes: readonly PrimeSplitting[];
  /** The other factors of the discriminant or the index, if there are any. They are coprime, and were not factored. */
  readonly composites?: readonly CompositeFactor[];
  /** Present if the order is maximal only provided that the `composites` in its discriminant are square-free. */
  readonly conditional?: true;
}

/** Which order `ringOfIntegers` gives. */
export interface IntegersOptions {
  /** The order is maximal at these primes, and elsewhere is Z[c·y], for the leading coefficient c. Nothing is factored. */
  readonly primes?: readonly bigint[];
  /** Takes a factor of the discriminant that resists to be square-free, and marks the order as `conditional`. */
  readonly assumeSquareFree?: boolean;
}

/** For deg f > deg g. Collins's sequence needs no primes, and its numbers stay short as long as f and g are. */
export function resultantOf(f: readonly bigint[], g: readonly bigint[], context: Context): bigint {
  const rows = (h: readonly bigint[]): Rational[][] => h.map((c) => [rational(c)]);
  const resultant =
    isShort(f) && isShort(g)
      ? subresultants({ ...INTEGERS, divider: (b) => (a) => a / b }, f, g, 0, context).coefficients[0]
      : resultantInY(Q, rows(f), rows(g), context)[0]?.numerator;
  return resultant ?? 0n;
}

export function discriminantOf(f: readonly bigint[], context: Context): bigint {
  const [n, derivative] = [f.length - 1, f.slice(1).map((c, i) => c * BigInt(i + 1))];
  return ((n % 4 < 2 ? 1n : -1n) * resultantOf(f, derivative, context)) / f[n];
}

/** The primitive multiple, with a positive leading coefficient, of a polynomial that a caller gave. */
export function primitiveOf(coefficients: readonly (Rational | bigint)[], what: string): bigint[] {
  const all = canonical(
    Q,
    coefficients.map((c) => (typeof c === "bigint" ? rational(c) : c)),
  );
  const n = all.findLastIndex((c) => !Q.isZero(c));
  if (n < 1) throw new InputError(`${what} needs a polynomial of positive degree`);
  const scale = Q.mul(integralScale(Q, all), rational(all[n].numerator < 0n ? -1 : 1));
  return all.slice(0, n + 1).map((c) => Q.mul(c, scale).numerator);
}

export function requirePrime(p: bigint, context: Context): void {
  if (typeof p !== "bigint" || !isPrime(p, context)) throw new InputError(`${String(p).slice(0, 40)} is not a prime`);
}

/**
 * The integral closure of Z in Q[y]/(F), for a square-free F given constant first, which need be neither monic nor
 * irreducible. The basis is triangular, and in Hermite's form if F is monic.
 *
 * Cost: factoring the discriminant of the ring, though not the index; factoring modulo each prime that is found, and
 * one descent for each that divides the index.
 *
 * @throws LimitError if a composite factor of the discriminant of the ring resists, and no option allows for that.
 * @throws RepeatedFactorError if F has one.
 * @example
 * ```ts
 * import { ringOfIntegers } from "@unibranch/orders";
 *
 * const { discriminant, index } = ringOfIntegers([-8n, -2n, -1n, 1n]);
 * console.log(discriminant, index); // -503n 2n
 * ```
 */
export function ringOfIntegers(
  coefficients: readonly (Rational | bigint)[],
  ...rest: Trailing<IntegersOptions>
): RingOfIntegers {
  const [options, context] = trailing(rest);
  using _ = enter({ list: [coefficients, options?.primes ?? []], object: [options], context });
  const f = primitiveOf(coefficients, "an integral basis");
  for (const p of options.primes ?? []) requirePrime(p, context);
  const lists = [f, options.primes].map((list) => list?.map((n) => n.toString(16)));
  const key = ["ring of integers", lists, options.assumeSquareFree === true];
  return recalled(context, key, () => orderOf(f, options, context));
}

function orderOf(f: readonly bigint[], options: IntegersOptions, context: Context): RingOfIntegers {
  const [n, lead] = [f.length - 1, f[f.length - 1]];

  const ofF = discriminantOf(f, context);
  if (ofF === 0n) throw new RepeatedFactorError("the polynomial has a repeated factor");
  const ofModel = ofF * lead ** BigInt((n - 1) * (n - 2));
  const model = monicModel(INTEGERS, f);

  const { primes, composites } = options.primes
    ? { primes: options.primes, composites: [] }
    : moduliOf(model, ofModel, n > 2 ? [lead, abs(ofF)] : [abs(ofF)], options.assumeSquareFree === true, context);
  const parts = [...new Set(primes)]
    .filter((p) => options.primes || ofModel % p === 0n)
    .sort(compareIntegers)
    .map((prime) => {
      context.report(`the basis at ${prime}`);
      return { prime, ...(byShortWays(prime, model, ofModel, context) ?? byTree(prime, model, context)) };
    });
  const basis = glued(
    INTEGERS,
    n,
    [...parts.flatMap(({ prime, elements }) => (elements ? [{ prime, elements }] : [])), ...composites],
    context,
  );
  const index = basis.reduce((product, { denominator }) => product * denominator, 1n);
  const discriminant = ofModel / index ** 2n;
  const splittings = parts.map(({ prime: p, factors }): PrimeSplitting => {
    const powers = new PrimePowers(p);
    const own = { p, factors, discriminantValuation: powers.valuation(discriminant) };
    return lead === 1n ? { ...own, indexValuation: powers.valuation(index) } : own;
  });
  const others = composites
    .filter(({ left }) => lead === 1n || left > 0)
    .sort((a, b) => compareIntegers(a.prime, b.prime))
    .map(({ prime, left, elements }) => ({
      n: prime,
      discriminantValuation: left,
      ...(lead === 1n && { indexValuation: indexOf(elements) }),
    }));
  const unfactored = {
    ...(others.length > 0 && { composites: others }),
    ...(composites.some(({ left }) => left > 0) && { conditional: true as const }),
  };
  if (lead === 1n) return { basis, discriminant, index, primes: splittings, ...unfactored };
  return {
    basis: inY(INTEGERS, basis, lead, context),
    discriminant,
    primes: splittings.filter(({ p }) => options.primes || discriminant % p === 0n),
    ...unfactored,
  };
}
