import { Context, InputError, power, RepeatedFactorError } from "@unibranch/core";
import { seriesSource } from "@unibranch/edges";
import { factorLocally } from "@unibranch/factor";
import { rationals } from "@unibranch/fields";
import { SparsePolynomials } from "@unibranch/poly";
import { expect, test } from "vitest";
import { nested, read, sourceOf } from "../../approx/test/inputs.ts";
import { cases, dice } from "../../core/test/random.ts";
import { numericSeries, puiseuxExpansions, terminates } from "../src/index.ts";

const context = new Context();
const shapes = (factors) => factors.map(({ e, f }) => `${e},${f}`).sort();

/** The valuations in t of the Hasse derivatives of F in y, on the truncated expansion. */
function taylorValuations(F, { e, f, field: L, gamma, terms }) {
  const R = new SparsePolynomials(L);
  const y = R.from([{ i: 1, j: 0, c: L.one }, ...terms.map(({ n, c }) => ({ i: 0, j: n, c }))]);
  const known = new SparsePolynomials(F.field).terms(F.terms(Infinity, context));
  let sum = R.from([]);
  for (let i = F.degree; i >= 0; i--) {
    const row = known
      .filter((term) => term.i === i)
      .map(({ j, c }) => ({ i: 0, j: e * j, c: L.mul(f > 1 ? L.embed(c) : c, power(L, gamma, j)) }));
    sum = R.add(R.mul(sum, y, Infinity, context), R.from(row));
  }
  const result = R.terms(sum);
  return Array.from({ length: F.degree + 1 }, (_, i) => result.find((term) => term.i === i)?.j ?? Infinity);
}

test.each(["F5", "F101", "F7[a]/(a^2+1)", "Q"])(
  "over %s, exactly one root lies within each expansion's order",
  (field) => {
    const random = dice(6);
    let checked = 0;
    for (let round = 0; round < cases(10, 100); round++) {
      const other = random.pick([
        "1",
        "y",
        "(x*y^2 - 2)",
        "(x^2*y + 1 + x)",
        nested(random, { maxDegree: 3, powers: [2, 3] }),
      ]);
      const text = `${nested(random, { maxDegree: field === "Q" ? 4 : 9, powers: [2, 3] })}*${other}${random.pick(["", " + x^17"])}`;
      const [F, order] = [read(text, field), random.pick([0, 0, 3, 7])];
      try {
        const factors = factorLocally(seriesSource(F), context).branches.map(({ leaf }) => leaf);
        if (field === "F5" && factors.some(({ e }) => e % 5 === 0)) continue;
        const expansions = puiseuxExpansions(seriesSource(F), context, { order });
        expect(shapes(expansions), text).toEqual(shapes(factors));
        expect(expansions.reduce((sum, { e, f }) => sum + e * f, 0)).toBe(F.degree);
        for (const expansion of expansions) {
          expect(expansion.order).toBeGreaterThanOrEqual(order * expansion.e);
          // The Newton polygon of F(x, y + S) has one root of valuation at least `order`, and no more.
          const [v0, v1, ...rest] = taylorValuations(F, expansion).map((v, i) => v + i * expansion.order);
          expect(v0 >= v1 && rest.every((v) => v > v1), text).toBe(true);
          if (expansion.terms.length < 20) expect(terminates(F, expansion, context), text).toBe(v0 === Infinity);
        }
        checked++;
      } catch (error) {
        if (!(error instanceof RepeatedFactorError)) throw error;
      }
    }
    expect(checked).toBeGreaterThan(cases(10, 100) / 3);
  },
);

test("the series of the binary trees has Catalan's numbers", () => {
  const catalan = [1n];
  for (let n = 0n; n < 199n; n++) catalan.push((catalan.at(-1) * (4n * n + 2n)) / (n + 2n));
  const [pole, series] = puiseuxExpansions(sourceOf("y - 1 - x*y^2"), context, { order: 200 });
  expect(series.terms.map(({ c }) => c.numerator)).toEqual(catalan);
  expect(pole.terms[0]).toEqual({ n: -1, c: rationals.one });
});

test("wild ramification is refused", () => {
  expect(() => puiseuxExpansions(sourceOf("y^2 + x^5*y + x", "F2"), context)).toThrow(InputError);
});

const decimals = (text, digits, field) => {
  const F = sourceOf(text, field);
  const fibres = numericSeries(F.ring.residueField, puiseuxExpansions(F, context), [], digits, context);
  return fibres.map(({ series }) =>
    series.map(({ terms, real }) => `${terms.map(({ c }) => c).join(" ; ")}${real ? " real" : ""}`),
  );
};

test("decimals are right to their last place, and real roots are marked", () => {
  expect(decimals("y^2 - 2*x", 30)).toEqual([
    ["1.41421356237309504880168872421 real", "-1.41421356237309504880168872421 real"],
  ]);
  expect(decimals("y^3 - 2", 5)).toEqual([["1.2599 real", "-0.6300 + 1.0911*I", "-0.6300 - 1.0911*I"]]);
  expect(decimals("y^2 + 10^40*x", 3)).toEqual([["-1.00e20*I", "1.00e20*I"]]);
  expect(decimals("y^2 - a", 4, "Q[a]/(a^2-2)")).toEqual([
    ["1.189 real", "-1.189 real"],
    ["1.189*I", "-1.189*I"],
  ]);
});

test("roots that differ in the sixtieth place are told apart, and not taken for real", () => {
  expect(decimals("(y - 1)^2 + 1/10^120", 3)).toEqual([["1.00", "1.00"]]);
  expect(decimals("(y - 1)^2 - 2/10^120", 3)).toEqual([["1.00 real", "1.00 real"]]);
});
