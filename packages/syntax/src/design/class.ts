/** The spellings of an equisingularity class. Whether a germ has it is not a matter of syntax. */
import { ParseError } from "@unibranch/core";
import { checkLimit } from "../limits.ts";

export type ClassText =
  | { readonly kind: "semigroup" | "characteristic"; readonly numbers: readonly number[] }
  | { readonly kind: "key" | "arnold"; readonly name: string };

const LIST = String.raw`-?\d+(?:[ ,]-?\d+)*`;
const SEMIGROUP = new RegExp(`^(?:[A-Za-z]+=)?<(${LIST})>$`);
const CHARACTERISTIC = new RegExp(String.raw`^[([]?(-?\d+;(?:${LIST})?|1(?=[)\]]))[)\]]?$`);
const BARE_LIST = new RegExp(String.raw`^[([{]?${LIST}[)\]}]?$`);
const NAME = /^([A-Z])(\^?\{?(?:#|\\#|\\sharp|♯)\}?)?_?[{(]?(\d+(?:,\d+){0,2})[})]?(\^?\{?(?:#|\\#|\\sharp|♯)\}?)?$/i;
const KEY = /^(?:o$|\d[\d/*:]*\([\d/*:(),o]*$)/;

function numbersOf(list: string): number[] {
  const numbers = (list.match(/-?\d+/g) ?? []).map(Number);
  for (const n of numbers) checkLimit("exponent", Math.abs(n));
  return numbers;
}

/** The class that a plain text names, or `undefined` if it has none of their shapes. */
export function readClass(plain: string): ClassText | undefined {
  // Only a space between two digits means something.
  const text = plain.replace(/\s+/g, " ").replace(/(?<!\d) | (?!\d)/g, "");
  const [semigroup, characteristic, name] = [SEMIGROUP, CHARACTERISTIC, NAME].map((shape) => shape.exec(text));
  if (semigroup) return { kind: "semigroup", numbers: numbersOf(semigroup[1]) };
  if (characteristic) return { kind: "characteristic", numbers: numbersOf(characteristic[1]) };
  if (name) return { kind: "arnold", name: `${name[1].toUpperCase()}${name[2] || name[4] ? "#" : ""}${name[3]}` };
  if (KEY.test(text)) {
    numbersOf(text);
    return { kind: "key", name: text };
  }
  if (BARE_LIST.test(text))
    throw new ParseError(
      "a list of numbers can be read in two ways; write a semigroup as <4,6,13>, and a characteristic as (4;6,7)",
    );
  return undefined;
}

export function formatClass(named: ClassText): string {
  if ("name" in named) return named.name;
  const [first, ...rest] = named.numbers;
  if (named.kind === "semigroup") return `<${named.numbers.join(", ")}>`;
  return rest.length > 0 ? `(${first}; ${rest.join(", ")})` : `(${first})`;
}
