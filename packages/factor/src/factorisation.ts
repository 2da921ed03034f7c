import type { TypeNode, TypeTree } from "@unibranch/approx";
import { discriminantOfFactor, isolated, stateOf } from "@unibranch/approx/internal";
import { Context, type Source, type Trailing } from "@unibranch/core";
import { enter, expectChoice, safeInteger, trailing } from "@unibranch/core/internal";
import { type Branches, branchesOf, type ContactNode } from "@unibranch/edges";
import { chainOf, isWild, resultantValuation, sourceOf, tameDiscriminant } from "@unibranch/edges/internal";
import { rationals } from "@unibranch/fields";
import { type Band, type LazyPolynomial, type Monomial, SeriesRing } from "@unibranch/poly";
import { contactTreeOf } from "./contact.ts";
import { factorAt, type LocalFactor, type ValuedFactor } from "./leaf.ts";
import { treeOfFactors } from "./tree.ts";

export interface Factorisation<P> {
  /** The power of the uniformiser that divides F. */
  readonly content: number;
  readonly tree: ContactNode<LocalFactor<P>>;
  /** One entry for each irreducible factor, which is its `leaf`. */
  readonly branches: readonly Branches<LocalFactor<P>>[];
  /**
   * val Res(F, F_y), from the tree: no resultant is computed. It is `undefined` if F is inseparable, or if the input's
   * precision leaves it open. With `roots: "positive"`, it is that of the product of the factors found.
   */
  discriminantValuation(context?: Context): number | undefined;
}

/** A factorisation, with the tree of types that it was read from. */
export interface LocalFactors<E, P, Factor = ValuedFactor<E, P>> extends Factorisation<P> {
  /** In the order of the leaves. */
  readonly factors: readonly Factor[];
  readonly types: TypeTree<E, P>;
}

/** An irreducible factor over K[[x]]. */
export interface SeriesFactor<E> extends ValuedFactor<E, Band<E>> {
  /** The nonzero terms of `lift`, by increasing power of y, then of x. */
  terms(precision: number, context?: Context): Monomial<E>[];
}

export interface FactorOptions {
  /** `positive` keeps to the roots of positive valuation: the factors that vanish at the origin. Default: `all`. */
  readonly roots?: "all" | "positive";
}

/**
 * The irreducible factors of a square-free F over the field of fractions, in any residue characteristic. Their e and f
 * cost one descent, and a factor is lifted only when asked. Given the tree of a test, this goes on where that stopped.
 *
 * @throws RepeatedFactorError if F has one.
 * @throws PrecisionError if F ends in O(π^n), and that does not separate its roots.
 * @throws LimitError if F is a power series whose roots do not separate, or the context says so.
 * @example
 * ```ts
 * import { factorLocally } from "@unibranch/factor";
 * import { polynomial, primeField } from "@unibranch/fields";
 *
 * const F = polynomial(primeField(101n), [{ x: 0, y: 2, c: 1n }, { x: 3, y: 0, c: -1n }]);
 * for (const factor of factorLocally(F).factors) console.log(factor.e, factor.f, factor.terms(10).length); // 2 1 2
 * ```
 */
export function factorLocally<E>(
  F: LazyPolynomial<E>,
  ...rest: Trailing<FactorOptions>
): LocalFactors<E, Band<E>, SeriesFactor<E>>;
/** The same over any valued ring, or from the tree of a test. */
export function factorLocally<E, P>(
  F: Source<E, P> | TypeTree<E, P>,
  ...rest: Trailing<FactorOptions>
): LocalFactors<E, P>;
export function factorLocally<E>(
  F: LazyPolynomial<E> | Source<E, Band<E>> | TypeTree<E, Band<E>>,
  ...rest: Trailing<FactorOptions>
): LocalFactors<E, Band<E>> {
  const [options, context] = trailing(rest);
  using _ = enter({ object: [F, options], context });
  const roots = expectChoice("roots", options.roots ?? "all", ["all", "positive"]);
  const found = readFactors(treeOfFactors("policy" in F ? F : sourceOf(F), roots, context), roots === "all");
  if (!("field" in F)) return found;
  const R = new SeriesRing(F.field);
  const withTerms = (factor: ValuedFactor<E, Band<E>>): SeriesFactor<E> =>
    Object.assign(factor, {
      terms: (precision: number, context?: Context) =>
        R.terms(factor.lift(precision, context)).map(({ i, j, c }) => ({ x: j, y: i, c })),
    });
  return { ...found, factors: found.factors.map(withTerms) };
}

function readFactors<E, P>(types: TypeTree<E, P>, isWhole: boolean): LocalFactors<E, P> {
  const [{ source, content }, { fibre, guard }] = [types, stateOf(types)];
  const leaves: TypeNode<E, P>[] = [];
  const limbs = [types.finite, types.atInfinity].flatMap((root, side) => {
    const leafOf = (leaf: TypeNode<E, P>): ValuedFactor<E, P> =>
      factorAt(source, leaves[leaves.push(leaf) - 1], guard, side === 1);
    return root ? [{ count: 1, index: 1, tree: contactTreeOf(root, leafOf) }] : [];
  });
  const tree = { contact: rationals.zero, limbs };
  const branches = branchesOf(tree);

  function discriminantValuation(context = new Context()): number | undefined {
    using _ = enter({ context });
    let sum = tameDiscriminant(branches);
    for (const leaf of leaves.filter(({ e }) => isWild(source.ring.residueField, e))) {
      const cluster = isolated(stateOf(leaf).cluster);
      const own = discriminantOfFactor(source, cluster, guard, context, isWhole);
      if (own === undefined) return undefined;
      const edges = cluster.residues.levels.map(({ edge }) => edge);
      sum += own - tameDiscriminant(branchesOf(chainOf(edges, undefined)));
    }
    return isWhole ? resultantValuation(fibre, sum, context) : safeInteger(sum);
  }
  return { content, tree, branches, factors: branches.map(({ leaf }) => leaf), types, discriminantValuation };
}

/**
 * For a monic integral F, the valuation of the index of the order that it generates in its normalisation. The index
 * depends on the types alone, so the tame formula v(Δ) = 2·index + Σ (e − 1)·f gives it in every characteristic.
 */
export function indexValuation<P>({ branches }: Factorisation<P>): number {
  return (tameDiscriminant(branches) - branches.reduce((sum, { e, count }) => sum + (e - 1) * count, 0)) / 2;
}
