/** The growth of the coefficients first, and then the singular expansions that it comes from. */

import { formatSum, rational } from "@unibranch/fields";
import type { Part } from "@unibranch/formula";
import { abridged, atMost, isNumeral, isWord, line, math, readRatio, renamed } from "@unibranch/formula/internal";
import {
  type AsymptoticsResult,
  leading,
  type NumberDescription,
  type SingularityDescription,
} from "../describe/asymptotics.ts";
import type { Input } from "../problem.ts";
import {
  type Block,
  counted,
  type Document,
  detailed,
  type Formula,
  type Item,
  inRole,
  type Sentence,
} from "./model.ts";
import { seriesElsewhere } from "./phrases.ts";
import { aboutSequence, coefficientOf, lettersOf, shortly, theSeries } from "./sequence.ts";

/** In characters. The JSON has every minimal polynomial whole. */
const LONGEST = 100;

const TEXTS = { format: (text: string): string => text };

const bracketed = (text: string): string => (isNumeral(text) ? text : `(${text})`);

/** What is copied of a statement is its one formula, in PARI's names. */
const stating = (formula: string, ...items: Part[]): Formula => ({ ...math(...items), copy: formula });

/** The sum of the constant·n^exponent, times growth^n. A single term reads constant·growth^n·n^exponent. */
function contributionOf({ inverse, contribution }: SingularityDescription, n: string, count: number): string {
  const power = (exponent: string): string =>
    exponent === "0" ? "" : exponent === "1" ? n : `${n}^${bracketed(exponent)}`;
  const growth = inverse.exact === "1" ? "" : `${bracketed(inverse.exact ?? inverse.value)}^${n}`;
  const terms = contribution.slice(0, count).map(({ constant, exponent }) => [constant, power(exponent)] as const);
  if (terms.length > 1) return `${growth && `${growth}*`}(${formatSum(TEXTS, terms)} + …)`;
  return formatSum(TEXTS, [[terms[0][0], [growth, terms[0][1]].filter(Boolean).join("*")]]);
}

function singularityBlock(
  { variables: [x, y] }: Input,
  one: SingularityDescription,
  n: string,
  isAlone: boolean,
): Block {
  const rootLine = ({ value, minpoly, exact }: NumberDescription): Item =>
    exact === undefined && line`${math(value)} is a root of ${math(abridged(minpoly, LONGEST))}`;
  const place = isWord(one.exact ?? "") ? `= ${one.exact}` : `${one.exact ? `= ${one.exact} ` : ""}≈ ${one.value}`;
  return detailed(line`At ${stating(one.exact ?? one.value, `${x} ${place}`)}:`, [
    [seriesElsewhere(y, " = ", one.expansion)],
    ...[one, ...one.coefficients].map(rootLine),
    !isAlone && line`It contributes ${math(contributionOf(one, n, Infinity))}.`,
  ]);
}

/** More singularities than this are left to the JSON, once the formulas have said what they give. */
const MOST_SHOWN = 2;
const MOST_CLASSES = 24;

/** With the signs of a book, for PARI's names. */
const typeset = (formula: string): Formula =>
  shortly(renamed(formula, (name) => ({ Pi: "π", gamma: "Γ" })[name] ?? name));

function classLines({ input, residueClasses = [] }: AsymptoticsResult): Item[] {
  const [, n] = lettersOf(input);
  const repeats = (p: number): boolean =>
    residueClasses.every(({ formula }, r) => formula === residueClasses[(r + p) % residueClasses.length].formula);
  const period = 1 + residueClasses.findIndex((_, k) => repeats(k + 1));
  const distinct = residueClasses.filter(
    ({ formula }, r) => residueClasses.findIndex((one) => one.formula === formula) === r,
  );
  const lines = distinct.slice(0, atMost(MOST_CLASSES)).map(({ formula, termCount }): Sentence => {
    const statement = stating(
      formula,
      coefficientOf(input),
      termCount > 0 ? " ~ " : " = ",
      typeset(formula),
      termCount > 1 ? " + …" : "",
    );
    const residues = residueClasses.slice(0, period).flatMap((one) => (one.formula === formula ? [one.residue] : []));
    if (period <= 2)
      return period === 1 ? [statement] : line`${statement} for ${residues[0] === 0 ? "even" : "odd"} ${math(n)}`;
    return line`${statement} for ${math(`${n} ≡ ${residues.join(", ")}`)} modulo ${period}`;
  });
  return [...lines, distinct.length > atMost(MOST_CLASSES) && line`The JSON has the other classes.`];
}

function growthLines(result: AsymptoticsResult): Item[] {
  const { input, singularities, formula, residueClasses, exactConstant, constant = "" } = result;
  const [, n] = lettersOf(input);
  const exponents = singularities.map(({ exponent }) => rational(...(readRatio(exponent) ?? [0n, 1n])));
  const tops = leading(singularities, exponents);
  const decimal =
    exactConstant !== undefined &&
    /[a-z]/.test(exactConstant) &&
    line`The constant is ${stating(exactConstant, typeset(exactConstant), ` ≈ ${constant}`)}.`;
  if (residueClasses) return [...classLines(result), decimal];
  const sum =
    formula ??
    formatSum(
      TEXTS,
      tops.map((one) => [contributionOf(one, n, singularities.length > 1 ? 1 : Infinity), ""] as const),
    );
  const isLong = formula !== undefined && tops[0].contribution.length > 1;
  return [
    [stating(sum, coefficientOf(input), " ~ ", typeset(sum), isLong ? " + …" : "")],
    decimal,
    tops.length > 1 &&
      line`The error is small beside each of these ${tops.length} terms, which may cancel for some ${math(n)}.`,
  ];
}

function lawLine({
  input,
  mark = "",
  mean = "",
  variance = "",
  exactMean = mean,
  exactVariance = variance,
}: AsymptoticsResult): Sentence {
  const [, n] = lettersOf(input);
  const [first, second] = [exactMean, exactVariance].map((value) => formatSum(TEXTS, [[value, n]]));
  return line`In size ${math(n)}, what ${math(mark)} marks is asymptotically normal, with mean ${stating(first, "~ ", first)} and variance ${stating(second, "~ ", second)}.`;
}

export function asymptoticsDocument(result: AsymptoticsResult): Document {
  const { input, terms, singularities, law, mark, period } = result;
  const at = law ? line`, at ${math(`${mark} = 1`)},` : "";
  const start = line`${theSeries(result)}${at} has ${math(coefficientOf(input), ` = ${terms.join(", ")}, …`)}`;
  if (singularities.length === 0)
    return aboutSequence(result, [
      start,
      inRole("verdict", line`It is a polynomial, so it has no singularity, and its coefficients end.`),
    ]);
  const [count, [, n]] = [
    counted(singularities.length, "dominant singularity", "dominant singularities"),
    lettersOf(input),
  ];
  const [first, ...others] = growthLines(result);
  const isHidden = period !== undefined && singularities.length > atMost(MOST_SHOWN);
  return aboutSequence(result, [
    law !== undefined && inRole("verdict", lawLine(result)),
    start,
    first && !law ? inRole("verdict", first) : first,
    ...others,
    isHidden
      ? line`It has ${count}, which differ by roots of unity of order dividing ${period}. The JSON has each.`
      : detailed(
          line`It has ${count}.`,
          singularities.map((one) =>
            singularityBlock(input, one, n, singularities.length === 1 || period !== undefined),
          ),
        ),
  ]);
}
