import { lazyOf } from "@unibranch/bivariate/internal";
import { type Context, InternalError } from "@unibranch/core";
import { equationOfClass, equationOfParametrisation, germAtOrigin } from "@unibranch/equising";
import { line, math } from "@unibranch/formula/internal";
import { type LazyPolynomial, SparsePolynomials } from "@unibranch/poly";
import { type DesignReading, formatPolynomial, readDesign } from "@unibranch/syntax";
import type { Face, Question } from "../command.ts";
import { type GermDescription, withTangents } from "../describe/germ.ts";
import { branchList } from "../document/fibre.ts";
import { germSummary, keyOf, typeOf } from "../document/germ.ts";
import { type Document, type Formula, type Item, inRole, noted, section } from "../document/model.ts";
import { about, fieldOf } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { type PolynomialRequest, READING, TEXT } from "../options.ts";
import { type Input, notesOf } from "../problem.ts";

export interface EquationResult {
  readonly command: "equation";
  /** Its `poly` is the text that was read. */
  readonly input: Input;
  /** What that text is. */
  readonly given: "parametrisation" | "series" | "semigroup" | "characteristic" | "key" | "arnold";
  /** For a parametrisation or a series, that very curve, expanded. For a class, a product of nested sums. */
  readonly poly: string;
  /** Present if the curve misses the origin. It then has no germ there, and `key` and `germ` are left out. */
  readonly missesOrigin?: true;
  /** The class of `poly` at the origin. */
  readonly key: string;
  /** The class of the branch at t = 0, if the curve has others through the origin. */
  readonly branchKey?: string;
  /** What `germ` says of `poly`. */
  readonly germ: GermDescription;
}

type Design = DesignReading & { readonly input: Input };

const ELSEWHERE = "the germ is the one at the origin, which is not the point of the parameter 0";

export const EQUATION: Question<PolynomialRequest, EquationResult, Design> = {
  name: "equation",
  operands: {
    poly: {
      type: TEXT,
      value: "TEXT",
      help: "a parametrisation, a finite Puiseux series, a semigroup, a characteristic, a key or one of Arnold's names",
      form: { label: "Parametrisation, series, semigroup, characteristic, key or name" },
    },
  },
  options: READING,
  rings: [SERIES],
  takesClasses: true,
  read(text, { field, vars }, context) {
    context.report("reading the polynomial");
    const reading = readDesign(text, { field, vars }, context);
    const { echo, fieldName, variables } = reading;
    return { ...reading, input: { poly: echo, field: fieldName, variables, ...notesOf(reading) } };
  },
  answer([subject], _request, context) {
    const { input, design, variables } = subject;
    const { poly, polynomial, key, branchKey, missesOrigin } = propose(subject, context);
    // The type keeps `key` and `germ` required, so that programs which read them still compile.
    if (missesOrigin) return { command: "equation", input, given: design.kind, poly, missesOrigin } as EquationResult;
    const germ = withTangents(germAtOrigin(polynomial, context), polynomial, variables, context);
    if (key !== undefined && key !== germ.key)
      throw new InternalError(`the equation that was found has the class ${germ.key}, and not ${key}`);
    const isElsewhere = key === undefined && branchKey === undefined;
    return {
      command: "equation",
      input: isElsewhere ? { ...input, notes: [...input.notes, ELSEWHERE] } : input,
      given: design.kind,
      poly,
      key: germ.key,
      ...(branchKey && { branchKey }),
      germ,
    };
  },
};

export const EQUATION_FACE: Face<PolynomialRequest, EquationResult, Design> = {
  summary: "an equation from a parametrisation, series, semigroup, key or name",
  question: "An equation for a singularity",
  examples: {
    "Equation from a semigroup": { poly: "<4,6,13>" },
    "Equation from a parametrisation": { poly: "x = t^4; y = t^6 + t^7" },
    "Equation from a name": { poly: "W#1,3" },
  },
  document,
};

/** An equation, and the class that it must have, where that is known without it. */
function propose(
  { design, field: K, variables }: Design,
  context: Context,
): { poly: string; polynomial: LazyPolynomial<unknown>; key?: string; branchKey?: string; missesOrigin?: true } {
  if (!("coordinates" in design)) return equationOfClass(K, design, variables, context);
  const { terms, branchKey, isAlone, missesOrigin } = equationOfParametrisation(K, design.coordinates, context);
  return {
    poly: formatPolynomial(K, terms, variables),
    polynomial: lazyOf(K, new SparsePolynomials(K).from(terms)),
    missesOrigin,
    ...(isAlone ? { key: branchKey } : { branchKey }),
  };
}

const SUBJECTS: Readonly<Record<EquationResult["given"], string>> = {
  parametrisation: "The curve",
  series: "The curve",
  semigroup: "A branch with the semigroup",
  characteristic: "A branch with the characteristic",
  key: "A germ of the class",
  arnold: "A germ of type",
};

function formulaOf({ given, input: { poly } }: EquationResult): Formula {
  if (given === "key") return keyOf(poly);
  if (given === "arnold") return typeOf(poly);
  return given === "semigroup" ? noted("semigroup", math(poly)) : math(poly);
}

function atOrigin({ input, missesOrigin, branchKey, germ }: EquationResult): Item[] {
  if (missesOrigin)
    return [line`It misses the origin, so it has no germ there. For its singular points, ask the command curve.`];
  return [
    line`At the origin: ${germSummary(input, germ)}.`,
    branchKey !== undefined &&
      line`Another value of the parameter also gives the origin. The branch at 0 alone ${
        branchKey === "o" ? "is smooth" : line`has the class ${keyOf(branchKey)}`
      }.`,
    branchList({ input, branches: germ.branches }),
    line`Equisingularity class: ${keyOf(germ.key)}`,
  ];
}

function document(result: EquationResult): Document {
  const { input, given, poly } = result;
  const [notes] = about(input, []).sections;
  const items = section([inRole("verdict", [math(`${poly} = 0`)]), ...atOrigin(result)]);
  return {
    headline: line`${SUBJECTS[given]} ${formulaOf(result)}, over ${fieldOf(input.field)}:`,
    sections: [[...items, ...notes]],
  };
}
