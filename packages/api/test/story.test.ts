/** An answer describes the polynomial that was typed, or says how it was changed. */
import { plotPictures } from "@unibranch/plot";
import { expect, test } from "vitest";
import { analyze, formatResult, illustrate, puiseux, run } from "../src/index.ts";

const stored = (request: object) => JSON.parse(JSON.stringify(run(request)));
const text = (command: string, poly: string, more = {}): string => formatResult(stored({ command, poly, ...more }));
const drawn = (request: object) => illustrate(request, run(request))[0];
const polygons = (request: object) => plotPictures(drawn(request)).filter(({ name }) => name.startsWith("newton"));
const description = ({ svg }: { svg: string }): string => /<title>(.*?)<\/title>/.exec(svg)?.[1] ?? "";

test("the verdict has the reason of the steps under it, whichever algorithm found it", () => {
  const request = { command: "irreducible", poly: "y^2 - x*y - x^5", algorithm: "rnp", trace: true };
  expect(stored(request).reason).toContain("not a single edge");
  expect(formatResult(stored(request)).match(/Z\^2 - [\d/]+/g)).toEqual(["Z^2 - 1/4", "Z^2 - 1/4"]);
  expect(text("irreducible", "x*(y^2 - x^2)", { trace: true })).toContain("[y]: x divides it.");
});

test.each([
  ["irreducible", "y^2 - x*y - x^5", "0,5 1,1 2,0"],
  ["irreducible", "y^3 + y^2 - x^3", "0,3 2,0 3,0"],
  ["irreducible", "y^3 + x*y + x^100000", "0,100000 1,1 3,0"],
  ["irreducible", "x*y^2 - 1", "0,0 2,1"],
  ["irreducible", "x*y^2 + y + x", "0,1 1,0 2,1"],
  ["germ", "x^3 + x*y^3", "0,3 3,1"],
  ["germ", "y^3 + y^2 - x^3", "0,3 2,0"],
  ["analyze", "y*(y - 1/(1 - x))", "1,0 2,0"],
])("the first polygon of %s %s is that of the input", (command, poly, points) => {
  expect(drawn({ command, poly }).polygon?.points.join(" ")).toBe(points);
  expect(polygons({ command, poly })[0].title).toBe("Newton polygon of the input");
});

test("a polygon is not drawn twice, and each level names its key and its polynomial", () => {
  expect(polygons({ poly: "y^2 - x^3" }).map(({ title }) => title)).toEqual(["Newton polygon, level 0"]);
  expect(description(polygons({ poly: "y^2 - x*y - x^5" })[1])).toContain("in powers of y - 1/2*x");
  expect(description(polygons({ command: "germ", poly: "x^3 + x*y^3" })[1])).toContain("of F/x;");
  const tree = plotPictures(analyze({ poly: "y^2 - x^5 - 1", at: "infinity" }))[0];
  expect(description(tree)).toContain("in the coordinates (1/x, 1/y)");
});

