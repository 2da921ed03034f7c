/**
 * The systems that a text could be from. A clue is a spelling that only some of them have. One grammar reads them all,
 * so a sign that they read differently gets a meaning only where the clues leave it one.
 */

/** `python` is Sage and SymPy. */
export type System = "singular" | "maple" | "mathematica" | "python" | "magma" | "oscar" | "gp" | "macaulay" | "latex";

/** Declarations and prompts stand at the ends of a long text, so only these many characters of each end are searched. */
const SEARCHED = 2 ** 16;

const STATEMENT = String.raw`(?:^|;)[ \t>]{0,8}`;

const CLUES: readonly (readonly [pattern: RegExp, systems: readonly System[]])[] = [
  [
    new RegExp(String.raw`${STATEMENT}(?:LIB ?"|ring \w+ *[=;]|(?:poly|ideal|number|int) \w+ *=|setring )`, "m"),
    ["singular"],
  ],
  [new RegExp(String.raw`${STATEMENT}\w{1,64} ?<[\w\s,[\]]{1,200}> *:=|\$\.\d`, "m"), ["magma"]],
  [new RegExp(String.raw`${STATEMENT}(?:restart[;:]|with\()|\bRootOf\(_Z|\w:-\w`, "m"), ["maple"]],
  [/^(?:sage:|>>>|from [\w.]+ import )|\w\.<\w|\b(?:var|symbols)\(['"]/m, ["python"]],
  [/[\w)]\.[a-z_]{3,40}\(/, ["python", "oscar"]],
  [/[\w)]\.(?:subs|expand|factor|diff|derivative|resultant|homogenize|gens)\(|\bPoly\(/, ["python"]],
  [/^(?:julia>|using [A-Z])|\b(?:polynomial_ring|number_field|rational_function_field)\(|\[:\w/m, ["oscar"]],
  [/^(?:\? |(?:\([\d:]+\) )?gp ?>|%\d+ ?=)|\b(?:pol(?:resultant|disc|cyclo)|matdet|substvec)\(/m, ["gp"]],
  [/^(?:In|Out)\[\d+\](?::=|=|\/\/)|\b[A-Z][a-z]\w+\[|\w_[,\]]|\/\. ?[{a-z]/m, ["mathematica"]],
  [
    /(?:^|[=;])[ \t(]{0,8}(?:ZZ\/\w|(?:QQ|ZZ|GF|frac|toField)\b[^\n[]{0,40}\[[a-z])|^i\d+ :|(?:load|needs)Package\b/m,
    ["macaulay", "singular"],
  ],
  [/^i\d+ :|(?:load|needs)Package\b|\bmatrix ?\{/m, ["macaulay"]],
  [/(?<!\\)\\(?:[a-zA-Z]{2}|[,;!)\]])|\^\{|(?<!&)& ?=|\\\\\s*&|^\s*\$(?!\.)/, ["latex"]],
  [/[\w)]\*\*/, ["python", "singular", "maple"]],
  [/:=/, ["maple", "mathematica", "magma", "macaulay", "latex"]],
];

export class Systems {
  readonly #text: string;
  #clues: (readonly System[])[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Whether nothing speaks against this system. A text that mixes spellings fits none. */
  fits(system: System): boolean {
    return this.#found().every((clue) => clue.includes(system));
  }

  /** Whether the text is from one of these. */
  isSurely(...systems: readonly System[]): boolean {
    const fitting = this.#found()[0]?.filter((system) => this.fits(system)) ?? [];
    return fitting.length > 0 && fitting.every((system) => systems.includes(system));
  }

  /** Whether the text has a spelling that is above all this system's, whatever else it has. */
  shows(system: System): boolean {
    return this.#found().some((clue) => clue.length <= 2 && clue[0] === system);
  }

  #found(): (readonly System[])[] {
    if (this.#clues) return this.#clues;
    const text = this.#text;
    const ends = text.length <= 2 * SEARCHED ? text : `${text.slice(0, SEARCHED)}\n${text.slice(-SEARCHED)}`;
    this.#clues = CLUES.filter(([pattern]) => pattern.test(ends)).map(([, systems]) => systems);
    return this.#clues;
  }
}
