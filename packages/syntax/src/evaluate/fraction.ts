/** Runs a program on fractions of polynomials in x and y, which are kept in lowest terms. */

import { cancelled } from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError } from "@unibranch/core";
import type { Constant } from "../field/ground.ts";
import type { Notes } from "../text/notes.ts";
import { expand } from "./exact.ts";
import { balanced, interpret, isBeyondFractions, type Program, type Sparse, type Step } from "./program.ts";

type Fraction = readonly [numerator: Sparse, denominator: Sparse];

/** The program's value as a fraction; `undefined` if it is no rational function. */
export function lowestTerms(
  program: Program,
  context: Context,
): { numerator: Sparse; denominator: Sparse; hasDenominator: boolean } | undefined {
  const { R, steps } = program;
  if (steps.some(isBeyondFractions)) return undefined;
  const one = R.from([{ i: 0, j: 0, c: R.ring.one }]);
  const mul = (f: Sparse, g: Sparse): Sparse => (g === one ? f : R.mul(f, g, Infinity, context));
  const reduced = (f: Sparse, g: Sparse): Fraction =>
    g === one ? [f, g] : cancelled(R.ring as Field<Constant>, [f, g], context);

  function apply(step: Step, operands: readonly Fraction[]): Fraction {
    context.checkpoint();
    if (step.kind === "literal") {
      const j = Math.max(0, -R.valuation(step.value));
      return j === 0 ? [step.value, one] : [R.shift(step.value, 0, j), R.shift(one, 0, j)];
    }
    const [[f, g]] = operands;
    if (step.kind === "sum")
      return balanced(operands, ([a, b], [c, d]) => reduced(R.add(mul(a, d), mul(c, b)), mul(b, d)));
    if (step.kind === "product") return reduced(mul(f, operands[1][0]), mul(g, operands[1][1]));
    if (step.kind === "power") {
      const raised = (h: Sparse): Sparse => (h === one ? h : R.power(h, step.n, Infinity, context));
      return [raised(f), raised(g)];
    }
    if (f.i.length === 0) throw new InputError(program.source.point(step.at, "division by zero"));
    return [g, f];
  }

  const [numerator, denominator] = interpret(program, apply);
  return { numerator, denominator, hasDenominator: denominator.i.some((i, t) => i + denominator.j[t] > 0) };
}

/**
 * The numerator in lowest terms of a program that was compiled as rational. A note says so if there is a denominator.
 * @throws InputError if the program has any other series.
 */
export function clearDenominators(program: Program, notes: Notes, context: Context): Sparse {
  const { R, series, steps } = program;
  const hasPole = steps.some((step) => step.kind === "literal" && R.valuation(step.value) < 0);
  const fraction = series || hasPole ? lowestTerms(program, context) : undefined;
  if (!fraction) return expand(program, context);
  if (fraction.hasDenominator) notes.add("the rational expression is read as its numerator in lowest terms");
  return fraction.numerator;
}
