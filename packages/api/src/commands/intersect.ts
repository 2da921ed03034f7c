import { InputError } from "@unibranch/core";
import { intersectionMultiplicity } from "@unibranch/equising";
import { abridged, line, math } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { describeIntersection, type WholeIntersection } from "../describe/intersection.ts";
import { decimalList, exactPoint } from "../document/curve.ts";
import { counted, type Document, detailed, type Item, inRole, type Sentence, section } from "../document/model.ts";
import { heading } from "../document/phrases.ts";
import { missesPoint } from "../geometry.ts";
import { SERIES } from "../ground.ts";
import { illustratePair } from "../illustrate/curve.ts";
import { freshNames, usersNames } from "../names.ts";
import { DIGITS, digitsOf, type GermRequest, POINT, SWITCH, TWO_POLYNOMIALS, type Values } from "../options.ts";
import { type Curve, type Input, type Problem, readGerm, readGerms, readWholeCurves } from "../problem.ts";

/** In characters. The JSON has it whole. */
const COMMON_LENGTH = 200;

const OPTIONS = {
  /** Asks for every common point of the two projective curves. */
  all: {
    type: SWITCH,
    help: "every common point in the projective plane; only this has a picture",
    form: { label: "At every common point" },
  },
  /** With `all`, asks for decimals: this many digits, or 6 if `true`. */
  numeric: {
    type: DIGITS,
    value: "[DIGITS]",
    help: "with --all, list every point with proved decimal coordinates",
    form: { label: "Decimal digits", placeholder: "none" },
  },
} as const;

export interface IntersectRequest extends GermRequest, Values<typeof OPTIONS> {
  readonly other: string;
}

export interface IntersectResult extends Partial<WholeIntersection> {
  readonly command: "intersect";
  readonly input: Input;
  /** The second polynomial, as it was read. The two are read together, over one field and in one pair of variables. */
  readonly other: Input;
  /**
   * The dimension of K[[x, y]]/(F, G): 0 if a curve misses the point, and `"infinity"` for a common branch. It is that
   * of one point, and not the sum over its conjugates. With `all`, its sum over the projective plane.
   */
  readonly intersection: number | "infinity";
  /** If it is 0 at one point: the curves that are seen to miss the point, by their keys in the request. */
  readonly misses?: readonly ("poly" | "other")[];
}

/** With `all`, both curves are one subject, since they have one picture. */
type Subject = Problem | { readonly input: Input; readonly curves: readonly Curve[] };

export const INTERSECT: Question<IntersectRequest, IntersectResult, Subject> = {
  name: "intersect",
  operands: TWO_POLYNOMIALS,
  options: { ...POINT, ...OPTIONS },
  rings: [SERIES],
  read: readGerm,
  readTogether(texts, request, context) {
    if (!request.all) return readGerms(texts, request, context);
    if (request.at !== undefined) throw new InputError("give either the option at or the option all, not both");
    const curves = readWholeCurves(texts, request, context);
    if (curves.some(({ degree }) => degree === 0)) throw new InputError("a constant does not define a curve");
    return [{ input: curves[0].input, curves }];
  },
  answer(subjects, { numeric }, context) {
    const [first] = subjects;
    const head = { command: "intersect", input: first.input } as const;
    if ("curves" in first) {
      const { other, ...found } = describeIntersection(first.curves, digitsOf(numeric), context);
      return { ...head, other, intersection: found.common === undefined ? found.total : "infinity", ...found };
    }
    const [F, G] = subjects.filter((one) => "reading" in one);
    const count = intersectionMultiplicity(F.reading.polynomial, G.reading.polynomial, context);
    const misses = count === 0 && {
      misses: (["poly", "other"] as const).filter((_, n) => missesPoint([F, G][n], context)),
    };
    return { ...head, other: G.input, intersection: count < Infinity ? count : "infinity", ...misses };
  },
};

export const INTERSECT_FACE: Face<IntersectRequest, IntersectResult, Subject> = {
  summary: "the intersection multiplicity of two curves at one point, or at all",
  question: "Where and how often do two curves meet?",
  examples: {
    "Two cusps": { poly: "y^2 - x^3", other: "y^2 - x^3 - x^2*y" },
    "An osculating circle": { poly: "x^2 + (y - 1)^2 - 1", other: "2*y = x^2" },
    "A folium and a circle": { poly: "x^3 + y^3 = 3*x*y", other: "x^2 + y^2 = 2*x", all: true, numeric: 4 },
  },
  document,
  illustrate: (subject, _result, context) =>
    "curves" in subject ? illustratePair(subject.curves, context) : undefined,
};

function everywhere({ input, common, points = [], total, numeric = [] }: IntersectResult): Item[] {
  const count = points.reduce((sum, { conjugates }) => sum + conjugates, 0);
  const subject = common === undefined ? "The curves" : "Without that, they";
  const multiplicity = (n: number): Sentence => line`multiplicity ${points[n].intersection}`;
  const verdict =
    count === 0
      ? line`Without that, nothing is left of one of them.`
      : detailed(
          line`${subject} meet at ${counted(count, "point")} of the projective plane, ${counted(total ?? 0, "time")} in all:`,
          points.map((point, n) => line`${exactPoint(input, point)}: ${multiplicity(n)}`),
        );
  return [
    common !== undefined && line`The curves share ${math(abridged(common, COMMON_LENGTH), " = 0")}.`,
    inRole("verdict", verdict),
    ...numeric.map((decimals) => count > 0 && decimalList(input, points, decimals, multiplicity)),
  ];
}

function document(result: IntersectResult): Document {
  const { input, other, intersection, misses = [] } = result;
  const [F, G] = freshNames([input, other].flatMap(usersNames), ["F", "G"]);
  const point = input.centre ? "this point" : "the origin";
  const missing =
    misses.length === 1
      ? line`${math(misses[0] === "poly" ? F : G)} does not pass`
      : misses.length === 2
        ? "Neither curve passes"
        : "The curves do not both pass";
  const verdict =
    intersection === "infinity"
      ? line`The curves share a branch through ${point}, so their intersection multiplicity is infinite.`
      : intersection === 0
        ? line`${missing} through ${point}, so their intersection multiplicity is 0.`
        : line`The curves meet at ${point} with multiplicity ${intersection}${intersection === 1 ? ": they are smooth and transverse" : ""}.`;
  // They were read together, so the point and the notes are those of both.
  const [headline] = heading(input, math(F));
  const [second, ...notes] = heading(other, math(G));
  return {
    headline,
    sections: [
      section([
        inRole("subject", second),
        ...notes,
        ...(result.points ? everywhere(result) : [inRole("verdict", verdict)]),
      ]),
    ],
  };
}
