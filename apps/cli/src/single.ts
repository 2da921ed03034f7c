/** One question, from its operands and flags to what is printed and saved. */

import { commandNamed, FILE } from "@unibranch/api/internal";
import { InputError, LimitError } from "@unibranch/core";
import { type Options, requestOf } from "./commands.ts";
import { outOfTime } from "./guard/board.ts";
import { guarded } from "./guard/guarded.ts";
import { readText } from "./input.ts";
import { isTerminal, STDERR, STDIN, STDOUT, write } from "./output.ts";
import { report } from "./report.ts";
import type { Product, Task } from "./task.ts";

/** The text of each polynomial, from the operands, then the files, then standard input. */
export async function readPolynomials(
  command: string,
  texts: readonly string[],
  files: readonly string[],
): Promise<string[]> {
  const operands = Object.values(commandNamed(command).operands);
  const [count, isPath] = [operands.length, operands[0].value === FILE];
  const sources: (string | { path: string })[] = [
    ...texts.map((text) => (text === "-" || isPath ? { path: text } : text)),
    ...files.map((path) => ({ path })),
  ];
  if (sources.length === 0 && count === 1) sources.push({ path: "-" });
  if (isPath && sources.length > 1) throw new InputError(`${command} reads one file`);
  if (sources.length !== count) {
    const hint = sources.length > count ? "; put a polynomial that has spaces in quotes" : "";
    throw new InputError(
      `${command} takes ${count === 1 ? "one polynomial" : "two polynomials"}, and was given ${sources.length}${hint}`,
    );
  }
  const fromInput = sources.filter((source) => typeof source !== "string" && source.path === "-").length;
  if (fromInput > 1) throw new InputError("standard input can give only one of the polynomials");
  const end = process.platform === "win32" ? "Ctrl-Z and Enter" : "Ctrl-D";
  if (fromInput > 0 && isTerminal(STDIN))
    write(STDERR, `Type the ${isPath ? "text" : "polynomial"}, then ${end} on a new line.\n`);
  return Promise.all(sources.map((source) => (typeof source === "string" ? source : readText(source.path))));
}

/** Rejects when the time is up. Input may never come, so the timeout covers the wait for it too. */
function expiry(seconds: number | undefined): Promise<never> {
  return new Promise((_, reject) => {
    if (seconds && 1000 * seconds < 2 ** 31)
      setTimeout(() => reject(new LimitError(outOfTime(seconds))), 1000 * seconds);
  });
}

function formatOf({ json, format }: Options): Task["format"] {
  if (json && format) throw new InputError("give either --json or --format, not both");
  if (format === undefined) return json ? "json" : "text";
  if (format === "text" || format === "latex") return format;
  throw new InputError(`--format is text or latex, not "${format}"`);
}

export function taskOf(command: string, polynomials: readonly string[], options: Options): Task {
  const operands = Object.keys(commandNamed(command).operands).map((key, n) => [key, polynomials[n]]);
  const isSplit = (options.svgDir ?? options.tikzDir) !== undefined;
  return {
    request: { ...requestOf(options), command, ...Object.fromEntries(operands) },
    format: formatOf(options),
    isWhole: options.whole === true,
    isDrawn: isSplit || options.svg !== undefined,
    isSplit,
  };
}

/** No picture lands on one of the `inputs`, which are paths. */
export async function deliver({ text, drawing }: Product, options: Options, inputs: readonly string[]): Promise<void> {
  if (drawing) {
    const [{ saveDrawing }, { inputAt }] = await Promise.all([import("./pictures.ts"), import("./files/identity.ts")]);
    saveDrawing(drawing, options, inputs.map(inputAt));
  }
  if (text !== undefined) write(STDOUT, text.endsWith("\n") ? text : `${text}\n`);
}

export async function runSingle(
  command: string,
  texts: readonly string[],
  files: readonly string[],
  options: Options,
): Promise<number> {
  const { json, timeout, maxMemory } = options;
  // Input may be slow to come, and a wrong flag need not wait for it.
  formatOf(options);
  const [start, timeUp] = [Date.now(), expiry(timeout)];
  const polynomials = await Promise.race([readPolynomials(command, texts, files), timeUp]);
  const product = await guarded(
    taskOf(command, polynomials, options),
    { timeout, maxMemory },
    { start, expiry: timeUp, fail: (error) => report(error, json === true) },
  );
  await deliver(product, options, texts.includes("-") || texts.length + files.length === 0 ? ["-", ...files] : files);
  return 0;
}
