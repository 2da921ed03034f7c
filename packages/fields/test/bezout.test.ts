import { Context, type Field, InputError } from "@unibranch/core";
import { divide, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { expect, test } from "vitest";
import { extend, primeField, rational, rationals } from "../src/index.ts";
import { inverseModuloPolynomial } from "../src/internal.ts";

const cubic = extend(rationals, [rational(-2, 3), rational(1), rational(0), rational(1)], "a");

test.each<Field<unknown>>([rationals, cubic, primeField(32003n)])("inverses agree with Euclid's: field %#", (K) => {
  const [R, context] = [new Polynomials(K), new Context()];
  const monic = (degree: number) => [...Array.from({ length: degree }, () => K.random(context)), K.one];
  for (const [m, n] of [
    [0, 1],
    [2, 5],
    [6, 7],
    [9, 5],
  ]) {
    const [f, modulus] = [monic(m), monic(n)];
    const rest = divide(R, R.from(f), R.from(modulus), context)[1];
    const { cofactor } = gcdWithCofactor(R, rest, R.from(modulus), context);
    expect(inverseModuloPolynomial(K, f, modulus, context)).toEqual(R.coefficients(cofactor));
  }
  const common = R.from(monic(1));
  const [f, modulus] = [4, 5].map((n) => R.coefficients(R.multiply(common, R.from(monic(n)), context)));
  expect(() => inverseModuloPolynomial(K, f, modulus, context)).toThrow(InputError);
});

test("a prime that divides the resultant is passed over", () => {
  const p = 2n ** 31n - 1n;
  const [f, modulus] = [
    [0n, 0n, 0n, 1n],
    [-p, 0n, 0n, 0n, 1n],
  ].map((g) => g.map((c) => rational(c)));
  expect(inverseModuloPolynomial(rationals, f, modulus, new Context())).toEqual([rational(0), rational(1n, p)]);
});
