import { type Context, InputError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { rationals } from "@unibranch/fields";
import { line, math } from "@unibranch/formula/internal";
import { itemsOf } from "@unibranch/syntax/internal";
import { type Algebra, readGlobalField } from "../algebra.ts";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { Arithmetic, type PlaceDescription } from "../describe/places.ts";
import { placeFacts, placeKey, shortName, shown } from "../document/function-field.ts";
import { type Document, detailed, inRole } from "../document/model.ts";
import { about } from "../document/phrases.ts";
import { elementOf, factorisation, numberFieldOf } from "../document/places.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, PLACE, type PolynomialRequest, READING, type Values } from "../options.ts";
import type { Curve, Input } from "../problem.ts";

const OPTIONS = {
  /** The generators of the ideal, with commas between them. Each is a rational function of the generator of the field. On a curve, one function or differential. */
  of: {
    type: PLACE,
    value: "G,H,…",
    help: "the generators of the ideal; on a curve, a function, or a differential G*dx",
    form: { label: "Of the elements", placeholder: "6, y + 1" },
  },
} as const;

export interface DivisorRequest extends PolynomialRequest, Values<typeof OPTIONS> {}

export interface DivisorResult {
  readonly command: "divisor";
  readonly input: Input;
  /** The degree of a number field. */
  readonly degree?: number;
  /** The generators as they were read, with commas between them. */
  readonly of: string;
  /** The prime ideals whose exponent is not zero, by increasing p; on a curve, the zeros and then the poles. */
  readonly divisor: readonly (PlaceDescription & { readonly valuation: number })[];
  /** The norm of the ideal, a positive rational. */
  readonly norm?: string;
}

export const DIVISOR: Question<DivisorRequest, DivisorResult, Algebra | Curve> = {
  name: "divisor",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...OPTIONS },
  rings: [SERIES],
  read: readGlobalField,
  answer([subject], { of }, context) {
    using _ = enter({ context });
    if (of === undefined) throw new InputError("the element is missing, as in --of y");
    return "coefficients" in subject ? ofIdeal(subject, of, context) : onCurve(subject, of, context);
  },
};

export const DIVISOR_FACE: Face<DivisorRequest, DivisorResult, Algebra | Curve> = {
  summary: "the prime factors of an ideal, or the zeros and poles of a function on a curve",
  question: "Factors of an ideal, or zeros and poles",
  examples: {
    "Six, in two ways": { poly: "y^2 + 5", of: "6" },
    "A fractional ideal": { poly: "y^3 - 2", of: "(y + 1)/2, 3/y" },
    "Zeros and poles": { poly: "y^2 + y = x^3", of: "y" },
    "A canonical divisor": { poly: "y^2 = x^5 - x", of: "dx/y" },
  },
  document: (result) => (result.norm === undefined ? curveDocument(result) : idealDocument(result)),
};

function ofIdeal(algebra: Algebra, of: string, context: Context): DivisorResult {
  const arithmetic = new Arithmetic(algebra, of, context);
  const { K, input, elements, echoes } = arithmetic;
  const ideal = K.ideal(elements, context);
  return {
    command: "divisor",
    input,
    degree: K.field.degree,
    of: echoes.join(", "),
    divisor: ideal.factors.map(({ place, exponent }) => ({
      ...arithmetic.describe(place, context),
      valuation: exponent,
    })),
    norm: rationals.format(ideal.norm()),
  };
}

function onCurve(curve: Curve, of: string, context: Context): DivisorResult {
  if (itemsOf(of).length > 1) throw new InputError("on a curve, the option of takes one function or differential");
  const geometry = new Geometry(curve, context);
  const element = geometry.element(of);
  const divisor = geometry
    .divisorOf(element)
    .terms(context)
    .sort((a, b) => Math.sign(b.coefficient) - Math.sign(a.coefficient))
    .map(({ place, coefficient }) => ({ ...geometry.describe(place), valuation: coefficient }));
  return { command: "divisor", input: geometry.input, of: element.echo, divisor };
}

function curveDocument({ input, of, divisor }: DivisorResult): Document {
  const summands = divisor.map(({ valuation }, n) => {
    const sign = n > 0 ? (valuation < 0 ? " - " : " + ") : valuation < 0 ? "-" : "";
    return math(`${sign}${Math.abs(valuation) > 1 ? `${Math.abs(valuation)}*` : ""}`, shortName(input, n));
  });
  const sum = math("div(", shown(of), ") = ", ...(summands.length > 0 ? summands : ["0"]));
  return about(input, [
    detailed(
      [sum],
      placeKey(input, divisor, (place) => placeFacts(input, place)),
    ),
  ]);
}

function idealDocument({ input, of, divisor, norm = "" }: DivisorResult): Document {
  const factors = divisor.map((place) => [place, place.valuation] as const);
  return about(input, [
    line`In the ring of integers of ${numberFieldOf(input)}:`,
    inRole("verdict", factorisation(input, elementOf(`(${of})`), factors)),
    line`Its norm is ${elementOf(norm)}.`,
  ]);
}
