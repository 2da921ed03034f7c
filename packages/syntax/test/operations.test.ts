import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { curve, expand, expectRefused, expectSame, PADDING } from "./support.ts";

const F = "f = y^3 - x^2*y + x^5; ";
const RING = `R.<x,y> = QQ[]; ${F}`;
const at = (x: string, y: string): string => `(${y})^3 - (${x})^2*(${y}) + (${x})^5`;

/** Random polynomials in the names, as text. */
const polynomial = (...names: string[]): fc.Arbitrary<string> =>
  fc
    .array(fc.tuple(fc.integer({ min: -9, max: 9 }), ...names.map(() => fc.nat(3))), { minLength: 1, maxLength: 4 })
    .map((terms) => terms.map(([c, ...powers]) => [c, ...names.map((v, k) => `${v}^${powers[k]}`)].join("*")))
    .map((terms) => terms.join("+").replaceAll("+-", "-"));

/** Whether the expression is zero, over Q and in a small characteristic. */
function expectZero(definitions: string, zero: string): void {
  for (const field of ["Q", "F3"])
    for (const padding of ["", PADDING])
      expect(expand(`${definitions} y + ${zero}${padding}`, { field }, 200)).toBe("y");
}

describe("substitution", () => {
  test.each([
    `${F}subst(f, y, y + x)`,
    `${F}f = subst(f, y, y + x);`,
    `${F}subs(y = y + x, f)`,
    `${F}eval(f, y = y + x)`,
    `${F}f /. y -> y + x`,
    `${F}f.subs(y, y + x)`,
    `${F}f.subs({y: y + x}).expand()`,
    `${F}f(y = y + x)`,
    `${F}sub(f, y => y + x)`,
    `${RING}Evaluate(f, 2, y + x)`,
    `${RING}evaluate(f, [y], [y + x])`,
    "y := y + x; y^3 - x^2*y + x^5",
  ])("%j", (text) => expectSame(text, at("x", "y+x")));

  test.each([
    `${F}substvec(f, [x, y], [y, x + y])`,
    `${F}subs({x = y, y = x + y}, f)`,
    `${F}f /. {x -> y, y -> x + y}`,
    `${F}ReplaceAll[f, {x -> y, y -> x + y}]`,
    `${F}substitute(f, {x => y, y => x + y})`,
    `${F}f.subs(x = y, y = x + y)`,
    `${F}f.subs({x: y, y: x + y}, simultaneous=True)`,
    `${RING}Evaluate(f, [y, x + y])`,
    `${RING}f(y, x + y)`,
    "g(x,y) = y^3 - x^2*y + x^5; g(y, x + y)",
  ])("%j is at once", (text) => expectSame(text, at("y", "x+y")));

  test.each([
    `${F}subst(f, x, y, y, x + y)`,
    `${F}substitute(f, x, y, y, x + y)`,
    `${F}subs(x = y, y = x + y, f)`,
    `${F}f /. x -> y /. y -> x + y`,
    `${F}f.subs([(x, y), (y, x + y)])`,
  ])("%j is in turn", (text) => expectSame(text, at("x+y", "x+y")));

  test.each([
    ["subst(y^2 - c*sin(x), c, 3)", "y^2 - 3*sin(x)"],
    ["subst(y - sqrt(t + x), t, 4)", "y - sqrt(4 + x)"],
    ["subst(y^2 - x^3 + x^1000000000, y, y + x)", "(y+x)^2 - x^3"],
    ["y = 1; x^5 - y^2*z^3", "x^5 - y^3"],
    ["R.<x,y,z> = QQ[]\nz = 2\ny^2*z - x^3", "2*y^2 - x^3"],
    ["x = t^2; y^2 - x^3", "y^2 - x^6"],
  ])("%j", (text, plain) => expectSame(text, plain));

  test("it is what writing the values in gives", () =>
    fc.assert(
      fc.property(polynomial("x", "y"), polynomial("x", "y"), polynomial("x"), (f, g, h) => {
        const written = f.replace(/[xy]/g, (name) => `(${name === "x" ? g : h})`);
        expectZero("", `substvec(${f}, [x, y], [${g}, ${h}]) - (${written})`);
      }),
      runs(3, 20, 200),
    ));
});

