import { type Bivariate, discriminantInY, toLazy } from "@unibranch/bivariate";
import { fromLazy, irreducibleFactors } from "@unibranch/bivariate/internal";
import { type Context, InputError, type Poly, type Trailing } from "@unibranch/core";
import { enter, expectInteger, expectShape, trailing } from "@unibranch/core/internal";
import { exactForm } from "@unibranch/edges/internal";
import { factorPolynomial, rationals as Q, type Rational } from "@unibranch/fields";
import { type Balls, Continuation, withEnoughBits } from "@unibranch/numeric/internal";
import { type LazyPolynomial, Polynomials } from "@unibranch/poly";
import type { Expansion } from "@unibranch/puiseux";
import { arrivalAt } from "./approach.ts";
import { type Branch, branchesOf, EmbeddedBranch, fibreAbove } from "./branches.ts";
import { Moduli } from "./moduli.ts";
import { type DominantSingularity, firstSingular, Transfer } from "./transfer.ts";

/** How much `dominantSingularities` gives. */
export interface AsymptoticsOptions {
  /** Significant digits. Default: 6. */
  readonly digits?: number;
  /** So many further whole powers of 1 − x/ρ, after the first singular term, and as many of 1/n. Default: 0. */
  readonly order?: number;
  /** The name of √−1 in `decimal`, `exact` and `constant`. Default: `I` in decimals, and `sqrt(-1)` in `exact`. */
  readonly unit?: string;
}

/** The irreducible factor of F that has the root, and the root as a branch of it. */
function factorWith(
  F: Bivariate<Rational>,
  { terms, order }: Expansion,
  context: Context,
): [Bivariate<Rational>, Branch] {
  const found = irreducibleFactors(Q, F, context).flatMap(({ factor }) => {
    const branches =
      factor.length > 1
        ? branchesOf(toLazy(Q, factor), { beginning: { terms, through: order, exclusive: true } }, context)
        : [];
    return branches
      .filter(({ expansion: { e, f } }) => e * f === 1)
      .map((branch): [Bivariate<Rational>, Branch] => [factor, branch]);
  });
  if (found.length !== 1) throw new InputError("the expansion must be that of one root of the polynomial");
  return found[0];
}

function memoised<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as V);
}

/**
 * The singular points of least modulus of one root of F, with its expansion at each and what that adds to its coefficients.
 * A root that is a polynomial has none. The root is followed from 0 in ball arithmetic, so its coefficients may have any
 * signs, and critical values that belong to other roots are passed over. Equal moduli are decided exactly.
 *
 * Requires: an exact F over Q, and one of its expansions that is a power series over Q.
 *
 * Cost: a path to each critical value up to the dominant ones, and the Puiseux series over the fields of those.
 *
 * @example
 * ```ts
 * import { dominantSingularities } from "@unibranch/asymptotics";
 * import { polynomial, rationals } from "@unibranch/fields";
 * import { puiseuxRoots } from "@unibranch/puiseux";
 *
 * // y = 1 + x·y²
 * const F = polynomial(rationals, [{ x: 1, y: 2, c: 1n }, { x: 0, y: 1, c: -1n }, { x: 0, y: 0, c: 1n }]);
 * const [, catalan] = puiseuxRoots(F);
 * const [{ growth, contribution }] = dominantSingularities(F, catalan);
 * console.log(growth.exact, contribution[0].constant); // 4 0.564190
 * ```
 */
export function dominantSingularities(
  F: LazyPolynomial<Rational>,
  root: Expansion,
  ...rest: Trailing<AsymptoticsOptions>
): DominantSingularity[] {
  const [options, context] = trailing(rest);
  using _ = enter({ lazy: F, object: [options], context });
  const [{ digits = 6, order = 0, unit }, exact] = [options, exactForm(F)];
  expectInteger("the digits", digits, 1);
  expectInteger("the order", order, 0);
  if (unit !== undefined && typeof unit !== "string") throw new InputError("the unit needs a name");
  expectShape("an expansion, as puiseuxExpansions returns", root, "e", "f", "terms", "order");
  if (F.field !== Q || exact === undefined)
    throw new InputError(
      "asymptotics need an exact polynomial over Q; for a closed form with roots, give its equation, as in y = 1 + x*y^2",
    );
  if (root.e * root.f > 1 || root.terms.some(({ n }) => n < 0))
    throw new InputError("the root must be a power series over Q");
  // `puiseuxRoots` writes even a rational coefficient as a polynomial in a generator.
  const terms = root.terms.map(({ n, c }) => ({ n, c: Array.isArray(c) ? c[0] : c }));
  const [G, atOrigin] = factorWith(fromLazy(exact, context), { ...root, terms }, context);

  context.report("factoring the discriminant");
  const R = new Polynomials(Q);
  const critical = R.multiply(R.from(G[G.length - 1]), R.from(discriminantInY(Q, G, context)), context);
  const minpolys = factorPolynomial(Q, R.coefficients(critical), context)
    .map(({ factor }) => factor)
    .filter(([c]) => !Q.isZero(c));
  const moduli = new Moduli(minpolys, context);
  const fibre = memoised((P: Poly<Rational>) => fibreAbove(G, P, context));
  const branches = memoised((P: Poly<Rational>) => branchesOf(fibre(P), { onlyCritical: true }, context));
  const transfers = memoised((P: Poly<Rational>) =>
    memoised((position: number) => {
      const { expansion } = branches(P)[position];
      // The conjugates of a branch part at its singular terms, so the first is known.
      const first = firstSingular(expansion);
      if (first === undefined) return undefined;
      const end = first + 1 + order * expansion.e;
      return new Transfer(expansion.extend(Math.max(0, Math.ceil(end / expansion.e)), context), end, context);
    }),
  );

  const attempt = (B: Balls): DominantSingularity[] => {
    context.report("following the root");
    const path = new Continuation(
      B,
      G.map((row) => row.map((c) => B.fromRational(c))),
    );
    const [origin, points] = [new EmbeddedBranch(B, path.rows, atOrigin, { real: true, roots: [] }), moduli.points(B)];
    for (const circle of moduli.circles(B, points)) {
      const singular = circle.flatMap((point) => {
        const arrival = arrivalAt(B, { path, origin }, point, points, () => branches(point.minpoly), context);
        return (
          (arrival && transfers(point.minpoly)(arrival.position)?.at(B, point, arrival, { digits, unit }, context)) ??
          []
        );
      });
      if (singular.length > 0) return singular;
    }
    return [];
  };
  return withEnoughBits(digits + 16, G.flat().length + R.degree(critical), attempt, context);
}
