/** Right answers at the edges: wild nodes, names, small fields, estimates, sparse input and budgets. */

import { extend, factorPolynomial, primeField, rational, rationals } from "@unibranch/fields";
import { plotResult } from "@unibranch/plot";
import { gcd, Polynomials } from "@unibranch/poly";
import { expect, test } from "vitest";
import { cases, deepOnly, seeded } from "../../core/test/random.ts";
import { analyze, balanced, Context, factor, formatResult, germ, irreducible, puiseux, run } from "../src/index.ts";

/** A budget that a dense form of these inputs would pass many times over. */
const small = () => new Context({ maxMemory: 8 });
const polys = (result) =>
  result.factors.map(({ poly, multiplicity }) => (multiplicity > 1 ? `(${poly})^${multiplicity}` : poly)).sort();

test("a node is wild exactly where the characteristic divides the index of a limb", () => {
  const wild = analyze({ poly: "y^2+x^5*y+x", field: "F2" });
  expect(wild.tree.node).toMatchObject({ exponent: "1/2", contact: "1/2", wild: true });
  expect(plotResult(wild)).toContain("not an order at which roots part");
  const { node } = analyze({ poly: "(y - x)*((y^2 + x^9*y + x^3)^3 + x^10)", field: "F2" }).tree;
  const below = node.limbs.find((limb) => limb.node).node;
  expect([node.wild, below.wild, below.limbs[0].node.wild]).toEqual([undefined, true, true]);
  expect(germ({ poly: "y^2 + x^3", field: "F2" })).toMatchObject({ key: "3/2(2:o)", tree: { node: { wild: true } } });
  const tame = analyze({ poly: "y^2+x^5*y+x", field: "F3" });
  expect(JSON.stringify(tame) + plotResult(tame)).not.toContain("wild");
});

test("the parameter of an expansion is t, unless the field has that name", () => {
  expect(puiseux({ poly: "y^2-t^3" })).toMatchObject({
    parameter: "t",
    expansions: [{ x: "t^2", y: "t^3", parameter: "t" }],
  });
  const { parameter, expansions } = puiseux({ poly: "y^2-x^3", field: "Q[t]/(t^2+1)" });
  expect([parameter, expansions[0].x]).toEqual(["b", "b^2"]);
});

const occurrences = (text, word) => text.match(new RegExp(`(?<![\\w'])${word}(?![A-Za-z0-9'])`, "g"))?.length ?? 0;
const reports = (x, y) => {
  const polys = [`(${y}^2 + 3*${x}^2)^2 - 2*${x}^5`, `${y}^2 - 2*${x}^2`];
  const options = { field: "Q[a]/(a^2-2)", vars: `${x},${y}`, other: polys[0], trace: true, numeric: 3 };
  const commands = [
    "analyze",
    "irreducible",
    "balanced",
    "factor",
    "puiseux",
    "germ",
    "equisingular",
    "intersect",
    "components",
    "curve",
  ];
  return polys
    .flatMap((poly) => commands.map((command) => formatResult(run({ ...options, command, poly }))))
    .join("\n");
};
let neutral: string | undefined;

test.each([
  "F",
  "K",
  "Z",
  "z",
  "e",
  "z1",
  "x",
  "y",
  ...deepOnly("G", "T", "w", "f", "N", "V", "q", "m", "P", "I", "psi0", "eta", "mu"),
])("no text introduces the name %s where it is the user's", (name) => {
  // The name occurs no more often than one that nobody would introduce.
  neutral ??= reports("uu", "vv");
  const expected = ["uu", "vv"].map((word) => occurrences(neutral, word));
  expect([occurrences(reports(name, "vv"), name), occurrences(reports("uu", name), name)]).toEqual(expected);
});

test("no answer depends on the seed, or on a field running out of points", () => {
  const requests = [
    { command: "balanced", poly: "(y^3-y)*(y-a-1)*(y-a-2)*(y+a)*(y+a-1)*(y+a-2)*(x*y^2-1)", field: "F9", trace: true },
    { command: "puiseux", poly: "(y^2 - 2*x^2)^2 - x^5*y - x^6", field: "F5" },
    { command: "puiseux", poly: "(y^2 - 2*x^2)^2 - 3*x^6" },
  ];
  for (const request of requests) {
    const answers = Array.from({ length: cases(2, 60) }, (_, seed) => JSON.stringify(run(request, seeded(seed))));
    expect(new Set(answers).size).toBe(1);
  }
  for (const algorithm of ["approx", "arnp"]) {
    expect(balanced({ poly: "(y^3 - y)*(x*y - 1)", field: "F3", algorithm })).toMatchObject({
      balanced: true,
      discriminantValuation: 1,
    });
    expect(balanced({ poly: "(y^3 - y)*(x*y^2 - 1)", field: "F3", algorithm }).balanced).toBe(false);
  }
});

