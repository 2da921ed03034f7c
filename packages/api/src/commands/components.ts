import { type Bivariate, termsOf, totalDegree } from "@unibranch/bivariate";
import { lazyOf } from "@unibranch/bivariate/internal";
import type { Context, Field } from "@unibranch/core";
import { components } from "@unibranch/curves";
import { formatSum } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { line, math, shortened } from "@unibranch/formula/internal";
import { vectorsOf } from "@unibranch/poly";
import { formatField } from "@unibranch/syntax";
import type { Face, Question } from "../command.ts";
import { type Block, counted, type Document, detailed } from "../document/model.ts";
import { about, fieldOf, letter, ringOf } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { freshNames, usersNames } from "../names.ts";
import { ONE_POLYNOMIAL, type Options, type PolynomialRequest, READING, SWITCH, type Values } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

const OPTIONS = {
  ...READING,
  /** Whether to give an absolutely irreducible factor of each component. */
  absolute: {
    type: SWITCH,
    help: "give a factor of each over the algebraic closure",
    form: { label: "Split over the closure" },
  },
} as const satisfies Options;

/** What `components` takes. */
export interface ComponentsRequest extends PolynomialRequest, Values<typeof OPTIONS> {}

/** An irreducible factor in K[x, y], or of a form in K[x, y, z]. */
export interface ComponentDescription {
  /** Over Q it has coprime integer coefficients. Elsewhere its first coefficient is 1. */
  readonly poly: string;
  /** The total degree. */
  readonly degree: number;
  /** Its exponent in F. */
  readonly multiplicity: number;
  /** The number of its absolutely irreducible factors. */
  readonly conjugates: number;
  /** With `absolute`: one of them, and the least field that holds its coefficients. */
  readonly absolute?: { readonly poly: string; readonly field: string };
}

/** The polynomial is `unit` times the product of the components, each to its multiplicity. */
export interface ComponentsResult {
  readonly command: "components";
  readonly input: Input;
  /** The constant by which the product of the components is multiplied. */
  readonly unit: string;
  /** The irreducible factors in K[x, y], by increasing degree. Those of a form in x, y and z are forms. */
  readonly components: readonly ComponentDescription[];
}

export const COMPONENTS: Question<ComponentsRequest, ComponentsResult, Curve> = {
  name: "components",
  operands: ONE_POLYNOMIAL,
  options: OPTIONS,
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const COMPONENTS_FACE: Face<ComponentsRequest, ComponentsResult, Curve> = {
  summary: "the irreducible factors in K[x, y], and how they split over the closure",
  question: "Factors in K[x, y]",
  examples: {
    "Components of a curve": { poly: "y^6 - 2*x^2*y^4 - x^3*y^2 + 2*x^5", absolute: true },
    "Three hidden lines": { poly: "x^3 + y^3 + 1 - 3*x*y", absolute: true },
  },
  document,
};

/** With the powers of y falling, then those of x. A third variable makes it a form. */
export function formatComponent<E>(K: Field<E>, F: Bivariate<E>, variables: readonly string[]): string {
  const degree = totalDegree(F);
  const summands = termsOf(K, F).map(({ i, j, c }) => {
    const powers = variables.map((name, k) => formatPower(name, [j, i, degree - i - j][k]));
    return [c, powers.filter(Boolean).join("*")] as const;
  });
  return formatSum(K, summands.reverse());
}

function answer([curve]: readonly Curve[], { absolute }: ComponentsRequest, context: Context): ComponentsResult {
  const { field: K, polynomial: f, variables, input } = curve;
  const [name] = freshNames(usersNames(input), ["a"]);
  // The chart z = 1 does not show the powers of z that divide a form.
  const affineDegree = f.i.reduce((degree, i, t) => Math.max(degree, i + f.j[t]), 0);
  const atInfinity = curve.degree - affineDegree;
  const found =
    affineDegree === 0 && atInfinity > 0
      ? { unit: vectorsOf(K).get(f.coefficients, 0), components: [] }
      : components(lazyOf(K, f), context, { absolute, name });
  const described = found.components.map(
    ({ factor, absolute: part, ...numbers }): ComponentDescription => ({
      poly: formatComponent(K, factor, variables),
      ...numbers,
      ...(part && {
        absolute: { poly: formatComponent(part.field, part.factor, variables), field: formatField(part.field) },
      }),
    }),
  );
  if (atInfinity > 0) {
    const poly = variables[2];
    const itself = absolute && { absolute: { poly, field: formatField(K) } };
    described.unshift({ poly, degree: 1, multiplicity: atInfinity, conjugates: 1, ...itself });
  }
  return { command: "components", input, unit: K.format(found.unit), components: described };
}

/** A factor is cut to this many characters; the JSON has it whole. */
const FACTOR_LENGTH = 200;

function componentBlock({ poly, degree, multiplicity, conjugates, absolute }: ComponentDescription): Block {
  const times = multiplicity > 1 ? `, multiplicity ${multiplicity}` : "";
  const split = conjugates > 1 ? `${conjugates} conjugate factors over the closure` : "absolutely irreducible";
  return detailed(line`${math(shortened(poly, FACTOR_LENGTH))}: degree ${degree}${times}, ${split}`, [
    absolute !== undefined &&
      conjugates > 1 &&
      line`one is ${math(shortened(absolute.poly, FACTOR_LENGTH))}, over ${fieldOf(absolute.field)}`,
  ]);
}

function document({ input, unit, components }: ComponentsResult): Document {
  const [F, ring] = [letter(input, "F"), ringOf(input, `[${input.variables.join(", ")}]`)];
  const isIrreducible = components.length === 1 && components[0].multiplicity === 1;
  const verdict = isIrreducible ? "is irreducible" : `has ${counted(components.length, "irreducible factor")}`;
  const scale = unit === "1" ? "" : line`, with the unit ${math(shortened(unit, FACTOR_LENGTH))}`;
  return about(input, [detailed(line`${F} ${verdict} in ${ring}${scale}:`, components.map(componentBlock))]);
}
