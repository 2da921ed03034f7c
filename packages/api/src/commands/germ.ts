import { Context } from "@unibranch/core";
import { firstDifference, type Germ, germAtOrigin, tangentCone } from "@unibranch/equising";
import type { LazyPolynomial } from "@unibranch/poly";
import { formatPolynomial } from "@unibranch/syntax";
import { type Input, Problem } from "../problem.ts";
import { checked, type EquisingularRequest, type GermRequest } from "../request.ts";

export interface GermDescription extends Germ {
  /** The irreducible factors of the lowest form, in coordinates that vanish at the point, unless an O(x^n) hides it. */
  readonly tangents?: readonly { readonly poly: string; readonly multiplicity: number }[];
}

export interface GermResult extends GermDescription {
  readonly command: "germ";
  readonly input: Input;
}

export interface EquisingularResult {
  readonly command: "equisingular";
  readonly input: Input;
  readonly other: Input;
  readonly equisingular: boolean;
  /** The canonical keys of the two germs. */
  readonly keys: readonly [string, string];
  readonly reason?: string;
}

export function withTangents(
  invariants: Germ,
  F: LazyPolynomial<unknown>,
  variables: readonly [string, string],
  context: Context,
): GermDescription {
  const tangents = tangentCone(F, invariants.multiplicity, context)?.map(({ form, multiplicity }) => ({
    poly: formatPolynomial(F.field, form, variables),
    multiplicity,
  }));
  return { ...invariants, ...(tangents && { tangents }) };
}

/** The invariants of the curve at one point. */
export function germ(request: GermRequest, context: Context = new Context()): GermResult {
  const { poly, field, vars, at } = checked(request);
  const problem = new Problem(poly, { field, vars, point: at }, context);
  const F = problem.requireSeries("germ");
  const describe = () => withTangents(germAtOrigin(F, context), F, problem.reading.variables, context);
  return { command: "germ", input: problem.input, ...problem.namingRepeatedFactor(describe, context, true) };
}

/** Whether two curves have equisingular germs at the point, over the algebraic closure. */
export function equisingular(request: EquisingularRequest, context: Context = new Context()): EquisingularResult {
  const { poly, other, field, vars, at } = checked(request, ["poly", "other"]);
  const problems = [poly, other].map((text) => new Problem(text, { field, vars, point: at }, context));
  const [a, b] = problems.map((problem) =>
    problem.namingRepeatedFactor(() => germAtOrigin(problem.requireSeries("equisingular"), context), context, true),
  );
  const reason = firstDifference(a, b);
  return {
    command: "equisingular",
    input: problems[0].input,
    other: problems[1].input,
    equisingular: reason === undefined,
    keys: [a.key, b.key],
    ...(reason && { reason }),
  };
}
