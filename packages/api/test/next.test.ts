import { Context, formatResult, run } from "@unibranch/api";
import { COMMANDS, documentOf, nextQuestions, renderText, study, wholly } from "@unibranch/api/internal";
import { expect, test } from "vitest";
import { deepOnly } from "../../core/test/random.ts";

const examples = [...COMMANDS].map(([command, { examples }]) =>
  Object.values(examples).map((example) => ({ command, ...example })),
);

const CURVES = [
  { poly: "(y^2 - (x^2 - 2)^3)*(y - x^2 + 7)" },
  { poly: "y^2 - (x^2 - sqrt(2))^3" },
  { poly: "y^2 - (x^3 + x + 1)^2*x", field: "F25" },
  { poly: "y^2 - (x^2 - t)^3", field: "Q(t)" },
  { poly: "(x^2 + y^2)^2 - z^2*(x^2 - y^2)" },
  { poly: "w^2 - u^2*(u - 1)^3" },
  { poly: "(a^2 + 1)^2 - b^3", vars: "b,a" },
];

test.each([
  ...examples.map(([first]) => first),
  ...deepOnly(...examples.flatMap((all) => all.slice(1)), ...CURVES.map((curve) => ({ command: "curve", ...curve }))),
  { command: "analyze", poly: "y^2 - x^3", certificate: true },
  { command: "germ", poly: "E7" },
  { command: "germ", poly: "x^2*z - y^3", at: "0:0:1" },
  { command: "germ", poly: "w^2 - u^3" },
  { command: "intersect", poly: "y - 1", other: "y^2 - x^3" },
  { command: "intersect", poly: "x^2 + y^2 - 3", other: "y - x", all: true },
  { command: "intersect", poly: "z - 2", other: "z - 2*x^2", at: "1,2" },
  { command: "isomorphic", poly: "x^2 - 5", other: "x^2 - 20 + O(5^4)" },
  { command: "components", poly: "t^4 - 1" },
  { command: "basis", poly: "(t^2 + 1)*(t^2 - 5)" },
  { command: "places", poly: "Q(sqrt(2), sqrt(5))" },
  { command: "places", poly: "NumberField(x^3 - 2)" },
  { command: "places", poly: "y^2 - (x^2 - 2)^3", at: "(a, 0) over Q[a]/(a^2-2)" },
  { command: "equation", poly: "u = t^2; v = sqrt(2)*t^3" },
  { command: "terms", poly: "y = 1 + x*y^2", field: "F7" },
  { command: "puiseux", poly: "y = 1 + x/y" },
  { command: "factor", poly: "(y - x)^2*(y + x)" },
  { command: "factor", poly: "(y - 1)^2*(y + 1)", field: "Qp5" },
])("every question that follows %j has an answer, or is past the limit of zeta", (request) => {
  for (const next of nextQuestions(request, run(request))) {
    try {
      expect(run(next.request).command).toBe(next.request.command);
    } catch (error) {
      expect(error.message, JSON.stringify(next.request)).toMatch(/^points are counted up to/);
    }
  }
});

