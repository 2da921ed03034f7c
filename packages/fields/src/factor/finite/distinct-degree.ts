/**
 * Distinct-degree factorisation by baby steps and giant steps (Kaltofen and Shoup). An irreducible polynomial divides
 * x^(q^i) − x^(q^j) exactly when its degree divides i − j.
 */
import type { Context, Packed } from "@unibranch/core";
import { divide, gcd, type Polynomials } from "@unibranch/poly";
import { Residues } from "./residues.ts";

/** The product of all the irreducible factors of one degree. */
export interface EqualDegree<E> {
  readonly degree: number;
  readonly product: Packed<E>;
}

/** For a monic square-free f over F_q. Lazy, by increasing degree: a small factor is found at a small cost. */
export function* distinctDegree<E>(
  R: Polynomials<E>,
  q: bigint,
  f: Packed<E>,
  context: Context,
): Generator<EqualDegree<E>, void> {
  const A = new Residues(R, f, context);
  let rest = f;
  /** `rest` has no factor of this degree or less. */
  let done = 0;
  const mayBeReducible = (): boolean => 2 * (done + 1) <= R.degree(rest);

  /** Removes the factors of the next few degrees, given for each a multiple of all the irreducibles of that degree. */
  function* peel(multiples: Packed<E>[]): Generator<EqualDegree<E>> {
    const all = multiples.reduce((a, b) => A.mul(a, b));
    let found = gcd(R, rest, all, context);
    if (R.degree(found) > 0) rest = divide(R, rest, found, context)[0];
    for (const multiple of multiples) {
      done++;
      if (R.degree(found) < 2 * done) continue;
      const product = multiples.length === 1 ? found : gcd(R, found, multiple, context);
      if (R.degree(product) === 0) continue;
      yield { degree: done, product };
      found = divide(R, found, product, context)[0];
    }
    if (R.degree(found) > 0) yield { degree: R.degree(found), product: found };
  }

  if (mayBeReducible()) {
    const steps = Math.ceil(Math.sqrt(R.degree(f) / 2));
    const babies = [A.x, A.power(A.x, q)];
    const babyStep = A.frobenius(q, 1, babies[1], steps);
    while (done < steps && mayBeReducible()) {
      const last = Math.min(steps, Math.max(1, 2 * done));
      while (babies.length <= last) babies.push(babyStep(babies[babies.length - 1]));
      yield* peel(babies.slice(done + 1).map((baby) => R.sub(baby, A.x)));
    }
    if (mayBeReducible()) {
      let giant = babies[steps];
      const giantStep = A.frobenius(q, steps, giant, Math.ceil(R.degree(rest) / (2 * steps)));
      const descending = babies.slice(0, steps).reverse();
      while (mayBeReducible()) {
        giant = giantStep(giant);
        yield* peel(descending.map((baby) => R.sub(giant, baby)));
      }
    }
  }
  if (R.degree(rest) > 0) yield { degree: R.degree(rest), product: rest };
}
