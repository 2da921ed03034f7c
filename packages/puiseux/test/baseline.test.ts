import { testByApproximateRoots } from "@unibranch/approx";
import { Context, InputError } from "@unibranch/core";
import { Extension, formatUnivariate, ZeroDivisorFound } from "@unibranch/fields";
import { formatPolynomial } from "@unibranch/syntax";
import { expect, test, vi } from "vitest";
import { nested, sourceOf } from "../../approx/test/inputs.ts";
import { cases, deepOnly, dice } from "../../core/test/random.ts";
import { testByPuiseux } from "../src/index.ts";

const context = new Context();
const numbers = ({ holds, discriminantValuation, edges }) => [
  holds,
  discriminantValuation,
  edges.map(({ q, m, P, N }) => [q, m, P.length - 1, N]),
];
const residuals = ({ edges }) => edges.map(({ field, P }) => formatUnivariate(field, P, "Z"));

test.each([
  ["Q[a]/(a^2+1)", ["1", "-1", "a", "2"], 8],
  ...deepOnly(
    ["F5[a]/(a^2+2)", ["1", "-1", "a", "a+1"], 18],
    ["F7", ["1", "-1", "2", "3"], 24],
    ["Q", ["1", "-1", "2", "-4"], 12],
  ),
])("approximate roots and Puiseux transforms find the same edge data over %s", (field, units, maxDegree) => {
  const inverse = vi.spyOn(Extension.prototype, "inverse");
  const random = dice(5);
  const seen = { balanced: 0, irreducible: 0, deep: 0, zeroDivisors: 0 };
  for (let round = 0; round < cases(50, 400); round++) {
    const text = `${nested(random, { units, maxDegree })}${random.pick(["", "", " + x^30", "*(1 + x)"])}`;
    const F = sourceOf(text, field);
    for (const policy of ["square-free", "irreducible"]) {
      const literal = testByApproximateRoots(F, context, { policy, onStep: () => {} });
      const arnp = testByPuiseux(F, context, { policy, onMap: () => {} });
      expect([numbers(literal), residuals(literal)], text).toEqual([numbers(arnp), residuals(arnp)]);
      expect(numbers(testByApproximateRoots(F, context, { policy })), text).toEqual(numbers(arnp));
      expect(numbers(testByPuiseux(F, context, { policy, algorithm: "rnp" })), text).toEqual(numbers(arnp));
      seen[policy === "irreducible" ? policy : "balanced"] += Number(arnp.holds);
      if (policy === "square-free") seen.deep += Number(arnp.edges.length > 1);
    }
    seen.zeroDivisors += Number(inverse.mock.results.some(({ value }) => value instanceof ZeroDivisorFound));
    inverse.mockClear();
  }
  inverse.mockRestore();
  expect(Math.min(...Object.values(seen))).toBeGreaterThanOrEqual(cases(50, 400) / 200);
});

test("the maps π_k and the minimal polynomials φ_k of x^(3/2) + x^(7/4)", () => {
  const maps = [];
  const text = "y^4 - 2*x^3*y^2 - 4*x^5*y + x^6 - x^7";
  const F = sourceOf(text);
  testByPuiseux(F, context, { onMap: (map) => maps.push(map) });
  expect(maps.map(({ e, r }) => [e, r])).toEqual([
    [1, 0],
    [2, 3],
    [4, 7],
  ]);
  const phi = maps.map((map) =>
    formatPolynomial(F.ring.residueField, F.ring.terms(map.minimalPolynomial(12, context)), ["x", "y"]),
  );
  expect(phi).toEqual(["y", "y^2 - x^3", text]);
});

test("the last φ_k is F, over a product of fields too", () => {
  const F = sourceOf("(y^3 - x^2*y)^2 - x^7 + x^5*y^3", "F101");
  const maps = [];
  testByPuiseux(F, context, { policy: "square-free", onMap: (map) => maps.push(map) });
  const whole = F.at({ slope: { q: 1, m: 0 }, below: 10 }, context);
  expect(F.ring.terms(maps.at(-1).minimalPolynomial(10, context))).toEqual(F.ring.terms(whole));
});

test("the baseline refuses a degree that the characteristic divides", () => {
  expect(() => testByPuiseux(sourceOf("y^2 + x*y + x", "F2"), context)).toThrow(InputError);
});
