/** The command lines of the manual, as requests and as links to the playground. */
import { COMMANDS, commandNamed, FILE } from "@unibranch/api/internal";
import { readArguments } from "../../cli/src/arguments.ts";
import { requestOf, wordsOf } from "../../cli/src/commands.ts";
import { controlsOf, EMPTY } from "../src/form.ts";
import { linkOf } from "../src/link.ts";

export type Request = { readonly command: string } & Readonly<Record<string, unknown>>;

/** A word that the shell takes as it stands, once its quotes are off. */
const WORD = /"([^"$`\\]*)"|'([^']*)'|([\w,./:=+^-]+)/g;

/** The playground shows these unasked. */
const ALWAYS_SHOWN = ["trace"];

/** What `--numeric` alone asks for. */
const DIGITS = "6";

/** The question of a line such as `unibranch germ "y^2 - x^3"`. There is none if it needs a file, a pipe or the like. */
export function requestIn(line: string): Request | undefined {
  const [program, ...words] = Array.from(line.matchAll(WORD), ([, ...kinds]) => kinds.join(""));
  if (program !== "unibranch" || line.replace(WORD, "").trim() !== "" || !/["']/.test(line)) return undefined;
  const { command, texts, options } = readArguments(words);
  const operands = Object.entries(COMMANDS.get(command)?.operands ?? {});
  if (texts.length !== operands.length || operands.some(([, { value }]) => value === FILE)) return undefined;
  return { ...requestOf(options), ...Object.fromEntries(operands.map(([key], n) => [key, texts[n]])), command };
}

export function commandLineOf(command: string, request: object): string {
  return `unibranch ${command} ${wordsOf(commandNamed(command), request)}`;
}

/** The fragment that asks this in the playground, unless its form cannot. */
export function fragmentOf({ command, ...keys }: Request): string | undefined {
  const kinds = new Map(controlsOf({ command }).map(({ key, kind }) => [key, kind]));
  if (!Object.keys(keys).every((key) => kinds.has(key) || ALWAYS_SHOWN.includes(key))) return undefined;
  const typed = Object.entries(keys).map(([key, value]) => [
    key,
    value === true && kinds.get(key) === "digits" ? DIGITS : `${value}`,
  ]);
  return linkOf({ ...EMPTY, ...Object.fromEntries(typed), command });
}
