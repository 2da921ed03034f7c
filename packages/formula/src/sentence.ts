/** Prose with formulas in it. */
import { type Formula, math, plainOf } from "./tree.ts";

/** Its strings are prose, and hold no mathematics. */
export type Sentence<F extends Formula = Formula> = readonly (string | F)[];

/** A template tag, whose values are prose, formulas or parts of sentences. */
export function line(strings: TemplateStringsArray, ...values: (string | number | Formula | Sentence)[]): Sentence {
  return strings.flatMap((text, n) => {
    const value = values[n] ?? "";
    return [text, ...(typeof value === "number" ? [String(value)] : [value].flat())];
  });
}

export function joined(items: readonly (Formula | Sentence)[], separator = ", "): Sentence {
  return items.flatMap((item, n) => [n === 0 ? "" : separator, ...[item].flat()]);
}

export const textOf = (sentence: Sentence): string => sentence.map(plainOf).join("");

/** A note or a reason as a result holds it: prose and the spellings of formulas by turns, prose first. Joined, it is the text. */
export type Wording = readonly string[];

/** A template tag, in which a string is a formula, a number is prose, and so is a string in a list of its own. */
export function worded(strings: TemplateStringsArray, ...values: (string | number | Wording)[]): Wording {
  const parts = [""];
  const add = ([first = "", ...rest]: Wording): void => {
    parts[parts.length - 1] += first;
    parts.push(...rest, ...(rest.length % 2 === 1 ? [""] : []));
  };
  for (const [n, text] of strings.entries()) {
    const value = values[n] ?? [];
    add([text]);
    add(typeof value === "string" ? ["", value] : typeof value === "number" ? [`${value}`] : value);
  }
  return parts;
}

/** Formulas, with commas between them. */
export const wordedList = (formulas: readonly string[]): Wording =>
  formulas.flatMap((formula, n) => [n === 0 ? "" : ", ", formula]);

export function sentenceOf(wording: Wording, formulaOf: (spelling: string) => Formula = math): Sentence {
  return wording.map((part, n) => (n % 2 === 0 ? part : formulaOf(part)));
}