test.each<[string, string, object, string]>([
  ["analyze", "x^3 + x*y^3", { trace: true }, "the monic form of F/x."],
  ["irreducible", "x*y^2 - 1", { trace: true }, "u^2*F(1/u), where u = 1/y."],
  ["irreducible", "x*y^2 - 1", { trace: true }, "psi0 = u,"],
  ["analyze", "x*y^3 + y^2 + y + x", { trace: true }, "u^3*F(1 + 1/u), where u = 1/(y - 1)."],
  ["irreducible", "(1 + x)*y^2 - x", { trace: true }, "the monic form of F."],
  ["analyze", "y^2 - x^5 - 1", { at: "infinity" }, "in the coordinates (1/x, 1/y):"],
  ["balanced", "x*(y^2 - x^3)", {}, "F is divisible by x."],
  ["puiseux", "y^2 - x + 1/2", { at: "1/2" }, "y = (x - 1/2)^(1/2)\n"],
  ["puiseux", "y - x^2 - 1/x", { at: "infinity", order: 3 }, "y = x^2 + x^(-1)\n"],
  ["factor", "y^2 - x", { at: "1", precision: 2 }, "Q[[x - 1]][y]. Modulo (x - 1)^2:\n  y + 1 + 1/2*(x - 1) "],
  ["basis", "y^2 - (x + 1)^3", { at: "-1" }, "[1, y/(x + 1)]"],
  ["germ", "(y + 2)^2 - (x - 3)^3", { at: "3,-2" }, "Q[[x - 3, y + 2]], with tangent cone (y + 2)^2."],
  ["irreducible", "(x - 1)*y", { at: "1" }, "x - 1 divides it"],
  ["analyze", "y^2 - 1/(x - 2)", { at: "2" }, "multiplying by (x - 2)."],
  ["irreducible", "y^2 + 3*y + 9", { field: "Qp3", trace: true }, "y + 3/2, the approximate root modulo 3^"],
  ["irreducible", "y^3 + a*y^2 + 5", { field: "Qp5[a]/(a^2+2)", trace: true }, "psi0 = y + 1/3*a,"],
  ["balanced", "y^2 - 5", { field: "Qp5" }, "unramified extension:\n  1 factor of degree 2,"],
  ["analyze", "y^2 + x*y + x", { field: "F2" }, "F_y taken at its formal degree 1"],
  ["analyze", "y^2 - 12", { field: "Qp2" }, "= 4, which is about F and not about the ring of integers"],
  ["basis", "y^2 - x^3", {}, "Its discriminant, made monic: x\n"],
])("%s %s with %j says: %s", (command, poly, options, expected) => {
  expect(text(command, poly, options)).toContain(expected);
});

test("a repeated factor is named in the user's coordinates", () => {
  expect(() => analyze({ poly: "y*(y - x + 1)^2", at: "1" })).toThrow("repeated factor y - (x - 1);");
  expect(() => puiseux({ poly: "y*(y - x^(1/2))^2" })).toThrow("repeated factor y - x^(1/2);");
});

test("a series says on which side it is real", () => {
  // 1 − x² = 2·(1 − x) − (1 − x)².
  const circle = text("puiseux", "y^2 - (1 - x^2)", { at: "1", numeric: true, order: 2 });
  expect(circle).toMatch(/For x < 1.*\n.*\n +y ≈ 1.41421\*\(1 - x\)\^\(1\/2\) - 0.353553\*\(1 - x\)\^\(3\/2\)/);
  expect(text("puiseux", "y^2 - (1 - x^2)", { at: "-1", numeric: true })).toContain("(real for x > -1)");
  expect(text("puiseux", "y^2 + x^3", { at: "infinity", numeric: 2 })).toContain("y ≈ 1.0*(-x)^(3/2)");
  expect(puiseux({ poly: "y^2 - x", numeric: true }).numeric?.[0].below).toBeUndefined();
});

test("a p-adic trace gives no precision for an exact key, and uses no letter that it has not explained", () => {
  const trace = text("irreducible", "(x^2 - 2)^2 - 8*x", { field: "Qp2", trace: true });
  expect(trace).not.toMatch(/modulo|\bb\b/);
  expect(trace).toMatch(/the power of X is.*Y\^2 \+ X\^3/s);
});

test("the hint follows only a splitting that could be taken for a global one, and never in LaTeX", () => {
  const isHinted = (command: string, poly: string): boolean => text(command, poly).includes("This is local");
  for (const command of ["analyze", "irreducible", "germ"]) {
    expect([isHinted(command, "y^2 - x^2 - x^3"), isHinted(command, "y^2 - x^3")]).toEqual([true, false]);
    expect(formatResult(stored({ command, poly: "y^2 - x^2 - x^3" }), "latex")).not.toContain("local");
  }
  expect([isHinted("balanced", "y^2 - x^2"), isHinted("irreducible", "x*y")]).toEqual([false, false]);
});

test("notes and reasons know their formulas, even through JSON", () => {
  const latex = (request: object): string => formatResult(stored(request), "latex");
  expect(latex({ poly: "y^2 - x", at: "x^2 - 2" })).toContain("$x = a$ is a root of $x^{2} - 2$");
  expect(latex({ poly: "y^2 - a^3", vars: "a,y", command: "irreducible", at: "1" })).toContain("polynomial $Z^{2} - ");
  expect(latex({ poly: "y^2 - q^3" })).toContain("$q$ is taken as the series variable");
  expect(latex({ command: "equisingular", poly: "y^2 - x^3", other: "y^2 - x^5" })).toContain("$-invariants differ: 1");
});
