import { intersectionMultiplicity } from "@unibranch/equising";
import { line, math } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { type Document, inRole, section } from "../document/model.ts";
import { heading } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { freshNames, usersNames } from "../names.ts";
import { type GermRequest, POINT, TWO_POLYNOMIALS } from "../options.ts";
import { type Input, readGerm, readGerms } from "../problem.ts";

export interface IntersectRequest extends GermRequest {
  readonly other: string;
}

export interface IntersectResult {
  readonly command: "intersect";
  readonly input: Input;
  readonly other: Input;
  /** The dimension of K[[x, y]]/(F, G): 0 if a curve misses the point, and `"infinity"` for a common branch. */
  readonly intersection: number | "infinity";
}

export const INTERSECT: Question<IntersectRequest, IntersectResult> = {
  name: "intersect",
  operands: TWO_POLYNOMIALS,
  options: POINT,
  rings: [SERIES],
  read: readGerm,
  readTogether: readGerms,
  answer([F, G], _request, context) {
    const count = intersectionMultiplicity(F.reading.polynomial, G.reading.polynomial, context);
    return {
      command: "intersect",
      input: F.input,
      other: G.input,
      intersection: count < Infinity ? count : "infinity",
    };
  },
};

export const INTERSECT_FACE: Face<IntersectRequest, IntersectResult> = {
  summary: "the intersection multiplicity of two curves at one point",
  question: "How often do two curves meet at a point?",
  examples: {
    "Two cusps": { poly: "y^2 - x^3", other: "y^2 - x^3 - x^2*y" },
    "An osculating circle": { poly: "x^2 + (y - 1)^2 - 1", other: "2*y = x^2" },
  },
  document,
};

function document({ input, other, intersection }: IntersectResult): Document {
  const [F, G] = freshNames([input, other].flatMap(usersNames), ["F", "G"]);
  const point = input.centre ? "this point" : "the origin";
  const verdict =
    intersection === "infinity"
      ? line`The curves share a branch through ${point}, so their intersection multiplicity is infinite.`
      : intersection === 0
        ? line`The curves do not both pass through ${point}, so their intersection multiplicity is 0.`
        : line`The curves meet at ${point} with multiplicity ${intersection}${intersection === 1 ? ": they are smooth and transverse" : ""}.`;
  // They were read together, so the point and the notes are those of both.
  const [headline] = heading(input, math(F));
  const [second, ...notes] = heading(other, math(G));
  return { headline, sections: [section([inRole("subject", second), ...notes, inRole("verdict", verdict)])] };
}
