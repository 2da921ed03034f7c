import { InputError } from "@unibranch/core";
import { terminalSafe } from "@unibranch/syntax";
import { version } from "../package.json";
import { readArguments } from "./arguments.ts";
import { describeFailure, EXIT_STATUS } from "./failure.ts";
import { help } from "./help.ts";
import { isTerminal, STDERR, STDIN, STDOUT, toJson, write } from "./output.ts";
import { runSingle } from "./single.ts";

export { serve } from "./guard/serve.ts";

async function dispatch(words: readonly string[], moment?: number): Promise<number> {
  const { command, isCommandNamed, texts, files, options } = readArguments(words);
  if (options.version || options.help || (words.length === 0 && isTerminal(STDIN))) {
    write(STDOUT, options.version ? `${version}\n` : help(isCommandNamed ? command : undefined));
    return 0;
  }
  if (command !== "batch") return runSingle(command, texts, files, options, moment);
  if (texts.length + files.length > 1) throw new InputError("batch reads one file");
  const { runBatch } = await import("./batch/batch.ts");
  return runBatch(files[0] ?? texts[0] ?? "-", options);
}

/**
 * Runs a command line, and gives its exit status. The process must end afterwards.
 * @param moment the milliseconds for which a command may run in this thread, before it moves to another.
 */
export async function main(words: readonly string[], moment?: number): Promise<number> {
  try {
    return await dispatch(words, moment);
  } catch (thrown) {
    const error = describeFailure(thrown);
    if (words.includes("--json")) write(STDOUT, `${toJson({ error })}\n`);
    else write(STDERR, `unibranch: ${terminalSafe(error.message)}\n`);
    return EXIT_STATUS[error.code];
  }
}
