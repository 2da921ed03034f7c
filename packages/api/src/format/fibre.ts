import type { AnalyzeResult } from "../commands/analyze.ts";
import type { BalancedResult } from "../commands/balanced.ts";
import type { FactorResult } from "../commands/factor.ts";
import type { IrreducibleResult } from "../commands/irreducible.ts";
import type { Input } from "../problem.ts";
import {
  branchLines,
  degrees,
  discriminant,
  fibreRing,
  globalHint,
  heading,
  letter,
  reasonOf,
  traceLines,
} from "./common.ts";
import { counted, type Line, line, math } from "./line.ts";

function irreducibleLine(input: Input, absolutely: boolean | undefined, factor: { e?: number; f?: number }): Line {
  const closure = absolutely ? line`, and even in ${fibreRing(input, true)}` : "";
  return line`${letter(input, "F")} is irreducible in ${fibreRing(input)}${closure}, with ${degrees(input, factor)}.`;
}

export function irreducibleReport(result: IrreducibleResult): Line[] {
  const { input, irreducible, absolutelyIrreducible: absolutely } = result;
  const [F, reason] = [letter(input, "F"), reasonOf(input, result.reason)];
  const verdict = irreducible
    ? irreducibleLine(input, absolutely, result)
    : line`${F} is ${result.degree === 0 ? "not irreducible" : "reducible"} in ${fibreRing(input, absolutely === false)}: ${reason}.`;
  return [...heading(input), verdict, ...discriminant(result), globalHint(input), ...traceLines(result)];
}

export function balancedReport(result: BalancedResult): Line[] {
  const { input, balanced, reason } = result;
  const verdict = line`${letter(input, "F")} is ${balanced ? "" : "not "}balanced in ${fibreRing(input)}${balanced ? "" : `: ${reasonOf(input, reason)}`}.`;
  return [
    ...heading(input),
    verdict,
    ...branchLines(result.branches),
    ...discriminant(result),
    globalHint(input),
    ...traceLines(result),
  ];
}

function contentLines({ content, input }: { content?: number; input: Input }): Line[] {
  const [F, [x]] = [letter(input, "F"), input.variables];
  return content ? [line`${F} is divisible by ${math(content === 1 ? x : `${x}^${content}`)}.`] : [];
}

export function analyzeReport(result: AnalyzeResult): Line[] {
  const { input, factors, balanced, indexValuation } = result;
  const F = letter(input, "F");
  const alike = new Map<string, [Line, number]>();
  for (const factor of factors) {
    const key = `${factor.e} ${factor.f}`;
    alike.set(key, [degrees(input, factor), (alike.get(key)?.[1] ?? 0) + 1]);
  }
  const verdict = result.irreducible
    ? [irreducibleLine(input, result.absolutelyIrreducible, factors[0])]
    : [
        line`${F} has ${counted(factors.length, "irreducible factor")} of positive degree in ${fibreRing(input)}${factors.length > 0 ? ":" : "."}`,
        ...[...alike.values()].map(([shape, count]) => line`  ${count} with ${shape}`),
      ];
  return [
    ...heading(input),
    ...contentLines(result),
    ...verdict,
    ...branchLines(result.branches),
    ...(balanced !== undefined && factors.length > 1
      ? [line`${F} is ${balanced ? "" : "not "}balanced in ${fibreRing(input)}.`]
      : []),
    ...discriminant(result),
    ...(indexValuation === undefined
      ? []
      : [line`The index of the order that ${F} generates has valuation ${indexValuation}.`]),
    globalHint(input),
    ...traceLines(result),
  ];
}

export function factorReport(result: FactorResult): Line[] {
  const { input, factors, precision } = result;
  const F = letter(input, "F");
  return [
    ...heading(input),
    ...contentLines(result),
    line`${F} has ${counted(factors.length, "irreducible factor")} of positive degree in ${fibreRing(input)}. Modulo ${math(`${input.variables[0]}^${precision}`)}:`,
    ...factors.map(
      (factor) =>
        line`  ${math(factor.poly)}   (${degrees(input, factor)}${factor.multiplicity > 1 ? `, multiplicity ${factor.multiplicity}` : ""})`,
    ),
    ...traceLines(result),
  ];
}
