/**
 * Runs a program inside a window. Each product keeps `span` powers of x from its lowest one on, and each value carries
 * the precision to which it is proved, so a result is never wrong, only short.
 */

import type { Context } from "@unibranch/core";
import { translate } from "@unibranch/poly";
import type { Constant } from "../field/ground.ts";
import { balanced, type Program, type Sparse, type Step } from "./program.ts";
import { applySeries } from "./series.ts";

/** Exact operands are multiplied whole if that takes no more products of terms than this. */
const CHEAP_PAIRS = 256;

export interface Window {
  readonly span: number;
  /** Only this many powers of y are computed, counted down from the formal degree. */
  readonly rows?: number;
  /** The point that becomes the origin. */
  readonly origin?: readonly [x: Constant, y: Constant];
}

/** The result, or `undefined` if the window is too narrow to see the first term of a divisor or an argument. */
export function evaluate(program: Program, window: Window, context: Context): Sparse | undefined {
  const { R } = program;
  const { span, rows = Infinity, origin } = window;
  const operandsOf = (step: Step): readonly Step[] =>
    step.kind === "sum" ? step.operands.filter((operand) => operand.degree > step.degree - rows) : step.operands;

  function apply(step: Step, operands: readonly Sparse[]): Sparse | undefined {
    const [f, g] = operands;
    const spanFor = (pairs: number): number =>
      pairs <= CHEAP_PAIRS && operands.every((h) => h.precision === Infinity) ? Infinity : span;
    switch (step.kind) {
      case "literal":
        if (!origin) return step.value;
        return translate(R, translate(R, step.value, "x", origin[0], span, context), "y", origin[1], span, context);
      case "sum":
        return balanced(operands, (a, b) => R.add(a, b));
      case "product":
        return R.mul(f, g, spanFor(f.i.length * g.i.length), context);
      case "power":
        return R.power(f, step.n, spanFor(f.i.length ** step.n), context, rows);
      default:
        return applySeries(program, step, f, span, context);
    }
  }

  // A value is computed only if it is needed, and dropped after its last use.
  const uses = new Map<Step, number>([[program.result, 1]]);
  for (const step of program.steps.toReversed()) {
    if (uses.has(step)) for (const operand of operandsOf(step)) uses.set(operand, (uses.get(operand) ?? 0) + 1);
  }
  const values = new Map<Step, Sparse>();
  const take = (step: Step): Sparse => {
    const [value, left] = [values.get(step) ?? R.zero, (uses.get(step) ?? 0) - 1];
    uses.set(step, left);
    if (left === 0) values.delete(step);
    return value;
  };
  for (const step of program.steps) {
    if (!uses.has(step)) continue;
    context.checkpoint();
    const value = apply(step, operandsOf(step).map(take));
    if (!value) return undefined;
    values.set(step, rows > step.degree ? value : R.filter(value, (i) => i > step.degree - rows));
  }
  return take(program.result);
}
