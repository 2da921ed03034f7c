import { Context } from "@unibranch/core";
import { type ReadOptions, readPolynomial } from "@unibranch/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { curve, expand, expectRefused, expectSame, refusal } from "./support.ts";

const tex = String.raw;
const read = (text: string, options: ReadOptions = {}) => readPolynomial(text, options, new Context());

test.each([
  ["X := v^2 - u^3;"],
  ["Y = y^2 - x^3"],
  ["X1 := y^2 - x^3;"],
  ["f(x) = y^2 - x^3 # f is a cusp"],
  ["W = b^2 - a^3", "a,b"],
  ["X_0(11): y^2 = x^3"],
  [tex`\mathcal{C}_{1} \colon y^2 = x^3`],
  ["y^2 - z^3"],
  [tex`\varphi^2 - \varepsilon^3`, "varepsilon,varphi"],
  [tex`\varphi^2 - \epsilon^3`, tex`\varepsilon,\phi`],
  ["β² − α³", "α,β"],
  ["φ² − ε³", "varepsilon,varphi"],
  [tex`\xi_2^2 - \xi_{1}^3`, "ξ₁,ξ₂"],
  [tex`$$y^2 = x^3 \tag{2}$$`],
  [tex`\begin{equation}\label{eq: the cusp} y^2 = x^3, \tag*{($\ast_{1}$)}\end{equation}`],
  [tex`\[ y^2 = x^3 \qquad (2) \]`],
  [tex`$$ y^2 = x^3 \eqno(1.2) $$`],
])("%j is the cusp", (text, vars?: string) => expectSame(text, "y^2 - x^3", { vars }));

describe("an unknown function", () => {
  test.each([
    "B(x) = 1 + x*B(x)^2",
    "B(x) - 1 - xB(x)^2",
    "B(x) = 1 + x*B^2",
    "B[x] == 1 + x B[x]^2",
    "y(x) = 1 + x*y(x)^2",
    "S(z) = 1 + z*S(z)^2",
    "E(t) := 1 + t*E(t)^2",
    "Cat(q) = 1 + q*Cat(q)^2",
    tex`T\left(z\right) = 1 + zT^{2}\left(z\right)`,
  ])("%j", (text) => expectSame(text, "y - 1 - x*y^2"));

  test("it keeps its name", () => expect(read("A(z)^2 = z").variables).toEqual(["z", "A"]));

  test.each([
    ["y^2 - B(x)", "only in place of y"],
    ["A(x) = B(x)^2", "unknown function"],
    ["B(x) = x + B(x^2)", "function's value or a product"],
    ["B(x) = x + B(t)", "both unknown functions"],
    ["y(x) + y^2 - x", "function's value or a product"],
    ["y^2 - x(y)", "function's value or a product"],
    ["B(x) = B'(x)", "derivative"],
  ])("%j is refused", (text, cause) => expectRefused(text, cause));
});

describe("curves", () => {
  test.each([
    ["x^2 + z^3 + 1", "y^3 + 1 + x^2", ["x", "z"]],
    ["y^2 + z^3 + 1", "y^3 + 1 + x^2", ["y", "z"]],
    ["x^2 - z^2", "-1 + x^2", ["x", "y", "z"]],
    ["y = 1; x^2*y - z^2", "-y^2 + x^2", ["x", "z"]],
    ["P<A,B,C> := ProjectiveSpace(Rationals(), 2); Curve(P, B^2*C - A^3);", "y^2 - x^3", ["A", "B", "C"]],
  ])("%j", (text, equation, variables) => expect(curve(text)).toMatchObject({ equation, variables }));

  test.each([
    ["y^2 = (x^3+1)/x", "x*y^2 - x^3 - 1"],
    ["x + 1/x + y + 1/y = 5", "x^2*y + y + x*y^2 + x - 5*x*y"],
    ["(y^2 - x^2)/(y - x)/(x + 1) - 2", "y - x - 2"],
    ["(y + 1)^-2 - x/(1 - 1/(y+2))", "1 - x*(y+2)*(y+1)"],
  ])("%j is its numerator", (text, plain) => {
    expect(curve(text).equation).toBe(curve(plain).equation);
    expect(curve(text).notes.join()).toContain("numerator in lowest terms");
  });

  test("common factors cancel", () => {
    const small = fc.integer({ min: 1, max: 6 });
    fc.assert(
      fc.property(small, small, small, fc.constantFrom("Q", "F7"), (a, b, c, field) => {
        const common = `(x+${a})*(y^2+${b}*x)*y`;
        const text = `(y^3 - x^${c} - 1)*${common}/(${common}*(y + ${c}*x))`;
        expect(curve(text, { field }).equation).toBe(curve(`y^3 - x^${c} - 1`, { field }).equation);
      }),
      runs(6, 25),
    );
  });

  test.each([
    ["y - 1/((x+y) - (y+x))", "zero"],
    ["y/z - x", "has a denominator"],
    ["y^2 - x^3 - t*x", "is a parameter"],
  ])("%j is refused", (text, cause) => expect(refusal(() => curve(text))).toContain(cause));
});

describe("a projective point", () => {
  test.each([
    ["y^2*z^3 - x^5", "0:1:0", "y^3 - x^5", "0,0", "x z"],
    ["y^2 - x^5", "(0 : -3 : 0)", "y^3 - x^5", "0,0", "x z"],
    ["x*y^2 - z^3", "[2:0:0]", "x^2 - y^3", "0,0", "y z"],
    ["y^2*z - x^3", "2:2:2", "y^2 - x^3", "1,1", "x y"],
    ["y - sin(x)", "0:0:1", "y - sin(x)", "0,0", "x y"],
    ["x^2 + y^2 - 1", "(1):(I):(0)", "x^2 + 1 - y^2", "-I,0", "x z"],
    ["y - 1/x", "1:0:0", "x - y^2", "0,0", "y z"],
  ])("%j at %s", (text, point, plain, centre, variables) => {
    expect(expand(text, { point })).toBe(expand(plain, { point: centre }));
    const reading = read(text, { point });
    expect(reading.variables.join(" ")).toBe(variables);
    expect(reading.centre).toEqual(read(plain, { point: centre }).centre);
    expect(reading.notes.join()).toContain("in the chart");
  });

  test("vars may name three", () =>
    expect(read("b^2*c - a^3", { point: "0:1:0", vars: "a,b,c" }).variables).toEqual(["a", "c"]));

  test.each([
    ["y^2*z - x^3", "0:0:0", "cannot all be zero"],
    ["y^2*z - x", "0:1:0", "homogeneous"],
    ["y - sin(x)", "0:1:0", "a polynomial is needed"],
  ])("%j at %s is refused", (text, point, cause) => expect(refusal(() => expand(text, { point }))).toContain(cause));
});
