import { type Context, expectArguments, type Field, InputError, InternalError, power } from "@unibranch/core";
import { type Bivariate, derivativeInX, derivativeInY, exactQuotient, primitivePart } from "./bivariate.ts";
import { bivariateGcd } from "./gcd.ts";

export interface SquareFreePart<E> {
  readonly factor: Bivariate<E>;
  readonly multiplicity: number;
}

/** gcd(F, F_y, F_x), for a primitive F. Over a perfect field, an irreducible factor cannot kill both derivatives. */
function repeatedPart<E>(K: Field<E>, F: Bivariate<E>, context: Context): Bivariate<E> {
  const common = bivariateGcd(K, F, derivativeInY(K, F), context);
  if (common.length === 1 || K.characteristic === 0n) return common;
  return bivariateGcd(K, common, derivativeInX(K, F), context);
}

/** Whether F has no repeated factor that involves y. An inseparable polynomial such as y^p − x is square-free. */
export function isSquareFree<E>(K: Field<E>, F: Bivariate<E>, context: Context): boolean {
  expectArguments({ ring: K, list: [F], context });
  return repeatedPart(K, primitivePart(K, F, context), context).length === 1;
}

/**
 * F = c(x)·∏ factor^multiplicity, with coprime square-free factors of positive degree in y (Musser's algorithm).
 * @throws InputError if F is zero.
 */
export function squareFreeParts<E>(K: Field<E>, F: Bivariate<E>, context: Context): SquareFreePart<E>[] {
  expectArguments({ ring: K, list: [F], context });
  if (F.length === 0) throw new InputError("the zero polynomial has no square-free decomposition");
  const quotient = (A: Bivariate<E>, B: Bivariate<E>): Bivariate<E> => {
    const result = exactQuotient(K, A, B, context);
    if (result === undefined) throw new InternalError("a gcd does not divide its argument");
    return result;
  };
  const primitive = primitivePart(K, F, context);
  const parts: SquareFreePart<E>[] = [];
  let rest = repeatedPart(K, primitive, context);
  let radical = quotient(primitive, rest);
  for (let multiplicity = 1; radical.length > 1; multiplicity++) {
    const higher = bivariateGcd(K, radical, rest, context);
    if (higher.length < radical.length) parts.push({ factor: quotient(radical, higher), multiplicity });
    [radical, rest] = [higher, quotient(rest, higher)];
  }
  if (rest.length === 1 || K.cardinality === undefined) return parts;

  // What is left is a p-th power.
  const [p, exponent] = [Number(K.characteristic), K.cardinality / K.characteristic];
  const everyPth = <T>(list: readonly T[]): T[] => list.filter((_, n) => n % p === 0);
  const root = everyPth(rest).map((row) => everyPth(row).map((c) => power(K, c, exponent)));
  const powers = squareFreeParts(K, root, context).map((part) => ({ ...part, multiplicity: p * part.multiplicity }));
  return [...parts, ...powers];
}
