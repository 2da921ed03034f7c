import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { printFormula, readFormula } from "../src/index.ts";
import { Chart, latexOf, plainOf, sentenceOf, svgOf, textOf, worded, wordedList } from "../src/internal.ts";

test("reading loses nothing, and the braces and brackets of the LaTeX match", () => {
  const token = fc.constantFrom(..."x psi2 12 1.5e-7 ( ) sqrt( ^ / * - <2,3> … { \\ _".split(" "), " + ", " ");
  const property = fc.property(fc.array(token, { maxLength: 14 }), (tokens) => {
    const tree = readFormula(tokens.join(""));
    expect(printFormula(tree, "text")).toBe(tokens.join(""));
    const latex = printFormula(tree, "latex").replace(/\\[{}]/g, "");
    expect(latex.split("{").length).toBe(latex.split("}").length);
    expect(latex.split("\\left").length).toBe(latex.split("\\right").length);
  });
  fc.assert(property, runs(1, 500));
});

test("no text is too deep", () => {
  for (const text of ["(".repeat(20_000), "x^".repeat(20_000), "x/".repeat(20_000), "x^(".repeat(20_000)])
    expect(printFormula(readFormula(text), "latex").length).toBeGreaterThan(10_000);
});

test.each([
  ["(x + (y - 1)^2)/(x - 1)", String.raw`\frac{x + (y - 1)^{2}}{x - 1}`],
  ["sin(x)/y", String.raw`\sin(x)/y`],
  ["x^(1/2)*(1/2 + y)", String.raw`x^{1/2} \left(\frac{1}{2} + y\right)`],
  ["1/2^3", "1/2^{3}"],
])("%s in LaTeX", (text, latex) => {
  expect(latexOf(text, { isTight: true })).toBe(latex);
});

test("SVG shows where a denominator ends", () => {
  expect(svgOf("3/2*x^(-1/2)", 10).replace(/<[^>]*>|[\u200a\u200b]/g, "")).toBe("(3/2)x−1/2");
});

test("a wording knows its formulas", () => {
  const wording = worded`${"a"} is a root at level ${2}${[" only"]}, for ${wordedList(["s", "t"])}`;
  expect(wording).toEqual(["", "a", " is a root at level 2 only, for ", "s", ", ", "t", ""]);
  expect(textOf(sentenceOf(wording))).toBe(wording.join(""));
});

test.each([
  [["1/2"], "y - 3*x^(3/2) - x + O(x)", "y - 3*(x - 1/2)^(3/2) - (x - 1/2) + O(x - 1/2)"],
  [["-a", "a + 1"], "x*y + x1", "(x + a)*(y - (a + 1)) + x1"],
  [["-a + 1"], "x", "x - (-a + 1)"],
  [["infinity"], "x^(-5/2) + x^(-1) + 2*x + O(x^2)", "x^(5/2) + x + 2*x^(-1) + O(x^(-2))"],
  [["0", "0"], "x*y", "x*y"],
])("the chart at %j writes %s in the user's coordinates", (centre, local, users) => {
  expect(plainOf(new Chart({ variables: ["x", "y"], centre }).inUsers(local))).toBe(users);
});