describe("derivatives", () => {
  test.each([
    `${F}diff(f, x)`,
    `${F}deriv(f)`,
    `${F}D[f, x]`,
    `${F}f.derivative(x)`,
    `${F}diff(x, f)`,
    `${RING}Derivative(f, 1)`,
    `${RING}derivative(f, x)`,
  ])("%j", (text) => expectSame(text, "5*x^4 - 2*x*y"));

  test.each([
    `${F}diff(f, x, x)`,
    `${F}diff(f, x$2)`,
    `${F}f.diff(x, 2)`,
    `${F}diff(f, (x, 2))`,
    `${F}D[f, {x, 2}]`,
    `${RING}Derivative(f, 2, x)`,
    `R = QQ[x,y]; ${F}diff(x^2, f)`,
  ])("%j", (text) => expectSame(text, "20*x^3 - 2*y"));

  test.each([
    ..."exp sin cos tan sinh cosh tanh asin atan asinh atanh sec".split(" ").map((name) => `${name}(x+x^2)`),
    ...["log(1+x)", "(4+x)^(3/2)", "x/(1-x)/(2+x)"],
  ])("that of %s is that of its terms", (series) =>
    expect(expand(`y - diff(${series}, x)`, {}, 9)).toBe(
      expand(`y + diff(${expand(`y - ${series}`, {}, 10)}, x)`, {}, 9),
    ),
  );

  test("Leibniz's rule, and Euler's for a form", () =>
    fc.assert(
      fc.property(polynomial("x", "y"), polynomial("x", "y"), (f, g) => {
        expectZero(`f = ${f}; g = ${g};`, "diff(f*g^2, y) - g^2*diff(f, y) - 2*f*g*diff(g, y)");
        expectZero(`h = homog(x^8 + ${f}, z);`, "subst(x*diff(h,x) + y*diff(h,y) + z*diff(h,z) - 8*h, z, 1+x)");
      }),
      runs(4, 15, 150),
    ));
});

describe("resultants and forms", () => {
  test.each([
    "resultant(t^2 - x, t^3 - y, t)",
    "Resultant[t^2 - x, t^3 - y, t]",
    "R.<t,x,y> = QQ[]; (t^2 - x).resultant(t^3 - y)",
    "P<x,y,t> := PolynomialRing(Rationals(), 3); Resultant(t^2 - x, t^3 - y, 3);",
    "polresultant(x^2 - t, x^3 - y)",
    "subst(resultant(t^2 - c*x, t^3 - y, t), c, 1)",
    "resultant(t^2 - x, t^3 - I*y, t)*(-1) - 2*x^3",
  ])("%j", (text) => expectSame(text, "y^2 - x^3"));

  test("a resultant is the product of the values at the roots", () =>
    fc.assert(
      fc.property(polynomial("x", "y"), polynomial("x"), polynomial("x", "y", "t"), (a, b, g) =>
        expectZero(`g = ${g};`, `resultant((t - (${a}))*(t - (${b})), g, t) - subst(g, t, ${a})*subst(g, t, ${b})`),
      ),
      runs(5, 8, 75),
    ));

  test.each([
    "ring r=0,(x,y,z),dp; poly f=y2-x3-x2; f=homog(f,z);",
    "Homogenization(y^2 - x^3 - x^2 + x^4 - x^4, w)",
    "R.<x,y> = QQ[]; (y^2 - x^3 - x^2).homogenize()",
    "(y^2 - x^3 - x^2).homogenize('z')",
    "R = QQ[x,y,z]; homogenize(y^2 - x^3 - x^2*z, z)",
  ])("%j", (text) => {
    expect(curve(text)).toMatchObject({ equation: "y^2 - x^2 - x^3", degree: 3 });
    expect(curve(text).variables).toHaveLength(3);
  });
});

test.each([
  [`${F}f.subs({x: y, y: x})`, "at once or in turn"],
  [`${F}Evaluate(f, [y, x])`, "order of the variables"],
  [`${F}Derivative(f, 2)`, "unclear which variable"],
  [`${F}resultant(f, y)`, "unclear which variable"],
  [`${F}subst(f, x^2, y)`, "needs a variable"],
  ["subst(1, z, y^2*z - x^3)", "Maxima"],
  ["subst(y - I*x, I, 1)", "a number of the field"],
  ["subst(y^2 - x + O(x^5), x, 1/x)", "O(…)"],
  ["resultant(x - 1/t, y - t, t)", "need polynomials"],
  ["ring r=0,(x,y,z),wp(2,3,1); homog(y2-x, z);", "weights"],
  [`${F}f.roots()`, "not a known method"],
  ["f = y^2 - t*x; t = 2; f", "used before"],
  ["x = t^2; y = t^3", "second polynomial"],
  ["y = x^2\ny^2 = x^3", "second polynomial"],
  ["diff(B(x), x) - B(x)", "unknown function"],
])("%j is refused", (text, cause) => expectRefused(text, cause));

test("a long chain of operations does not recurse", () => {
  const depth = 1500;
  expect(expand(`${"subst(".repeat(depth)}y - x${", x, x)".repeat(depth)}`)).toBe("y - x");
});
