/**
 * Factorisation of square-free polynomials over Q: cheap criteria, then degree sets, then lifting and recombination.
 */
import type { Context, Poly } from "@unibranch/core";
import {
  mod,
  numberGcd,
  overOneDenominator,
  PrimePowers,
  primeFactors,
  primesFrom,
  primitivePart,
} from "@unibranch/integers/internal";
import { type Rational, rational } from "../../rationals.ts";
import { type Image, PossibleDegrees } from "../degrees.ts";
import { equalDegree } from "../finite/equal-degree.ts";
import { staysIrreducible } from "./capelli.ts";
import { splitCyclotomic } from "./cyclotomic.ts";
import { recombine } from "./recombine.ts";

/** Newton polygons are tried at the primes below this. */
const POLYGON_PRIMES = 100;
/** The number of good primes compared before one is lifted. */
const PRIMES_TRIED = 4;
/** Further primes are tried while factors can have at most this part of the degree, since they are then cheap, … */
const SMALL_FACTORS = 1 / 8;
/** … until so many in a row have not lowered that bound. */
const IDLE_PRIMES = 6;

/** Dumas's criterion: at some small prime, the Newton polygon is one edge with no lattice point inside. */
function hasPrimitiveEdge(f: Poly<bigint>): boolean {
  const n = f.length - 1;
  for (const prime of primesFrom(2)) {
    if (prime > POLYGON_PRIMES) break;
    const p = BigInt(prime);
    if (f[0] % p !== 0n && f[n] % p !== 0n && n > 1) continue;
    const powers = new PrimePowers(p);
    const [first, last] = [powers.valuation(f[0]), powers.valuation(f[n])];
    if (numberGcd(first - last, n) !== 1) continue;
    if (f.every((c, k) => c % p ** BigInt(Math.ceil((first * (n - k) + last * k) / n)) === 0n)) return true;
  }
  return false;
}

function byLifting(f: Poly<bigint>, context: Context): Poly<bigint>[] {
  if (f.length === 2 || hasPrimitiveEdge(f)) return [f];
  const degrees = new PossibleDegrees(f.length - 1);
  const images: Image[] = [];
  // Small primes make Frobenius cheap, but one below the degree has too few residues to keep many roots apart.
  const primes = primesFrom(f.length);
  /** Whether the next prime was good. */
  const tryNext = (inFull: boolean): boolean => {
    const p = BigInt(primes.next().value);
    const residues = f.map((c) => mod(c, p));
    if (!inFull) return degrees.narrow(residues, p, context);
    const image = degrees.observe(residues, p, context);
    if (image) images.push(image);
    return image !== undefined;
  };
  for (let idle = 0; !degrees.provesIrreducible; ) {
    const before = degrees.greatest;
    const isCheap = before <= SMALL_FACTORS * f.length && idle < IDLE_PRIMES;
    if (!isCheap && images.length >= PRIMES_TRIED) break;
    if (tryNext(!isCheap)) idle = degrees.greatest < before ? 0 : idle + 1;
  }
  if (degrees.provesIrreducible) return [f];
  const { R, parts } = images.reduce((best, image) => (image.count < best.count ? image : best));
  const modular = parts.flatMap((part) => equalDegree(R, R.ring.characteristic, part, context));
  return recombine(f, R, modular, context);
}

/** For a primitive square-free f with f(0) ≠ 0. If f = g(x^k), the factors of g split it first, at a lower degree. */
function factorPrimitive(f: Poly<bigint>, context: Context): Poly<bigint>[] {
  const period = f.reduce((g, c, i) => (c === 0n ? g : numberGcd(g, i)), 0);
  if (period === 1 || hasPrimitiveEdge(f)) return byLifting(f, context);
  const [[k]] = primeFactors(period);
  const deflated = f.filter((_, i) => i % k === 0);
  return factorPrimitive(deflated, context).flatMap((g) => {
    const inflated = Array.from({ length: k * (g.length - 1) + 1 }, (_, i) => (i % k === 0 ? g[i / k] : 0n));
    return staysIrreducible(g, k, context) ? [inflated] : byLifting(inflated, context);
  });
}

/** The monic irreducible factors of a monic square-free polynomial of positive degree. */
export function factorOverRationals(f: Poly<Rational>, context: Context): Poly<Rational>[] {
  if (f.length === 2) return [f];
  if (f[0].numerator === 0n) return [[f[0], rational(1)], ...factorOverRationals(f.slice(1), context)];
  const integral = primitivePart(overOneDenominator(f).numerators);
  const [cyclotomic, rest] = splitCyclotomic(integral, context);
  const factors = rest.length > 1 ? [...cyclotomic, ...factorPrimitive(rest, context)] : cyclotomic;
  return factors.length === 1 ? [f] : factors.map((g) => g.map((c) => rational(c, g[g.length - 1])));
}
