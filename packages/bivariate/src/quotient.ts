/** Exact division in K[x, y]. */
import { type Context, type Field, InputError, InternalError, type Packed, type Poly } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { divide, Polynomials } from "@unibranch/poly";
import { accepted, type Bivariate, BYTES_PER_COEFFICIENT, degreeInX, normalised, transpose } from "./bivariate.ts";

/**
 * F/G if G divides F.
 *
 * Cost: in characteristic p, one division whose degree is the product of the degrees of F. In characteristic 0, a long
 * division on its rows.
 *
 * @throws InputError if G is zero.
 */
export function exactQuotient<E>(
  K: Field<E>,
  F: Bivariate<E>,
  G: Bivariate<E>,
  context: Context = activeContext(),
): Bivariate<E> | undefined {
  using _ = enter({ context });
  const [A, B] = [accepted(K, F), accepted(K, G)];
  if (B.length === 0) throw new InputError("division by the zero polynomial");
  if (A.length === 0) return A;
  if (degreeInX(B) > degreeInX(A)) return undefined;
  return (K.characteristic === 0n ? quotientByRows : quotientByPacking)(K, A, B, context);
}

/** F/G, for a G that is known to divide F. */
export function cofactor<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  const quotient = exactQuotient(K, F, G, context);
  if (quotient === undefined) throw new InternalError("a gcd does not divide its argument");
  return quotient;
}

/** Long division in the variable of lower degree. In characteristic 0, the inverse series that a fast division needs would swell. */
function quotientByRows<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> | undefined {
  if (G.length > degreeInX(G) + 1 && F.length > degreeInX(F) + 1) {
    const turned = quotientByRows(K, transpose(K, F), transpose(K, G), context);
    return turned && transpose(K, turned);
  }
  const R = new Polynomials(K);
  const [rest, divisor] = [F, G].map((H) => H.map((row) => R.from(row)));
  const [[lead], width] = [divisor.splice(-1), degreeInX(F)];
  const quotient: Poly<E>[] = [];
  for (let shift = F.length - G.length; shift >= 0; shift--) {
    const [top] = rest.splice(-1);
    const [row, remainder] =
      R.degree(lead) === 0
        ? [R.scale(top, K.inverse(R.leadingCoefficient(lead))), R.zero]
        : divide(R, top, lead, context);
    if (R.degree(remainder) >= 0 || R.degree(row) > width) return undefined;
    for (const [i, c] of divisor.entries()) rest[shift + i] = R.sub(rest[shift + i], R.multiply(row, c, context));
    quotient.push(R.coefficients(row));
  }
  return rest.every((row) => R.degree(row) < 0) ? quotient.reverse() : undefined;
}

/** One division in K[x], after Kronecker's substitution. */
function quotientByPacking<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context) {
  const stride = degreeInX(F) + 1;
  context.reserve(BYTES_PER_COEFFICIENT * stride * F.length);
  const R = new Polynomials(K);
  const substituted = (H: Bivariate<E>): Packed<E> =>
    R.from(H.flatMap((row) => Array.from({ length: stride }, (_, j) => row[j] ?? K.zero)));
  const [quotient, remainder] = divide(R, substituted(F), substituted(G), context);
  if (R.degree(remainder) >= 0) return undefined;
  const rows = F.map((_, i) => R.coefficients(R.slice(quotient, i * stride, (i + 1) * stride)));
  // The substitution y = x^stride is faithful only if the product does not overflow it.
  return degreeInX(rows) + degreeInX(G) < stride ? normalised(K, rows) : undefined;
}
