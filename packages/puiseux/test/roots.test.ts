import { Context, InputError } from "@unibranch/core";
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
  expect(() => puiseuxRoots(F, { order: 4 })).toThrow(InputError);
});
