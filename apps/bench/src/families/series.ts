/** Equations with a simple root y = 1 at x = 0, which is expanded to the order given as the size. */
import type { Builder, Instance } from "./builder.ts";

function withRoot(on: Builder, terms: readonly (readonly [c: number, i: number, j: number])[]): Instance {
  const polynomial = terms.map(([c, i, j]) => on.term(c, j, i)).reduce((f, g) => on.R.add(f, g));
  return { polynomial, expected: { isRoot: true } };
}

/** y = 1 + x·y². */
export function catalan(on: Builder): Instance {
  return withRoot(on, [
    [1, 2, 1],
    [-1, 1, 0],
    [1, 0, 0],
  ]);
}

/** y⁹ − y¹⁰ + x·y¹⁵ = x². */
export function fifteen(on: Builder): Instance {
  return withRoot(on, [
    [1, 9, 0],
    [-1, 10, 0],
    [1, 15, 1],
    [-1, 0, 2],
  ]);
}
