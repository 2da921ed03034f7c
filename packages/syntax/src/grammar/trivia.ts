/** What lies between tokens: blanks, comments, prompts, and typesetting that carries no meaning. */
import { matchAt } from "../text/match.ts";
import type { SourceText } from "../text/source.ts";
import { GREEK_NAMES } from "../text/unicode.ts";
import { meaningOf } from "./functions.ts";
import { promptAt } from "./prompts.ts";
import type { Scope } from "./scope.ts";

/** What lies between the statements of a console or of a paper. From the firmest on, it may be: */
export type Boundary =
  /** a prompt or a label, which nothing bridges; */
  | "label"
  /** `>`, or the end of one display and the start of the next, which an operator or a bracket bridges; */
  | "gap"
  /** the end of a line of input, after which a minus may start the output. */
  | "output";

const GROUP = String.raw`\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}`;
const EQUATION_NUMBER = String.raw`\(\d+(?:\.\d+)*[a-z]?\)`;
const TYPESETTING = new RegExp(
  [
    String.raw`[\x60"&~]|\$(?!\.\d)|\\[,;:! ()[\]\n]|\\(?:left|right)\.`,
    String.raw`\\(?:begin\{alignat\*?\}|begin|end|label|tag\*?)\s*${GROUP}|\\tag\s*\d|\\l?eqno\s*(?:${GROUP}|\([^()\n]{0,40}\))`,
    String.raw`\\(?:q?quad|hfill)\s*${EQUATION_NUMBER}(?=\s*(?:$|[$.]|\\[\]\\]|\\end))`,
    String.raw`\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|nonumber|notag)(?![a-zA-Z])`,
  ].join("|"),
  "y",
);
const NEXT_DISPLAY = /(?:(?:[$`"]|\\end\{[\w*]+\})\s+|\\[\])]\s*|\$\$(?=\$))(?:[$`"]|\\[[(]|\\begin)/y;

const LINE_COMMENT = /[^\n]*/y;

export class Trivia {
  /** Whether the last stretch held a line break that may end a statement. */
  sawLineBreak = false;
  /** The firmest one in the last stretch. */
  boundary: Boundary | undefined;
  /** The ends of the lines that were typed at a console. */
  readonly inputEnds = new Set<number>();
  readonly #source: SourceText;
  readonly #scope: Scope;
  #isLatex: boolean | undefined;

  constructor(source: SourceText, scope: Scope) {
    this.#source = source;
    this.#scope = scope;
  }

  /** The place of the next token at or after `start`. */
  skip(start: number): number {
    const { text } = this.#source;
    let isLineStart = start === 0;
    let isContinued = false;
    this.sawLineBreak = false;
    this.boundary = undefined;
    for (let p = start; ; ) {
      const character = text[p];
      if (character === "\n") {
        this.sawLineBreak ||= !isContinued;
        isLineStart = true;
        if (this.inputEnds.has(p)) this.boundary ??= "output";
      }
      if (character === "\n" || character === " " || character === "\t" || character === "\f") {
        p++;
        continue;
      }
      const end = (isLineStart ? this.#skipPrompt(p) : undefined) ?? this.#skipOne(p, isLineStart);
      if (end === p) return p;
      isContinued ||= text.startsWith("\\\\", p) && this.#looksLikeLatex();
      p = end;
    }
  }

  #skipPrompt(p: number): number | undefined {
    const { text } = this.#source;
    const { kind, end } = promptAt(text, p) ?? {};
    if (kind === "entry") this.#scope.dialect.isSingular = true;
    if (kind === "console" || kind === "continuation") this.inputEnds.add(text.indexOf("\n", p));
    if (kind === "continuation" && this.boundary === "output") this.boundary = undefined;
    if (kind === "label" || kind === "entry" || kind === "console") this.boundary = "label";
    if (kind === "angle" || kind === "neutral") this.#noteGap();
    return end;
  }

  #noteGap(): void {
    if (this.boundary !== "label") this.boundary = "gap";
  }

  #skipOne(p: number, isLineStart: boolean): number {
    const { text } = this.#source;
    const restOfLine = (): string => matchAt(LINE_COMMENT, text, p)?.[0] ?? "";
    switch (text[p]) {
      case "#":
        if (matchAt(/#=\s/y, text, p) && text.includes("=#", p)) return this.#skipBlock(p, "=#");
        return p + restOfLine().length;
      case "-":
        if (text[p + 1] === "*" && text.includes("*-", p + 2)) return this.#skipBlock(p, "*-");
        return text[p + 1] === "-" && this.#isDashComment(p) ? p + restOfLine().length : p;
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
    if (matchAt(NEXT_DISPLAY, text, p)) this.#noteGap();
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

  /** `--` starts a comment in Macaulay2, and before words anywhere. Otherwise it is two signs. */
  #isDashComment(p: number): boolean {
    const { text } = this.#source;
    const scope = this.#scope;
    const isProse = (word: string): boolean =>
      /^[A-Za-z][A-Za-z\d]/.test(word) &&
      !(scope.isDeclared(word) || scope.isImaginaryUnit(word) || meaningOf(word, true) || GREEK_NAMES.has(word)) &&
      [...word.replace(/\d/g, "")].some((letter) => !scope.isJoinable(letter));
    const words = matchAt(/-{2,200}([\w \t]{0,200})(?![\w([])/y, text, p)?.[1] ?? "";
    if (words.split(/[ \t]+/).some(isProse) || matchAt(/-{3,200}[ \t]*(?:\n|$)/y, text, p)) return true;
    if (!scope.dialect.isMacaulay || scope.dialect.isSingular) return false;
    if (matchAt(/(?<=[^\s;\]])--[\w(]/y, text, p))
      this.#source.fail(p, "-- starts a comment in Macaulay2, and is two signs elsewhere; write + or add a space");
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
