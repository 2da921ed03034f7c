import { testByApproximateRoots } from "@unibranch/approx";
import { Context } from "@unibranch/core";
import { branchesOf, contactChain, seriesSource } from "@unibranch/edges";
import { extend, rational, rationals } from "@unibranch/fields";
import { testByPuiseux } from "@unibranch/puiseux";
import { expect, test } from "vitest";
import { construct, listed } from "../../approx/test/construction.ts";
import { sourceOf } from "../../approx/test/inputs.ts";
import { cases, dice } from "../../core/test/random.ts";
import { characteristicMonomials, pseudoIrreducible, residueDegrees } from "../src/index.ts";

const context = new Context();

test("pseudo-irreducible means balanced, and the edge data give the branches and the factors", () => {
  const random = dice(9);
  let reducible = 0;
  for (let round = 0; round < cases(150); round++) {
    const { F, factors, branches, delta } = construct(random, 1 + (round % 3), 12);
    const verdict = pseudoIrreducible(seriesSource(F), context);
    expect(verdict.holds).toBe(new Set(branches).size === 1);
    if (!verdict.holds) continue;
    expect([listed(branchesOf(contactChain(verdict.edges, 0))), verdict.discriminantValuation]).toEqual([
      branches,
      delta,
    ]);
    expect(residueDegrees(verdict.edges, context)).toEqual(factors.map(({ f }) => f).sort());
    reducible += Number(factors.length > 1);
  }
  expect(reducible).toBeGreaterThan(cases(2));
});

test("residue degrees over an extension, in the paper's example of splitting", () => {
  const { edges } = pseudoIrreducible(sourceOf("(y^4-x^2)^4+y^6*x^11-y^4*x^12-y^2*x^13+x^14+x^16"), context);
  const field = extend(rationals, [rational(1), rational(0), rational(1)], "i");
  expect(residueDegrees(edges, context)).toEqual([1, 3, 4]);
  expect(residueDegrees(edges, context, { field, map: (c) => field.embed(c) })).toEqual([1, 2, 2, 3]);
});

test("a tall tower is flattened, with the same outcome", () => {
  const F = sourceOf("u = y^2 - x^2; v = u^2 - x^6; w = v^2 - x^14; s = w^2 - x^30; s^2 - 2*x^62", "F10007");
  const { holds, edges } = pseudoIrreducible(F, context);
  expect([holds, edges.map(({ P }) => P.length - 1), edges[3].field.name]).toEqual([true, [2, 2, 2, 2, 2], "w3"]);
  const literal = testByApproximateRoots(F, context, { policy: "square-free", onStep: () => {} });
  expect(residueDegrees(edges, context)).toEqual(residueDegrees(literal.edges, context));
});

test("the characteristic monomials are terms of the series that ARNP finds", () => {
  const F = sourceOf("((y^2 - 2*x^3)^3 - 3*x^8*y)^2 - 5*x^19*y");
  const maps = [];
  testByPuiseux(F, context, { onMap: (map) => maps.push(map) });
  const { edges } = testByApproximateRoots(F, context, { onStep: () => {} });
  const { mu, monomials } = characteristicMonomials(rationals, edges, context);
  const series = maps.at(-1).series(maps.at(-1).r + 1, context);
  expect(mu).toEqual(maps.at(-1).mu);
  expect(monomials.map(({ exponent }) => series.find(({ n }) => n === exponent).c)).toEqual(
    monomials.map(({ coefficient }) => coefficient),
  );
  expect(monomials).toHaveLength(3);
});
