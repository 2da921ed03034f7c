/**
 * Comments. Nearly every mark that starts one in some system is an operator in another, so text is skipped only if the
 * mark cannot be an operator where it stands, if the text is surely from a system that skips it, or if it is prose.
 */
import { matchAt } from "../text/match.ts";
import type { SourceText } from "../text/source.ts";
import { GREEK_NAMES } from "../text/unicode.ts";
import { meaningOf, RESERVED } from "./functions.ts";
import type { Scope } from "./scope.ts";

/** Where a mark stands. */
export interface Position {
  readonly isLineStart: boolean;
  /** Whether an operand of the same statement ends just before it. */
  readonly followsOperand: boolean;
}

const REST_OF_LINE = /[^\n]*/y;
/** Whether a comment is prose is judged by this many of its characters. */
const JUDGED = 400;
/** A word that is neither called, nor indexed, nor a method. */
const WORD = /(?<![\w.\\%])[A-Za-z]\w*(?![\w([]|\.\w)/g;
/** Mathematica's postfix functions that leave a polynomial as it is. */
const POSTFIX_IDENTITY =
  /\/\/[ \t]*(?:Expand(?:All)?|Factor|(?:Full)?Simplify|Together|Cancel|(?:Input|Traditional|Standard|TeX|Matrix)Form)(?=[ \t]*(?:$|[;\n)\]]|\/\/|\(\*))/y;
const POSTFIX = /^\s*(?:[A-Z][a-z]\w*|N)\s*(?:$|[;[/)\]&@(])/;

export class Comments {
  readonly #source: SourceText;
  readonly #scope: Scope;

  constructor(source: SourceText, scope: Scope) {
    this.#source = source;
    this.#scope = scope;
  }

  /** The end of the comment that starts at `p`, or `p` if none does. */
  endOf(p: number, position: Position): number {
    const { text } = this.#source;
    const pair = text.slice(p, p + 2);
    if (pair === "(*") return this.#block(p, "*)");
    if (pair === "/*") return this.#block(p, "*/");
    if (pair === "-*" && text.includes("*-", p + 2)) return this.#block(p, "*-");
    if (pair === "#=" && this.#isJuliaBlock(p)) return this.#block(p, "=#");
    const postfix = pair === "//" && matchAt(POSTFIX_IDENTITY, text, p);
    if (postfix && !this.#scope.dialect.systems.isSurely("singular", "magma")) return p + postfix[0].length;
    return this.#startsLineComment(p, pair, position) ? p + (matchAt(REST_OF_LINE, text, p)?.[0].length ?? 0) : p;
  }

  #startsLineComment(p: number, pair: string, position: Position): boolean {
    if (pair === "//") return this.#isAfterSlashes(p, position);
    if (pair === "--") return this.#isAfterDashes(p);
    if (pair === "\\\\") return this.#isAfterBackslashes(p, position);
    if (pair[0] === "%") return this.#isAfterPercent(p, position);
    return pair[0] === "#" && this.#isAfterHash(p, position);
  }

  #block(p: number, closing: string): number {
    const end = this.#source.text.indexOf(closing, p + 2);
    return end >= 0 ? end + 2 : this.#source.fail(p, `this comment is never closed by ${closing}`);
  }

  #isJuliaBlock(p: number): boolean {
    const { text } = this.#source;
    return text[p + 2] !== "=" && this.#scope.dialect.systems.fits("oscar") && text.includes("=#", p + 2);
  }

  /** The start of what follows the mark of this length, up to any comment of its own. */
  #after(p: number, length: number): string {
    const [line] = this.#source.text.slice(p + length, p + length + JUDGED).split("\n");
    return line.replace(/(?<=\w.*)(?:#|\s--\s|[(/]\*).*/, "");
  }

  /** Whether it is no formula: it has a word that means nothing here, beside another word or with no sign at all. */
  #isProse(text: string): boolean {
    const scope = this.#scope;
    const isStrange = (word: string): boolean =>
      word.length > 1 &&
      !(scope.isDeclared(word) || scope.isImaginaryUnit(word) || meaningOf(word, true) || GREEK_NAMES.has(word)) &&
      !RESERVED.has(word) &&
      [...word.replace(/_?\d/g, "")].some((letter) => !scope.isJoinable(letter));
    if (!/[\w%]/.test(text)) return true;
    const hasNoSign = !/[+*/^=]|\s-\S|\w[([]/.test(text);
    return [...text.matchAll(WORD)].some(
      ({ 0: word, index }) =>
        isStrange(word) &&
        (hasNoSign ||
          /[A-Za-z],?\s+$/.test(text.slice(0, index)) ||
          /^(?::|,?\s+\w)/.test(text.slice(index + word.length))),
    );
  }

  /** A comment in Singular and Magma, a quotient in Sage, OSCAR and Macaulay2, and a call in Mathematica. */
  #isAfterSlashes(p: number, { followsOperand }: Position): boolean {
    const source = this.#source;
    const { systems } = this.#scope.dialect;
    if (!followsOperand) return true;
    if (matchAt(/(?<=[\w)])\/\/(?:[\d(]|[a-z](?![a-z]))/iy, source.text, p)) return false;
    if (systems.isSurely("singular", "magma")) return true;
    const rest = this.#after(p, 2);
    if (/^[.@](?!\.)/.test(rest) || (systems.fits("mathematica") && POSTFIX.test(rest)))
      source.fail(
        p,
        `Mathematica's ${rest[0] === "." ? "//. is not read; write /." : "// f is not read; apply f first"}`,
      );
    if (systems.isSurely("macaulay", "singular") && /^\s*\w/.test(rest)) return false;
    if (this.#isProse(rest) || /^\s*\+/.test(rest)) return true;
    if (systems.isSurely("python", "oscar")) return false;
    return source.fail(p, "// may start a comment or divide; write / to divide, or # for a comment");
  }

  /** A comment in Macaulay2, and before prose anywhere. Otherwise it is two signs. */
  #isAfterDashes(p: number): boolean {
    const { text } = this.#source;
    const { dialect } = this.#scope;
    const rest = this.#after(p, 2);
    if (/[A-Za-z]/.test(rest) ? this.#isProse(rest) : /^-+\s*$/.test(rest)) return true;
    if (!dialect.isMacaulay || dialect.isSingular) return false;
    if (matchAt(/(?<=[^\s;\]])--[\w(]/y, text, p))
      this.#source.fail(p, "-- starts a comment in Macaulay2, and is two signs elsewhere; write + or add a space");
    return true;
  }

  /** A comment in PARI, and a new line in LaTeX. */
  #isAfterBackslashes(p: number, { isLineStart }: Position): boolean {
    const { systems } = this.#scope.dialect;
    if (systems.shows("latex") && !systems.shows("gp")) return false;
    const isAfterStatement = matchAt(/(?<=;[ \t]{0,40})/y, this.#source.text, p) !== null;
    if (isLineStart || isAfterStatement || systems.shows("gp") || this.#isProse(this.#after(p, 2))) return true;
    return this.#source.fail(p, "\\\\ starts a comment in PARI and a new line in LaTeX; remove it, or the comment");
  }

  /** A comment in LaTeX, the last result in PARI, Maple and Mathematica, and a remainder in most systems. */
  #isAfterPercent(p: number, { isLineStart }: Position): boolean {
    const { systems } = this.#scope.dialect;
    if (systems.isSurely("latex")) return true;
    const rest = this.#after(p, 1).replace(/^%+/, "");
    // IPython's %time, and Maxima's %i, start a statement.
    const mayBeProse = /^\s+[A-Za-z]|^(?!time|prun)[A-Za-z]{3}|^\s*[-=*]{3}/.test(rest);
    return (isLineStart || systems.shows("latex")) && mayBeProse && this.#isProse(rest);
  }

  /** A comment in Sage, Maple and OSCAR, a length in PARI and Magma, an index in Macaulay2, a slot in Mathematica. */
  #isAfterHash(p: number, { isLineStart, followsOperand }: Position): boolean {
    const { text } = this.#source;
    const rest = this.#after(p, 1);
    const isLength = !isLineStart && !followsOperand && matchAt(/(?<![;:][ \t]{0,40})#[\w([^]/y, text, p);
    const isIndex = matchAt(/(?<=[A-Za-z)\]}])#[\d(]/y, text, p);
    const isSlot = /^(?!\s+[A-Za-z]{2}).*&\s*(?:$|[)\],;[@/])/.test(rest);
    if (!(isLength || isIndex || isSlot) || this.#isProse(rest.replace(/&/g, "*"))) return true;
    if (this.#scope.dialect.systems.isSurely("python", "maple", "oscar")) return true;
    return this.#source.fail(
      p,
      "# may start a comment, or be a length, an index or a slot; put a blank after the # of a comment",
    );
  }
}
