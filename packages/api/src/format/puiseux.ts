import type { ExpansionDescription, NumericDescription, PuiseuxResult } from "../commands/puiseux.ts";
import type { Input } from "../problem.ts";
import { degrees, heading, letter, traceLines } from "./common.ts";
import { counted, type Formula, joined, type Line, line, math } from "./line.ts";

function approximately(name: string, value: string): Formula {
  return math(`${name} ≈ ${value}`, `${math(name).latex} \\approx ${math(value).latex}`);
}

function expansionLines(input: Input, expansion: ExpansionDescription): Line[] {
  const [, y] = input.variables;
  const { e, f, series, minpoly, radical } = expansion;
  const relations = [...(f > 1 ? [minpoly] : []), ...(radical ? [radical] : [])].map((poly) => math(`${poly} = 0`));
  const where = relations.length > 0 ? line`, where ${joined(relations, " and ")}` : "";
  return [
    line`  ${math(`${y} = ${series}`)}`,
    line`    ${counted(e * f, "root")}, with ${degrees(input, expansion)}${where}`,
  ];
}

function numericLines({ variables: [x, y] }: Input, { embedding, centre, roots }: NumericDescription): Line[] {
  const values = [
    ...embedding.map(({ name, value }) => approximately(name, value)),
    ...(centre ? [approximately(x, centre)] : []),
  ];
  return [
    values.length > 0 ? line`In decimals, at ${joined(values)}:` : line`In decimals:`,
    ...roots.map(({ series, real }) => line`  ${approximately(y, series)}${real ? "   (real)" : ""}`),
  ];
}

export function puiseuxReport(result: PuiseuxResult): Line[] {
  const { input, degree, expansions, numeric = [] } = result;
  const hasReal = numeric.some(({ roots }) => roots.some(({ real }) => real));
  return [
    ...heading(input),
    line`${letter(input, "F")} has ${counted(degree, "root")}${degree > 0 ? ":" : "."}`,
    ...expansions.flatMap((expansion) => expansionLines(input, expansion)),
    ...numeric.flatMap((fibre) => numericLines(input, fibre)),
    ...(hasReal
      ? [line`A root marked real is real for small ${math(`${input.variables[0]} > 0`)} in these series.`]
      : []),
    ...traceLines(result),
  ];
}
