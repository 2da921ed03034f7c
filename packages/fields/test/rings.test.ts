import { checkField, checkRing } from "@unibranch/core/testing";
import { expect, test } from "vitest";
import { cases, seeded } from "../../core/test/random.ts";
import {
  extend,
  finiteField,
  integerGcd,
  integers,
  inverseModulo,
  inverseOfUnit,
  isPrime,
  primeField,
  rational,
  rationals,
} from "../src/index.ts";

const over = (K, coefficients, name) =>
  extend(
    K,
    coefficients.map((c) => K.fromInteger(BigInt(c))),
    name,
  );
const F4 = over(primeField(2n), [1, 1, 1], "a");
const Qi = over(rationals, [1, 0, 1], "i");

test.each([2n, 3n, 32003n, 2n ** 31n - 1n, 4294967291n, 2n ** 61n - 1n, 2n ** 64n - 59n, 2n ** 127n - 1n])(
  "F_%s",
  (p) => checkField(primeField(p)),
);
test("Z", () => checkRing(integers));
test("Q", () => checkField(rationals));
test("F_4", () => checkField(F4));
test("F_16 over F_4", () => checkField(extend(F4, [F4.generator, F4.one, F4.one], "b"), 10));
test("F_(2^9)", () => checkField(over(primeField(2n), [1, 1, 0, 0, 0, 0, 0, 0, 0, 1], "a"), 10));
test("Q(i)(cbrt 2)", () => checkField(over(Qi, [-2, 0, 0, 1], "c"), 6));
test("a product of fields", () => checkRing(over(over(rationals, [0, -1, 0, 1], "u"), [-1, 0, 1], "v"), 6));

test("dynamic evaluation inverts exactly the units of F_5^12", () => {
  const A = over(primeField(5n), [0, -1, 0, 1], "u");
  const B = over(A, [-1, 0, 0, 0, 1], "v");
  const context = seeded(1);
  const value = (f, at) => f.reduceRight((sum, c) => (sum * at + c) % 5n, 0n);
  let units = 0;
  for (let round = 0; round < cases(200); round++) {
    const a = B.random(context);
    const isUnit = [0n, 1n, 4n].every((u) =>
      [1n, 2n, 3n, 4n].every(
        (v) =>
          value(
            a.map((c) => value(c, u)),
            v,
          ) !== 0n,
      ),
    );
    const inverse = inverseOfUnit(B, a);
    expect(inverse !== undefined).toBe(isUnit);
    if (inverse) expect(B.mul(a, inverse)).toEqual(B.one);
    units += Number(isUnit);
  }
  expect(units).toBeGreaterThan(cases(5));
});

test("gcd of Fibonacci numbers", () => {
  const F = [0n, 1n];
  while (F.length <= 3000) F.push(F.at(-1) + F.at(-2));
  expect(integerGcd(F[3000], -F[2100])).toBe(F[300]);
  expect(integerGcd(F[2999], F[3000])).toBe(1n);
  expect(rational(F[3000], -F[1000]).denominator).toBe(1n);
});

test("primality: Mersenne numbers and pseudoprimes", () => {
  const exponents = Array.from({ length: 650 }, (_, n) => n).filter((n) => isPrime(2n ** BigInt(n) - 1n));
  expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
  expect([252601n, 3215031751n, 3317044064679887385961981n].some((n) => isPrime(n))).toBe(false);
  expect([2n ** 255n - 19n, 10n ** 30n + 57n].every((n) => isPrime(n))).toBe(true);
});

test("towers with fractions in their moduli, and of each way of reducing", () => {
  const K = extend(rationals, [rational(-2, 9), rational(1, 4), rationals.one], "a");
  const L = extend(K, [K.generator, [rational(3, 5), rational(1, 7)], K.zero, K.one], "b");
  const b = L.generator;
  expect(L.mul(b, L.mul(b, b))).toEqual(L.negate(L.modulus.slice(0, 2)));
  checkField(K);
  checkField(L, 4);
  checkField(over(rationals, [-1, -1, 0, 0, 0, 0, 0, 0, 0, 1], "c"), 3);
  checkField(over(primeField(2n ** 61n - 1n), [1, 0, 1], "i"), 6);
  for (const degree of [1, 4, 5]) checkField(finiteField(101n, degree, "a", seeded(1)), 6);
});

test("gcds and inverses of integers of every size", () => {
  const context = seeded(1);
  const random = (words) =>
    Array.from({ length: words }, () => BigInt(context.random())).reduce((a, b) => (a << 32n) | b, 0n);
  const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
  for (let round = 0; round < cases(600); round++) {
    const common = random(round % 3) + 1n;
    const a = (random(round % 11) * common) << BigInt(context.random() % 50);
    const b = round % 4 ? random(round % 7) * common : 1n << BigInt(round % 150);
    expect(integerGcd(-a, b)).toBe(euclid(a, b));
    if (b > 1n && euclid(a + 1n, b) === 1n) expect((inverseModulo(a + 1n, b) * (a + 1n)) % b).toBe(1n);
  }
});
