/** A formula as LaTeX, without dollar signs. It needs the packages amsmath and amssymb. */
import { latexOfSign } from "./latex-signs.ts";
import { firstOf, itemsOf, runsOf } from "./read.ts";
import { GREEK_LETTERS } from "./signs.ts";
import { type Formula, isSign, isTimes, notFormula, type Part, plainOf } from "./tree.ts";

/** TeX breaks a formula only after a sign that is outside all braces and `\left…\right`. */
export interface LatexOptions {
  /** Brackets stretch only around a fraction. */
  readonly isTight?: boolean;
  /** It also breaks in lists, long fractions and long integers. */
  readonly mayBreak?: boolean;
  /** But not inside short brackets. */
  readonly holdsBrackets?: boolean;
}

type Style = LatexOptions & { readonly isScript?: boolean; readonly isHeld?: boolean };

/** In characters: brackets that are held, brackets that still stretch, a side of a stacked fraction, an unbroken integer. */
const LONGEST = { held: 24, stretched: 36, side: 48, integer: 29 };
const BREAK = "\\allowbreak ";
const FUNCTIONS: readonly string[] = ["exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh"];

const isCommand = (stem: string): boolean => GREEK_LETTERS.has(stem) || FUNCTIONS.includes(stem);
const signsOf = (text: string): string => Array.from(text, latexOfSign).join("");

function nameOf({ name, face }: Formula & { kind: "name" }, { mayBreak }: Style): string {
  if (face === "typewriter") {
    const runs = mayBreak ? name.split(/(?<=[,:])/) : [name];
    return runs.map((run) => `\\mathtt{${signsOf(run).replace(/[*:,]/g, "{$&}")}}`).join(BREAK);
  }
  if (face) return `\\${face === "blackboard" ? "mathbb" : "operatorname"}{${signsOf(name)}}`;
  if (name === "infinity") return "\\infty ";
  const runs = runsOf(name).map(({ stem, index }) => {
    const letters = stem === "I" ? "\\mathrm{i}" : stem.length > 1 ? `\\mathrm{${signsOf(stem)}}` : signsOf(stem);
    return (isCommand(stem) ? `\\${stem}` : letters) + (index === undefined ? "" : `_{${index}}`);
  });
  return runs.join("") || "{}";
}

const isSlashed = (item: Formula, { isScript, mayBreak }: Style): boolean =>
  item.kind === "fraction" &&
  (isScript === true ||
    (mayBreak === true && [item.top, item.bottom].some((side) => plainOf(side).length > LONGEST.side)));

/** Juxtaposed, s/2 and w would read as s/(2w), and two words as one. */
function productSign(items: readonly Formula[], n: number, style: Style): string {
  const [before, after] = [items[n - 1], items[n + 1] && firstOf(items[n + 1])];
  const isUnder = isSign(items[n - 2], "/") || (before !== undefined && isSlashed(before, style));
  if (isUnder || after?.kind === "number" || isSign(after, "-")) return " \\cdot ";
  const runs = [before, after].map((item) => (item?.kind === "name" ? runsOf(item.name) : []));
  const words = [runs[0].filter(({ index }) => index === undefined).at(-1), runs[1].at(0)];
  return words.some((word) => word && word.stem.length > 1 && !isCommand(word.stem)) ? " \\, " : " ";
}

/** A fraction or a script needs no brackets around what it holds. */
function bare(part: Part): Part {
  const items = itemsOf(part);
  return items.length === 1 && items[0].kind === "brackets" ? items[0].body : { kind: "row", items };
}

function bracketsOf({ body, isOpen }: Formula & { kind: "brackets" | "root" }, style: Style): string {
  const { length } = style.mayBreak ? plainOf(body) : "";
  const isTall = (item: Formula): boolean =>
    item.kind === "brackets"
      ? itemsOf(item.body).some(isTall)
      : firstOf(item).kind === "brackets" && item.kind === "power"
        ? isTall(firstOf(item))
        : item.kind === "fraction";
  const stretches = !style.isTight || (length <= LONGEST.stretched && itemsOf(body).some(isTall));
  const inside = rowOf(body, { ...style, isHeld: !stretches && style.holdsBrackets && length <= LONGEST.held });
  return stretches ? `\\left(${inside}\\right${isOpen ? "." : ")"}` : `(${inside}${isOpen ? "" : ")"}`;
}

function itemOf(item: Formula, style: Style): string {
  const whole = { isTight: style.isTight, isScript: style.isScript };
  const script = (part: Part): string => `{${rowOf(bare(part), { ...whole, isScript: true })}}`;
  switch (item?.kind) {
    case "row":
      return rowOf(item, style);
    case "number": {
      const isLong = style.mayBreak && item.digits.length > LONGEST.integer;
      const digits = item.digits
        .split("…")
        .map((run) => signsOf(run).replace(/\d{10}(?=\d)/g, isLong ? `$&${BREAK}` : "$&"));
      return digits.join("\\dots ") + (item.scale ? ` \\cdot 10^{${Number(item.scale.slice(1))}}` : "");
    }
    case "name":
      return nameOf(item, style);
    case "sign":
      if (style.isHeld && /^ [+-] $/.test(item.sign)) return `${item.sign.trimEnd()}\\nobreak `;
      return signsOf(item.sign) + (style.mayBreak && /^[,;]/.test(item.sign) ? BREAK : "");
    case "brackets":
      return bracketsOf(item, style);
    case "root":
      return `\\sqrt{${rowOf(item.body, whole)}}`;
    case "angles":
      return `\\langle ${rowOf(item.body, style)} \\rangle `;
    case "closure":
      return `\\overline{${rowOf(item.body, whole)}}`;
    case "power":
      return `${rowOf(item.base, style)}^${script(item.exponent)}`;
    case "indexed":
      return `${rowOf(item.base, style)}_${script(item.index)}`;
    case "fraction":
      if (isSlashed(item, style))
        return `${rowOf(item.top, style)}/${style.mayBreak ? BREAK : ""}${rowOf(item.bottom, style)}`;
      return `\\frac{${rowOf(bare(item.top), whole)}}{${rowOf(bare(item.bottom), whole)}}`;
    case "spelled":
      return rowOf(item.shown, style);
    default:
      return notFormula();
  }
}

function rowOf(part: Part, style: Style): string {
  const set = (item: Formula, n: number, items: readonly Formula[]): string => {
    // Between two factors in brackets, and between the storeys of a field.
    const isSeam = isTimes(item)
      ? items[n + 1] && firstOf(items[n + 1]).kind === "brackets"
      : isSign(item, "/")
        ? isSign(items[n - 1], "]")
        : isSign(item, "[");
    const follows = items[n - 1]?.kind === "brackets" || isSign(item, "/");
    return (
      (style.mayBreak && isSeam && follows ? BREAK : "") +
      (isTimes(item) ? productSign(items, n, style) : itemOf(item, style))
    );
  };
  return itemsOf(part).map(set).join("");
}

export const latexOf = (part: Part, options: LatexOptions = {}): string => rowOf(part, options);
