import { fromSparse, toLazy } from "@unibranch/bivariate";
import { curveGenus } from "@unibranch/curves";
import { line } from "@unibranch/formula/internal";
import type { Face, Question } from "../command.ts";
import { describeGenus, type GenusDescription } from "../describe/curve.ts";
import { genusLine } from "../document/curve.ts";
import { about } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING } from "../options.ts";
import { type Curve, type Input, readWholeCurve } from "../problem.ts";

export interface GenusResult extends GenusDescription {
  readonly command: "genus";
  readonly input: Input;
  readonly degree: number;
}

export const GENUS: Question<PolynomialRequest, GenusResult, Curve> = {
  name: "genus",
  operands: ONE_POLYNOMIAL,
  options: READING,
  rings: [SERIES],
  read: readWholeCurve,
  answer([{ field: K, polynomial, degree, input }], _request, context) {
    const found = curveGenus(toLazy(K, fromSparse(K, polynomial, context)), context, { degree });
    return { command: "genus", input, degree, ...describeGenus(found) };
  },
};

export const GENUS_FACE: Face<PolynomialRequest, GenusResult, Curve> = {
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
