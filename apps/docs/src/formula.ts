/** A formula as elements that can wrap. KaTeX escapes its source, and trusts no command in it. */
import { type Formula, latexOf } from "@unibranch/api/internal";
import katex from "katex";
import { h, type VNode } from "vue";

/** In characters: a formula and a bracket that stay on one line, brackets that still stretch, and one call of KaTeX. */
const MOST = { unbroken: 24, held: 40, stretched: 60, part: 3000 };

export function typeset(latex: string): VNode {
  return h("span", { innerHTML: katex.renderToString(latex, { throwOnError: false, strict: false, trust: false }) });
}

/** No line breaks inside stretchy brackets, so only short fractions keep theirs. Nor does one break at a comma unasked. */
export function breakable(latex: string): string {
  const tokens = latex.split(/(\\left\b|\\right\b\.?)/);
  const open: { n: number; at: number }[] = [];
  let at = 0;
  for (const [n, token] of tokens.entries()) {
    if (token === "\\left") open.push({ n, at });
    const left = token.startsWith("\\right") && n % 2 === 1 ? open.pop() : undefined;
    if (left && at - left.at > MOST.stretched) tokens[left.n] = tokens[n] = "";
    else if (left && !tokens.slice(left.n, n).join("").includes("\\frac")) {
      // Stretchy brackets add space, so a short sum is held together by forbidding its breaks.
      const isShort = at - left.at <= MOST.held;
      for (let k = left.n; isShort && k < n; k++) tokens[k] = tokens[k].replace(/ ([+-]) /g, " $1\\nobreak ");
      tokens[left.n] = tokens[n] = "";
    }
    at += token.length;
  }
  return tokens.join("").replaceAll(", ", ",\\allowbreak ");
}

/** Cuts a long formula between its terms, so that the page can set as much of it as is wanted. */
export function* partsOf({ pieces }: Formula): Generator<Formula["pieces"]> {
  let part: Formula["pieces"][number][] = [];
  for (const piece of pieces) {
    let [start, depth] = [0, 0];
    if (typeof piece === "string" && piece.length > MOST.part) {
      for (const { 0: sign, index } of piece.matchAll(/[()]| [+-] /g)) {
        if (sign.length === 1) depth += sign === "(" ? 1 : -1;
        else if (index - start > MOST.part / (depth === 0 ? 3 : 1.5)) {
          yield [...part, piece.slice(start, index)];
          // The empty group keeps the sign binary.
          [part, start] = [[{ plain: "", latex: "{}" }], index];
        }
      }
    }
    part.push(typeof piece === "string" ? piece.slice(start) : piece);
  }
  yield part;
}

export const plainOf = (pieces: Formula["pieces"]): string =>
  pieces.map((piece) => (typeof piece === "string" ? piece : piece.plain)).join("");

/** One part, between punctuation that must stay on its line. What has no terms to cut between is left as text. */
export function typesetPart(pieces: Formula["pieces"], before: string, after: string, isDisplayed: boolean): VNode {
  const plain = plainOf(pieces);
  if (plain.length > 2 * MOST.part) return h("span", { class: "digits" }, before + plain + after);
  const text = (signs: string): string => signs && `\\text{${signs}}`;
  const source = breakable(latexOf({ pieces }));
  const latex = plain.length <= MOST.unbroken ? `{${source.replaceAll("\\allowbreak", "")}}` : source;
  return typeset(`${isDisplayed ? "\\displaystyle " : ""}${text(before)}${latex}${text(after)}`);
}

export function typesetMatrix(rows: readonly (readonly (number | string | null)[])[]): VNode {
  const lines = rows.map((row) =>
    row.map((entry) => (entry === null ? "\\cdot" : latexOf({ pieces: [`${entry}`] }))).join(" & "),
  );
  return typeset(`\\begin{pmatrix} ${lines.join(" \\\\ ")} \\end{pmatrix}`);
}
