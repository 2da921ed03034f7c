/** Products of packed polynomials modulo an integer: the choice of method. */

import { type Context, expectArguments, InputError } from "@unibranch/core";
import { bitLength } from "@unibranch/core/internal";
import { exactProduct } from "./exact.ts";
import { schoolbookCost, transformCost } from "./integers.ts";
import { primesNeeded } from "./primes.ts";
import { addSchoolbook, MOST_TERMS, schoolbookWords } from "./schoolbook.ts";
import { fftEngine, fftIsPromising } from "./wasm/fft.ts";
import { loadMachine, type Machine } from "./wasm/machine.ts";
import { MODULUS_LIMIT, nttEngine } from "./wasm/ntt.ts";
import { shortProduct } from "./wasm/short.ts";
import { checkWindow, DEFAULT_SETTINGS, type Engine, productWindow, type Settings } from "./window.ts";
import { checkResidues, packSigned, unpackWords } from "./words.ts";

/** Products of polynomials modulo one integer, on coefficients that are packed in 32-bit words. */
export interface Multiplier {
  /** A coefficient is this many little-endian 32-bit words, and less than the modulus. */
  readonly words: number;
  /**
   * The coefficients `from` to `to` − 1 of a·b, in a new array, padded with zeros. Passing one array twice squares it,
   * which is faster.
   *
   * @throws InputError unless 0 ≤ from ≤ to and the operands hold whole coefficients, each less than the modulus.
   */
  multiply(a: Uint32Array, b: Uint32Array, from: number, to: number, context: Context): Uint32Array;
}

/** With one word, the definition wins up to this many products, and always against so short an operand. */
const FEW_PRODUCTS = 400;
const SHORT_OPERAND = 3;
/** With two words it runs on BigInt, and wins only up to here. */
const FEW_WIDE_PRODUCTS = 9;
/** Or in the kernel, against so short an operand. */
const SHORT_WIDE_OPERAND = 24;

/** `modularMultiplier`, with the choice of backend left open. */
export function modularMultiplierWith(settings: Settings, modulus: bigint): Multiplier {
  if (typeof modulus !== "bigint" || modulus < 2n) throw new InputError("the modulus must be a bigint of at least 2");
  const bits = bitLength(modulus);
  const words = Math.ceil(bits / 32);
  const small = Number(modulus);
  const limit = packSigned([modulus], words);

  const fitsKernel = modulus < MODULUS_LIMIT;
  const productBits = 2 * Math.log2(small);
  let floating: Engine | undefined;
  const byPrimeCount: Engine[] = [];

  function inKernel(machine: Machine, a: Uint32Array, b: Uint32Array, from: number, to: number, context: Context) {
    const terms = Math.min(a.length / words, b.length / words, to);
    if (words === 2 && terms <= SHORT_WIDE_OPERAND) {
      const [long, short] = a.length < b.length ? [b, a] : [a, b];
      return shortProduct(machine, long, short, from, to, modulus, context);
    }
    if (fftIsPromising(small, Math.min(Math.max(a.length, b.length), to), terms)) {
      floating ??= fftEngine(machine, small);
      const product = productWindow(floating, a, b, from, to, settings.longest, context);
      if (product) return product;
    }
    const primes = primesNeeded(productBits, terms);
    byPrimeCount[primes] ??= nttEngine(machine, words, words, primes, modulus);
    return productWindow(byPrimeCount[primes], a, b, from, to, settings.longest, context);
  }

  function overIntegers(a: Uint32Array, b: Uint32Array, from: number, to: number, pairs: number, context: Context) {
    const length = (a.length + b.length) / words;
    const end = Math.min(to, length - 1);
    const result = new Uint32Array(words * (to - from));
    let sums: bigint[];
    if (schoolbookCost(pairs, bits, bits) <= transformCost(length, 2 * bits)) {
      context.reserve(length * (12 * words + 64));
      sums = addSchoolbook(new Array(end - from).fill(0n), unpackWords(a, words), unpackWords(b, words), from, context);
    } else {
      const u = { data: a, words, bits };
      sums = exactProduct(u, a === b ? u : { data: b, words, bits }, false, from, end, settings, context);
    }
    for (let i = 0; i < sums.length; i++) {
      if (i % 256 === 255) context.checkpoint();
      sums[i] %= modulus;
    }
    result.set(packSigned(sums, words));
    return result;
  }

  return {
    words,
    multiply(a, b, from, to, context) {
      expectArguments({ context });
      checkWindow(from, to);
      for (const operand of a === b ? [a] : [a, b]) checkResidues(operand, limit);
      context.reserve(4 * words * (to - from));
      const [long, short] = [Math.max(a.length, b.length) / words, Math.min(a.length, b.length) / words];
      const terms = Math.min(short, to);
      const pairs = terms * Math.min(long, to - from);
      if (pairs === 0 || from >= long + short - 1) return new Uint32Array(words * (to - from));
      if (words === 1 && terms <= MOST_TERMS && (pairs <= FEW_PRODUCTS || terms <= SHORT_OPERAND)) {
        return schoolbookWords(a, b, from, to, small);
      }
      const machine = settings.webAssembly && fitsKernel && pairs > FEW_WIDE_PRODUCTS ? loadMachine() : undefined;
      const product = machine && inKernel(machine, a, b, from, to, context);
      if (product) return product;
      const u = a.subarray(0, words * to);
      return overIntegers(u, a === b ? u : b.subarray(0, words * to), from, to, pairs, context);
    },
  };
}

/**
 * Multiplies polynomials modulo any integer from 2 on, prime or not. Results are exact.
 *
 * Cost: each product is quasi-linear in the length times the bits of the modulus.
 *
 * @throws InputError for a smaller modulus.
 */
export function modularMultiplier(modulus: bigint): Multiplier {
  return modularMultiplierWith(DEFAULT_SETTINGS, modulus);
}
