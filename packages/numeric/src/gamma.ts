import type { Context } from "@unibranch/core";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { bitLength } from "@unibranch/integers/internal";
import { add, type Ball, type Balls, upperSize } from "./ball.ts";
import { halved, power } from "./polynomials.ts";
import { isolateRoots } from "./roots.ts";

/** Σ N^k/((s + 1)·…·(s + k)). Once the ratio of the terms is under 1/2, the rest is less than the last. */
function risingSum(B: Balls, N: number, s: Rational, context: Context): Ball {
  for (let [k, term, sum] = [1, B.one, B.one]; ; k++) {
    context.checkpoint();
    term = B.mul(term, B.fromRational(Q.mul(rational(N), Q.inverse(Q.add(s, rational(k))))));
    sum = add(sum, term);
    if (k > 2 * N && term.re < B.one.re) return { ...sum, radius: sum.radius + upperSize(term) + term.radius };
  }
}

/** Γ(z), for a rational z that is no pole. For 0 < s < 1, the integral up to N is N^s·e^(−N)·risingSum/s, and the rest is under e^(−N). */
export function gamma(B: Balls, z: Rational, context: Context): Ball {
  const q = z.denominator;
  const s = rational(((z.numerator % q) + q) % q || q, q);
  let factor = Q.one;
  for (let a = z; !Q.equals(a, s); a = Q.add(a, rational(z.numerator > 0n ? -1 : 1)))
    factor = Q.mul(factor, z.numerator > 0n ? Q.sub(a, Q.one) : Q.inverse(a));
  if (q === 1n) return B.fromRational(factor);
  const N = Math.ceil(Number(B.bits) * Math.LN2) + 1;
  const [sum, exponential] = [s, Q.zero].map((shift) => risingSum(B, N, shift, context));
  const excess = bitLength(exponential.re) - Number(B.bits);
  const ratio = B.mul(halved(sum, excess), B.inverse(halved(exponential, excess)));
  const [root] = isolateRoots(
    B,
    [B.fromRational(rational(-N)), ...new Array<Ball>(Number(q) - 1).fill(B.zero), B.one],
    true,
    context,
  );
  const integral = B.mul(B.mul(ratio, power(B, root.ball, Number(s.numerator))), B.fromRational(Q.inverse(s)));
  return B.mul({ ...integral, radius: integral.radius + 1n }, B.fromRational(factor));
}
