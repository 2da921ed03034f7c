import type { AnalyzeResult } from "../commands/analyze.ts";
import type { BalancedResult } from "../commands/balanced.ts";
import type { FactorResult } from "../commands/factor.ts";
import type { IrreducibleResult } from "../commands/irreducible.ts";
import type { Input } from "../problem.ts";
import { branchLines, degrees, discriminant, heading, ringOf, traceLines } from "./common.ts";
import { counted, type Line, line, math } from "./line.ts";

export function irreducibleReport(result: IrreducibleResult): Line[] {
  const { input, irreducible, absolutelyIrreducible: absolutely, reason = "" } = result;
  const verdict = irreducible
    ? line`F is ${absolutely ? "absolutely " : ""}irreducible in ${ringOf(input)}, with ${degrees(result)}.`
    : absolutely === false
      ? line`F is not absolutely irreducible: ${reason}.`
      : line`F is ${result.degree === 0 ? "not irreducible" : "reducible"} in ${ringOf(input)}: ${reason}.`;
  return [...heading(input), verdict, ...discriminant(result), ...traceLines(result)];
}

export function balancedReport(result: BalancedResult): Line[] {
  const verdict = result.balanced ? line`F is balanced.` : line`F is not balanced: ${result.reason ?? ""}.`;
  return [
    ...heading(result.input),
    verdict,
    ...branchLines(result.branches),
    ...discriminant(result),
    ...traceLines(result),
  ];
}

function contentLines({ content, input }: { content?: number; input: Input }): Line[] {
  const [x] = input.variables;
  return content ? [line`F is divisible by ${math(content === 1 ? x : `${x}^${content}`)}.`] : [];
}

export function analyzeReport(result: AnalyzeResult): Line[] {
  const { input, factors, balanced, indexValuation } = result;
  const alike = new Map<string, [Line, number]>();
  for (const factor of factors) {
    const key = `${factor.e} ${factor.f}`;
    alike.set(key, [degrees(factor), (alike.get(key)?.[1] ?? 0) + 1]);
  }
  const verdict = result.irreducible
    ? [
        line`F is ${result.absolutelyIrreducible ? "absolutely " : ""}irreducible in ${ringOf(input)}, with ${degrees(factors[0])}.`,
      ]
    : [
        line`F has ${counted(factors.length, "irreducible factor")} of positive degree in ${ringOf(input)}${factors.length > 0 ? ":" : "."}`,
        ...[...alike.values()].map(([shape, count]) => line`  ${count} with ${shape}`),
      ];
  return [
    ...heading(input),
    ...contentLines(result),
    ...verdict,
    ...branchLines(result.branches),
    ...(balanced !== undefined && factors.length > 1 ? [line`F is ${balanced ? "" : "not "}balanced.`] : []),
    ...discriminant(result),
    ...(indexValuation === undefined
      ? []
      : [line`The index of the order that F generates has valuation ${indexValuation}.`]),
    ...traceLines(result),
  ];
}

export function factorReport(result: FactorResult): Line[] {
  const { input, factors, precision } = result;
  return [
    ...heading(input),
    ...contentLines(result),
    line`F has ${counted(factors.length, "irreducible factor")} of positive degree in ${ringOf(input)}. Modulo ${math(`${input.variables[0]}^${precision}`)}:`,
    ...factors.map(
      (factor) =>
        line`  ${math(factor.poly)}   (${degrees(factor)}${factor.multiplicity > 1 ? `, multiplicity ${factor.multiplicity}` : ""})`,
    ),
    ...traceLines(result),
  ];
}
