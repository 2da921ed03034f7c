import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { MAIN, STUBBORN, savings, scratch, unibranch } from "./cli.ts";

const json = (args: string[], input?: string | Buffer) => JSON.parse(unibranch([...args, "--json"], input).stdout);

test("a leading minus is a polynomial, and the default command is analyze", () => {
  expect(json(["-x^3+y^2", "--field=F7"])).toMatchObject({ command: "analyze", factors: [{ e: 2, f: 1 }] });
  expect(json(["irreducible", "y^2-x-1", "--at", "-1"])).toMatchObject({ irreducible: true, e: 2 });
});

test("text comes from operands, files and standard input, however it was saved", () => {
  for (const bytes of savings("y^2\n - x^3\n")) {
    expect(json(["equisingular", "-", "--file", scratch(bytes)], bytes)).toMatchObject({ equisingular: true });
  }
});

test.each([
  [["irreducible", "y^2-x^"], 2, "  y^2-x^\n        ^"],
  [["irreducible", "y", "--field", "F6"], 2, "not a prime"],
  [["irreducable", "y"], 2, "did you mean irreducible?"],
  [["irreducible", "y", "--absolut"], 2, "did you mean --absolute?"],
  [["irreducible", "y", "--order", "3"], 2, "a flag of puiseux"],
  [["irreducible", "y^2", "-", "x"], 2, "in quotes"],
  [["irreducible", "--file", "no such\x1b[2J"], 2, "cannot read no such\ufffd[2J"],
  [["irreducible", "y", "--timeout", "soon"], 2, "positive number"],
  [["irreducible", "(y^2-x^3)^2+O(x^7)"], 3, "precision"],
  [["irreducible", STUBBORN, "--timeout", "0.2"], 3, "time limit"],
])("%j ends with status %i", (args, status, message) => {
  expect(unibranch(args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("with --json an error goes to standard output", () => {
  const { status, stdout, stderr } = unibranch(["y^2-", "--json"]);
  expect([status, JSON.parse(stdout).error.code, stderr]).toEqual([2, "syntax", ""]);
});

test("memory that nothing announces is limited too", () => {
  const { error } = json(["irreducible", "--max-memory", "30"], `y${"+(x)*(2)".repeat(300_000)}`);
  expect(error).toMatchObject({ code: "limit", message: expect.stringContaining("30 MiB") });
});

test("the timeout covers input that never comes", async () => {
  expect(await once(spawn(process.execPath, [MAIN, "irreducible", "--timeout", "0.1"]), "exit")).toEqual([3, null]);
});

test("a closed pipe ends quietly", async () => {
  const child = spawn(process.execPath, [MAIN, "y^2-x^3"]);
  child.stdout.destroy();
  const [[status], complaints] = await Promise.all([once(child, "exit"), child.stderr.toArray()]);
  expect([status, complaints]).toEqual([0, []]);
});

test("help lists a command's own flags", () => {
  expect(unibranch(["batch", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--shard I/N") });
});

test("batch --schema prints the schema of a request", () => {
  expect(JSON.parse(unibranch(["batch", "--schema"]).stdout).oneOf[0].required).toEqual(["poly"]);
});
