import { checkRing, checkValuedRing } from "@unibranch/core/testing";
import { extend, primeField, rationals } from "@unibranch/fields";
import { describe, expect, test } from "vitest";
import { cases, seeded } from "../../core/test/random.ts";
import * as poly from "../src/index.ts";

const context = seeded(1);
const F3 = primeField(3n);
const fields = {
  F3,
  F32003: primeField(32003n),
  F_mersenne61: primeField(2n ** 61n - 1n),
  F9: extend(F3, [1n, 0n, 1n], "a"),
  Q: rationals,
  "Q on plain arrays": { ...rationals, vectors: undefined, gcd: undefined },
};

test("plain arrays pass the conformance kit", () => checkRing({ ...rationals, vectors: poly.arrayVectors(rationals) }));

describe.each(Object.entries(fields))("over %s", (_, K) => {
  const R = new poly.Polynomials(K);
  const big = K.characteristic === 0n ? 14 : 150;
  const draw = (n) => context.random() % n;
  const monic = (n) => R.from([...Array.from({ length: n }, () => K.random(context)), K.one]);
  const times = (f, g) => R.multiply(f, g, context);

  test("bands pass the conformance kit", () => checkValuedRing(new poly.SeriesRing(K)));

  test("division, roots and composition invert their constructions", () => {
    for (let round = 0; round < cases(2, 50); round++) {
      const [q, g] = [monic(draw(big)), R.scale(monic(1 + draw(big)), K.fromInteger(2n))];
      const r = monic(draw(R.degree(g)));
      expect(poly.divide(R, R.add(times(q, g), r), g, context).map((f) => R.coefficients(f))).toEqual(
        [q, r].map((f) => R.coefficients(f)),
      );
      const [unit, length, N] = [R.reverse(q, R.degree(q)), R.degree(q) + 1, [2, 4, 5][round % 3]];
      expect(
        R.equals(poly.rootSeries(R, poly.powerSeries(R, unit, N, length, context), N, length, context), unit),
      ).toBe(true);
      const [inner, at] = [monic(1 + draw(3)), K.random(context)];
      expect(R.evaluate(poly.compose(R, q, inner, context), at)).toEqual(R.evaluate(q, R.evaluate(inner, at)));
    }
  });

  const schoolbook = (f, g) =>
    Array.from({ length: f.length + g.length - 1 }, (_, k) =>
      f.reduce((sum, c, i) => K.add(sum, K.mul(c, g[k - i] ?? K.zero)), K.zero),
    );

  test("a divisor that is used again divides longer and shorter polynomials", () => {
    const g = monic(4);
    const divisor = new poly.Divisor(R, g);
    for (const n of [0, 1, 2, 3, 4, 2, 9, 10, 5 * big]) {
      const [q, r] = [monic(n), monic(draw(4))];
      const f = R.add(R.from(schoolbook(R.coefficients(g), R.coefficients(q))), r);
      const found = n > 10 ? divisor.divideInBlocks(f, context) : divisor.divide(f, context);
      expect(found.map((h) => R.coefficients(h))).toEqual([q, r].map((h) => R.coefficients(h)));
    }
  });

  test("1/(1 − x − x²) has Fibonacci's numbers, to every length", () => {
    const numbers = [1n, 1n];
    while (numbers.length < 35) numbers.push(numbers.at(-1) + numbers.at(-2));
    const over = (list) => R.from(list.map((n) => K.fromInteger(n)));
    for (let length = 0; length <= 35; length++)
      expect(R.coefficients(poly.inverseSeries(R, over([1n, -1n, -1n]), length, context))).toEqual(
        R.coefficients(over(numbers.slice(0, length))),
      );
  });

  test("√(1 − 4x) has Catalan's numbers, to every length", () => {
    const terms = [1n];
    for (let [n, catalan] = [0n, 1n]; n < 20n; catalan = (catalan * (4n * n + 2n)) / (n + 2n), n++)
      terms.push(-2n * catalan);
    const over = (list) => R.from(list.map((n) => K.fromInteger(n)));
    for (let length = 0; length <= 21; length++)
      expect(R.coefficients(poly.rootSeries(R, over([1n, -4n]), 2, length, context))).toEqual(
        R.coefficients(over(terms.slice(0, length))),
      );
  });

  test("gcds divide both and are combinations of both", () => {
    for (let round = 0; round < cases(2, 30); round++) {
      const common = monic(draw(big));
      const [f, g] = [times(common, monic(draw(big))), times(common, monic(1 + draw(big)))];
      const { gcd, cofactor } = poly.gcdWithCofactor(R, f, g, context);
      const rest = (a, b) => R.degree(poly.divide(R, a, b, context)[1]);
      expect([rest(f, gcd), rest(g, gcd), rest(gcd, common), rest(R.sub(times(cofactor, f), gcd), g)]).toEqual([
        -1, -1, -1, -1,
      ]);
      expect(R.equals(poly.gcd(R, f, g, context), gcd)).toBe(true);
    }
  });

  test("the resultant is the product of the values at the roots", () => {
    for (let round = 0; round < cases(2, 50); round++) {
      const roots = Array.from({ length: draw(big) }, () => K.random(context));
      const f = roots.reduce((product, a) => times(product, R.from([K.negate(a), K.one])), R.one);
      const g = R.scale(monic(draw(big)), K.fromInteger(2n));
      expect(poly.resultant(R, f, g, context)).toEqual(roots.reduce((p, a) => K.mul(p, R.evaluate(g, a)), K.one));
    }
  });

  test("Hensel lifting recovers a Weierstrass factor", () => {
    const S = new poly.SeriesRing(K);
    const cut = { slope: { q: 1, m: 0 }, below: 13 };
    const noise = (rows) =>
      Array.from({ length: 5 * rows }, (_, t) => ({ i: t % rows, j: 1 + Math.floor(t / rows), c: K.random(context) }));
    const monomial = (i) => ({ i, j: 0, c: K.one });
    const [H, G] = [
      [...noise(3), monomial(3)],
      [...noise(4), monomial(0)],
    ].map((terms) => S.lift(terms, cut, context));
    const start = { H: S.lift([monomial(3)], cut, context), S: S.lift([monomial(0)], cut, context), n: 1 };
    const lifted = poly.henselLift(S, S.mul(G, H, 0, Infinity, context), start, 13, context);
    expect(S.terms(lifted.H)).toEqual(S.terms(H));
  });
});
