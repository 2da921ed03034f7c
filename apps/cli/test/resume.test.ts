import { execFileSync } from "node:child_process";
import { readFileSync, unlinkSync } from "node:fs";
import { devNull } from "node:os";
import { dirname } from "node:path";
import { run } from "@unibranch/api";
import { expect, onTestFinished, test } from "vitest";
import { answerTo, type Defaults } from "../src/batch/protocol.ts";
import { statusOf } from "../src/batch/stored.ts";
import { scratch, unibranch } from "./cli.ts";

const request = (fields: object | string) => ({
  number: 1,
  line: typeof fields === "string" ? fields : JSON.stringify(fields),
});
const fingerprintOf = (fields: object | string, defaults: Defaults = {}): string =>
  JSON.parse(answerTo(request(fields), defaults, { error: { code: "input", message: "" } }).line).fingerprint;

test("a fingerprint is of the question alone, and is the same in every version", () => {
  const plain = fingerprintOf({ poly: "y", field: "F5", at: "1" });
  expect(plain).toBe("ad2932ebc8d415b5");
  expect([
    fingerprintOf({ at: 1, id: 7, field: "F5", poly: "y", command: "analyze", source: "mine" }),
    fingerprintOf({ poly: "y", at: "1", timeout: 3, trace: false, over: null }, { field: "F5", maxMemory: 9 }),
    fingerprintOf("y", { command: "analyze", field: "F5", at: "1" }),
  ]).toEqual([plain, plain, plain]);
});

test("every other question, and every other broken line, has another fingerprint", () => {
  const changes = {
    command: "germ",
    poly: "x",
    other: "y",
    field: "Q",
    vars: "x,y",
    at: 0,
    over: "F4",
    absolute: true,
  };
  const more = { algorithm: "rnp", trace: true, precision: 3, order: 0, numeric: 3, timeout: "soon" };
  const lines = Object.entries({ ...changes, ...more }).map(([key, value]) => ({ poly: "y", [key]: value }));
  const all = [...lines, { poly: "y" }, "{", "[", { ploy: "y" }, { ploy: "x" }].map((line) => fingerprintOf(line));
  expect(new Set(all).size).toBe(all.length);
});

/** As version 0.1.0 wrote it, perhaps with other words in its `input`. */
function unmarked(fields: object, input: object = {}): string {
  const result = run(fields);
  return `${JSON.stringify({ result: { ...result, input: { ...result.input, ...input } }, seconds: 0.1 })}\n`;
}

const CUSP = { command: "irreducible", poly: "y^2-x^3" };
const LONG = Array.from({ length: 60 }, (_, n) => `x^${n + 3}`).join("+");

test.each([
  [CUSP, {}],
  [CUSP, { poly: "-x^3 + y*y" }],
  [{ ...CUSP, at: "0" }, { centre: undefined }],
  [{ ...CUSP, poly: "y^2-x*exp(x)" }, { poly: "y^2 - exp(x)*x" }],
  [{ ...CUSP, poly: `y^2+${LONG}` }, { poly: "y^2+(x^3)+(x^4)+…" }],
  [{ ...CUSP, field: "GF(9)" }, { field: "F3[b]/(b^2+2*b+2)" }],
  [
    { ...CUSP, at: "x^2-2" },
    { field: "Q[z]/(z^2-2)", centre: ["z"] },
  ],
  [
    { ...CUSP, at: "x^2-2" },
    { field: "Q[z]/(z^2-8)", centre: ["1/2*z"] },
  ],
  [{ ...CUSP, poly: "y^2-5", field: "Qp5" }, { poly: "-5 + y^2" }],
  [{ command: "curve", poly: "y^2*z-x^3" }, { poly: "z*y^2 - x^3" }],
  [{ command: "equisingular", poly: "y^2-x^3", other: "y-x", at: "1,1" }, {}],
])("an unmarked answer to %j is kept, even as %j", (fields, wording) => {
  const line = unmarked(fields, wording);
  for (let end = line.length; end >= 0; end -= 13) expect(statusOf(line.slice(0, end), request(fields), {})).toBe(0);
});

