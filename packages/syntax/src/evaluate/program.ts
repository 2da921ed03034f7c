/** An expression over a known field, as a straight-line program on sparse polynomials. */

import type { SparsePolynomial, SparsePolynomials } from "@unibranch/poly";
import type { Constant } from "../field/ground.ts";
import type { SeriesFunction } from "../grammar/functions.ts";
import type { SourceText } from "../text/source.ts";

export type Sparse = SparsePolynomial<Constant>;

export type Operation =
  /** A polynomial that was written out, or the unknown remainder O(x^n); or the p-adic O(radius). */
  | { readonly kind: "literal"; readonly value: Sparse; readonly radius?: Constant }
  | { readonly kind: "sum" | "product" | "inverse" }
  | { readonly kind: "power"; readonly n: number }
  /** `leading` is the root of the constant term, where the text determines it. */
  | { readonly kind: "root"; readonly index: number; readonly leading: Constant | undefined }
  | { readonly kind: "call"; readonly name: SeriesFunction };

export type Step = Operation & {
  /** Earlier steps. A product has two. */
  readonly operands: readonly Step[];
  /** The place in the text to blame. */
  readonly at: number;
  /** The formal degree in y: an upper bound. */
  readonly degree: number;
  /** A bound on the degree in x. It means nothing for a series. */
  readonly degreeInX: number;
};

export interface Program {
  readonly R: SparsePolynomials<Constant>;
  readonly source: SourceText;
  /** Each after its operands. */
  readonly steps: readonly Step[];
  readonly result: Step;
  /** The first step that is not a Laurent polynomial, if there is one. */
  readonly series: Step | undefined;
  /** Whether the text has an O(x^n). */
  readonly isTruncated: boolean;
}

export function isRemainder(step: Step): boolean {
  return step.kind === "literal" && step.value.precision < Infinity;
}

/** Combines neighbours until one is left, so that operands of like size meet. Requires at least one. */
export function balanced<T>(items: readonly T[], combine: (a: T, b: T) => T): T {
  let level = items;
  while (level.length > 1) {
    const next: T[] = [];
    for (let t = 0; t < level.length; t += 2)
      next.push(t + 1 < level.length ? combine(level[t], level[t + 1]) : level[t]);
    level = next;
  }
  return level[0];
}

/** Whether a step gives a series that need not be a rational function. */
export function isBeyondFractions(step: Step): boolean {
  return isRemainder(step) || step.kind === "call" || step.kind === "root";
}

/** The value of a program, when each step is given the meaning `apply`. */
export function interpret<T>({ steps, result }: Program, apply: (step: Step, operands: readonly T[]) => T): T {
  const values = new Map<Step, T>();
  const known = (step: Step): T => values.get(step) as T;
  for (const step of steps) values.set(step, apply(step, step.operands.map(known)));
  return known(result);
}

/** The program whose value is this exact polynomial. */
export function literalProgram(R: Program["R"], source: Program["source"], value: Sparse): Program {
  const degreeInX = value.j.reduce((most, j) => Math.max(most, j), 0);
  const result = { kind: "literal", value, operands: [], at: 0, degree: R.degree(value), degreeInX } as const;
  return { R, source, steps: [result], result, series: undefined, isTruncated: false };
}
