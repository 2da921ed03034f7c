/** The Alexander polynomial of the link of a germ. */
import type { Context, Poly } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { binomialsOf, timesRatio } from "@unibranch/integers/internal";
import { type Arm, type Rupture, ruptureAt } from "./splice.ts";

/** (t_1^a_1·…·t_r^a_r − 1)^power. */
export interface Binomial {
  /** a₁ … a_r, in t₁^a₁⋯t_r^a_r − 1. */
  readonly exponents: readonly number[];
  /** The power of that binomial, which may be negative. */
  readonly power: number;
}

/** In one variable it is the characteristic polynomial of the monodromy (Milnor), here multiplied out. */
export function alexanderPolynomial(monodromy: readonly (readonly [number, number])[], context: Context): Poly<bigint> {
  const times = (f: Poly<bigint>, { above, below }: ReturnType<typeof binomialsOf>): Poly<bigint> => {
    context.checkpoint();
    return timesRatio(f, above, below) ?? [];
  };
  return monodromy.flatMap(([n, m]) => new Array(m).fill(binomialsOf(n))).reduce(times, [1n]);
}

/**
 * With a variable for each of several branches, in the order of their groups. By Eisenbud and Neumann it is A'Campo's
 * product, in which a divisor carries the order along it of each branch, and not just their sum.
 */
export function alexanderOfLink(root: Arm): Binomial[] {
  /** The nodes one by one. `contact` is the intersection number of two branches that part here, over their indices. */
  type Place = { readonly node: Rupture; readonly contact: Rational; readonly parent?: Place };
  const [nodes, leaves]: [Place[], { arm: Arm; above?: Place }[]] = [[], []];
  const pending: typeof leaves = [{ arm: root }];
  for (const { arm, above } of pending) {
    const node = ruptureAt(arm, above?.node);
    if (node === undefined) {
      leaves.push({ arm, above });
      continue;
    }
    const step = Q.mul(Q.sub(node.exponent, above?.node.exponent ?? Q.zero), rational(1, arm.index));
    const place = { node, contact: Q.add(above?.contact ?? Q.zero, step), parent: above };
    nodes.push(place);
    for (const next of arm.node?.arms ?? [])
      for (let n = 0; n < next.count; n++) pending.push({ arm: next, above: place });
  }
  leaves.sort((a, b) => (a.arm.branch ?? 0) - (b.arm.branch ?? 0));

  const pathTo = (place?: Place): Place[] => {
    const path = [];
    for (; place; place = place.parent) path.push(place);
    return path;
  };
  const binomials = new Map<string, Binomial>();
  const add = (exponents: number[], power: number): void => {
    binomials.set(`${exponents}`, { exponents, power: power + (binomials.get(`${exponents}`)?.power ?? 0) });
  };
  add(
    leaves.map(({ arm }) => arm.index),
    -1,
  );
  for (const place of nodes) {
    const [{ index, slope, free, onward }, path] = [place.node, new Set(pathTo(place))];
    const orders = (scale: bigint): number[] =>
      leaves.map(({ arm, above }) => {
        const { contact } = pathTo(above).find((shared) => path.has(shared)) as Place;
        return safeInteger(Q.mul(contact, rational(scale * BigInt(index * arm.index))).numerator);
      });
    const q = slope.denominator;
    add(
      orders(q),
      free.reduce((valence, { count }) => valence + count, q > 1n ? 0 : -1),
    );
    if (q > 1n && onward === undefined) add(orders(1n), -1);
  }
  return [...binomials.values()].filter(({ power }) => power !== 0);
}
