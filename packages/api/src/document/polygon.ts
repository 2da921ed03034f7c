/** One Newton polygon of an explanation, in a textbook's words. */
import {
  asBase,
  asFactor,
  atMost,
  type Chart,
  joined,
  line,
  listOf,
  math,
  power,
  readRatio,
  shortened,
} from "@unibranch/formula/internal";
import type { PolygonStep } from "../explain/steps.ts";
import { type Block, counted, type Diagram, detailed, type Formula, type Item, type Sentence } from "./model.ts";

/** Where the polygons are, and what is asked of them. */
export interface Telling {
  readonly chart: Chart;
  readonly F: Formula;
  readonly y: string;
  readonly isGeometric: boolean;
  /** Whether only the roots that vanish count. */
  readonly isGerm: boolean;
  /** What the lattice points add up to, if that is wanted. */
  readonly sum?: Sentence;
  degrees(group: { e: number; f: number }): Sentence;
  /** The number of the polygon at this position. */
  numberOf(position: number): number;
}

/** The group of an earlier polygon that a later one takes up. */
export interface Origin {
  readonly number: number;
  readonly e: number;
  readonly f: number;
  /** Those between the earlier keys. */
  readonly relations: readonly Formula[];
}

type Edge = PolygonStep["edges"][number];
type Group = NonNullable<PolygonStep["rest"]>;

/** Of edges in a polygon, and of factors on an edge. */
const MOST_SHOWN = 6;
/** A point more than this many times as high as the polygon would flatten the picture. */
const HEADROOM = 3;

/** In characters. */
const LONGEST = 240;

const shown = (chart: Chart, text: string): Formula => chart.inUsers(shortened(text, LONGEST));

const sizeOf = ({ multiplicity, e, f }: Group): number => multiplicity * e * f;

function diagramOf({ points: all, edges }: PolygonStep): Diagram {
  const points = all.map(([i, order]) => {
    const [a, b] = readRatio(order) ?? [0n, 1n];
    return { i, order, at: Number(a) / Number(b), isOn: false };
  });
  const ends = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const vertices = points.filter(({ i }) => ends.has(i));
  for (const point of points) {
    const n = vertices.findIndex(({ i }) => i >= point.i);
    const [left, right] = [vertices[n - 1] ?? vertices[n], vertices[n]];
    const gap = right && (point.at - right.at) * (left.i - right.i) - (left.at - right.at) * (point.i - right.i);
    point.isOn = point === right || (n > 0 && Math.abs(gap) < 1e-9);
  }
  const ceiling = HEADROOM * Math.max(2, vertices[0]?.at ?? 0, points[points.length - 1].at);
  return { kind: "diagram", points: points.filter(({ at }) => at <= ceiling), vertices };
}

function outcome(group: Group, { degrees, numberOf }: Telling): Sentence {
  if (group.multiplicity === 1)
    return line`${sizeOf(group) > 1 ? "They make" : "It makes"} an irreducible factor, with ${degrees(group)}.`;
  return group.next === undefined
    ? line`They are not followed further here.`
    : line`Step ${numberOf(group.next)} goes on with them.`;
}

/** What holds at the roots of a factor. */
export function relationOf({ poly, begins }: Edge["factors"][number], chart: Chart): Formula {
  const [left, right] = begins ?? [poly, "0"];
  return math(shown(chart, left), " ≈ ", shown(chart, right));
}

function factored({ terms, cofactor, factors }: Edge, chart: Chart): Formula | undefined {
  if ((factors.length === 1 && factors[0].poly === terms) || factors.length > atMost(MOST_SHOWN)) return undefined;
  const powers = factors.map(({ poly, multiplicity: n }) =>
    n > 1 ? power(asBase(shown(chart, poly)), `${n}`) : asFactor(shown(chart, poly)),
  );
  return listOf(cofactor === "1" ? powers : [asFactor(shown(chart, cofactor)), ...powers], "*");
}

