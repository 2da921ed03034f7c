/** The Okutsu frame of each irreducible factor, and the values of its keys at the roots of the others. */
import type { TypeNode } from "@unibranch/approx";
import { integerLcm } from "@unibranch/integers/internal";

/** A value over the degree of the polynomial that has it, as a multiple of 1/`unit`. */
export type Density = bigint;

/** A key after which the degree grows. It is the best approximation of its degree to the factor. */
export interface FrameKey<P> {
  readonly key: P;
  readonly degree: number;
  readonly density: Density;
}

export interface Frame<P> {
  readonly keys: readonly FrameKey<P>[];
  /** That of the factor. */
  readonly degree: number;
  /** The density of the key at which its roots part from those of the leaf before. */
  readonly parting: Density;
}

/**
 * The frames in the order of the leaves. The edges of a polygon come by increasing slope, so two leaves part at the least
 * `parting` between them. At the roots of another leaf, a key has that density or its own, whichever is less.
 */
export function framesOf<E, P>(root: TypeNode<E, P>): { frames: Frame<P>[]; unit: bigint } {
  const nodes = [root];
  let unit = 1n;
  for (const { children, e, f } of nodes) {
    for (const child of children) {
      const denominator = child.keyValue.denominator * BigInt(e * f);
      unit = integerLcm(unit, denominator);
      nodes.push(child);
    }
  }

  const frames: Frame<P>[] = [];
  const pending: [TypeNode<E, P>, Omit<Frame<P>, "degree">][] = [[root, { keys: [], parting: 0n }]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ children, e, f }, { keys, parting }] = next;
    const degree = e * f;
    if (children.length === 0) frames.push({ keys, degree, parting });
    const densities = children.map(
      ({ keyValue }) => (keyValue.numerator * unit) / (keyValue.denominator * BigInt(degree)),
    );
    for (const [n, child] of [...children.entries()].reverse()) {
      const own = child.e * child.f > degree ? [...keys, { key: child.key, degree, density: densities[n] }] : keys;
      pending.push([child, { keys: own, parting: n === 0 ? parting : densities[n - 1] }]);
    }
  }
  return { frames, unit };
}
