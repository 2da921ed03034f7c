/** The blocks of a document as elements. Prose becomes text nodes, so a user's text stays text. */

import type { Block, Formula, Notation, Section, Sentence } from "@unibranch/api/internal";
import { plainOf } from "@unibranch/formula/internal";
import { h, type VNode, type VNodeChild } from "vue";
import { copyOf } from "./copy.ts";
import { portionsOf, typesetMatrix, typesetPart } from "./formula.ts";
import { GLOSSARY } from "./glossary.ts";
import { inPageWords } from "./wording.ts";

/** Typesetting happens on the page's own thread, so it is done in portions of this size. */
const PORTION = { lines: 120, characters: 12_000 };
/** One long formula leaves room for those after it. */
const FORMULA_SHARE = 1 / 3;

/** The Tab key passes over a formula of so few characters. */
const SHORT = 16;

export interface Explaining {
  readonly open?: Notation;
  toggle(notation: Notation): void;
  note(notation: Notation): VNode;
  /** Sets a larger portion. */
  more(): void;
}

/** Joins neighbouring prose, so that phrases and punctuation can be found in it. */
function merged(sentence: Sentence): (string | Formula)[] {
  const parts: (string | Formula)[] = [];
  for (const part of sentence) {
    if (typeof part === "string" && typeof parts.at(-1) === "string") parts.push(`${parts.pop()}${part}`);
    else if (part !== "") parts.push(part);
  }
  return parts;
}

/** One rendering, which counts what it has set. */
export class Typesetter {
  isCut = false;
  #lines = 0;
  #characters = 0;
  /** A symbol offers its explanation where it first occurs. */
  readonly #seen = new Set<Notation>();
  #isNoteDue = false;
  readonly #portions: number;
  readonly #explaining: Explaining;

  constructor(portions: number, explaining: Explaining) {
    this.#portions = portions;
    this.#explaining = explaining;
  }

  section(blocks: Section): VNodeChild[] {
    return this.#each(blocks, (block) => this.#block(block));
  }

  sentence(sentence: Sentence, isDisplayed = false): VNodeChild[] {
    const parts = merged(sentence);
    const signs = (n: number, pattern: RegExp): string => {
      const part = parts[n];
      return (typeof part === "string" && pattern.exec(part)?.[0]) || "";
    };
    const closing = (n: number): string => (n > 0 ? signs(n, /^[,.;:)\]]+/) : "");
    const opening = (n: number): string => (n < parts.length - 1 ? signs(n, /[([]+$/) : "");
    return parts.map((part, n) =>
      typeof part === "string"
        ? inPageWords(part.slice(closing(n).length, part.length - opening(n).length))
        : this.#formula(part, opening(n - 1), closing(n + 1), isDisplayed),
    );
  }

  /** Each item is a line, and those past the bounds are left out. */
  #each<T>(items: readonly T[], set: (item: T) => VNodeChild): VNodeChild[] {
    return items.flatMap((item) => {
      if (++this.#lines <= PORTION.lines * this.#portions && this.#hasRoom()) return [set(item)];
      this.isCut = true;
      return [];
    });
  }

  #hasRoom(): boolean {
    return this.#characters <= PORTION.characters * this.#portions;
  }

  #formula(formula: Formula, before: string, after: string, isDisplayed: boolean): VNodeChild {
    const parts = portionsOf(formula);
    const end = this.#characters + PORTION.characters * this.#portions * FORMULA_SHARE;
    const set: VNodeChild[] = [];
    for (const [n, part] of parts.entries()) {
      if (this.#characters > end) {
        this.isCut = true;
        set.push(
          h(
            "button",
            { type: "button", class: "more ellipsis", title: "Show more", onClick: this.#explaining.more },
            "…",
          ),
        );
        break;
      }
      this.#characters += plainOf(part).length;
      set.push(typesetPart(part, n === 0 ? before : "", n === parts.length - 1 ? after : "", isDisplayed));
    }
    const [{ notation }, plain] = [formula, plainOf(formula)];
    const texts = { "data-plain": before + plain + after, "data-copy": copyOf(formula) };
    if (notation === undefined || this.#seen.has(notation))
      return h("span", { class: "formula", ...texts, tabindex: plain.length > SHORT ? 0 : undefined }, set);
    this.#seen.add(notation);
    const isOpen = this.#explaining.open === notation;
    this.#isNoteDue ||= isOpen;
    const onClick = (): void => this.#explaining.toggle(notation);
    const { name } = GLOSSARY[notation];
    return h(
      "button",
      {
        ...texts,
        type: "button",
        class: "symbol",
        title: name,
        "data-notation": notation,
        "aria-expanded": isOpen,
        onClick,
      },
      set,
    );
  }

  /** The explanation comes under the line that holds its symbol. */
  #note(): VNodeChild {
    const { open, note } = this.#explaining;
    const isDue = this.#isNoteDue;
    this.#isNoteDue = false;
    return isDue && open && note(open);
  }

  #table(rows: readonly (readonly Sentence[])[], head?: readonly Sentence[]): VNode {
    const row = (cells: readonly Sentence[], tag = "td"): VNode =>
      h(
        "tr",
        cells.map((cell) => h(tag, this.sentence(cell))),
      );
    const table = h("table", [head && h("thead", row(head, "th")), h("tbody", this.#each(rows, row))]);
    return h("div", { class: head ? "table" : "list" }, table);
  }

  #block(block: Block): VNodeChild {
    switch (block.kind) {
      case "sentence": {
        const parts = merged(block.sentence);
        const isDisplayed = parts.every((part) => typeof part !== "string" || !/\w/.test(part));
        const copy = block.copy && h("button", { type: "button", class: "copy", "data-copy": block.copy }, "Copy");
        return [
          h("p", { class: block.role === "hint" ? "aside" : block.role }, [this.sentence(parts, isDisplayed), copy]),
          this.#note(),
          block.details.length > 0 && h("div", { class: "details" }, this.section(block.details)),
        ];
      }
      case "table":
        return [this.#table(block.rows, block.head), this.#note()];
      case "matrix": {
        const plain = `[${block.rows.map((row) => row.map((entry) => entry ?? "oo").join(", ")).join("; ")}]`;
        return h(
          "div",
          { class: "matrix formula", "data-plain": plain, "data-copy": plain },
          typesetMatrix(block.rows),
        );
      }
      case "diagram":
        // The worker has drawn it as a figure.
        return undefined;
      case "figure":
        // @unibranch/plot escapes all the text that it draws.
        return h("figure", { innerHTML: block.svg });
    }
  }
}
