import type { Field, Poly, Slope } from "@unibranch/core";
import { inverseModulo } from "@unibranch/fields";
import { safeInteger } from "./polygon.ts";

/** The edge data (q, m, P, N): the boundary polynomial is a homogenisation of P(y^q/x^m)^N. */
export interface EdgeData<E = unknown> extends Slope {
  /** The residual polynomial: monic, of degree ℓ. */
  readonly P: Poly<E>;
  readonly N: number;
  /** The residue ring in which P has its coefficients. */
  readonly field: Field<E>;
}

/** The s and t with q·s − m·t = 1 and 0 ≤ t < q. */
export function bezout({ q, m }: Slope): { s: number; t: number } {
  const t = inverseModulo(BigInt(-m), BigInt(q));
  return { s: safeInteger((1n + BigInt(m) * t) / BigInt(q)), t: Number(t) };
}

/** Whether the characteristic of the field divides n. */
export function isWild<E>(field: Field<E>, n: number): boolean {
  return field.characteristic !== 0n && BigInt(n) % field.characteristic === 0n;
}
