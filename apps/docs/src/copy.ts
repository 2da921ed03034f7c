/** Typeset formulas as plain text, which is what the reader and PARI take. */
import type { Formula } from "@unibranch/api/internal";
import { plainOf } from "@unibranch/formula/internal";

/** On its own, an equation is its polynomial, since PARI has no equations. */
export function copyOf(formula: Formula): string {
  return (
    formula.copy ??
    plainOf(formula)
      .replace(/(?<=[\^*+-].*) [=≈] 0$/s, "")
      .replaceAll(" ≈ ", " = ")
  );
}

/** Those after which a line ends, and those that are no part of the text. */
const [LINES, SKIPPED] = ["p, tr, h2, .matrix", "figure, .copy, .more, .buttons, #next, #export"];

function textIn(node: Node, range: Range): string {
  if (!range.intersectsNode(node)) return "";
  if (node instanceof Text) {
    const [start, end] = [node === range.startContainer, node === range.endContainer];
    return node.data.slice(start ? range.startOffset : 0, end ? range.endOffset : undefined);
  }
  if (!(node instanceof Element) || node.matches(SKIPPED)) return "";
  const text = node.getAttribute("data-plain") ?? Array.from(node.childNodes, (one) => textIn(one, range)).join("");
  return text + (node.matches(LINES) ? "\n" : node.matches("td, th") ? "\t" : "");
}

/** The selected text, with the whole of each formula that it touches. There is none if it touches no formula. */
export function selectedText(root: Element, range: Range): string | undefined {
  const formulas = Array.from(root.querySelectorAll<HTMLElement>("[data-plain]")).filter((one) =>
    range.intersectsNode(one),
  );
  if (range.collapsed || formulas.length === 0) return undefined;
  const text = textIn(root, range).replace(/\t+$/gm, "").trim();
  return formulas.length === 1 && text === formulas[0].dataset.plain?.trim() ? formulas[0].dataset.copy : text;
}
