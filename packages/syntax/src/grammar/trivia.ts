/** What lies between tokens: blanks, comments, prompts, and typesetting that carries no meaning. */
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import { Comments, type Position } from "./comments.ts";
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
const DISPLAY = String.raw`\{(?:equation|(?:fl)?align(?:ed|at)?|gather(?:ed)?|multlined?|split|eqnarray|d?(?:display)?math)\*?\}`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "y");

/** Typesetting that may stand inside a product. */
const SPACING = anyOf(
  String.raw`\\[,;:!\n]|\\(?:left|right)\.`,
  String.raw`\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|nonumber|notag)(?![a-zA-Z])`,
);
/** Typesetting that sets two things apart, so that they are no product. */
const SEPARATOR = anyOf(
  String.raw`[\x60"]|\$(?!\.\d)|\\[)[\]]`,
  String.raw`\\begin\{alignat\*?\}${GROUP}|\\(?:begin|end)\s*${DISPLAY}`,
  String.raw`\\(?:label|tag\*?)\s*${GROUP}|\\tag\s*\d|\\l?eqno\s*(?:${GROUP}|\([^()\n]{0,40}\))`,
  String.raw`\\(?:q?quad|hfill)\s*${EQUATION_NUMBER}(?=\s*(?:$|[$.]|\\[\]\\]|\\end))|\\q?quad(?![a-zA-Z])`,
);
/** These are operators outside LaTeX. */
const [LATEX_SPACING, LATEX_SEPARATOR] = [/~|\\ /y, /&|\\\(|\\\\(?:\[\d+\w\w\])?/y];
const NEXT_DISPLAY = /(?:(?:[$`"]|\\end\{[\w*]+\})\s+|\\[\])]\s*|\$\$(?=\$))(?:[$`"]|\\[[(]|\\begin)/y;

const MARKS = '#-%(/\\`"&~$';

export class Trivia {
  /** Whether the last stretch held a line break that may end a statement. */
  sawLineBreak = false;
  /** The firmest one in the last stretch. */
  boundary: Boundary | undefined;
  /** The last typesetting in that stretch that sets two things apart. */
  separator: string | undefined;
  /** The ends of the lines that were typed at a console. */
  readonly inputEnds = new Set<number>();
  readonly #source: SourceText;
  readonly #scope: Scope;
  readonly #comments: Comments;

  constructor(source: SourceText, scope: Scope) {
    this.#source = source;
    this.#scope = scope;
    this.#comments = new Comments(source, scope);
  }

  /** The place of the next token at or after `start`. Inside brackets, a line break ends no statement. */
  skip(start: number, isInBrackets: boolean): number {
    const { text } = this.#source;
    let isLineStart = start === 0;
    let isContinued = false;
    this.sawLineBreak = false;
    this.boundary = this.separator = undefined;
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
      let end = isLineStart ? this.#skipPrompt(p) : undefined;
      if (end === undefined && character !== undefined && MARKS.includes(character)) {
        const followsOperand = (isInBrackets || !isLineStart) && /[\w)\]}]/.test(text[start - 1] ?? "");
        end = this.#skipMarked(p, { isLineStart, followsOperand });
      }
      if (end === undefined || end === p) return p;
      isContinued ||= this.#isAfterNewRow();
      p = end;
    }
  }

  #isAfterNewRow(): boolean {
    return this.separator?.startsWith("\\\\") ?? false;
  }

  #skipPrompt(p: number): number | undefined {
    const { text } = this.#source;
    const { kind, end } = promptAt(text, p) ?? {};
    if (kind === "entry") this.#noteEntry(p);
    if (kind === "console" || kind === "continuation") this.inputEnds.add(text.indexOf("\n", p));
    if (kind === "continuation" && this.boundary === "output") this.boundary = undefined;
    if (kind === "label" || kind === "entry" || kind === "console") this.boundary = "label";
    if (kind === "angle" || kind === "neutral") this.#noteGap();
    return end;
  }

  /** `I[2]=` labels an output, unless I is defined: then it changes I. */
  #noteEntry(p: number): void {
    const name = matchAt(/\w+(?=\[(?!1\]))/y, this.#source.text, p)?.[0];
    if (name && this.#scope.definitions.has(name))
      this.#source.fail(p, `an assignment to an entry of ${excerpt(name)} is not read; define it whole`);
    this.#scope.dialect.isSingular = true;
  }

  #noteGap(): void {
    if (this.boundary !== "label") this.boundary = "gap";
  }

  #skipMarked(p: number, position: Position): number {
    const { text } = this.#source;
    const end = this.#comments.endOf(p, position);
    if (end > p) this.#scope.noteSkipped(p, end);
    if (end > p || "#-%(/".includes(text[p])) return end;
    if (matchAt(NEXT_DISPLAY, text, p)) this.#noteGap();
    const isLatex = this.#scope.dialect.systems.shows("latex") || (text[p] === "\\" && !position.followsOperand);
    const [spacing, separator] = [
      [SPACING, LATEX_SPACING],
      [SEPARATOR, LATEX_SEPARATOR],
    ].map(([plain, latex]) => (matchAt(plain, text, p) ?? (isLatex ? matchAt(latex, text, p) : null))?.[0]);
    if (separator && !this.#isAfterNewRow()) this.separator = separator;
    return p + ((separator ?? spacing)?.length ?? 0);
  }
}
