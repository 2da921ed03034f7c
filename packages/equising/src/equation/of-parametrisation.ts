import { sparseParts } from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError, type Term } from "@unibranch/core";
import { activeContext, enter, expectShape } from "@unibranch/core/internal";
import { divide, gcd, Polynomials, SparsePolynomials } from "@unibranch/poly";
import { type Coordinate, characteristicAtZero } from "./blow-ups.ts";
import { classOfCharacteristic } from "./branch-class.ts";
import { degreeOf, eliminated } from "./eliminate.ts";

function inLowestTerms<E>(R: Polynomials<E>, given: Coordinate<E>, context: Context): Coordinate<E> {
  expectShape("a rational function", given, "numerator", "denominator");
  const [f, g] = [R.from(given.numerator), R.from(given.denominator)];
  if (R.degree(g) < 0) throw new InputError("a denominator is zero");
  const common = gcd(R, f, g, context);
  const [numerator, denominator] = [f, g].map((h) => R.coefficients(divide(R, h, common, context)[0]));
  return { numerator, denominator };
}

/**
 * The equation of the curve (x(t), y(t)), for two rational functions. If t = 0 gives the origin, `branchKey` is the class
 * of that branch, and `isAlone` says whether no other t, finite or not, gives it too. `missesOrigin` says that none
 * does. Costs at most one resultant.
 *
 * @throws InputError if the curve is a point, or is covered more than once.
 */
export function equationOfParametrisation<E>(
  K: Field<E>,
  given: readonly [x: Coordinate<E>, y: Coordinate<E>],
  context: Context = activeContext(),
): { terms: Term<E>[]; branchKey?: string; isAlone: boolean; missesOrigin?: true } {
  using _ = enter({ ring: K, list: [given], context });
  const R = new Polynomials(K);
  const coordinates = [given[0], given[1]].map((coordinate) => inLowestTerms(R, coordinate, context));
  const [m, n] = coordinates.map(degreeOf);
  if (m + n === 0) throw new InputError("both coordinates are constant, so the image is a point and not a curve");

  const [f, g] = coordinates.map(({ numerator }) => R.from(numerator));
  const zeros = R.coefficients(gcd(R, f, g, context));
  const isAtInfinity = coordinates.every(({ numerator, denominator }) => numerator.length < denominator.length);

  const terms = eliminated(K, coordinates, context);
  const isLine = m === 0 || n === 0;
  const times = isLine ? m + n : sparseParts(K, new SparsePolynomials(K).from(terms), context)[0].multiplicity;
  if (times > 1) {
    const often = times === 2 ? "twice" : `${times} times`;
    throw new InputError(
      `the parametrisation covers its image ${often}: both coordinates are functions of one of degree ${times} in the parameter`,
    );
  }
  if (zeros.length === 1 && !isAtInfinity) return { terms, isAlone: false, missesOrigin: true };
  if (!K.isZero(zeros[0])) return { terms, isAlone: false };
  return {
    terms,
    branchKey: classOfCharacteristic(isLine ? [1] : characteristicAtZero(K, coordinates, context)).key,
    isAlone: !isAtInfinity && zeros.slice(0, -1).every((c) => K.isZero(c)),
  };
}
