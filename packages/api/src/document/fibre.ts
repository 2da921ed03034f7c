/** What the documents about a fibre share: factors, branches, roots and the trace. */
import { formatPower } from "@unibranch/fields/internal";
import type { FibreBranches } from "../describe/branches.ts";
import type { ExpansionDescription, NumericDescription } from "../describe/series.ts";
import type { Traced, TraceStep } from "../describe/trace.ts";
import { groundRingOf } from "../ground.ts";
import { freshNames, generatorNames, inFreshNames, uniformiserOf } from "../names.ts";
import type { Input } from "../problem.ts";
import {
  type Block,
  counted,
  type Document,
  detailed,
  type Formula,
  type Item,
  joined,
  line,
  math,
  noted,
  plainOf,
  type Section,
  type Sentence,
  section,
  shortened,
  table,
} from "./model.ts";
import { about, degrees, fibreRing, invariant, letter, primeFor, reasonOf, repeated, semigroupOf } from "./phrases.ts";

/** Polynomials in a trace are cut to this many characters; the JSON has them whole. */
const TRACE_LENGTH = 160;

export function irreducibleLine(
  input: Input,
  absolutely: boolean | undefined,
  factor: { e?: number; f?: number },
): Sentence {
  const closure = absolutely ? line`, and even in ${fibreRing(input, true)}` : "";
  return line`${letter(input, "F")} is irreducible in ${fibreRing(input)}${closure}, with ${degrees(input, factor)}.`;
}

export function contentLine(input: Input, content = 0): Item {
  return content > 0 && line`${letter(input, "F")} is divisible by ${math(formatPower(input.variables[0], content))}.`;
}

export function discriminantLine(input: Input, delta: number | undefined): Item {
  const [F, y] = [plainOf(letter(input, "F")), input.variables[1]];
  const opening = { plain: `val Res(${F}, ${F}_`, latex: `\\operatorname{val} \\operatorname{Res}(${F}, ${F}_{` };
  return (
    delta !== undefined && line`${noted("resultant", math(opening, y, { plain: ")", latex: "})" }, ` = ${delta}`))}.`
  );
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

export function branchList(branches: readonly FibreBranches[] = []): Item {
  return branches.length > 0 && detailed(line`Over the algebraic closure:`, branches.map(branchLine));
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
    return detailed([math(`${input.variables[1]} = ${surds ?? series}`)], [count]);
  });
  const kept = expansions.reduce((sum, { e, f }) => sum + e * f, 0);
  const part = kept < degree ? `, of which ${kept} ${kept > 1 ? "begin" : "begins"} so` : "";
  return detailed(line`${letter(input, "F")} has ${counted(degree, "root")}${part}${degree > 0 ? ":" : "."}`, roots);
}

export function decimalRoots({ variables: [x, y] }: Input, { embedding, centre, roots }: NumericDescription): Block {
  const values = [...embedding, ...(centre ? [{ name: x, value: centre }] : [])];
  const place = joined(values.map(({ name, value }) => math(`${name} ≈ ${value}`)));
  const rows = roots.map(({ series, real }) => [[math(`${y} ≈ ${series}`)], real ? ["(real)"] : []]);
  return detailed(values.length > 0 ? line`In decimals, at ${place}:` : line`In decimals:`, [table(rows)]);
}

export function factorTable(
  input: Input,
  factors: readonly { e: number; f: number; multiplicity: number; poly: string }[],
): Block {
  return table(
    factors.map(({ poly, multiplicity, e, f }) => [
      [math(poly)],
      line`(${degrees(input, { e, f })}${multiplicity > 1 ? `, multiplicity ${multiplicity}` : ""})`,
    ]),
  );
}

const ours = (input: Input, text: string, chosen?: Record<string, string>): string =>
  shortened(inFreshNames(input, text, chosen), TRACE_LENGTH);

/** One level of the descent. */
export function levelSection(input: Input, step: TraceStep): Section {
  const { k, N, root, precision, expansion, boundary, slope, eta, edge, reason, V = [], Lambda = [] } = step;
  const [x, y] = freshNames(generatorNames(input), ["x", "y"]);
  const abscissa = groundRingOf(input.field).isGeometric ? input.variables[0] : plainOf(letter(input, x));
  const inPlane = ours(input, boundary, { [x]: abscissa, [y]: input.variables[1] });
  const tuple = (items: readonly (string | number)[]): string => ours(input, `(${items.join(", ")})`);
  const names = ["q", "m", "P", "N"].map((name) => name + primeFor(input, name));
  const outcome = edge
    ? [
        line`degenerate (a power of a single polynomial): ${noted("edge", math(`(${names.join(", ")}) = ${tuple([edge.q, edge.m, edge.P, edge.N])}`))}`,
        line`${invariant(input, "V", tuple(V))}, ${invariant(input, "Lambda", tuple(Lambda))}`,
      ]
    : [line`not degenerate, so the descent stops${reason ? line`: ${reasonOf(input, reason)}` : ""}`];
  return [
    detailed(line`Level ${k}, ${invariant(input, "N", N)}, modulo ${modulus(input, precision)}:`, [
      [noted("psi", math(`${plainOf(letter(input, `psi${k}`))} = ${shortened(root, TRACE_LENGTH)}`))],
      line`on the lower edge: ${math(shortened(expansion, TRACE_LENGTH))}`,
      line`boundary polynomial ${math(inPlane)}, with ${noted("slope", math(`${names[1]}/${names[0]} = ${slope}`))} and ${invariant(input, "eta", eta)}`,
      ...outcome,
    ]),
  ];
}

/** x^n, p^n, or the power of another uniformiser. */
export function modulus(input: Input, n: number): Formula {
  return math(formatPower(uniformiserOf(input), n) || "1");
}

/** The document with these items, and then the trace if the result has one. */
export function aboutFibre(result: Traced & { input: Input }, items: readonly Item[]): Document {
  const { input, steps = [], characteristicMonomials: monomials } = result;
  const trace = steps.map((step) => levelSection(input, step));
  if (monomials?.y.length) {
    const x = math(`${input.variables[0]} = ${ours(input, monomials.x)}`);
    const terms = joined(monomials.y.map((term) => math(ours(input, term))));
    trace.push(section([line`With ${x}, the characteristic monomials are ${terms}.`]));
  }
  return about(input, items, trace);
}
