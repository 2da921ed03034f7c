/** Puiseux series, as JSON. */

import { type Context, type Field, InputError, type Poly } from "@unibranch/core";
import { raise } from "@unibranch/core/internal";
import { formatSum, formatUnivariate, rationals as Q, type Rational, Tower } from "@unibranch/fields";
import { formatPower, formatSurd, surdsOf } from "@unibranch/fields/internal";
import { shortened } from "@unibranch/formula/internal";
import {
  classicalTerms,
  type Expansion,
  type ExpansionOptions,
  type NumericSeries,
  type PuiseuxSeries,
  puiseuxExpansions,
  terminates,
} from "@unibranch/puiseux";
import { asWritten, embeddedSeries, expectDecimals, type Written } from "@unibranch/puiseux/internal";
import { freshNames, generatorNames, imaginaryUnit, usersNames } from "../names.ts";
import type { Problem } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";

/** The rational Puiseux expansion of one irreducible factor. It stands for e·f roots. */
export interface ExpansionDescription {
  /** The ramification index. */
  readonly e: number;
  /** The residue degree, which is the degree of `minpoly`. */
  readonly f: number;
  /** The coefficients lie in K[z]/(minpoly). */
  readonly minpoly: string;
  /** The name of the t in `x` and `y`: t, even if a variable has that name, unless a generator of the field has it. */
  readonly parameter: string;
  /** γ·t^e. */
  readonly x: string;
  /** A polynomial in t, with negative exponents for a root at infinity; right modulo t^order. */
  readonly y: string;
  /** The power of t modulo which `y` is right. */
  readonly order: number;
  /** Whether `y` is proved to be the whole series. */
  readonly exact: boolean;
  /** The classical series in x^(1/e), with its O-term. */
  readonly series: string;
  /** One of the roots, with a square root in place of z or w, if that is a quadratic number. */
  readonly surds?: string;
  /** The polynomial of which the w in `series` is any root. It is left out if `series` has none. */
  readonly radical?: string;
}

/** coefficient·t^exponent, with a real decimal coefficient. */
export interface DecimalTerm {
  /** A decimal. */
  readonly coefficient: string;
  /** The power of t. */
  readonly exponent: number;
  /** In an illustration, the coefficient as a number. */
  readonly float?: number;
}

/** A rational expansion at a real root of its `minpoly`: small real t, of both signs, trace the whole real branch. */
export interface RealBranch {
  /** A position in `expansions`. */
  readonly expansion: number;
  /** One term in t. Real t of both signs trace the branch. */
  readonly x: DecimalTerm;
  /** The terms of y in t. */
  readonly y: readonly DecimalTerm[];
}

/** The roots in C, under one embedding of the field. */
export interface NumericDescription {
  /** The value of each generator of the field. In an illustration, `float` is that of a real embedding as a number. */
  readonly embedding: readonly { readonly name: string; readonly value: string; readonly float?: number }[];
  /** Whether the embedding is real. */
  readonly real: boolean;
  /** The x0 of the fibre, if it is finite and was given. */
  readonly centre?: string;
  /**
   * `expansion` is a position in `expansions`. `real` tells whether the root is real for x just above x0, or for large
   * x at infinity. It is left out if the embedding is not real.
   */
  readonly roots: readonly { readonly expansion: number; readonly series: string; readonly real?: boolean }[];
  /** The ramified roots that are real for x just below x0, in the user's own x: in powers of x0 − x, or of −x at infinity. */
  readonly below?: readonly { readonly expansion: number; readonly series: string }[];
  /** On both sides of x0. It is left out if the embedding is not real. */
  readonly realBranches?: readonly RealBranch[];
}

/** x^(n/e), in the variable of the input. Where it stands alone, a first power needs no brackets. */
type PowerOfX = (n: number, e: number, isAlone?: boolean) => string;

function powersOfX({ reading: { variables, index = 1 } }: Problem): PowerOfX {
  return (n, e) => formatPower(variables[0], n, e * index);
}

/** The same for the coordinate of the opposite sign, written out in the user's x. */
function powersBelow({
  reading: {
    polynomial,
    variables: [x],
    origin,
    centre,
  },
}: Problem): PowerOfX {
  const K = polynomial.field;
  const terms = [
    ...origin
      .slice(0, 1)
      .filter((c) => !K.isZero(c))
      .map((c) => [c, ""] as const),
    [K.negate(K.one), x] as const,
  ];
  const sign = centre[0] === "infinity" ? -1 : 1;
  const base = formatSum(K, terms);
  return (n, e, isAlone) => (isAlone && sign * n === e ? base : formatPower(`(${base})`, sign * n, e));
}

