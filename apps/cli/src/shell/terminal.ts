/** Lines from a person: with a prompt, editing, completion, and a history that outlives the shell. */
import { appendFileSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const PROMPT = "unibranch> ";
const HISTORY = { lines: 1000, characters: 100_000 };

const historyFile = (): string => process.env.UNIBRANCH_HISTORY ?? join(homedir(), ".unibranch_history");

/** The latest first. The shell works without one, so a file that cannot be read is no error. */
function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split(/\r?\n/).filter(Boolean).slice(-HISTORY.lines).reverse();
  } catch {
    return [];
  }
}

/** Appending lets two shells share the file. */
function remember(line: string): void {
  try {
    if (line.length <= HISTORY.characters) appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {}
}

/** `interrupt` is called on Ctrl-C, and says whether there was a question to end. */
export async function* typedLines(
  completer: (line: string) => [string[], string],
  interrupt: () => boolean,
): AsyncGenerator<string> {
  // The prompt and the echo stay on the terminal when the answers go to a file.
  const output = process.stdout.isTTY ? process.stdout : process.stderr;
  const history = readHistory();
  const terminal = createInterface({
    input: process.stdin,
    output,
    prompt: PROMPT,
    completer,
    history,
    historySize: HISTORY.lines,
  });
  let [isOpen, dropped, typed] = [true, 0, 0];
  terminal.on("line", () => typed++);
  terminal.on("close", () => {
    isOpen = false;
  });
  terminal.on("SIGINT", () => {
    // What was typed ahead counted on an answer that will not come.
    dropped = typed;
    if (interrupt()) return;
    terminal.write("", { ctrl: true, name: "e" });
    terminal.write("", { ctrl: true, name: "u" });
  });
  try {
    terminal.prompt();
    let taken = 0;
    for await (const line of terminal) {
      if (++taken > dropped && line.trim() !== "") {
        remember(line);
        yield line.trim();
      }
      if (isOpen && taken === typed) terminal.prompt(true);
    }
    output.write("\n");
  } finally {
    terminal.close();
  }
}
