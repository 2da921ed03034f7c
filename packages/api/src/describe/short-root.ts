/** The approximate root of a polynomial with rational coefficients has rational ones, which a p-adic ring hides. */
import type { Context, Field } from "@unibranch/core";
import { type Rational, Tower } from "@unibranch/fields";
import { reconstruct } from "@unibranch/fields/internal";
import { formatPolynomial, type Reading } from "@unibranch/syntax";
import { localFieldOf } from "../ground.ts";

/** The monomials in the generators, in the order of the coordinates. */
function basisOf<E>(tower: Tower<E, Rational>, L: Field<E>): E[] {
  return tower.generators().reduce(
    (basis, generator, n) => {
      const rows = [basis];
      while (rows.length < tower.levels[n].degree) rows.push(rows[rows.length - 1].map((b) => L.mul(b, generator)));
      return rows.flat();
    },
    [L.one],
  );
}

/** The key, with a small fraction for each coefficient that is congruent to one modulo this power of the uniformiser. */
export function shortRoot<P>(reading: Reading, key: P, precision: number, y: string, context: Context): string {
  const [local, { prime = 1n, variables }] = [localFieldOf(reading, context), reading];
  const modulus = prime ** BigInt(Math.max(0, Math.floor(precision / local.e)));
  const shorten = <E>(L: Field<E>, c: E, isNear: (other: E) => boolean): E => {
    const tower = new Tower<E, Rational>(L);
    const basis = basisOf(tower, L);
    const short = tower.coordinates(c).reduce((sum, a, n) => {
      const residue = ((a.numerator % modulus) + modulus) % modulus;
      const [fraction = a] = (a.denominator === 1n && reconstruct([residue], modulus, context)) || [];
      return L.add(sum, L.mul(tower.embed(fraction), basis[n]));
    }, L.zero);
    return isNear(short) ? short : c;
  };
  const L = reading.polynomial.field;
  const terms = local
    .coefficients(key, context)
    .map((c, i) => ({ i, j: 0, c: shorten(L, c, (other) => local.valuation(L.sub(c, other)) >= precision) }));
  return formatPolynomial(L, terms, [variables[0], y]);
}
