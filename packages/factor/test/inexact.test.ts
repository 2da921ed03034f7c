import { PrecisionError } from "@unibranch/core";
import { SeriesRing } from "@unibranch/poly";
import { expect, test } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { factorLocally } from "../src/index.ts";

test.each([
  "(y - x)*(y - x^2)",
  "(y^2 - x^3)*(y - x)",
  "(y^2 - x)*(y^2 - x^3)*(y - 1)",
  "(y^2 - x^3)*(y^2 - x^3 - x^4)",
])("the digits that the factors of %s + O(x^14) give hold for its completions", (text) => {
  const R = new SeriesRing(read(text, "F7").field);
  const factorsOf = (tail) => factorLocally(read(`${text} + ${tail}`, "F7")).factors;
  const completions = ["x^14", "2*x^14*(1 + y)"].map(factorsOf);
  const outcomes = new Set();
  for (const [n, factor] of factorsOf("O(x^14)").entries()) {
    for (let precision = 1; precision <= 15; precision++) {
      try {
        const found = R.terms(factor.lift(precision));
        for (const factors of completions) expect(R.terms(factors[n].lift(precision))).toEqual(found);
        outcomes.add("lifted");
      } catch (error) {
        if (!(error instanceof PrecisionError)) throw error;
        outcomes.add("refused");
      }
    }
  }
  expect(outcomes.size).toBe(2);
});
