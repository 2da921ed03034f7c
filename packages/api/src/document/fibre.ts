/** What the documents about a fibre share: factors, branches and roots. */
import { brackets, Chart, indexed, joined, line, listOf, math, readFieldName } from "@unibranch/formula/internal";
import { byDegrees, type FibreBranches } from "../describe/branches.ts";
import type { ExpansionDescription, NumericDescription } from "../describe/series.ts";
import type { Traced } from "../describe/trace.ts";
import type { Input } from "../problem.ts";
import { descentSections } from "./descent.ts";
import {
  type Block,
  counted,
  type Document,
  detailed,
  type Formula,
  type Item,
  noted,
  type Sentence,
  table,
} from "./model.ts";
import { about, degrees, fibreRing, letter, repeated, semigroupOf, seriesElsewhere } from "./phrases.ts";

export function irreducibleLine(
  input: Input,
  absolutely: boolean | undefined,
  factor: { e?: number; f?: number },
): Sentence {
  const closure = absolutely ? line`, and even in ${fibreRing(input, true)}` : "";
  return line`${letter(input, "F")} is irreducible in ${fibreRing(input)}${closure}, with ${degrees(input, factor)}.`;
}

/** The factors are sorted, so those of one shape are neighbours. */
export function shapeList(input: Input, factors: readonly { e: number; f: number }[]): Sentence[] {
  const starts = [...factors.keys()].filter((n) => n === 0 || byDegrees(factors[n - 1], factors[n]) !== 0);
  return starts.map(
    (start, n) => line`${(starts[n + 1] ?? factors.length) - start} with ${degrees(input, factors[start])}`,
  );
}

export function contentLine(input: Input, content = 0): Item {
  return content > 0 && line`${letter(input, "F")} is divisible by ${new Chart(input).modulus(content)}.`;
}

export function discriminantLine({
  input,
  degree,
  discriminantValuation: delta,
}: {
  input: Input;
  degree: number;
  discriminantValuation?: number;
}): Item {
  if (delta === undefined) return false;
  const [F, { prime, isPadic }] = [letter(input, "F"), readFieldName(input.field)];
  const [val, Res] = ["val", "Res"].map((name): Formula => ({ kind: "name", name, face: "operator" }));
  const derivative = indexed(F, input.variables[1]);
  const equation = noted("resultant", math(val, " ", Res, brackets(listOf([F, derivative])), ` = ${delta}`));
  if (isPadic) return line`${equation}, which is about ${F} and not about the ring of integers.`;
  const drops = prime !== undefined && degree > 0 && BigInt(degree) % prime === 0n;
  return line`${equation}${drops ? line`, with ${derivative} taken at its formal degree ${degree - 1}` : ""}.`;
}

export function branchLine({ count, characteristic, semigroup, intersections }: FibreBranches): Sentence {
  const [e, ...exponents] = characteristic ?? [];
  const shape =
    e === undefined
      ? line`wildly ramified, with semigroup ${semigroupOf(semigroup)}`
      : exponents.length === 0
        ? line`with characteristic ${noted("characteristic", math(`(${e})`))}`
        : line`with characteristic ${noted("characteristic", math(`(${e}; ${exponents.join(", ")})`))} and semigroup ${semigroupOf(semigroup)}`;
  const meetings = intersections.map(([multiplicity, times]) => repeated(multiplicity, times)).join(", ");
  return line`${counted(count, "branch", "branches")} ${shape}${meetings && `; intersection numbers ${meetings}`}`;
}

/** Over Q_p, the part of a branch is played by a factor over the maximal unramified extension. */
function unramifiedFactors(degree: number, { count, characteristic, intersections }: FibreBranches): Sentence {
  const [e, ...exponents] = characteristic ?? [];
  const shape =
    e === undefined
      ? ", wildly ramified"
      : e > 1
        ? line`, with characteristic ${noted("characteristic", math(`(${e}; ${exponents.join(", ")})`))}`
        : "";
  const meetings = intersections.map(([valuation, times]) => repeated(valuation, times)).join(", ");
  return line`${counted(count, "factor")} of degree ${degree / count}${shape}${meetings && `; resultants of valuation ${meetings}`}`;
}