function withRemainder(sum: string, { e, order }: Expansion, exact: boolean, x: PowerOfX): string {
  const remainder = `O(${x(order, e, true) || 1})`;
  return exact ? sum : sum === "0" ? remainder : `${sum} + ${remainder}`;
}

/** One root with its square root written out, where that is the only irrationality over Q. */
function withSurds(expansion: Expansion, x: PowerOfX): string | undefined {
  const { e, f, field: L, gamma } = expansion;
  const { ground, levels } = new Tower(L);
  const hasRadical = e > 1 && !L.equals(gamma, L.one);
  if (ground !== Q || !(hasRadical ? e === 2 && levels.length === 0 : f === 2 && levels.length === 1)) return undefined;
  const [root] = surdsOf(
    (hasRadical ? [L.negate(L.inverse(gamma)), Q.zero, Q.one] : levels[0].modulus) as Poly<Rational>,
  );
  const terms = classicalTerms(expansion).map(({ n, c, k }) => {
    const [u, v = Q.zero] = (hasRadical ? (k === 0 ? [c] : [Q.zero, c]) : c) as Poly<Rational>;
    const surd = { ...root, rational: Q.add(u, Q.mul(v, root.rational)), multiple: Q.mul(v, root.multiple) };
    return [surd, x(n, e)] as const;
  });
  return formatSum({ format: formatSurd }, terms);
}

function remembering<E>(L: Field<E>): Pick<Field<E>, "format"> {
  const printed = new Map<E, string>();
  return {
    format(c) {
      const text = printed.get(c) ?? L.format(c);
      printed.set(c, text);
      return text;
    },
  };
}

