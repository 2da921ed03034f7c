/** Long spellings, cut between their terms before they are read, so that the cost is that of what is shown. */
import { type Formula, math, type Part, plainOf, spelled } from "./tree.ts";

let isWhole = false;

/** Does some work, which is synchronous, with nothing cut short. */
export function wholly<T>(work: () => T): T {
  const outer = isWhole;
  isWhole = true;
  try {
    return work();
  } finally {
    isWhole = outer;
  }
}

/** A bound on how much is shown, which `wholly` lifts. */
export const atMost = (bound: number): number => (isWhole ? Infinity : bound);

export function shortened(text: string, length: number): string {
  if (text.length <= atMost(length)) return text;
  const end = Math.max(text.lastIndexOf(" + ", length), text.lastIndexOf(" - ", length));
  return end > 0 ? `${text.slice(0, end)} + …` : `${text.slice(0, length)}…`;
}

/** A sum or a list is cut between its terms, so that no number reads as a shorter one. */
export function clipped(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length - 1);
  return `${/^.+[-+,:] /s.exec(start)?.[0] ?? start}…`;
}

/** The formula itself if it is no longer than this, and otherwise its start. */
export function fitted(part: Part, length: number): Formula {
  const plain = plainOf(part);
  return math(plain.length <= length ? part : clipped(plain, length));
}

const LONG_INTEGER = /(\d{6})\d{19,}(\d{6})/g;

/** The first terms of a long sum, without the middle digits of its long integers. Its brackets still match. */
export function abridged(sum: string, length: number): string {
  if (sum.length <= atMost(length)) return sum;
  const start = shortened(sum.replace(LONG_INTEGER, "$1…$2"), length);
  return start + ")".repeat(start.split("(").length - start.split(")").length);
}

/** The name of a field, with each modulus abridged. */
export function abridgedField(name: string, length: number): string {
  return name.replace(/(?<=\]\/\()[^[]*(?=\)(?:\[|$))/g, (modulus) =>
    modulus.length <= atMost(length)
      ? modulus
      : abridged(modulus.replace(/(?<=[\w)])[+-]/g, " $& "), length).replaceAll(" ", ""),
  );
}

/** Stands before a part that begins with a sign, and keeps that sign binary. */
const NOTHING: Formula = /* @__PURE__ */ spelled("", { kind: "name", name: "" });

/** A formula as several of about this length, which are set one after another. */
export function* partsOf(formula: Formula, length: number): Generator<Formula> {
  const opened = (part: Part): Part[] =>
    typeof part !== "string" && part.kind === "row" ? part.items.flatMap(opened) : [part];
  let [items, size]: [Part[], number] = [[], 0];
  for (const item of opened(formula)) {
    let [start, depth] = [0, 0];
    if (typeof item === "string" && item.length > length) {
      for (const { 0: sign, index } of item.matchAll(/[()]| [+-] /g)) {
        if (sign.length === 1) depth += sign === "(" ? 1 : -1;
        else if (index - start > length / (depth === 0 ? 3 : 1.5)) {
          yield { kind: "row", items: [...items, item.slice(start, index)] };
          [items, start, size] = [[NOTHING], index, 0];
        }
      }
    } else if (size > length / 3 && typeof item !== "string" && item.kind === "sign" && /^ [+-] $/.test(item.sign)) {
      yield { kind: "row", items };
      [items, size] = [[NOTHING], 0];
    }
    items.push(typeof item === "string" ? item.slice(start) : item);
    size += plainOf(items[items.length - 1]).length;
  }
  yield { kind: "row", items };
}
