/**
 * The nodes of an Eggers–Wall tree as divisors of the resolution: Eisenbud and Neumann's splice diagram. The rest of the
 * dual graph is chains, so what does not count them is a sum over these nodes, however many blow-ups there are.
 */

import { InputError } from "@unibranch/core";
import { expectInteger, expectShape, safeInteger } from "@unibranch/core/internal";
import { foldTree } from "@unibranch/edges/internal";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { readRatio } from "@unibranch/formula/internal";
import type { EggersWallLimb, EggersWallNode } from "./eggers-wall.ts";

/** `count` alike subtrees. Each holds branches of total multiplicity `mass`, and ends in a `node` or in one `branch`. */
export interface Arm {
  readonly count: number;
  readonly index: number;
  readonly mass: number;
  readonly node?: { readonly exponent: Rational; readonly arms: readonly Arm[] };
  readonly branch?: number;
}

/** A node, with the arm that leads to it. */
export interface Rupture {
  readonly isFirst: boolean;
  /** How many such nodes there are over the algebraic closure. */
  readonly copies: number;
  readonly index: number;
  readonly mass: number;
  readonly exponent: Rational;
  /** m/q, in the chart of the trunk that it lies on. A branch that ramifies here multiplies its index by q. */
  readonly slope: Rational;
  /** The order of F along the divisor, and its ratio to that of a generic line. */
  readonly multiplicity: number;
  readonly quotient: Rational;
  /** The arms that leave at free points of the divisor, and the one that goes on along the trunk. */
  readonly free: readonly Arm[];
  readonly onward?: Arm;
  /** That of the node before this one, if both lie on one trunk. */
  readonly previousSlope?: Rational;
}

function exponentOf({ exact, exponent }: EggersWallNode): Rational {
  if (exact) return exact.exponent;
  // The tree has been through JSON.
  const ratio = readRatio(`${exponent}`);
  if (!ratio || ratio[0] < 0n) throw new InputError("expected an exponent, as germAtOrigin writes them");
  return rational(...ratio);
}

export function armsOf(tree: EggersWallLimb): Arm {
  const limbsOf = (limb: EggersWallLimb): readonly EggersWallLimb[] => {
    expectShape("an Eggers–Wall tree, as germAtOrigin returns", limb, "count", "index");
    for (const n of [limb.count, limb.index]) expectInteger("a count or an index", n, 1);
    return limb.node?.limbs ?? [];
  };
  return foldTree<EggersWallLimb, Arm>(tree, limbsOf, ({ count, index, node, branch }, arms) => {
    if (node === undefined) return { count, index, mass: index, branch };
    const mass = safeInteger(arms.reduce((sum, arm) => sum + arm.count * arm.mass, 0));
    return { count, index, mass, node: { exponent: exponentOf(node), arms } };
  });
}

/** The node at the end of an arm, if it has one. */
export function ruptureAt(arm: Arm, parent?: Rupture): Rupture | undefined {
  if (arm.node === undefined) return undefined;
  const { count, index, mass, node } = arm;
  const step = Q.sub(node.exponent, parent?.exponent ?? Q.zero);
  const previousSlope = parent?.onward === arm ? parent.slope : undefined;
  const slope = Q.add(previousSlope ?? Q.zero, Q.mul(step, rational(index)));
  const quotient = Q.add(parent?.quotient ?? Q.zero, Q.mul(step, rational(mass, index)));
  // At an integer slope no direction is special, and every arm starts a trunk of its own.
  const onward = slope.denominator > 1n ? node.arms.find((next) => next.index === index) : undefined;
  return {
    isFirst: parent === undefined,
    copies: (parent?.copies ?? 1) * count,
    index,
    mass,
    exponent: node.exponent,
    slope,
    multiplicity: safeInteger(Q.mul(quotient, rational(BigInt(index) * slope.denominator)).numerator),
    quotient,
    free: node.arms.filter((next) => next !== onward),
    onward,
    previousSlope,
  };
}

/** Every node, each after its parent. Alike ones come once. */
export function rupturesOf(root: Arm): Rupture[] {
  const first = ruptureAt(root);
  const found = first ? [first] : [];
  for (const parent of found) {
    for (const arm of parent.onward ? [...parent.free, parent.onward] : parent.free) {
      const next = ruptureAt(arm, parent);
      if (next) found.push(next);
    }
  }
  return found;
}
