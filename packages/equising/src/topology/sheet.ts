/** What the equisingularity class of a germ determines, beyond its branches. */

import { Context, InputError, LimitError } from "@unibranch/core";
import { enter, expectShape, safeInteger } from "@unibranch/core/internal";
import { formatUnivariate, integers, rationals as Q, type Rational } from "@unibranch/fields";
import { alexanderOfLink, alexanderPolynomial, type Binomial } from "./alexander.ts";
import type { EggersWallLimb } from "./eggers-wall.ts";
import { withExact } from "./exact.ts";
import { monodromyOf } from "./monodromy.ts";
import { type Resolution, resolve } from "./resolution.ts";
import { jumpsOf } from "./spectrum.ts";
import { type Arm, armsOf, type Rupture, rupturesOf } from "./splice.ts";

/** The part of a `Germ` that is read. */
interface Classified {
  readonly tree: EggersWallLimb;
  readonly delta: number;
  readonly branches: readonly { readonly count: number }[];
}

/** All but the resolution are for characteristic 0. Rationals are text, and their lists increase. */
export interface DataSheet extends Partial<Resolution> {
  /** The least of 1 and the (discrepancy + 1)/multiplicity of the resolution. */
  readonly logCanonicalThreshold?: string;
  /** The c in (0, 1) at which the multiplier ideal of c·F shrinks. */
  readonly jumpingNumbers?: readonly string[];
  /** [n, m] for each factor Φ_n^m of the characteristic polynomial on H¹ of the Milnor fibre. */
  readonly monodromy?: readonly (readonly [number, number])[];
  /** Steenbrink's, as [value, multiplicity], in (−1, 1). */
  readonly spectrum?: readonly (readonly [string, number])[];
  /** The values of (F·Γ)/mult Γ on the branches Γ of a generic polar. */
  readonly polarQuotients?: readonly string[];
  /** For each of those, the total multiplicity of the branches that give it. */
  readonly polarMultiplicities?: readonly number[];
  /**
   * The vertices [i, j] of the Newton polygon of the discriminant of (l, F), for a generic linear form l, from left to
   * right. The power of l is i, and that of F is j. Its edges have the polar quotients as their inclinations.
   */
  readonly jacobianPolygon?: readonly (readonly [number, number])[];
  /** The Alexander polynomial of the link, in t. It is left out past the degree 1000, and `monodromy` has its factors. */
  readonly alexander?: string;
  /** For 2 to 16 branches: the same with a variable for each, in the order of `branches`, as a product. */
  readonly alexanderOfLink?: readonly Binomial[];
  /** Why a list is left out, with its size. */
  readonly omitted?: readonly string[];
  /** In characteristic 0, the rationals themselves. This key is not enumerable, so a copy or a stored sheet lacks it. */
  readonly exact?: ExactInvariants;
}

/** The rational invariants of a `DataSheet`, under the same keys. */
export interface ExactInvariants {
  readonly logCanonicalThreshold: Rational;
  readonly jumpingNumbers?: readonly Rational[];
  readonly spectrum?: readonly (readonly [Rational, number])[];
  readonly polarQuotients: readonly Rational[];
}

function rootOf(germ: Classified): Arm {
  expectShape("a germ, as germAtOrigin returns", germ, "tree", "delta", "branches");
  return armsOf(germ.tree);
}

const branchCount = ({ branches }: Classified): number => branches.reduce((sum, { count }) => sum + count, 0);

const compare = (a: Rational, b: Rational): number => Math.sign(Number(Q.sub(a, b).numerator));

/** The least (discrepancy + 1)/multiplicity. It is monotonic along a chain, so the nodes suffice. */
function thresholdOf(ruptures: readonly Rupture[]): Rational {
  return ruptures
    .map(({ exponent, quotient }) => Q.mul(Q.add(Q.one, exponent), Q.inverse(quotient)))
    .reduce((least, ratio) => (compare(ratio, least) < 0 ? ratio : least), Q.one);
}

/** Where l groups of roots part, l − 1 roots of the polar leave them all (Kuo and Lu; Merle; Eggers). */
function polarOf(ruptures: readonly Rupture[]): { quotient: Rational; multiplicity: number }[] {
  const packages: { quotient: Rational; multiplicity: number }[] = [];
  for (const { copies, index, quotient, free, onward } of ruptures.toSorted((a, b) =>
    compare(a.quotient, b.quotient),
  )) {
    const multiplicity = copies * free.reduce((sum, arm) => sum + arm.count * arm.index, onward ? 0 : -index);
    const last = packages.at(-1);
    if (last && Q.equals(last.quotient, quotient)) last.multiplicity += multiplicity;
    else packages.push({ quotient, multiplicity });
  }
  return packages;
}

