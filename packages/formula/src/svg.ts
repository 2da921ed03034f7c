/** A formula as the content of an SVG `text`, with italic letters, and with exponents and indices off the line. */
import { itemsOf, runsOf } from "./read.ts";
import { GREEK_LETTERS } from "./signs.ts";
import { type Formula, isTimes, notFormula, type Part, plainOf } from "./tree.ts";
import { element, escaped } from "./xml.ts";

/** In ems. */
const [RAISED, LOWERED] = [-0.38, 0.22];

const signsOf = (text: string): string => escaped(text.replaceAll("-", "−").replaceAll("*", "\u200a"));

export function svgOf(part: Part, size: number): string {
  // Not every viewer knows baseline-shift. The way back to the line needs a character to hold it.
  const shifted = (script: Part, ems: number): string => {
    const [first, ...rest] = itemsOf(script);
    const text = plainOf(rest.length === 0 && first?.kind === "brackets" ? first.body : script);
    return (
      element("tspan", { dy: ems * size, "font-size": 0.72 * size }, signsOf(text)) +
      element("tspan", { dy: -ems * size }, "\u200b")
    );
  };
  const runOf = ({ stem, index }: { stem: string; index?: string }): string => {
    const letter = escaped(GREEK_LETTERS.get(stem) ?? stem);
    const set = /^\p{L}$/u.test(letter) ? element("tspan", { "font-style": "italic" }, letter) : letter;
    return set + (index ? shifted(index, LOWERED) : "");
  };
  const itemOf = (item: Formula, n: number, items: readonly Formula[]): string => {
    switch (item?.kind) {
      case "row":
        return svgOf(item, size);
      case "number":
        return escaped(item.digits) + (item.scale ? `·10${shifted(`${Number(item.scale.slice(1))}`, RAISED)}` : "");
      case "name":
        return item.face ? escaped(item.name) : item.name === "infinity" ? "∞" : runsOf(item.name).map(runOf).join("");
      case "sign":
        return signsOf(item.sign);
      case "brackets":
      case "root":
        return `${item.kind === "root" ? "√" : ""}(${svgOf(item.body, size)}${item.isOpen ? "" : ")"}`;
      case "angles":
        return `⟨${svgOf(item.body, size)}⟩`;
      case "closure":
        return element("tspan", { "text-decoration": "overline" }, svgOf(item.body, size));
      case "power":
        return svgOf(item.base, size) + shifted(item.exponent, RAISED);
      case "indexed":
        return svgOf(item.base, size) + shifted(item.index, LOWERED);
      case "fraction": {
        // The sign of a product is not shown, so the next factor would seem to be in the denominator.
        const slashed = `${svgOf(item.top, size)}/${svgOf(item.bottom, size)}`;
        return isTimes(items[n + 1]) ? `(${slashed})` : slashed;
      }
      case "spelled":
        return svgOf(item.shown, size);
      default:
        return notFormula();
    }
  };
  return itemsOf(part).map(itemOf).join("");
}
