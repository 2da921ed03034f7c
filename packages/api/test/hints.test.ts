/** Each hint is provoked, and then followed as its reader would follow it, to an answer. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Context, formatResult, run } from "../src/index.ts";
import { study } from "../src/internal.ts";

type Request = Record<string, unknown>;
/** The changes to the request that the hint asks for, made from the words that it has. Each must be answered. */
type Remedy = Request | ((...words: string[]) => Request | Request[]);
type Hint = [request: Request, hint: RegExp, remedy: Remedy];

const ask = (command: string, poly: string, rest: Request = {}): Request => ({ command, poly, ...rest });
const commands = (...names: string[]): Request[] => names.map((command) => ({ command }));
const fields = (...names: string[]): Request[] => names.map((field) => ({ field }));
const answer = (request: Request): string =>
  formatResult(run(request, new Context({ maxMemory: request.maxMemory, timeout: request.timeout })));

function said(request: Request): string {
  try {
    return answer(request);
  } catch (error) {
    return error.message;
  }
}

const CUBICS = "x^3 + y^3 + z^3 + t*x*y*z";

// biome-ignore format: one hint a line
const ON_REQUESTS: Hint[] = [
  [ask("analyze", "y^2 - x^2"), /whole curve.*ask the command (\w+)/, commands],
  [ask("irreducible", "y^2 - 1/(1 - x)"), /whole curve.*ask the command (\w+)/, commands],
  [ask("factor", "x^2 - 6"), /to factor in x, ask the command (\w+)/, commands],
  ...["x", "y", "t", "r"].map((x): Hint => [ask("irreducible", `${x}^2 - 6`, { field: "Qp5" }), /ask the command (\w+) over the field (\w+)/, (command, field) => ({ command, field })]),
  [ask("analyze", "x^2 - 6", { field: "Qp5[a]/(a^2+2)" }), /ask the command (\w+) over (.*)\./, (command, field) => ({ command, field })],
  [ask("genus", "y^2 - x^2"), /each component, ask the command (\w+)/, commands],
  [ask("analyze", "(y - x)^2*y"), /divide it out, or try (\w+)/, (command) => [{ command }, { poly: "(y - x)*y" }]],
  [ask("germ", "y^2 - 5", { field: "Qp5" }), /try (\w+), (\w+) or (\w+)/, commands],
  [ask("puiseux", "y^2 - 5", { field: "Qp5" }), /try (\w+), (\w+) or (\w+)/, commands],
  [ask("puiseux", "y^2 + x*y + x", { field: "F2" }), /try (\w+) or (\w+)/, commands],
  [ask("equation", "y^2 - x^3"), /try (\w+)/, commands],
  [ask("places", "y^2 - x^3 - 1", { terms: 3 }), /as in --of (\w+)/, (of) => ({ of })],
  [ask("curve", "E7"), /try (\w+) or (\w+)/, commands],
  [ask("equation", "x = t; y = 1/t"), /(.*) = 0\n.*ask the command (\w+)/, (poly, command) => ({ command, poly })],
  [ask("equation", "4,6,13"), /semigroup as (\S+), and a characteristic as (\S+)/, (...all) => all.map((poly) => ({ poly }))],
  [ask("equation", "y^2 - x^3"), /parametrisation \((.*?)\), a Puiseux series \((.*)\), a semigroup (\S+), a characteristic (\S+), a key such as (\S+), or a name such as (\w+)/, (...all) => all.map((poly) => ({ poly }))],
  [ask("equation", "y = sqrt(x^3 + x^4)"), /as in (.*)/, (poly) => ({ poly })],
  [ask("equation", "y = x^(3/2) + O(x^2)"), /leave out O/, { poly: "y = x^(3/2)" }],
  [ask("equation", "1(o,2(2*o),3(2*o),4(2*o))", { field: "F2" }), /try a larger field/, { field: "F4" }],
  [ask("irreducible", "y^2 - x", { field: "F2", algorithm: "rnp" }), /try the default algorithm/, { algorithm: undefined }],
  [ask("irreducible", "y^2 - x", { algorithm: "best" }), /try one of (.*)/, (list) => list.split(", ").map((algorithm) => ({ algorithm }))],
  [ask("factor", "y^2 - 1 - x", { field: "F101", precision: 20000, maxMemory: 0.01 }), /try a larger max-memory/, { maxMemory: 100 }],
  [ask("factor", "y^2 - 1 - x", { field: "F101", precision: 20000, timeout: 1e-6 }), /try a larger timeout/, { timeout: 1000 }],
  [ask("factor", "y^2 - x^24"), /The precision (\d+) is enough/, (n) => ({ precision: Number(n) })],
  [ask("puiseux", "y^2 - x^(1/2)", { trace: true }), /substitute a power/, { poly: "y^2 - x" }],
  [ask("asymptotics", "y^2 = 1 - 4*x"), /with --root: (-?1)/, (root) => ({ root })],
  [ask("asymptotics", "(y - 1)^2 = x^2*(1 - 4*x)", { root: "1" }), /give more of one of them: (1 . x)/, (root) => ({ root })],
  [ask("puiseux", "sqrt(1 - 4*x)"), /to expand a formula, write y = …, or ask the command (\w+)/, commands],
  [ask("puiseux", "y = 1 + x*y^2", { root: "y" }), /as in (.*?),/, (root) => ({ root })],
  [ask("basis", "y^2 - 5", { at: 2 }), /--primes (\d+) or --field (\w+)/, (primes, field) => [{ at: null, primes }, { at: null, field }]],
  [ask("basis", "y^2 - 2", { field: "F5" }), /name both variables with vars/, { vars: "x,y" }],
  [ask("basis", "y^2 - 5", { primes: "all" }), /as in (.*)/, (primes) => ({ primes })],
  [ask("divisor", "y^2 + 5"), /as in --of (\w+)/, (of) => ({ of })],
  [ask("riemann-roch", "y^2 - x^3"), /as in --divisor (\w+)/, (divisor) => ({ divisor })],
  [ask("differentials", "x - 1"), /as in --vars (\S+)/, (vars) => ({ vars })],
  [ask("differentials", "y^2 + x^2"), /for its parts, ask the command (\w+)/, commands],
  [ask("differentials", "z*(x*z - y^2)"), /for its parts, ask the command (\w+)/, commands],
  [ask("parametrize", "y^2 - x^3 - 1"), /simplest equation, ask the command (\w+)/, commands],
  [ask("clusters", "y^2 + 5"), /as in --field (\w+)/, fields],
  [ask("basis", "y^2 - x^3", { primes: 2 }), /try at/, { primes: null, at: 0 }],
  [ask("basis", "y^2 - exp(x)"), /give --at (\d)/, (at) => ({ at })],
  [ask("basis", "(y^2 + 1)^2*y"), /repeated factor (.*); divide it out/, (factor) => ({ poly: `(${factor})*y` })],
  [ask("analyze", "y^2 + O(x^3)"), /give more terms/, { poly: "y^2 - x^3 + O(x^4)" }],
  [ask("analyze", "O(x^3)*y^2 + y"), /give more terms/, { poly: "(x^3 + O(x^9))*y^2 + y" }],
  [ask("analyze", "O(5)*y^2 + y"), /give more digits/, { poly: "(5 + O(5^4))*y^2 + y" }],
  [ask("analyze", "y^2 - x + O(y)"), /as in (\S+)/, (term) => ({ poly: `y^2 - x + ${term}` })],
  [ask("analyze", "y^2 - 5 + O(6)", { field: "Qp5" }), /as in (\S+)/, (term) => ({ poly: `y^2 - 5 + ${term}` })],
  [ask("analyze", "y - x^(1/2)"), /as in (\S+), and in (\w+) on x itself, as in (\S+)/, (unit, command, power) => [{ poly: `y - ${unit}` }, { command, poly: `y - ${power}` }]],
  [ask("analyze", "y - sqrt(t + x)", { field: "Q(t)" }), /as in (\S+), with a field such as (\S+)/, (root, field) => ({ poly: `y - ${root}`, field })],
  [ask("analyze", "y^2 - x", { field: "C" }), /write (\w+) in its place/, fields],
  [ask("analyze", "R.<x,y> = CC[]; y^2 - x"), /write (\w+) in its place/, (field) => ({ poly: `R.<x,y> = ${field}[]; y^2 - x` })],
  [ask("germ", "(y - x)^2*z", { at: "1:1:1" }), /divide it out, or try (\w+)/, (command) => ({ command })],
  [ask("analyze", "y^2 - 3", { field: "K" }), /write (.*)/, (list) => fields(...list.split(/, | or /))],
  [ask("analyze", "y^2 - x", { field: "Q(sqrt2)" }), /as in (\S+) or (\S+)/, fields],
  [ask("analyze", "y^2 - x", { field: "Q(sqrt(4))" }), /as in (\S+)/, fields],
  [ask("analyze", "y^2 - x", { at: "x^2 - 1" }), /such as (.*)/, (at) => ({ at })],
  [ask("germ", "(2*x - 1)*(y + 3)", { at: "1" }), /as in (\S+), or three homogeneous ones, as in (\S+),/, (...all) => all.map((at) => ({ at }))],
  [ask("analyze", "w^2 - t", { vars: "t" }), /as in (\S+),/, (vars) => ({ vars })],
  [ask("analyze", "r^2 - s^3"), /with vars, as in (\S+)/, (vars) => ({ vars })],
  [ask("analyze", "foo^2 - 2"), /with vars, as in (\S+)/, (vars) => ({ vars })],
  [ask("analyze", "X^2 - x"), /name the variables with vars/, { vars: "x,X" }],
  [ask("analyze", "y^2 - c*x"), /give --field "(.*)"/, fields],
  [ask("analyze", "y^2 - b*x - c*x^2", { field: "Q(t)" }), /give --field "(.*)"/, fields],
  [ask("analyze", "y^2 - c*x", { field: "F5" }), /start with "(.*)"/, (start) => ({ poly: `${start} y^2 - c*x` })],
  [ask("analyze", "y^2 - c", { field: "Qp5", vars: "y" }), /as in "(.*)"/, (start) => ({ poly: `${start} y^2 - c` })],
  [ask("analyze", "y^2*z - x^3"), /starting with "(.*?)".*the command (\w+).*--field "(.*)"/, (start, command, field) => [{ poly: `${start} y^2*z - x^3` }, { command }, { field }]],
  [ask("curve", "y^2*z - x^3 - z"), /start with "(.*?)".*--field "(.*)"/, (start, field) => [{ poly: `${start} y^2*z - x^3 - z` }, { field }]],
  [ask("curve", "y^2 - x^3", { vars: "x,y,z" }), /name its two variables with vars$/, { vars: "x,y" }],
  [ask("analyze", "y^2 - x", { field: "Q[x]/(x^2+1)", vars: "x,y" }), /rename the generator/, { field: "Q[a]/(a^2+1)" }],
  [ask("family", CUBICS), /--at (\S+), or --global; or put z in the field/, (at) => [{ at }, { global: true }]],
  [ask("family", "y^2 - s*x^2 - t*x^3"), /--parameter (\w+).*--field "(.*)"/, (parameter, field) => ({ parameter, field })],
  [ask("family", "y^2 - x^3 - ax^2"), /write \*, or give --parameter (\w+)/, (parameter) => [{ parameter }, { poly: "y^2 - x^3 - a*x^2" }]],
  [ask("family", "y^2 - x^3 - t*x^2", { parameter: "s" }), /try (\w+)/, (parameter) => ({ parameter })],
  [ask("family", "y^2 - x^3 - t*x^2", { parameter: "s,t" }), /as in (\w+)/, (parameter) => ({ parameter })],
  [ask("family", "y^2 - x^3 - a*x^2", { field: "Q(t)[a]/(a^2-t)" }), /as in t = (\w+)\^2/, (u) => ({ poly: `y^2 - x^3 - ${u}*x^2`, field: null })],
];

