/** The signs that tell one value of a parameter from another. A hyphen between letters is none. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/−|(?<![a-z]{2})-|-(?![a-z]{2})/g, "minus"],
  [/\+/g, "plus"],
  [/[/⁄]/g, "over"],
  [/∞/g, "infinity"],
  [/√/g, "sqrt"],
];

const MOST_WORDS = 16;

/** Gives each title a name for its file, and never the same name twice. */
export function fileNamer(): (title: string) => string {
  const taken = new Set<string>();
  return (title) => {
    const plain = title.normalize("NFKC").toLowerCase();
    const spelled = SIGNS.reduce((text, [sign, word]) => text.replace(sign, ` ${word} `), plain);
    const stem = (spelled.match(/[\p{L}\d]+/gu) ?? []).slice(0, MOST_WORDS).join("-");
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}_${copy}`;
    taken.add(name);
    return name;
  };
}
