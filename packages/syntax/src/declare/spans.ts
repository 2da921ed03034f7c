/** The arguments of a declaration, as stretches of text: most are strings and options, and no expressions. */
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";

export interface Span {
  readonly from: number;
  readonly to: number;
  /** Without comments, or blanks at its ends. */
  readonly text: string;
}

const MOST_VARIABLES = 1000;

const COMMENT = String.raw`(?:#|//(?![\w(])|--\s)[^\n]*|/\*[^]{0,4096}?\*/|\.{3,4}:`;
const COMMENTS = new RegExp(COMMENT, "g");
const BLANK = new RegExp(String.raw`\s+|${COMMENT}`, "y");
const SIGN = new RegExp(String.raw`${COMMENT}|"[^"\n]{0,256}"|'[^'\n]{0,256}'|[-=]>|[()[\]{}>,|;]`, "g");
/** `x(1..3)`, `x_1..x_3` and `x..z`. */
const RANGE = /^([A-Za-z])(?:\((\d+)\s*\.\.\s*(\d+)\)|_(\d+)\s*\.\.\s*\1_(\d+)|\s*\.\.\s*([A-Za-z]))$/;

export function skipBlanks({ text }: SourceText, from: number): number {
  let at = from;
  for (let blank = matchAt(BLANK, text, at); blank; blank = matchAt(BLANK, text, at)) at += blank[0].length;
  return at;
}

/** What is inside the bracket at `open`, and the place after its mate. */
export function spansAt(source: SourceText, open: number): [spans: Span[], end: number] {
  const { text } = source;
  const spans: Span[] = [];
  let [depth, from] = [0, open + 1];
  SIGN.lastIndex = from;
  for (let match = SIGN.exec(text); match; match = SIGN.exec(text)) {
    const { 0: sign, index } = match;
    if (sign.length > 1 || (sign === ">" && (depth > 0 || text[open] !== "<"))) continue;
    if ("([{".includes(sign)) depth++;
    else if (depth > 0) depth -= ")]}".includes(sign) ? 1 : 0;
    else {
      const inside = text.slice(from, index).replace(COMMENTS, "").trim();
      if (inside !== "") spans.push({ from: skipBlanks(source, from), to: index, text: inside });
      from = index + 1;
      if (!",|;".includes(sign)) return [spans, from];
    }
  }
  return source.fail(open, `this ${text[open]} is never closed`);
}

/** name(first), name(first + 1), … */
export function numbered(
  source: SourceText,
  at: number,
  [first, last]: readonly number[],
  name: (index: number) => string,
): string[] {
  if (last - first >= MOST_VARIABLES) source.fail(at, `a ring has at most ${MOST_VARIABLES} variables here`);
  return Array.from({ length: last - first + 1 }, (_, k) => name(first + k));
}

/** The variables that one entry of a list stands for: `x`, `x(1)`, `"x,y"`, `:x`, `[:x, :y]`, or a range. */
export function namesIn(source: SourceText, { text, from }: Span): string[] {
  const [, letter, ...ends] = RANGE.exec(text) ?? /^[:"](\w)"?\s*=>\s*\(?(\d+):(\d+)\)?$/.exec(text) ?? [];
  const bounds = ends.filter((end) => end !== undefined);
  if (bounds.length === 2) return numbered(source, from, bounds.map(Number), (k) => `${letter}_${k}`);
  if (letter) {
    const codes = [letter, bounds[0]].map((end) => end.charCodeAt(0));
    return numbered(source, from, codes, (code) => String.fromCharCode(code));
  }
  const names = text.replace(/(?<=\w)[([](\d+)[)\]]/g, "_$1").match(/[^\s,:'"()[\]]+/g) ?? [];
  if (!names.every((name) => /^[A-Za-z_]\w*$/.test(name)))
    source.fail(from, `expected the names of variables, and not ${excerpt(text)}`);
  return names;
}
