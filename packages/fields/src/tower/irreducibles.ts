/** The polynomials that were proved irreducible, so that an extension by one of them is known to be a field at no cost. */
import type { Field, Poly } from "@unibranch/core";

const proved = new WeakMap<Poly<unknown>, Field<unknown>>();

/** Requires canonical coefficients. */
export function recordIrreducible<E>(field: Field<E>, f: Poly<E>): void {
  proved.set(f, field);
}

export function isKnownIrreducible<E>(field: Field<E>, f: Poly<E>): boolean {
  return proved.get(f) === field;
}
