import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** Runs the built program. */
export function unibranch(args: readonly string[], input: string | Buffer = "") {
  return spawnSync(process.execPath, [MAIN, ...args], {
    input,
    encoding: "utf8",
    timeout: 100_000,
    maxBuffer: 2 ** 28,
  });
}

/** A file that lasts as long as the test. */
export function scratch(content: string | Buffer): string {
  const folder = mkdtempSync(join(tmpdir(), "unibranch-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "file"), content);
  return join(folder, "file");
}

/** The ways in which other programs save the same text. */
export function savings(text: string): Buffer[] {
  const windows = `\ufeff${text.replaceAll("\n", "\r\n\r\n")}`;
  return [
    Buffer.from(text.trimEnd()),
    Buffer.from(windows),
    Buffer.from(windows, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  ];
}

/** Its time goes into single operations on integers of millions of digits, between which no checkpoint comes. */
export const STUBBORN = "y^2 - x*3^4000000/5^3000000";
