import type { LetterRole } from "./expanded.ts";
import type { Names } from "./lexer.ts";
import type { Node } from "./tree.ts";

/** The letters that are taken for variables when none are declared. */
export const USUAL_VARIABLES = "xyzwtsuvXYZWTSUV";

export interface Definition {
  readonly name: string;
  readonly value: Node;
  readonly parameters: readonly string[];
  isUsed: boolean;
}

/** The names that a text may use, and what it has said about its field and its variables on the way. */
export class Scope implements Names {
  /** Variables and generators. */
  readonly symbols = new Set<string>();
  readonly definitions = new Map<string, Definition>();
  /** The fields that the text itself names, as in `modulus=5` or `R.<x,y> = GF(7)[]`. */
  readonly fields: { readonly text: string; readonly at: number }[] = [];
  /** The variables in the order in which a ring or a function declared them. */
  declaredVariables: readonly string[] = [];
  readonly #lettersOfLongNames = new Set<string>();

  constructor(symbols: Iterable<string>) {
    for (const name of symbols) this.symbols.add(this.#noted(name));
  }

  define(definition: Definition): void {
    this.definitions.set(this.#noted(definition.name), definition);
  }

  declareVariables(names: readonly string[]): void {
    for (const name of names) this.symbols.add(this.#noted(name));
    if (names.length >= this.declaredVariables.length) this.declaredVariables = names;
  }

  isDeclared(name: string): boolean {
    return this.symbols.has(name) || this.definitions.has(name);
  }

  isImaginaryUnit(name: string): boolean {
    return (name === "I" || name === "i" || name === "im") && !this.symbols.has(name);
  }

  isJoinable(letter: string): boolean {
    return USUAL_VARIABLES.includes(letter) || letter === "i" || this.isDeclared(letter);
  }

  /** A letter is left to the grammar if it might be a definition, part of a number or part of a longer name. */
  roleOf(letter: string): LetterRole {
    if (this.definitions.has(letter) || "eE".includes(letter)) return "refused";
    if (this.#lettersOfLongNames.has(letter)) return "alone";
    if ("xyztXYZT".includes(letter) || (letter === "a" && this.symbols.has(letter))) return "joinable";
    return this.isJoinable(letter) ? "alone" : "refused";
  }

  #noted(name: string): string {
    if (name.length > 1) for (const letter of name) this.#lettersOfLongNames.add(letter);
    return name;
  }
}
