/** Every command but `batch`: one request, answered in this process. */
import { writeFileSync } from "node:fs";
import { formatResult, illustrate, run } from "@unibranch/api";
import { InputError, LimitError } from "@unibranch/core";
import { terminalSafe } from "@unibranch/syntax";
import { type Options, requestOf } from "./commands.ts";
import { fileError } from "./failure.ts";
import { outOfTime } from "./guard/board.ts";
import { guarded, heapCapacity } from "./guard/guarded.ts";
import { readText } from "./input.ts";
import { isTerminal, STDERR, STDIN, STDOUT, toJson, write } from "./output.ts";

/** The text of each polynomial, from the operands, then the files, then standard input. */
async function readPolynomials(command: string, texts: readonly string[], files: readonly string[]): Promise<string[]> {
  const count = command === "equisingular" ? 2 : 1;
  const sources: (string | { path: string })[] = [
    ...texts.map((text) => (text === "-" ? { path: text } : text)),
    ...files.map((path) => ({ path })),
  ];
  if (sources.length === 0 && count === 1) sources.push({ path: "-" });
  if (sources.length !== count) {
    const hint = sources.length > count ? "; put a polynomial that has spaces in quotes" : "";
    throw new InputError(
      `${command} takes ${count === 1 ? "one polynomial" : "two polynomials"}, and was given ${sources.length}${hint}`,
    );
  }
  const fromInput = sources.filter((source) => typeof source !== "string" && source.path === "-").length;
  if (fromInput > 1) throw new InputError("standard input can give only one of the polynomials");
  if (fromInput > 0 && isTerminal(STDIN)) write(STDERR, "Type the polynomial, then Ctrl-D on a new line.\n");
  return Promise.all(sources.map((source) => (typeof source === "string" ? source : readText(source.path))));
}

/** Input may never come, and the timeout covers the wait. */
function expiry(seconds: number | undefined): Promise<never> {
  return new Promise((_, reject) => {
    if (seconds && 1000 * seconds < 2 ** 31)
      setTimeout(() => reject(new LimitError(outOfTime(seconds))), 1000 * seconds);
  });
}

/** The heap's size is fixed when Node starts, so a limit above it needs a new process. */
function restartWithHeap(mebibytes: number): number {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const flags = [...process.execArgv, `--max-old-space-size=${Math.ceil(1.25 * mebibytes)}`];
  return spawnSync(process.execPath, [...flags, ...process.argv.slice(1)], { stdio: "inherit" }).status ?? 1;
}

function savePicture(path: string, svg: string): void {
  try {
    writeFileSync(path, svg);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

export async function runSingle(
  command: string,
  texts: readonly string[],
  files: readonly string[],
  options: Options,
): Promise<number> {
  const { json, format = "text", maxMemory } = options;
  if (format !== "text" && format !== "latex") throw new InputError(`--format is text or latex, not "${format}"`);
  if (json && options.format) throw new InputError("give either --json or --format, not both");
  const isRestarted = process.execArgv.some((flag) => flag.startsWith("--max-old-space-size"));
  if (maxMemory !== undefined && !isRestarted && maxMemory > heapCapacity())
    return restartWithHeap(Math.min(maxMemory, 2 ** 24));
  const start = Date.now();
  const [poly, other] = await Promise.race([readPolynomials(command, texts, files), expiry(options.timeout)]);
  const request = { ...requestOf(options), command, poly, other };
  const plot = options.svg === undefined ? undefined : await import("@unibranch/plot");
  const { text, picture } = guarded(
    (context) => {
      const result = run(request, context);
      const text = json ? toJson(result) : terminalSafe(formatResult(result, format));
      return { text, picture: plot?.plotResult(illustrate(request, result, context)) };
    },
    options,
    (Date.now() - start) / 1000,
  );
  if (options.svg !== undefined && picture !== undefined) savePicture(options.svg, picture);
  write(STDOUT, text.endsWith("\n") ? text : `${text}\n`);
  return 0;
}
