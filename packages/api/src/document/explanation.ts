/** Why an answer is what it is: the steps of an explanation, between what they start from and what they come to. */
import { atMost, Chart, joined, line, math, quotient } from "@unibranch/formula/internal";
import { byDegrees } from "../describe/branches.ts";
import type { ExplanationStep, GenusStep, PlaceStep, PolygonStep } from "../explain/steps.ts";
import { groundRingOf } from "../ground.ts";
import type { Input } from "../problem.ts";
import type { Result } from "../table.ts";
import { placeOf } from "./curve.ts";
import { shapeList } from "./fibre.ts";
import { type Block, counted, detailed, type Item, inRole, type Section, type Sentence, section } from "./model.ts";
import { degrees, fieldOf, letter } from "./phrases.ts";
import { type Origin, polygonBlock, relationOf, type Telling } from "./polygon.ts";

type Steps = readonly ExplanationStep[];

const DELTA = [math("δ")];
const INDEX = line`the order of the index`;

const groupsOf = ({ edges, rest }: PolygonStep) => [
  ...edges.flatMap(({ factors }) => factors),
  ...(rest ? [rest] : []),
];

/** The polygons from this position on, up to the next step of another kind. */
function polygons(input: Input, steps: Steps, start: number, sum?: Sentence): Block[] {
  const run: PolygonStep[] = [];
  for (let step = steps[start]; step?.kind === "polygon"; step = steps[start + run.length]) run.push(step);
  const numberOf = (position: number): number =>
    steps.slice(0, position + 1).filter(({ kind }) => kind === "polygon").length;
  const telling: Telling = {
    chart: new Chart(input),
    F: letter(input, "F"),
    y: input.variables[1],
    isGeometric: groundRingOf(input.field).isGeometric,
    isGerm: sum === DELTA,
    sum,
    degrees: (group) => degrees(input, group),
    numberOf,
  };
  const origins = new Map<number | undefined, Origin>();
  return run.map((step, n) => {
    const [origin, number] = [origins.get(start + n), numberOf(start + n)];
    const relations = origin?.relations.slice(0, step.earlier.length) ?? [];
    if (step.rest) origins.set(step.rest.next, { ...step.rest, number, relations });
    for (const group of step.edges.flatMap(({ factors }) => factors))
      origins.set(group.next, { ...group, number, relations: [...relations, relationOf(group, telling.chart)] });
    return polygonBlock(step, start + n, telling, origin && { ...origin, relations });
  });
}

const METHOD = inRole(
  "aside",
  line`An edge of slope ${math("-s")} gives roots of order ${math("s")}, and ${math("≈")} means equal up to higher order. A factor of an edge that is not repeated lifts to one irreducible factor, by Hensel's lemma. That has ${math("e*f")} roots, where ${math("e")} is the common denominator of the orders met on the way.`,
);

const DIGITS = inRole(
  "aside",
  line`At a prime ${math("p")}, the order of a number is the exponent of the power of ${math("p")} in it. Its lowest digit keeps that power, and the rest only modulo ${math("p")}: so ${math("-1")} becomes ${math("p - 1")}.`,
);

function genusLines({ degree: d, deltas, components, genus }: GenusStep): Item[] {
  const smooth = ((d - 1) * (d - 2)) / 2;
  const losses = deltas.map(([delta, count]) => ` - ${count > 1 ? `${count}*` : ""}${delta}`).join("");
  const gain = components > 1 ? ` + ${components - 1}` : "";
  return [
    line`A smooth curve of degree ${d} has the genus ${math(`(${d} - 1)*(${d} - 2)/2 = ${smooth}`)}. ${deltas.length > 0 ? line`Each singular point takes its ${DELTA} from that.` : "This one is smooth."}`,
    components > 1 &&
      line`Over the closure the reduced curve has ${components} components, and each after the first gives 1 back.`,
    deltas.length > 0 &&
      line`So ${components > 1 ? "their genera add up to" : "the genus is"} ${math(`${smooth}${losses}${gain} = ${genus}`)}.`,
  ];
}

/** The line x = 0 is no root in y, and meets the others once for each root. */
function verticalLine(input: Input, step: ExplanationStep | undefined): Item {
  if (step?.kind !== "polygon" || !step.content) return false;
  if (step.roots === 0) return line`The line ${math(new Chart(input).uniformiser, " = 0")} is the only branch.`;
  return line`The line ${math(new Chart(input).uniformiser, " = 0")} is one more branch. It meets the others ${counted(step.roots, "time")}, which adds ${step.roots} to ${DELTA}.`;
}

