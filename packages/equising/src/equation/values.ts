/** The values that monomials in x and in the key polynomials take on a branch, where x has the value 1. */
import { inverseModulo, rationals as Q, type Rational, rational } from "@unibranch/fields";

/** A value that enlarges the group of those before it, from (1/index)·Z to (1/(index·jump))·Z. */
export interface Generator {
  readonly value: Rational;
  readonly index: number;
  readonly jump: number;
}

/** The factor by which the value enlarges the group (1/index)·Z. */
export function jumpAt(value: Rational, index: number): bigint {
  return Q.mul(value, rational(index)).denominator;
}

/**
 * The one way to write a value of their group as a₀ + Σ aₖ·valueₖ with 0 ≤ aₖ < jumpₖ. It lies in the semigroup exactly
 * when a₀ ≥ 0.
 */
export function digitsOf(value: Rational, generators: readonly Generator[]): bigint[] {
  const digits: bigint[] = [];
  let rest = value;
  for (const generator of generators.toReversed()) {
    const jump = BigInt(generator.jump);
    const residue = (v: Rational): bigint =>
      ((Q.mul(v, rational(BigInt(generator.index) * jump)).numerator % jump) + jump) % jump;
    const digit = (residue(rest) * inverseModulo(residue(generator.value), jump)) % jump;
    rest = Q.sub(rest, Q.mul(generator.value, rational(digit)));
    digits.unshift(digit);
  }
  return [rest.numerator, ...digits];
}
