/** The examples of Poteaux and Weimann, level by level. Where the values differ from the printed ones, see the manual. */
import { expect, test } from "vitest";
import { analyze, balanced, factor } from "../src/index.ts";

const levels = (poly) =>
  balanced({ poly, trace: true }).steps.map(({ root, boundary, edge, V, Lambda }) =>
    [root, boundary, ...(edge ? [Object.values(edge), V, Lambda].map((list) => list.join(", ")) : [])].join(" | "),
  );

const CUSP = "2, 3, 6 | 1, 1, 2";

test("Kuo's example", () => {
  expect(levels("(y^2-x^3)^2-x^7")).toEqual([
    `y | y^4 - 2*x^3*y^2 + x^6 | 2, 3, Z - 1, 2 | ${CUSP}`,
    "y^2 - x^3 | y^2 - 1/4*x^2 | 1, 1, Z^2 - 1/4, 1 | 2, 3, 7, 14 | 1, 1, 2*z2, 8*z2",
  ]);
});

test("the example with three levels is reducible over Q", () => {
  const poly = "((y^2-x^3)^2+4*x^8)^2+x^14*(y^2-x^3)";
  expect(levels(poly).slice(1)).toEqual([
    "y^2 - x^3 | y^4 + 2*x^4*y^2 + x^8 | 1, 2, Z^2 + 1, 2 | 2, 3, 8, 16 | 1, 1, 2*z2, 8*z2",
    "y^4 - 2*x^3*y^2 + x^6 + 4*x^8 | y^2 - 1/32*z2*x^4 | 1, 2, Z^2 - 1/32*z2, 1 | 2, 3, 8, 18, 36 | 1, 1, 2*z2, 8*z2*z3, -128*z3",
  ]);
  expect(analyze({ poly })).toMatchObject({
    discriminantValuation: 116,
    factors: [
      { e: 2, f: 2 },
      { e: 2, f: 2 },
    ],
  });
});

test("the example in which the residue ring splits", () => {
  const poly = "(y^4-x^2)^4+y^6*x^11-y^4*x^12-y^2*x^13+x^14+x^16";
  const [first, second] = balanced({ poly, trace: true }).steps;
  expect([first.V, first.Lambda]).toEqual([
    [2, 1, 4],
    ["z1", "z1", "4*z1"],
  ]);
  expect(second.edge).toEqual({ q: 1, m: 4, P: "Z^4 + (-1/64*z1 + 1/64)*Z + 1/256", N: 1 });
  expect(analyze({ poly }).factors).toEqual([1, 3, 4].map((f) => ({ e: 2, f })));
});

test.each([
  ["((y-x)^2-x^3)*((y+x)^2-x^3)*(y^2-x^3)", "Z^3 - Z", 3, [2, 3], [[4, 2]]],
  ["((y+2)^2-x^3)*((y+1)^2-x^3)*(y^2-x^3)", "Z^3 - Z", 3, [2, 3], [[0, 2]]],
  ["(y-x)*(y-x^2)", "Z^2 - 1/4", 2, [1], [[1, 1]]],
  ["(y-x)*(y+x^2)", "Z^2 - 1/4", 2, [1], [[1, 1]]],
  [
    "(y^2-2*x^2)^2-8*y*x^5-2*x^8",
    "Z^2 - 2",
    4,
    [1],
    [
      [1, 2],
      [2, 1],
    ],
  ],
  ["(y-x-x^2)^2-2*x^4", "Z^2 - 2", 2, [1], [[2, 1]]],
])("%s is balanced", (poly, P, count, characteristic, intersections) => {
  for (const algorithm of ["approx", "arnp"]) {
    const { branches, steps } = balanced({ poly, algorithm, trace: true });
    expect(branches).toMatchObject([{ count, characteristic, intersections }]);
    expect(steps[0].edge.P).toBe(P);
  }
});

test.each([
  "((y+x)^2-x^4)*((y-x)^2-x^4)*(y^2-x^6)",
  "(y^2-x^2)^2*(y-x^2)*(y-x^3)+x^10",
  "(y^2-x^3)*(y^2+x^3)*(y^2+x^3+x^4)",
  "(y-x-x^2)*(y-x+x^2)*(y^2-x^3)",
  "(y^2-x^3)*(y^3-x^2)",
])("%s is not balanced", (poly) => {
  expect(
    [balanced({ poly }), balanced({ poly, algorithm: "arnp" }), analyze({ poly })].map((result) => result.balanced),
  ).toEqual([false, false, false]);
});

test("the example of Hensel lifting has factors of degrees 3 and 6", () => {
  const { factors } = factor({ poly: "(y^3-x^2)^3+y^2*x^3*(y^3-x^2)+x^6*y", precision: 2 });
  expect(factors.map(({ e, f }) => e * f)).toEqual([3, 6]);
  // On the steeper edge, y³ − x² is about −x³/y, which is −x·y².
  expect(factors[0].poly).toBe("y^3 + x*y^2");
});
