/** A program whose only series are quotients, over a common denominator. Nothing is expanded, and nothing cancelled. */
import { balanced, interpret, isBeyondFractions, type Operation, type Program, type Step } from "./program.ts";

/** A missing part is 1. */
type Fraction = readonly [numerator: Step | undefined, denominator: Step | undefined];

/** A polynomial program for the value times a polynomial in x; `undefined` if the value is no rational function. */
export function numeratorOf(program: Program): Program | undefined {
  const { R } = program;
  if (program.steps.some(isBeyondFractions)) return undefined;
  const steps: Step[] = [];
  const add = (operation: Operation, operands: Step[], degree: number, degreeInX: number): Step => {
    steps.push({ ...operation, operands, at: program.result.at, degree, degreeInX });
    return steps[steps.length - 1];
  };
  const monomial = (j: number): Step => add({ kind: "literal", value: R.from([{ i: 0, j, c: R.ring.one }]) }, [], 0, j);
  const one = monomial(0);
  const times = (a?: Step, b?: Step): Step | undefined =>
    a && b ? add({ kind: "product" }, [a, b], a.degree + b.degree, a.degreeInX + b.degreeInX) : (a ?? b);
  const plus = (a = one, b = one): Step =>
    add({ kind: "sum" }, [a, b], Math.max(a.degree, b.degree), Math.max(a.degreeInX, b.degreeInX));

  function fractionOf(step: Step, operands: readonly Fraction[]): Fraction {
    if (step.kind === "literal") {
      const pole = Math.max(0, -R.valuation(step.value));
      const shifted = add(
        { kind: "literal", value: R.shift(step.value, 0, pole) },
        [],
        step.degree,
        step.degreeInX + pole,
      );
      return [shifted, pole > 0 ? monomial(pole) : undefined];
    }
    const [[f, g]] = operands;
    if (step.kind === "sum")
      return balanced(operands, ([a, b], [c, d]) => [plus(times(a, d), times(c, b)), times(b, d)]);
    if (step.kind === "product") return [times(f, operands[1][0]), times(g, operands[1][1])];
    if (step.kind !== "power") return [g, f];
    const raised = (h?: Step) => h && add({ kind: "power", n: step.n }, [h], step.n * h.degree, step.n * h.degreeInX);
    return [raised(f), raised(g)];
  }

  const [result = one] = interpret(program, fractionOf);
  return { ...program, steps, result, series: undefined };
}
