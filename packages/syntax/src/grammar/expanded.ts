/**
 * The fast path for large files: runs of terms such as `-3/4*x^5*y^2`, `x**5*y/4`, `12 x^{5} y` or `3x5y2` go from the characters
 * into typed arrays, with no token or node made. A term is taken only if it is wholly of that form and is followed by
 * the end of a term; whatever else comes is left to the grammar, which would read these terms in the same way.
 */
import type { Context } from "@unibranch/core";
import type { Rational } from "@unibranch/fields";
import { matchAt } from "../text/match.ts";
import type { Dialect } from "./dialect.ts";
import { readInteger } from "./numbers.ts";

/** Numbers of this many digits are exact as doubles. */
const SHORT_DIGITS = 15;
const MOST_LETTERS = 4;
const INITIAL_CAPACITY = 1024;

const codes = (characters: string): number[] => [...characters].map((character) => character.charCodeAt(0));
const [TAB, LINE_FEED, SPACE, ZERO, CAPITAL_M] = codes("\t\n 0M");
const [CLOSE, STAR, PLUS, MINUS, SLASH, SEMICOLON, CARET, OPEN_BRACE, CLOSE_BRACE] = codes(")*+-/;^{}");

/** How PARI prints a coefficient modulo a prime. */
const RESIDUE = /Mod\(\d+, ?(\d+)\)/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/** What the scanner may make of a letter. */
export type LetterRole = "refused" | "alone" | "joinable";

export class ExpandedTerms {
  /** For each letter met, its exponent in each term. */
  readonly letters: string[] = [];
  exponents: Float64Array[] = [];
  /** NaN where the coefficient is not a small integer. */
  coefficients: Float64Array = new Float64Array(0);
  readonly #large: Rational[] = [];
  count = 0;
  /** Each p met in a `Mod(c, p)`, with its first place. */
  readonly moduli = new Map<string, number>();

  readonly #text: string;
  readonly #context: Context;
  readonly #dialect: Dialect;
  readonly #roleOf: (letter: string) => LetterRole;
  /** By character code: 0 if not yet asked in this run, −1 if refused, else 1 + the column. */
  readonly #columns = new Int8Array(128);
  readonly #joinable = new Uint8Array(128);
  /** The value of the digits last passed, if they were few. */
  #digits = 0;
  /** Whether the exponent last passed had a sign before it. */
  #isRaised = false;

  constructor(text: string, roleOf: (letter: string) => LetterRole, dialect: Dialect, context: Context) {
    this.#dialect = dialect;
    this.#text = text;
    this.#roleOf = roleOf;
    this.#context = context;
  }

  /** Appends the terms that start at `start`, and gives the place after the last of them. */
  scan(start: number, crossesLines: boolean): number {
    this.#columns.fill(0);
    for (let end = start; ; this.count++) {
      if (this.count === this.coefficients.length) this.#grow();
      if (this.count % 65536 === 0) this.#context.checkpoint();
      const next = this.#term(this.#blank(end, crossesLines));
      if (next >= 0) end = next;
      else {
        this.forget(this.count);
        return end;
      }
    }
  }

  /** Takes back the terms from this one on. */
  forget(from: number): void {
    for (const column of this.exponents) column.fill(0, from, this.count + 1);
    this.count = from;
  }

  /** The coefficient of a term, as a fraction that need not be reduced. */
  fraction(term: number): Rational {
    const small = this.coefficients[term];
    return Number.isNaN(small) ? this.#large[term] : { numerator: BigInt(small), denominator: 1n };
  }

  /** The letters that occur in the terms from this one on. */
  lettersFrom(from: number): string[] {
    return this.letters.filter((_, k) => this.exponents[k].subarray(from, this.count).some((n) => n !== 0));
  }

