import { toLatex } from "@unibranch/syntax";
import { expect, test } from "vitest";
import { formatResult, germ, run } from "../src/index.ts";

test("a note stays text", () => {
  const result = germ({ poly: "y^2 - x^3" });
  const notes = ["see #1, 5% of R&D, \\input and Σ or 曲"];
  const latex = formatResult({ ...result, input: { ...result.input, notes } }, "latex");
  expect(latex).toContain(String.raw`see \#1, 5\% of R\&D, $\backslash$input and $\Sigma$ or [U+66F2]`);
});

test("the descent is there, and long formulas can break", () => {
  const latex = (request: object): string => formatResult(run(request), "latex");
  expect(latex({ poly: "(y^2 - x^3)^2 - x^7", trace: true })).toMatch(/Level 1.*\\psi_\{1\}/s);
  const long = latex({ command: "puiseux", poly: "y - x*(s + t)^12/(s - t) - 7^80*x^2", field: "Q(s,t)", order: 3 });
  expect(long).not.toMatch(/\d{31}|\\frac\{s\^\{12\}/);
  expect(latex({ command: "germ", poly: "y*(y^5 - x^500000000)" })).toContain("Rows 1--6, columns 6--6");
});

test("a product after a slash is not in the denominator, and a semigroup has angle brackets", () => {
  expect(["s/2*w", "1/2*w", "<4, 6>"].map(toLatex)).toEqual([
    "s/2 \\cdot w",
    "\\frac{1}{2} w",
    "\\langle 4, 6 \\rangle ",
  ]);
});
