import type { EquisingularResult, GermDescription, GermResult } from "../commands/germ.ts";
import { freshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import { branchLine, globalHint, heading, invariant, repeated, ringOf } from "./common.ts";
import { type Formula, joined, type Line, line, math } from "./line.ts";

/** A larger intersection matrix is left to the JSON. */
const LARGEST_MATRIX = 12;

const keyOf = (key: string): Formula => math(key, `\\mathtt{${key.replace(/[*:,]/g, "{$&}")}}`);

/** The type, the multiplicity, δ and μ. */
export function germSummary(input: Input, { type, multiplicity, delta, milnor }: GermDescription): Line {
  if (multiplicity === 1) return line`a smooth point`;
  const numbers = [
    invariant(input, "delta", delta, "δ"),
    ...(milnor === undefined ? [] : [invariant(input, "mu", milnor, "μ")]),
  ];
  return line`${type ? line`type ${math(type)}, ` : ""}multiplicity ${multiplicity}, ${joined(numbers)}`;
}

function runs(sequence: readonly number[]): string {
  const starts = [...sequence.keys()].filter((n) => sequence[n] !== sequence[n - 1]);
  return starts.map((start, n) => repeated(sequence[start], (starts[n + 1] ?? sequence.length) - start)).join(", ");
}

export function germReport(result: GermResult): Line[] {
  const { input, branches, tangents = [], intersectionMatrix: matrix = [] } = result;
  const cone = tangents.map(({ poly, multiplicity }) => {
    const base = /^\w+$/.test(poly) || (tangents.length === 1 && multiplicity === 1) ? poly : `(${poly})`;
    return multiplicity === 1 ? base : `${base}^${multiplicity}`;
  });
  const details = ({ puiseuxPairs, conductor, multiplicitySequence }: GermResult["branches"][number]): Line[] => {
    const pairs = puiseuxPairs
      ? `Puiseux pairs ${puiseuxPairs.map((pair) => `(${pair.join(", ")})`).join(", ")}; `
      : "";
    const blowUps = multiplicitySequence ? `; multiplicities ${runs(multiplicitySequence)}` : "";
    return conductor === 0 ? [] : [line`    ${pairs}conductor ${conductor}${blowUps}`];
  };
  const width = Math.max(1, ...matrix.map((row) => String(Math.max(...row.map(Number))).length));
  const rows = matrix.length > 2 && matrix.length <= LARGEST_MATRIX ? matrix : [];
  return [
    ...heading(input),
    line`The germ: ${germSummary(input, result)}.`,
    line`It is ${result.irreducible ? "irreducible" : "reducible"} in ${ringOf(input, `[[${input.variables.join(", ")}]]`)}${cone.length > 0 ? line`, with tangent cone ${math(cone.join("*"))}` : ""}.`,
    line`Over the algebraic closure:`,
    ...branches.flatMap((group) => [branchLine(group), ...details(group)]),
    ...(rows.length > 0 ? [line`Intersection matrix:`] : []),
    ...rows.map((row) => line`  ${row.map((n) => String(n ?? ".").padStart(width)).join(" ")}`),
    line`Equisingularity class: ${keyOf(result.key)}`,
    globalHint(input),
  ];
}

export function equisingularReport({ input, other, equisingular, keys, reason = "" }: EquisingularResult): Line[] {
  const ring = ringOf(input, `[[${input.variables.join(", ")}]]`, true);
  const [F, G] = freshNames([input, other].flatMap(usersNames), ["F", "G"]);
  const verdict = equisingular
    ? line`The germs are equisingular in ${ring}, of class ${keyOf(keys[0])}.`
    : line`The germs are not equisingular in ${ring}: ${reason}.`;
  return [...heading(input, math(F)), ...heading(other, math(G)), verdict];
}
