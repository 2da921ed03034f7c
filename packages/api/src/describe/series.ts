/** Puiseux series, as JSON. */
import type { Context } from "@unibranch/core";
import { seriesSource } from "@unibranch/edges";
import { formatSum, formatUnivariate, Tower } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import {
  classicalTerms,
  type Expansion,
  type NumericSeries,
  numericSeries,
  puiseuxExpansions,
  terminates,
} from "@unibranch/puiseux";
import { freshNames, generatorNames, imaginaryUnit, usersNames } from "../names.ts";
import type { Problem } from "../problem.ts";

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

function withRemainder(sum: string, { e, order }: Expansion, exact: boolean, x: string): string {
  const remainder = `O(${formatPower(x, order, e) || 1})`;
  return exact ? sum : sum === "0" ? remainder : `${sum} + ${remainder}`;
}

function describe(expansion: Expansion, exact: boolean, [x, z, t, w]: readonly string[]): ExpansionDescription {
  const { e, f, field: L, gamma, terms, order } = expansion;
  const top = new Tower(L).levels.at(-1);
  const needsRoot = e > 1 && !L.equals(gamma, L.one);
  const classical = classicalTerms(expansion).map(
    ({ n, c, k }) => [c, [needsRoot ? formatPower(w, k) : "", formatPower(x, n, e)].filter(Boolean).join("*")] as const,
  );
  return {
    e,
    f,
    minpoly: f > 1 && top ? formatUnivariate(top.base, top.modulus, z) : z,
    parameter: t,
    x: formatSum(L, [[gamma, formatPower(t, e)]]),
    y: formatSum(
      L,
      terms.map(({ n, c }) => [c, formatPower(t, n)] as const),
    ),
    order,
    exact,
    series: withRemainder(formatSum(L, classical), expansion, exact, x),
    ...(needsRoot && {
      radical: formatSum(L, [
        [L.one, formatPower(w, e)],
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
  const tower = new Tower(polynomial.field);
  const unit = imaginaryUnit(input);
  const elements = [...tower.generators(), ...origin];
  const rootOf = ({ terms, ...root }: NumericSeries): NumericDescription["roots"][number] => {
    const expansion = found[root.expansion];
    const sum = formatSum(
      { format: (c: string) => c.replace("I", unit) },
      terms.map(({ n, c }) => [c, formatPower(variables[0], n, expansion.e)] as const),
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
    embedding: tower.levels.map(({ name }, n) => ({ name, value: values[n].replace("I", unit) })),
    real,
    ...(origin.length > 0 && { centre: values[tower.levels.length].replace("I", unit) }),
    roots: series.filter(({ expansion }) => expansion < found.length).map(rootOf),
    ...(real && { realBranches: series.filter((one) => one.expansion >= found.length && one.real).map(branchOf) }),
  }));
}

/** The expansions of all the roots, with decimals if there are `digits`. */
export function describeRoots(
  problem: Problem,
  { order, digits }: { order?: number; digits?: number },
  context: Context,
): { parameter: string; expansions: ExpansionDescription[]; numeric?: NumericDescription[] } {
  const [F, input] = [problem.reading.polynomial, problem.input];
  const [parameter] = freshNames(generatorNames(input), ["t"]);
  const [z, w] = freshNames([...usersNames(input), parameter], ["z", "w"]);
  const expand = () => puiseuxExpansions(seriesSource(F), context, { order, name: z });
  const found = problem.namingRepeatedFactor(expand, context);
  const exact = found.map((expansion) => terminates(F, expansion, context));
  return {
    parameter,
    expansions: found.map((expansion, n) => describe(expansion, exact[n], [input.variables[0], z, parameter, w])),
    ...(digits && { numeric: decimals(problem, found, exact, digits, context) }),
  };
}
