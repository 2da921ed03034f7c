import { fromSparse } from "@unibranch/bivariate";
import { InputError, LimitError, PrecisionError } from "@unibranch/core";
import { checkValuedRing } from "@unibranch/core/testing";
import { seriesSource } from "@unibranch/edges";
import { primeField, rationals } from "@unibranch/fields";
import { fromCoefficients, Polynomials, powerSeries } from "@unibranch/poly";
import { expect, test } from "vitest";
import { cases, dice, seeded } from "../../core/test/random.ts";
import { abhyankarTest, approximateRoot, testByApproximateRoots } from "../src/index.ts";
import { construct } from "./construction.ts";
import { read, sourceOf } from "./inputs.ts";
import { integersAt, naiveRing, naiveSource } from "./naive-ring.ts";

const context = seeded(1);
const summary = ({ holds, e, f, discriminantValuation }) => (holds ? [e, f, discriminantValuation] : false);

test("an approximate root meets its definition, even when p divides its degree", () => {
  for (const K of [primeField(3n), rationals]) {
    const R = new Polynomials(K);
    const F = R.from([...Array.from({ length: 60 }, () => K.random(context)), K.one]);
    for (const N of [1, 2, 4, 5, 20]) {
      const root = approximateRoot(R, F, N, context);
      expect(R.degree(root)).toBe(60 / N);
      expect(R.degree(R.sub(F, powerSeries(R, root, N, Infinity, context)))).toBeLessThan(60 - 60 / N);
    }
    expect(() => approximateRoot(R, F, 7, context)).toThrow(InputError);
  }
});

test("polynomials built from their Puiseux series get the constructed verdict", () => {
  const random = dice(1);
  let severalExtensions = 0;
  for (let round = 0; round < cases(60, 750); round++) {
    const { F, factors, branches, delta } = construct(random, round % 3 === 0 ? 2 : 1, 24);
    const verdict = testByApproximateRoots(seriesSource(F), context);
    expect(summary(verdict)).toEqual(factors.length === 1 && [factors[0].e, factors[0].f, delta]);
    const absolute = branches.length === 1 && [F.degree, 1, delta];
    expect(summary(testByApproximateRoots(seriesSource(F), context, { policy: "linear" }))).toEqual(absolute);
    if (F.degree % 13 !== 0) expect(summary(abhyankarTest(seriesSource(F), context))).toEqual(absolute);
    if (verdict.edges.filter(({ P }) => P.length > 2).length > 1) severalExtensions++;
  }
  expect(severalExtensions).toBeGreaterThan(cases(60, 750) / 40);
});

test.each([
  ["y^100000 - x^100001", "Q", [100000, 1, 100001 * 99999]],
  ["(y - x)^2 - x^3 + x^1000000000", "Q", [2, 1, 3]],
  ["y^3 + x^3*y + x^4", "Q", [3, 1, 8]],
  ["y^2 + 1", "Q", [1, 2, 0]],
  ["x*y^2 - 1", "Q", [2, 1, 2]],
  ["(1 + x)*y^2 - x^3", "F7", [2, 1, 3]],
  ["y^2 + x^5*y + x", "F2", [2, 1, 10]],
  ["y^2 + x^500000003*y + x^1000000001", "F2", [2, 1, 1000000006]],
  ["y^2 - x", "F2", [2, 1, undefined]],
  ["x*y^2 + y", "Q", false],
  ["y^3 - x*y", "Q", false],
  ["y^2", "Q", false],
  ["((1 + x)*y^2 - x^3)^2", "Q", false],
  ["(y^2 + x*y + x)^2", "F2", false],
  ["x*y^3 + y^2 + y", "F2", false],
])("%s over %s", (text, field, expected) => {
  expect(summary(testByApproximateRoots(sourceOf(text, field), context))).toEqual(expected);
});

test("a verdict needs exactly the precision that certifies it", () => {
  const decide = (n) => testByApproximateRoots(sourceOf(`(y^2 - x^3)^2 - x^7 + O(x^${n})`), context).holds;
  expect(decide(8)).toBe(false);
  expect(() => decide(7)).toThrow(PrecisionError);
});

test("a repeated factor of a power series ends in a limit that says how far it looked", () => {
  const search = () => testByApproximateRoots(sourceOf("(y - sqrt(1 + x))^2", "F101"), context);
  expect(search).toThrow(
    expect.toSatisfy((error) => error instanceof LimitError && /up to order \d+/.test(error.message)),
  );
});

test("any function that gives coefficients is an input, and is asked for little", () => {
  let furthest = 0;
  // (y − s)² − x^41, where s = x + x² + …, so that s² = Σ (j − 1)·x^j.
  const F = fromCoefficients(rationals, 2, (i, j) => {
    furthest = Math.max(furthest, j);
    return rationals.fromInteger(BigInt([Math.max(0, j - 1) - Number(j === 41), j > 0 ? -2 : 0, Number(j === 0)][i]));
  });
  expect(summary(testByApproximateRoots(seriesSource(F), context))).toEqual([2, 1, 41]);
  expect(furthest).toBeLessThan(3 * 41);
});

test("the same kernel runs on a naive Z_p", () => {
  checkValuedRing(naiveRing(integersAt(3n)), 8);
  const over = (p, text) => {
    const rows = fromSparse(rationals, read(text, `Qp${p}`).terms(Infinity, context), context);
    const source = naiveSource(
      naiveRing(integersAt(p)),
      rows.map((row) => row[0]?.numerator ?? 0n),
    );
    return summary(testByApproximateRoots(source, context));
  };
  // Cyclotomic polynomials, whose ramification and discriminants are classical.
  expect(over(3n, "y^6 + y^3 + 1")).toEqual([6, 1, 9]);
  expect(over(2n, "y^8 + 1")).toEqual([8, 1, 24]);
  expect(over(5n, "y^8 - y^7 + y^5 - y^4 + y^3 - y + 1")).toEqual([4, 2, 6]);
  expect(over(7n, "y^6 + y^3 + 1")).toBe(false);
  expect(over(5n, "(y^2 - 5^3)^2 - 4*5^5*y - 5^7")).toEqual([4, 1, 19]);
});

test("a wild discriminant is found however near it comes to its bound", () => {
  // F_y = x^k, so the resultant is x^(d·k).
  for (const d of [2, 4, 8])
    for (let k = 1; k < 36; k++)
      expect(summary(testByApproximateRoots(sourceOf(`y^${d} + x^${k}*y + x`, "F2"), context))).toEqual([d, 1, d * k]);
});
