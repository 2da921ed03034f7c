/** A result for a person, as plain data. The terminal, LaTeX and the playground's page each render it. */

import type { Formula as Tree } from "@unibranch/formula";

/** The notation that the page explains. A symbol keeps its entry here when a user's name displaces it. */
export type Notation =
  | ("e" | "f" | "delta" | "mu" | "tau" | "key" | "arnold" | "semigroup" | "characteristic" | "resultant")
  | ("N" | "psi" | "slope" | "eta" | "edge" | "V" | "Lambda" | "divisor" | "cyclotomic");

/** `copy` is what the page copies, where other systems could not read the formula itself. */
export type Formula = Tree & { readonly notation?: Notation; readonly copy?: string };

/** Prose and formulas. The prose holds no mathematics. */
export type Sentence = readonly (string | Formula)[];

/** The page sets a second subject like the headline, stresses the verdict, and sets an aside small. A hint is an aside about the commands, which LaTeX leaves out. */
export type Role = "subject" | "verdict" | "aside" | "hint";

/** A Newton polygon of an explanation. A point has the `order` as its height `at`. */
export interface Diagram {
  readonly kind: "diagram";
  readonly points: readonly {
    readonly i: number;
    readonly order: string;
    readonly at: number;
    readonly isOn: boolean;
  }[];
  readonly vertices: Diagram["points"];
}

/**
 * The `details` of a sentence are set under it, indented. A table with a `head` has short cells, in aligned
 * columns. A figure appears on the page only.
 */
export type Block =
  | {
      readonly kind: "sentence";
      readonly sentence: Sentence;
      readonly details: Section;
      readonly role?: Role;
      /** The list that it introduces, whole, for the page to copy. */
      readonly copy?: string;
    }
  | { readonly kind: "table"; readonly rows: readonly (readonly Sentence[])[]; readonly head?: readonly Sentence[] }
  | { readonly kind: "matrix"; readonly rows: readonly (readonly (number | string | null)[])[] }
  | Diagram
  | { readonly kind: "figure"; readonly svg: string; readonly subject?: string };

export type Section = readonly Block[];

export interface Document {
  /** What was asked about. The first section goes on from it. */
  readonly headline: Sentence;
  readonly sections: readonly Section[];
}

export function noted(notation: Notation, formula: Formula): Formula {
  return { ...formula, notation };
}

/** What a section is written from: blocks, sentences, and `false` for what is left out. */
export type Item = Block | Sentence | false;

export function section(items: readonly Item[]): Section {
  return items.filter((item) => item !== false).map((item) => ("kind" in item ? item : detailed(item)));
}

export function detailed(sentence: Sentence, details: readonly Item[] = []): Block {
  return { kind: "sentence", sentence, details: section(details) };
}

/** The heading of a list, which can be copied as one of PARI's and Sage's. */
export function listing(sentence: Sentence, details: readonly Item[], list: readonly string[]): Block {
  return { kind: "sentence", sentence, details: section(details), copy: `[${list.join(", ")}]` };
}

/** The item in this role, unless it has one. */
export function inRole(role: Role, item: Block | Sentence): Block {
  const [block] = section([item]);
  return block.kind === "sentence" ? { role, ...block } : block;
}

export function table(rows: readonly (readonly Sentence[])[], head?: readonly Sentence[]): Block {
  return { kind: "table", rows, ...(head && { head }) };
}

export function counted(n: number, singular: string, plural = `${singular}s`): string {
  return `${n} ${n === 1 ? singular : plural}`;
}
