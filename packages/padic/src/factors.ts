import { type Context, expectArguments } from "@unibranch/core";
import { activeContext } from "@unibranch/core/internal";
import { factorLocally } from "@unibranch/factor";
import { liftMonic } from "@unibranch/factor/internal";
import { type Rational, rational } from "@unibranch/fields";
import { PadicRing } from "@unibranch/fields/internal";
import { padicSource } from "./source.ts";

/** An irreducible factor over Q_p. */
export interface PadicFactor {
  /** The ramification index. */
  readonly e: number;
  /** The residue degree. */
  readonly f: number;
  /** Those of the monic factor, constant first: the rationals of least height that are right modulo p^precision. */
  coefficients(precision: number, context?: Context): Rational[];
}

/**
 * The irreducible factors over Q_p of a square-free polynomial, given constant first. Their e and f cost one descent,
 * and a factor is lifted only when asked.
 *
 * @throws FieldError if p is not prime.
 * @throws RepeatedFactorError if the polynomial has one.
 * @example
 * ```ts
 * import { padicFactors } from "@unibranch/padic";
 *
 * const [root] = padicFactors(7n, [-2n, 0n, 1n]);
 * console.log(root.coefficients(3)[0].numerator); // 108n
 * ```
 */
export function padicFactors(
  p: bigint,
  coefficients: readonly (Rational | bigint)[],
  context?: Context,
): PadicFactor[] {
  expectArguments({ list: [coefficients] });
  const [R, F] = [
    new PadicRing(p),
    padicSource(
      p,
      coefficients.map((c) => (typeof c === "bigint" ? rational(c) : c)),
    ),
  ];
  return factorLocally(F, context).factors.map((factor) => ({
    e: factor.e,
    f: factor.f,
    coefficients: (precision, context = activeContext()) => R.toRationals(liftMonic(R, factor, precision, context)),
  }));
}
