import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, DEEP, runs } from "../../../packages/core/test/random.ts";
import { CUT, LineSplitter } from "../src/batch/lines.ts";
import { MAIN, STUBBORN, savings, scratch, unibranch } from "./cli.ts";

const untimed = (text: string): string => text.replace(/,"seconds":[^}]*/g, "");
const answers = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const lines = (requests: readonly unknown[]): string =>
  requests.map((request) => `${JSON.stringify(request)}\n`).join("");

/** y² − xⁿ is irreducible exactly for odd n. */
const sweep = (count: number): string =>
  lines(Array.from({ length: count }, (_, n) => ({ id: n, command: "irreducible", poly: `y^2-x^${n + 1}` })));

test("answers keep their order across workers", () => {
  const { status, stdout } = unibranch(["batch", "--jobs", "3"], sweep(cases(200)));
  expect(status).toBe(0);
  expect(answers(stdout).map(({ id, result }) => [id, result.irreducible])).toEqual(
    Array.from({ length: cases(200) }, (_, n) => [n, n % 2 === 0]),
  );
});

test("a bad, slow or greedy line costs no other its answer", () => {
  const good = { poly: "y^2-x^3" };
  const greedy = { id: "greedy", poly: `y${"+(x)*(2)".repeat(300_000)}`, maxMemory: 30 };
  const input = `${lines([good, { id: "slow", poly: STUBBORN, timeout: 0.2 }, good, greedy, good])}{"id":7,"poly\n[]\n${lines([good])}`;
  const { status, stdout } = unibranch(["batch"], input);
  expect(answers(stdout).map(({ id, error }) => [id, error?.code].join())).toEqual([
    ",",
    "slow,limit",
    ",",
    "greedy,limit",
    ",",
    "7,input",
    ",input",
    ",",
  ]);
  expect(status).toBe(3);
});

test("an id comes back as it was written", () => {
  const { stdout } = unibranch(["batch"], '{"id":12345678901234567891,"poly":"y"}\n{"poly":"y","id":["\\u009b"]}');
  expect(stdout).toMatch(/^\{"id":12345678901234567891,"result".*\n\{"id":\["\\u009b"\],"result"/);
});

test("a plain file takes its options from the flags, and its shards cover it", () => {
  const file = scratch("# cusps\ny^2+x^2\n\ny^2-2*x^2\ny^2-x^3\n");
  const shard = (which: string) =>
    answers(unibranch(["batch", file, "--command", "irreducible", "--field", "F5", "--shard", which]).stdout).map(
      ({ id, result }) => [id, result.irreducible],
    );
  expect(shard("1/2")).toEqual([
    [1, false],
    [3, true],
  ]);
  expect(shard("0/2")).toEqual([[2, true]]);
});

test.runIf(DEEP)("a killed run resumes with no line lost or doubled", async () => {
  const input = `{"id":"bad","poly":"("}\n${sweep(200)}`;
  const [file, output] = [scratch(input), scratch("")];
  const child = spawn(process.execPath, [MAIN, "batch", "--output", output]);
  child.stdin.write(input.slice(0, input.length / 2));
  await expect.poll(() => readFileSync(output, "utf8").split("\n").length, { timeout: 60_000 }).toBeGreaterThan(50);
  child.kill("SIGKILL");
  await once(child, "exit");
  const torn = readFileSync(output, "utf8").slice(0, -20);
  writeFileSync(output, torn);

  expect(unibranch(["batch", "--output", output, "--resume"], sweep(200)).stderr).toContain("cannot resume");
  expect(readFileSync(output, "utf8")).toBe(torn);

  expect(unibranch(["batch", file, "--output", output, "--resume", "--jobs", "2"]).status).toBe(2);
  const resumed = readFileSync(output, "utf8");
  expect(resumed.startsWith(torn.slice(0, torn.lastIndexOf("\n")))).toBe(true);
  expect(untimed(resumed)).toBe(untimed(unibranch(["batch", file]).stdout));
});

test("the input is never overwritten", () => {
  const file = scratch(sweep(1));
  expect(unibranch(["batch", file, "--output", file]).status).toBe(2);
  expect(readFileSync(file, "utf8")).toBe(sweep(1));
});

function split(bytes: Uint8Array, size: number, limit?: number): string[] {
  const splitter = new LineSplitter(limit);
  const found = [];
  for (let at = 0; at < bytes.length; at += size) found.push(...splitter.push(bytes.subarray(at, at + size)));
  return [...found, ...splitter.push()];
}

test("lines are the same however the file was saved and its chunks fall", () => {
  for (const bytes of savings("y² − 𝑥\n{}\n"))
    for (const size of [1, 3, 100]) expect(split(bytes, size)).toEqual(["y² − 𝑥", "{}"]);
  expect(split(Buffer.from("short\nfar too long\nok"), 3, 5)).toEqual(["short", expect.stringContaining(CUT), "ok"]);
});

test("any bytes give one answer for each line", () => {
  const request = Buffer.from('{"id":1,"command":"irreducible","field":"F5","poly":"y^2-x^3","at":"1"}');
  const damaged = fc
    .tuple(fc.nat(request.length), fc.uint8Array({ maxLength: 3 }))
    .map(([at, bytes]) => Buffer.concat([request.subarray(0, at), bytes, request.subarray(at + 1)]));
  const keys = fc.constantFrom("id", "poly", "command", "timeout", "maxMemory", "at", "__proto__");
  const mistyped = fc
    .dictionary(keys, fc.jsonValue())
    .map((fields) => Buffer.from(JSON.stringify({ poly: "y", ...fields })));
  const samples = fc.sample(fc.oneof(damaged, mistyped, fc.uint8Array()), runs(1, 300, 5000));
  const input = Buffer.concat([request, ...samples].flatMap((sample) => [sample, Buffer.from("\n")]));
  const outcomes = answers(unibranch(["batch"], input).stdout);
  expect(outcomes).toHaveLength(split(input, input.length).length);
  expect(outcomes.filter(({ result, error }) => !result && error.code === "internal")).toEqual([]);
});
