/**
 * One generator θ of the ring of integers of K = L ⊗ Q_p, for a number field L with one prime above p. If the
 * residue of u generates the residue field, then u or u + π is such a θ (Serre, Local Fields, III §6).
 */
import { type Context, InternalError, type Poly } from "@unibranch/core";
import { fixedRandom } from "@unibranch/core/internal";
import {
  Extension,
  extend,
  factorPolynomial,
  primeField,
  primitiveElement,
  type Rational,
  rational,
  rationals,
  type Tower,
} from "@unibranch/fields";
import { horner } from "@unibranch/fields/internal";
import { type Fractions, overOneDenominator } from "@unibranch/integers/internal";
import { fractionFreeInverse, timesMatrix } from "@unibranch/linear/internal";
import { expandInPlace, leastResidue } from "../digits.ts";
import { type PadicFactor, padicFactors } from "../factors.ts";

/** The ring of integers is Z_p[θ]. */
export interface Generator<C> {
  readonly theta: C;
  readonly e: number;
  readonly f: number;
  /** The minimal polynomial of θ. */
  readonly M: readonly bigint[];
  /** Monic, of degree f, with M ≡ U^e modulo p. If e > 1, U(θ) is a uniformiser. */
  readonly U: readonly bigint[];
  /** From the coordinates in the tower to those in the powers of θ. */
  readonly toPowers: Fractions;
}

/** A polynomial in an algebraic integer α, with powers of p for denominators. */
type Element = Poly<Rational>;

/** Half of a finite field or more generates it, so only a fault could use these up. */
const MOST_DRAWS = 1000;

/** Elements of A = Q(α), one of which generates its integers over Z_p. */
function* candidates(A: Extension<Rational>, factor: PadicFactor, context: Context): Iterable<Element> {
  yield A.generator;
  const { e, f, residueField: k, uniformiser } = factor;
  if (f === 1) return yield uniformiser;
  const random = fixedRandom();
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const u = factor.representative(k.random(random), context);
    yield u;
    if (e > 1) yield A.add(u, uniformiser);
  }
}

/** Dedekind's criterion, so that no answer rests on how θ was found. It is an algebraic integer. */
function certified<C>(
  p: bigint,
  tower: Tower<C, Rational>,
  theta: C,
  { e, f }: { e: number; f: number },
  context: Context,
): Generator<C> | undefined {
  const { top: L, degree: n } = tower;
  const rows: Rational[][] = [];
  let last = L.one;
  for (; rows.length < n; last = L.mul(last, theta)) rows.push(tower.coordinates(last));
  const toPowers = fractionFreeInverse(rows, context);
  if (!toPowers) return undefined;
  const top = overOneDenominator(tower.coordinates(last));
  const denominator = top.denominator * toPowers.denominator;
  const lower = timesMatrix(top.numerators, toPowers.numerators, n, context);
  if (lower.some((c) => c % denominator !== 0n)) throw new InternalError("a unit of a local field is not integral");
  const M = [...lower.map((c) => -c / denominator), 1n];
  const k = primeField(p);
  const factors = factorPolynomial(
    k,
    M.map((c) => k.fromInteger(c)),
    context,
  );
  if (factors.length > 1 || factors[0].multiplicity !== e) return undefined;
  const U = factors[0].factor.map((c) => leastResidue(c, p));
  const digits = [...M, ...new Array<bigint>(f - 1).fill(0n)];
  expandInPlace(digits, 0, U, e + 1);
  const isMaximal = e === 1 || digits.slice(0, f).some((c) => c % (p * p) !== 0n);
  return isMaximal ? { theta, e, f, M, U, toPowers } : undefined;
}

/** It is `undefined` if several primes lie above p. */
export function findGenerator<C>(p: bigint, tower: Tower<C, Rational>, context: Context): Generator<C> | undefined {
  const { top: L, degree: n } = tower;
  context.reserve(256 * n * n);
  const simple =
    tower.levels.length === 1 && L instanceof Extension
      ? { element: L.generator as C, ring: L as Extension<Rational> }
      : primitiveElement<C, Rational>(L, context);
  if (!simple) throw new InternalError("a number field has no primitive element");
  const { element, ring } = simple;
  const { denominator: c } = overOneDenominator(ring.modulus);
  const modulus = ring.modulus.map((a, i) => rationals.mul(a, rational(c ** BigInt(n - i))));
  const factors = padicFactors(p, modulus, context);
  if (factors.length > 1) return undefined;
  const alpha = L.mul(element, L.fromInteger(c));
  for (const g of candidates(extend(rationals, modulus, "alpha"), factors[0], context)) {
    const theta = horner(
      L,
      g.map((a) => tower.embed(a)),
      alpha,
    );
    const found = certified(p, tower, theta, factors[0], context);
    if (found) return found;
  }
  throw new InternalError("no generator of the integers of a local field was found");
}
