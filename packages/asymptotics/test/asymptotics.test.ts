import { Context } from "@unibranch/core";
import { polynomial, rationals as Q } from "@unibranch/fields";
import { puiseuxExpansions } from "@unibranch/puiseux";
import { expect, test } from "vitest";
import { dominantSingularities } from "../src/index.ts";

/** For the root of Σ c·x^j·y^i that is 1 at 0, from the triples [c, i, j]. */
function singularities(terms, options) {
  const context = new Context();
  const F = polynomial(
    Q,
    terms.map(([c, y, x]) => ({ c: BigInt(c), y, x })),
  );
  const root = puiseuxExpansions(F, context, { order: 3 }).find(
    ({ e, f, terms: [first] }) => e * f === 1 && first?.n === 0 && Q.equals(first.c, Q.one),
  );
  return dominantSingularities(F, root, context, options);
}

function binomial(n, k) {
  let product = 1n;
  for (let i = 0; i < k; i++) product = (product * BigInt(n - i)) / BigInt(i + 1);
  return product;
}

const sum = (n, term) => Array.from({ length: n + 1 }, (_, k) => term(k)).reduce((a, b) => a + b);
const catalan = (n) => binomial(2 * n, n) / BigInt(n + 1);
/** y = 1 + c·x^j·y^i. */
const trees = (c, i, j) => [
  [c, i, j],
  [-1, 1, 0],
  [1, 0, 0],
];

test("Catalan's numbers are 4ⁿ/√π·(1 − 9/(8n) + 145/(128n²) − 1155/(1024n³) + …)/n^(3/2)", () => {
  const [{ contribution, point, growth }, ...others] = singularities(trees(1, 2, 1), { order: 3 });
  expect(contribution.map(({ constant }) => constant)).toEqual(["0.564190", "-0.634713", "0.639121", "-0.636366"]);
  expect(contribution.map(({ exponent }) => Q.format(exponent))).toEqual(["-3/2", "-5/2", "-7/2", "-9/2"]);
  expect([point.toNumber(), growth.toNumber(), others]).toEqual([0.25, 4, []]);
  expect(Object.keys(growth)).toEqual(["decimal", "minpoly", "exact"]);
});

test("a growth rate gives more digits than were asked for", () => {
  const [{ growth, point }] = singularities([
    [1, 2, 0],
    [-6, 2, 1],
    [1, 2, 2],
    [-1, 0, 0],
  ]);
  expect([growth.decimal, growth.toDecimal(25)]).toEqual(["5.82843", "5.828427124746190097603377"]);
  expect(growth.compare(point)).toBe(1);
});

test.each([
  ["Catalan, with signs", trees(-1, 2, 1), 1, (n) => (-1n) ** BigInt(n) * catalan(n)],
  ["Catalan, in x²", trees(1, 2, 2), 2, (n) => (n % 2 ? 0n : catalan(n / 2))],
  ["ternary trees", trees(1, 3, 1), 1, (n) => binomial(3 * n, n) / BigInt(2 * n + 1)],
  ["Motzkin", [...trees(1, 2, 2), [1, 1, 1]], 1, (n) => sum(n >> 1, (k) => binomial(n, 2 * k) * catalan(k))],
  [
    "Delannoy",
    [
      [1, 2, 0],
      [-6, 2, 1],
      [1, 2, 2],
      [-1, 0, 0],
    ],
    1,
    (n) => sum(n, (k) => binomial(n, k) * binomial(n + k, k)),
  ],
  [
    "a triple pole",
    [
      [1, 1, 0],
      [-6, 1, 1],
      [12, 1, 2],
      [-8, 1, 3],
      [-1, 0, 0],
    ],
    1,
    (n) => binomial(n + 2, 2) << BigInt(n),
  ],
  [
    "a cube root",
    [
      [1, 3, 0],
      [-9, 3, 1],
      [-1, 0, 0],
    ],
    1,
    (n) => Array.from({ length: n }).reduce((a, _, k) => (a * BigInt(9 * k + 3)) / BigInt(k + 1), 1n),
  ],
])("%s: four terms give the exact coefficients to eight digits", (_, terms, count, exact) => {
  const found = singularities(terms, { digits: 16, order: 3 });
  expect(found).toHaveLength(count);
  for (const n of [300, 301]) {
    const parts = found.map(({ growth, contribution }) =>
      contribution.reduce(
        (total, { constant, exponent }) =>
          total + growth.toNumber() ** n * constant * n ** (Number(exponent.numerator) / Number(exponent.denominator)),
        0,
      ),
    );
    expect(Math.abs((parts.reduce((a, b) => a + b) - Number(exact(n))) / parts[0])).toBeLessThan(2e-8);
  }
});