test("an estimate refuses nothing that fits", () => {
  const [{ poly }] = factor({ poly: "y-(1+x)^1000", precision: 100000 }).factors;
  expect(poly).toMatch(/^y - 1 - 1000\*x - 499500\*x\^2 .* - x\^1000$/);
  expect(polys(factor({ poly: "(y - x)*(y + 1 + x^2)", precision: 10 ** 9 }, small()))).toEqual([
    "y + 1 + x^2",
    "y - x",
  ]);
  expect(puiseux({ poly: "y^2 - x^2", order: 10 ** 9 }, small()).expansions.map(({ series }) => series)).toEqual(
    expect.arrayContaining(["-x", "x"]),
  );
  expect(factor({ poly: "y - (1+x)^(2^40 - 2^20)", field: "F2", precision: 5 }, small()).factors[0].poly).toBe("y + 1");
  for (const command of ["factor", "puiseux"]) {
    expect(() => run({ command, poly: "y^2 - 1 - x", field: "F7", precision: 10 ** 9, order: 10 ** 9 })).toThrow(
      /memory/,
    );
  }
});

test.each(["Q", "F2", "F3", "F25"])("over %s, sparse input stays sparse", (field) => {
  const minus = field === "F2" ? "+" : "-";
  const cusp = `y^2 ${minus} x^1000000001`;
  for (const poly of ["(y^2-x^1000000001)^2*(y-x)", "(1+x)*(y^4-2*x^1000000001*y^2+x^2000000002)*(y-x)"]) {
    for (const command of ["analyze", "germ"])
      expect(() => run({ command, poly, field }, small())).toThrow(`repeated factor ${cusp};`);
    expect(polys(factor({ poly, field }, small()))).toEqual(["(y^2)^2", `y ${minus} x`]);
  }
  const hidden = "(y^2 - 2*x*y + x^2 - 2*x^1000000001*(y - x) + x^2000000002)*(y - 1)";
  expect(() => analyze({ poly: hidden, field }, small())).toThrow(
    `repeated factor y ${minus} x ${minus} x^1000000001;`,
  );
  expect(polys(factor({ poly: "(y^2-x^1000001)*(y^3-x^1000000)*(y-1)", field }, small()))).toEqual([
    `y ${minus} 1`,
    "y^2",
    "y^3",
  ]);
});

test("an inseparable input has no discriminant, however it is written", () => {
  for (const poly of ["y^5+y*x/(1+x)", "y^5+y*x^1000000001", "(y^2 + x/(1+x^2+x^3))*(y - 1/(1+x))"]) {
    expect(analyze({ poly, field: "F4" }, small())).not.toHaveProperty("discriminantValuation");
  }
  expect(() => analyze({ poly: "(y - 1/(1 - x))^2" }, small())).toThrow(/repeated factor/);
});

test("a dense repeated factor of high degree in x is found", () => {
  const [{ multiplicity }] = factor({ poly: "(y^2-x*(1+x)^200)^2*(y-x)" }).factors.slice(-1);
  expect(multiplicity).toBe(2);
});

test("the caller's context reaches the arithmetic of a tower", () => {
  const ring = extend(
    rationals,
    Array.from({ length: 41 }, (_, i) => rational(i === 40 ? 1 : 2 + (i === 0 ? 0 : 2 * i))),
    "a",
  );
  const element = ring.random(new Context());
  const R = new Polynomials(ring);
  let polls = 0;
  // Making a polynomial monic is one inversion, and nothing else.
  gcd(R, R.from([ring.one, element]), R.zero, new Context({ shouldStop: () => ++polls < 0 }));
  expect(polls).toBeGreaterThan(10);
  const stopped = new Context({ shouldStop: () => true });
  expect(() => gcd(R, R.from([ring.one, element]), R.zero, stopped)).toThrow(/cancelled/);
  expect(ring.mul(element, ring.inverse(element))).toEqual(ring.one);

  const wide = primeField(2n ** 127n - 1n);
  const long = Array.from({ length: 2 ** 15 }, () => 3n);
  expect(() => factorPolynomial(wide, long, new Context({ maxMemory: 0.25 }))).toThrow(/memory limit of 0.25/);
});

test("every verdict names its ring, and a local one points to the global question", () => {
  const circle = { poly: "x^2+y^2-1", absolute: true, trace: true };
  const text = formatResult(irreducible(circle));
  expect(text).toContain("F is reducible in closure(Q)[[x]][y]");
  expect(text).toContain(
    "not degenerate, so the descent stops: the residual polynomial Z^2 - 1 at level 0 has distinct roots",
  );
  for (const command of ["irreducible", "analyze", "germ"]) {
    expect(formatResult(run({ command, poly: "y^2-x^2-x^3" }))).toMatch(/in Q\[\[x.*in Q\[x, y\], ask the command/s);
  }
});
