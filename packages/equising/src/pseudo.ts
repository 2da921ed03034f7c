/** Pseudo-irreducibility, and what its edge data say beyond the contact tree. */
import { testByApproximateRoots } from "@unibranch/approx";
import { papersEdges } from "@unibranch/approx/internal";
import type { Context, Field, Poly, Source } from "@unibranch/core";
import { activeContext, enter, expectShape, raise } from "@unibranch/core/internal";
import type { EdgeData, Verdict } from "@unibranch/edges";
import {
  adjoin,
  bezout,
  expectCompleteEdges,
  expectEdges,
  fibreOf,
  isWild,
  monicModel,
} from "@unibranch/edges/internal";
import { extend, factorPolynomial, Tower } from "@unibranch/fields";
import type { Band, LazyPolynomial } from "@unibranch/poly";

/**
 * The paper's Pseudo-Irreducible. F passes exactly when it is balanced: all its branches have the same characteristic
 * exponents and the same intersection multiplicities with the others. Nothing is factored, and it costs
 * Õ(v(Δ) + d) operations, for the discriminant Δ.
 *
 * @throws InputError if the characteristic divides the degree, or if no point of the field is free of roots.
 */
export function pseudoIrreducible<E, P = Band<E>>(F: Source<E, P> | LazyPolynomial<E>, context?: Context): Verdict {
  return testByApproximateRoots(F, context, { policy: "square-free" });
}

/** Whether F meets the requirements of `pseudoIrreducible`. It does whenever the characteristic is 0 or above deg F. */
export function coversPseudoTest<E, P>(F: Source<E, P>, context: Context = activeContext()): boolean {
  using _ = enter({ source: F, context });
  return (
    F.degree === 0 || (!isWild(F.ring.residueField, F.degree) && monicModel(fibreOf(F, context), context) !== undefined)
  );
}

/** A ring homomorphism into a field. */
export interface Embedding<E = unknown, T = unknown> {
  readonly field: Field<T>;
  map(a: E): T;
}

/**
 * The residue degrees of the irreducible factors of a pseudo-irreducible polynomial, over K or over the extension of K
 * that `over` embeds it in. They are the degrees of the fields whose product is the last residue ring.
 */
export function residueDegrees(
  edges: readonly EdgeData[],
  context: Context = activeContext(),
  over?: Embedding,
): number[] {
  using _ = enter({ list: [edges], context });
  expectCompleteEdges(edges);
  if (over !== undefined) expectShape("an embedding { field, map }", over, "field", "map");
  const last = edges.at(-1);
  if (last === undefined) return [1];
  const ground = edges[0].field;
  let components = [{ degree: 1, ...(over ?? { field: ground, map: (a: unknown) => a }) }];
  for (const { modulus, name } of new Tower(extend(last.field, last.P, "z"), ground).levels) {
    components = components.flatMap(({ field: base, map, degree }) =>
      factorPolynomial(base, modulus.map(map), context).map(({ factor }) => {
        const field = extend(base, factor, name);
        return {
          field,
          degree: degree * field.degree,
          map: (a: unknown) => field.reduce((a as Poly<unknown>).map(map)),
        };
      }),
    );
  }
  return components.map(({ degree }) => degree).sort((a, b) => a - b);
}

/** On the branches, x = μ·T^e, and each edge contributes the monomial coefficient·T^exponent to y. */
export interface CharacteristicMonomials<T = unknown> {
  /** K_g, in which z1, z2, … are the roots of the P_k. Each of its points gives one branch. */
  readonly ring: Field<T>;
  readonly mu: T;
  readonly e: number;
  readonly monomials: readonly { readonly exponent: number; readonly coefficient: T }[];
}

/**
 * The paper's monomials (a_(B_k) − ρ_k)·T^(B_k), in the rational parametrisation, which needs no e-th root of μ. Where
 * q_k = 1, ρ_k is the mean of that coefficient over the roots that agree so far; elsewhere it is zero.
 *
 * The edges of a descent that was not traced lack the paper's normalisation, and cost a second descent.
 */
export function characteristicMonomials(
  ground: Field<unknown>,
  edges: readonly EdgeData[],
  context: Context = activeContext(),
): CharacteristicMonomials {
  using _ = enter({ ring: ground, list: [edges], context });
  expectEdges(edges);
  let result: CharacteristicMonomials = { ring: ground, mu: ground.one, e: 1, monomials: [] };
  // The next y is worth α·T^r.
  let [alpha, r] = [ground.one, 0];
  for (const [k, edge] of papersEdges(edges, context).entries()) {
    const { field: ring, z, embed } = adjoin(edge, k + 1, context);
    const { s, t } = bezout(edge);
    /** The coefficient of c·T^n after T ← z^t·T^q. */
    const pulled = (c: typeof result.mu, n: number) => ring.mul(embed(c), raise(ring, z, BigInt(t) * BigInt(n)));
    [alpha, r] = [pulled(alpha, r), edge.q * r + edge.m];
    const earlier = result.monomials.map(({ exponent, coefficient }) => ({
      exponent: edge.q * exponent,
      coefficient: pulled(coefficient, exponent),
    }));
    const monomials = [...earlier, { exponent: r, coefficient: ring.mul(alpha, raise(ring, z, s)) }];
    result = { ring, mu: pulled(result.mu, result.e), e: result.e * edge.q, monomials };
  }
  return result;
}