function placeBlock(whole: Input, steps: Steps, position: number, step: PlaceStep): Block {
  const { point, conjugates, adds = [], indexValuation } = step;
  const input = { ...whole, centre: undefined, ...step };
  const chart = new Chart(input);
  const others =
    conjugates > 1 ? line`, over ${fieldOf(input.field)}, with ${counted(conjugates - 1, "conjugate")}` : "";
  if (point) {
    const { coordinates, multiplicity: m, ordinary, delta } = point;
    const isAffine = coordinates[2] !== "0";
    const why = ordinary
      ? line`${m} distinct tangents, so ${math(`δ = ${m}*${m - 1}/2 = ${delta}`)}`
      : line`multiplicity ${m} and ${math(`δ = ${delta}`)}`;
    const drawn = polygons(input, steps, position + 1, DELTA);
    const [u, v] = input.variables.map((name) => math(name));
    return detailed(line`At ${placeOf(whole, coordinates)}${others}: ${why}.`, [
      drawn.length > 0 &&
        (!isAffine || whole.variables.length === 3) &&
        line`In the homogeneous equation, set the coordinate other than ${u} and ${v} to 1.`,
      ...drawn,
      verticalLine(input, steps[position + 1]),
    ]);
  }
  const elements = adds.map(({ numerator, exponent, orders }) => {
    const [top, list] = [chart.inUsers(numerator), joined(orders.map((order) => math(order)))];
    const why = line` It is integral, since at the roots ${top} has the order${orders.length > 1 ? "s" : ""} ${list}.`;
    return line`This prime adds ${quotient(top, chart.modulus(exponent))}.${orders.length > 0 ? why : ""}`;
  });
  return detailed(line`At the prime ${chart.uniformiser}${others}:`, [
    ...polygons(input, steps, position + 1, indexValuation === undefined ? undefined : INDEX),
    indexValuation !== undefined && line`So the index has the order ${indexValuation} here, by Ore's theorem.`,
    ...elements,
    elements.length === 0 && line`This prime adds no denominator.`,
  ]);
}

/** What comes before the steps, and what comes after. */
function frame(result: Result, steps: Steps): [Item[], Item[]] {
  const { input } = result;
  const F = letter(input, "F");
  const drawn = steps.filter((step) => step.kind === "polygon");
  const groups = drawn.flatMap(groupsOf);
  const leaves = groups.filter(({ multiplicity }) => multiplicity === 1).toSorted(byDegrees);
  const isWhole = groups.every(({ multiplicity, next }) => multiplicity === 1 || next !== undefined);
  switch (result.command) {
    case "curve":
    case "genus": {
      const listed = steps.reduce((sum, step) => sum + (step.kind === "place" ? step.conjugates : 0), 0);
      const all = steps[0]?.kind === "genus" ? steps[0].deltas.reduce((sum, [, count]) => sum + count, 0) : 0;
      return [[], [all > listed && line`The other ${all - listed} singular points are not listed.`]];
    }
    case "basis": {
      const { base, index = "", discriminant = "" } = result;
      const isShort = base === "integers" && index.length + discriminant.length < 60;
      const product = isShort ? line`, here ${math(`${index}^2*(${discriminant})`)}` : "";
      const rule =
        result.index === undefined && result.indexValuation === undefined
          ? line`Each prime is treated alone, and those that add a denominator are shown.`
          : line`The discriminant of ${F}, made monic, is the square of the index times that of the ring${product}. So only a prime whose square divides it can add to the powers of ${math(input.variables.at(-1) ?? "")}.`;
      const idle = (result.primes ?? []).filter(({ indexValuation }) => indexValuation === 0).map(({ p }) => math(p));
      const isPlain = steps.length === 0 && result.basis.every(({ denominator }) => denominator === "1");
      const unseen =
        (result.composites !== undefined || (steps.length === 0 && !isPlain)) &&
        line`The primes of a number that was not factored are not shown.`;
      const rest =
        idle.length > 0 &&
        line`Nothing is added at ${joined(idle.slice(0, atMost(8)))}${idle.length > atMost(8) ? ", …" : ""}.`;
      return [[rule], [rest || (isPlain && line`No prime adds anything.`), unseen]];
    }
    case "germ":
      return [
        [line`Only the roots ${math(input.variables[1])} that pass through the point count.`],
        [
          verticalLine(input, steps[0]),
          line`${isWhole ? "So" : "With the steps that are left out,"} ${math(`δ = ${result.delta}`)}.`,
        ],
      ];
    case "irreducible": {
      const closure = result.absolutelyIrreducible === undefined ? "" : line`, with ${math("f = 1")}`;
      const rule = line`${F} is irreducible exactly when all its roots end in one irreducible factor${closure}. So it is not, if a polygon has two edges, or an edge has two factors.`;
      const splits =
        closure !== "" &&
        groups.some(({ f }) => f > 1) &&
        line`A factor of an edge that does not split here splits over the closure, and then so does ${F}.`;
      return [[steps.length > 0 ? rule : line`That reason needs no polygon.`], [splits]];
    }
    default:
      return [
        [],
        [
          isWhole &&
            detailed(
              line`So there ${leaves.length === 1 ? "is" : "are"} ${counted(leaves.length, "irreducible factor")}${leaves.length > 0 ? ":" : "."}`,
              shapeList(input, leaves),
            ),
        ],
      ];
  }
}

/** There is none unless it was asked for. */
export function explanationSection(result: Result): Section | undefined {
  if (!("explanation" in result) || !result.explanation) return undefined;
  const { input, explanation: steps } = result;
  const [before, after] = frame(result, steps);
  return section([
    ...before,
    steps.some(({ kind }) => kind === "polygon") && METHOD,
    [input, ...steps].some((part) => "field" in part && !groundRingOf(part.field).isGeometric) && DIGITS,
    ...polygons(input, steps, 0, result.command === "germ" ? DELTA : undefined),
    ...steps.flatMap((step, n) =>
      step.kind === "genus" ? genusLines(step) : step.kind === "place" ? [placeBlock(input, steps, n, step)] : [],
    ),
    ...after,
  ]);
}
