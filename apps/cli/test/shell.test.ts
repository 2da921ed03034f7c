import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { run } from "@unibranch/api";
import { COMMANDS, GROUPS } from "@unibranch/api/internal";
import { expect, onTestFinished, test } from "vitest";
import { complete } from "../src/shell/complete.ts";
import { operandsOf, splitLine } from "../src/shell/line.ts";
import { MAIN, STUBBORN, savings, scratch, unibranch } from "./cli.ts";

const answersIn = (stdout) => stdout.trimEnd().split("\n").map(JSON.parse);
const KUO = "(y^2 - x^3)^2 - x^7";

test("each line is answered as the library answers the request that it means", () => {
  const certificate = scratch(JSON.stringify(run({ poly: "y^2 - x^3", certificate: true })));
  const program = `w = y^2 - x^3; c = 2; w^2 - cx^7`;
  const script = [
    ["germ", "input"],
    [`f = ${KUO}`],
    ["germ --full", { command: "germ", poly: KUO, full: true }],
    ["set --field GF(7) --precision 3"],
    ["factor", { command: "factor", poly: KUO, field: "GF(7)", precision: 3 }],
    ["genus f --field Q[a]/(a^2 + 1)", { command: "genus", poly: KUO, field: "Q[a]/(a^2 + 1)" }],
    ["unset field precision"],
    ["w := y^2 - x^3;"],
    ["c = 2"],
    ["# A number is no polynomial."],
    ["genus", { command: "genus", poly: "y^2 - x^3" }],
    ["irreducible --absolute w^2 - cx^7", { command: "irreducible", poly: program, absolute: true }],
    ["g = w + x^4"],
    ["w = w*y"],
    ["genus g + w", { command: "genus", poly: "w = y^2 - x^3; g = w + x^4; w = w*y; g + w" }],
    ["intersect f, y - x", { command: "intersect", poly: KUO, other: "y - x" }],
    ["equisingular", { command: "equisingular", poly: KUO, other: "y - x" }],
    ["intersect y + x", { command: "intersect", poly: "y - x", other: "y + x" }],
    ["genus y^^2", "syntax"],
    ["genus", "syntax"],
    ["gneus f", "input"],
    ["genus f --order 3", "input"],
    ["y = 1 + x*y^2"],
    ["terms --count 5", { command: "terms", poly: "y = 1 + x*y^2", count: 5 }],
    ["A = 1 + x*A*B; B = 1 + x*A^2"],
    ["terms --of B", { command: "terms", poly: "A = 1 + x*A*B; B = 1 + x*A^2", of: "B" }],
    ["equation <4,6,13>", { command: "equation", poly: "<4,6,13>" }],
    ["germ", { command: "germ", poly: run({ command: "equation", poly: "<4,6,13>" }).poly }],
    ["equation (t^2, t^3) --field F5", { command: "equation", poly: "(t^2, t^3)", field: "F5" }],
    ["genus # over F5 still", { command: "genus", poly: "y^2 - x^3", field: "F5" }],
    ["C = 1 + x*C^2"],
    ["terms C --count 4", { command: "terms", poly: "C = 1 + x*C^2", count: 4 }],
    ["u = y^2 - x^5; v(x, y) = u - 1 # two at once"],
    ...["K = GF(7)", "R = 1,1", "S = [1, 1]", "D = 3*infinity", "E = 2*D", "s = sqrt(2)", "a = 3"].map((line) => [
      line,
    ]),
    ["genus --field K", { command: "genus", poly: "u = y^2 - x^5; u - 1", field: "GF(7)" }],
    [
      "riemann-roch v --divisor K + E",
      { command: "riemann-roch", poly: "u = y^2 - x^5; u - 1", divisor: "K + 6*infinity" },
    ],
    [
      "germ y - x^2 + 2 --at (a, 0) over Q[a]/(a^2-2)",
      { command: "germ", poly: "y - x^2 + 2", at: "(a, 0) over Q[a]/(a^2-2)" },
    ],
    ...[
      'R = PolynomialRing(K, "x,y")',
      'R = K["x,y"]',
      "R.<x,y> = GF(5)[]; h = y",
      "ring r = 5,(x,y),ds;",
      "genus h",
    ].map((line) => [line, "input"]),
    ["P = (0, 0)"],
    [
      "riemann-roch x^3*y + y^3 + x --divisor 5*P",
      { command: "riemann-roch", poly: "x^3*y + y^3 + x", divisor: "5*(0,0)" },
    ],
    ["-x^3 + y^2", { poly: "-x^3 + y^2" }],
    [`analyze ${STUBBORN} --timeout 0.2`, "limit"],
    [`verify ${certificate}`, { command: "verify", certificate: readFileSync(certificate, "utf8") }],
    ["germ f", { command: "germ", poly: KUO }],
    ["quit"],
    ["germ"],
  ];
  const { stdout, stderr, status } = unibranch(["shell", "--json"], script.map(([line]) => line).join("\n"));
  const expected = script.flatMap(([, meant]) =>
    meant === undefined ? [] : typeof meant === "string" ? meant : JSON.parse(JSON.stringify(run(meant))),
  );
  expect(answersIn(stdout).map((answer) => answer.error?.code ?? answer)).toEqual(expected);
  expect([stderr, status]).toEqual(["", 2]);
});

