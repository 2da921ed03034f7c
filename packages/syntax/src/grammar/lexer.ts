/**
 * Tokens, one at a time, since what a word means depends on the names declared before it: `xy2` is a definition if
 * there is one of that name, and otherwise x·y² as Singular prints it.
 */
import { type Rational, rational } from "@unibranch/fields";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import { GREEK_NAMES } from "../text/unicode.ts";
import { MODULE_PREFIX, meaningOf, RESERVED } from "./functions.ts";
import { readDecimal, readInteger } from "./numbers.ts";
import type { Scope } from "./scope.ts";
import { Trivia } from "./trivia.ts";

/** An array is a matrix only between brackets. */
const MATRIX = /\\begin\{(?:[pbv]|small)?matrix\}|(?<=[([]\s{0,40})\\begin\{array\}\{[lcr]+\}/y;

export interface Token {
  /** An operator or a bracket stands for itself, in its plainest spelling. */
  readonly kind: "number" | "name" | "frac" | "matrix" | "mod" | "in" | "end" | "/." | "->" | Punctuation;
  readonly at: number;
  readonly end: number;
  readonly isOnNewLine: boolean;
  /** The typesetting that sets it apart from the token before. */
  readonly separator?: string;
  /** A name, in its normal spelling. */
  readonly name: string;
  /** A number, or the exponent of a letter in Singular's short form. */
  readonly value?: Rational;
}

type Punctuation = "+" | "-" | "*" | "/" | "^" | "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | ":" | "=" | "." | "'";

const PUNCTUATION = "+-*/^()[]{},;:=.'";
const SYNONYMS: ReadonlyMap<string, Token["kind"]> = new Map([
  ["**", "^"],
  ["//", "/"],
  ["==", "="],
  ["->", "->"],
  ["=>", "->"],
  ["\\{", "{"],
  ["\\}", "}"],
  ...["cdot", "times", "ast"].map((name) => [name, "*"] as const),
  ...["frac", "dfrac", "tfrac", "cfrac"].map((name) => [name, "frac"] as const),
  ...["mod", "bmod", "pmod"].map((name) => [name, "mod"] as const),
  ["div", "/"],
  ["in", "in"],
]);

const NUMBER = /(\d*)(?:\.(?!\.)(\d*))?(?:([eE]|\*\^|(?<=\.\d*) E)([-+]?\d+))?/y;
const LONGEST_NAME = 256;
const WORD = /[A-Za-z_]\w*/y;
const COMMAND = /\\(?:(?:math(?:rm|it|bf|cal)|operatorname|text(?:rm|it)?)\s*\{\s*([a-zA-Z]+)\s*\}|([a-zA-Z]+))/y;
/** x_1, x_{1}, Singular's x(1) and Maple's x[1]. */
const INDEXED = /([A-Za-z])(?:_(\d+)|_\{(\d+)\}|\((\d+)\)|\[(\d+)\])/y;
/** A name with a subscript that is no number, as in `F_{\mu}`. */
const LABELLED = /([A-Za-z])_(?:\{\\?(\w+)\}|\\(\w+))/y;
/** Maple's `LinearAlgebra[Determinant]`. */
const PACKAGE_MEMBER = /(?:LinearAlgebra|linalg|numtheory|NumberTheory)\[(\w+)\](?=\()/y;
/** The x of `xB(x)`, before an unknown function. */
const BEFORE_UNKNOWN = /([a-z])[A-Za-z](?:\^\{?\d+\}?)?(?:\\left)?\(\1(?:\\right)?\)/y;

const REFUSALS: readonly (readonly [RegExp, string])[] = [
  [/[<>]|!=|\\(?:[lg]eq?|neq?|[lg]t)(?![a-z])/y, "an inequality is not an equation; write = or leave one side"],
  [/\\(?:pm|mp)(?![a-z])/y, "plus-or-minus denotes two polynomials; choose one sign"],
  [/\.\.|\\[lc]?dots/y, "the terms behind the dots are unknown; write them out, or end with O(x^n)"],
  [
    /%/y,
    "% may be the last result, a remainder or a comment; name the result, give a modulus as the field, and start a comment with #",
  ],
  [/&&|\|\||\\(?:land|lor|wedge|vee)(?![a-z])/y, "this joins two conditions, and one polynomial is expected"],
  [/[&~]/y, "this is an operator outside LaTeX, and is not read; remove it"],
  [/\\(?:begin|end)\s*\{/y, "this environment of LaTeX is not read; keep one equation"],
  [/\\(?:[\s\d(/]|[a-z](?![a-zA-Z]))/y, "PARI's quotient \\ drops a remainder, and is not read; write /"],
  [/\\partial|\\prime/y, "this derivative is not read; write diff(f, x)"],
  [/!/y, "factorials are not read; write the number"],
  [/\ufffd/y, "the text has bytes that are not UTF-8 or UTF-16; save it as UTF-8"],
];

export class Lexer {
  token: Token;
  /** Brackets open at the current token. Inside them, a line break ends nothing. */
  depth = 0;
  /** Whether the statement is one that only a semicolon ends, whatever `>` starts its lines. */
  awaitsSemicolon = false;
  /** The text is taken to end here. */
  limit: number;
  readonly trivia: Trivia;
  readonly #source: SourceText;
  readonly #scope: Scope;
  /** The end of the word that is being taken apart into letters. */
  #productEnd = 0;

  constructor(source: SourceText, scope: Scope) {
    this.#source = source;
    this.#scope = scope;
    this.limit = source.text.length;
    this.trivia = new Trivia(source, scope);
    this.token = { kind: "end", at: 0, end: 0, isOnNewLine: false, name: "" };
  }

  /** The place of the first token at or after `from`, which is not read. */
  skip(from: number): number {
    return this.trivia.skip(from, this.depth > 0);
  }

  /** Moves to the first token at or after `from`, and gives the one that was current. */
  advance(from: number = this.token.end): Token {
    const previous = this.token;
    if (from !== previous.end) this.#productEnd = 0;
    const at = this.skip(from);
    this.token = this.trivia.boundary && this.#endsStatement(from, at) ? this.#token(";", from, from) : this.#read(at);
    return previous;
  }

  /** Cuts the current token to its first character, which is all that `\frac23` gives to each argument. */
  narrow(): void {
    const { at, kind } = this.token;
    const character = this.#source.text[at];
    if (kind === "number" && character !== ".")
      this.token = this.#token(kind, at, at + 1, "", rational(Number(character)));
    if (kind === "name" && /[a-z]/i.test(character)) this.token = this.#token(kind, at, at + 1, character);
  }

  /** Whether the boundary between these places stands for a semicolon. */
  #endsStatement(from: number, at: number): boolean {
    const { text } = this.#source;
    const { boundary } = this.trivia;
    if (boundary === "label") return at < this.limit;
    if (this.depth > 0 || this.awaitsSemicolon || !/[\w)\]}]/.test(text[from - 1] ?? "")) return false;
    return (boundary === "gap" ? /[-+\w]/ : /-/).test(text[at] ?? "");
  }

  #token(kind: Token["kind"], at: number, end: number, name = "", value?: Rational): Token {
    const { sawLineBreak, separator } = this.trivia;
    return { kind, at, end, isOnNewLine: sawLineBreak, separator, name, value };
  }

  #read(at: number): Token {
    const { text } = this.#source;
    if (at >= this.limit) return this.#token("end", text.slice(0, this.limit).trimEnd().length, this.limit);
    const character = text[at];
    const pair = text.slice(at, at + 2);
    if (/^\.?\d/.test(pair)) return this.#number(at);
    if (/\w/.test(character)) return at < this.#productEnd ? this.#letter(at) : this.#word(at);
    if (pair === "/." && !/\d/.test(text[at + 2] ?? "")) return this.#token(pair, at, at + 2);
    if (pair === "//") this.#scope.dialect.noteDoubleSlash(at);
    const synonym = SYNONYMS.get(pair);
    if (synonym) return this.#token(synonym, at, at + 2);
    if (PUNCTUATION.includes(character) && pair !== "..") return this.#token(character as Punctuation, at, at + 1);
    const matrix = matchAt(MATRIX, text, at);
    if (matrix) return this.#token("matrix", at, at + matrix[0].length);
    for (const [pattern, message] of REFUSALS) if (matchAt(pattern, text, at)) this.#source.fail(at, message);
    if (meaningOf(character, false)) return this.#token("name", at, at + 1, character);
    const generator = matchAt(/\$\.(\d+)/y, text, at);
    if (generator) return this.#token("name", at, at + generator[0].length, `x_${generator[1]}`);
    const command = matchAt(COMMAND, text, at);
    return command ? this.#command(at, command) : this.#stranger(at);
  }

  #number(at: number): Token {
    const { text } = this.#source;
    const [match, whole, fraction = "", mark, exponent = "0"] = matchAt(NUMBER, text, at) ?? [""];
    const end = at + match.length;
    if (matchAt(/0x[\da-fA-F]/y, text, at))
      this.#source.fail(at, "a hexadecimal number is not read; write it in decimal");
    if (fraction && text.startsWith("..", end)) this.#source.fail(end, "a repeating decimal; write it as a fraction");
    if (mark && this.#scope.isDeclared(mark)) {
      this.#source.fail(at, `${excerpt(match)} may be a power of ten or a product with ${mark}; write * or 10^n`);
    }
    return this.#token("number", at, end, "", readDecimal(whole, fraction, Number(exponent)));
  }

  #word(at: number): Token {
    const { text } = this.#source;
    const word = matchAt(WORD, text, at)?.[0] ?? "";
    if (word.length > LONGEST_NAME) this.#source.fail(at, `a name has at most ${LONGEST_NAME} characters`);
    const indexed = matchAt(INDEXED, text, at);
    const whole = (): Token => this.#token("name", at, at + word.length, word);
    if (this.#scope.isDeclared(word) || meaningOf(word, true)) return word === "mod" ? this.#modulo(at) : whole();
    if (RESERVED.has(word)) this.#source.fail(at, `the word ${word} is not read; keep the polynomial alone`);
    const prefix = matchAt(MODULE_PREFIX, text, at);
    if (prefix) return this.#word(at + prefix[0].length);
    const member = matchAt(PACKAGE_MEMBER, text, at);
    if (member) return this.#token("name", at, at + member[0].length, member[1]);
    const subscripted = indexed ?? matchAt(LABELLED, text, at);
    if (subscripted) return this.#subscripted(at, subscripted);
    if (word.length === 1) return whole();
    const greek = this.#greek(word, word);
    if (greek) return this.#token("name", at, at + word.length, greek);
    if (matchAt(BEFORE_UNKNOWN, text, at) && this.#scope.isJoinable(word[0])) return this.#letter(at);
    const letters = word.replace(/\d/g, "");
    if (new Set(letters).size < letters.length || ![...letters].every((c) => this.#scope.isJoinable(c))) return whole();
    this.#productEnd = at + word.length;
    return this.#letter(at);
  }

  #subscripted(at: number, [match, letter, ...subscript]: RegExpExecArray): Token {
    const name = `${letter}_${subscript.join("")}`;
    if (this.#scope.definitions.has(letter) && !this.#scope.isDeclared(name))
      this.#source.fail(at, `${excerpt(match)} may be an entry of ${letter} or another name; write the polynomial out`);
    return this.#token("name", at, at + match.length, name);
  }

  /** The name of a Greek letter: whichever of `phi` and `varphi` is declared, and otherwise `usual`. */
  #greek(word: string, usual: string): string | undefined {
    const plain = word.replace(/^var/, "");
    if (!GREEK_NAMES.has(plain)) return undefined;
    return [word, plain, `var${plain}`].find((name) => this.#scope.isDeclared(name)) ?? usual;
  }

  /** `mod` is a function only when a comma follows inside its bracket. */
  #modulo(at: number): Token {
    const isCall = matchAt(/mod\([^,\n]{1,200},/y, this.#source.text, at);
    return this.#token(isCall ? "name" : "mod", at, at + 3, "mod");
  }

  #letter(at: number): Token {
    const { text } = this.#source;
    const [match, letter, digits, raised] = matchAt(/(.)(\d*)(?=\s*(\^|\*\*)?)/y, text, at) ?? [""];
    if (digits === "") return this.#token("name", at, at + 1, letter);
    if (raised || digits === "1" || digits.startsWith("0")) {
      const name = excerpt(match);
      this.#source.fail(
        at,
        `${name} may be a variable or Singular's short power of ${letter}; name the variables with vars, as in x1,x2, or a parameter in the field, as in Q(t1), or write ^`,
      );
    }
    this.#scope.dialect.hasShortPower = true;
    return this.#token("name", at, at + match.length, letter, rational(readInteger(digits)));
  }

  #command(at: number, [match, upright, word]: RegExpExecArray): Token {
    const end = at + match.length;
    const name = upright ?? word;
    const synonym = SYNONYMS.get(name);
    if (synonym) return this.#token(synonym, at, end);
    const greek = this.#greek(name, name.replace(/^var/, ""));
    const index = greek ? matchAt(/_(?:(\d)|\{(\d+)\})/y, this.#source.text, end) : null;
    if (index) return this.#token("name", at, end + index[0].length, `${greek}_${index[1] ?? index[2]}`);
    if (greek) return this.#token("name", at, end, greek);
    if (upright || name === "det" || meaningOf(name, false)) return this.#token("name", at, end, name);
    return this.#source.fail(at, `the LaTeX command ${excerpt(match)} has no meaning in a polynomial`);
  }

  #stranger(at: number): never {
    const code = this.#source.text.codePointAt(at) ?? 0;
    const character = String.fromCodePoint(code);
    const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    const script = /\p{sc=Cyrillic}/u.test(character) ? "Cyrillic" : /\p{sc=Greek}/u.test(character) ? "Greek" : "";
    if (script) this.#source.fail(at, `the letter ${character} is ${script} (${number}), not Latin; type it again`);
    return this.#source.fail(at, `the character ${excerpt(character)} (${number}) has no meaning in a polynomial`);
  }
}