test.each(CURVES)("each point that curve prints of %j leads to its germ", (curve) => {
  const request = { command: "curve", ...curve };
  const result = run(request);
  const printed = formatResult(result).match(/(?<=^ {4})\(.*/gm);
  const keys = result.singularPoints.map(({ key }) => key);
  const vars = result.input.variables.join();
  expect(printed.map((at) => run({ ...curve, command: "germ", at, vars }).key).sort()).toEqual(keys.toSorted());
  const offered = nextQuestions(request, result).filter(({ request }) => request.command === "germ");
  expect(offered.map(({ request }) => run({ ...request, full: false }).key)).toEqual(keys);
});

test("a point that intersect prints has the multiplicity that it prints", () => {
  const pair = { command: "intersect", poly: "y - (x^2 - 3)^2", other: "y*(y - x)*(x - 1)" };
  const lines = formatResult(run({ ...pair, all: true })).match(/(?<=^ {2})\(.*/gm);
  expect(lines).toHaveLength(4);
  for (const at of lines) expect(at).toMatch(new RegExp(`multiplicity ${run({ ...pair, at }).intersection}$`));
});

test("one of two germs keeps the field that the other chose", () => {
  const request = { command: "intersect", poly: "y^2 - x^3 + 5*x", other: "Mod(1, 5)*y" };
  expect(run(nextQuestions(request, run(request))[0].request).key).toBe("3/2(2:o)");
});

/** The Milnor numbers of the germs that are offered. */
const milnorsAfter = (request) =>
  nextQuestions(request, run(request))
    .filter((next) => next.request.command === "germ")
    .map((next) => run({ ...next.request, full: false }).milnor);

test.each([
  ["y - (x - sqrt(2))", "y^2 - (x^2 - 2)^3*(x - sqrt(3))^2", "(a, 0)", [0, 2]],
  ["y - (x - sqrt(2))", "y^2 - (x - sqrt(2))^3*(x + sqrt(2))^2", "(a, 0)", [0, 2]],
  ["y^2 - (x - sqrt(3))^3*(x + sqrt(3))^2", "sqrt(2)*y", "sqrt(3), 0", [2, 0]],
  // Alone, the second has the other sign of its radical, even in the field of both.
  ["y + 0*I + 0*sqrt(-2)", "y^2 - (x - sqrt(8))^3*(x + sqrt(8))^2", "(2*a*b, 0)", [0]],
  ["x^2 + y^2 - 2", "y - sqrt(2)", "(0, a)", [0, 0]],
  ["b^2*c - a^3", "a*c*(a - c)", "(0 : 1 : 0)", [0, 4]],
  ["v - u^2", "v^2 - u^5", "0 : 1 : 0", [0, 8]],
])("the germs of %s and %s are at %s", (poly, other, at, milnors) => {
  expect(milnorsAfter({ command: "intersect", poly, other, at })).toEqual(milnors);
});

test.each([
  [{ poly: "t*x^4 + y^2 - x^3", at: "0:1:0" }, []],
  [{ poly: "(t*x^2 + x)*y - 1", global: true }, []],
  [{ poly: "y^2 - x^3 - t*y^3/x" }, []],
  [{ poly: "y^2 - x^3 - t*x^2" }, ["0"]],
  [{ poly: "y^2*z - x^3 - t*x^2*z", at: "0:0:1" }, ["0"]],
  [{ poly: "y^2 - x^3*(t + 2) - t*x^2", global: true }, ["0"]],
])("only whole members of %j are offered", (family, values) => {
  const request = { command: "family", ...family };
  const offered = nextQuestions(request, run(request)).flatMap(
    ({ request }) => /^t = (.*);/.exec(request.poly)?.[1] ?? [],
  );
  expect(offered.sort()).toEqual(values);
});

test.each(["Q[a]/(a^2-2)", "Q(t)[a]/(a^2-2)"])("a family takes a point over %s", (field) => {
  const request = {
    command: "family",
    poly: "y^2 - (x^2 - 2)^3 - t*(x^2 - 2)^2",
    at: `(a, 0) over ${field}, 2 conjugates`,
  };
  expect(run(request).special).toMatchObject([{ value: "0", germ: { type: "A2" } }]);
});

test("a prime leads to local fields with its e and f", () => {
  const request = { command: "places", poly: "y^3 - 2", primes: "3,5" };
  const fields = nextQuestions(request, run(request)).filter((next) => next.request.command === "local-field");
  const degrees = fields.map((next) => run(next.request).fields.map(({ e, f }) => [e, f]));
  expect(degrees).toEqual([
    [[3, 1]],
    [
      [1, 1],
      [1, 2],
    ],
  ]);
});

test("a name or a class stands for a germ, and for nothing else", () => {
  for (const [poly, milnor] of [
    ["E7", 7],
    ["W12", 12],
    ["D_{5}", 5],
    ["W#1,3", 18],
    ["<4,6,13>", 16],
    ["(2;7)", 6],
    ["3/2(2:o)", 2],
  ])
    expect(run({ command: "germ", poly })).toMatchObject({
      milnor,
      input: { notes: [expect.stringMatching(/one equation for/)] },
    });
  expect(run({ command: "equisingular", poly: "y^3 + x^3*y + x^9", other: "E7" }).equisingular).toBe(true);
  for (const command of ["analyze", "curve", "puiseux", "family", "basis", "places"])
    expect(() => run({ command, poly: "E7" }), command).toThrow("try germ or equation");
  expect(() => run({ command: "intersect", poly: "E7", other: "E6" })).toThrow("try germ or equation");
  expect(run({ command: "intersect", poly: "A_1", other: "A_1 - A_2^2" }).intersection).toBe(2);
  expect(run({ command: "germ", poly: "E7", vars: "x,E7" }).milnor).toBe(0);
});

test.each([
  ["y - 1", "y", "F does not pass"],
  ["y", "x + 2", "G does not pass"],
  ["y - 1", "x + 2", "Neither curve passes"],
])("which of %s and %s misses the origin", (poly, other, words) => {
  expect(formatResult(run({ command: "intersect", poly, other }))).toContain(words);
});

test("LaTeX's second shapes of Greek letters are letters", () => {
  const result = run({ command: "germ", poly: "y^2 - \\varepsilon x^3", field: "Q(\\varepsilon)" });
  expect(formatResult(result, "latex")).toContain("y^{2} - \\varepsilon x^{3}");
});

const LONG = Array.from({ length: 60 }, (_, n) => `${n + 2}*x^${n + 3}`).join(" + ");

test.each([
  { command: "germ", poly: `y^2 + ${LONG}` },
  { command: "germ", poly: "y^2 - x^61", full: true },
  { command: "curve", poly: `y^2 - x^2*(x - 1)^2*(x^3 + ${10n ** 200n}*x + 1)` },
  { command: "places", poly: "y^2 + y = x^3", field: "F64", degree: 1 },
  { command: "intersect", poly: "y", other: `y + ${LONG}` },
])("what is cut of $command can be had whole", (request) => {
  const { answer, uncut } = study(request, new Context());
  const CUT = /…|\bmore\b|The JSON/;
  expect(formatResult(answer())).toMatch(CUT);
  const result = uncut(answer());
  expect(wholly(() => renderText(documentOf(result)))).not.toMatch(CUT);
  expect(run({ ...request, poly: result.input.poly, other: result.other?.poly })).toEqual(answer());
});
