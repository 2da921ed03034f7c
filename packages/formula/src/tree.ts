/** Formulas as plain data, and their plain spelling. */
import { InputError } from "@unibranch/core";

/** A formula, or the plain spelling of one, which is read only if more than that spelling is asked for. */
export type Part = string | Formula;

/** A formula as it is laid out. It says nothing of what the formula means. */
export type Formula =
  | { readonly kind: "row"; readonly items: readonly Part[] }
  /** `scale` is the `e-7` of `1.5e-7`. */
  | { readonly kind: "number"; readonly digits: string; readonly scale?: string }
  | { readonly kind: "name"; readonly name: string; readonly face?: "blackboard" | "typewriter" | "operator" }
  /** An operator or a mark, with the spaces around it. */
  | { readonly kind: "sign"; readonly sign: string }
  /** A shortened formula may end before its brackets close. */
  | { readonly kind: "brackets" | "root"; readonly body: Part; readonly isOpen?: true }
  | { readonly kind: "angles" | "closure"; readonly body: Part }
  | { readonly kind: "power"; readonly base: Part; readonly exponent: Part }
  | { readonly kind: "indexed"; readonly base: Part; readonly index: Part }
  | { readonly kind: "fraction"; readonly top: Part; readonly bottom: Part }
  /** What plain text writes in a way of its own, as it does `F101` and `W#1,3`. */
  | { readonly kind: "spelled"; readonly plain: string; readonly shown: Formula };

export const math = (...items: Part[]): Formula => ({ kind: "row", items });
export const sign = (sign: string): Formula => ({ kind: "sign", sign });
export const brackets = (body: Part): Formula => ({ kind: "brackets", body });
export const indexed = (base: Part, index: Part): Formula => ({ kind: "indexed", base, index });
export const power = (base: Part, exponent: Part): Formula => ({ kind: "power", base, exponent });
export const spelled = (plain: string, shown: Formula): Formula => ({ kind: "spelled", plain, shown });

export const listOf = (items: readonly Part[], separator = ", "): Formula => ({
  kind: "row",
  items: items.flatMap((item, n) => (n === 0 ? [item] : [sign(separator), item])),
});

export const isTimes = (item: Formula | undefined): boolean => item?.kind === "sign" && item.sign.includes("*");
export const isSign = (item: Formula | undefined, text: string): boolean => item?.kind === "sign" && item.sign === text;

export function notFormula(): never {
  throw new InputError("expected a formula");
}

export function plainOf(part: Part): string {
  if (typeof part === "string") return part;
  switch (part?.kind) {
    case "row":
      return part.items.map(plainOf).join("");
    case "number":
      return part.digits + (part.scale ?? "");
    case "name":
      return part.name;
    case "sign":
      return part.sign;
    case "brackets":
    case "root":
      return `${part.kind === "root" ? "sqrt" : ""}(${plainOf(part.body)}${part.isOpen ? "" : ")"}`;
    case "angles":
      return `<${plainOf(part.body)}>`;
    case "closure":
      return `closure(${plainOf(part.body)})`;
    case "power":
      return `${plainOf(part.base)}^${plainOf(part.exponent)}`;
    case "indexed":
      return `${plainOf(part.base)}_${plainOf(part.index)}`;
    case "fraction":
      return `${plainOf(part.top)}/${plainOf(part.bottom)}`;
    case "spelled":
      return part.plain;
    default:
      return notFormula();
  }
}
