import { Context } from "@unibranch/core";
import { SparsePolynomials } from "@unibranch/poly";
import { formatPolynomial, type ReadOptions, readCurve, readPolynomial } from "@unibranch/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { expand, refusal } from "./support.ts";

const read = (text: string, options: ReadOptions = {}) => readPolynomial(text, options, new Context());

test("an expression and its expansion take the same values, at any centre", () => {
  const p = 1000003n;
  type Sample = { text: string; at(x: bigint, y: bigint): bigint };
  const { sample } = fc.letrec<{ sample: Sample }>((tie) => ({
    sample: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom<Sample>({ text: "x", at: (x) => x }, { text: "y", at: (_, y) => y }, { text: "3", at: () => 3n }),
      fc
        .tuple(tie("sample"), tie("sample"))
        .map(([a, b]): Sample => ({ text: `(${a.text}-${b.text})`, at: (x, y) => a.at(x, y) - b.at(x, y) })),
      fc
        .tuple(tie("sample"), tie("sample"))
        .map(([a, b]): Sample => ({ text: `${a.text}*${b.text}`, at: (x, y) => a.at(x, y) * b.at(x, y) })),
      tie("sample").map((a): Sample => ({ text: `(${a.text}+1)^3`, at: (x, y) => (a.at(x, y) + 1n) ** 3n })),
    ),
  }));
  fc.assert(
    fc.property(sample, fc.bigInt(0n, 2n), fc.bigInt(0n, 2n), ({ text, at }, x0, y0) => {
      const whole = `${text}+x^100`;
      const options = { field: `F${p}`, point: `${x0},${y0}` };
      const { polynomial } = read(whole, options);
      const R = new SparsePolynomials(polynomial.field);
      const early = polynomial.terms(9, new Context());
      const f = polynomial.terms(Infinity, new Context());
      const value = R.terms(f).reduce(
        (sum, { i, j, c }) => sum + (c as bigint) * 17n ** BigInt(j) * 29n ** BigInt(i),
        0n,
      );
      expect((value - at(17n + x0, 29n + y0) - (17n + x0) ** 100n) % p).toBe(0n);
      expect(polynomial.degree).toBe(R.degree(f));
      expect(Math.max(...f.j)).toBeLessThanOrEqual(polynomial.degreeInX ?? -1);
      expect(early.precision).toBeGreaterThanOrEqual(9);
      expect(R.terms(early)).toEqual(R.terms(R.truncate(f, early.precision)));
    }),
    runs(2, 200),
  );
});

describe("series", () => {
  test.each([
    ["exp(x)", "1 + x + 1/2*x^2 + 1/6*x^3 + 1/24*x^4 + 1/120*x^5"],
    ["log(1+x)", "x - 1/2*x^2 + 1/3*x^3 - 1/4*x^4 + 1/5*x^5"],
    ["sin(x)", "x - 1/6*x^3 + 1/120*x^5"],
    ["cosh(x)", "1 + 1/2*x^2 + 1/24*x^4"],
    ["tan(x)", "x + 1/3*x^3 + 2/15*x^5"],
    ["ArcSin[x]", "x + 1/6*x^3 + 3/40*x^5"],
    ["x*cot(x)", "1 - 1/3*x^2 - 1/45*x^4"],
    ["1/(1-x-x^2)", "1 + x + 2*x^2 + 3*x^3 + 5*x^4 + 8*x^5"],
    ["(1-4*x)^(-1/2)", "1 + 2*x + 6*x^2 + 20*x^3 + 70*x^4 + 252*x^5"],
    ["sqrt(4+4*x+x^2)", "2 + x"],
    ["(exp(x^30)-1)/x^30", "1"],
  ])("%s", (text, series) => expect(expand(text, {}, 6)).toBe(series));

  test.each([
    "sin(asin(x))",
    "atan(tan(x))",
    "asinh(sinh(x))",
    "tanh(atanh(x))",
    "log(e^x)",
    "x*(sin(x)^2+cos(x)^2)",
    "x*(cosh(x)+sinh(x))/exp(x)",
    "((8+x)^(1/3))^3-8",
    "sqrt(2+x)^2-2",
  ])("%s is x", (text) => expect(expand(text, {}, 70)).toBe("x"));

  test("O(x^n) bounds the precision, also through products and poles", () => {
    const precision = (text: string) => read(text).polynomial.terms(1e9, new Context()).precision;
    expect(precision("y^2 - exp(x) + O(x^70)")).toBe(70);
    expect(precision("y^2 - x^2*(1 + O[x]^5)")).toBe(7);
    expect(precision("y - 1/(x + O(x^5))")).toBe(4);
    expect(precision("y - (1 + x^100)^50 + O(x^250)")).toBe(250);
  });

  test("only exact polynomials have a degree in x", () => {
    expect(read("y - 1/x^2 + x").polynomial.degreeInX).toBe(3);
    for (const text of ["y - 1/(1-x)", "y + O(x)"]) expect(read(text).polynomial.degreeInX).toBeUndefined();
  });

  test.each([
    ["y - sqrt(x)", {}, "input: a fractional exponent"],
    ["y - exp(1+x)", {}, "input: exp is a power series"],
    ["y - exp(x)", { field: "F7" }, "input: exp needs characteristic 0"],
    ["y - sqrt(1+x)", { field: "F2" }, "input: a root of index 2"],
    ["y - exp(x)", { at: "1" }, "input: series are expanded at x = 0 only"],
    ["x/y", {}, "input: division by this expression"],
    ["y/((x+1)^2-x^2-2*x-1)", {}, "input: division by zero"],
    ["O(x^3)*y^2 + y", {}, "precision: "],
    ["(exp(x)-exp(x))*y^2 + y", {}, "limit: "],
    ["(x+y)^9 - (y+x)^9", {}, "input: the polynomial is zero"],
    ["y - x", { at: "x^2-1" }, "input: x^2 - 1 is reducible"],
  ])("%s is refused", (text, options, cause) => expect(refusal(() => expand(text, options))).toContain(cause));
});

