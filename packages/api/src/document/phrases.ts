/** The formulas and sentences that many documents share. */
import type { Obstacle } from "@unibranch/edges";
import type { Part } from "@unibranch/formula";
import {
  Chart,
  itemsOf,
  joined,
  line,
  listOf,
  math,
  plainOf,
  readEcho,
  readFieldName,
  sentenceOf,
} from "@unibranch/formula/internal";
import { groundRingOf } from "../ground.ts";
import { freshNames, inFreshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import {
  type Document,
  type Formula,
  type Item,
  inRole,
  type Notation,
  noted,
  type Section,
  type Sentence,
  section,
} from "./model.ts";

export const fieldOf = (name: string): Formula => readFieldName(name).formula;

/** The letter for a polynomial or a field, or another one if the user has taken it. */
export function letter(input: Input, wish: string): Formula {
  return math(freshNames(usersNames(input), [wish])[0]);
}

/** `name = value`, for an invariant with a customary name, which gets a prime if the user has taken it. */
export function invariant(input: Input, name: Notation, value: string | number, sign: string = name): Formula {
  return noted(name, math(`${sign}${primeFor(input, name)} = ${value}`));
}

export function primeFor(input: Input, name: string): string {
  return usersNames(input).includes(name) ? "'" : "";
}

/** The field, or its algebraic closure, with these brackets after it. */
export function ringOf(input: Input, brackets: Part, isClosure = false): Formula {
  const { isExtension, formula } = readFieldName(input.field);
  const K = isExtension ? letter(input, "K") : formula;
  return math(isClosure ? { kind: "closure", body: K } : K, brackets);
}

/** `[[x - 1]]` or `[[x, y]]`: the power series in the first coordinates at the place. */
export function seriesIn(input: Input, count: 1 | 2): Formula {
  const chart = new Chart(input);
  return math("[[", listOf([0, 1].slice(0, count).map((n) => chart.coordinate(n))), "]]");
}

/** K[[x]][y], or Q_p[y]. */
export function fibreRing(input: Input, isClosure = false): Formula {
  const series = groundRingOf(input.field).isGeometric ? seriesIn(input, 1) : "";
  return ringOf(input, math(series, `[${input.variables[1]}]`), isClosure);
}

/** That F splits here is easily taken to mean that it splits as a polynomial. */
export function globalHint(input: Input, splits: boolean): Item {
  return splits && !input.localOnly && inRole("hint", scopeOf(input));
}

function scopeOf(input: Input): Sentence {
  const [x, y] = input.variables;
  const { isPadic, tower } = readFieldName(input.field);
  if (!isPadic)
    return line`This is local. For the whole curve, in ${ringOf(input, `[${x}, ${y}]`)}, ask the command components.`;
  const Q = fieldOf("Q");
  return input.extension
    ? line`This is about ${fibreRing(input)} alone. For the number field, ask the command components over ${math(Q, tower)}.`
    : line`This is about ${fibreRing(input)} alone. For ${math(Q, `[${y}]`)}, ask the command components over the field ${Q}.`;
}

/** The reason for a verdict. Its formula is the first coordinate, or else a residual polynomial, in names of ours. */
export function reasonOf(input: Input, { reason = "", reasonParts = [reason] }: Partial<Obstacle>): Sentence {
  return sentenceOf(reasonParts, (text) =>
    text === input.variables[0] ? new Chart(input).uniformiser : math(inFreshNames(input, text)),
  );
}

function extensionLines(input: Input): Sentence[] {
  const { extension, uniformiser, variables } = input;
  if (!extension || !uniformiser) return [];
  const { residueField, residueGenerator: element } = extension;
  const [K, name] = [letter(input, "K"), readFieldName(residueField).generators.at(0)];
  const where = name && element && name !== element ? line`, where ${math(name)} is the class of ${math(element)}` : "";
  return [
    line`${K} has ${degrees(input, extension)} over ${fieldOf(`Qp${variables[0]}`)}, the uniformiser ${math(uniformiser)} and the residue field ${fieldOf(residueField)}${where}. All below is relative to ${K}.`,
  ];
}

export function heading(input: Input, name: Formula = letter(input, "F")): Sentence[] {
  const { poly, field, notes, noteParts = [] } = input;
  const [chart, { isExtension, formula }, [definitions, polynomial]] = [
    new Chart(input),
    readFieldName(field),
    readEcho(poly),
  ];
  const K = isExtension ? math(letter(input, "K"), " = ", formula) : formula;
  const where = definitions ? line`, where ${math(definitions)},` : "";
  const worded = (note: string): Sentence => sentenceOf(noteParts.find((parts) => parts.join("") === note) ?? [note]);
  const subject = { ...math(name, " = ", polynomial), ...(definitions && { copy: poly }) };
  return [
    line`${subject}${where} over ${K}`,
    ...(chart.isMoved(0) || chart.isMoved(1) ? [line`At ${joined(chart.place)}.`] : []),
    ...extensionLines(input),
    ...notes.map((note) => line`Note: ${worded(note)}.`),
  ];
}

/**
 * The document that says what was read, then the `items`, then has the further sections.
 * The verdict is the item that is so marked, or else a formula that stands alone, or else the first.
 */
export function about(input: Input, items: readonly Item[], further: readonly Section[] = []): Document {
  const [headline, ...notes] = heading(input);
  const blocks = section(items);
  const verdict =
    blocks.find((block) => block.kind === "sentence" && block.role === "verdict") ??
    blocks.find((block) => block.kind === "sentence" && block.sentence.every((part) => typeof part !== "string")) ??
    blocks[0];
  const body = blocks.map((block) => (block === verdict ? inRole("verdict", block) : block));
  return { headline, sections: [[...notes.map((note) => inRole("aside", note)), ...body], ...further] };
}

export function degrees(input: Input, { e = 1, f = 1 }: { e?: number; f?: number }): Sentence {
  return joined([invariant(input, "e", e), invariant(input, "f", f)]);
}

/** `y = series`, away from x = 0. PARI would take its O-term for one at 0 and drop every term, so the copy has it in a comment. */
export function seriesElsewhere(y: string, relation: string, series: Part): Formula {
  const [items, formula] = [itemsOf(series), math(y, relation, series)];
  const end = items.findLastIndex((item) => item.kind === "name" && item.name === "O");
  if (end !== items.length - 2 || end < 0) return formula;
  const [sum, rest] = [items.slice(0, Math.max(0, end - 1)), items.slice(end)].map((part) => plainOf(math(...part)));
  return { ...formula, copy: `${y} = ${sum || 0} /* + ${rest} */` };
}

export function semigroupOf(generators: readonly number[]): Formula {
  return noted("semigroup", { kind: "angles", body: generators.join(", ") });
}

export function repeated(value: number, times: number): string {
  return times === 1 ? `${value}` : `${value} (${times} times)`;
}