function describe(
  problem: Problem,
  expansion: Expansion,
  exact: boolean,
  [z, t, w]: readonly string[],
): ExpansionDescription {
  const { e, f, field: L, gamma, terms, order } = expansion;
  const [x, { index = 1 }] = [powersOfX(problem), problem.reading];
  const surds = withSurds(expansion, x);
  // Each coefficient is printed twice, and a long one takes time.
  const once = remembering(L);
  const top = new Tower(L).levels.at(-1);
  const needsRoot = e > 1 && !L.equals(gamma, L.one);
  const classical = (L.equals(gamma, L.one) ? terms.map((term) => ({ ...term, k: 0 })) : classicalTerms(expansion)).map(
    ({ n, c, k }) => [c, [needsRoot ? formatPower(w, k) : "", x(n, e)].filter(Boolean).join("*")] as const,
  );
  return {
    e,
    f,
    minpoly: f > 1 && top ? formatUnivariate(top.base, top.modulus, z) : z,
    parameter: t,
    x: formatSum(L, [[raise(L, gamma, index), formatPower(t, e * index)]]),
    y: formatSum(
      once,
      terms.map(({ n, c }) => [c, formatPower(t, n)] as const),
    ),
    order,
    exact,
    series: withRemainder(formatSum(once, classical), expansion, exact, x),
    ...(surds && { surds: withRemainder(surds, expansion, exact, x) }),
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
  problem: Problem,
  found: readonly Expansion[],
  exact: readonly boolean[],
  digits: number,
  context: Context,
  purpose: "answer" | "picture",
): NumericDescription[] {
  const [{ polynomial, origin }, { input }, x] = [problem.reading, problem, powersOfX(problem)];
  const tower = new Tower(polynomial.field);
  expectDecimals(polynomial.field, digits);
  const reading = asWritten(digits, imaginaryUnit(input, polynomial.field));
  const float = ({ re }: Written): { float?: number } => (purpose === "picture" ? { float: re } : {});
  const elements = [...tower.generators(), ...origin];
  const rootOf = ({ terms, ...root }: NumericSeries<Written>, x: PowerOfX): NumericDescription["roots"][number] => {
    const expansion = found[root.expansion];
    const sum = formatSum(
      { format: ({ text }: Written) => text },
      terms.map(({ n, c }) => [c, x(n, expansion.e)] as const),
    );
    return { ...root, series: withRemainder(sum, expansion, exact[root.expansion], x) };
  };
  const branchOf = ({ expansion: position, terms: [gamma, ...rest] }: NumericSeries<Written>): RealBranch => {
    const expansion = position - found.length;
    const { e, terms } = found[expansion];
    const y = rest.map(({ c }, t) => ({ coefficient: c.text, exponent: terms[t].n, ...float(c) }));
    return { expansion, x: { coefficient: gamma.c.text, exponent: e, ...float(gamma.c) }, y };
  };
  const isWhole = (problem.reading.index ?? 1) === 1;
  // With −γ for γ, an expansion is in the coordinate of the opposite sign.
  const ramified = [...found.keys()].filter((n) => purpose === "answer" && isWhole && found[n].e > 1);
  const mirrored = ramified.map((n) => ({ ...found[n], gamma: found[n].field.negate(found[n].gamma) }));
  const belowOf = ({ expansion, terms }: NumericSeries<Written>) =>
    rootOf({ expansion: ramified[expansion - 2 * found.length], terms }, powersBelow(problem));
  const realIn = (series: readonly NumericSeries<Written>[], list: 1 | 2): NumericSeries<Written>[] =>
    series.filter(({ expansion, real }) => real && Math.floor(expansion / found.length) === list);
  const all = [...found, ...found.map(coefficientsOf), ...mirrored];
  return embeddedSeries(polynomial.field, all, elements, reading, context).map(({ real, values, series }) => ({
    embedding: tower.levels.map(({ name }, n) => ({ name, value: values[n].text, ...(real && float(values[n])) })),
    real,
    ...(origin.length > 0 && { centre: values[tower.levels.length].text }),
    roots: series.filter(({ expansion }) => expansion < found.length).map((root) => rootOf(root, x)),
    ...(realIn(series, 2).length > 0 && { below: realIn(series, 2).map(belowOf) }),
    ...(real && isWhole && { realBranches: realIn(series, 1).map(branchOf) }),
  }));
}

/** So many roots are listed in a message, each to at most this length. */
const LISTED = { roots: 8, length: 60 };

function described(problem: Problem, found: readonly Expansion[], context: Context) {
  const [F, input] = [problem.reading.polynomial, problem.input];
  const [parameter] = freshNames(generatorNames(F.field), ["t"]);
  const [z, w] = freshNames([...usersNames(input), parameter], ["z", "w"]);
  const exact = found.map((expansion) => terminates(F, expansion, context));
  return {
    parameter,
    exact,
    expansions: found.map((expansion, n) => describe(problem, expansion, exact[n], [z, parameter, w])),
  };
}

/** How some roots begin, for a message. */
export function listRoots(problem: Problem, found: readonly Expansion[], context: Context): string {
  const { expansions } = described(problem, found.slice(0, LISTED.roots), context);
  const texts = expansions.map(({ e, f, series, surds, minpoly, radical }) => {
    const relations = surds ? [] : [...(f > 1 ? [minpoly] : []), ...(radical ? [radical] : [])];
    const where = relations.map((poly) => `${shortened(poly, LISTED.length)} = 0`).join(" and ");
    return `${shortened(surds ?? series, LISTED.length)}${where && `, where ${where}`}${e * f > 1 ? ` (${e * f} conjugates)` : ""}`;
  });
  return [...texts, ...(found.length > texts.length ? ["and others"] : [])].join("; ");
}

/** The expansions of the roots that begin as the request says. */
export function expansionsOf(problem: Problem, order: number | undefined, context: Context): PuiseuxSeries[] {
  const { polynomial: F, beginning } = problem.reading;
  const [name] = freshNames([...usersNames(problem.input), ...freshNames(generatorNames(F.field), ["t"])], ["z", "w"]);
  const expand = (options: ExpansionOptions): PuiseuxSeries[] =>
    namingRepeatedFactor(problem, () => puiseuxExpansions(F, context, { name, ...options }), context);
  const found = expand({ order, beginning });
  if (found.length > 0 || beginning === undefined) return found;
  if (F.degree === 0) throw new InputError(`there is no root, since ${problem.input.variables[1]} does not occur`);
  throw new InputError(
    `no root begins with those terms; ${problem.input.centre ? "in the coordinate that vanishes at the place, " : ""}the roots are ${listRoots(problem, expand({ order: Math.min(Math.max(1, beginning.through + 1), LISTED.roots) }), context)}`,
  );
}

/** The expansions, with decimals if there are `digits`. */
export function describeRoots(
  problem: Problem,
  { order, digits }: { order?: number; digits?: number },
  context: Context,
): { parameter: string; expansions: ExpansionDescription[]; numeric?: NumericDescription[] } {
  const found = expansionsOf(problem, order === undefined ? order : order * (problem.reading.index ?? 1), context);
  const { parameter, exact, expansions } = described(problem, found, context);
  return {
    parameter,
    expansions,
    ...(digits && { numeric: decimals(problem, found, exact, digits, context, "answer") }),
  };
}
