import { expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";
import { Context, factor, formatResult } from "../src/index.ts";
import { study } from "../src/internal.ts";

test.each([
  ["x^2 - 5^31", "Qp5", 32, "show the e and f"],
  ["y^2 - x^24", "Q", 13, "tell the factors apart"],
  ["y^3 - x^24*y", "Q", 13, "tell the factors apart"],
  ["y^2 - 2*x^24", "Q", 25, "show the e and f"],
  ["(y - x)^2*(y - x - x^15)", "Q", 16, "tell the factors apart"],
  ["(y^2 - x^3)^2 - x^15*y", "Q", 17, "show the e and f"],
  ["x^20*y - 1", "Q", 21, "show the e and f"],
  ["y^2 - x^1000000001", "Q", 1000000002, "show the e and f"],
  ["y^2 - x^24 + O(x^30)", "Q", 13, "tell the factors apart"],
  ["y^2 - a^21", "Qp2[a]/(a^2-2)", 22, "show the e and f"],
])("%s over %s needs the precision %i", (poly, field, least, lack) => {
  const result = factor({ poly, field });
  expect(result.sufficientPrecision).toBe(least);
  expect(formatResult(result)).toMatch(new RegExp(`too low to ${lack}.*precision ${least} is enough`));
  expect(factor({ poly, field, precision: Math.min(least - 1, 99) }).sufficientPrecision).toBe(least);
});

test.each([
  ["y^2 - x^18", "Q"],
  ["y^2 - x^9", "Q"],
  ["(y - x^30)*(y^2 - x)", "Q"],
  ["5^21*y^2 - 1", "Qp5"],
])("%s over %s is shown by the default precision", (poly, field) => {
  expect(factor({ poly, field })).not.toHaveProperty("sufficientPrecision");
});

test("the factors that come unasked with an analysis are told apart", () => {
  const question = study({ poly: "(y - x^12)*(y + x^12)*(y - 1)*(y - 2)*(y - 3)*(y - 4)" }, new Context());
  expect(JSON.stringify(question.factors(question.answer()))).toContain("y + x^12");
});

test.each([
  ["Q", "x"],
  ["F2", "x"],
  ["F3", "x"],
  ["Qp2", "2"],
  ["Qp3", "3"],
])("over %s, at the precision named, the factors differ, and all that agrees with one has its e and f", (field, pi) => {
  const { below, pick } = dice(8);
  const power = (most: number) => `${pi}^${below(most)}`;
  const piece = () => {
    const y = pick(["y", "y", `(y - ${power(3)})`, `(${power(3)}*y - 1)`]);
    const key = pick([y, y, `(${y}^2 - ${power(4)})`, `(${y}^2 + ${y} + 1)`]);
    return `(${key}^${1 + below(3)} + ${pick([1, -1])}*${pi}*${power(9)}*y^${below(2)})`;
  };
  let warned = 0;
  for (let n = 0; n < cases(8); n++) {
    const poly = n % 4 === 0 ? `${piece()}*(y - ${power(9)})^2` : `${piece()}*${piece()}`;
    const named = factor({ poly, field, precision: 1 }).sufficientPrecision;
    const precision = named ?? 1;
    const { factors, sufficientPrecision } = factor({ poly, field, precision });
    if (named) warned++;
    expect(sufficientPrecision, poly).toBeUndefined();
    expect(new Set(factors.map(({ poly }) => poly)).size, poly).toBe(factors.length);
    for (const { poly: printed, e, f } of factors) {
      for (const error of ["0", pick(["1", "-1"]), `y^${below(e * f)}`]) {
        const near = factor({ poly: `${printed} + ${pi}^${precision}*(${error})`, field, precision: 1 });
        expect(near.factors, `${poly}: ${printed}`).toMatchObject([{ e, f, multiplicity: 1 }]);
      }
    }
  }
  expect(warned).toBeGreaterThan(cases(4));
});
