import { fromSparse } from "@unibranch/bivariate";
import { Context } from "@unibranch/core";
import { readCurve } from "@unibranch/syntax";
import { expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";
import { realCurves } from "../src/internal.ts";

function windowOf(text: string) {
  const context = new Context();
  const { field, polynomial, degree } = readCurve(text, {}, context);
  return realCurves(field, fromSparse(field, polynomial, context), degree, context)[0].window;
}
const sizesOf = (text: string): number[] => windowOf(text).map(([low, high]) => high - low);

test.each([
  "x*(y - x^2)",
  "y*(x - y^2)",
  "y*(y^10 - x)",
  "(x - 3)*(y - 1 - (x - 3)^2)",
  "(y - x)^2 - x^3",
  "y^3 - x^2*y",
])("%s has one point of note, and a window of unit scale", (text) =>
  expect(Math.min(...sizesOf(text))).toBeGreaterThan(0.5),
);

test("a curve that is small keeps its small window", () => {
  for (const text of ["x^2 + y^2 - 1/10^16", "y^2 - x^2*(10^8*x + 1)", "(y - 1/10^8)*(y - 10^8*x^2)"])
    for (const size of sizesOf(text)) expect(Math.abs(Math.log10(size) + 8), text).toBeLessThan(1);
});

test("curves with small integer coefficients get windows of their own scale, around the point that they were moved to", () => {
  const { below, pick } = dice(10);
  let checked = 0;
  for (let n = 0; n < cases(60); n++) {
    const [a, b] = pick([
      [0, 0],
      [below(7) - 3, below(7) - 3],
    ]);
    const term = (i: number, j: number) => `${pick([1, -1, 2, -2])}*(x - (${a}))^${i}*(y - (${b}))^${j}`;
    // Not x·(1 + y²), which adds nothing real to the line x = 0.
    const mixed = (i: number) => `${term(i, 0)} + ${term(below(Math.min(i, 2)), 1 + below(2))}`;
    const piece = () =>
      pick([term(1, 0), term(0, 1), mixed(1 + below(3)), `${term(1 + below(2), 0)} + ${term(0, 1 + below(3))}`]);
    const [first, second] = [piece(), piece()];
    // With a line through the point, that is singular, unless the curve is this line alone.
    const text = `(${first})*(${second})*(${pick([term(1, 0), term(0, 1)])})`;
    if (!/\+ /.test(text)) continue;
    checked++;
    const window = windowOf(text);
    for (const [k, [low, high]] of window.entries()) {
      expect(high - low, text).toBeGreaterThan(0.02);
      expect(high - low, text).toBeLessThan(1000);
      expect(low < [a, b][k] && [a, b][k] < high, text).toBe(true);
    }
  }
  expect(checked).toBeGreaterThan(cases(30));
});
