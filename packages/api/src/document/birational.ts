/** What the documents of `model` and `parametrize` share. */
import { joined, line, math } from "@unibranch/formula/internal";
import type { Input } from "../problem.ts";
import { isCut, shown } from "./function-field.ts";
import type { Item, Sentence } from "./model.ts";
import { fieldOf, ringOf } from "./phrases.ts";

/** `name = value` for each, with a word if one is cut. A lone equation is copied as its `polynomial`. */
export function formulas(names: readonly string[], values: readonly string[], polynomial?: string): Item[] {
  const rows = values.map((value, k) => [{ ...math(shown(names[k]), " = ", shown(value)), copy: polynomial }]);
  return [...rows, [...names, ...values].some(isCut) && line`The JSON has the formulas in full.`];
}

/** Why a curve of genus 0 has no parametrisation over its own field, or that this is open. */
export function noPoint(input: Input, obstruction: readonly string[] | undefined): Sentence {
  const K = ringOf(input, "");
  if (!obstruction) return line`No smooth point over ${K} was found. Whether there is one was not decided.`;
  const fields = obstruction.map((p) => (p === "infinity" ? ["the real numbers"] : [fieldOf(`Qp${p}`)]));
  return line`It has no smooth point over ${K}, since it has none over ${joined(fields.slice(0, -1))} or ${fields[fields.length - 1]}.`;
}