function edgeBlock(step: PolygonStep, edge: Edge, telling: Telling, origin?: Origin): Block {
  const [{ from, to, order, exponent, terms, factors }, { chart }] = [edge, telling];
  const point = (i: number): Formula => math(`(${i}, ${step.points.find(([k]) => k === i)?.[1]})`);
  const roots = factors.reduce((sum, group) => sum + sizeOf(group), 0);
  const [product, isDeep] = [factored(edge, chart), step.earlier.length > 0];
  const since = isDeep && origin ? line`Since ${joined(origin.relations, " and ")}, that` : "That";
  const check = isDeep ? ", as multiplying out shows" : "";
  const front = from > 0 ? line`, where ${shown(chart, edge.cofactor)} is not 0` : "";
  const groups = factors.slice(0, atMost(MOST_SHOWN)).map((group) => {
    const unsplit = group.begins ? "" : " This factor does not split further.";
    const repeated = group.multiplicity > 1 ? " The factor is repeated, so this edge cannot part them." : "";
    return line`So ${relationOf(group, chart)} for ${counted(sizeOf(group), "root")}.${unsplit}${repeated} ${outcome(group, telling)}`;
  });
  return detailed(
    line`The edge from ${point(from)} to ${point(to)}: for ${counted(roots, "root")}, ${chart.inUsers(step.name)} has the order ${math(order)}.`,
    [
      line`Its terms must cancel there: ${math(shown(chart, terms), " ≈ 0")}.${product ? line` ${since} is ${math(product, " ≈ 0")}${check}${front}.` : ""}`,
      ...groups,
      factors.length > groups.length && line`It has ${counted(factors.length - groups.length, "more factor")}.`,
      isDeep &&
        exponent !== undefined &&
        line`So the series of ${chart.inUsers(step.inverse ?? telling.y)} follows a root of ${math(step.name)}, and leaves it at the term of order ${math(exponent)}.`,
    ],
  );
}

function opening(step: PolygonStep, { chart, F, y }: Telling, origin?: Origin): Sentence {
  const [name, roots] = [chart.inUsers(step.name), counted(step.roots, "root")];
  if (origin) {
    const key = step.key ? line` Put ${math(name, " = ", shown(chart, step.key))}, which is small at them.` : "";
    return line`Take those ${roots} of step ${origin.number}.${key} Write ${step.inverse ? "the reversed polynomial" : F} in powers of ${name}, as far as the power ${step.points[step.points.length - 1][0]}.`;
  }
  if (step.inverse)
    return line`For ${roots}, ${math(y)} has a negative order. Put ${math(name, ` = 1/${y}`)}, which reverses the coefficients of ${F}.`;
  const { content: c = 0 } = step;
  const content = c === 0 ? "" : line`${c > 0 ? "Divide" : "Multiply"} ${F} by ${chart.modulus(Math.abs(c))}. `;
  const radical = step.radical ? line`Keep each repeated factor of ${F} only once. ` : "";
  return line`${radical}${content}Write ${content || radical ? "the result" : F} in powers of ${name}.`;
}

function latticeLine({ index }: PolygonStep, sum: Sentence, origin?: Origin): Sentence {
  if (!origin)
    return line`Each lattice point on or under the polygon, and off the axes, adds 1 to ${sum}. There ${index === 1 ? "is" : "are"} ${index || "none"}.`;
  const grid = origin.e > 1 ? line` Heights now go in steps of ${math(`1/${origin.e}`)}.` : "";
  const each = origin.f > 1 ? ` Each stands for ${origin.f} conjugates.` : "";
  return line`The lattice points by which this polygon passes the slope of step ${origin.number} add ${index} to ${sum}.${grid}${each}`;
}

export function polygonBlock(step: PolygonStep, position: number, telling: Telling, origin?: Origin): Block {
  const [{ name, expansion, earlier, edges, rest }, { chart, sum }] = [step, telling];
  const orders = earlier.map(([other, order]) => line`${chart.inUsers(other)} has the order ${math(order)}`);
  const given = earlier.length > 0 ? line`, given that ${joined(orders, " and ")}` : "";
  const left: Item =
    rest !== undefined &&
    line`For ${counted(sizeOf(rest), edges.length > 0 ? "more root" : "root")}, ${chart.inUsers(name)} is ${edges.length > 0 ? "smaller still" : "very small"}, or zero. ${outcome(rest, telling)}`;
  return detailed(line`Step ${telling.numberOf(position)}. ${opening(step, telling, origin)}`, [
    line`Keep the lowest ${telling.isGeometric ? "term" : "digit"} of each coefficient: ${shown(chart, expansion)}.`,
    line`Mark each power against the order in ${chart.uniformiser} of its coefficient${given}:`,
    diagramOf(step),
    ...edges.slice(0, atMost(MOST_SHOWN)).map((edge) => edgeBlock(step, edge, telling, origin)),
    edges.length > atMost(MOST_SHOWN) && line`It has ${counted(edges.length - MOST_SHOWN, "steeper edge")} too.`,
    step.roots === 0 &&
      line`${telling.isGerm ? "No edge falls, so no root passes through the point" : "Every edge rises, so no root is finite"}.`,
    left,
    sum !== undefined && latticeLine(step, sum, origin),
  ]);
}
