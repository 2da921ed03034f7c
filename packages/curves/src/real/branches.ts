/** What a picture of the real branches says beside their shapes: where they are in the tree, and what is not real. */
import { fromSparse, transpose } from "@unibranch/bivariate";
import type { Context } from "@unibranch/core";
import { type EggersWallLimb, minimalGenerators } from "@unibranch/equising";
import { numberGcd } from "@unibranch/integers/internal";
import { AS_COMPLEX, BITS, realRoots, toNumber } from "@unibranch/numeric/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import type { Expansion } from "@unibranch/puiseux";
import { embeddedSeries } from "@unibranch/puiseux/internal";
import { radicalOf, underRealEmbeddings } from "./embeddings.ts";
import { type Group, type Place, placesOf } from "./places.ts";

/** The branches of a germ or a fibre, under one real embedding of the field. */
export interface RealFibre {
  /** The coordinates that were moved to 0. */
  readonly origin: readonly number[];
  /** The real roots of F(0, y) at which branches are drawn. Some may have no real one. */
  readonly centres: readonly number[];
  /** For each expansion, and each of its branches with the real ones first: its group, and its position in that. */
  readonly places: readonly (readonly (Place | undefined)[])[];
  /** That of the line x = 0, if it is in the tree. */
  readonly vertical?: Place;
}

interface Subject<E> {
  readonly origin: readonly E[];
  /** A germ's tree is in generic coordinates, and holds the line x = 0 if F does. A fibre's does neither. */
  readonly isGerm: boolean;
  readonly tree?: EggersWallLimb;
  readonly branches?: readonly (Group & { readonly characteristic?: readonly number[] })[];
}

/** The terms of a root, as the exponent of x and the two parts of the coefficient. */
type Root = readonly (readonly [exponent: number, re: number, im: number])[];

/** The order of a − b, or of 1/a − 1/b for two roots at infinity. Coefficients that agree to 12 digits count as equal. */
function contact(a: Root, b: Root): number {
  const [u, v] = [a, b].map((root) => Math.min(0, root[0]?.[0] ?? 0));
  if (u < 0 !== v < 0) return 0;
  for (let k = 0; k < Math.max(a.length, b.length); k++) {
    const [[m, p, q], [n, r, s]] = [a[k] ?? [Infinity, 0, 0], b[k] ?? [Infinity, 0, 0]];
    if (m !== n || Math.hypot(p - r, q - s) > 1e-12 * Math.hypot(p, q)) return Math.min(m, n) - u - v;
  }
  return Infinity;
}

/** With respect to x, and in 1/y for a root at infinity. */
function shapeOf({ e, terms }: Expansion): { characteristic: number[]; semigroup: number[] } {
  const pole = Math.min(0, terms[0]?.n ?? 0);
  const [characteristic, generators] = [[e], [e]];
  let [common, ratio] = [e, 0];
  for (const n of terms.map((term) => term.n - 2 * pole)) {
    if (n % common === 0) continue;
    const last = characteristic.length - 1;
    generators.push(last === 0 ? n : ratio * generators[last] + n - characteristic[last]);
    characteristic.push(n);
    const next = numberGcd(common, n);
    [common, ratio] = [next, common / next];
  }
  return { characteristic, semigroup: minimalGenerators(generators) };
}

/** One for each real embedding of the field, in the order of `numericSeries`. `found` has every branch of the tree. */
export function realFibres<E>(
  F: LazyPolynomial<E>,
  found: readonly Expansion[],
  { origin, isGerm, tree, branches: groups = [] }: Subject<E>,
  context: Context,
): RealFibre[] {
  const K = F.field;
  const [fibre = []] = transpose(K, fromSparse(K, F.terms(1, context), context));
  const hasVertical = isGerm && fibre.length === 0;
  const radical = isGerm || fibre.length === 0 ? [] : radicalOf(K, [fibre], context);
  const shapes = found.map(shapeOf);
  const placed = embeddedSeries(K, found, [], AS_COMPLEX, context)
    .filter(({ real }) => real)
    .map(({ series }) => {
      // The e roots of a branch are neighbours in the list.
      const branches = found.flatMap(({ e, f }, n) => {
        const roots = series
          .filter(({ expansion }) => expansion === n)
          .map(({ terms }): Root => terms.map((term) => [term.n / e, ...term.c]));
        return Array.from({ length: f }, (_, k) => ({ n, roots: roots.slice(k * e, (k + 1) * e) }));
      });
      const meets = branches.map((a) => [
        ...branches.map((b) =>
          a === b ? 0 : Math.round(a.roots.length * b.roots.reduce((sum, root) => sum + contact(a.roots[0], root), 0)),
        ),
        ...(hasVertical ? [a.roots.length] : []),
      ]);
      if (hasVertical) meets.push([...branches.map(({ roots }) => roots.length), 0]);
      const key = isGerm ? "semigroup" : "characteristic";
      const fits = (k: number, group: (typeof groups)[number]): boolean =>
        `${group[key]}` === `${k < branches.length ? shapes[branches[k].n][key] : 1}`;
      const all = tree ? placesOf(meets, fits, tree, groups) : [];
      const places = found.map((_, n) => all.filter((_, k) => branches[k]?.n === n));
      return { places, ...(hasVertical && { vertical: all.at(-1) }) };
    });
  const located = underRealEmbeddings(
    K,
    0,
    (at) => ({
      origin: origin.map(at.numberOf),
      centres: isGerm ? [0] : realRoots(at.integral([radical])[0], BITS, context).map(toNumber),
    }),
    context,
  );
  return located.map((part, n) => ({ ...part, ...placed[n] }));
}
