/** The precisions at which lifted factors show what the tree of types knows of them. Nothing is lifted to find them. */
import type { TypeNode, TypeTree } from "@unibranch/approx";
import type { Context } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import { foldTree, leadingUntil } from "@unibranch/edges/internal";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";

const degreeOf = <E, P>({ e, f }: TypeNode<E, P>): number => e * f;
const above = ({ numerator, denominator }: Rational): number => safeInteger(numerator / denominator) + 1;

/** The value, at the roots of `child`, of a factor of degree n that leaves `parent` by no steeper edge. */
function valueOfFactor<E, P>(n: number, parent: TypeNode<E, P>, child: TypeNode<E, P>): Rational {
  return Q.mul(rational(n, degreeOf(parent)), child.keyValue);
}

/** The greatest precision that any node asks for, given the degrees of the factors under each of its children. */
function mostAsked<E, P>(
  root: TypeNode<E, P> | undefined,
  ask: (node: TypeNode<E, P>, degrees: readonly ReadonlySet<number>[]) => number[],
): number {
  let most = 1;
  const combine = (node: TypeNode<E, P>, below: Set<number>[]): Set<number> => {
    for (const precision of ask(node, below)) most = Math.max(most, precision);
    return new Set(below.length > 0 ? below.flatMap((degrees) => [...degrees]) : [degreeOf(node)]);
  };
  if (root) foldTree(root, ({ children }) => children, combine);
  return most;
}

/**
 * The least precision from which every polynomial that agrees with a factor is irreducible, with the same e and f. It is
 * past Okutsu's bound: the factor's value on the edge at which its type reaches its degree. A factor at infinity has
 * constant term 1 or, with `isMonic`, has poles, which are digits gained.
 */
export function typePrecision<E, P>(types: TypeTree<E, P>, isMonic: boolean, context: Context): number {
  const okutsu = (root: TypeNode<E, P> | undefined, hasPoles: boolean): number =>
    mostAsked(root, (node, degrees) =>
      node.children.flatMap((child, t) => {
        const n = degreeOf(child);
        if (n === degreeOf(node) || !degrees[t].has(n)) return [];
        const gained = root && hasPoles ? Q.mul(rational(n + 1), child.value(root.key, context)) : Q.zero;
        const bound = Q.sub(valueOfFactor(n, node, child), gained);
        return bound.numerator < 0n ? [] : [above(bound)];
      }),
    );
  const ofDegrees = types.atInfinity && !isMonic ? deepestPole(types, context) + 1 : 1;
  return Math.max(okutsu(types.finite, false), okutsu(types.atInfinity, isMonic), ofDegrees);
}

/** The whole part of the greatest order of a pole of a root. Up to it, a linear factor at infinity looks like 1. */
function deepestPole<E, P>({ source }: TypeTree<E, P>, context: Context): number {
  const terms = leadingUntil(source, ({ i }) => i === source.degree, context);
  const top = terms[terms.length - 1];
  return terms.reduce(
    (most, { i, j }) => (i < top.i ? Math.max(most, Math.floor((top.j - j) / (top.i - i))) : most),
    0,
  );
}

/** A precision at which all the factors differ: it is past the value of each at the roots of any other of its degree. */
export function partingPrecision<E, P>({ finite, atInfinity }: TypeTree<E, P>): number {
  const ask = (node: TypeNode<E, P>, degrees: readonly ReadonlySet<number>[]): number[] =>
    [...new Set(degrees.flatMap((some) => [...some]))].flatMap((n) => {
      const bounds = node.children.flatMap((child, t) =>
        degrees[t].has(n) ? above(valueOfFactor(n, node, child)) : [],
      );
      // Two factors part on the gentler of their edges.
      return bounds.sort((a, b) => b - a).slice(1, 2);
    });
  return Math.max(mostAsked(finite, ask), mostAsked(atInfinity, ask));
}