test("a script gives the text of the command line, however it was saved", () => {
  const { stdout } = unibranch(["germ", KUO]);
  for (const bytes of savings(`f = ${KUO}\ngerm\n`).slice(1, 3))
    expect(unibranch(["shell", scratch(bytes)])).toMatchObject({ stdout, stderr: "", status: 0 });
});

test.skipIf(process.platform === "win32")("an interruption ends the question, and the names stay", async () => {
  const shell = spawn(process.execPath, [MAIN, "shell", "--json"]);
  onTestFinished(() => shell.kill("SIGKILL"));
  const lines = createInterface(shell.stdout)[Symbol.asyncIterator]();
  const next = async () => JSON.parse((await lines.next()).value);
  // The three lines come in one piece, so the third is running when the second has been answered.
  shell.stdin.write(`f = ${KUO}\ngenus\nanalyze ${STUBBORN}\n`);
  await next();
  shell.kill("SIGINT");
  expect((await next()).error).toEqual({ code: "limit", message: "the question was interrupted" });
  shell.stdin.end("germ f\n");
  expect((await next()).milnor).toBe(17);
  expect(await once(shell, "close")).toEqual([3, null]);
});

test.each([
  ["y - x, y + x", ["y - x", "y + x"]],
  ["y-x y+x", ["y-x", "y+x"]],
  ['"y - x" "-y + x^2"', ["y - x", "-y + x^2"]],
  ["subst(f, x, 1), g", ["subst(f, x, 1)", "g"]],
  ["<4,6,13>, W#1,3", ["<4,6,13>", "W#1,3"]],
  ["y - x^2", ["y - x^2"]],
  ["y^2 - x^3 y - x", undefined],
  ["y^2-x^3 -y+x", undefined],
])("the two polynomials of %s", (text, expected) => {
  if (expected) expect(operandsOf(text, 2)).toEqual(expected);
  else expect(() => operandsOf(text, 2)).toThrow("put a comma");
});

test.each([
  ["f --at -1, 2 --full", "f", ["--at=-1, 2", "--full"]],
  ["--numeric 4 y - x", "y - x", ["--numeric=4"]],
  ['--field "Q(t)" f --numeric', "f", ["--field=Q(t)", "--numeric"]],
  ["f --svg 'my --file.svg' --order=3", "f", ["--svg=my --file.svg", "--order=3"]],
])("the flags of %s", (line, operand, words) => {
  expect(splitLine(line)).toEqual({ operand, words });
});

test.each([
  ["rie", ["riemann-roch "]],
  ["help local-", ["local-field "]],
  ["zeta f --f", ["--field", "--file", "--format"]],
  ["germ y-cu", ["cusp"]],
  ["balanced --algorithm a", ["approx", "arnp"]],
])("the completions of %s", (line, expected) => {
  expect(complete(line, ["cusp"])[0]).toEqual(expected);
});

test("the help has every command in a group", () => {
  const { stdout } = unibranch(["--help"]);
  expect(new Set(GROUPS.flatMap(({ commands }) => commands))).toEqual(new Set(COMMANDS.keys()));
  for (const { title, commands } of GROUPS) {
    const group = stdout.split("\n\n").find((part) => part.startsWith(title));
    expect(group.match(/(?<=^ {2})\S+/gm)).toEqual(commands);
  }
});

test("an interactive batch keeps its order when a worker is killed", () => {
  const requests = [{ poly: "y^2 - x^3" }, { poly: STUBBORN, timeout: 0.1 }, { poly: "y^^2" }, { poly: "y - x" }];
  const input = requests.map((request, id) => JSON.stringify({ id, ...request })).join("\n");
  const { stdout, status } = unibranch(["batch", "--interactive"], input);
  expect(answersIn(stdout).map(({ id, error, result }) => [id, error?.code ?? result.degree])).toEqual([
    [0, 2],
    [1, "limit"],
    [2, "syntax"],
    [3, 1],
  ]);
  expect(status).toBe(3);
});

test("only an interactive batch takes the key views", () => {
  const line = JSON.stringify({ command: "germ", poly: "y^2 - x^3", views: ["text", "pictures"] });
  const [[plain], [{ views, ...rest }]] = [[], ["--interactive"]].map((flags) =>
    answersIn(unibranch(["batch", ...flags], line).stdout),
  );
  expect({ ...rest, seconds: 0 }).toEqual({ ...plain, seconds: 0 });
  expect(`${views.text}\n`).toBe(unibranch(["germ", "y^2 - x^3"]).stdout);
  expect(views.pictures[0].svg).toMatch(/^<svg/);
});
