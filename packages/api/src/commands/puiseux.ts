import { Context } from "@unibranch/core";
import { seriesSource } from "@unibranch/edges";
import { Extension, formatSum, formatUnivariate, rational, rationals } from "@unibranch/fields";
import {
  classicalTerms,
  type Expansion,
  type NumericSeries,
  numericSeries,
  puiseuxExpansions,
  terminates,
} from "@unibranch/puiseux";
import { reserveForGrowth } from "../growth.ts";
import { freshNames, generatorNames, generatorsOf, imaginaryUnit, usersNames } from "../names.ts";
import { type Input, Problem } from "../problem.ts";
import { checked, type PuiseuxRequest } from "../request.ts";
import { type Traced, traced } from "../trace.ts";

/** The rational Puiseux expansion of one irreducible factor. It stands for e·f roots. */
export interface ExpansionDescription {
  readonly e: number;
  readonly f: number;
  /** The coefficients lie in K[z]/(minpoly). */
  readonly minpoly: string;
  /** The name of the t in `x` and `y`: t, even if a variable has that name, unless a generator of the field has it. */
  readonly parameter: string;
  /** γ·t^e. */
  readonly x: string;
  /** A polynomial in t, with negative exponents for a root at infinity; right modulo t^order. */
  readonly y: string;
  readonly order: number;
  /** Whether `y` is proved to be the whole series. */
  readonly exact: boolean;
  /** The classical series in x^(1/e), with its O-term. */
  readonly series: string;
  /** The polynomial of which the w in `series` is any root. It is left out if `series` has none. */
  readonly radical?: string;
}

/** coefficient·t^exponent, with a real decimal coefficient. */
export interface DecimalTerm {
  readonly coefficient: string;
  readonly exponent: number;
}

/** A rational expansion at a real root of its `minpoly`: small real t, of both signs, trace the whole real branch. */
export interface RealBranch {
  readonly expansion: number;
  readonly x: DecimalTerm;
  readonly y: readonly DecimalTerm[];
}

/** The roots in C, under one embedding of the field. */
export interface NumericDescription {
  /** The value of each generator of the field. */
  readonly embedding: readonly { readonly name: string; readonly value: string }[];
  readonly real: boolean;
  /** The x0 of the fibre, if it is finite and was given. */
  readonly centre?: string;
  /** `real` tells whether the root is real for x just above x0. It is left out if the embedding is not real. */
  readonly roots: readonly { readonly expansion: number; readonly series: string; readonly real?: boolean }[];
  /** On both sides of x0. It is left out if the embedding is not real. */
  readonly realBranches?: readonly RealBranch[];
}

export interface PuiseuxResult extends Traced {
  readonly command: "puiseux";
  readonly input: Input;
  readonly degree: number;
  /** As in each expansion. */
  readonly parameter: string;
  readonly expansions: readonly ExpansionDescription[];
  readonly numeric?: readonly NumericDescription[];
}

const DEFAULT_DIGITS = 6;

/** name^(n/e). */
function powerOf(name: string, n: number, e = 1): string {
  const exponent = e === 1 ? `${n}` : rationals.format(rational(n, e));
  return exponent === "0"
    ? ""
    : exponent === "1"
      ? name
      : /^\d+$/.test(exponent)
        ? `${name}^${exponent}`
        : `${name}^(${exponent})`;
}

function withRemainder(sum: string, { e, order }: Expansion, exact: boolean, x: string): string {
  const remainder = `O(${powerOf(x, order, e) || 1})`;
  return exact ? sum : sum === "0" ? remainder : `${sum} + ${remainder}`;
}

