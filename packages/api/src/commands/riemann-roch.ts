import { type Context, InputError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { abridged, atMost, line, listOf, math, plainOf } from "@unibranch/formula/internal";
import type { CurveDivisor } from "@unibranch/function-fields";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { functionList, shown } from "../document/function-field.ts";
import { type Document, detailed, type Item, inRole, table } from "../document/model.ts";
import { about, letter, semigroupOf } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, PLACE, type PolynomialRequest, READING, SWITCH, type Values } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

/** The text shows a matrix up to this size, and so many gaps. The JSON has all. */
const MOST_SHOWN = { rows: 16, columns: 32, gaps: 60 };

const OPTIONS = {
  /** A sum of multiples of `(a,b)`, `(X:Y:Z)`, `infinity`, `zeros(g)`, `zeros(g,h)`, `poles(g)`, `div(g)` and `K`. */
  divisor: {
    type: PLACE,
    value: "D",
    help: "as in 3*(0,1) - 2*infinity + K; also zeros(g), poles(g), div(g), zeros(g,h)",
    form: { label: "Divisor", placeholder: "3*infinity" },
  },
  /** Adds `gaps` and `semigroup`. The divisor must be one place of degree 1. */
  gaps: {
    type: SWITCH,
    help: "add the Weierstrass gaps and semigroup of D, which is one rational place",
    form: { label: "Weierstrass gaps" },
  },
  /** Adds `code`, over a finite field. */
  code: {
    type: SWITCH,
    help: "add the code of the values at the rational places outside D",
    form: { label: "Evaluation code" },
  },
} as const;

export interface RiemannRochRequest extends PolynomialRequest, Values<typeof OPTIONS> {}

/** The values of the functions of L(D) at the rational places outside D. */
export interface CodeDescription {
  /** The names of the rational places outside D, one for each column. */
  readonly places: readonly string[];
  /**
   * Its rows are the values of `basis` or, if those are dependent, their echelon form. It is left out if it is too
   * large.
   */
  readonly matrix?: readonly (readonly string[])[];
  /** The number of places. */
  readonly length: number;
  /** The number of rows. */
  readonly dimension: number;
  /** The length less the degree of D, and at least 1. No nonzero word has a lower weight. */
  readonly designedDistance: number;
}

export interface RiemannRochResult {
  readonly command: "riemann-roch";
  readonly input: Input;
  /** D, as it was read. */
  readonly divisor: string;
  /** The geometric genus. */
  readonly genus: number;
  /** The degree of D. */
  readonly divisorDegree: number;
  /** The dimension of L(D). */
  readonly dimension: number;
  /** Functions f with div f + D ≥ 0. It is left out if it is too large. */
  readonly basis?: readonly string[];
  /** With `gaps`, where D is one place of degree 1: its Weierstrass gaps. */
  readonly gaps?: readonly number[];
  /** With `gaps`: the minimal generators of its Weierstrass semigroup. */
  readonly semigroup?: readonly number[];
  /** With `code`, over a finite field: the evaluation code of L(D). */
  readonly code?: CodeDescription;
}

export const RIEMANN_ROCH: Question<RiemannRochRequest, RiemannRochResult, Curve> = {
  name: "riemann-roch",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...OPTIONS },
  rings: [SERIES],
  read: readWholeCurve,
  answer,
};

export const RIEMANN_ROCH_FACE: Face<RiemannRochRequest, RiemannRochResult, Curve> = {
  summary: "a basis of the space L(D) of a divisor; Weierstrass gaps; evaluation codes",
  question: "Functions with given poles",
  examples: {
    "Poles on Klein's quartic": { poly: "x^3*y + y^3 + x", divisor: "5*(0,0)" },
    "Gaps of the Suzuki curve": { poly: "y^8 + y = x^2*(x^8 + x)", field: "F8", divisor: "infinity", gaps: true },
    "A Hermitian code": { poly: "y^2 + y = x^3", field: "F4", divisor: "4*infinity", code: true },
  },
  document,
};