test.each([
  ["x^1000000000*y^3 + y^2 - x", "Q", 3],
  ["(y+x)^7 - y^7 + y^3", "F7", 3],
  ["(y+1)^3 - y^3 + exp(x)*y^2", "Q", 2],
  ["((1+x)^40 - (1+x)^40 + x^1000000000)*y^5 + y", "Q", 5],
  ["(x+y+1)^5000000", "Q", 5000000],
])("the degree of %s over %s is proved", (text, field, degree) => {
  expect(read(text, { field }).polynomial.degree).toBe(degree);
});

test.each([
  ["y^2 - x^3", { at: "infinity" }, "x^3*y^2 - 1"],
  ["y^2 - x", { at: "x^2+1" }, "y^2 - a - x"],
  ["y - 1/(1-x)", { at: "x = 1" }, "x*y + 1"],
  ["y^2 - x", { point: "(x^2-2, y^2-a)" }, "y^2 + 2*b*y - x"],
  ["y^2 - x^2", { point: "sqrt(2),-x" }, "y^2 - 2*a*y - 2*a*x - x^2"],
  ["x^3 - y^2", { vars: "y,x" }, "y^3 - x^2"],
  ["t^2 + 1/5", { field: "Q_5" }, "y^2 + 1/5"],
])("%s with %j", (text, options, moved) => expect(expand(text, options)).toBe(moved));

test("depth costs no stack", () => {
  const depth = 10_000;
  expect(expand(`${"(".repeat(5 * depth)}y${")".repeat(5 * depth)}`)).toBe("y");
  expect(read(`${"(x+y*".repeat(depth)}1${")".repeat(depth)}`).polynomial.degree).toBe(depth);
  expect(expand(`w=1+x;${"w=w*w+x;".repeat(50)}y-w`, {}, 2)).toBe(`y - 1 - ${2 ** 51 - 1}*x`);
});

test.each([
  ["(x+y+1)^1000000000", "degree"],
  ["(x+y+1)^1000000", "memory limit"],
  ["2^(10^12)*x + y", "constants"],
  ["(x+2)^1000000000 + y", "constants"],
  ["y - 1e999999999", "bits in a constant"],
  ["y - x^9007199254740993", "exponents"],
  ["(".repeat(100_001), "nesting"],
])("input %# is past a limit", (text, limit) => {
  expect(refusal(() => expand(text))).toMatch(new RegExp(`^limit: .*${limit}`));
});

test("a curve is affine, or a form", () => {
  const curve = (text: string) => {
    const { field, polynomial, degree } = readCurve(text, {}, new Context());
    return [formatPolynomial(field, new SparsePolynomials(field).terms(polynomial), ["x", "y"]), degree];
  };
  expect(curve("y^2 = x^3 + 1")).toEqual(["y^2 - 1 - x^3", 3]);
  expect(curve("z*((x+z)^2 - y*z)")).toEqual(["-y + 1 + 2*x + x^2", 3]);
  expect(curve("(x+z+1)*(x+z-1) + 1")).toEqual(["1 + 2*x + x^2", 2]);
  expect(refusal(() => curve("y^2*z - x^3 - z"))).toContain("homogeneous");
  expect(refusal(() => curve("y - exp(x)"))).toContain("a polynomial is needed");
});
