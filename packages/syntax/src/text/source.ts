import { type Context, ParseError } from "@unibranch/core";
import { checkLimit } from "../limits.ts";
import { terminalSafe } from "./safe.ts";
import { toAscii } from "./unicode.ts";

/** Characters shown on each side of a caret. */
const MARGIN = 36;

/** Maple and Magma break a long number or name with a backslash. */
const BROKEN_TOKEN = /(?<=[\w.])\\\n[ \t]*(?=[\w.])/g;

/** A user's text, brought to ASCII and line feeds, that can point at a place in itself. */
export class SourceText {
  readonly text: string;
  /** The places where a line break was taken out, which line numbers must still count. */
  readonly #joins: number[] = [];

  constructor(raw: string, context?: Context) {
    checkLimit("characters", raw.length);
    let text = raw.includes("\r") ? raw.replace(/\r\n?/g, "\n") : raw;
    if (/[\u0080-\uffff]/.test(text)) text = toAscii(text, () => context?.checkpoint());
    let removed = 0;
    this.text = !text.includes("\\\n")
      ? text
      : text.replace(BROKEN_TOKEN, (match: string, at: number) => {
          this.#joins.push(at - removed);
          removed += match.length;
          return "";
        });
  }

  /** The message, then the line that holds the place `at`, with a caret under it. */
  point(at: number, message: string): string {
    const { text } = this;
    if (text.length < MARGIN && text.trim() === "") return message;
    const start = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
    const end = text.includes("\n", at) ? text.indexOf("\n", at) : text.length;
    let line = 1 + this.#joins.filter((join) => join <= at).length;
    for (let p = text.indexOf("\n"); p >= 0 && p < start; p = text.indexOf("\n", p + 1)) line++;
    const before = terminalSafe(at - start > MARGIN ? `…${text.slice(at - MARGIN, at)}` : text.slice(start, at));
    const after = terminalSafe(end - at > MARGIN ? `${text.slice(at, at + MARGIN)}…` : text.slice(at, end));
    const isWhole = line === 1 && end >= text.length - 1 && at <= MARGIN;
    const place = isWhole ? "" : ` (line ${line}, column ${at - start + 1})`;
    return `${message}${place}\n  ${before}${after}\n  ${" ".repeat([...before].length)}^`;
  }

  fail(at: number, message: string): never {
    throw new ParseError(this.point(at, message));
  }
}
