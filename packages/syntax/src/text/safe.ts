import { InputError } from "@unibranch/core";

/** @throws InputError unless `value` is a string. */
export function requireText(value: unknown, what: string): asserts value is string {
  if (typeof value !== "string") throw new InputError(`${what} must be a string`);
}

/**
 * The text with every character that could command a terminal, or reorder or hide what it shows, replaced by U+FFFD.
 * Line feeds stay.
 *
 * Cost: linear in the length of the text.
 */
export function terminalSafe(text: string): string {
  requireText(text, "the text");
  return text.replace(/(?!\n)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (c) => (c === "\t" ? " " : "\ufffd"));
}

/** A user's words on one safe line, cut in the middle if they are long. */
export function excerpt(text: string, length = 60): string {
  const short = text.length <= length ? text : `${text.slice(0, length - 11)}…${text.slice(-10)}`;
  return terminalSafe(short.replace(/\s+/g, " "));
}
