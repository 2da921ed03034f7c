/** Families over Q(t) whose special values follow from their construction. `values` counts them with their conjugates. */
import type { FunctionField } from "@unibranch/fields";
import type { Builder, Instance, Sparse } from "./builder.ts";

const sum = (on: Builder, parts: readonly Sparse[]): Sparse => parts.reduce((f, g) => on.R.add(f, g));
const timesParameter = (on: Builder, f: Sparse): Sparse => on.R.scale(f, (on.K as FunctionField).generator);

/** yⁿ − n·t·xⁿ⁻¹y + (n − 1)·xⁿ + xⁿ⁺¹. Two of its n tangents meet exactly when tⁿ = 1. */
export function lines(on: Builder, n: number): Instance {
  const moving = timesParameter(on, on.term(-n, n - 1, 1));
  return {
    polynomial: sum(on, [on.term(1, 0, n), moving, on.term(n - 1, n, 0), on.term(1, n + 1, 0)]),
    expected: { values: n },
  };
}

/** xⁿ + yⁿ + n − 2 − n·t·xy, after Hesse and Dwork. It has nodes exactly when tⁿ = 1. */
export function pencil(on: Builder, n: number): Instance {
  const moving = timesParameter(on, on.term(-n, 1, 1));
  return {
    polynomial: sum(on, [on.term(1, n, 0), on.term(1, 0, n), on.term(n - 2, 0, 0), moving]),
    expected: { values: n },
  };
}