function gapsOf<E>(
  { C }: Geometry<E>,
  D: CurveDivisor<E>,
  context: Context,
): Pick<RiemannRochResult, "gaps" | "semigroup"> {
  const terms = D.degree(context) === 1 ? D.terms(context) : [];
  if (terms.length !== 1) throw new InputError("the option gaps needs a divisor that is one place of degree 1");
  const { gaps, generators } = C.semigroup(terms[0].place, context);
  return { gaps, semigroup: generators };
}

function codeOf<E>(geometry: Geometry<E>, D: CurveDivisor<E>, context: Context): CodeDescription {
  const K = geometry.C.constants;
  if (K.cardinality === undefined) throw new InputError("a code needs a finite field");
  const { places, matrix, dimension, designedDistance } = geometry.C.code(D, context);
  const texts = new Map([...new Set(matrix?.flat())].map((c) => [c, K.format(c)]));
  return {
    places: places.map((place) => geometry.nameOf(place)),
    ...(matrix && { matrix: matrix.map((row) => row.map((c) => texts.get(c) ?? "")) }),
    length: places.length,
    dimension,
    designedDistance,
  };
}

function answer([curve]: readonly Curve[], request: RiemannRochRequest, context: Context): RiemannRochResult {
  using _ = enter({ context });
  if (request.divisor === undefined) throw new InputError("the divisor is missing, as in --divisor infinity");
  const geometry = new Geometry(curve, context);
  const { D, echo } = geometry.divisor(request.divisor);
  const more = {
    ...(request.gaps && gapsOf(geometry, D, context)),
    ...(request.code && { code: codeOf(geometry, D, context) }),
  };
  const { dimension, basis } = geometry.C.riemannRoch(D, context);
  return {
    command: "riemann-roch",
    input: geometry.input,
    divisor: echo,
    genus: geometry.C.genus(context),
    divisorDegree: D.degree(context),
    dimension,
    ...(basis && { basis: basis.map((g) => geometry.format(g)) }),
    ...more,
  };
}

function codeLines({ places, matrix, length, dimension, designedDistance }: CodeDescription): Item {
  const sentence = line`Its values at the rational places outside the divisor are a code of length ${length} and dimension ${dimension}${dimension > 0 ? `, whose distance is at least ${designedDistance}` : ""}.`;
  if (!matrix) return detailed(sentence, [line`The matrix is too large to print.`]);
  if (dimension > atMost(MOST_SHOWN.rows) || length > atMost(MOST_SHOWN.columns))
    return detailed(sentence, [line`The JSON has the matrix.`]);
  // A line for each place is narrower than a column.
  const rows = places.map((name, j) => [[math(abridged(name, 40))], ...matrix.map((row) => [math(row[j])])]);
  return detailed(sentence, [dimension > 0 && table(rows, [["place"], ...matrix.map((_, i) => [`word ${i + 1}`])])]);
}

function document({
  input,
  divisor,
  genus,
  divisorDegree,
  dimension,
  basis,
  gaps,
  semigroup,
  code,
}: RiemannRochResult): Document {
  const D = letter(input, "D");
  const space = line`${math(`L(${plainOf(D)})`)} has dimension ${dimension}`;
  const listed = gaps?.slice(0, atMost(MOST_SHOWN.gaps)).map(String) ?? [];
  return about(input, [
    line`The curve has genus ${genus}, and ${math(D, " = ", shown(divisor))} has degree ${math(`${divisorDegree}`)}.`,
    inRole(
      "verdict",
      basis?.length
        ? functionList(line`${space}, with the basis:`, basis)
        : line`${space}.${basis ? "" : " Its basis is too large to print."}`,
    ),
    gaps !== undefined &&
      (gaps.length > 0
        ? line`Gaps: ${listOf(listed.length < gaps.length ? [...listed, "…"] : listed)}`
        : line`There is no gap.`),
    semigroup !== undefined && line`Weierstrass semigroup: ${semigroupOf(semigroup)}`,
    code !== undefined && codeLines(code),
  ]);
}
