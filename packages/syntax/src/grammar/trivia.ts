/** What lies between tokens: blanks, comments, prompts, and typesetting that carries no meaning. */
import type { SourceText } from "../text/source.ts";

/** The prompts and output labels of Maple, Sage, SymPy, OSCAR, PARI, Mathematica and Singular. */
const PROMPT =
  /(?:sage:|\.{3,4}:|>>>|julia>|(?:\(\d+:\d+\) )?gp ?>|[>?]|(?:In|Out) ?\[\d+\](?:\/\/\w+)? ?(?::=|[:=])|%\d+ ?=|_\[\d+\]=|```\w*)/y;

const TYPESETTING =
  /[`"&~]|\$(?!\.\d)|\\(?:[,;:! ()[\]\n]|(?:left|right)\.|(?:begin|end|label|tag)\{[\w*:.-]*\}|(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|nonumber|notag)(?![a-zA-Z]))/y;

const LINE_COMMENT = /[^\n]*/y;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export class Trivia {
  /** Whether the last stretch held a line break that may end a statement. */
  sawLineBreak = false;
  readonly #source: SourceText;
  #isLatex: boolean | undefined;

  constructor(source: SourceText) {
    this.#source = source;
  }

  /** The place of the next token at or after `start`. */
  skip(start: number): number {
    const { text } = this.#source;
    let isLineStart = start === 0;
    let isContinued = false;
    this.sawLineBreak = false;
    for (let p = start; ; ) {
      const character = text[p];
      if (character === "\n") {
        this.sawLineBreak ||= !isContinued;
        isLineStart = true;
      }
      if (character === "\n" || character === " " || character === "\t" || character === "\f") {
        p++;
        continue;
      }
      const prompt = isLineStart ? matchAt(PROMPT, text, p) : null;
      const end = prompt ? p + prompt[0].length : this.#skipOne(p, isLineStart);
      if (end === p) return p;
      isContinued ||= text.startsWith("\\\\", p) && this.#looksLikeLatex();
      p = end;
    }
  }

  #skipOne(p: number, isLineStart: boolean): number {
    const { text } = this.#source;
    const restOfLine = (): string => matchAt(LINE_COMMENT, text, p)?.[0] ?? "";
    switch (text[p]) {
      case "#":
        return p + restOfLine().length;
      case "%":
        return isLineStart || this.#looksLikeLatex() ? p + restOfLine().length : p;
      case "(":
        return text[p + 1] === "*" ? this.#skipBlock(p, "*)") : p;
      case "/":
        if (text[p + 1] === "*") return this.#skipBlock(p, "*/");
        return text[p + 1] === "/" && (isLineStart || this.#isComment(p, restOfLine)) ? p + restOfLine().length : p;
      case "\\":
        if (text[p + 1] !== "\\") break;
        if (this.#looksLikeLatex()) return p + (matchAt(/\\\\(?:\[\d+\w\w\])?/y, text, p)?.[0].length ?? 2);
        if (!isLineStart && /^\\\\\s*[-+=](?!.*[a-z]{3})/i.test(restOfLine())) {
          this.#source.fail(p, "\\\\ starts a comment in PARI and a new line in LaTeX; remove it, or the comment");
        }
        return p + restOfLine().length;
      case "`":
      case '"':
      case "&":
      case "~":
      case "$":
        break;
      default:
        return p;
    }
    return p + (matchAt(TYPESETTING, text, p)?.[0].length ?? 0);
  }

  /** `//` starts a comment in Singular and Magma, and divides in OSCAR, which prints no space around it. */
  #isComment(p: number, restOfLine: () => string): boolean {
    const { text } = this.#source;
    if (/^[\w)]\/\/(?:[\d(]|[a-z](?![a-z]))/i.test(text.slice(p - 1, p + 4))) return false;
    const followsOperand = /[\w)]\s*$/.test(text.slice(Math.max(0, p - 8), p));
    if (followsOperand && /^\/\/\s*[\d(](?!.*[a-z]{3})/i.test(restOfLine())) {
      this.#source.fail(p, "// may start a comment or divide; write / to divide, or # for a comment");
    }
    return true;
  }

  #skipBlock(p: number, closing: string): number {
    const end = this.#source.text.indexOf(closing, p + 2);
    return end >= 0 ? end + 2 : this.#source.fail(p, `this comment is never closed by ${closing}`);
  }

  #looksLikeLatex(): boolean {
    this.#isLatex ??= /(?<!\\)\\(?:[a-zA-Z]{2}|[,;![(])|\^\{|&[=+ -]|^\s*\$(?!\.)/.test(this.#source.text);
    return this.#isLatex;
  }
}
