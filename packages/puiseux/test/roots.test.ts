import { Context, InputError, PrecisionError } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { expect, test } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { numericSeries, puiseuxRoots, terminates } from "../src/index.ts";

const context = new Context();

test("roots lie in an extension of degree f, even for f = 1, and pass for expansions", () => {
  const F = read("(y - 3*x)*(y^2 - 2*x^4)", "Q");
  const roots = puiseuxRoots(F, context, { order: 4, name: "w" });
  const shown = roots.map(({ field, terms }) => [field.degree, terms.map(({ n, c }) => [n, field.format(c)])]);
  expect(shown).toEqual([
    [1, [[1, "3"]]],
    [2, [[2, "w"]]],
  ]);
  expect(roots.map((root) => terminates(F, root, context))).toEqual([true, true]);
  const [{ series }] = numericSeries(rationals, roots, [], 4, context);
  expect(series.map(({ terms }) => terms[0].c)).toEqual(["3.000", "1.414", "-1.414"]);
  expect(() => puiseuxRoots(F, { order: 4 }, {})).toThrow(InputError);
});

test("a root is taken further twice, and gives any coefficient", () => {
  const catalan = puiseuxRoots(read("y - 1 - x*y^2")).find(({ terms }) => terms.every(({ n }) => n >= 0));
  const [near, far] = [catalan.extend(5), catalan.extend(5).extend(300)];
  expect([near.order, far.order, far.terms.length, far.extend(7)]).toEqual([5, 300, 300, far]);
  let number = 1n;
  for (let n = 0; n < 600; number = (number * BigInt(4 * n + 2)) / BigInt(++n + 1)) {
    expect(catalan.field.format(catalan.coefficient(n))).toBe(`${number}`);
    if (n < 300) expect(far.terms[n].c).toEqual(catalan.coefficient(n));
  }
  const F = read("(y^2 - 2*x^2)^2 - x^7*(1 + y)");
  expect(puiseuxRoots(F).map((root) => root.extend(9).terms)).toEqual(
    puiseuxRoots(F, { order: 9 }).map(({ terms }) => terms),
  );
  const [short] = puiseuxRoots(read("y - x - x^5 + O(x^6)"));
  expect([1, 2, 3, 4, 5].map((n) => short.field.format(short.coefficient(n))).join()).toBe("1,0,0,0,1");
  expect(() => short.coefficient(6)).toThrow(PrecisionError);
});

test("a recurrence starts past its right-hand side", () => {
  // y = x³ ± √(1 + x), so that 2(1 + x)·θy − x·y = 6x³ + 5x⁴.
  const [moved, plain] = ["(y - x^3)^2 - 1 - x", "y^2 - 1 - x"].map((text) =>
    puiseuxRoots(read(text), { order: 300 }).flatMap(({ terms }) => terms.filter(({ n }) => n > 3)),
  );
  expect(moved).toHaveLength(2 * 296);
  expect(moved).toEqual(plain);
});