function describe(expansion: Expansion, exact: boolean, [x, z, t, w]: readonly string[]): ExpansionDescription {
  const { e, f, field: L, gamma, terms, order } = expansion;
  const needsRoot = e > 1 && !L.equals(gamma, L.one);
  const classical = classicalTerms(expansion).map(
    ({ n, c, k }) => [c, [needsRoot ? powerOf(w, k) : "", powerOf(x, n, e)].filter(Boolean).join("*")] as const,
  );
  return {
    e,
    f,
    minpoly: f > 1 && L instanceof Extension ? formatUnivariate(L.base, L.modulus, z) : z,
    parameter: t,
    x: formatSum(L, [[gamma, powerOf(t, e)]]),
    y: formatSum(
      L,
      terms.map(({ n, c }) => [c, powerOf(t, n)] as const),
    ),
    order,
    exact,
    series: withRemainder(formatSum(L, classical), expansion, exact, x),
    ...(needsRoot && {
      radical: formatSum(L, [
        [L.one, powerOf(w, e)],
        [L.negate(L.inverse(gamma)), ""],
      ]),
    }),
  };
}

/** γ and the coefficients of y as the terms of an unramified series, which is real exactly where z is. */
function coefficientsOf(expansion: Expansion): Expansion {
  const coefficients = [expansion.gamma, ...expansion.terms.map(({ c }) => c)];
  return { ...expansion, e: 1, gamma: expansion.field.one, terms: coefficients.map((c, n) => ({ n, c })) };
}

/** The decimals of some expansions of the problem, under each embedding of its field. */
export function decimals(
  { reading: { polynomial, variables, origin }, input }: Problem,
  found: readonly Expansion[],
  exact: readonly boolean[],
  digits: number,
  context: Context,
): NumericDescription[] {
  const generators = generatorsOf(polynomial.field);
  const unit = imaginaryUnit(input);
  const elements = [...generators.map(({ element }) => element), ...origin];
  const rootOf = ({ terms, ...root }: NumericSeries): NumericDescription["roots"][number] => {
    const expansion = found[root.expansion];
    const sum = formatSum(
      { format: (c: string) => c.replace("I", unit) },
      terms.map(({ n, c }) => [c, powerOf(variables[0], n, expansion.e)] as const),
    );
    return { ...root, series: withRemainder(sum, expansion, exact[root.expansion], variables[0]) };
  };
  const branchOf = ({ expansion: position, terms: [gamma, ...rest] }: NumericSeries): RealBranch => {
    const expansion = position - found.length;
    const { e, terms } = found[expansion];
    const y = rest.map(({ c }, t) => ({ coefficient: c, exponent: terms[t].n }));
    return { expansion, x: { coefficient: gamma.c, exponent: e }, y };
  };
  const both = [...found, ...found.map(coefficientsOf)];
  return numericSeries(polynomial.field, both, elements, digits, context).map(({ real, values, series }) => ({
    embedding: generators.map(({ name }, n) => ({ name, value: values[n].replace("I", unit) })),
    real,
    ...(origin.length > 0 && { centre: values[generators.length].replace("I", unit) }),
    roots: series.filter(({ expansion }) => expansion < found.length).map(rootOf),
    ...(real && { realBranches: series.filter((one) => one.expansion >= found.length && one.real).map(branchOf) }),
  }));
}

/** The Puiseux series of all the roots of a square-free fibre. */
export function puiseux(request: PuiseuxRequest, context: Context = new Context()): PuiseuxResult {
  const { poly, field, vars, at, trace, order, numeric } = checked(request);
  const problem = new Problem(poly, { field, vars, at }, context);
  const F = problem.requireSeries("puiseux");
  const seriesAt = (order: number) => puiseux({ poly, field, vars, at, order }, context).expansions.map(({ y }) => y);
  reserveForGrowth(problem.source, order ?? 0, seriesAt, context);
  const { input } = problem;
  const [parameter] = freshNames(generatorNames(input), ["t"]);
  const [z, w] = freshNames([...usersNames(input), parameter], ["z", "w"]);
  const names = [input.variables[0], z, parameter, w];
  const found = problem.namingRepeatedFactor(
    () => puiseuxExpansions(seriesSource(F), context, { order, name: z }),
    context,
  );
  const exact = found.map((expansion) => terminates(F, expansion, context));
  const digits = numeric === true ? DEFAULT_DIGITS : numeric;
  return {
    command: "puiseux",
    input,
    degree: F.degree,
    parameter,
    expansions: found.map((expansion, n) => describe(expansion, exact[n], names)),
    ...(digits && { numeric: decimals(problem, found, exact, digits, context) }),
    ...traced(problem, trace, "square-free", context),
  };
}
