import { type Context, InputError } from "@unibranch/core";
import { firstDifferenceParts, type Germ } from "@unibranch/equising";
import type { Wording } from "@unibranch/formula";
import { line, math, sentenceOf } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { keyOf } from "../document/germ.ts";
import { type Document, inRole, section } from "../document/model.ts";
import { heading, ringOf, seriesIn } from "../document/phrases.ts";
import { germOf, missesPoint } from "../geometry.ts";
import { SERIES } from "../ground.ts";
import { illustrateGerm } from "../illustrate/local.ts";
import { withNamedGerms } from "../named-germ.ts";
import { freshNames, usersNames } from "../names.ts";
import { type GermRequest, POINT, TWO_POLYNOMIALS } from "../options.ts";
import { type Input, type Problem, readComparedGerms, readGerm } from "../problem.ts";

export interface EquisingularRequest extends GermRequest {
  readonly other: string;
}

export interface EquisingularResult {
  readonly command: "equisingular";
  readonly input: Input;
  /** The second polynomial, as it was read. */
  readonly other: Input;
  /** Whether the germs have the same class, over the algebraic closure. */
  readonly equisingular: boolean;
  /** The canonical keys of the two germs. */
  readonly keys: readonly [string, string];
  /** If they have not: the first invariant in which they differ. */
  readonly reason?: string;
  /** The same, as prose and formulas by turns. */
  readonly reasonParts?: Wording;
}

export const EQUISINGULAR: Question<EquisingularRequest, EquisingularResult> = {
  name: "equisingular",
  operands: TWO_POLYNOMIALS,
  options: POINT,
  rings: [SERIES],
  takesClasses: true,
  read: readGerm,
  readTogether: (texts, request, context) =>
    withNamedGerms(texts, request, context, (equations) => readComparedGerms(equations, request, context)),
  answer(problems, _request, context) {
    const [a, b] = problems.map((problem, n) => comparedGerm(problem, n === 0 ? "first" : "second", context));
    const [[input, other], reason] = [problems.map(({ input }) => input), firstDifferenceParts(a, b)];
    return {
      command: "equisingular",
      input,
      other,
      equisingular: !reason,
      keys: [a.key, b.key],
      ...(reason && { reason: reason.join(""), reasonParts: reason }),
    };
  },
};

export const EQUISINGULAR_FACE: Face<EquisingularRequest, EquisingularResult> = {
  summary: "are two germs equisingular?",
  question: "Are two germs equisingular?",
  examples: {
    "Same type?": { poly: "(y^2 - x^3)*((y - x)^2 - x^5)", other: "(y^2 - x^5)*((y - x)^2 - x^3)" },
    "Two types of triple point": { poly: "y^3 - x^7", other: "y^3 - x^8" },
  },
  document,
  illustrate: illustrateGerm,
};

/** Its errors say which of the two is at fault. */
function comparedGerm(problem: Problem, which: string, context: Context): Germ {
  if (missesPoint(problem, context)) throw new InputError(`the point is not on the ${which} curve`);
  try {
    return germOf(problem, context);
  } catch (error) {
    if (error instanceof InputError) error.message = `in the ${which} germ, ${error.message}`;
    throw error;
  }
}

function document({
  input,
  other,
  equisingular,
  keys,
  reason = "",
  reasonParts = [reason],
}: EquisingularResult): Document {
  const ring = ringOf(input, seriesIn(input, 2), true);
  const [F, G] = freshNames([input, other].flatMap(usersNames), ["F", "G"]);
  const verdict = equisingular
    ? line`The germs are equisingular in ${ring}, of class ${keyOf(keys[0])}.`
    : line`The germs are not equisingular in ${ring}: ${sentenceOf(reasonParts)}.`;
  const [[headline, ...notes], [second, ...others]] = [heading(input, math(F)), heading(other, math(G))];
  return {
    headline,
    sections: [section([...notes, inRole("subject", second), ...others, inRole("verdict", verdict)])],
  };
}
