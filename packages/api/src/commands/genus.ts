import { fromSparse, toLazy } from "@unibranch/bivariate";
import { curveGenus } from "@unibranch/curves";
import { line } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { describeGenus, type GenusDescription } from "../describe/curve.ts";
import { genusLine } from "../document/curve.ts";
import { about } from "../document/phrases.ts";
import { explainCurve } from "../explain/curve.ts";
import type { Explained } from "../explain/steps.ts";
import { planeCurveOf } from "../geometry.ts";
import { SERIES } from "../ground.ts";
import { EXPLAIN, ONE_POLYNOMIAL, type PolynomialRequest, READING, type Values } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

export interface GenusRequest extends PolynomialRequest, Values<typeof EXPLAIN> {}

export interface GenusResult extends GenusDescription, Explained {
  readonly command: "genus";
  readonly input: Input;
  /** The total degree. */
  readonly degree: number;
}

export const GENUS: Question<GenusRequest, GenusResult, Curve> = {
  name: "genus",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...EXPLAIN },
  rings: [SERIES],
  read: readWholeCurve,
  answer([subject], { explain }, context) {
    const { field: K, polynomial, degree, input } = subject;
    const F = toLazy(K, fromSparse(K, polynomial, context));
    // The short way to the genus names no point, and an explanation must.
    const curve = explain ? planeCurveOf(subject, context) : undefined;
    const found = describeGenus(curve ?? curveGenus(F, context, { degree }));
    return { command: "genus", input, degree, ...found, ...(curve && explainCurve(curve, input, context)) };
  },
};

export const GENUS_FACE: Face<GenusRequest, GenusResult, Curve> = {
  summary: "the geometric genus alone, which is much faster",
  question: "Genus alone",
  examples: {
    "Klein's quartic": { poly: "x^3*y + y^3*z + z^3*x" },
    "The lemniscate": { poly: "(x^2 + y^2)^2 = x^2 - y^2" },
    "A hyperelliptic curve": { poly: "y^2 - x^7 + x - 1" },
  },
  document({ input, degree, ...found }) {
    return about(input, [
      genusLine(input, found, `The projective curve, of degree ${degree},`),
      found.genus === undefined && line`For the genus of each component, ask the command curve.`,
    ]);
  },
};