/** Teissier: the branches of the polar with one quotient give an edge, as high as their multiplicity. */
function jacobianPolygonOf(polar: ReturnType<typeof polarOf>): [number, number][] {
  let [i, j] = [0, polar.reduce((sum, { multiplicity }) => sum + multiplicity, 0)];
  const vertices: [number, number][] = [[i, j]];
  for (const { quotient, multiplicity } of polar) {
    [i, j] = [i + safeInteger((quotient.numerator * BigInt(multiplicity)) / quotient.denominator), j - multiplicity];
    vertices.push([i, j]);
  }
  return vertices;
}

/** Of the Alexander polynomial: its degree, which is μ, and its variables. */
const MOST = { degree: 1000, variables: 16 };

function spectrumOf(
  germ: Classified,
  ruptures: readonly Rupture[],
  context: Context,
): Pick<ExactInvariants, "jumpingNumbers" | "spectrum"> {
  const r = branchCount(germ);
  const jumps = jumpsOf(ruptures, 2 * germ.delta - r + 1, context);
  const negative = jumps.map(([{ numerator, denominator }, times]): [Rational, number] => [
    { numerator: numerator - denominator, denominator },
    times,
  ]);
  const positive = negative.map(([value, times]): [Rational, number] => [Q.negate(value), times]).reverse();
  return {
    jumpingNumbers: jumps.map(([value]) => value),
    spectrum: negative.concat(r > 1 ? [[Q.zero, r - 1]] : [], positive),
  };
}

/**
 * The minimal embedded resolution of a germ that `germAtOrigin` gave, in any characteristic. Nothing is blown up: it
 * costs a step of Euclid's algorithm for each vertex.
 *
 * @throws LimitError past 100,000 vertices.
 */
export function resolutionOf(germ: Classified, context: Context = new Context()): Resolution {
  using _ = enter({ context });
  return resolve(rootOf(germ), context);
}

/**
 * The resolution of a germ that `germAtOrigin` gave and, if its field has characteristic 0, the invariants that follow
 * from it. The cost is that of writing them down. A list that is too long is left out, and `omitted` says so.
 *
 * @example
 * ```ts
 * import { dataSheet, germAtOrigin } from "@unibranch/equising";
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const cusp = germAtOrigin(polynomial(rationals, [{ x: 3, y: 0, c: 1n }, { x: 0, y: 2, c: 1n }]));
 * console.log(dataSheet(cusp).logCanonicalThreshold); // 5/6
 * ```
 */
export function dataSheet(germ: Classified, characteristic = 0n, context: Context = new Context()): DataSheet {
  using _ = enter({ context });
  if (typeof characteristic !== "bigint") throw new InputError("the characteristic must be a bigint");
  const root = rootOf(germ);
  const omitted: string[] = [];
  const unlessTooLong = <T>(list: () => T): Partial<T> => {
    try {
      return list();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      context.checkpoint();
      omitted.push(error.message);
      return {};
    }
  };
  const ruptures = rupturesOf(root);
  const resolution = unlessTooLong(() => resolve(root, context));
  if (characteristic !== 0n) return { ...resolution, ...(omitted.length > 0 && { omitted }) };
  const polar = polarOf(ruptures);
  const exact: ExactInvariants = {
    logCanonicalThreshold: thresholdOf(ruptures),
    ...unlessTooLong(() => spectrumOf(germ, ruptures, context)),
    polarQuotients: polar.map(({ quotient }) => quotient),
  };
  const { jumpingNumbers, spectrum } = exact;
  const monodromy = monodromyOf(ruptures, context);
  const r = branchCount(germ);
  const sheet: DataSheet = {
    ...resolution,
    logCanonicalThreshold: Q.format(exact.logCanonicalThreshold),
    monodromy,
    ...(jumpingNumbers && { jumpingNumbers: jumpingNumbers.map((value) => Q.format(value)) }),
    ...(spectrum && { spectrum: spectrum.map(([value, times]) => [Q.format(value), times]) }),
    polarQuotients: exact.polarQuotients.map((value) => Q.format(value)),
    polarMultiplicities: polar.map(({ multiplicity }) => multiplicity),
    jacobianPolygon: jacobianPolygonOf(polar),
    ...(2 * germ.delta - r < MOST.degree && {
      alexander: formatUnivariate(integers, alexanderPolynomial(monodromy, context), "t"),
    }),
    ...(r > 1 && r <= MOST.variables && { alexanderOfLink: alexanderOfLink(root) }),
    ...(omitted.length > 0 && { omitted }),
  };
  return withExact(sheet, exact);
}
