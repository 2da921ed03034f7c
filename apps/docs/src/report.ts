/** LaTeX paragraphs as elements. Prose becomes text nodes, and KaTeX escapes the formulas and trusts no command in them. */
import katex from "katex";
import { type FunctionalComponent, h, type VNode } from "vue";

/** Typesetting happens on the page's own thread, so it is bounded. */
const MOST = { paragraphs: 200, formula: 6000, characters: 60_000, unbroken: 24 };

const PIECE = /\$((?:\\.|[^\\$])*)\$|(?:\\.|[^\\$])+/gs;
const INDENT = /^(?:\\quad )*/;

function formula(latex: string): VNode {
  if (latex.length > MOST.formula) return h("em", "(too long to typeset: see Export)");
  // No line can break inside stretchy brackets, or inside a group, which keeps a short formula whole.
  const source = latex.length <= MOST.unbroken ? `{${latex}}` : latex.replace(/\\left\b|\\right\b\.?/g, "");
  return h("span", { innerHTML: katex.renderToString(source, { throwOnError: false, strict: false, trust: false }) });
}

function paragraph(latex: string): VNode {
  const indent = INDENT.exec(latex)?.[0] ?? "";
  const pieces = [...latex.slice(indent.length).matchAll(PIECE)].map(([piece, math]) =>
    math === undefined ? piece.replace(/\\(.)/g, "$1").replaceAll("--", "–") : formula(math),
  );
  return h("p", { style: { marginLeft: `${indent.length / "\\quad ".length}em` } }, pieces);
}

export const Report: FunctionalComponent<{ paragraphs: readonly string[] }> = ({ paragraphs }) => {
  let characters = 0;
  const shown = paragraphs.slice(0, MOST.paragraphs).filter(({ length }) => {
    characters += Math.min(length, MOST.formula);
    return characters <= MOST.characters;
  });
  const rest = paragraphs.length - shown.length;
  return h("div", { class: "report" }, [
    ...shown.map(paragraph),
    rest > 0 && h("p", h("em", `${rest} more lines: see Export.`)),
  ]);
};
Report.props = ["paragraphs"];
