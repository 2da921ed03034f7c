import { type Bivariate, resultantInY } from "@unibranch/bivariate";
import { sparseParts } from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError, LimitError, type Term } from "@unibranch/core";
import { enter, expectShape } from "@unibranch/core/internal";
import { divide, gcd, Polynomials, SparsePolynomials } from "@unibranch/poly";
import { type Coordinate, characteristicAtZero } from "./blow-ups.ts";
import { keyOfCharacteristic } from "./branch-key.ts";

/** The product of the two degrees, which is about the number of terms that the equation may have. */
const LARGEST_SIZE = 2 ** 14;

const degreeOf = ({ numerator, denominator }: Coordinate<unknown>): number =>
  Math.max(numerator.length, denominator.length) - 1;

function inLowestTerms<E>(R: Polynomials<E>, given: Coordinate<E>, context: Context): Coordinate<E> {
  expectShape("a rational function", given, "numerator", "denominator");
  const [f, g] = [R.from(given.numerator), R.from(given.denominator)];
  if (R.degree(g) < 0) throw new InputError("a denominator is zero");
  const common = gcd(R, f, g, context);
  const [numerator, denominator] = [f, g].map((h) => R.coefficients(divide(R, h, common, context)[0]));
  return { numerator, denominator };
}

/** The resultant in t of the two graphs: the equation of the image, to the power of the degree of the map. */
function eliminated<E>(K: Field<E>, [X, Y]: readonly Coordinate<E>[], context: Context): Term<E>[] {
  // Kronecker's substitution y = x^base loses nothing, as the degree in x is that of Y.
  const base = Math.max(degreeOf(Y), 1) + 1;
  const graph = (coordinate: Coordinate<E>, power: number): Bivariate<E> =>
    Array.from({ length: degreeOf(coordinate) + 1 }, (_, k) => {
      const [a, b] = [coordinate.numerator[k] ?? K.zero, coordinate.denominator[k] ?? K.zero];
      return K.isZero(b) ? [K.negate(a)] : [K.negate(a), ...new Array<E>(power - 1).fill(K.zero), b];
    });
  const packed = resultantInY(K, graph(X, 1), graph(Y, base), context);
  const scale = K.inverse(packed[packed.length - 1]);
  return packed.flatMap((c, n) => (K.isZero(c) ? [] : [{ i: Math.floor(n / base), j: n % base, c: K.mul(c, scale) }]));
}

/**
 * The equation of the curve (x(t), y(t)), for two rational functions. If t = 0 gives the origin, `branchKey` is the class
 * of that branch, and `isAlone` says whether no other t, finite or not, gives it too. Costs one resultant.
 *
 * @throws InputError if the curve is a point, misses the origin, or is covered more than once.
 */
export function equationOfParametrisation<E>(
  K: Field<E>,
  given: readonly [x: Coordinate<E>, y: Coordinate<E>],
  context: Context,
): { terms: Term<E>[]; branchKey?: string; isAlone: boolean } {
  using _ = enter({ ring: K, list: [given], context });
  const R = new Polynomials(K);
  const coordinates = [given[0], given[1]].map((coordinate) => inLowestTerms(R, coordinate, context));
  const [m, n] = coordinates.map(degreeOf);
  if (m + n === 0) throw new InputError("both coordinates are constant, so the image is a point and not a curve");
  if (m * n > LARGEST_SIZE)
    throw new LimitError(
      `the degrees ${m} and ${n} of the parametrisation pass the limit of ${LARGEST_SIZE} on their product`,
    );

  const [f, g] = coordinates.map(({ numerator }) => R.from(numerator));
  const zeros = R.coefficients(gcd(R, f, g, context));
  const isAtInfinity = coordinates.every(({ numerator, denominator }) => numerator.length < denominator.length);
  if (zeros.length === 1 && !isAtInfinity)
    throw new InputError("the curve misses the origin: no value of the parameter makes both coordinates zero");

  const terms = eliminated(K, coordinates, context);
  const isLine = m === 0 || n === 0;
  const times = isLine ? m + n : sparseParts(K, new SparsePolynomials(K).from(terms), context)[0].multiplicity;
  if (times > 1) {
    const often = times === 2 ? "twice" : `${times} times`;
    throw new InputError(
      `the parametrisation covers its image ${often}: both coordinates are functions of one of degree ${times} in the parameter`,
    );
  }
  if (!K.isZero(zeros[0])) return { terms, isAlone: false };
  return {
    terms,
    branchKey: keyOfCharacteristic(isLine ? [1] : characteristicAtZero(K, coordinates, context)),
    isAlone: !isAtInfinity && zeros.slice(0, -1).every((c) => K.isZero(c)),
  };
}
