/** The classical modular polynomial, from the q-expansion of j. */
import type { Context, Poly } from "@unibranch/core";
import { integers } from "@unibranch/fields";
import { inverseSeries, Polynomials, powerSeries } from "@unibranch/poly";

const Z = new Polynomials(integers);

/** (q·j)^m modulo q^(most + 1), for m up to `most`. Here q·j = E₄³/Π(1 − qⁿ)²⁴. */
function powersOfJ(most: number, context: Context): Poly<bigint>[] {
  const length = most + 1;
  const e4 = Array.from({ length }, (_, n): bigint => (n === 0 ? 1n : 0n));
  let euler = Z.one;
  for (let d = 1; d < length; d++) {
    for (let n = d; n < length; n += d) e4[n] += 240n * BigInt(d) ** 3n;
    euler = Z.slice(Z.sub(euler, Z.shift(euler, d)), 0, length);
  }
  const denominator = inverseSeries(Z, powerSeries(Z, euler, 24, length, context), length, context);
  const j = Z.mul(powerSeries(Z, Z.from(e4), 3, length, context), denominator, 0, length, context);
  const powers = [Z.one];
  for (let m = 1; m <= most; m++) powers.push(Z.mul(powers[m - 1], j, 0, length, context));
  return powers.map((power) => Z.coefficients(power));
}

/**
 * The coefficients in y of Φ_l(x, y), constant first, for a prime l. At x = j(τ) its roots are j(lτ) and the j((τ + i)/l).
 * Their power sums are polynomials in j, which their poles and constant terms determine.
 */
export function modularPolynomial(l: number, context: Context): Poly<bigint>[] {
  const powers = powersOfJ(l * (l + 1), context);
  const powerSum = (k: number): bigint[] => {
    // The coefficient of q^(−n).
    const poles = new Array<bigint>(l * k + 1).fill(0n);
    for (let n = 0; n <= k; n++) {
      poles[l * n] += powers[k][k - n];
      if (n % l === 0) poles[n / l] += BigInt(l) * powers[k][k - n];
    }
    for (let m = l * k; m > 0; m--) for (let n = 0; n < m; n++) poles[n] -= poles[m] * powers[m][m - n];
    return poles;
  };
  const sums = Array.from({ length: l + 1 }, (_, k) => Z.from(powerSum(k + 1)));
  // Newton's identities, from the leading coefficient down.
  const rows = [Z.one];
  for (let k = 1; k <= l + 1; k++) {
    const total = rows.reduce((sum, row, i) => Z.sub(sum, Z.multiply(row, sums[k - 1 - i], context)), Z.zero);
    rows.push(Z.from(Z.coefficients(total).map((c) => c / BigInt(k))));
  }
  return rows.reverse().map((row) => Z.coefficients(row));
}
