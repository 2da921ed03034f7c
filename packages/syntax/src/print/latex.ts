/** Plain expressions and prose, as the packages print them, in LaTeX. */
import { latexOf, latexOfProse } from "@unibranch/formula/internal";
import { requireText } from "../text/safe.ts";

/**
 * Prose as LaTeX, in which it stays text: no sign of it can begin a command, a formula or a comment.
 *
 * Cost: linear in the length of the text.
 */
export function proseToLatex(text: string): string {
  requireText(text, "the text");
  return latexOfProse(text);
}

/**
 * `3/2*x^(3/2) + psi2^10` becomes `\frac{3}{2} x^{3/2} + \psi_{2}^{10}`. No dollar signs are added.
 *
 * Cost: linear in the length of the text.
 */
export function toLatex(text: string): string {
  requireText(text, "the expression");
  return latexOf(text);
}
