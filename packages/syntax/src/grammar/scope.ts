import type { Wording } from "@unibranch/formula";
import { type Domain, Domains, towerOf } from "../declare/domains.ts";
import { Notes } from "../text/notes.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import { Dialect } from "./dialect.ts";
import type { LetterRole } from "./expanded.ts";
import { freeNamesOf, type Node } from "./tree.ts";

/** The letters that are taken for variables when none are declared. */
export const USUAL_VARIABLES = "xyzwtsuvXYZWTSUV";

/** Names for new generators. None is a usual variable, or a constant of PARI or of this grammar. */
export const GENERATOR_NAMES = "abcdghkmnpqr";

/** A note quotes this many of the comments and statements that were skipped. */
const QUOTED = 3;

export interface Definition {
  readonly name: string;
  readonly value: Node;
  readonly parameters: readonly string[];
  /** The place of its head. */
  readonly at: number;
  isUsed: boolean;
  /** The definitions that its value uses, with those that the functions among them use. */
  readonly uses?: ReadonlySet<Definition>;
  /** Its sign, where that is a bare `=` or `:=`. */
  readonly sign?: string;
  /** Singular's type for it. */
  readonly type?: string;
}

/** B in `B(x) = 1 + x*B(x)^2`. */
export interface UnknownFunction {
  readonly name: string;
  readonly argument: string;
  /** Where it has its argument. */
  readonly places: Set<number>;
}

/** The names that a text may use, and what it has said about its field and its variables on the way. */
export class Scope {
  /** Variables and generators. */
  readonly symbols = new Set<string>();
  readonly generators: Set<string>;
  readonly definitions = new Map<string, Definition>();
  readonly domains = new Domains();
  readonly dialect: Dialect;
  /** The fields that the text names outside declarations, as in `modulus=5`. */
  readonly fields: { readonly text: string; readonly at: number }[] = [];
  /** The variables in the order in which a ring or a function declared them. */
  declaredVariables: readonly string[] = [];
  unknownFunction: UnknownFunction | undefined;
  /** The symbols that were read as multiplying a bracket, each with a place. */
  readonly multipliers = new Map<string, number>();
  /** The names given to the variables of moduli that a polynomial needs for itself, as y in `Mod(y, y^2 + 1)`. */
  readonly renamed = new Map<string, string>();
  /** The last variable by which something was homogenised. */
  homogeniser: string | undefined;
  /** The choices that were made in reading. */
  readonly notes: Notes = new Notes();
  /** The definitions that the present statement has used. */
  uses = new Set<Definition>();
  /** The polynomials of Singular's other rings, which cannot be seen from this one. */
  readonly hidden = new Map<Domain, Definition[]>();
  readonly #skipped = new Map<number, number>();
  readonly #source: SourceText;
  readonly #lettersOfLongNames = new Set<string>();

  constructor(source: SourceText, variables: Iterable<string>, generators: Iterable<string>) {
    this.#source = source;
    this.dialect = new Dialect(source);
    this.generators = new Set(generators);
    for (const name of [...variables, ...this.generators]) this.symbols.add(this.#noted(name));
  }

  define(definition: Definition): void {
    this.definitions.set(this.#noted(definition.name), definition);
    this.domains.named.delete(definition.name);
  }

  declareVariables(names: readonly string[]): void {
    for (const name of names) this.symbols.add(this.#noted(name));
    if (names.length >= this.declaredVariables.length) this.declaredVariables = names;
  }

  /** Suggests an order for two variables that no declaration has ordered. */
  preferVariables(names: readonly string[]): void {
    if (this.declaredVariables.length < 2) this.declaredVariables = names;
  }

  /** Singular's `ring` and `setring`: the polynomials of the old ring go out of sight, and the new one's come back. */
  changeRing(ring: Domain, at: number, name?: string): void {
    const { current } = this.domains;
    const owned = [...this.definitions.values()].filter(({ type }) => type !== "int" && type !== "bigint");
    if (current && this.dialect.isSingular) {
      this.hidden.set(current, owned);
      for (const definition of owned) this.definitions.delete(definition.name);
    }
    this.declareDomain(ring, at, name);
    for (const definition of this.hidden.get(ring) ?? []) this.define(definition);
    this.hidden.delete(ring);
  }

  noteSkipped(from: number, to: number): void {
    this.#skipped.set(from, to);
  }

  /** The notes, and one that names what was skipped. */
  allNotes(): Wording[] {
    const stretches = [...this.#skipped].sort(([a], [b]) => a - b);
    const quoted = stretches
      .slice(0, QUOTED)
      .map(([from, to]) => `"${excerpt(this.#source.text.slice(from, to), 40)}"`);
    const more = stretches.length > QUOTED ? `, and ${stretches.length - QUOTED} more` : "";
    return [...(quoted.length > 0 ? [[`skipped ${quoted.join(", ")}${more}`]] : []), ...this.notes];
  }

  /** From this place on, the variables and generators of the domain, and of those below it, are theirs. */
  declareDomain(domain: Domain, at: number, name?: string): void {
    const bind = (symbol: string, home: Domain): void => {
      this.symbols.add(this.#noted(symbol));
      this.definitions.delete(symbol);
      this.domains.bind(symbol, home, at);
    };
    for (const field of domain.field ? towerOf(domain.field) : []) {
      if (field.generator === undefined) continue;
      bind(field.generator, { field, variables: [] });
      this.generators.add(field.generator);
    }
    for (let ring: Domain | undefined = domain; ring; ring = ring.base)
      for (const variable of ring.variables) if (variable !== "") bind(variable, ring);
    if (!domain.variables.includes("")) this.declareVariables(domain.variables);
    this.domains.current = domain;
    if (name === undefined) return;
    this.domains.named.set(this.#noted(name), domain);
    this.definitions.delete(name);
  }

  /** The name of the k-th variable of a ring, or of the generator of a field. If it has none, it gets `wanted`. */
  generatorOf(domain: Domain, k: number, wanted: string, at: number): string {
    const { field, variables } = domain;
    const isExtension = variables.length === 0 && k === 0 && field?.kind !== "named" && field?.kind !== "integers";
    const known = isExtension ? (field?.generator ?? "") : variables[k];
    if (known === undefined) this.#source.fail(at, "this ring or field has no such generator");
    if (known !== "") return known;
    if (isExtension && field) field.generator = wanted;
    else variables[k] = wanted;
    this.declareDomain(domain, at);
    return wanted;
  }

  /** The declared ring that an expression lies in. */
  ringOf(node: Node): Domain | undefined {
    return this.domains.current && this.domains.ringOf(freeNamesOf(node));
  }

  isDeclared(name: string): boolean {
    return this.symbols.has(name) || this.definitions.has(name) || this.domains.named.has(name);
  }

  /** Whether the name is a variable, by declaration or by habit. */
  isVariable(name: string): boolean {
    return !this.generators.has(name) && (this.symbols.has(name) || USUAL_VARIABLES.includes(name[0]));
  }

  isImaginaryUnit(name: string): boolean {
    return (name === "I" || name === "i" || name === "im") && !this.symbols.has(name);
  }

  /** Whether the letter may be part of a word that is a product, such as `xy`. */
  isJoinable(letter: string): boolean {
    return (
      USUAL_VARIABLES.includes(letter) || letter === "i" || this.symbols.has(letter) || this.definitions.has(letter)
    );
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
