/**
 * Runs the examples of the manual and the READMEs, and compares their output.
 *
 * - In a `console` block, each line that starts with `$ ` is a command for `sh`, continued after a final backslash or on
 *   lines that start with `> `. What follows is its standard output and error. The blocks of a page share a new folder.
 * - A `ts` block that is followed by a `text` block is a module, and the text is what it logs.
 * - A question in a code span must get an answer.
 *
 * With UPDATE_EXAMPLES=1, the outputs are rewritten in place.
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { run } from "@unibranch/api";
import { afterAll, describe, expect, test, vi } from "vitest";
import { requestIn } from "../manual/questions.ts";
import { PAGES, ROOT, textOf } from "./pages.ts";

const UPDATE = Boolean(process.env.UPDATE_EXAMPLES);
const EXAMPLE =
  /^```console\n(?<session>(?:(?!```).*\n)*)```$|^```ts\n(?<code>(?:(?!```).*\n)*)```\n+```text\n(?<output>(?:(?!```).*\n)*)```$/dgm;
const COMMAND = /^\$ (?:.*\\\n)*.*\n(?:> .*\n)*/gm;
const SEPARATOR = "\u001e";

const scratch = mkdtempSync(join(tmpdir(), "unibranch-examples-"));
writeFileSync(join(scratch, "unibranch"), '#!/bin/sh\nexec "$UNIBRANCH_NODE" "$UNIBRANCH_MAIN" "$@"\n', {
  mode: 0o755,
});
// Vitest resolves `@unibranch/…` only for modules inside the project.
const generated = fileURLToPath(new URL("generated", import.meta.url));
mkdirSync(generated, { recursive: true });
const modules = mkdtempSync(join(generated, "run-"));
afterAll(() => {
  for (const folder of [scratch, modules]) rmSync(folder, { recursive: true });
});

/** The session as it really goes. */
function replay(session: string, cwd: string): string {
  const commands = session.match(COMMAND) ?? [];
  // The separator must not disturb `$?`.
  const script = commands.map((text) => `${text.replace(/^[$>] /gm, "")}s=$?; printf '${SEPARATOR}'; (exit $s)\n`);
  const env = {
    ...process.env,
    PATH: `${scratch}:${process.env.PATH}`,
    UNIBRANCH_NODE: process.execPath,
    UNIBRANCH_MAIN: join(ROOT, "apps/cli/dist/main.js"),
  };
  const { stdout } = spawnSync("sh", ["-c", `exec 2>&1\n${script.join("")}`], {
    cwd,
    env,
    input: "",
    encoding: "utf8",
  });
  const outputs = stdout.split(SEPARATOR);
  return commands.map((command, n) => command + (outputs[n] ?? "")).join("");
}

let moduleCount = 0;

async function logged(code: string): Promise<string> {
  const file = join(modules, `example${moduleCount++}.ts`);
  writeFileSync(file, code);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await import(file);
    return log.mock.calls.map((values) => `${format(...values)}\n`).join("");
  } finally {
    log.mockRestore();
  }
}

const masked = (text: string): string => text.replace(/("seconds": ?)[\d.e-]+/g, "$1…");

// Those of the page of commands are the playground's examples, which have a test of their own.
const spans = PAGES.filter((page) => !page.endsWith("/commands.md")).flatMap(
  (page) => textOf(page).match(/(?<=`)unibranch [^`\n]*"[^`\n]*(?=`)/g) ?? [],
);

test.each(spans)("%s", (line) => {
  expect(run(requestIn(line))).toHaveProperty("input");
});

for (const page of PAGES) {
  const text = textOf(page);
  const examples = [...text.matchAll(EXAMPLE)];
  if (examples.length === 0) continue;
  describe(page, () => {
    const folder = mkdtempSync(join(scratch, "page-"));
    const changes: [start: number, end: number, output: string][] = [];
    for (const { groups = {}, indices, index } of examples) {
      const { session, code, output } = groups;
      const line = text.slice(0, index).split("\n").length;
      test.skipIf(code === undefined && process.platform === "win32")(`line ${line}`, async () => {
        const actual = code === undefined ? replay(session, folder) : await logged(code);
        const [written, range] = [output ?? session, indices?.groups?.output ?? indices?.groups?.session];
        if (!UPDATE) expect(masked(actual)).toBe(masked(written));
        else if (range && masked(actual) !== masked(written)) changes.unshift([...range, actual]);
      });
    }
    afterAll(() => {
      const updated = changes.reduce(
        (all, [start, end, output]) => all.slice(0, start) + output + all.slice(end),
        text,
      );
      if (changes.length > 0) writeFileSync(join(ROOT, page), updated);
    });
  });
}
