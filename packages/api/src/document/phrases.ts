/** The formulas and sentences that many documents share. */
import { groundRingOf } from "../ground.ts";
import { freshNames, inFreshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import {
  type Document,
  type Formula,
  type Item,
  inRole,
  joined,
  line,
  math,
  type Notation,
  noted,
  plainOf,
  type Section,
  type Sentence,
  section,
} from "./model.ts";
import { prose } from "./prose.ts";

export function fieldOf(name: string): Formula {
  const [, letter, size, rest] = /^(Qp|Q|F)(\d*)(.*)$/s.exec(name) ?? ["", "Q", "", ""];
  const plain = letter === "Qp" ? `Q_${size}` : letter + size;
  return math({ plain, latex: `\\mathbb{${letter[0]}}${size && `_{${size}}`}` }, rest);
}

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
export function ringOf(input: Input, brackets: string, isClosure = false): Formula {
  const K = input.field.includes("[") ? letter(input, "K") : fieldOf(input.field);
  if (!isClosure) return math(...K.pieces, brackets);
  return math({ plain: "closure(", latex: "\\overline{" }, ...K.pieces, { plain: ")", latex: "}" }, brackets);
}

/** K[[x]][y], or Q_p[y]. */
export function fibreRing(input: Input, isClosure = false): Formula {
  const [x, y] = input.variables;
  return ringOf(input, groundRingOf(input.field).isGeometric ? `[[${x}]][${y}]` : `[${y}]`, isClosure);
}

/** A local verdict is easily taken for a global one. */
export function globalHint(input: Input): Item {
  return !input.localOnly && inRole("aside", scopeOf(input));
}

function scopeOf(input: Input): Sentence {
  const [x, y] = input.variables;
  if (!groundRingOf(input.field).isGeometric) {
    if (input.extension) {
      const field = fieldOf(input.field.replace(/^Qp\d+/, "Q"));
      return line`This is about ${fibreRing(input)} alone. For the number field, ask the command components over ${field}.`;
    }
    return line`This is about ${fibreRing(input)} alone. For ${fieldOf(`Q[${y}]`)}, ask the command components over the field ${fieldOf("Q")}.`;
  }
  return line`This is local. For the whole curve, in ${ringOf(input, `[${x}, ${y}]`)}, ask the command components.`;
}

/** The reason for a verdict, whose residual polynomial is in names of ours. */
export function reasonOf(input: Input, reason = ""): Sentence {
  return prose(reason.replace(/(?<=^the residual polynomial ).*?(?= at level)/, (poly) => inFreshNames(input, poly)));
}

function extensionLines(input: Input): Sentence[] {
  const { extension, uniformiser, variables } = input;
  if (!extension || !uniformiser) return [];
  const { residueField, residueGenerator: element } = extension;
  const [K, name] = [letter(input, "K"), /\[(.*?)\]/.exec(residueField)?.[1]];
  const where = name && element && name !== element ? line`, where ${math(name)} is the class of ${math(element)}` : "";
  return [
    line`${K} has ${degrees(input, extension)} over ${fieldOf(`Qp${variables[0]}`)}, the uniformiser ${math(uniformiser)} and the residue field ${fieldOf(residueField)}${where}. All below is relative to ${K}.`,
  ];
}

export function heading(input: Input, name: Formula = letter(input, "F")): Sentence[] {
  const { poly, field, variables, centre = [], notes } = input;
  const K = field.includes("[")
    ? [math(...letter(input, "K").pieces, " = ", ...fieldOf(field).pieces)]
    : line`${fieldOf(field)}`;
  const place = centre.map((value, n) => math(`${variables[n]} = ${value}`));
  const local = centre.flatMap((value, n) => {
    const name = variables[n];
    const meaning = value === "infinity" ? `1/${name}` : `${name} - ${/^\w+$/.test(value) ? value : `(${value})`}`;
    return value === "0" ? [] : [line`${math(name)} stands for ${math(meaning)}`];
  });
  const definitions = poly.lastIndexOf("; ");
  const where = definitions < 0 ? "" : line`, where ${math(poly.slice(0, definitions))},`;
  return [
    line`${math(`${plainOf(name)} = ${definitions < 0 ? poly : poly.slice(definitions + 2)}`)}${where} over ${K}`,
    ...(local.length > 0 ? [line`At ${joined(place)}; below, ${joined(local, " and ")}.`] : []),
    ...extensionLines(input),
    ...notes.map((note) => line`Note: ${prose(note)}.`),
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

export function semigroupOf(generators: readonly number[]): Formula {
  const [opening, closing] = [
    { plain: "<", latex: "\\langle " },
    { plain: ">", latex: " \\rangle" },
  ];
  return noted("semigroup", math(opening, generators.join(", "), closing));
}

export function repeated(value: number, times: number): string {
  return times === 1 ? `${value}` : `${value} (${times} times)`;
}
