import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { DEEP } from "../../../packages/core/test/random.ts";
import { npmCommand } from "../../../scripts/npm.mjs";
import { MAIN, STUBBORN, scratch, unibranch } from "./cli.ts";

const PATIENCE = { timeout: 60_000 };

/** Minutes of operations on huge integers. */
const ENDLESS = `${STUBBORN}${Array.from({ length: 40 }, (_, n) => `+x^${n + 2}*7^${2e6 + n}/11^${2e6 - n}`).join("")}`;

function start(args: string[], input?: string) {
  const child = spawn(process.execPath, [MAIN, ...args]);
  onTestFinished(() => void child.kill("SIGKILL"));
  if (input !== undefined) child.stdin.write(input);
  return child;
}

function proc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

const childrenOf = (pid?: number): string[] => proc(`${pid}/task/${pid}/children`).split(" ").filter(Boolean);
const statOf = (pid?: number | string): string[] => proc(`${pid}/stat`).split(" ");
const isRunning = (pid: string): boolean => /^[RSD]$/.test(statOf(pid)[2]);

/** Waits until the process has computed for half a second, which is well past its start. */
const busy = (pid: () => number | string | undefined) =>
  expect.poll(() => Number(statOf(pid())[13]), PATIENCE).toBeGreaterThan(50);

describe.runIf(process.platform === "linux")("when the command is ended", () => {
  test.each([
    ["SIGTERM", [null, "SIGTERM"]],
    ["SIGINT", [130, null]],
  ] as const)("by %s, a large memory limit leaves no process behind", async (signal, outcome) => {
    const child = start([ENDLESS, "--max-memory", "80000"]);
    await busy(() => child.pid);
    expect(childrenOf(child.pid)).toEqual([]);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual(outcome);
  });

  test.each(["SIGKILL", "SIGHUP"] as const)("by %s, its workers end, busy or waiting", async (signal) => {
    const child = start(["batch", "--command", "analyze", "--jobs", "2"], `y\n${ENDLESS}\n`);
    await once(child.stdout, "data");
    const workers = childrenOf(child.pid);
    expect(workers).toHaveLength(2);
    await busy(() => workers[1]);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    await expect.poll(() => workers.filter(isRunning), PATIENCE).toEqual([]);
  });
});

test.runIf(DEEP)("limits hold where a process cannot signal itself", () => {
  const preload = `${scratch("")}.cjs`;
  writeFileSync(preload, "process.kill = () => process.abort();");
  const args = ["--require", preload, MAIN, "irreducible", "--max-memory", "30"];
  const { status, stderr } = spawnSync(process.execPath, args, { input: `y${"+(x)*(2)".repeat(300_000)}` });
  expect([status, String(stderr)]).toEqual([3, expect.stringContaining("30 MiB")]);
});

test.runIf(DEEP)("a command with a large memory limit gives its answer, or its error, from its thread", () => {
  const long = `y^2${"+(x)*(2)".repeat(50_000)}`;
  const { stdout } = unibranch(["irreducible", "--json", "--max-memory", "80000"], long);
  expect(JSON.parse(stdout)).toMatchObject({ irreducible: true, e: 2 });
  expect(unibranch(["irreducible", "--max-memory", "80000"], `${long}+)`)).toMatchObject({ status: 2, stdout: "" });
});

test("npx gets its arguments as they are, with no shell", () => {
  const folder = join(dirname(scratch("")), "Program Files");
  mkdirSync(join(folder, "node_modules/npm/bin"), { recursive: true });
  writeFileSync(join(folder, "node_modules/npm/bin/npx-cli.js"), "console.log(JSON.stringify(process.argv.slice(2)))");
  const args = ["y^2 - x", "a&b|c", '"%PATH%"', "./packages/*"];
  const [, words] = npmCommand("npx", args, { env: {}, execPath: join(folder, "node.exe") });
  expect(JSON.parse(String(spawnSync(process.execPath, words).stdout))).toEqual(args);
});
