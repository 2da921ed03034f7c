/** The descent, level by level, after a word on what it tests and in which coordinates. */
import type { Obstacle, Policy } from "@unibranch/edges";
import { REPEATED_ROOT } from "@unibranch/edges/internal";
import { Chart, joined, line, math, plainOf, shortened } from "@unibranch/formula/internal";
import type { Traced, TraceStep } from "../describe/trace.ts";
import { groundRingOf } from "../ground.ts";
import { freshNames, inFreshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import { detailed, type Item, inRole, noted, type Section, type Sentence, section } from "./model.ts";
import { invariant, letter, primeFor, reasonOf } from "./phrases.ts";

type Described = Traced & { readonly input: Input };

/** Polynomials in a trace are cut to this many characters; the JSON has them whole. */
const TRACE_LENGTH = 160;

const QUESTIONS: Readonly<Record<Policy, string>> = {
  irreducible: "irreducible",
  linear: "irreducible over the closure",
  "square-free": "balanced",
};

const ours = (input: Input, text: string): string => shortened(inFreshNames(input, text), TRACE_LENGTH);

/** A test without a trace has keys of its own, and so a reason of its own. Beside the steps, the verdict has theirs. */
export function reasonBeside(result: Described & Partial<Obstacle>, policy: Policy): Sentence {
  const { input, chart, descent, reason, steps = [] } = result;
  const isDivisible = policy !== "square-free" && groundRingOf(input.field).isGeometric && chart?.content !== undefined;
  const last = descent?.policy === policy && reason !== REPEATED_ROOT && !isDivisible ? steps.at(-1) : undefined;
  return reasonOf(input, last?.reason ? last : result);
}

function opening({ input, descent, steps = [] }: Described, chart: Chart, degree: number): Item[] {
  if (descent === undefined) return [];
  const [F, [X, Y]] = [letter(input, "F"), freshNames(usersNames(input), ["X", "Y"])];
  const change =
    chart.keepsPolynomial && descent.monic
      ? ""
      : line` It runs on the monic form of ${chart.model(plainOf(F), degree)}.`;
  const residues = groundRingOf(input.field).isGeometric ? "" : " Coefficients on an edge are in the residue field.";
  const Lambda = noted("Lambda", math(`Lambda${primeFor(input, "Lambda")}`));
  const rescaled =
    steps.length > 1 ? line` From level 1 on, the ${Lambda} of the level before rescales the coefficients.` : "";
  return [
    line`The descent tests whether ${F} is ${QUESTIONS[descent.policy]}.${change}`,
    inRole(
      "aside",
      line`In a boundary polynomial, the power of ${math(Y)} is that of the key, and the power of ${math(X)} is the height on the edge.${residues}${rescaled}`,
    ),
  ];
}

function level(input: Input, chart: Chart, step: TraceStep): Item {
  const { k, N, precision, expansion, slope, eta, edge, generator, V = [], Lambda = [] } = step;
  const { shortRoot: root = step.root, formalBoundary: boundary = inFreshNames(input, step.boundary) } = step;
  const tuple = (items: readonly (string | number)[]): string => ours(input, `(${items.join(", ")})`);
  const [q, m, P, n] = ["q", "m", "P", "N"].map((name) => name + primeFor(input, name));
  const key = noted("psi", math(letter(input, `psi${k}`), " = ", chart.inUsers(shortened(root, TRACE_LENGTH))));
  const adjoined = generator ? line`, and ${math(ours(input, generator))} is a root of ${math(P)}` : "";
  const outcome = edge
    ? [
        line`degenerate (a power of a single polynomial): ${noted("edge", math(`(${q}, ${m}, ${P}, ${n}) = ${tuple([edge.q, edge.m, edge.P, edge.N])}`))}${adjoined}`,
        line`${invariant(input, "V", tuple(V))}, ${invariant(input, "Lambda", tuple(Lambda))}`,
      ]
    : [line`not degenerate, so the descent stops${step.reason ? line`: ${reasonOf(input, step)}` : ""}`];
  return detailed(line`Level ${k}, ${invariant(input, "N", N)}:`, [
    step.representative
      ? line`${key}, an exact representative, since the residue characteristic divides ${math(n)}`
      : line`${key}, the approximate root modulo ${chart.modulus(precision)}`,
    line`on the lower edge: ${chart.inUsers(shortened(expansion, TRACE_LENGTH))}`,
    line`boundary polynomial ${math(shortened(boundary, TRACE_LENGTH))}, with ${noted("slope", math(`${m}/${q} = ${slope}`))} and ${invariant(input, "eta", eta)}`,
    ...outcome,
  ]);
}

/** One section for each step, and one more for the characteristic monomials. */
export function descentSections(result: Described): Section[] {
  const { input, steps = [], characteristicMonomials: monomials } = result;
  const chart = new Chart(input, result.chart);
  const levels = steps.map((step, n) =>
    section([...(n === 0 ? opening(result, chart, step.N) : []), level(input, chart, step)]),
  );
  if (!monomials?.y.length) return levels;
  const x = math(chart.uniformiser, " = ", ours(input, monomials.x));
  const terms = joined(monomials.y.map((term) => math(ours(input, term))));
  return [...levels, section([line`With ${x}, the characteristic monomials of ${math(chart.variable)} are ${terms}.`])];
}
