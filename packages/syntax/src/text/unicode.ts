/** Typeset mathematics to the ASCII that means the same. What has no sure meaning is left for the lexer to refuse. */

/** The Greek letters that may name a variable or a generator. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  (
    "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi " +
    "χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΦPhi ΨPsi ΩOmega"
  )
    .split(" ")
    .map((entry) => [entry[0], entry.slice(1)]),
);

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

function plainCharacter(character: string): string {
  const sign = SIGNS.get(character);
  if (sign !== undefined) return sign;
  const plain = character.normalize("NFKC");
  const letter = GREEK.get(plain);
  if (letter !== undefined) return ` ${letter}`;
  // Circled and raised characters also decompose, into digits that would silently join a number.
  return /^[\s\u2026\uff01-\uff5e\u2102-\u2149\u{1d400}-\u{1d7ff}]$/u.test(character) ? plain : character;
}

export function toAscii(text: string): string {
  return text.replace(SCRIPTS_OR_CHARACTER, (match, raised?: string, lowered?: string, at = 0) => {
    const plain = match.normalize("NFKC").replaceAll("−", "-").replace("⁄", "/");
    if (raised)
      return /^\d+$/.test(plain) && !/[\d.e]/i.test(text[at + match.length] ?? "") ? `^${plain}` : `^(${plain})`;
    if (lowered) return `_${plain} `;
    // 1½ is a mixed number to some and a product to others.
    if (/^\d+\/\d+$/.test(plain)) return /\d/.test(text[at - 1] ?? "") ? match : `(${plain})`;
    const result = plainCharacter(match);
    return GREEK.has(plain) && !/[\d_₀-₉]/.test(text[at + match.length] ?? "") ? `${result} ` : result;
  });
}
