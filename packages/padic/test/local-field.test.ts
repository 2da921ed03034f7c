import { type Context, type Field, FieldError, type Poly } from "@unibranch/core";
import { checkValuedRing } from "@unibranch/core/testing";
import { factorLocally } from "@unibranch/factor";
import { extend, isIrreducible, type Rational, rational, rationals, Tower } from "@unibranch/fields";
import { Polynomials, resultant } from "@unibranch/poly";
import { describe, expect, test } from "vitest";
import { cases, seeded } from "../../core/test/random.ts";
import { localField, padicFactors } from "../src/index.ts";

const Q = new Polynomials(rationals);

/** p, the modulus with its constant first, e and f. */
const FIELDS: [bigint, number[], number, number][] = [
  [5n, [2, 0, 1], 1, 2],
  [5n, [-5, 0, 1], 2, 1],
  [5n, [-1, 0, 5], 2, 1],
  [5n, [25, 0, 3], 1, 2],
  [5n, [25, 0, 5, 0, 1], 2, 2],
  [2n, [1, 0, 1], 2, 1],
  [2n, [3, 0, 1], 1, 2],
  [2n, [4, 0, 2, 0, 1], 2, 2],
  [2n, [1, 0, -10, 0, 1], 4, 1],
  [3n, [-9, 0, 0, 1], 3, 1],
  [3n, [1, 0, 0, 1, 0, 0, 1], 6, 1],
  [3n, [9, 0, 0, 0, 0, 0, 1], 3, 2],
];

function valuationAt(p: bigint, { numerator, denominator }: Rational): number {
  const order = (n: bigint): number => (n % p === 0n ? 1 + order(n / p) : 0);
  return numerator === 0n ? Infinity : order(numerator) - order(denominator);
}

/** The polynomial of this degree with these values at 0, 1, 2, … */
function interpolate(values: Rational[], context: Context): Rational[] {
  const differences = [...values];
  for (let k = 1; k < values.length; k++) {
    for (let i = values.length - 1; i >= k; i--)
      differences[i] = rationals.mul(rationals.sub(differences[i], differences[i - 1]), rational(1, k));
  }
  const step = (f: ReturnType<typeof Q.from>, c: Rational, k: number) =>
    Q.add(Q.multiply(f, Q.from([rational(-k), rational(1)]), context), Q.from([c]));
  return [...Q.coefficients(differences.reduceRight(step, Q.from([])))];
}

const sorted = (pairs: number[][]): string[] => pairs.map(String).sort();

describe.each(FIELDS)("Q_%s with the modulus %j", (p, given, e, f) => {
  const context = seeded(given.length);
  const modulus = given.map((c) => rational(c, given.at(-1)));
  const L = extend(rationals, modulus, "a");
  const [K, R] = [localField(p, L), new Polynomials(L)];
  const draw = (n: number): number => context.random() % n;
  const element = () => L.reduce(given.slice(1).map(() => rational(draw(3) === 0 ? 0 : draw(9) - 4)));
  const timesPi = (c: Poly<Rational>, k: number): Poly<Rational> =>
    k === 0 ? c : timesPi(L.mul(c, k > 0 ? K.uniformiser : L.inverse(K.uniformiser)), k - Math.sign(k));
  const norm = (c: Poly<Rational>): Rational =>
    c.length === 0 ? rationals.zero : resultant(Q, Q.from(modulus), Q.from(c), context);
  const integral = () => {
    const c = element();
    return c.length === 0 ? c : timesPi(c, -valuationAt(p, norm(c)) / f);
  };

  test("is a valued ring, with the valuation of the norm", () => {
    expect([K.e, K.f, valuationAt(p, norm(K.uniformiser))]).toEqual([e, f, f]);
    checkValuedRing(K.ring, cases(6, 75));
    for (const c of Array.from({ length: cases(20) }, element))
      expect(f * K.valuation(c)).toBe(valuationAt(p, norm(c)));
  });

  test("a polynomial splits as its norm does over Q_p", () => {
    let checked = 0;
    for (let round = 0; round < cases(24) && checked < cases(3, 30); round++) {
      const d = 2 + draw(3);
      const F = [...Array.from({ length: d }, () => timesPi(element(), draw(4))), L.one];
      const values = Array.from({ length: d * e * f + 1 }, (_, k) => R.evaluate(R.from(F), L.fromInteger(BigInt(k))));
      const N = interpolate(values.map(norm), context);
      if (!isIrreducible(rationals, N, context)) continue;
      checked++;
      const found = factorLocally(K.source(F), context);
      expect(sorted(found.factors.map((g) => [e * g.e, f * g.f]))).toEqual(
        sorted(padicFactors(p, N).map((g) => [g.e, g.f])),
      );
      const discriminant = resultant(R, R.from(F), R.derivative(R.from(F)), context);
      expect(found.discriminantValuation()).toBe(valuationAt(p, norm(discriminant)) / f);
    }
    expect(checked).toBe(cases(3, 30));
  });

  test("planted Eisenstein factors come back", () => {
    const planted = [1, 2, 3, 4].map((d) => [
      timesPi(L.add(L.one, timesPi(integral(), 1)), 1),
      ...Array.from({ length: d - 1 }, () => timesPi(integral(), 1 + draw(3))),
      L.one,
    ]);
    const F = planted.map((g) => R.from(g)).reduce((g, h) => R.multiply(g, h, context));
    const { factors } = factorLocally(K.source(R.coefficients(F)), context);
    expect(factors.map((g) => g.e).sort()).toEqual([1, 2, 3, 4]);
    for (const factor of factors) {
      const lifted = K.coefficients(factor.lift(23));
      for (const [i, c] of planted[factor.e - 1].entries())
        expect(valuationAt(p, norm(L.sub(c, lifted[i])))).toBeGreaterThanOrEqual(23 * f);
    }
  });
});

describe("towers", () => {
  const below = extend(rationals, [rational(1), rational(1), rational(1)], "a");
  const above = (c: Poly<Rational>): Field<unknown> => extend(below, [below.negate(c), below.zero, below.one], "b");

  test("keep a generator that is a uniformiser", () => {
    const L = above([rational(0), rational(2)]);
    const K = localField(2n, L);
    expect([K.e, K.f, K.uniformiser]).toEqual([2, 2, new Tower(L).generators()[1]]);
    checkValuedRing(K.ring, 10);
  });

  test("name the modulus that splits", () => {
    expect(() => localField(2n, above([rational(17)]))).toThrow(/b\^2 - 17 splits over the field below it/);
    expect(() => localField(7n, above([rational(7)]))).toThrow(/a\^2 \+ a \+ 1 splits over Qp7/);
    expect(() => localField(6n, below)).toThrow(FieldError);
  });
});
