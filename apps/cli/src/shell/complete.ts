/** What the Tab key offers. */
import { COMMANDS as LIBRARY } from "@unibranch/api/internal";
import { COMMANDS, QUESTION_FLAGS, spelled } from "../commands.ts";
import { KEYWORDS } from "./line.ts";

function candidates(before: string, word: string, names: readonly string[]): readonly string[] {
  const [first, last] = [/^\s*([\w-]*)/.exec(before)?.[1] ?? "", /(\S+)\s+$/.exec(before)?.[1]];
  const commands = [...LIBRARY.keys()];
  if (before.trim() === "") return [...commands, ...Object.keys(KEYWORDS), ...names];
  if (first === "help") return commands;
  if (word.startsWith("--") || first === "unset")
    return Object.keys(COMMANDS.get(first)?.flags ?? QUESTION_FLAGS).map(spelled);
  const options = LIBRARY.get(first)?.options ?? LIBRARY.get("analyze")?.options ?? {};
  const option = Object.entries(options).find(([key]) => spelled(key) === last)?.[1];
  return last === "--format" ? ["text", "latex"] : (option?.choices ?? [...(option?.form?.hints ?? []), ...names]);
}

/** The completions of the last word of the line, and that word. */
export function complete(line: string, names: readonly string[]): [string[], string] {
  // A hyphen belongs to a command or a flag, and is otherwise a minus.
  const [word] = /(?<=^\s*(?:help\s+)?)[\w-]*$|(?<=\s)--[\w-]*$|\w*$/.exec(line) ?? [""];
  const found = candidates(line.slice(0, line.length - word.length), word, names).filter((one) => one.startsWith(word));
  return [found.length === 1 && !names.includes(found[0]) ? [`${found[0]} `] : found, word];
}
