import type { EquisingularResult, GermDescription, GermResult } from "../commands/germ.ts";
import { branchLine, heading, repeated } from "./common.ts";
import { type Formula, joined, type Line, line, math } from "./line.ts";

/** A larger intersection matrix is left to the JSON. */
const LARGEST_MATRIX = 12;

const keyOf = (key: string): Formula => math(key, `\\mathtt{${key.replace(/[*:,]/g, "{$&}")}}`);

/** The type, the multiplicity, δ and μ. */
export function germSummary({ type, multiplicity, delta, milnor }: GermDescription): Line {
  if (multiplicity === 1) return line`a smooth point`;
  const numbers = [
    math(`δ = ${delta}`, `\\delta = ${delta}`),
    ...(milnor === undefined ? [] : [math(`μ = ${milnor}`, `\\mu = ${milnor}`)]),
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
    line`The germ: ${germSummary(result)}.`,
    line`It is ${result.irreducible ? "irreducible" : "reducible"} in ${math(`K[[${input.variables.join(", ")}]]`)}${cone.length > 0 ? line`, with tangent cone ${math(cone.join("*"))}` : ""}.`,
    line`Over the algebraic closure:`,
    ...branches.flatMap((group) => [branchLine(group), ...details(group)]),
    ...(rows.length > 0 ? [line`Intersection matrix:`] : []),
    ...rows.map((row) => line`  ${row.map((n) => String(n ?? ".").padStart(width)).join(" ")}`),
    line`Equisingularity class: ${keyOf(result.key)}`,
  ];
}

export function equisingularReport({ input, other, equisingular, keys, reason = "" }: EquisingularResult): Line[] {
  const verdict = equisingular
    ? line`The germs are equisingular, of class ${keyOf(keys[0])}.`
    : line`The germs are not equisingular: ${reason}.`;
  return [...heading(input), ...heading(other, "G"), verdict];
}
