import { InputError } from "@unibranch/core";
import { expectChoice } from "@unibranch/core/internal";
import { latexOf } from "./latex.ts";
import { itemsOf } from "./read.ts";
import { svgOf } from "./svg.ts";
import { type Formula, notFormula, plainOf } from "./tree.ts";

/** In pixels. */
const FONT_SIZE = 16;

/**
 * The tree of a formula in the plain spelling of results. It takes any text, and passes on what it does not know.
 *
 * Cost: linear in the length of the text.
 */
export function readFormula(text: string): Formula {
  if (typeof text !== "string") throw new InputError("the expression must be a string");
  return { kind: "row", items: itemsOf(text) };
}

/**
 * A formula as plain text, as LaTeX without dollar signs, or as the content of an SVG `text` in a font of 16 pixels.
 *
 * Cost: linear in the size of the formula.
 */
export function printFormula(formula: Formula, format: "text" | "latex" | "svg"): string {
  if (typeof formula !== "object") notFormula();
  const chosen = expectChoice("format", format, ["text", "latex", "svg"]);
  return chosen === "text" ? plainOf(formula) : chosen === "latex" ? latexOf(formula) : svgOf(formula, FONT_SIZE);
}
