/** Musser's square-free decomposition in K(x)[y], on either representation of K[x, y]. */
import type { Field } from "@unibranch/core";
import { activeContext, pthRoot } from "@unibranch/core/internal";

/** Polynomials in x and y, up to their factors in x alone. */
export interface Plane<E, T> {
  readonly field: Field<E>;
  /** In y. */
  degree(f: T): number;
  derivative(f: T, variable: "x" | "y"): T;
  /** f without its factors in x alone, and with a leading coefficient that is monic in x. */
  primitive(f: T): T;
  /** Primitive, for a nonzero f. */
  gcd(f: T, g: T): T;
  /** Requires g to divide f. */
  quotient(f: T, g: T): T;
  /** Divides every exponent by p, and takes the root of every coefficient. */
  deflate(f: T, p: number, root: (c: E) => E): T;
}

export interface Part<T> {
  readonly factor: T;
  readonly multiplicity: number;
}

/** gcd(f, f_y, f_x), for a primitive f. Over a perfect field, an irreducible factor cannot kill both derivatives. */
export function repeatedPart<E, T>(R: Plane<E, T>, f: T): T {
  const common = R.gcd(f, R.derivative(f, "y"));
  if (R.degree(common) === 0 || R.field.characteristic === 0n) return common;
  return R.gcd(common, R.derivative(f, "x"));
}

/** Coprime square-free factors of positive degree in y, for a nonzero f. */
export function musser<E, T>(R: Plane<E, T>, f: T): Part<T>[] {
  const primitive = R.primitive(f);
  const parts: Part<T>[] = [];
  let rest = repeatedPart(R, primitive);
  let radical = R.quotient(primitive, rest);
  for (let multiplicity = 1; R.degree(radical) > 0; multiplicity++) {
    const higher = R.gcd(radical, rest);
    if (R.degree(higher) < R.degree(radical)) parts.push({ factor: R.quotient(radical, higher), multiplicity });
    [radical, rest] = [higher, R.quotient(rest, higher)];
  }
  const K = R.field;
  if (R.degree(rest) === 0 || K.characteristic === 0n) return parts;

  // What is left is a p-th power.
  const p = Number(K.characteristic);
  const root = R.deflate(rest, p, (c) => pthRoot(K, c, activeContext()));
  return [...parts, ...musser(R, root).map((part) => ({ ...part, multiplicity: p * part.multiplicity }))];
}