// biome-ignore format: one hint a line
const ON_TEXTS: [text: string, hint: RegExp, ...mended: string[]][] = [
  ["y - (-2)^(1/3)*x", /take the sign out/, "y + 2^(1/3)*x"],
  ["y - sin x y", /add parentheses/, "y - sin(x) y"],
  ["y - sin^-1(x)", /write asin\(x\) or 1\/sin\(x\)/, "y - asin(x)", "y - 1/sin(x)"],
  ["y^2 - x(2)*x", /write \*|name the variables|too many/, "y^2 - x*(2)*x"],
  ["subst(1, z, y^2 - x*z)", /put it first/, "subst(y^2 - x*z, z, 1)"],
  ["f = y^3 - x*y; resultant(f, y)", /add it as an argument/, "f = z^2 - x; resultant(f, y - z, z)"],
  ["y^2 <= x^3", /write = or leave one side/, "y^2 = x^3"],
  ["y \\pm x", /choose one sign/, "y + x"],
  ["y - x - x^2 - ...", /write them out, or end with O/, "y - x - x^2 + O(x^3)"],
  ["y - 3!*x", /write the number/, "y - 6*x"],
  ["y - 0.33...*x", /write it as a fraction/, "y - 1/3*x"],
  ["f = y^3 - x*y; f'", /write diff\(f, x\)/, "f = y^3 - x*y; diff(f, x)"],
  ["\\partial y", /write diff\(f, x\)/, "f = y^3 - x*y; diff(f, x)"],
  ["y - 1,5*x", /write a decimal point or a fraction/, "y - 1.5*x", "y - 3/2*x"],
  ["y - x, y + x", /multiply them, or give one at a time/, "(y - x)*(y + x)", "y - x"],
  ["y - x^2^3", /add parentheses/, "y - x^(2^3)", "y - (x^2)^3"],
  ["y - x^n", /write a number/, "y - x^2"],
  ["y - x 2", /write \* or \^/, "y - x*2", "y - x^2"],
  ["y - 2\\frac{1}{2}x", /write \+ or \\cdot/, "y - 2+\\frac{1}{2}x", "y - 2\\cdot\\frac{1}{2}x"],
  ["y - 1/x y", /write \* or add parentheses/, "y - 1/x*y"],
  ["f = y^2 - c*x; c = 2; f", /set it first, or write subst/, "c = 2; f = y^2 - c*x; f", "f = y^2 - c*x; subst(f, c, 2)"],
  ["e = 5; y - 2e3*x", /write \* or 10\^n/, "y - 2*10^3*x"],
  ["x1^2 - x2^3", /or write \^/, "x^2 - y^3"],
  ["y^2 - x % 5", /give a modulus as the field/, "y^2 - x # 5"],
  ["y - a( 2 )*x", /write \* or drop the argument/, "a = 3; y - a*(2)*x"],
  ["uv = u^3 + v^3", /write \* and \^, or :=/, "u*v = u^3 + v^3", "uv := u^3 + v^3"],
  ["y^2 - x^3   (2)", /remove it, or write \*/, "y^2 - x^3", "y^2 - x^3*(2)"],
  ["ring r = 0,(x,y),ds; minpoly = a^2+1; y^2 - x", /as in ring r = \(0,a\)/, "ring r = (0,a),(x,y),ds; minpoly = a^2+1; y^2 - a*x"],
  ["ring r = 0,(x,y),ds; poly f = y^2 - x/2/3;", /add parentheses/, "ring r = 0,(x,y),ds; poly f = y^2 - (x/2)/3;"],
  ["f = y^3 - x*y; subst(f, x)", /write subst/, "f = y^3 - z*y; subst(f, z, x)"],
  ["f = x*y^2 - x^4; f // x", /write \/ to divide, or # for a comment/, "f = x*y^2 - x^4; f / x", "f = x*y^2 - x^4; f # x"],
  ["y**2 - 7//2*x", /write \/ or the quotient/, "y**2 - 7/2*x", "y**2 - 3*x"],
  ["(y^2 - x^3)//x", /clear the denominator/, "y^2 - x^3"],
  ["y - x/2//3", /add parentheses/, "y - (x/2)//3"],
  ["y^2 - x^3 //. x -> 2 x", /write \/\./, "y^2 - x^3 /. x -> 2 x"],
  ["y^2 - x^3 \\\\ x", /remove it, or the comment/, "y^2 - x^3 x", "y^2 - x^3"],
  ["y^2 -#v*x\n x^3", /put a blank after the #/, "y^2 -# v*x\n x^3"],
  ["R = QQ[x,y]\ny^2--x^3", /write \+ or add a space/, "R = QQ[x,y]\ny^2+x^3", "R = QQ[x,y]\ny^2-x -- x^3"],
  ["x*y^2 - x^4 \\ x", /write \//, "x*y^2 - x^4 / x"],
  ["x^{2}*y \\\\ (y - x)", /write \\cdot or \*/, "x^{2}*y \\\\ \\cdot (y - x)", "x^{2}*y \\\\ * (y - x)"],
  ["2. y^2 - x", /remove it, or write \*/, "y^2 - x", "2.*y^2 - x"],
  ["p = x^2 + 1; y - p(2*x)", /write \* or subst/, "p = x^2 + 1; y - p*(2*x)", "p = x^2 + 1; y - subst(p, x, 2*x)"],
  ["n = 3; f(x) = x^n; n = 4; y - f(x)", /use two names/, "n = 3; f(x) = x^n; m = 4; y - f(x)"],
  ["g = x^2; f(x) = y - g; f(2*x)", /write subst/, "g = x^2; subst(y - g, x, 2*x)"],
  ["g = x; f = g = y^2; f", /one name at a time, or write ==/, "g = y^2 - x; f = g; f", "g = x; f = g == y^2; f"],
  ["poly f = y2 - 2^40*x;", /write the number out/, "poly f = y2 - 1099511627776*x;"],
  ["poly f = y2 - 2x^2;", /write one of these/, "poly f = y2 - (2x)^2;", "poly f = y2 - 2*x^2;"],
  ["poly f = y2 - 1 / 2*x;", /as 1\/2, with no blanks/, "poly f = y2 - 1/2*x;"],
  ["A = [0, 1; x, 0]; det(A - y*I)", /write det\(A - y\) or charpoly\(A, y\)/, "A = [0, 1; x, 0]; det(A - y)", "A = [0, 1; x, 0]; charpoly(A, y)"],
  ["Det[{{0, 1}, {x, 0}} - y]", /or use \[\[/, "det([[0, 1], [x, 0]] - y)"],
  ["K<a> := QuadraticField(8); y^2 - a*x;", /use NumberField/, "K<a> := NumberField(x^2 - 8); y^2 - a*x;"],
  ["K.<a> = GF(2^22); y^2 - a*x", /give a modulus/, "K.<a> = GF(2^22, modulus=x^22+x+1); y^2 - a*x"],
  ["f = y^3 - x; f.subs({x: y, y: x})", /write substvec/, "f = y^3 - x; substvec(f, [x, y], [y, x])"],
  ["f = y^3 - x*y; resultant(f, y - x)", /add it as an argument/, "f = y^3 - x*t; resultant(f, t - x, t)"],
  ["diff(y^2 - x + O(x^5), y)", /apply it first, and add O/, "diff(y^2 - x, y) + O(x^5)"],
  ["y - Root[#^2 - 2 &, 1] Sqrt[3] x", /give the field, and write it in a generator/, "K.<a> = NumberField(t^4 - 10*t^2 + 1); y - a*x"],
  ["y(x)^2 = x*y", /write one way/, "y(x)^2 = x*y(x)", "y^2 = x*y"],
];

const HINTS = [
  ...ON_REQUESTS,
  ...ON_TEXTS.map(([poly, hint, ...mended]): Hint => [{ poly }, hint, () => mended.map((poly) => ({ poly }))]),
];

test.each(HINTS)("%j: %s", (request, hint, remedy) => {
  const message = said(request);
  expect(message).toMatch(hint);
  const changes = typeof remedy === "function" ? remedy(...hint.exec(message).slice(1)) : remedy;
  for (const change of [changes].flat()) expect(() => answer({ ...request, ...change }), message).not.toThrow();
});

/** The first two are slow to provoke, and are followed in the tests of `orders`. One is the playground's, and is below, and the last is the command line's. */
const ELSEWHERE = [
  /ask the command verify/,
  /list them, as in --primes/,
  /with --assume-square-free/,
  /For the factors themselves/,
  /print it again with --whole/,
];

test("the command that is named for factors too many to show gives them", () => {
  const request = ask("analyze", "y*(y^128 - x)");
  const question = study(request, new Context());
  const [, command] = /ask the command (\w+)/.exec(JSON.stringify(question.factors(question.answer())));
  expect(run({ ...request, command }).factors).toHaveLength(2);
});

test("the command that is named for a certificate checks it", () => {
  const certificate = run({ poly: "y^2 - x^3", certificate: true });
  const [, command] = /as JSON, and ask the command (\w+)/.exec(formatResult(certificate));
  expect(run({ command, certificate }).verified).toBe(true);
});

test("no message in the libraries names a command or a flag, unless it is followed here", () => {
  const packages = new URL("../../", import.meta.url);
  const sources = readdirSync(packages).flatMap((name) =>
    readdirSync(new URL(`${name}/src`, packages), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => readFileSync(new URL(`${name}/src/${file}`, packages), "utf8")),
  );
  const clauses = sources
    .flatMap((source) => source.split("\n"))
    .filter((line) => !/^\s*(?:\/?\*|\/\/|help:)/.test(line))
    .flatMap((line) => line.split(/["`;{}]/))
    .map((clause) => clause.replace(/\$$/, ""))
    .filter((clause) => /\btry [a-z]|\b(?:ask|use) the command|(?:give|with|as in) --[a-z]/.test(clause));
  expect(clauses.length).toBeGreaterThan(20);
  const messages = HINTS.map(([request]) => said(request)).join("\n");
  const unmet = clauses.filter(
    (clause) => !messages.includes(clause.trim()) && !ELSEWHERE.some((one) => one.test(clause)),
  );
  expect(unmet).toEqual([]);
});
