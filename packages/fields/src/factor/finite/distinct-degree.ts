/**
 * Distinct-degree factorisation by baby steps and giant steps (Kaltofen and Shoup). An irreducible polynomial divides
 * x^(q^i) − x^(q^j) exactly when its degree divides i − j.
 */
import type { Context, Packed } from "@unibranch/core";
import { divide, gcd, type Polynomials } from "@unibranch/poly";
import { type Endomorphism, Residues } from "./residues.ts";

/** Once no more than this part of the modulus is left, working modulo that repays the new tables. */
const SHRUNK = 0.8;

/** The product of all the irreducible factors of one degree. */
export interface EqualDegree<E> {
  readonly degree: number;
  readonly product: Packed<E>;
}

/**
 * For a monic square-free f over F_q. Lazy, by increasing degree: a small factor is found at a small cost. Factors of a
 * degree above `limit` may be left together, and are then passed off as one.
 */
export function* distinctDegree<E>(
  R: Polynomials<E>,
  q: bigint,
  f: Packed<E>,
  context: Context,
  limit: number = Infinity,
): Generator<EqualDegree<E>, void> {
  let A = new Residues(R, f, context);
  let rest = f;
  /** `rest` has no factor of this degree or less. */
  let done = 0;
  const mayBeReducible = (): boolean => done < limit && 2 * (done + 1) <= R.degree(rest);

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
    const steps = Math.ceil(Math.sqrt(Math.min(limit, R.degree(f) / 2)));
    let babies = [A.x, A.power(A.x, q)];
    /** Goes over to the modulus `rest`, if that pays. */
    const shrink = (): boolean => {
      if (R.degree(rest) > SHRUNK * A.degree) return false;
      A = new Residues(R, rest, context);
      babies = babies.map((baby) => A.reduce(baby));
      return true;
    };
    let step: Endomorphism<E> | undefined;
    while (done < steps && mayBeReducible()) {
      if (shrink() || !step) step = A.frobenius(q, 1, babies[1], steps - done);
      const last = Math.min(steps, Math.max(1, 2 * done));
      while (babies.length <= last) babies.push(step(babies[babies.length - 1]));
      yield* peel(babies.slice(done + 1).map((baby) => R.sub(baby, A.x)));
    }
    step = undefined;
    for (let giant = babies[steps]; mayBeReducible(); ) {
      const left = Math.min(limit, R.degree(rest) / 2) - done;
      if (shrink() || !step) step = A.frobenius(q, steps, babies[steps], Math.ceil(left / steps));
      giant = step(A.reduce(giant));
      const descending = babies.slice(0, steps).reverse();
      yield* peel(descending.slice(0, left).map((baby) => R.sub(giant, baby)));
    }
  }
  if (R.degree(rest) > 0) yield { degree: R.degree(rest), product: rest };
}
