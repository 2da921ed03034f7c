import type { CurveResult, SingularPointDescription } from "../commands/curve.ts";
import type { Input } from "../problem.ts";
import { fieldOf, heading, letter, ringOf } from "./common.ts";
import { germSummary } from "./germ.ts";
import { counted, type Line, line, math, shortened } from "./line.ts";

/** A factor of the discriminant is cut to this many characters; the JSON has it whole. */
const FACTOR_LENGTH = 400;

function pointLine(input: Input, point: SingularPointDescription): Line {
  const projective = input.variables.length === 3;
  const { coordinates, conjugates, field, branches } = point;
  const place = math(
    projective || coordinates[2] === "0" ? `(${coordinates.join(" : ")})` : `(${coordinates.slice(0, 2).join(", ")})`,
  );
  const others = conjugates > 1 ? line` over ${fieldOf(field)}, ${conjugates} conjugates` : "";
  return line`  ${place}${others}: ${germSummary(input, point)}, ${counted(
    branches.reduce((sum, { count }) => sum + count, 0),
    "branch",
    "branches",
  )}`;
}

export function curveReport({
  input,
  degree,
  reduced,
  singularPoints,
  criticalValues = [],
  genus,
}: CurveResult): Line[] {
  const count = singularPoints.reduce((sum, { conjugates }) => sum + conjugates, 0);
  const subject = reduced ? `The projective curve, of degree ${degree},` : "The reduced curve";
  const [x, y] = input.variables;
  const ring = ringOf(input, `[${input.variables.join(", ")}]`, true);
  return [
    ...heading(input),
    count === 0 ? line`${subject} is smooth.` : line`${subject} has ${counted(count, "singular point")}:`,
    ...singularPoints.map((point) => pointLine(input, point)),
    ...(criticalValues.length > 0 ? [line`Roots in ${math(y)} meet where ${math(x)} is a root of:`] : []),
    ...criticalValues.map(
      ({ poly, multiplicity }) =>
        line`  ${math(shortened(poly, FACTOR_LENGTH))}${multiplicity > 1 ? `   (${multiplicity} times in the discriminant)` : ""}`,
    ),
    genus === undefined
      ? line`There is no genus: ${letter(input, "F")} ${reduced ? "is reducible" : "has a repeated factor"} in ${ring}.`
      : line`It is irreducible in ${ring}, and has genus ${genus}.`,
  ];
}
