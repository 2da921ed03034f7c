import { type Context, expectArguments } from "@unibranch/core";
import { activeContext, canonical, FLAT } from "@unibranch/core/internal";
import { factorLocally, type Valued } from "@unibranch/factor";
import { liftMonic } from "@unibranch/factor/internal";
import { type Rational, rational, rationals } from "@unibranch/fields";
import { PadicRing } from "@unibranch/fields/internal";
import { padicSource } from "./source.ts";

/** An irreducible factor over Q_p. The elements of its field are polynomials in a root, constant first. */
export interface PadicFactor extends Valued<readonly (Rational | bigint)[], Rational[]> {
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
 * console.log(root.valuation([108n, 1n])); // 3
 * ```
 */
export function padicFactors(
  p: bigint,
  coefficients: readonly (Rational | bigint)[],
  context?: Context,
): PadicFactor[] {
  const R = new PadicRing(p);
  const element = (given: readonly (Rational | bigint)[]) => {
    const list = asRationals(given);
    return list.every((c) => rationals.isZero(c)) ? R.from([], 0, { slope: FLAT, below: 1 }) : padicSource(p, list);
  };
  return factorLocally(padicSource(p, asRationals(coefficients)), context).factors.map((factor) => ({
    e: factor.e,
    f: factor.f,
    coefficients: (precision, context = activeContext()) => R.toRationals(liftMonic(R, factor, precision, context)),
    residueField: factor.residueField,
    get uniformiser() {
      return R.toRationals(factor.uniformiser);
    },
    valuation: (g, context) => factor.valuation(element(g), context),
    residue: (g, context) => factor.residue(element(g), context),
    representative: (c, context) => R.toRationals(factor.representative(c, context)),
  }));
}

function asRationals(coefficients: readonly (Rational | bigint)[]): readonly Rational[] {
  expectArguments({ list: [coefficients] });
  return canonical(
    rationals,
    coefficients.map((c) => (typeof c === "bigint" ? rational(c) : c)),
  );
}
