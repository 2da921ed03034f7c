import { InputError, type Poly, type Source } from "@unibranch/core";
import { canonical } from "@unibranch/core/internal";
import { integerGcd, type Rational, rationals } from "@unibranch/fields";
import { type PadicPolynomial, PadicRing, PrimePowers } from "@unibranch/fields/internal";
import { gcd, Polynomials } from "@unibranch/poly";

/**
 * A polynomial with rational coefficients, constant first, as a `Source` over Z_p.
 * @throws FieldError if p is not prime.
 * @throws InputError if the polynomial is zero.
 */
export function padicSource(p: bigint, given: Poly<Rational>): Source<bigint, PadicPolynomial> {
  const ring = new PadicRing(p);
  const all = canonical(rationals, given);
  const coefficients = all.slice(0, all.findLastIndex((c) => !rationals.isZero(c)) + 1);
  if (coefficients.length === 0) throw new InputError("the polynomial must not be zero");
  const [K, powers, degree] = [ring.residueField, new PrimePowers(p), coefficients.length - 1];
  // F = numerators/(unit·p^pole).
  const denominator = coefficients.reduce((lcm, { denominator: d }) => (lcm / integerGcd(lcm, d)) * d, 1n);
  const numerators = coefficients.map((c) => c.numerator * (denominator / c.denominator));
  const pole = powers.valuation(denominator);
  const unit = denominator / powers.of(pole);
  const scale = K.inverse(K.fromInteger(unit));
  const terms = numerators.flatMap((n, i) => {
    if (n === 0n) return [];
    const j = powers.valuation(n);
    return [{ i, j: j - pole, c: K.mul(K.fromInteger(n / powers.of(j)), scale) }];
  });

  // Hadamard's bound on the Sylvester matrix of F and F′.
  const height = numerators.reduce((bits, n) => Math.max(bits, 4 * n.toString(16).length), 0);
  const discriminantBound = Math.ceil((2 * degree * (height + 2 * Math.log2(degree + 1))) / (p.toString(2).length - 1));
  return {
    ring,
    degree,
    exact: {
      discriminantBound,
      isSquareFree(context) {
        const R = new Polynomials(rationals);
        const F = R.from(coefficients);
        return R.degree(gcd(R, F, R.derivative(F), context)) === 0;
      },
    },
    leading: () => ({ terms, below: Infinity }),
    at(cut, context) {
      const scaled = ring.from(numerators, -pole, cut, context);
      return unit === 1n ? scaled : ring.divideByInteger(scaled, unit);
    },
  };
}
