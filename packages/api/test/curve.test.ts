import { abridged, abridgedField } from "@unibranch/formula/internal";
import { toLatex } from "@unibranch/syntax";
import { expect, test } from "vitest";
import { curve, formatResult, genus } from "../src/index.ts";

test.each([
  ["x^3*y + y^3*z + z^3*x", "Q", { degree: 4, genus: 3 }],
  ["y^2 + y = x^5", "F2", { degree: 5, genus: 2 }],
  ["x - 1", "Q", { degree: 1, genus: 0 }],
  ["x^2 + y^2", "Q", { reason: "the curve is not absolutely irreducible" }],
  ["z*(x*y - z^2)", "Q", { reason: "the curve is not absolutely irreducible" }],
  ["(y - x^2)^2", "F3", { reason: "the curve is not reduced" }],
])("genus and curve agree on %s over %s", (poly, field, expected) => {
  const { command, ...alone } = genus({ poly, field });
  expect(alone).toMatchObject(expected);
  expect(curve({ poly, field })).toMatchObject(alone);
});

test("two conjugate A6 points on a rational curve", () => {
  // With u = x² − 2, the curve is w² = u for w = (y − u²)/u³, which is a conic.
  const poly = "(y-(x^2-2)^2)^2-(x^2-2)^7";
  expect(curve({ poly })).toMatchObject({
    genus: 0,
    singularPoints: [
      { coordinates: ["a", "0", "1"], field: "Q[a]/(a^2-2)", conjugates: 2, type: "A6", delta: 3, milnor: 6 },
      { coordinates: ["0", "1", "0"], multiplicity: 12, delta: (13 * 12) / 2 - 2 * 3 },
    ],
  });
  expect(genus({ poly }).genus).toBe(0);
});

test.each(["0", "5"])("%s has no genus", (poly) => {
  expect(() => genus({ poly })).toThrow(expect.objectContaining({ code: "input" }));
});

test("each component has its genus, and the line at infinity is one", () => {
  expect(curve({ poly: "z^2*(x^2 + y^2)*(y^2*z - x^3 - z^3)" }).components).toEqual([
    { poly: "z", degree: 1, multiplicity: 2, conjugates: 1, genus: 0 },
    { poly: "y^2 + x^2", degree: 2, multiplicity: 1, conjugates: 2, genus: 0 },
    { poly: "y^2*z - x^3 - z^3", degree: 3, multiplicity: 1, conjugates: 1, genus: 1 },
  ]);
});

test("the poles are the factors of the leading coefficient", () => {
  expect(curve({ poly: "x^2*(x^2 + 1)*y^2 + y + 1" }).poles).toEqual([
    { poly: "x", multiplicity: 2 },
    { poly: "x^2 + 1", multiplicity: 1 },
  ]);
});

test("the tally counts conjugates, and the text does not list many like points", () => {
  const grid = curve({ poly: "(x^5 - x)*(y^5 - y)" });
  expect(grid.tally).toMatchObject([
    { type: "A1", count: 25 },
    { multiplicity: 5, count: 2 },
  ]);
  const text = formatResult(grid);
  expect(text).toContain("has 27 singular points: 25 nodes, 2 ordinary 5-fold points.");
  expect(text).toMatch(/and \d+ more\n/);
});

test("decimals survive cancellation, and an imaginary part too small to show is not taken for zero", () => {
  // The lines y = x − 10^40 and y = 0 meet x² = 10^80 + 1, the first of them at y ≈ 5·10^−41.
  const near = curve({ poly: "(y - x + 10^40)*(x^2 - 10^80 - 1)", numeric: 3 }).numeric[0].points;
  expect(near).toContainEqual({ point: 0, coordinates: ["1.00e40", "5.00e-41", "1.00"], real: true });
  const { points } = curve({ poly: "y*(y - 10^60*(x - 1)^2 - 1)", numeric: 3 }).numeric[0];
  expect(points.map(({ coordinates, real }) => [coordinates[0], real])).toEqual([
    ["1.00", false],
    ["1.00", false],
  ]);
});

test("points are real only under a real embedding, and a finite field has no decimals", () => {
  const poly = "y*(y - x^2 + a)";
  const marks = (field) => curve({ poly, field, numeric: true }).numeric.map(({ points }) => points.map((p) => p.real));
  expect(marks("Q[a]/(a^3-2)")).toEqual([
    [true, true],
    [undefined, undefined],
    [undefined, undefined],
  ]);
  expect(marks("Q[a]/(a^2-2)")).toEqual([
    [true, true],
    [false, false],
  ]);
  const finite = curve({ poly: "y^2 - x^3", field: "F7", numeric: true });
  expect(finite).not.toHaveProperty("numeric");
  expect(formatResult(finite)).toContain("no decimals");
});

test("long expressions are cut between terms, with their brackets closed", () => {
  expect(abridged(`${10n ** 40n}*a^2 + a + 1`, 20)).toBe("100000…000000*a^2 + …");
  expect(abridged("(a^3 + a^2 + a + 1)*b + 1", 10)).toBe("(a^3 + a^2 + …)");
  expect(toLatex("12…34/56…78")).toBe(String.raw`\frac{12\dots 34}{56\dots 78}`);
  expect(abridgedField("Q[a]/(a^9+a^8+a^7+1)[b]/(b^2+(a+1))", 10)).toBe("Q[a]/(a^9+a^8+…)[b]/(b^2+(a+1))");
});

test("a tower over K[a] goes on with b and then c", () => {
  const [point] = curve({ poly: "(x^2 - sqrt(2))*(y^2 - x)" }).singularPoints;
  expect(point).toMatchObject({ coordinates: ["b", "c", "1"], field: "Q[a]/(a^2-2)[b]/(b^2-a)[c]/(c^2-b)" });
});
