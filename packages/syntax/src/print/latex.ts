/** Plain expressions, as the packages print them, to LaTeX. It works on the tokens, and passes on what it does not know. */
import { requireText } from "../text/safe.ts";
import { GREEK } from "../text/unicode.ts";

const COMMANDS: ReadonlySet<string> = new Set([...GREEK.values(), ..."exp log sin cos tan sinh cosh tanh".split(" ")]);

/** A long one may have lost its middle digits. */
const INTEGER = String.raw`\d+(?:…\d+)?`;

/** A power of a name, an integer, or a sum in brackets. */
const FACTOR = String.raw`(?:\([^()]{1,2000}\)|\w{1,2000}(?:\^\d+)?)`;

const TOKEN = new RegExp(
  [
    String.raw`(?<![\w./^)…])(?<dividend>${FACTOR})/(?![\d…]+(?![\d…]))(?<divisor>${FACTOR})(?![\w.^(…])`,
    String.raw`<(?<listed>\d+(?:, ?\d+){0,200})>`,
    String.raw`(?<opening>(?:\^|sqrt)?\()`,
    String.raw`\^(?<exponent>-?\w+)`,
    String.raw`(?<![\w./])(?<numerator>${INTEGER})/(?<denominator>${INTEGER})(?![\d.^])`,
    String.raw`(?<decimal>\d[\d.]*)[eE]\+?(?<scale>-?\d+)`,
    String.raw`(?<stem>[A-Za-z]+)(?:_?(?<index>\d+))?`,
    String.raw`[\d.]+|\s*\*\s*|[^]`,
  ].join("|"),
  "gu",
);

/** Signs that only a formula can show. */
const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...[...GREEK].map(([letter, name]) => [letter, `\\${name}`] as const),
  ...Object.entries({ "…": "dots", "\\": "backslash", "~": "sim", "±": "pm" })
    .concat(Object.entries({ "×": "times", "·": "cdot", "⟨": "langle", "⟩": "rangle", "≈": "approx", "≤": "le" }))
    .concat(Object.entries({ "≥": "ge", "≠": "ne", "→": "to", "∞": "infty", "†": "dagger", "√": "surd", "∈": "in" }))
    .map(([sign, name]) => [sign, `\\${name}`] as const),
  ["^", "\\hat{}"],
  ["−", "-"],
]);

const RESERVED = "{}%#$&_";

/** pdfLaTeX stops at a character that it has no glyph for, so such a one is spelled by its number. */
const numbered = (sign: string): string => `[U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;

function signOf(sign: string): string {
  const symbol = SYMBOLS.get(sign);
  if (symbol) return /\w$/.test(symbol) ? `${symbol} ` : symbol;
  if (RESERVED.includes(sign)) return `\\${sign}`;
  return /^[ -~]+$/.test(sign) ? sign : /^\s$/.test(sign) ? " " : `\\mathrm{${numbered(sign)}}`;
}

const IN_PROSE: ReadonlyMap<string, string> = new Map([
  ["–", "--"],
  ["—", "---"],
  ["’", "'"],
  ["…", "\\dots{}"],
  ['"', "''"],
  ...[..."<>|"].map((sign) => [sign, `$${sign}$`] as const),
]);

/**
 * Prose as LaTeX, in which it stays text: no sign of it can begin a command, a formula or a comment.
 *
 * Cost: linear in the length of the text.
 */
export function proseToLatex(text: string): string {
  requireText(text, "the text");
  return text.replace(/(?<=^|[\s(])"(?=\S)/g, "``").replace(/[\\^~<>|"{}%#$&_]|[^ -~àáäçèéíñóöúü]/gu, (sign) => {
    if (RESERVED.includes(sign)) return `\\${sign}`;
    const symbol = SYMBOLS.get(sign);
    return IN_PROSE.get(sign) ?? (symbol ? `$${symbol}$` : /\s/.test(sign) ? " " : numbered(sign));
  });
}

function name(stem: string, index: string | undefined): string {
  if (stem === "infinity") return "\\infty ";
  const letters = COMMANDS.has(stem)
    ? `\\${stem}`
    : stem === "I"
      ? "\\mathrm{i}"
      : stem.length > 1
        ? `\\mathrm{${stem}}`
        : stem;
  return index === undefined ? letters : `${letters}_{${index}}`;
}

/** Juxtaposed, s/2 and w would read as s/(2w), and two words as one. */
function productSign(before: string, after: string): string {
  if (/^[\d.-]/.test(after) || /(?:[A-Za-z_)]\d*|\^\d+)\/\d+$/.test(before)) return " \\cdot ";
  const words = [/[A-Za-z]*$/.exec(before)?.[0] ?? "", /^[A-Za-z]*/.exec(after)?.[0] ?? ""];
  return words.some((word) => word.length > 1 && word !== "sqrt" && !COMMANDS.has(word)) ? " \\, " : " ";
}

/**
 * `3/2*x^(3/2) + psi2^10` becomes `\frac{3}{2} x^{3/2} + \psi_{2}^{10}`. No dollar signs are added.
 *
 * Cost: linear in the length of the text.
 */
export function toLatex(text: string): string {
  requireText(text, "the expression");
  const closings: string[] = [];
  let exponents = 0;
  let latex = "";
  for (const { 0: token, groups = {}, index: at } of text.matchAll(TOKEN)) {
    const { opening, exponent, numerator, denominator, decimal, scale, stem, index } = groups;
    if (groups.divisor && exponents > 0) latex += [groups.dividend, groups.divisor].map(toLatex).join("/");
    else if (groups.divisor) {
      const [top, bottom] = [groups.dividend, groups.divisor].map((part) => toLatex(part.replace(/^\((.*)\)$/s, "$1")));
      latex += `\\frac{${top}}{${bottom}}`;
    } else if (opening) {
      closings.push(opening);
      if (opening === "^(") exponents++;
      latex += opening === "(" ? "\\left(" : opening === "^(" ? "^{" : "\\sqrt{";
    } else if (token === ")" && closings.length > 0) {
      const opened = closings.pop();
      if (opened === "^(") exponents--;
      latex += opened === "(" ? "\\right)" : "}";
    } else if (exponent) latex += `^{${exponent.replaceAll("_", "\\_")}}`;
    else if (numerator && exponents === 0) latex += `\\frac{${numerator}}{${denominator}}`.replaceAll("…", "\\dots ");
    else if (decimal) latex += `${decimal} \\cdot 10^{${Number(scale)}}`;
    else if (stem) latex += name(stem, index);
    else if (token.includes("*"))
      latex += productSign(text.slice(Math.max(0, at - 24), at), text.slice(at + token.length, at + token.length + 24));
    else if (groups.listed) latex += `\\langle ${groups.listed} \\rangle `;
    else latex += signOf(token);
  }
  // A shortened text may end inside brackets.
  const unclosed = closings.reverse().map((opened) => (opened === "(" ? "\\right." : "}"));
  return latex + unclosed.join("");
}
