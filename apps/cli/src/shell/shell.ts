/** `unibranch shell`: one question after another, from a terminal, a pipe or a file. */
import { LimitError } from "@unibranch/core";
import { version } from "../../package.json";
import { CUT, linesOf } from "../batch/lines.ts";
import type { Options } from "../commands.ts";
import { INTERRUPTED } from "../failure.ts";
import { tooLong } from "../input.ts";
import { isTerminal, remark, STDIN } from "../output.ts";
import { report } from "../report.ts";
import { complete } from "./complete.ts";
import { Session } from "./session.ts";
import { typedLines } from "./terminal.ts";

const GREETING = `unibranch ${version}. Try f = y^2 - x^3, and then germ. Tab completes, help explains, and quit leaves.\n`;

async function* fileLines(path: string): AsyncGenerator<string> {
  for await (const lines of linesOf(path)) yield* lines;
}

/** Gives the exit status, which for a script is that of its first error. */
export async function runShell(path: string, defaults: Options): Promise<number> {
  const [session, isTyped] = [new Session(defaults), path === "-" && isTerminal(STDIN)];
  let giveUp: ((error: LimitError) => void) | undefined;
  const interrupt = (): boolean => {
    giveUp?.(new LimitError("the question was interrupted"));
    return giveUp !== undefined;
  };
  process.on("SIGINT", () => interrupt() || isTyped || process.exit(INTERRUPTED));
  if (isTyped) remark(GREETING);
  const completer = (line: string) =>
    complete(
      line,
      session.names.list.map(({ name }) => name),
    );
  let status = 0;
  for await (const line of isTyped ? typedLines(completer, interrupt) : fileLines(path)) {
    const stop = new Promise<never>((_, reject) => {
      giveUp = reject;
    });
    stop.catch(() => {});
    try {
      if (line.endsWith(CUT)) throw tooLong();
      if (!(await session.do(line, stop))) break;
    } catch (thrown) {
      const failure = report(thrown, session.isJson);
      status ||= failure;
    } finally {
      giveUp = undefined;
    }
  }
  return isTyped ? 0 : status;
}
