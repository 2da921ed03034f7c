import { Context, FieldError, InputError } from "@unibranch/core";
import { pointsOf } from "@unibranch/core/internal";
import { checkField } from "@unibranch/core/testing";
import { gcdWithCofactor, Polynomials, resultant } from "@unibranch/poly";
import { expect, test, vi } from "vitest";
import {
  extend,
  factorPolynomial,
  isIrreducible,
  primeField,
  rational,
  rationals,
  squareFreeDecomposition,
  Tower,
} from "../src/index.ts";
import { fromImages } from "../src/multimodular/driver.ts";

const context = new Context();

/** F4 on the numbers 0 to 3, with only the required members. */
const F4 = {
  characteristic: 2n,
  cardinality: 4n,
  zero: 0,
  one: 1,
  add: (a, b) => a ^ b,
  sub: (a, b) => a ^ b,
  negate: (a) => a,
  mul: (a, b) => (a && b ? ((a + b - 2) % 3) + 1 : 0),
  inverse(a) {
    if (a === 0) throw new InputError("division by zero");
    return [1, 3, 2][a - 1];
  },
  isZero: (a) => a === 0,
  equals: (a, b) => a === b,
  fromInteger: (n) => Number(n & 1n),
  random: (source) => source.random() % 4,
  format: (a) => ["0", "1", "w", "v"][a],
};

test("a field with no capability gets the defaults", () => {
  checkField(F4);
  checkField(extend(F4, [2, 1, 1], "z"));
  expect([...pointsOf(F4, context)].sort()).toEqual([0, 1, 2, 3]);
  expect(squareFreeDecomposition(F4, [3, 0, 1], context)).toEqual([{ factor: [2, 1], multiplicity: 2 }]);
  expect(factorPolynomial(F4, [1, 1, 1]).map(({ factor }) => factor[0])).toEqual([3, 2]);
  expect(isIrreducible(F4, [2, 1, 1])).toBe(true);
});

test("a field's own roots and points are used", () => {
  const K = { ...F4, pthRoot: vi.fn((a) => F4.mul(a, a)), points: () => [3, 2, 1, 0] };
  expect(squareFreeDecomposition(K, [3, 0, 1], context)).toEqual([{ factor: [2, 1], multiplicity: 2 }]);
  expect(K.pthRoot).toHaveBeenCalled();
  expect([...pointsOf(K, context)]).toEqual([3, 2, 1, 0]);
});

test("an infinite field of one's own factors if it says how", () => {
  const list = (...ns) => ns.map((n) => rational(n));
  expect(factorPolynomial({ ...rationals }, list(-1, 0, 1))).toHaveLength(2);
  const own = { ...rationals, hasPlainFractions: false };
  expect(() => factorPolynomial(own, list(-1, 0, 1))).toThrow(FieldError);
  const K = { ...own, factor: (f) => factorPolynomial(rationals, f).reverse() };
  expect(factorPolynomial(K, list(-2, 0, 2)).map(({ factor }) => factor)).toEqual([list(1, 1), list(-1, 1)]);
  expect([list(1, 0, 1), list(1, 2, 1), list(-1, 0, 1)].map((f) => isIrreducible(K, f))).toEqual([true, false, false]);
});

test("a tower reduces its arguments, and refuses those of another level", () => {
  const F3 = primeField(3n);
  const F9 = extend(F3, [1n, 0n, 1n], "i");
  const tower = new Tower(extend(F9, [[2n, 2n], [], [1n]], "j"), F3);
  expect(tower.embed(5n)).toEqual([[2n]]);
  expect(tower.coordinates([[4n], [0n, -1n]])).toEqual([1n, 0n, 0n, 2n]);
  expect(() => tower.embed([1n])).toThrow(InputError);
  expect(() => tower.coordinates([1n])).toThrow(InputError);
  expect(() => new Tower(F9, rationals)).toThrow(InputError);
});

test("the multi-modular driver gives resultants and Bézout coefficients", () => {
  const n = 10n ** 30n;
  // Modulo x² + 1, the inverse of x − n is −(x + n)/(n² + 1).
  const [f, g] = [
    [-n, 1n],
    [1n, 0n, 1n],
  ].map((h) => h.map((c) => rational(c)));
  const compute = (field, map) => {
    const R = new Polynomials(field);
    const [u, v] = [R.from(f.map(map)), R.from(g.map(map))];
    const { cofactor } = gcdWithCofactor(R, u, v, context);
    return [resultant(R, u, v, context), R.coefficient(cofactor, 0), R.coefficient(cofactor, 1)];
  };
  const found = fromImages(new Tower(rationals, rationals), compute, ([r]) => r.numerator > n * n, context);
  expect(found).toEqual([rational(n * n + 1n), rational(-n, n * n + 1n), rational(-1n, n * n + 1n)]);
});
