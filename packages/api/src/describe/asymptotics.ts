/** The growth of coefficients, as JSON. */

import type { AlgebraicNumber } from "@unibranch/asymptotics";
import type { Growth, Singularity } from "@unibranch/asymptotics/internal";
import { integralScale } from "@unibranch/bivariate/internal";
import { formatSum, formatUnivariate, rationals as Q, type Rational } from "@unibranch/fields";
import { formatOneMinus, formatPower } from "@unibranch/fields/internal";
import { freshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import type { AboutSeries } from "../series.ts";
import { added, formatConstant, formatGrowth } from "./growth.ts";

/** An algebraic number. */
export interface NumberDescription {
  /** A decimal. */
  readonly value: string;
  /** In the series variable, with coprime integer coefficients. */
  readonly minpoly: string;
  /** For degree 1 or 2, the number itself, with a square root. */
  readonly exact?: string;
}

/** aₙ gains constant·growthⁿ·n^exponent. */
export interface GrowthDescription {
  /** In aₙ ~ constant·growthⁿ·n^exponent, as a decimal. It may be negative. */
  readonly growth: string;
  /** The power of n there, a rational. */
  readonly exponent: string;
  /** The constant there, as a decimal. */
  readonly constant: string;
}

/** A dominant singularity ρ, with the leading term of what it contributes. */
export interface SingularityDescription extends NumberDescription, GrowthDescription {
  /** 1/ρ, which is `growth`. */
  readonly inverse: NumberDescription;
  /** The root near ρ, in principal powers of 1 − x/ρ, with its O-term. */
  readonly expansion: string;
  /** Those of `expansion`. With `noMinpolys`, it is empty at a singularity of degree above 4. */
  readonly coefficients: readonly (NumberDescription & { readonly exponent: string })[];
  /** What ρ contributes to aₙ, over growthⁿ: a sum of constant·n^exponent. */
  readonly contribution: readonly Omit<GrowthDescription, "growth">[];
}

export interface AsymptoticsResult extends AboutSeries, Partial<GrowthDescription> {
  readonly command: "asymptotics";
  /** a₀ to a₉. */
  readonly terms: readonly string[];
  /**
   * The dominant ones. There are none if the root is a polynomial. `growth`, `exponent` and `constant` are there if
   * one of them leads alone.
   */
  readonly singularities: readonly SingularityDescription[];
  /** `constant` in closed form, if it is a quadratic number, or a square root of one, over a value of Γ. */
  readonly exactConstant?: string;
  /** aₙ to the order that was asked for, as PARI reads it, in the variable n, unless the input has that letter. */
  readonly formula?: string;
  /** If there are several singularities, and each is their modulus times a root of unity: the common order of those. */
  readonly period?: number;
  /** For each residue of n, if the period is at most 360. A formula with no term is `0` if aₙ vanishes, and else an O-term. */
  readonly residueClasses?: readonly {
    readonly residue: number;
    readonly formula: string;
    readonly termCount: number;
  }[];
  /** With `mark`: in size n, the marked quantity is nearly normal, with about n times this `mean` and `variance`. */
  readonly law?: "normal";
  /** The marking variable. All the other keys are for its value 1. */
  readonly mark?: string;
  /** The mean in size n, over n, in the limit. */
  readonly mean?: string;
  /** The same for the variance. */
  readonly variance?: string;
  /** `mean` in closed form, at a singularity of degree at most 2. */
  readonly exactMean?: string;
  /** The same for `variance`. */
  readonly exactVariance?: string;
}

const shown = ({ exact, value }: NumberDescription): string => exact ?? value;

function describeSingularity(input: Input, found: Singularity): SingularityDescription {
  const [x] = input.variables;
  const number = ({ decimal, minpoly, exact }: AlgebraicNumber): NumberDescription => {
    const scale = integralScale(Q, minpoly);
    return {
      value: decimal,
      minpoly: formatUnivariate(
        Q,
        minpoly.map((c) => Q.mul(c, scale)),
        x,
      ),
      ...(exact && { exact }),
    };
  };
  const [inverse, texts] = [number(found.growth), { format: (text: string) => text }];
  const Z = `(${formatOneMinus(texts, shown(inverse), x)})`;
  const powerOfZ = ({ numerator, denominator }: Rational): string => formatPower(Z, numerator, Number(denominator));
  const sum = formatSum(
    texts,
    found.expansion.map(
      ({ exponent, coefficient }) =>
        [
          "minpoly" in coefficient ? (coefficient.exact ?? coefficient.decimal) : coefficient.decimal,
          powerOfZ(exponent),
        ] as const,
    ),
  );
  const contribution = found.contribution.map(({ exponent, constant }) => ({
    exponent: Q.format(exponent),
    constant,
  }));
  const remainder = powerOfZ(found.order);
  return {
    ...number(found.point),
    growth: inverse.value,
    ...contribution[0],
    inverse,
    expansion: `${sum} + O${remainder === Z ? Z : `(${remainder || 1})`}`,
    coefficients: found.expansion.flatMap(({ exponent, coefficient }) =>
      "minpoly" in coefficient ? [{ exponent: Q.format(exponent), ...number(coefficient) }] : [],
    ),
    contribution,
  };
}

/** The singularities whose contributions are the largest, given the leading exponent of each. */
export function leading<S>(singularities: readonly S[], exponents: readonly Rational[]): S[] {
  return singularities.filter((_, k) => exponents.every((other) => Q.sub(other, exponents[k]).numerator <= 0n));
}

export function describeGrowth(input: Input, { singularities: found, leading: formulas, period, classes }: Growth) {
  const [singularities, [n]] = [
    found.map((one) => describeSingularity(input, one)),
    freshNames(usersNames(input), ["n"]),
  ];
  const [first, ...others] = leading(
    singularities,
    found.map(({ contribution }) => contribution[0].exponent),
  );
  const isAlone = first !== undefined && others.length === 0;
  const [top] = leading(
    formulas,
    formulas.map(({ terms }) => terms[0].exponent),
  );
  const exact = isAlone && top.terms[0].constant.exact;
  return {
    ...(isAlone && { growth: first.growth, exponent: first.exponent, constant: first.constant }),
    ...(exact && { exactConstant: formatConstant(exact) }),
    ...(first && {
      formula: added([top, ...formulas.filter((one) => one !== top)].map((one) => formatGrowth(one, n))),
    }),
    ...(period && { period }),
    ...(classes && {
      residueClasses: classes.map((one, residue) => ({
        residue,
        formula: formatGrowth(one, n),
        termCount: one.terms.length,
      })),
    }),
    singularities,
  };
}
