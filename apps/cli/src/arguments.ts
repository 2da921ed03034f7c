/** The command line. General parsers take `-x^3+y^2` for a flag; here only `--word`, `-h` and `-V` are flags. */
import { DEFAULT_COMMAND } from "@unibranch/api/internal";
import { InputError } from "@unibranch/core";
import { COMMANDS, FLAGS, type Flag, type Options, spelled } from "./commands.ts";
import { nearest } from "./suggest.ts";

export interface Invocation {
  readonly command: string;
  readonly isCommandNamed: boolean;
  /** The operands after the command. */
  readonly texts: readonly string[];
  readonly files: readonly string[];
  readonly options: Options;
}

const NAMES: ReadonlyMap<string, string> = new Map([
  ...Object.keys(FLAGS).map((name) => [spelled(name), name] as const),
  ["-h", "help"],
  ["-V", "version"],
]);

const FLAG = /^(--[a-z]{2}[a-zA-Z-]*|-[hV])(?:=(.*))?$/s;

function suggestion(word: string, choices: Iterable<string>): string {
  const meant = nearest(word, choices);
  return meant ? `did you mean ${meant}?` : "see unibranch --help";
}

function readValue(flag: string, { kind }: Flag, text: string | undefined): string | number | true {
  if (kind === "switch" && text !== undefined) throw new InputError(`${flag} takes no value`);
  if (kind === "switch" || (kind === "digits" && text === undefined)) return true;
  if (text === undefined) throw new InputError(`${flag} needs a value`);
  if (kind === "text") return text;
  const value = Number(text);
  if (kind === "amount" ? value > 0 && value < Infinity : /^\d+$/.test(text)) return value;
  throw new InputError(`${flag} takes a ${kind === "amount" ? "positive" : "whole"} number, not "${text}"`);
}

export function checkCommand(name: string): string {
  if (COMMANDS.has(name)) return name;
  throw new InputError(`there is no command "${name}"; ${suggestion(name, COMMANDS.keys())}`);
}

/** No polynomial in two variables is a word of four letters, or two such words with a hyphen. */
export const isCommandLike = (word: string): boolean => /^[A-Za-z]{4,}(-[A-Za-z]{4,})?$/.test(word);

/** The flags of any command, and the other words. */
export function readFlags(words: readonly string[]): { texts: string[]; files: string[]; options: Options } {
  const [texts, files]: [string[], string[]] = [[], []];
  const values = new Map<string, unknown>();
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const match = FLAG.exec(word);
    if (!match) {
      texts.push(...(word === "--" ? rest.splice(0) : [word]));
      continue;
    }
    const [, flag, attached] = match;
    const name = NAMES.get(flag);
    if (!name) throw new InputError(`there is no flag ${flag}; ${suggestion(flag, NAMES.keys())}`);
    const { kind } = FLAGS[name];
    const takesNext = kind === "digits" ? /^\d+$/.test(rest[0] ?? "") : kind !== "switch" && !NAMES.has(rest[0]);
    const value = readValue(flag, FLAGS[name], attached ?? (takesNext ? rest.shift() : undefined));
    if (name === "file") files.push(String(value));
    else if (values.has(name) && values.get(name) !== value) throw new InputError(`${flag} is given twice`);
    else values.set(name, value);
  }
  return { texts, files, options: Object.fromEntries(values) };
}

export function readArguments(words: readonly string[]): Invocation {
  const { texts, files, options: flags } = readFlags(words);
  const options = texts[0] === "help" && texts.shift() ? { ...flags, help: true as const } : flags;
  const named = isCommandLike(texts[0] ?? "") ? texts.shift() : undefined;
  const command = checkCommand(named ?? DEFAULT_COMMAND);
  for (const name of Object.keys(options)) {
    if (COMMANDS.get(command)?.flags[name]) continue;
    const owners = [...COMMANDS]
      .filter(([owner, { flags }]) => name in flags && owner !== "shell")
      .map(([owner]) => owner);
    throw new InputError(`${spelled(name)} is a flag of ${owners.join(", ")}, and not of ${command}`);
  }
  return { command, isCommandNamed: named !== undefined, texts, files, options };
}
