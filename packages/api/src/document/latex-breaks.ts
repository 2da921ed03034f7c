/** TeX breaks a formula only after a sign that is outside all braces and `\left…\right`. This makes more such places. */

/** In characters of the source: a longer part of a fraction, or a longer integer, may not fit on a line. */
const [LONGEST_PART, LONGEST_INTEGER] = [60, 30];
const BREAK = "\\allowbreak ";

/** The position after the brace that closes the one at `start`. */
function endOfGroup(latex: string, start: number): number {
  let depth = 0;
  for (let at = start; at < latex.length; at++) {
    if (latex[at] === "\\") at++;
    else if (latex[at] === "{") depth++;
    else if (latex[at] === "}" && --depth === 0) return at + 1;
  }
  return latex.length;
}

/** Long fractions are written with a slash. */
function unstacked(latex: string): string {
  let [done, result] = [0, ""];
  for (let at = latex.indexOf("\\frac{"); at >= 0; at = latex.indexOf("\\frac{", done)) {
    const start = at + "\\frac".length;
    const middle = endOfGroup(latex, start);
    const end = endOfGroup(latex, middle);
    const parts = [latex.slice(start + 1, middle - 1), latex.slice(middle + 1, end - 1)];
    const isLong = parts.some(({ length }) => length > LONGEST_PART);
    // A factor that follows must not seem to be in the denominator.
    const dot = /^ [A-Za-z\\(]/.test(latex.slice(end, end + 2)) && !latex.startsWith(" \\cdot", end) ? " \\cdot" : "";
    const slashed = (): string => parts.map((part) => `(${unstacked(part)})`).join(`/${BREAK}`) + dot;
    result += latex.slice(done, at) + (isLong ? slashed() : latex.slice(at, end));
    done = end;
  }
  return result + latex.slice(done);
}

export const withPlainBrackets = (latex: string): string => latex.replace(/\\left(?=\()|\\right(?:\.|(?=\)))/g, "");

export function breakable(latex: string): string {
  if (latex.startsWith("\\mathtt{")) return latex.replace(/\{[,:]\}/g, `$&}${BREAK}\\mathtt{`);
  return withPlainBrackets(unstacked(latex))
    .replace(/(?<!\\)[,;](?!\})|\)(?= ?\()|\](?=\/)|\)(?=\[)/g, `$&${BREAK}`)
    .replace(new RegExp(`\\d{${LONGEST_INTEGER},}`, "g"), (digits) => digits.replace(/\d{10}(?=\d)/g, `$&${BREAK}`));
}
