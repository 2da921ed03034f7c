/** A line of the shell, as the words that the command line would have. Nothing in it needs quotes. */
import { InputError } from "@unibranch/core";
import { FLAGS, spelled } from "../commands.ts";

/** What may come first on a line, beside a command. */
export const KEYWORDS: Readonly<Record<string, string>> = {
  set: "set FLAGS: use these flags from now on, wherever a command takes them; alone, list them",
  unset: "unset [FLAGS]: forget these defaults, or all",
  names: "names: list the definitions",
  help: "help [COMMAND]: list the commands, or the flags of one",
  quit: "quit, exit or Ctrl-D: leave. Ctrl-C ends only the question that is running",
};

/** A flag begins a word, and what is in quotes is passed over. */
const FLAG_OR_QUOTATION = /(?<=^|[\s=])(?:"[^"]*"|'[^']*')(?=[\s,]|$)|(?<=^|\s)(--[a-z]{2}[a-zA-Z-]*|-h)(?=[\s=]|$)/g;

const KINDS = new Map(Object.entries(FLAGS).map(([name, { kind }]) => [spelled(name), kind]));

const unquoted = (text: string): string => text.trim().replace(/^"([^"]*)"$|^'([^']*)'$|^“([^”]*)”$/, "$1$2$3");

/** The text before the flags, and the flags as words. A text runs up to the next flag, and a number is one word. */
export function splitLine(line: string): { operand: string; words: string[] } {
  const flags = [...line.matchAll(FLAG_OR_QUOTATION)].filter(([, flag]) => flag);
  const [operands, words]: string[][] = [[line.slice(0, flags.at(0)?.index).trim()], []];
  for (const [n, { 0: flag, index }] of flags.entries()) {
    const rest = line.slice(index + flag.length, flags.at(n + 1)?.index).trim();
    const [kind, after] = [KINDS.get(flag), rest.replace(/^=\s*/, "")];
    const hasValue = kind === "digits" ? /^\d+(?:\s|$)/.test(after) : kind !== "switch" || rest !== after;
    const [, value = "", left = after] =
      (hasValue && (kind === "text" ? /^("[^"]*"(?=\s)|.*)(.*)$/s : /^(\S*)(.*)$/s).exec(after)) || [];
    words.push(value === "" ? flag : `${flag}=${unquoted(value)}`);
    operands.push(left.trim());
  }
  const [operand = "", stray] = operands.filter(Boolean);
  if (stray !== undefined && words.every((word) => KINDS.has(word.split("=")[0])))
    throw new InputError("write the polynomial in one piece, before the flags");
  return { operand, words };
}

/** The parts between the signs that are outside all brackets, quotes and names such as `W#1,3`. */
export function splitOutside(text: string, sign: "," | ";"): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|\b[JWXYZ]#?\d+,\d+\b(?=\s*(?:,|$))|<[\d,\s]+>|./gs)) {
    depth += "([{".includes(token) ? 1 : ")]}".includes(token) ? -1 : 0;
    if (token === sign && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

/** A blank with no operator beside it. It may part two polynomials, or multiply two factors of one. */
const GAP = /(?<![-+*/^=;:,([{<\s])\s+(?![-+*/^=;:,)\]}>\s])/;

/**
 * The texts of a command that takes so many, of which there may be fewer.
 * @throws InputError if it is not sure where the first ends.
 */
export function operandsOf(text: string, count: number): string[] {
  if (text === "") return [];
  if (count === 1) return [unquoted(text)];
  const parts = splitOutside(text, ",");
  if (parts.length > 1) return parts.map(unquoted);
  const words = text.match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
  if (words.length === 1 || (words.length === 2 && GAP.test(text))) return words.map(unquoted);
  if (GAP.test(text) || /\s[-+]\S/.test(text)) throw new InputError("put a comma between the two polynomials");
  return [text];
}

/** A comment begins with `#` at the start of a word, or with `//` at the start of the line. */
export const withoutComment = (line: string): string =>
  line.replace(/^\/\/.*|("[^"]*")|(?:^|\s)#.*/gs, (_, quoted = "") => quoted).trim();
