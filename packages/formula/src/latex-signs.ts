/** Single characters in LaTeX, in a formula and in prose. */
import { GREEK } from "./signs.ts";

/** Signs that only a formula can show. */
const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...[...GREEK].map(([letter, name]) => [letter, `\\${name}`] as const),
  ...Object.entries({ "…": "dots", "\\": "backslash", "~": "sim", "±": "pm" })
    .concat(Object.entries({ "×": "times", "·": "cdot", "⟨": "langle", "⟩": "rangle", "≈": "approx", "≤": "le" }))
    .concat(Object.entries({ "≥": "ge", "≠": "ne", "→": "to", "∞": "infty", "†": "dagger", "√": "surd", "∈": "in" }))
    .map(([sign, name]) => [sign, `\\${name}`] as const),
  ["^", "\\hat{}"],
  ["−", "-"],
  ["∑", "\\sum"],
]);

const RESERVED = "{}%#$&_";

/** pdfLaTeX stops at a character that it has no glyph for, so such a one is spelled by its number. */
const numbered = (sign: string): string => `[U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;

export function latexOfSign(sign: string): string {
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

/** In LaTeX it stays text: no sign of it can begin a command, a formula or a comment. */
export function latexOfProse(text: string): string {
  return text.replace(/(?<=^|[\s(])"(?=\S)/g, "``").replace(/[\\^~<>|"{}%#$&_]|[^ -~àáäçèéíñóöúü]/gu, (sign) => {
    if (RESERVED.includes(sign)) return `\\${sign}`;
    const symbol = SYMBOLS.get(sign);
    return IN_PROSE.get(sign) ?? (symbol ? `$${symbol}$` : /\s/.test(sign) ? " " : numbered(sign));
  });
}
