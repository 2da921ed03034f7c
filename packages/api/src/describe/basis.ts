/** Integral bases, as JSON. */
import { termsOf } from "@unibranch/bivariate";
import type { Context, Poly } from "@unibranch/core";
import { formatUnivariate, integers } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { type IntegersOptions, integralClosure, localBasis, ringOfIntegers } from "@unibranch/orders";
import { formatPolynomial } from "@unibranch/syntax";
import type { Algebra } from "../algebra.ts";
import { explainClosure, explainIntegers, explainPrimes } from "../explain/basis.ts";
import type { Explained } from "../explain/steps.ts";
import { uniformiserOf } from "../names.ts";
import type { Input, Problem } from "../problem.ts";
import { byDegrees } from "./branches.ts";

/** A prime of the discriminant or of the index, or one that was asked for. */
export interface PrimeDescription {
  /** The prime. */
  readonly p: string;
  /** One for each prime ideal above it. */
  readonly factors: readonly { readonly e: number; readonly f: number }[];
  /** That of the ring of integers. In `analyze`, this key is about the polynomial. */
  readonly discriminantValuation: number;
  /** The exponent of p in the index. */
  readonly indexValuation?: number;
}

/** The keys about an index are left out unless y is integral. */
export interface BasisResult extends Explained {
  readonly command: "basis";
  readonly input: Input;
  /** The degree in y. */
  readonly degree: number;
  /** The ring whose integral closure this is: Z, K[x], or the complete local ring. */
  readonly base: "integers" | "polynomials" | "local";
  /** Triangular: the k-th numerator has degree k in y. */
  readonly basis: readonly { readonly numerator: string; readonly denominator: string }[];
  /** That of the closure. Over K[x] it is defined up to a constant, and is made monic. It is left out over a local ring. */
  readonly discriminant?: string;
  /**
   * That of the order that y generates, made monic over K[x]. Like the other keys about it, it is left out unless y is
   * integral.
   */
  readonly index?: string;
  /** Over K[x]: the degree of the index. */
  readonly indexDegree?: number;
  /** Over Z: the primes of the discriminant and of the index, or those that were asked for. */
  readonly primes?: readonly PrimeDescription[];
  /** The other factors of the discriminant or the index. They are coprime, and were not factored. */
  readonly composites?: readonly {
    readonly n: string;
    readonly discriminantValuation: number;
    readonly indexValuation?: number;
  }[];
  /** Present if the order is maximal only provided that the `composites` in its discriminant are square-free. */
  readonly conditional?: true;
  /** The primes that were asked for. The order is maximal at these, and need not be elsewhere. */
  readonly maximalAt?: readonly string[];
  /** Over a local ring: the valuation of the index. */
  readonly indexValuation?: number;
  /** Over a local ring: the ramification index and residue degree of each irreducible factor. */
  readonly factors?: PrimeDescription["factors"];
}

type Description = Omit<BasisResult, "command" | "input" | "degree">;

export function overIntegers(
  algebra: Algebra,
  { explain, ...options }: IntegersOptions & { explain: boolean },
  context: Context,
): Description {
  const [f, [y]] = [algebra.coefficients, algebra.input.variables];
  const { basis, discriminant, index, primes, composites, conditional } = ringOfIntegers(f, context, options);
  return {
    base: "integers",
    basis: basis.map(({ numerator, denominator }) => ({
      numerator: formatUnivariate(integers, numerator, y),
      denominator: `${denominator}`,
    })),
    discriminant: `${discriminant}`,
    ...(index !== undefined && { index: `${index}` }),
    primes: primes.map((prime) => ({ ...prime, p: `${prime.p}`, factors: prime.factors.toSorted(byDegrees) })),
    ...(composites && { composites: composites.map((composite) => ({ ...composite, n: `${composite.n}` })) }),
    ...(conditional && { conditional }),
    ...(options.primes && { maximalAt: [...new Set(options.primes)].map(String) }),
    ...(explain && explainIntegers(algebra, basis, primes, context)),
  };
}

export function overPolynomials(problem: Problem, explain: boolean, context: Context): Description {
  const { polynomial, variables } = problem.reading;
  const K = polynomial.field;
  const inX = (f: Poly<typeof K.one>): string => formatUnivariate(K, f, variables[0]);
  const { basis, discriminant, index } = integralClosure(polynomial, context);
  return {
    base: "polynomials",
    basis: basis.map(({ numerator, denominator }) => ({
      numerator: formatPolynomial(K, termsOf(K, numerator), variables),
      denominator: inX(denominator),
    })),
    discriminant: inX(discriminant),
    ...(index && { index: inX(index), indexDegree: index.length - 1 }),
    ...(explain &&
      explainClosure(
        problem,
        basis.map(({ denominator }) => denominator),
        context,
      )),
  };
}

export function overLocalRing(problem: Problem, explain: boolean, context: Context): Description {
  const { elements, indexValuation, factors } = localBasis(problem.source, context);
  const base = uniformiserOf(problem.input);
  return {
    base: "local",
    basis: elements.map(({ numerator, exponent }) => ({
      numerator: problem.format(numerator),
      denominator: formatPower(base, exponent) || "1",
    })),
    ...(indexValuation !== undefined && { indexValuation }),
    factors: factors.toSorted(byDegrees),
    ...(explain && explainPrimes([{ conjugates: 1, problem: () => problem }], context)),
  };
}
