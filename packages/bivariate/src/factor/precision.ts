import { type Bivariate, degreeInX } from "../bivariate.ts";

/** The least precision at which equations are looked for. */
const FIRST = 4;

/**
 * The precisions in x at which to read the equations on G = Σ λ_i·F/(y − φ_i), the φ_i being the roots of F. The first
 * are low, and often show at once that F is irreducible. The last is above (2d − 1)·n, for degrees d in y and n in x:
 * there, the resultant of an absolute factor and G − λ_i·F_y vanishes to more than its degree, so every solution λ is
 * constant on the absolute factors, in any characteristic.
 */
export function precisions<E>(F: Bivariate<E>): number[] {
  const [d, n] = [F.length - 1, degreeInX(F)];
  const steps = [n + 2];
  while (steps[0] >= 2 * FIRST) steps.unshift(Math.ceil(steps[0] / 2));
  const enough = (2 * d - 1) * n + 1;
  for (let precision = n + 2; precision < enough; precision *= 2) steps.push(Math.min(2 * precision, enough));
  return steps;
}
