/** A document as elements. Prose becomes text nodes, and KaTeX escapes the formulas and trusts no command in them. */
import { type Block, type Formula, latexOf, type Section, type Sentence } from "@unibranch/api/internal";
import katex from "katex";
import { type FunctionalComponent, h, type VNode, type VNodeChild } from "vue";

/** Typesetting happens on the page's own thread, so it is bounded. */
const MOST = { lines: 200, formula: 6000, characters: 60_000, unbroken: 24 };

/** One rendering, which counts what it has set. */
class Typesetter {
  isCut = false;
  #lines = 0;
  #characters = 0;

  /** Each item is a line, and those past the bounds are left out. */
  lines<T>(items: readonly T[], set: (item: T) => VNodeChild): VNodeChild[] {
    return items.flatMap((item) => {
      if (++this.#lines <= MOST.lines && this.#characters <= MOST.characters) return [set(item)];
      this.isCut = true;
      return [];
    });
  }

  formula(formula: Formula): VNode {
    const isLong = formula.pieces.some((piece) => typeof piece === "string" && piece.length > MOST.formula);
    const latex = isLong ? "" : latexOf(formula);
    if (isLong || latex.length > MOST.formula) return h("em", "(too long to typeset: see Export)");
    this.#characters += latex.length;
    // No line can break inside stretchy brackets, or inside a group, which keeps a short formula whole.
    const source = latex.length <= MOST.unbroken ? `{${latex}}` : latex.replace(/\\left\b|\\right\b\.?/g, "");
    return h("span", { innerHTML: katex.renderToString(source, { throwOnError: false, strict: false, trust: false }) });
  }

  sentence(parts: Sentence): VNodeChild[] {
    return parts.map((part) => (typeof part === "string" ? part : this.formula(part)));
  }

  table(kind: string, rows: readonly (readonly Sentence[])[], head?: readonly Sentence[]): VNode {
    const row = (cells: readonly Sentence[], tag = "td") =>
      h(
        "tr",
        cells.map((cell) => h(tag, this.sentence(cell))),
      );
    return h(
      "div",
      { class: kind },
      h("table", [head && h("thead", row(head, "th")), h("tbody", this.lines(rows, row))]),
    );
  }

  block(block: Block): VNodeChild {
    switch (block.kind) {
      case "sentence":
        return [h("p", this.sentence(block.sentence)), h("div", { class: "details" }, this.section(block.details))];
      case "table":
        return this.table("table", block.rows, block.head);
      case "matrix":
        return this.table(
          "matrix",
          block.rows.map((row) => row.map((entry) => [entry === null ? "·" : { pieces: [`${entry}`] }])),
        );
      case "figure":
        // @unibranch/plot escapes all the text that it draws.
        return h("figure", { "data-subject": block.subject, innerHTML: block.svg });
    }
  }

  section(blocks: Section): VNodeChild[] {
    return this.lines(blocks, (block) => this.block(block));
  }
}

export const Report: FunctionalComponent<{ headline?: Sentence; blocks: Section }> = ({ headline, blocks }) => {
  const page = new Typesetter();
  const body = [headline && h("p", page.sentence(headline)), page.section(blocks)];
  return h("div", [body, page.isCut && h("p", h("em", "There is more: see Export."))]);
};
Report.props = ["headline", "blocks"];
