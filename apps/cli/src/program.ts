import { requestSchema } from "@unibranch/api";
import { InputError } from "@unibranch/core";
import { version } from "../package.json";
import { readArguments } from "./arguments.ts";
import { help } from "./help.ts";
import { isTerminal, STDIN, STDOUT, write } from "./output.ts";
import { report } from "./report.ts";
import { runSingle } from "./single.ts";

export { work } from "./batch/work.ts";
export { server } from "./guard/serve.ts";

async function dispatch(words: readonly string[]): Promise<number> {
  const { command, isCommandNamed, texts, files, options } = readArguments(words);
  if (options.version || options.help || (words.length === 0 && isTerminal(STDIN))) {
    write(STDOUT, options.version ? `${version}\n` : help(isCommandNamed ? command : undefined));
    return 0;
  }
  if (options.schema) {
    write(STDOUT, `${JSON.stringify(requestSchema(), null, 2)}\n`);
    return 0;
  }
  if (command !== "batch" && command !== "shell") return runSingle(command, texts, files, options);
  if (texts.length + files.length > 1) throw new InputError(`${command} reads one file`);
  const run =
    command === "batch" ? (await import("./batch/batch.ts")).runBatch : (await import("./shell/shell.ts")).runShell;
  return run(files[0] ?? texts[0] ?? "-", options);
}

/** Runs a command line, and gives its exit status. The process must end afterwards. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (thrown) {
    return report(thrown, words.includes("--json"));
  }
}