  /** Reads one term into the row `count`. Gives the place after it, or −1. */
  #term(start: number): number {
    const text = this.#text;
    let p = start;
    const sign = text.charCodeAt(p);
    if (sign === PLUS || sign === MINUS) p = this.#blank(p + 1, true);
    const residue = text.charCodeAt(p) === CAPITAL_M ? matchAt(RESIDUE, text, p) : null;
    const from = residue ? p + "Mod(".length : p;
    const to = this.#number(from);
    const small = to > from ? this.#digits : 1;
    if (small === 0 && isLetter(text.charCodeAt(to))) return -1;
    let end = residue ? p + residue[0].length : to;
    const isLeading = end > p && text.charCodeAt(end) === SLASH;
    if (!isLeading) end = this.#letters(end, end > p);
    let denominator = "";
    if (end >= 0 && text.charCodeAt(end) === SLASH) {
      const below = text.charCodeAt(end + 1) === SLASH ? end + 2 : end + 1;
      if (below > end + 1 && !this.#dialect.systems.fits("oscar")) return -1;
      if (below > end + 1 && isDigit(text.charCodeAt(below))) this.#dialect.noteDoubleSlash(end);
      end = this.#number(below);
      if (this.#digits === 0 || (residue && isLeading)) return -1;
      denominator = text.slice(below, end);
    }
    if (isLeading && text.charCodeAt(end) !== STAR && this.#dialect.systems.isSurely("oscar")) return -1;
    if (isLeading) end = this.#letters(end, true);
    if (end < 0 || !this.#endsTerm(end)) return -1;
    if (denominator || to - from > SHORT_DIGITS) {
      const numerator = to > from ? readInteger(text.slice(from, to)) : 1n;
      this.#large[this.count] = {
        numerator: sign === MINUS ? -numerator : numerator,
        denominator: readInteger(denominator || "1"),
      };
      this.coefficients[this.count] = Number.NaN;
    } else this.coefficients[this.count] = sign === MINUS ? -small : small;
    if (residue && !this.moduli.has(residue[1])) this.moduli.set(residue[1], p);
    return end;
  }

  /** Reads the powers of letters from `start` on. Gives the place after them, or −1. */
  #letters(start: number, followsNumber: boolean): number {
    const text = this.#text;
    for (let end = start, last = -1, wasRaised = false; ; ) {
      let p = end;
      if (followsNumber || last >= 0) {
        p = this.#blank(end, false);
        if (text.charCodeAt(p) === STAR) p = this.#blank(p + 1, true);
        else if (!isLetter(text.charCodeAt(p))) return end;
      }
      const letter = text.charCodeAt(p);
      const column = this.#column(letter);
      if (column < 0 || this.exponents[column][this.count] !== 0) return -1;
      // Letters that touch form a word, which is a product only if both may be joined.
      if (p === end && last >= 0 && !(this.#joinable[last] && this.#joinable[letter])) return -1;
      last = letter;
      const isGlued: boolean = p === end && (followsNumber || p > start) && !wasRaised;
      end = this.#exponent(p + 1, this.#joinable[letter] === 1);
      if (end < 0) return -1;
      wasRaised = this.#isRaised;
      if (isGlued && wasRaised && !isLetter(text.charCodeAt(end))) this.#dialect.notePower(p);
      this.exponents[column][this.count] = this.#digits;
    }
  }

  /** Reads `^12`, `**12`, `^{12}`, Singular's bare `12`, or nothing, into `#digits`. Gives the place after it, or −1. */
  #exponent(start: number, mayBeBare: boolean): number {
    const text = this.#text;
    const next = text.charCodeAt(start);
    const isBraced = next === CARET && text.charCodeAt(start + 1) === OPEN_BRACE;
    const isStarred = next === STAR && text.charCodeAt(start + 1) === STAR;
    const from = start + (isBraced || isStarred ? 2 : next === CARET ? 1 : 0);
    const end = this.#number(from);
    this.#isRaised = from > start && end > from;
    if (end === from) {
      this.#digits = 1;
      return start;
    }
    if (end - from > SHORT_DIGITS || (from === start && (!mayBeBare || this.#digits < 2 || next === ZERO))) return -1;
    if (from === start) this.#dialect.hasShortPower = true;
    return !isBraced ? end : text.charCodeAt(end) === CLOSE_BRACE ? end + 1 : -1;
  }

  #endsTerm(end: number): boolean {
    const p = this.#blank(end, true);
    const after = this.#text.charCodeAt(p);
    // A comment of Macaulay2's may start here, and the term go on after it.
    if (after === MINUS && (this.#text.charCodeAt(p + 1) === MINUS || this.#text.charCodeAt(p + 1) === STAR))
      return false;
    return p === this.#text.length || after === PLUS || after === MINUS || after === CLOSE || after === SEMICOLON;
  }

  #blank(start: number, acrossLines: boolean): number {
    for (let p = start; ; p++) {
      const code = this.#text.charCodeAt(p);
      if (code !== SPACE && code !== TAB && !(acrossLines && code === LINE_FEED)) return p;
    }
  }

  #number(start: number): number {
    const text = this.#text;
    let p = start;
    let value = 0;
    for (let code = text.charCodeAt(p); isDigit(code); code = text.charCodeAt(++p)) value = 10 * value + (code - ZERO);
    this.#digits = value;
    return p;
  }

  #column(code: number): number {
    if (!isLetter(code)) return -1;
    if (this.#columns[code] === 0) {
      const letter = String.fromCharCode(code);
      const role = this.#roleOf(letter);
      if (role !== "refused" && !this.letters.includes(letter) && this.letters.length < MOST_LETTERS) {
        this.letters.push(letter);
        this.exponents.push(new Float64Array(this.coefficients.length));
      }
      this.#columns[code] = role === "refused" ? -1 : this.letters.indexOf(letter) + 1 || -1;
      this.#joinable[code] = role === "joinable" ? 1 : 0;
    }
    return this.#columns[code] - 1;
  }

  #grow(): void {
    const capacity = Math.max(INITIAL_CAPACITY, 2 * this.count);
    this.#context.reserve(8 * capacity * (this.letters.length + 1));
    const grown = (old: Float64Array): Float64Array => {
      const column = new Float64Array(capacity);
      column.set(old);
      return column;
    };
    this.exponents = this.exponents.map(grown);
    this.coefficients = grown(this.coefficients);
  }
}
