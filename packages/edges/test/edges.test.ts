import { Context, LimitError } from "@unibranch/core";
import { floorOfRatio, safeInteger } from "@unibranch/core/internal";
import { extend, primeField } from "@unibranch/fields";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, dice, runs } from "../../core/test/random.ts";
import { newtonPolygon } from "../src/index.ts";
import { bezout, edgeData, edgeValue } from "../src/internal.ts";

test("the polygon is a chain of supporting lines, each with all the points that it touches", () => {
  const values = fc.array(fc.option(fc.integer({ min: -20, max: 40 })), { minLength: 2, maxLength: 25 });
  const property = fc.property(values, (list) => {
    const points = list.flatMap((value, i) => (value === null ? [] : [{ i, value }]));
    let right = points.at(-1);
    for (const edge of newtonPolygon(points)) {
      expect(points.filter(({ i, value }) => edge.q * value + edge.m * i <= edgeValue(edge))).toEqual(edge.points);
      expect(edge.points.at(-1)).toBe(right);
      right = edge.points[0];
    }
    expect(right).toBe(points[0]);
  });
  fc.assert(property, runs(1, 500));
});

test("ratios are exact past 2^53, and larger results are refused", () => {
  expect(floorOfRatio(2 ** 52 - 1, 2 ** 40 + 1, 2 ** 40 + 2)).toBe(2 ** 52 - 1 - 4096);
  expect(floorOfRatio(-7, 1, 2)).toBe(-4);
  expect(() => safeInteger(2n ** 53n)).toThrow(LimitError);
});

test.each([
  [1, 0],
  [1, 5],
  [2, 3],
  [7, -4],
  [100000, 100001],
])("Bézout's relation for q = %i, m = %i", (q, m) => {
  const { s, t } = bezout({ q, m });
  expect([q * s - m * t, t >= 0 && t < q]).toEqual([1, true]);
});

test.each([
  // Over F3: (Z + 1)^6, (Z² + 1)², (Z² − 1)² and Z²·(Z + 1)².
  [0, [1, 0, 0, 2, 0, 0, 1], [6, 6, 6]],
  [0, [1, 0, 2, 0, 1], [2, undefined, 2]],
  [0, [1, 0, 1, 0, 1], [undefined, undefined, 2]],
  [2, [1, 2, 1], [undefined, undefined, 2]],
])("the three policies on y^%i·%j", (left, residual, exponents) => {
  const boundary = { field: primeField(3n), q: 1, m: 1, left, residual: residual.map(BigInt) };
  expect(
    ["irreducible", "linear", "square-free"].map((policy) => edgeData(boundary, policy, 0, new Context()).N),
  ).toEqual(exponents);
});

test("each policy reads a residual polynomial as its planted roots say", () => {
  const [field, { below, context }] = [primeField(5n), dice(3)];
  const timesLinear = (f, root) => [0n, ...f].map((c, i) => field.sub(c, field.mul(root, f[i] ?? 0n)));
  for (let round = 0; round < cases(200); round++) {
    const common = 1 + below(10);
    const multiplicities = Array.from({ length: 1 + below(3) }, () => common * (below(4) ? 1 : 2 + below(2)));
    const roots = multiplicities.map((_, n) => BigInt(1 + ((n + round) % 4)));
    const residual = roots.flatMap((root, n) => Array(multiplicities[n]).fill(root)).reduce(timesLinear, [1n]);
    const holds = {
      irreducible: roots.length === 1,
      linear: roots.length === 1,
      "square-free": new Set(multiplicities).size === 1,
    };
    for (const [policy, expected] of Object.entries(holds)) {
      const { N, P } = edgeData({ field, q: 2, m: 3, left: 0, residual }, policy, 0, context);
      expect([N, P]).toEqual(expected ? [multiplicities[0], roots.reduce(timesLinear, [1n])] : [undefined, undefined]);
    }
  }
});

test("over F5 × F5, a ramified edge may not vanish at 0 on one component", () => {
  const field = extend(primeField(5n), [0n, 4n, 1n], "u");
  const at = (q) => ({ field, q, m: 1, left: 0, residual: [field.generator, field.one] });
  expect(edgeData(at(1), "square-free", 0, new Context())).toMatchObject({ N: 1 });
  for (const q of [2, 3])
    expect(edgeData(at(q), "square-free", 0, new Context()).reason).toContain("vanishes at 0 for some branches only");
});
