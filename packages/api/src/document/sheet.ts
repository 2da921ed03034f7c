/** The data sheet of a germ, cut to what a person reads. */

import type { Binomial, DataSheet, JacobianNumbers } from "@unibranch/equising";
import { formatPower } from "@unibranch/fields/internal";
import {
  atMost,
  brackets,
  indexed,
  joined,
  line,
  listOf,
  math,
  plainOf,
  power,
  quotient,
  shortened,
  spelled,
} from "@unibranch/formula/internal";
import { freshNames, inFreshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import { type Block, counted, detailed, type Formula, type Item, noted, type Sentence, table } from "./model.ts";
import { invariant, letter } from "./phrases.ts";

const MOST_DIVISORS = 24;
const MOST_VALUES = 16;

/** The start of a long list, and its length. */
function listed<T>(items: readonly T[], set: (item: T, n: number) => Formula | Sentence, separator = ", "): Sentence {
  const shown = joined(items.slice(0, atMost(MOST_VALUES)).map(set), separator);
  return items.length > atMost(MOST_VALUES) ? line`${shown}${separator}… (${items.length - MOST_VALUES} more)` : shown;
}

function cyclotomic([n, m]: readonly [number, number]): Formula {
  const factor = spelled(`Φ${n}`, indexed("Φ", `${n}`));
  return noted("cyclotomic", m > 1 ? power(factor, `${m}`) : factor);
}

const times = (value: Formula, n: number): Sentence => line`${value}${n > 1 ? ` (${n} times)` : ""}`;

function resolutionBlock(input: Input, { vertices, edges }: NonNullable<DataSheet["resolution"]>): Block | Sentence {
  if (vertices.length === 0) return line`Resolution: no blow-up is needed.`;
  const divisor = (n: number): Formula => noted("divisor", math(`E${n + 1}`));
  const rows = vertices
    .slice(0, atMost(MOST_DIVISORS))
    .map(({ multiplicity, selfIntersection, discrepancy, branches }, n) => {
      const others = edges.flatMap(([a, b]) => (a === n ? [b] : b === n ? [a] : [])).sort((a, b) => a - b);
      const met = [
        ...(others.length > 0 ? [listed(others, divisor)] : []),
        ...(branches > 0 ? [line`${counted(branches, "branch", "branches")}`] : []),
      ];
      const numbers = [multiplicity, selfIntersection, discrepancy].map((value) => [math(`${value}`)]);
      return [[divisor(n)], ...numbers, joined(met)];
    });
  const head = [
    line`divisor`,
    line`order of ${letter(input, "F")}`,
    line`self-intersection`,
    line`discrepancy`,
    line`meets`,
  ];
  return detailed(line`Resolution: ${counted(vertices.length, "blow-up")}.`, [
    table(rows, head),
    vertices.length > rows.length && line`and ${vertices.length - rows.length} more`,
  ]);
}

/** It is symmetric, so one half says all. */
function spectrumLine(spectrum: NonNullable<DataSheet["spectrum"]>): Sentence {
  const half = spectrum.slice(Math.floor(spectrum.length / 2)).reverse();
  return line`Spectrum: ${listed(half, ([value, n]) => times(math(value === "0" ? "0" : `±${value}`), n))}.`;
}

function tjurinaLine(input: Input, tjurina: number, quasiHomogeneous?: boolean): Sentence {
  const isSmooth = tjurina === 0;
  const verdict =
    quasiHomogeneous === undefined || isSmooth
      ? ""
      : `; the germ is ${quasiHomogeneous ? "" : "not "}quasi-homogeneous`;
  return line`Tjurina number: ${invariant(input, "tau", tjurina, "τ")}${verdict}.`;
}

/** In characters. */
const LONGEST = 200;

function linkItems(input: Input, { jacobianPolygon: vertices = [], alexander, alexanderOfLink }: DataSheet): Item[] {
  const [t] = freshNames(usersNames(input), ["t"]);
  const binomial = ({ exponents, power: n }: Binomial): Formula => {
    const base = brackets(`${exponents.map((a, k) => formatPower(`${t}${k + 1}`, a)).join("*")} - 1`);
    return Math.abs(n) > 1 ? power(base, `${Math.abs(n)}`) : base;
  };
  const [top, bottom] = [1, -1].map((side) => (alexanderOfLink ?? []).filter(({ power }) => side * power > 0));
  const product = (list: readonly Binomial[]): Formula =>
    list.length > 0 ? listOf(list.map(binomial), "*") : math("1");
  const ratio = bottom.length > 0 ? quotient(product(top), product(bottom)) : product(top);
  return [
    vertices.length > 1 &&
      line`Jacobian Newton polygon, by its vertices: ${listed(vertices, (vertex) => math(`(${vertex.join(", ")})`))}.`,
    alexander !== undefined &&
      line`Alexander polynomial of the link: ${math(shortened(inFreshNames(input, alexander, { t }), LONGEST))}.`,
    alexanderOfLink !== undefined &&
      plainOf(ratio).length <= atMost(LONGEST) &&
      line`With a variable for each branch: ${ratio}.`,
  ];
}

export function sheetItems(input: Input, sheet: DataSheet & JacobianNumbers): Item[] {
  const { resolution, logCanonicalThreshold, jumpingNumbers = [], monodromy = [], spectrum = [], omitted = [] } = sheet;
  const { polarQuotients = [], polarMultiplicities = [] } = sheet;
  const polar = (value: string, n: number): Sentence =>
    line`${math(value)}${polarMultiplicities[n] > 1 ? ` (multiplicity ${polarMultiplicities[n]})` : ""}`;
  return [
    sheet.tjurina !== undefined && tjurinaLine(input, sheet.tjurina, sheet.quasiHomogeneous),
    resolution !== undefined && resolutionBlock(input, resolution),
    logCanonicalThreshold === undefined
      ? resolution !== undefined &&
        line`The threshold, jumping numbers, monodromy, spectrum and polar quotients need characteristic 0.`
      : line`Log canonical threshold: ${math(logCanonicalThreshold)}.`,
    jumpingNumbers.length > 0 && line`Jumping numbers below 1: ${listed(jumpingNumbers, (value) => math(value))}.`,
    spectrum.length > 0 && spectrumLine(spectrum),
    monodromy.length > 0 &&
      line`Monodromy, as a product of cyclotomic polynomials: ${listed(monodromy, cyclotomic, " ")}.`,
    polarQuotients.length > 0 && line`Polar quotients: ${listed(polarQuotients, polar)}.`,
    ...linkItems(input, sheet),
    ...omitted.map((reason) => line`Left out: ${reason}.`),
  ];
}
