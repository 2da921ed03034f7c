/** A formula as elements that can wrap. KaTeX escapes its source, and trusts no command in it. */
import type { Formula } from "@unibranch/formula";
import { latexOf, partsOf, plainOf } from "@unibranch/formula/internal";
import katex from "katex";
import { h, type VNode } from "vue";

/** In characters: a formula that stays on one line, and one call of KaTeX. */
const MOST = { unbroken: 24, part: 3000 };

export function typeset(latex: string): VNode {
  return h("span", { innerHTML: katex.renderToString(latex, { throwOnError: false, strict: false, trust: false }) });
}

/** A long formula is cut between its terms, so that the page can set as much of it as is wanted. */
export const portionsOf = (formula: Formula): Formula[] => [...partsOf(formula, MOST.part)];

export function latexOfPart(part: Formula): string {
  if (plainOf(part).length <= MOST.unbroken) return `{${latexOf(part, { isTight: true })}}`;
  return latexOf(part, { isTight: true, mayBreak: true, holdsBrackets: true });
}

/** One part, between punctuation that must stay on its line. What has no terms to cut between is left as text. */
export function typesetPart(part: Formula, before: string, after: string, isDisplayed: boolean): VNode {
  const plain = plainOf(part);
  if (plain.length > 2 * MOST.part) return h("span", { class: "digits" }, before + plain + after);
  const text = (signs: string): string => signs && `\\text{${signs}}`;
  return typeset(`${isDisplayed ? "\\displaystyle " : ""}${text(before)}${latexOfPart(part)}${text(after)}`);
}

export function typesetMatrix(rows: readonly (readonly (number | string | null)[])[]): VNode {
  const lines = rows.map((row) => row.map((entry) => (entry === null ? "\\cdot" : latexOf(`${entry}`))).join(" & "));
  return typeset(`\\begin{pmatrix} ${lines.join(" \\\\ ")} \\end{pmatrix}`);
}