export function branchList({
  input,
  chart,
  degree = 0,
  branches = [],
}: Pick<Traced, "chart"> & { input: Input; degree?: number; branches?: readonly FibreBranches[] }): Item {
  if (branches.length === 0) return false;
  if (readFieldName(input.field).isPadic) {
    const change = chart?.inversion
      ? line`, with ${math(`1/${input.variables[1]}`)} for a root that is not integral`
      : "";
    return detailed(
      line`Over the maximal unramified extension${change}:`,
      branches.map((group) => unramifiedFactors(degree, group)),
    );
  }
  const coordinates = new Chart(input, chart).branchCoordinates;
  return detailed(
    line`Over the algebraic closure${coordinates ? line`, ${coordinates}` : ""}:`,
    branches.map(branchLine),
  );
}

function rootOf(input: Input, relation: string, series: string): Formula {
  const [y, chart] = [input.variables[1], new Chart(input)];
  return chart.isMoved(0)
    ? seriesElsewhere(y, relation, chart.inUsers(series))
    : math(y, relation, chart.inUsers(series));
}

export function rootList(input: Input, degree: number, expansions: readonly ExpansionDescription[], index = 1): Block {
  const roots = expansions.map(({ e, f, series, surds, minpoly, radical }) => {
    const relations = [...(f > 1 ? [minpoly] : []), ...(radical ? [radical] : [])].map((poly) => math(`${poly} = 0`));
    const where = surds
      ? line`: this one and its conjugate${e * f > 2 ? "s" : ""}`
      : relations.length > 0
        ? line`, where ${joined(relations, " and ")}`
        : "";
    const count = line`${counted(e * f, "root")}${index > 1 ? "" : line`, with ${degrees(input, { e, f })}`}${where}`;
    return detailed([rootOf(input, " = ", surds ?? series)], [count]);
  });
  const kept = expansions.reduce((sum, { e, f }) => sum + e * f, 0);
  const part = kept < degree ? `, of which ${kept} ${kept > 1 ? "begin" : "begins"} so` : "";
  return detailed(line`${letter(input, "F")} has ${counted(degree, "root")}${part}${degree > 0 ? ":" : "."}`, roots);
}

/** A ramified root is real on one side of the place at most, as a series in the distance from it. */
export function decimalRoots(
  input: Input,
  expansions: readonly ExpansionDescription[],
  numeric: NumericDescription,
  index = 1,
): Block {
  const [{ embedding, centre, roots, below = [] }, [x, y], chart] = [numeric, input.variables, new Chart(input)];
  const values = [...embedding, ...(centre && embedding.length > 0 ? [{ name: x, value: centre }] : [])];
  const place = joined(values.map(({ name, value }) => math(`${name} ≈ ${value}`)));
  const rows = roots.map(({ expansion, series, real }) => [
    [rootOf(input, " ≈ ", series)],
    !real ? [] : expansions[expansion].e * index > 1 ? line`(real for ${chart.side(">")})` : ["(real)"],
  ]);
  const mirrored = table(below.map(({ series }) => [[seriesElsewhere(y, " ≈ ", series)]]));
  return detailed(values.length > 0 ? line`In decimals, at ${place}:` : line`In decimals:`, [
    table(rows),
    below.length > 0 && detailed(line`For ${chart.side("<")}, the ramified roots that are real are:`, [mirrored]),
  ]);
}

export function factorTable(
  input: Input,
  factors: readonly { e: number; f: number; multiplicity: number; poly: string }[],
): Block {
  return table(
    factors.map(({ poly, multiplicity, e, f }) => [
      [new Chart(input).inUsers(poly)],
      line`(${degrees(input, { e, f })}${multiplicity > 1 ? `, multiplicity ${multiplicity}` : ""})`,
    ]),
  );
}

/** The document with these items, and then the trace if the result has one. */
export function aboutFibre(result: Traced & { input: Input }, items: readonly Item[]): Document {
  return about(result.input, items, descentSections(result));
}
