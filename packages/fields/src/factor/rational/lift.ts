/** The factors over Z_p of a polynomial whose reduction modulo p is square-free. */
import type { Context, Packed, Poly } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { divide, gcdWithCofactor, type Polynomials } from "@unibranch/poly";
import { henselTree, type LazyFactor, type Lifting, Scale } from "@unibranch/poly/internal";
import type { PadicPolynomial, PadicRing } from "../../padic/ring.ts";

/** The product of a nonempty list, by halves. */
export function productOf<P>(factors: readonly P[], multiply: (a: P, b: P) => P): P {
  if (factors.length === 1) return factors[0];
  const half = factors.length >> 1;
  return multiply(productOf(factors.slice(0, half), multiply), productOf(factors.slice(half), multiply));
}

/** For f with a unit leading coefficient, and its monic factors modulo p. */
export function liftedFactors(
  Zp: PadicRing,
  R: Polynomials<bigint>,
  f: Poly<bigint>,
  factors: readonly Packed<bigint>[],
): LazyFactor<PadicPolynomial>[] {
  const lift = (g: Packed<bigint>): PadicPolynomial => Zp.from(R.coefficients(g), 0, { slope: FLAT, below: 1 });
  const lifting: Lifting<PadicPolynomial, Packed<bigint>> = {
    ring: Zp,
    scale: new Scale(FLAT),
    multiply: (a, b, context) => R.multiply(a, b, context),
    start: (h, whole, context) => ({
      H: lift(h),
      S: lift(gcdWithCofactor(R, divide(R, whole, h, context)[0], h, context).cofactor),
      n: 1,
    }),
  };
  const reduction = (g: Packed<bigint>) => ({ degree: R.degree(g), value: 0, form: () => g });
  const at = (below: number, context: Context) =>
    Zp.divideByInteger(Zp.from(f, 0, { slope: FLAT, below }, context), f[f.length - 1]);
  return henselTree(
    lifting,
    { ...reduction(R.monic(R.from(f))), factor: { degree: f.length - 1, at } },
    factors.map(reduction),
  );
}
