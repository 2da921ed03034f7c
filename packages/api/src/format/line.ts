/** A report is lines of prose and formulas, so that one description serves plain text and LaTeX. */
import { terminalSafe, toLatex } from "@unibranch/syntax";

export interface Formula {
  readonly plain: string;
  readonly latex: string;
}

export type Line = readonly (string | Formula)[];

/** A plain expression, with its own LaTeX if the translation would not do. */
export function math(plain: string | number, latex: string = toLatex(String(plain))): Formula {
  return { plain: String(plain), latex };
}

/** A template tag, whose values are prose, formulas or whole lines. */
export function line(strings: TemplateStringsArray, ...values: (string | number | Formula | Line)[]): Line {
  return strings.flatMap((text, n) => {
    const value = values[n] ?? "";
    return [text, ...(typeof value === "number" ? [String(value)] : [value].flat())];
  });
}

export function joined(items: readonly (Formula | Line)[], separator = ", "): Line {
  return items.flatMap((item, n) => [n === 0 ? "" : separator, ...[item].flat()]);
}

export function counted(n: number, singular: string, plural = `${singular}s`): string {
  return `${n} ${n === 1 ? singular : plural}`;
}

export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = Math.max(text.lastIndexOf(" + ", length), text.lastIndexOf(" - ", length));
  return end > 0 ? `${text.slice(0, end)} + …` : `${text.slice(0, length)}…`;
}

export function renderText(lines: readonly Line[]): string {
  return lines
    .map((parts) => terminalSafe(parts.map((part) => (typeof part === "string" ? part : part.plain)).join("")))
    .join("\n");
}

/** Each of these is one character in prose, and a formula in LaTeX. */
const SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\backslash",
  "^": "\\hat{}",
  "~": "\\sim",
  "<": "<",
  ">": ">",
  δ: "\\delta",
  μ: "\\mu",
  "×": "\\times",
  "⟨": "\\langle",
  "⟩": "\\rangle",
  "≈": "\\approx",
  "…": "\\dots",
};

function escapeLatex(prose: string): string {
  return prose.replace(/[\\^~<>δμ×⟨⟩≈…{}%#$&_–]/g, (sign) =>
    sign === "–" ? "--" : sign in SYMBOLS ? `$${SYMBOLS[sign]}$` : `\\${sign}`,
  );
}

/** One paragraph for each line; its indentation becomes `\quad`. */
export function renderLatex(lines: readonly Line[]): string {
  const render = (parts: Line): string =>
    terminalSafe(
      parts.map((part) => (typeof part === "string" ? escapeLatex(part) : `$${part.latex}$`)).join(""),
    ).replace(/^( {2})+/, (indent) => "\\quad ".repeat(indent.length / 2));
  return lines.map(render).filter(Boolean).join("\n\n");
}
