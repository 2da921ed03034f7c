import { expect, test } from "vitest";
import {
  analyze,
  balanced,
  Context,
  curve,
  equisingular,
  factor,
  formatResult,
  germ,
  intersect,
  irreducible,
  puiseux,
  run,
} from "../src/index.ts";

const failure = (request, context) => {
  try {
    return run(request, context);
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
};

test("content counts in K[[x]][y] and in δ, but not over Qp", () => {
  expect(analyze({ poly: "x^2*(y^2 - x)" })).toMatchObject({
    irreducible: false,
    content: 2,
    discriminantValuation: 7,
    factors: [{ e: 2, f: 1 }],
  });
  expect(irreducible({ poly: "25*(y^2 - 5)", field: "Qp5" })).toMatchObject({
    irreducible: true,
    discriminantValuation: 7,
  });
});

test("a repeated factor is false, named, or returned, as the command has it", () => {
  for (const poly of ["(y^2 - x)^2*(y - 1)", "(y^4 - 2*x*y^2 + x^2)*(y - 1)"]) {
    expect([irreducible({ poly }).irreducible, balanced({ poly }).balanced]).toEqual([false, false]);
    for (const command of ["analyze", "puiseux", "germ"])
      expect(failure({ command, poly })).toMatch(/^input: .* y\^2 - x;/);
    expect(factor({ poly }).factors.map(({ poly, multiplicity }) => [poly, multiplicity])).toEqual([
      ["y - 1", 1],
      ["y^2 - x", 2],
    ]);
  }
  expect(irreducible({ poly: "(x + y + 1)^1000000", field: "F32003" }).irreducible).toBe(false);
  expect(irreducible({ poly: "(y - y + 1 + x)^2*(y^2 - x)" }).irreducible).toBe(true);
});

test("p-adic factors are monic even when they are not integral", () => {
  const { factors } = factor({ poly: "(y - 1/25)*(y^2 - 1/5)*(y + 7)", field: "Qp5", precision: 4 });
  expect(factors.map(({ poly }) => poly).sort()).toEqual(["y + 7", "y - 1/25", "y^2 - 1/5"]);
});

test("the index of Dedekind's cubic, and of a wild quadratic order", () => {
  expect(analyze({ poly: "y^3 + y^2 - 2*y + 8", field: "Qp2" }).indexValuation).toBe(1);
  expect(analyze({ poly: "y^2 - 2*4^5", field: "Qp2" }).indexValuation).toBe(5);
  expect(analyze({ poly: "3*y^2 - 2", field: "Qp2" })).not.toHaveProperty("indexValuation");
});

test("balanced goes beyond the paper's hypotheses by factoring", () => {
  expect(balanced({ poly: "x*y^3 + y^2 + y", field: "F2" })).toMatchObject({
    balanced: true,
    branches: [{ count: 3, intersections: [[0, 2]] }],
  });
  expect(balanced({ poly: "y^2 + x*y + x", field: "F2" }).branches[0]).not.toHaveProperty("characteristic");
});

test("the dominant singularity of the unary-binary-ternary trees", () => {
  const poly = "y = x*(1 + y + y^2 + y^3)";
  const at = curve({ poly }).criticalValues.at(-1).poly;
  const [real] = puiseux({ poly, at, numeric: true }).numeric;
  // 0.893637·√(1 − x/ρ) is 1.69808·i·√(x − ρ).
  expect([real.centre, real.roots[0].series]).toEqual(["0.276953", "0.657298 - 1.69808*I*x^(1/2) + O(x)"]);
});

test("a series keeps clear of the names that the field has taken", () => {
  const [{ minpoly, x }] = puiseux({ poly: "y^4 - (z + 3)*x^2", field: "Q[z]/(z^2 - 2)" }).expansions;
  expect([minpoly, x]).toEqual(["b^2 - z - 3", "b*t^2"]);
});

test("tangents, and the first invariant that differs", () => {
  expect(germ({ poly: "(y - 1)*((y - 1)^2 + x^2)^2 + x^7", at: "0,1" }).tangents).toEqual([
    { poly: "y", multiplicity: 1 },
    { poly: "y^2 + x^2", multiplicity: 2 },
  ]);
  expect(equisingular({ poly: "(y^2-x^3)*((y-x)^2-x^5)", other: "(y^2-x^5)*((y-x)^2-x^3)" }).equisingular).toBe(true);
  expect(equisingular({ poly: "y^2 - x^3", other: "y^2 - x^5" }).reason).toBe("the δ-invariants differ: 1 against 2");
});

test.each([
  [{ poly: "x", other: "y^2 - x^3" }, 2],
  [{ poly: "u^2 - v^3", other: "u" }, 3],
  [{ poly: "y - sqrt(2)*x", other: "y^2 - 2*x^2 + sqrt(3)*x^5" }, 5],
  [{ poly: "y - (x^2 - 2)^3", other: "y^2", at: "sqrt(2),0" }, 6],
  [{ poly: "x^2 + y^2 - 1", other: "x^2 + y^2 - 4", at: "1:i:0" }, 2],
  [{ poly: "x^2 + y^2 - z^2", other: "x - z", at: "1:0:1" }, 2],
  [{ poly: "y - 1", other: "y" }, 0],
  [{ poly: "x*y", other: "x^2" }, "infinity"],
])("intersect reads %j over one field, in one pair of variables", (request, intersection) =>
  expect(intersect(request).intersection).toBe(intersection),
);

test("τ comes with the sheet unless it is skipped or too large, and the rest stays", () => {
  const [small, large] = ["x^4 + y^5 + x^2*y^3", "x^21 + y^20 + x^11*y^11"];
  expect(germ({ poly: small }).tjurina).toBeUndefined();
  expect(germ({ poly: small, full: true })).toMatchObject({ tjurina: 11, quasiHomogeneous: false });
  expect(germ({ poly: small, full: true, noTjurina: true }).tjurina).toBeUndefined();
  const { tjurina, omitted, logCanonicalThreshold } = germ({ poly: large, full: true });
  expect([tjurina, omitted.length, logCanonicalThreshold]).toEqual([undefined, 1, "41/420"]);
  expect(germ({ poly: large, full: true, tjurina: true }).tjurina).toBe(308);
});

test("the sheet ends with the hint, and calls no smooth point quasi-homogeneous", () => {
  const text = (poly) => formatResult(germ({ poly, full: true }));
  expect(text("y^2 - x^4")).toMatch(/is quasi-homogeneous.*Polar quotients.*This is local[^\n]*\n?$/s);
  expect(text("y - x^2")).toContain("τ = 0.");
});

test.each([
  [{ command: "germ", poly: "y", tjurina: true, noTjurina: true }, /^input: give either/],
  [null, /^input: a request is an object/],
  [{ command: "toString", poly: "y" }, /^input: unknown command/],
  [{ command: "factor", poly: "y", precision: 0 }, /^input: "precision" must be/],
  [{ command: "equisingular", poly: "y" }, /^input: the request has no "other"/],
  [{ command: "balanced", poly: "y", algorithm: "rnp" }, /^input: unknown algorithm/],
  [{ command: "germ", poly: "y", field: "Qp5" }, /^input: germ is not available over Qp/],
  [{ command: "puiseux", poly: "y^2 - x", field: "F7", numeric: true }, /^input: decimals need Q/],
  [{ command: "factor", poly: "y^2 - x^2 + O(x^4)", precision: 9 }, /^precision: /],
  [{ command: "puiseux", poly: "(1 - x)*y - 1", order: 10 ** 12 }, /^limit: .*memory/],
  [{ command: "factor", poly: "y^2 - 1 - x", precision: 10 ** 12, field: "F7" }, /^limit: /],
])("%j is refused", (request, message) => expect(failure(request, new Context({ maxMemory: 32 }))).toMatch(message));

test("an order whose coefficients would outgrow the memory is refused at once, and only such an order", () => {
  expect(failure({ command: "puiseux", poly: "y^2 - 1 - x", order: 10 ** 6 })).toMatch(/^limit: .*memory/);
  expect(failure({ command: "factor", poly: "y^2 - 1 - x", precision: 10 ** 6 })).toMatch(/^limit: .*memory/);
  const [{ y }] = puiseux({ poly: "(1 - x)^3*y - 2", order: 10000 }, new Context({ maxMemory: 64 })).expansions;
  expect(y.endsWith(` + ${10000 * 10001}*t^9999`)).toBe(true);
});

test("a context stops the work", () => {
  expect(failure({ poly: "(y^2 - x^3)^2 - x^7" }, new Context({ shouldStop: () => true }))).toMatch(
    /^limit: .*cancelled/,
  );
});

test("results are plain JSON, and their LaTeX has no stray character", () => {
  for (const command of [
    "irreducible",
    "balanced",
    "analyze",
    "factor",
    "puiseux",
    "germ",
    "equisingular",
    "intersect",
    "components",
    "curve",
    "genus",
  ]) {
    const result = run({
      command,
      poly: "w_1 = y^2 - 2*x^3; w_1^2 - x^7",
      other: "y^3 - x^4",
      trace: true,
      numeric: true,
    });
    const copy = JSON.parse(JSON.stringify(result));
    expect(copy).toStrictEqual(result);
    const prose = formatResult(copy, "latex").replace(/\$[^$]*\$/g, "");
    expect(prose, command).toMatch(/^[\n -~]*$/);
    expect(prose, command).not.toMatch(/[$^]|[^\\]_/);
  }
});
