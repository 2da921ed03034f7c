/** The sentences that several reports share. */
import { toLatex } from "@unibranch/syntax";
import type { FibreBranches } from "../commands/balanced.ts";
import { freshNames, generatorNames, inFreshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import type { Traced } from "../trace.ts";
import { counted, type Formula, joined, type Line, line, math, shortened } from "./line.ts";

/** Polynomials in a trace are cut to this many characters; the JSON has them whole. */
const TRACE_LENGTH = 160;

export function fieldOf(name: string): Formula {
  const [, letter, size, rest] = /^(Qp|Q|F)(\d*)(.*)$/s.exec(name) ?? ["", "Q", "", ""];
  return math(letter === "Qp" ? `Q_${size}` : name, `\\mathbb{${letter[0]}}${size && `_{${size}}`}${toLatex(rest)}`);
}

/** The letter for a polynomial or a field, or another one if the user has taken it. */
export function letter(input: Input, wish: string): Formula {
  return math(freshNames(usersNames(input), [wish])[0]);
}

/** `name = value`, for an invariant with a customary name, which gets a prime if the user has taken it. */
export function invariant(input: Input, name: string, value: string | number, sign = name): Formula {
  const mark = usersNames(input).includes(name) ? "'" : "";
  return math(`${sign}${mark} = ${value}`, toLatex(`${name}${mark} = ${value}`));
}

/** The field, or its algebraic closure, with these brackets after it. */
export function ringOf(input: Input, brackets: string, isClosure = false): Formula {
  const K = input.field.includes("[") ? letter(input, "K") : fieldOf(input.field);
  return isClosure
    ? math(`closure(${K.plain})${brackets}`, `\\overline{${K.latex}}${toLatex(brackets)}`)
    : math(K.plain + brackets, K.latex + toLatex(brackets));
}

/** K[[x]][y], or Q_p[y]. */
export function fibreRing(input: Input, isClosure = false): Formula {
  const [x, y] = input.variables;
  return ringOf(input, input.field.startsWith("Qp") ? `[${y}]` : `[[${x}]][${y}]`, isClosure);
}

/** A local verdict is easily taken for a global one. */
export function globalHint(input: Input): Line {
  const [x, y] = input.variables;
  if (input.field.startsWith("Qp")) {
    return line`This is about ${fibreRing(input)} alone. For ${math(`Q[${y}]`, `\\mathbb{Q}[${toLatex(y)}]`)}, ask the command factor over the field Q.`;
  }
  return line`This is local. For the whole curve, in ${ringOf(input, `[${x}, ${y}]`)}, ask the command curve.`;
}

/** The reason for a verdict, whose residual polynomial is in names of ours. */
export function reasonOf(input: Input, reason = ""): string {
  return reason.replace(/(?<=^the residual polynomial ).*?(?= at level)/, (poly) => inFreshNames(input, poly));
}

export function heading(input: Input, name: Formula = letter(input, "F")): Line[] {
  const { poly, field, variables, centre = [], notes } = input;
  const K = field.includes("[") ? line`${letter(input, "K")} = ${fieldOf(field)}` : line`${fieldOf(field)}`;
  const place = centre.map((value, n) => math(`${variables[n]} = ${value}`));
  const local = centre.flatMap((value, n) => {
    const name = variables[n];
    const meaning = value === "infinity" ? `1/${name}` : `${name} - ${/^\w+$/.test(value) ? value : `(${value})`}`;
    return value === "0" ? [] : [line`${math(name)} stands for ${math(meaning)}`];
  });
  const definitions = poly.lastIndexOf("; ");
  const where = definitions < 0 ? "" : line`, where ${math(poly.slice(0, definitions))},`;
  return [
    line`${math(`${name.plain} = ${definitions < 0 ? poly : poly.slice(definitions + 2)}`)}${where} over ${K}`,
    ...(local.length > 0 ? [line`At ${joined(place)}; below, ${joined(local, " and ")}.`] : []),
    ...notes.map((note) => line`Note: ${note}.`),
  ];
}

export function degrees(input: Input, { e = 1, f = 1 }: { e?: number; f?: number }): Line {
  return joined([invariant(input, "e", e), invariant(input, "f", f)]);
}

export function discriminant({
  discriminantValuation: delta,
  input,
}: {
  discriminantValuation?: number;
  input: Input;
}): Line[] {
  if (delta === undefined) return [];
  const [F, y] = [letter(input, "F").plain, input.variables[1]];
  return [
    line`${math(`val Res(${F}, ${F}_${y}) = ${delta}`, `\\operatorname{val} \\operatorname{Res}(${F}, ${F}_{${toLatex(y)}}) = ${delta}`)}.`,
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
  const [x, y] = freshNames(generatorNames(input), ["x", "y"]);
  const ours = (text: string, chosen?: Record<string, string>): string =>
    shortened(inFreshNames(input, text, chosen), TRACE_LENGTH);
  const inPlane = {
    [x]: input.field.startsWith("Qp") ? letter(input, x).plain : input.variables[0],
    [y]: input.variables[1],
  };
  const tuple = (name: string, items: readonly (string | number)[]): Formula =>
    invariant(input, name, ours(`(${items.join(", ")})`));
  const edgeNames = ["q", "m", "P", "N"].map((name) => invariant(input, name, "").plain.replace(" = ", ""));
  const [q, m] = edgeNames;
  const lines = steps.flatMap(
    ({ k, N, root, precision, expansion, boundary, slope, eta, edge, reason, V = [], Lambda = [] }): Line[] => [
      [],
      line`Level ${k}, ${invariant(input, "N", N)}, modulo ${math(`${input.variables[0]}^${precision}`)}:`,
      line`  ${math(`${letter(input, `psi${k}`).plain} = ${shortened(root, TRACE_LENGTH)}`)}`,
      line`  on the lower edge: ${math(shortened(expansion, TRACE_LENGTH))}`,
      line`  boundary polynomial ${math(ours(boundary, inPlane))}, with ${math(`${m}/${q} = ${slope}`)} and ${invariant(input, "eta", eta)}`,
      ...(edge
        ? [
            line`  degenerate (a power of a single polynomial): ${math(`(${edgeNames.join(", ")}) = ${ours(`(${[edge.q, edge.m, edge.P, edge.N].join(", ")})`)}`)}`,
            line`  ${tuple("V", V)}, ${tuple("Lambda", Lambda)}`,
          ]
        : [line`  not degenerate, so the descent stops${reason ? `: ${reasonOf(input, reason)}` : ""}`]),
    ],
  );
  if (monomials === undefined || monomials.y.length === 0) return lines;
  const terms = joined(monomials.y.map((term) => math(ours(term))));
  return [
    ...lines,
    [],
    line`With ${math(`${input.variables[0]} = ${ours(monomials.x)}`)}, the characteristic monomials are ${terms}.`,
  ];
}
