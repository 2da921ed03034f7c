/** Runs a program over a p-adic field, where each coefficient is a ball: a centre, and the precision of its O(…). */

import { type Context, InputError, PrecisionError } from "@unibranch/core";
import type { LocalField } from "@unibranch/padic";
import type { Constant } from "../field/ground.ts";
import { balanced, interpret, type Program, type Sparse, type Step } from "./program.ts";

interface Balls {
  readonly centre: Sparse;
  /** For each power of y whose coefficient is not exact, the power of π modulo which it is known. */
  readonly ends: ReadonlyMap<number, number>;
}

const NONE: ReadonlyMap<number, number> = new Map();

function lower(ends: Map<number, number>, i: number, precision: number): void {
  ends.set(i, Math.min(precision, ends.get(i) ?? Infinity));
}

/**
 * The program of the centres, and the precision of each coefficient. Every completion of the text lies in these balls.
 * @throws PrecisionError if the leading coefficient or a divisor may be zero.
 */
export function evaluateBalls(
  program: Program,
  K: LocalField<Constant>,
  context: Context,
): { program: Program; precisions?: number[] } {
  if (!program.isTruncated) return { program };
  const { R, source } = program;
  const hidden = (what: string) => new PrecisionError(`the O(…) in the input hides ${what}; give more digits`);
  /** The centre of a coefficient and its valuation, which is proved not to be zero. */
  const nonzero = ({ centre, ends }: Balls, i: number, what: string): [Constant, number] => {
    const c = R.terms(centre).find((term) => term.i === i)?.c ?? R.ring.zero;
    const v = K.valuation(c);
    if (v >= (ends.get(i) ?? Infinity)) throw hidden(what);
    return [c, v];
  };

  function add(f: Balls, g: Balls): Balls {
    const ends = new Map(f.ends);
    for (const [i, precision] of g.ends) lower(ends, i, precision);
    return { centre: R.add(f.centre, g.centre), ends };
  }

  function mul(f: Balls, g: Balls): Balls {
    const ends = new Map<number, number>();
    for (const [a, b] of [
      [f, g],
      [g, f],
    ].filter(([a]) => a.ends.size > 0)) {
      const sizes = [...b.ends, ...R.terms(b.centre).map(({ i, c }) => [i, K.valuation(c)])];
      for (const [i, precision] of a.ends) {
        context.checkpoint();
        for (const [k, v] of sizes) lower(ends, i + k, precision + v);
      }
    }
    return { centre: R.mul(f.centre, g.centre, Infinity, context), ends };
  }

  function power(f: Balls, n: number): Balls {
    if (f.ends.size === 0 || n === 0) return { centre: R.power(f.centre, n, Infinity, context), ends: NONE };
    let result = f;
    for (const bit of n.toString(2).slice(1)) result = bit === "1" ? mul(mul(result, result), f) : mul(result, result);
    return result;
  }

  function inverse(f: Balls, at: number): Balls {
    const end = f.ends.get(0);
    if (end === undefined && f.centre.i.length === 0) throw new InputError(source.point(at, "division by zero"));
    const [c, v] = nonzero(f, 0, "the first digit of a divisor");
    const ends = end === undefined ? NONE : new Map([[0, end - 2 * v]]);
    return { centre: R.from([{ i: 0, j: 0, c: R.ring.inverse(c) }]), ends };
  }

  function remainder(radius: Constant, at: number): Balls {
    const v = K.valuation(radius);
    // The O(7^3) of another prime, or the O(a^3) of a generator that is no uniformiser, is a slip.
    if (v === Infinity || (v === 0 && !R.ring.equals(radius, R.ring.one)))
      throw new InputError(source.point(at, "O(…) takes a power of p or of a uniformiser of the field"));
    return { centre: R.zero, ends: new Map([[0, v]]) };
  }

  const value = interpret<Balls>(program, (step, operands) => {
    context.checkpoint();
    switch (step.kind) {
      case "literal":
        return step.radius === undefined ? { centre: step.value, ends: NONE } : remainder(step.radius, step.at);
      case "sum":
        return balanced(operands, add);
      case "product":
        return mul(operands[0], operands[1]);
      case "power":
        return power(operands[0], step.n);
      default:
        return inverse(operands[0], step.at);
    }
  });
  const degree = [...value.ends.keys()].reduce((most, i) => Math.max(most, i), R.degree(value.centre));
  if (value.ends.has(degree)) nonzero(value, degree, "the leading coefficient");
  const result: Step = { kind: "literal", value: value.centre, operands: [], at: 0, degree, degreeInX: 0 };
  const centres = { R, source, steps: [result], result, series: undefined, isTruncated: false };
  if (value.ends.size === 0) return { program: centres };
  context.reserve(8 * degree);
  return { program: centres, precisions: Array.from({ length: degree + 1 }, (_, i) => value.ends.get(i) ?? Infinity) };
}