test.each([
  [{}, { command: "balanced" }],
  [{}, { poly: "y^2-x^5" }],
  [{}, { poly: "y^2-" }],
  [{}, { field: "F5" }],
  [{}, { over: "Q(i)" }],
  [{}, { vars: "y,x" }],
  [{}, { at: "1" }],
  [{ at: "1" }, { at: null }],
  [{ at: "1" }, { at: "infinity" }],
  [{ field: "F5" }, { field: "F25" }],
  [{ field: "Q(sqrt(2))" }, { field: "Q(sqrt(3))" }],
  [{ field: "Q(i)", at: "i" }, { at: "-i" }],
  [{ field: "Qp5", poly: "y^2-5" }, { field: "Qp7" }],
  [{ poly: "y^2-x^101*exp(x)" }, { poly: "y^2-x^102*exp(x)" }],
  [{ poly: `y^2+${LONG}` }, { poly: `y^2-${LONG}` }],
  [{ poly: `y^2+${LONG}` }, { poly: "y^2+x^3" }],
  [{ command: "equisingular", other: "y" }, { other: "y^2-x^3" }],
])("an unmarked answer with %j is refused for %j, whole or torn", (before, change) => {
  const line = unmarked({ ...CUSP, ...before });
  for (const stored of [line, line.slice(0, -20)])
    expect(statusOf(stored, request({ ...CUSP, ...before, ...change }), {})).toBeUndefined();
});

test("a marked answer may be torn anywhere", () => {
  const line = `${answerTo(request(CUSP), {}, { result: run(CUSP), seconds: 1 }).line}\n`;
  for (let end = 0; end <= line.length; end++) expect(statusOf(line.slice(0, end), request(CUSP), {})).toBe(0);
  expect(statusOf(line.slice(0, -18), request({ ...CUSP, absolute: true }), {})).toBeUndefined();
  expect(statusOf('{"mine":true}', request(CUSP), {})).toBeUndefined();
});

test("a file that is part old and part new resumes, and is untouched by any mismatch", () => {
  const list = ["y^2-x^3", "y^2-x^4", "y^2-", "y^2-x^5", "y^2-x^6"];
  const batch = (polys: string[], ...flags: string[]) =>
    unibranch(["batch", "--command", "irreducible", ...flags], polys.join("\n"));
  const whole = batch(list).stdout.replace(/,"fingerprint":"\w+"/, "");
  const torn = whole.slice(0, whole.indexOf('"degree"', whole.indexOf('{"id":4')));
  const file = scratch(torn);
  const resume = (polys: string[], ...flags: string[]) => batch(polys, "--output", file, "--resume", ...flags);
  const refusals = [...[0, 1, 2, 3].map((n) => resume(list.with(n, "y"))), resume(list, "--absolute")];
  expect(refusals.map(({ status, stderr }) => [status, /cannot resume: line (\d)/.exec(stderr)?.[1]].join())).toEqual([
    "2,1",
    "2,2",
    "2,3",
    "2,4",
    "2,2",
  ]);
  expect(readFileSync(file, "utf8")).toBe(torn);
  expect(resume(list, "--timeout", "99").stderr).toBe("");
  const untimed = (text: string): string => text.replace(/,"seconds":[^}]*/g, "");
  expect(untimed(readFileSync(file, "utf8"))).toBe(untimed(whole));
});

test.skipIf(process.platform === "win32")("only a regular file of answers is resumed", () => {
  const file = scratch("\0\0");
  execFileSync("mkfifo", [`${file}.pipe`]);
  // Removing the folder would stat the pipe. Node 20's `realpathSync` reads the last stat, and would then stop following
  // links, so that the next file in this worker could not find its dependencies.
  onTestFinished(() => unlinkSync(`${file}.pipe`));
  const paths = { device: [devNull, "/dev/zero"], pipe: [`${file}.pipe`], directory: [dirname(file)], file: [file] };
  for (const [kind, examples] of Object.entries(paths)) {
    for (const path of examples) {
      const { status, stderr } = unibranch(["batch", "--output", path, "--resume"], '{"poly":"y"}');
      expect([status, stderr]).toEqual([2, expect.stringMatching(`cannot resume: .* a ${kind}`)]);
    }
  }
});
