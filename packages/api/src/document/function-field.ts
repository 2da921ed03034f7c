/** The places of a curve under short names, and lists of functions. */
import {
  abridged,
  abridgedField,
  atMost,
  joined,
  line,
  listOf,
  math,
  plainOf,
  readFieldName,
} from "@unibranch/formula/internal";
import type { PlaceDescription } from "../describe/places.ts";
import type { Input } from "../problem.ts";
import { placeOf } from "./curve.ts";
import { type Block, detailed, type Formula, type Item, listing, type Sentence } from "./model.ts";
import { degrees, fieldOf, letter } from "./phrases.ts";

/** In rows and in characters. The JSON has everything whole. */
const MOST = { rows: 40, line: 100, part: 80, element: 300 };

export const shown = (text: string): Formula => math(abridged(text, MOST.element));

export const isCut = (text: string): boolean => text.length > atMost(MOST.element);

const brief = (text: string): Formula => math(abridged(text, MOST.part));

export const shortName = (input: Input, n: number): Formula => math(`${plainOf(letter(input, "P"))}${n + 1}`);

function cut<T>(list: readonly T[], row: (item: T, n: number) => Item): Item[] {
  return [
    ...list.slice(0, atMost(MOST.rows)).map(row),
    list.length > atMost(MOST.rows) && line`The JSON has the other ${list.length - MOST.rows}.`,
  ];
}

/** The name of a point is its centre, and a place of degree 1 has no field to show. */
export function placeFacts(
  input: Input,
  { name, degree = 1, centre = [], residueField, residueGenerator, f }: PlaceDescription,
): Sentence[] {
  const generator = f > 1 && residueGenerator !== input.variables[1] && readFieldName(residueField).generators.at(-1);
  const where =
    generator && residueGenerator ? line`, where ${math(generator)} is the value of ${brief(residueGenerator)}` : "";
  return [
    line`degree ${degree}`,
    ...(name.startsWith("(")
      ? []
      : [
          line`centre ${placeOf(
            input,
            centre.map((c) => abridged(c, MOST.part)),
          )}`,
        ]),
    ...(degree > 1 ? [line`residue field ${fieldOf(abridgedField(residueField, MOST.part))}${where}`] : []),
  ];
}

export function localFacts(input: Input, place: PlaceDescription): Sentence[] {
  return [degrees(input, place), line`uniformiser ${brief(place.uniformiser)}`];
}

/** A line on each, with its short name. */
export function placeKey(
  input: Input,
  places: readonly PlaceDescription[],
  facts: (place: PlaceDescription) => Sentence[],
  more?: (place: PlaceDescription) => Item[],
): Item[] {
  const isCut = places.slice(0, atMost(MOST.rows)).some(({ name }) => name.length > atMost(MOST.line));
  const rows = cut(places, (place, n) =>
    detailed(
      line`${math(shortName(input, n), " = ", abridged(place.name, MOST.line))}: ${joined(facts(place), "; ")}`,
      more?.(place),
    ),
  );
  return [...rows, isCut && line`The JSON has the long names in full.`];
}

/** On one line if they fit, and otherwise one under another. */
export function functionList(heading: Sentence, list: readonly string[]): Block {
  const fits = list.reduce((length, text) => length + text.length + 2, 0) <= MOST.line;
  return listing(heading, fits ? [[listOf(list)]] : cut(list, (text) => [shown(text)]), list);
}
