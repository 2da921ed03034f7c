import { describe, expect, test } from "vitest";
import { run } from "../src/index.ts";

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const product = (factors) => factors.map((factor) => `(${factor})`).join("*");
const jet = (n, π = "x") =>
  upTo(n)
    .map((j) => `${(j % 2) * 10 + 1}*${π}^${j}`)
    .join(" + ");
const factorsOf = (poly, field, precision) =>
  run({ command: "factor", poly, field, precision })
    .factors.map(({ polynomial }) => polynomial)
    .sort();

/** Irreducible factors come back from their product as each is given alone. */
function expectFactors(factors, field, precision) {
  expect(factorsOf(product(factors), field, precision)).toEqual(
    factors.flatMap((factor) => factorsOf(factor, field, precision)).sort(),
  );
}

describe("a polygon of many edges", () => {
  test.each(["F101", "F2", "Q", "GF(3^2)"])("is halved with y as the key, over %s", (field) => {
    const factors = upTo(6).flatMap((i) => [`y - 5*x^${i} - x^${i + 3}`, `y^2 - 7*x^${2 * i + 1} + x^${i + 2}*y`]);
    expectFactors([...factors, "y", "y - 1 - x"], field, 14);
  });

  test("is halved over Q_p", () => {
    expectFactors([...upTo(7).map((i) => `y^2 - 2*5^${i}`), "y - 3"], "Qp5", 20);
  });

  test("is halved with another key, among other roots", () => {
    expectFactors([...upTo(35).map((i) => `y - 1 - ${i + 1}*x^${i}`), "y - 1", "y - 2", "y^2 - x"], "F101", 40);
  });
});

describe("a cluster that sheds roots at each order", () => {
  test.each([
    ["F32003", "x", 40],
    ["F2", "x", 30],
    ["F3", "x", 30],
    ["Q", "x", 14],
    ["Qp3", "3", 24],
    ["Qp101", "101", 24],
  ])("has the contacts that it was built with, over %s", (field, π, n) => {
    const poly = product(upTo(n).map((i) => `y - (${jet(i, π)})`));
    const { factors, discriminantValuation } = run({ command: "analyze", poly, field });
    expect([factors.length, discriminantValuation]).toEqual([n, (n * (n - 1) * (n + 4)) / 3]);
  });

  test("may shed ramified and inert factors", () => {
    const factors = upTo(14).map((i) => `(y - (${jet(i)}))^2 - ${i % 2 ? `x^${2 * i + 1}` : `2*x^${2 * i + 2}`}`);
    expectFactors(factors, "F101", 32);
  });

  test("may do so above a ramified level", () => {
    expectFactors(
      upTo(12).map((i) => `y^2 - x^2*(${jet(i)})`),
      "F101",
      18,
    );
  });
});

// y^N + π^a·y + π^b, with b prime to p and a large, is totally ramified, and its derivative is π^a + N·y^(N−1).
test.each([
  ["F2", "x", 4, 4 * 900],
  ["F3", "x", 9, 9 * 900],
  ["GF(2^3)", "x", 8, 8 * 900],
  ["Qp2", "2", 4, 4 * 2 + 3 * 241],
  ["Qp3", "3", 3, 3 + 2 * 181],
])("a long refinement where p divides the degree, over %s", (field, π, N, valuation) => {
  const key = `(y - (${jet(60, π)}))`;
  const poly = `${key}^${N} + ${π}^900*${key} + ${π}^${60 * N + 1}`;
  expect(run({ command: "analyze", poly, field })).toMatchObject({
    factors: [{ e: N, f: 1 }],
    discriminantValuation: valuation,
  });
});
