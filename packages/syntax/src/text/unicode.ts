/** Typeset mathematics to the ASCII that means the same. What has no sure meaning is left for the lexer to refuse. */
import { GREEK } from "@unibranch/formula/internal";

export const GREEK_NAMES: ReadonlySet<string> = new Set(GREEK.values());

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "-": "−‐‑‒–—―﹣",
    "*": "×·⋅∙∗•⨯✕\u2062",
    "/": "÷∕⁄",
    "^": "ˆ",
    ":=": "≔",
    "->": "→↦",
    "<=": "≤⩽",
    ">=": "≥⩾",
    "!=": "≠",
    '"': "“”„«»",
    "'": "‘’",
    "\n": "\u0085\u2028\u2029",
    "": "\ufeff\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061",
    "\\in ": "∈",
    "\\pm ": "±∓",
    " I ": "ⅈ",
    " infinity ": "∞",
  }).flatMap(([plain, signs]) => [...signs].map((sign) => [sign, plain])),
);

const SCRIPTS_OR_CHARACTER = /([⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿ]+)|([₀-₉]+)|\P{ASCII}/gu;

/** Pieces are joined this many at a time, so that a large file never exists as millions of strings. */
const BLOCK = 8192;

function plainCharacter(character: string): string {
  const sign = SIGNS.get(character);
  if (sign !== undefined) return sign;
  const plain = character.normalize("NFKC");
  const letter = GREEK.get(plain);
  if (letter !== undefined) return ` ${letter}`;
  // Circled and raised characters also decompose, into digits that would silently join a number.
  return /^[\s\u2026\uff01-\uff5e\u2102-\u2149\u{1d400}-\u{1d7ff}]$/u.test(character) ? plain : character;
}

/** The replacement for a match, given the characters on either side of it. */
function replacement([match, raised, lowered]: RegExpExecArray, before = "", after = ""): string {
  const plain = match.normalize("NFKC").replaceAll("−", "-").replace("⁄", "/");
  if (raised) return /^\d+$/.test(plain) && !/[\p{N}\p{Cf}\p{Cs}.．e]/iu.test(after) ? `^${plain}` : `^(${plain})`;
  if (lowered) return `_${plain} `;
  // 1½ is a mixed number to some and a product to others.
  if (/^\d+\/\d+$/.test(plain)) return /\d/.test(before) ? match : `(${plain})`;
  const result = plainCharacter(match);
  return GREEK.has(plain) && !/[\d_₀-₉]/.test(after) ? `${result} ` : result;
}

export function toAscii(text: string, checkpoint: () => void): string {
  const known = new Map<string, string>();
  const blocks: string[] = [];
  let pieces: string[] = [];
  let done = 0;
  for (const match of text.matchAll(SCRIPTS_OR_CHARACTER)) {
    const end = match.index + match[0].length;
    const key = `${text[match.index - 1] ?? " "}${match[0]}${text[end] ?? " "}`;
    const plain = known.get(key) ?? replacement(match, text[match.index - 1], text[end]);
    if (known.size < BLOCK) known.set(key, plain);
    pieces.push(text.slice(done, match.index), plain);
    done = end;
    if (pieces.length < BLOCK) continue;
    checkpoint();
    blocks.push(pieces.join(""));
    pieces = [];
  }
  return [...blocks, ...pieces, text.slice(done)].join("");
}
