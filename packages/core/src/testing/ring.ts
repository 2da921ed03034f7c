import { Context } from "../context.ts";
import { power } from "../power.ts";
import type { Field, Poly, Ring } from "../ring.ts";
import { law } from "./law.ts";
import { checkVectors } from "./vectors.ts";

/** So many uniform elements all lie in one half of a ring with a chance of 2^−64. */
const SAMPLE = 64;

/** The integers up to this are counted out, one by one. */
const COUNTED = 256n;

function someElement<E>(R: Ring<E>, context: Context, holds: (a: E) => boolean): boolean {
  return Array.from({ length: SAMPLE }).some(() => holds(R.random(context)));
}

function throws(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}

function checkIntegers<E>(R: Ring<E>): void {
  const p = R.characteristic;
  law("the characteristic is zero in the ring", R.isZero(R.fromInteger(p)) && !R.isZero(R.one));
  for (let [n, sum] = [1n, R.one]; n <= COUNTED; [n, sum] = [n + 1n, R.add(sum, R.one)]) {
    law("integers are sums of ones", R.equals(R.fromInteger(n), sum) && R.equals(R.fromInteger(-n), R.negate(sum)));
    const isLeast = p === 0n || n === 1n || p % n !== 0n || !R.isZero(R.fromInteger(p / n));
    law("the characteristic is the least such integer", isLeast && R.isZero(sum) === (p > 0n && n % p === 0n));
  }
}

/**
 * Checks the ring axioms, and any packed vectors against the element operations, on seeded random elements.
 *
 * Cost: linear in `rounds`.
 */
export function checkRing<E>(R: Ring<E>, rounds = 20): void {
  const context = new Context();
  const special = [R.zero, R.one, R.negate(R.one)];
  const draw = (): E => special[context.random() % 8] ?? R.random(context);
  checkIntegers(R);
  const first = R.random(context);
  const varies = someElement(R, context, (a) => !R.equals(a, first));
  law("random elements vary", varies);
  const areInvolutions = special.slice(1).every((a) => R.equals(R.inverse(a), a));
  law("1 and −1 are their own inverses", areInvolutions);
  const refusesZero = throws(() => R.inverse(R.zero));
  law("zero has no inverse", refusesZero);
  for (let round = 0; round < rounds; round++) {
    const [a, b, c] = [draw(), draw(), draw()];
    const [m, n] = [BigInt(context.random()) ** 3n, -BigInt(context.random())];
    law("identities", R.equals(R.add(a, R.zero), a) && R.equals(R.mul(a, R.one), a));
    law("subtraction", R.isZero(R.sub(a, a)) && R.equals(R.sub(a, b), R.add(a, R.negate(b))));
    law("equality", R.equals(a, b) === R.isZero(R.sub(a, b)) && R.isZero(a) === R.equals(a, R.zero));
    law("commutativity", R.equals(R.add(a, b), R.add(b, a)) && R.equals(R.mul(a, b), R.mul(b, a)));
    law("associativity of sums", R.equals(R.add(R.add(a, b), c), R.add(a, R.add(b, c))));
    law("associativity of products", R.equals(R.mul(R.mul(a, b), c), R.mul(a, R.mul(b, c))));
    law("distributivity", R.equals(R.mul(a, R.add(b, c)), R.add(R.mul(a, b), R.mul(a, c))));
    law("integers", R.equals(R.fromInteger(m * n + 1n), R.add(R.mul(R.fromInteger(m), R.fromInteger(n)), R.one)));
    law("elements print alike exactly when equal", R.equals(a, b) === (R.format(a) === R.format(b)));
    law("equal elements print alike", R.format(R.sub(R.add(a, b), b)) === R.format(a));
    law("opposites print apart", R.equals(a, R.negate(a)) || R.format(a) !== R.format(R.negate(a)));
    const list = (): E[] => Array.from({ length: context.random() % (2 + 3 * round) }, draw);
    if (R.vectors) checkVectors(R, R.vectors, list(), list(), c, context);
  }
}

/**
 * `checkRing`, the laws of division, the number of elements, and any `gcd` or `polynomialQuotient`.
 *
 * Cost: linear in `rounds`.
 */
export function checkField<E>(K: Field<E>, rounds = 20): void {
  checkRing(K, rounds);
  const context = new Context();
  checkCardinality(K, context);
  for (let round = 0; round < rounds; round++) {
    const a = K.random(context);
    law("inverses", K.isZero(a) || K.equals(K.mul(a, K.inverse(a)), K.one));
    if (K.cardinality !== undefined) law("Fermat's theorem", K.equals(power(K, a, K.cardinality), a));
    if (K.gcd) checkGcd(K, round % 4, context);
    if (K.polynomialQuotient) checkQuotient(K, round % 4, context);
  }
}

function checkCardinality<E>(K: Field<E>, context: Context): void {
  const { characteristic: p, cardinality } = K;
  law("there is a cardinality exactly in positive characteristic", (cardinality === undefined) === (p === 0n));
  if (cardinality === undefined) return;
  let degree = 1n;
  while (p ** degree < cardinality) degree++;
  law("the cardinality is a power of the characteristic", p ** degree === cardinality);
  for (let d = 1n; d < degree; d++) {
    const isOutside = (a: E): boolean => !K.equals(power(K, a, p ** d), a);
    if (degree % d === 0n) law("the field is as large as its cardinality", someElement(K, context, isOutside));
  }
}

/** The gcd of c·h·(y − a)² and h·(y − a − 1) is h, for a monic h of this degree. */
function checkGcd<E>(K: Field<E>, degree: number, context: Context): void {
  const timesLinear = (f: Poly<E>, root: E): Poly<E> =>
    [K.zero, ...f].map((c, i) => K.sub(c, K.mul(root, f[i] ?? K.zero)));
  const h = [...Array.from({ length: degree }, () => K.random(context)), K.one];
  const [a, c] = [K.random(context), K.random(context)];
  const f = timesLinear(timesLinear(h, a), a).map((b) => (K.isZero(c) ? b : K.mul(b, c)));
  const g = timesLinear(h, K.add(a, K.one));
  for (const gcd of [K.gcd?.(f, g, context), K.gcd?.(g, f, context)])
    law("the monic gcd", gcd?.length === h.length && gcd.every((b, i) => K.equals(b, h[i])));
}

/** y + a divides h·(y + a), with the quotient h, and does not divide the sum of that and 1. */
function checkQuotient<E>(K: Field<E>, degree: number, context: Context): void {
  const [a, h] = [K.random(context), [...Array.from({ length: degree }, () => K.random(context)), K.one]];
  const f = [K.zero, ...h].map((c, i) => K.add(c, K.mul(a, h[i] ?? K.zero)));
  const [exact, inexact] = [f, f.with(0, K.add(f[0], K.one))].map((g) =>
    K.polynomialQuotient?.(g, [a, K.one], context),
  );
  law("the exact quotient", exact?.length === h.length && exact.every((b, i) => K.equals(b, h[i])));
  law("no quotient with a remainder", inexact === undefined);
}
