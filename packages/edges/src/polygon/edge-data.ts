import { expectArguments, type Field, InputError, type Poly, type Slope } from "@unibranch/core";
import { expectShape, safeInteger } from "@unibranch/core/internal";
import { inverseModulo } from "@unibranch/fields";

/** The edge data (q, m, P, N): the boundary polynomial is a homogenisation of P(y^q/x^m)^N. */
export interface EdgeData<E = unknown> extends Slope {
  /** The residual polynomial: monic, of degree ℓ. */
  readonly P: Poly<E>;
  readonly N: number;
  /** The residue ring in which P has its coefficients. */
  readonly field: Field<E>;
}

export function expectEdges(edges: readonly EdgeData[]): void {
  expectArguments({ list: [edges] });
  for (const edge of edges) expectShape("edge data", edge, "q", "m", "P", "N", "field");
}

export function expectCompleteEdges(edges: readonly EdgeData[]): void {
  expectEdges(edges);
  if ((edges.at(-1)?.N ?? 1) !== 1)
    throw new InputError("the edges must be those of a verdict that holds, which end at N = 1");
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
