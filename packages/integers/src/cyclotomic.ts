/** Cyclotomic polynomials, as ratios of binomials. */
import type { Poly } from "@unibranch/core";
import { primeFactors } from "./small-primes.ts";

/** Φ_m is the product of the x^d − 1 for d in `above`, over that for d in `below`. */
export interface Binomials {
  readonly above: readonly number[];
  readonly below: readonly number[];
  readonly degree: number;
}

export function binomialsOf(m: number): Binomials {
  let [above, below, degree]: [number[], number[], number] = [[m], [], m];
  for (const [p] of primeFactors(m)) {
    [above, below] = [above.concat(below.map((d) => d / p)), below.concat(above.map((d) => d / p))];
    degree -= degree / p;
  }
  return { above, below, degree };
}

/** f times the x^d − 1 for d in `above`, over those for d in `below`, if that is a polynomial. */
export function timesRatio(f: Poly<bigint>, above: readonly number[], below: readonly number[]): bigint[] | undefined {
  let g = [...f];
  for (const d of above) {
    const shifted = new Array<bigint>(d).fill(0n).concat(g);
    for (let i = 0; i < g.length; i++) shifted[i] -= g[i];
    g = shifted;
  }
  for (const d of below) {
    for (let i = g.length - 1; i >= d; i--) g[i - d] += g[i];
    if (g.splice(0, d).some((c) => c !== 0n)) return undefined;
  }
  return g;
}

/** Φ_m, constant first. */
export function cyclotomicPolynomial(m: number): bigint[] {
  const { above, below } = binomialsOf(m);
  return timesRatio([1n], above, below) ?? [];
}
