/**
 * One generator θ of the ring of integers of K = L ⊗ Q_p, for a number field L with one prime above p. The keys of
 * the tree of types give a uniformiser, and units whose residues generate the residue field. If u has a residue that
 * does so alone, then u or u + π is such a θ (Serre, Local Fields, III §6).
 */
import type { TypeNode } from "@unibranch/approx";
import { type Context, InternalError, type Poly, power } from "@unibranch/core";
import { fixedRandom } from "@unibranch/core/internal";
import { factorLocally } from "@unibranch/factor";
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
import { horner, type PadicPolynomial, PrimePowers } from "@unibranch/fields/internal";
import { expandInPlace, leastResidue } from "../digits.ts";
import { type Fractions, inverseMatrix, overOneDenominator, timesMatrix } from "../matrix.ts";
import { padicSource } from "../source.ts";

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
function* candidates(
  p: bigint,
  A: Extension<Rational>,
  root: TypeNode<bigint, PadicPolynomial>,
  { e, f }: { e: number; f: number },
): Iterable<Element> {
  yield A.generator;
  const powers = new PrimePowers(p);
  const scale = (k: number): Element => [k < 0 ? rational(1n, powers.of(-k)) : rational(powers.of(k))];
  // As α is integral, this changes an element by a multiple of p^k.
  const short = (g: Element, k = 1): Element =>
    A.reduce(g.map(({ numerator: n, denominator: d }) => rational(leastResidue(n, d * powers.of(k)), d)));
  // Values are in units of 1/e, and π has the least positive one so far.
  let [pi, step] = [scale(1), e];
  /** g, which has this value, times the powers of π and p that bring it to the target. */
  const moved = (g: Element, value: number, target: number): Element => {
    const count = ((((target - value) % e) + e) % e) / step;
    return short(A.mul(A.mul(g, power(A, pi, count)), scale((target - value - count * step) / e)));
  };
  const keys: [Element, number][] = [];
  for (let parent = root, [node] = root.children; node; parent = node, [node] = node.children) {
    if (node.e * node.f === parent.e * parent.f) continue;
    const value = (Number(node.keyValue.numerator) * e) / Number(node.keyValue.denominator);
    const whole = A.mul(A.reduce(node.key.coefficients.map((c) => rational(c))), scale(node.key.exponent));
    const key = short(whole, Math.floor(value / e) + 1);
    keys.push([key, value]);
    const finer = e / node.e;
    if (finer === step) continue;
    let count = 1;
    while ((count * value - finer) % step !== 0) count++;
    [pi, step] = [moved(power(A, key, count), count * value, finer), finer];
  }
  if (f === 1) return yield pi;

  const units = keys.map(([key, value]) => moved(key, value, 0)).reverse();
  if (e > 1) units.push(moved(pi, 1, 0));
  const random = fixedRandom();
  let u = A.zero;
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const [a, b] = [0, 1].map(() => units[random.random() % units.length]);
    const shift = A.add(b, A.fromInteger(BigInt(random.random())));
    u = units[draw] ?? short(A.add(A.mul(u, a), random.random() % 2 === 0 ? shift : A.one));
    yield u;
    if (e > 1) yield A.add(u, pi);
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
  const toPowers = inverseMatrix(rows, context);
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
  const { factors, types } = factorLocally(padicSource(p, modulus), context);
  if (factors.length > 1 || !types.finite) return undefined;
  const alpha = L.mul(element, L.fromInteger(c));
  for (const g of candidates(p, extend(rationals, modulus, "alpha"), types.finite, factors[0])) {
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
