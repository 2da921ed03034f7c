/** The sentences that several reports share. */
import { toLatex } from "@unibranch/syntax";
import type { FibreBranches } from "../commands/balanced.ts";
import type { Input } from "../problem.ts";
import type { Traced } from "../trace.ts";
import { counted, type Formula, joined, type Line, line, math, shortened } from "./line.ts";

/** Polynomials in a trace are cut to this many characters; the JSON has them whole. */
const TRACE_LENGTH = 160;

export function fieldOf(name: string): Formula {
  const [, letter, size, rest] = /^(Qp|Q|F)(\d*)(.*)$/s.exec(name) ?? ["", "Q", "", ""];
  return math(letter === "Qp" ? `Q_${size}` : name, `\\mathbb{${letter[0]}}${size && `_{${size}}`}${toLatex(rest)}`);
}

/** K[[x]][y], or Q_p[y]. */
export function ringOf({ field, variables: [x, y] }: Input): Formula {
  const K = field.includes("[") ? math("K") : fieldOf(field);
  const brackets = field.startsWith("Qp") ? `[${y}]` : `[[${x}]][${y}]`;
  return math(K.plain + brackets, K.latex + toLatex(brackets));
}

export function heading({ poly, field, variables, centre = [], notes }: Input, name = "F"): Line[] {
  const K = field.includes("[") ? line`${math("K")} = ${fieldOf(field)}` : line`${fieldOf(field)}`;
  const place = centre.map((value, n) => math(`${variables[n]} = ${value}`));
  const local = centre.flatMap((value, n) => {
    const name = variables[n];
    const meaning = value === "infinity" ? `1/${name}` : `${name} - ${/^\w+$/.test(value) ? value : `(${value})`}`;
    return value === "0" ? [] : [line`${math(name)} stands for ${math(meaning)}`];
  });
  const definitions = poly.lastIndexOf("; ");
  const where = definitions < 0 ? "" : line`, where ${math(poly.slice(0, definitions))},`;
  return [
    line`${math(`${name} = ${definitions < 0 ? poly : poly.slice(definitions + 2)}`)}${where} over ${K}`,
    ...(local.length > 0 ? [line`At ${joined(place)}; below, ${joined(local, " and ")}.`] : []),
    ...notes.map((note) => line`Note: ${note}.`),
  ];
}

export function degrees({ e, f }: { e?: number; f?: number }): Line {
  return joined([math(`e = ${e}`), math(`f = ${f}`)]);
}

export function discriminant({
  discriminantValuation: delta,
  input,
}: {
  discriminantValuation?: number;
  input: Input;
}): Line[] {
  if (delta === undefined) return [];
  const y = input.variables[1];
  return [
    line`${math(`val Res(F, F_${y}) = ${delta}`, `\\operatorname{val} \\operatorname{Res}(F, F_{${toLatex(y)}}) = ${delta}`)}.`,
  ];
}

export function semigroupOf(generators: readonly number[]): Formula {
  return math(`<${generators.join(", ")}>`, `\\langle ${generators.join(", ")} \\rangle`);
}

export function repeated(value: number, times: number): string {
  return times === 1 ? `${value}` : `${value} (${times} times)`;
}

export function branchLine({ count, characteristic, semigroup, intersections }: FibreBranches): Line {
  const [e, ...exponents] = characteristic ?? [];
  const shape =
    e === undefined
      ? line`wildly ramified, with semigroup ${semigroupOf(semigroup)}`
      : exponents.length === 0
        ? line`with characteristic ${math(`(${e})`)}`
        : line`with characteristic ${math(`(${e}; ${exponents.join(", ")})`)} and semigroup ${semigroupOf(semigroup)}`;
  const meetings = intersections.map(([multiplicity, times]) => repeated(multiplicity, times)).join(", ");
  return line`  ${counted(count, "branch", "branches")} ${shape}${meetings && `; intersection numbers ${meetings}`}`;
}

export function branchLines(branches: readonly FibreBranches[] = []): Line[] {
  return branches.length === 0 ? [] : [line`Over the algebraic closure:`, ...branches.map(branchLine)];
}

export function traceLines({ steps, characteristicMonomials: monomials, input }: Traced & { input: Input }): Line[] {
  if (steps === undefined) return [];
  const tuple = (name: string, items: readonly (string | number)[]): Formula =>
    math(`${name} = ${shortened(`(${items.join(", ")})`, TRACE_LENGTH)}`);
  const lines = steps.flatMap(
    ({ k, N, root, precision, expansion, boundary, slope, eta, edge, V = [], Lambda = [] }): Line[] => [
      [],
      line`Level ${k}, ${math(`N = ${N}`)}, modulo ${math(`${input.variables[0]}^${precision}`)}:`,
      line`  ${math(`psi${k} = ${shortened(root, TRACE_LENGTH)}`)}`,
      line`  on the lower edge: ${math(shortened(expansion, TRACE_LENGTH))}`,
      line`  boundary polynomial ${math(shortened(boundary, TRACE_LENGTH))}, with ${math(`m/q = ${slope}`)} and ${math(`eta = ${eta}`)}`,
      ...(edge
        ? [
            line`  ${tuple("(q, m, P, N)", [edge.q, edge.m, edge.P, edge.N])}`,
            line`  ${tuple("V", V)}, ${tuple("Lambda", Lambda)}`,
          ]
        : [line`  not degenerated`]),
    ],
  );
  if (monomials === undefined || monomials.y.length === 0) return lines;
  const terms = joined(monomials.y.map((term) => math(shortened(term, TRACE_LENGTH))));
  return [
    ...lines,
    [],
    line`With ${math(`${input.variables[0]} = ${monomials.x}`)}, the characteristic monomials are ${terms}.`,
  ];
}
