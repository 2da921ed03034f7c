import { Context, FieldError, InputError, PrecisionError } from "@unibranch/core";
import { checkValuedRing } from "@unibranch/core/testing";
import { rational, rationals } from "@unibranch/fields";
import { expect, test } from "vitest";
import { localField, PadicRing, padicFactors, padicSource } from "../src/index.ts";

test.each([2n, 3n, 2n ** 61n - 1n])("Z_%s passes the conformance kit", (p) => checkValuedRing(new PadicRing(p)));

test("fractions are read digit by digit, poles included", () => {
  const context = new Context();
  const F = padicSource(5n, [rational(1, 3), rational(50), rational(2, 5)]);
  expect(F.leading(9, context).terms).toEqual([
    { i: 0, j: 0, c: 2n },
    { i: 1, j: 2, c: 2n },
    { i: 2, j: -1, c: 2n },
  ]);
  // 3·42 = 1 + 5³.
  expect(F.ring.toRationals(F.at({ slope: { q: 1, m: 0 }, below: 3 }, context))).toEqual([
    rational(42),
    rational(50),
    rational(2, 5),
  ]);
});

test("bad arguments are refused", () => {
  expect(() => padicSource(6n, [rational(1)])).toThrow(FieldError);
  expect(() => padicSource(5n, [])).toThrow(InputError);
});

test("long coefficients are reduced as the engine reduces them", () => {
  const [R, below] = [new PadicRing(1000003n), 2000];
  const m = 1000003n ** BigInt(below);
  const given = [m * m - 1n, m * m, 7n ** 30000n, m ** 3n + 5n, -(3n ** 40000n), 2n * m, 2n * m - 1n, m, m + 1n];
  const { coefficients } = R.from(given, 0, { slope: { q: 1, m: 0 }, below });
  expect(coefficients).toEqual(given.map((c) => ((c % m) + m) % m));
});

test("roots are right to thousands of digits", () => {
  const [p, precision] = [1000003n, 2000];
  // (y² − 1 − p)·(y² − 4 − p).
  const factors = padicFactors(p, [(1n + p) * (4n + p), 0n, -5n - 2n * p, 0n, 1n]);
  const squares = factors.map((factor) => factor.coefficients(precision)[0].numerator ** 2n % p ** BigInt(precision));
  expect(squares.sort()).toEqual([1n + p, 1n + p, 4n + p, 4n + p]);
});

test("a digit at the precision of its coefficient is not known", () => {
  const source = (precision: number) => () =>
    localField(2n, rationals).source(
      [1, 1, 8].map((c) => rational(c)),
      [Infinity, Infinity, precision],
    );
  expect(source(4)().degree).toBe(2);
  expect(source(3)).toThrow(PrecisionError);
});
