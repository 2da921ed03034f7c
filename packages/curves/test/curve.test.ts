import { fromSparse } from "@unibranch/bivariate";
import { Context } from "@unibranch/core";
import { readCurve } from "@unibranch/syntax";
import { expect, test } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { cases, dice } from "../../core/test/random.ts";
import { isAbsolutelyIrreducible, planeCurve } from "../src/index.ts";

const context = new Context();

function equation(text, name) {
  const { field, polynomial, degree } = readCurve(text, { field: name }, context);
  return [field, fromSparse(field, polynomial, context), context, { degree }];
}
const curve = (text, field = "Q") => planeCurve(...equation(text, field));
const count = ({ singularPoints }) => singularPoints.reduce((sum, { conjugates }) => sum + conjugates, 0);

test.each([
  ["x^3*y + y^3*z + z^3*x", "Q", 3, 0],
  ["(x^2 + y^2)^2 - x^2 + y^2", "Q", 0, 3],
  ["(x^2 + y^2 - 1)^3 + 27*x^2*y^2", "Q", 0, 10],
  ["y^2 - (x^2 - 2)^2*(x^5 - 1)", "Q", 2, 3],
  ["y^2 + y - x^5", "F2", 2, 1],
  ["y^2 - x^3", "F2", 0, 1],
  ["y^3 - y - x^4", "F3", 3, 0],
  ["x - 1", "Q", 0, 0],
  ["z + 0*x*y", "Q", 0, 0],
])("%s over %s has genus %i and %i singular points", (text, field, genus, points) => {
  const found = curve(text, field);
  expect([found.genus, count(found)]).toEqual([genus, points]);
});

test.each([
  ["(y^2 - x^3 - 1)*(x^3 + y^3 - 2)", "Q", true],
  ["(y^2 - x^3 - x)^2 - 2*(x*y^2 + 1)^2", "Q", true],
  ["z*(x^3 + y^3 + z^3)", "Q", true],
  ["(y^2 - x)*(x^2 - y)*(x + y + 1)", "F2", true],
  ["x^2 - 2", "Q", true],
  ["(y - x^2)^2*x", "Q", false],
  ["z^2*(x*y - z^2)", "Q", false],
])("%s over %s has no genus", (text, field, reduced) => {
  expect(curve(text, field)).toMatchObject({ reduced, absolutelyIrreducible: false });
  expect(curve(text, field)).not.toHaveProperty("genus");
});

const randomCurve = ({ below }, d) =>
  `(${Array.from({ length: (d + 1) ** 2 }, (_, n) => [n % (d + 1), Math.floor(n / (d + 1))])
    .filter(([i, j]) => i + j <= d)
    .map(([i, j]) => `${i === d || j === d ? 1 : below(7)}*x^${j}*y^${i}`)
    .join(" + ")})`;

test.each([
  ["Q", "2*B^2"],
  ["F2", "A*B + B^2"],
  ["F3", "B^2"],
  ["F101", "2*B^2"],
])("over %s, a norm splits absolutely and a birational image does not", (field, rest) => {
  const random = dice(10);
  for (let round = 0; round < cases(3, 30); round++) {
    const [A, B] = [randomCurve(random, 3), randomCurve(random, 2)];
    expect(isAbsolutelyIrreducible(...equation(`A = ${A}; B = ${B}; A^2 + ${rest}`, field))).toBe(false);
    expect(isAbsolutelyIrreducible(...equation(`${A}*${B}`, field))).toBe(false);
    const image = `u = x + ${random.below(3)}*y^2 + y; v = y + u^2 + ${random.below(5)}; v^2 + v - u^3 - u`;
    expect(curve(image, field).genus).toBe(1);
    expect(isAbsolutelyIrreducible(...equation(image, field))).toBe(true);
  }
});

test("two curves meet as often as Bézout says", () => {
  const random = dice(11);
  let checked = 0;
  for (const field of ["F2", "F3", "F101"]) {
    for (let round = 0; round < cases(3, 30); round++) {
      const [A, B] = [randomCurve(random, 3), randomCurve(random, 4)];
      const [a, b, both] = [A, B, `${A}*${B}`].map((text) => curve(text, field));
      const delta = ({ singularPoints }) =>
        singularPoints.reduce((sum, { conjugates, germ }) => sum + conjugates * germ.delta, 0);
      if (!both.reduced) continue;
      expect(delta(both) - delta(a) - delta(b)).toBe(12);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(cases(3, 30));
});

test("a polynomial needs no field and no context, but must be exact", () => {
  expect(planeCurve(read("x^4 + y^4 - 1", "Q")).genus).toBe(3);
  expect(planeCurve(read("y^2 - x^3", "F7"), context, { degree: 4 }).absolutelyIrreducible).toBe(false);
  expect(["y^2 - 2*x^2", "y^2 - 2*x"].map((text) => isAbsolutelyIrreducible(read(text, "Q")))).toEqual([false, true]);
  expect(() => planeCurve(read("y - exp(x)", "Q"))).toThrow(/power series/);
  const cancelled = new Context({ shouldStop: () => true });
  expect(() => planeCurve(read("y^2 - x^3", "Q"), cancelled)).toThrow(/cancelled/);
});
