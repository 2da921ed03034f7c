/** The steps of a program that make true power series: inverses, roots and elementary functions. */

import { type Context, type Field, InputError, type Packed } from "@unibranch/core";
import { parameterNames } from "@unibranch/fields/internal";
import { rationalRoot } from "@unibranch/integers/internal";
import { inverseSeries, Polynomials, rootSeries, vectorsOf } from "@unibranch/poly";
import { asRational, type Constant, ofRational } from "../field/ground.ts";
import { elementary } from "./elementary.ts";
import type { Program, Sparse, Step } from "./program.ts";

/** The least working memory for each coefficient of a series. */
const BYTES_PER_PLACE = 16;

/** The first n coefficients of f, which has no y and no pole. */
function toDense({ R }: Program, f: Sparse, n: number): Packed<Constant> {
  const runs = [...f.j].flatMap((j, t) => (j < n ? [j, t, 1] : []));
  return vectorsOf(R.ring).gather(f.coefficients, (runs.at(-3) ?? -1) + 1, runs);
}

function toSparse({ R }: Program, dense: Packed<Constant>, precision: number): Sparse {
  const V = vectorsOf(R.ring);
  const end = Math.min(V.length(dense), precision);
  const j: number[] = [];
  for (let t = V.firstNonzero(dense, 0, end); t < end; t = V.firstNonzero(dense, t + 1, end)) j.push(t);
  const runs = j.flatMap((source, target) => [target, source, 1]);
  const coefficients = V.gather(dense, j.length, runs);
  return { i: new Float64Array(j.length), j: new Float64Array(j), coefficients, precision };
}

/** The value of such a step at f, to `span` powers of x; `undefined` if too little of f is known to begin. */
export function applySeries(
  program: Program,
  step: Step,
  f: Sparse,
  span: number,
  context: Context,
): Sparse | undefined {
  const { R } = program;
  const K = R.ring as Field<Constant>;
  const P = new Polynomials(K);
  const refuse = (message: string): never => {
    throw new InputError(program.source.point(step.at, message));
  };
  const v = R.valuation(f);
  const lowest = f.j.length > 0 ? vectorsOf(K).get(f.coefficients, 0) : K.zero;

  /** Applies `operation` to g as a dense series. Only a constant stays exact. */
  function densely(g: Sparse, operation: (dense: Packed<Constant>, n: number) => Packed<Constant>): Sparse {
    const isConstant = g.j.every((j) => j === 0);
    const n = isConstant ? 1 : Math.min(span, g.precision);
    context.reserve(n * BYTES_PER_PLACE);
    return toSparse(program, operation(toDense(program, g, n), n), isConstant ? g.precision : n);
  }

  if (step.kind === "inverse") {
    if (v === Infinity) refuse("division by zero");
    if (f.j.length === 0) return undefined;
    const c = K.inverse(lowest);
    const inverse = densely(R.scale(R.shift(f, 0, -v), c), (unit, n) => inverseSeries(P, unit, n, context));
    return R.shift(R.scale(inverse, c), 0, -v);
  }
  if (f.precision <= 0 && f.j.length === 0) return undefined;
  if (step.kind === "root") {
    if (v !== 0)
      refuse(
        "a fractional exponent is allowed only on a series with a nonzero constant term, as in (1+x)^(1/2), and in puiseux on x itself, as in 2*x^(1/2)",
      );
    if (K.isZero(K.fromInteger(BigInt(step.index))))
      refuse(`a root of index ${step.index} is not a power series in this characteristic`);
    const fraction = asRational(K, lowest);
    const ofFraction = fraction && rationalRoot(fraction, step.index);
    const plain = K.equals(lowest, K.one) ? K.one : ofFraction && ofRational(K, ofFraction);
    const leading =
      step.leading ??
      plain ??
      refuse(
        `it is unclear which root of the constant term is meant; write it as a factor, as in a*sqrt(1+x)${parameterNames(K).length > 0 ? ", with a field such as Q(t)[a]/(a^2-t)" : ""}`,
      );
    const root = densely(R.scale(f, K.inverse(lowest)), (unit, n) => rootSeries(P, unit, step.index, n, context));
    return R.scale(root, leading);
  }
  if (step.kind !== "call") return f;
  if (K.characteristic !== 0n) refuse(`${step.name} needs characteristic 0`);
  if (step.name === "log" ? v !== 0 || !K.equals(lowest, K.one) : v <= 0) {
    refuse(
      `${step.name} is a power series over this field only where its argument starts with ${step.name === "log" ? 1 : 0}`,
    );
  }
  return densely(f, (dense, n) => elementary(P, step.name, dense, n, context));
}
