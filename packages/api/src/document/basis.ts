/** An integral basis, after what a number theorist asks first: the discriminant, the index and the splitting. */
import {
  abridged,
  brackets,
  Chart,
  joined,
  line,
  math,
  plainOf,
  quotient,
  readRatio,
} from "@unibranch/formula/internal";
import type { BasisResult, PrimeDescription } from "../describe/basis.ts";
import { groundRingOf } from "../ground.ts";
import type { Input } from "../problem.ts";
import {
  type Block,
  type Document,
  detailed,
  type Formula,
  type Item,
  listing,
  type Sentence,
  table,
} from "./model.ts";
import { about, degrees, letter, ringOf, seriesIn } from "./phrases.ts";
import { numberFieldOf } from "./places.ts";

/** In characters. The JSON has everything whole. */
const LONGEST = { line: 100, invariant: 400 };

const INTEGERS: Formula = { kind: "name", name: "Z", face: "blackboard" };

const moduloF = (input: Input): string => `/(${plainOf(letter(input, "F"))})`;

function elementOf(chart: Chart, { numerator, denominator }: BasisResult["basis"][number]): Formula {
  return denominator === "1"
    ? chart.inUsers(numerator)
    : quotient(chart.inUsers(numerator), chart.inUsers(denominator));
}

/** One line, however long, so that it pastes into PARI and Sage. */
function basisList({ input, basis }: BasisResult): Block {
  const elements = basis.map((element) => elementOf(new Chart(input), element));
  return listing(line`Basis:`, [line`[${joined(elements)}]`], elements.map(plainOf));
}

/** `n = 2^3*5`, with what is left of n after these primes as the last factor. */
function factored(
  n: string,
  primes: readonly Omit<PrimeDescription, "factors">[],
  key: "discriminantValuation" | "indexValuation",
): Formula {
  const powers = primes.filter((prime) => prime[key]).map((prime) => [prime.p, prime[key] ?? 0] as const);
  const integer = (text: string): bigint => readRatio(text)?.[0] ?? 1n;
  const signed = powers.reduce((m, [p, k]) => m / integer(p) ** BigInt(k), integer(n));
  const [sign, rest] = integer(n) < 0n ? ["-", -signed] : ["", signed];
  const factors = [
    ...powers.map(([p, k]) => `${abridged(p, LONGEST.line)}${k > 1 ? `^${k}` : ""}`),
    ...(rest > 1n ? [`${rest}`] : []),
  ];
  const product = `${sign}${factors.join("*") || 1}`;
  const short = abridged(n, LONGEST.line);
  return math(product === n || (factors.length === 1 && powers[0]?.[1] === 1) ? product : `${short} = ${product}`);
}

function splitting(input: Input, { p, factors }: PrimeDescription): Sentence[] {
  const P = plainOf(letter(input, "P"));
  const ideals = factors.map(({ e }, n) => `${P}${factors.length > 1 ? n + 1 : ""}${e > 1 ? `^${e}` : ""}`);
  const list = factors.map(({ f }) => f).join(", ");
  return [[math(`(${p}) = ${ideals.join("*")}`)], line`residue degree${factors.length > 1 ? "s" : ""} ${list}`];
}

function compositeLine({ n, discriminantValuation }: NonNullable<BasisResult["composites"]>[number]): Sentence {
  const number = math(abridged(n, LONGEST.invariant));
  return discriminantValuation > 0
    ? line`The factor ${number} of the discriminant was not factored, and is assumed to be square-free.`
    : line`The factor ${number} of the index was not factored. No prime of it ramifies, and the order is proved maximal there.`;
}

function overIntegers(result: BasisResult): Item[] {
  const { input, discriminant = "", index, primes = [], composites = [], conditional, maximalAt } = result;
  const bases = [...primes, ...composites.map(({ n, ...valuations }) => ({ p: n, ...valuations }))];
  const [y] = input.variables;
  const algebra = numberFieldOf(input);
  return [
    maximalAt
      ? line`The order of ${algebra} that is maximal at ${maximalAt.join(", ")}. It need not be maximal elsewhere.`
      : conditional
        ? line`An order of ${algebra}. It is the ring of integers if the assumption below holds, which is not proved.`
        : line`The ring of integers of ${algebra}.`,
    line`Its discriminant: ${factored(discriminant, bases, "discriminantValuation")}`,
    index === undefined
      ? line`There is no index, since ${math(y)} is not integral.`
      : line`Index of ${math(INTEGERS, `[${y}]`)}: ${factored(index, bases, "indexValuation")}`,
    ...composites.map(compositeLine),
    primes.length > 0 && detailed(line`Primes:`, [table(primes.map((prime) => splitting(input, prime)))]),
  ];
}

function overPolynomials({ input, discriminant = "", index, indexDegree = 0 }: BasisResult): Item[] {
  const [x, y] = input.variables;
  const algebra = ringOf(input, `(${x})[${y}]${moduloF(input)}`);
  return [
    line`The integral closure of ${ringOf(input, `[${x}]`)} in ${algebra}.`,
    line`Its discriminant, made monic: ${math(abridged(discriminant, LONGEST.invariant))}`,
    index === undefined
      ? line`There is no index, since ${math(y)} is not integral.`
      : line`Index: ${math(abridged(index, LONGEST.invariant))}${indexDegree > 0 ? `, of degree ${indexDegree}` : ""}`,
  ];
}

function overLocalRing({ input, indexValuation, factors = [] }: BasisResult): Item[] {
  const y = input.variables[1];
  const isSeries = groundRingOf(input.field).isGeometric;
  const base = isSeries ? line`${ringOf(input, seriesIn(input, 1))}` : line`the integers of ${ringOf(input, "")}`;
  const algebra = ringOf(
    input,
    math(isSeries ? brackets(brackets(new Chart(input).uniformiser)) : "", `[${y}]${moduloF(input)}`),
  );
  const counts = new Map<string, [Sentence, number]>();
  for (const { e, f } of factors)
    counts.set(`${e},${f}`, [degrees(input, { e, f }), 1 + (counts.get(`${e},${f}`)?.[1] ?? 0)]);
  return [
    line`The integral closure of ${base} in ${algebra}.`,
    indexValuation === undefined
      ? line`There is no index, since ${math(y)} is not integral.`
      : line`The index has valuation ${indexValuation}.`,
    line`Primes above: ${joined(
      [...counts.values()].map(([text, count]) => line`${count} with ${text}`),
      "; ",
    )}.`,
  ];
}

export function basisDocument(result: BasisResult): Document {
  const invariants = { integers: overIntegers, polynomials: overPolynomials, local: overLocalRing }[result.base];
  return about(result.input, [...invariants(result), basisList(result)]);
}
