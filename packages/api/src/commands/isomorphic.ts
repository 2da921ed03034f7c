import { type Context, InputError, PrecisionError } from "@unibranch/core";
import { liftMonic, partingPrecision } from "@unibranch/factor/internal";
import { formatUnivariate } from "@unibranch/fields";
import { Chart, line, math, plainOf, shortened } from "@unibranch/formula/internal";
import { isomorphism } from "@unibranch/places";
import type { Face, Question } from "../command.ts";
import { type Document, detailed, inRole, section } from "../document/model.ts";
import { degrees, heading, ringOf } from "../document/phrases.ts";
import { PADIC } from "../ground.ts";
import { overLocalField, readOneOverLocalField, readOverLocalField } from "../local.ts";
import { freshNames, usersNames } from "../names.ts";
import { integer, type PolynomialRequest, READING, TWO_POLYNOMIALS, type Values } from "../options.ts";
import type { Input, Problem } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";

const DEFAULT_PRECISION = 10;

/** A factor is named to at least this precision. */
const NAMED_PRECISION = 4;

const OPTIONS = {
  /** Default: 10. */
  precision: {
    type: integer(1),
    value: "N",
    help: "give the root modulo p^N",
    form: { label: "Precision", placeholder: `${DEFAULT_PRECISION}` },
  },
} as const;

export interface IsomorphicRequest extends PolynomialRequest, Values<typeof OPTIONS> {
  readonly other: string;
}

export interface IsomorphicResult {
  readonly command: "isomorphic";
  readonly input: Input;
  /** The second polynomial, as it was read. Both must be irreducible. */
  readonly other: Input;
  /** Whether the two define the same extension of the ground field. */
  readonly isomorphic: boolean;
  /** The ramification index and the residue degree of each of the two. */
  readonly fields: readonly { readonly e: number; readonly f: number }[];
  /** A root of the second, as a polynomial in a root of the first. It is left out if an inexact input ends too soon. */
  readonly image?: string;
  /** The power of the uniformiser modulo which `image` and its coefficients are right (default: 10). */
  readonly precision: number;
}

export const ISOMORPHIC: Question<IsomorphicRequest, IsomorphicResult> = {
  name: "isomorphic",
  operands: TWO_POLYNOMIALS,
  options: { ...READING, ...OPTIONS },
  rings: [PADIC],
  read: readOneOverLocalField,
  readTogether: readOverLocalField,
  answer,
};

export const ISOMORPHIC_FACE: Face<IsomorphicRequest, IsomorphicResult> = {
  summary: "whether two polynomials define the same p-adic field, and how",
  question: "Are two p-adic fields the same?",
  examples: {
    "Two square roots": { poly: "y^2 + 1", other: "y^2 - 7", field: "Qp2" },
    "Two cubic fields": { poly: "y^3 - 3", other: "y^3 - 12", field: "Qp3" },
  },
  document,
};

/** @throws InputError, which names a factor, unless the polynomial is irreducible. */
function degreesOf(problem: Problem, which: string, context: Context): { e: number; f: number } {
  const { factors, types } = namingRepeatedFactor(problem, () => problem.factorisation(context), context);
  if (factors.length === 1) return { e: factors[0].e, f: factors[0].f };
  if (factors.length === 0) throw new InputError(`the ${which} polynomial is constant, and defines no field`);
  const precision = Math.max(problem.source.exact ? NAMED_PRECISION : 1, partingPrecision(types));
  const factor = shortened(problem.format(liftMonic(problem.source.ring, factors[0], precision, context)), 200);
  const modulus = plainOf(new Chart(problem.input).modulus(precision));
  throw new InputError(`the ${which} polynomial defines no field, since it has the factor ${factor} modulo ${modulus}`);
}

function answer(
  problems: readonly Problem[],
  { precision = DEFAULT_PRECISION }: IsomorphicRequest,
  context: Context,
): IsomorphicResult {
  const fields = problems.map((problem, n) => degreesOf(problem, n === 0 ? "first" : "second", context));
  const [[F, G], [{ input }, { input: other }]] = [
    problems.map((problem) => overLocalField(problem, context)),
    problems,
  ];
  const found = isomorphism(F, G, context);
  const verdict = { command: "isomorphic", input, other, isomorphic: found !== undefined, fields, precision } as const;
  try {
    return found
      ? { ...verdict, image: formatUnivariate(F.field, found.image(precision, context), input.variables[1]) }
      : verdict;
  } catch (error) {
    if (error instanceof PrecisionError) return verdict;
    throw error;
  }
}

function document({ input, other, isomorphic, fields: [one, two], image, precision }: IsomorphicResult): Document {
  const [F, G] = freshNames([input, other].flatMap(usersNames), ["F", "G"]).map((name) => math(name));
  const [modulus, y] = [new Chart(input).modulus(precision), math(input.variables[1])];
  const [[headline], [second, ...notes]] = [heading(input, F), heading(other, G)];
  const areAlike = one.e === two.e && one.f === two.f;
  const verdict = line`${F} and ${G} define ${isomorphic ? "the same extension" : "different extensions"} of ${ringOf(input, "")}${areAlike ? line`, ${isomorphic ? "with" : "though both have"} ${degrees(input, one)}` : ""}.`;
  return {
    headline,
    sections: [
      section([
        inRole("subject", second),
        ...notes,
        inRole("verdict", verdict),
        !areAlike && line`${F} has ${degrees(input, one)}, and ${G} has ${degrees(input, two)}.`,
        image !== undefined &&
          detailed(line`If ${y} is a root of ${F}, then modulo ${modulus} a root of ${G} is:`, [[math(image)]]),
        isomorphic &&
          image === undefined &&
          line`The input is not known far enough to give a root of ${G} modulo ${modulus}.`,
      ]),
    ],
  };
}
