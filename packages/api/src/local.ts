/** Polynomials over Q_p or a finite extension, for the commands that take no other ring. */
import { type Context, InputError } from "@unibranch/core";
import type { OverLocalField } from "@unibranch/places";
import { type ReadOptions, readUnivariate } from "@unibranch/syntax";
import { constantCoefficients } from "./ground.ts";
import { type Problem, readProblems } from "./problem.ts";
import { attempt } from "./study.ts";

/** That of a polynomial in one variable, read with no field. */
function plainVariable(text: string, context: Context): string | undefined {
  return attempt(() => readUnivariate(text, {}, context))?.variable;
}

export function readOverLocalField(
  texts: readonly string[],
  { field, vars }: ReadOptions,
  context: Context,
): Problem[] {
  const names = new Set(texts.map((text) => plainVariable(text, context)));
  const isPlain = !names.has(undefined);
  // Without a prime, the reader of fibres would ask what a lone variable stands for.
  const read = (list: readonly string[]) =>
    isPlain && field === undefined ? [] : readProblems(list, { field, vars }, context);
  // Each may have a letter of its own, if they then share their field.
  const apart = isPlain && names.size > 1 ? texts.flatMap((text) => read([text])) : [];
  const problems = new Set(apart.map(({ reading }) => reading.polynomial.field)).size === 1 ? apart : read(texts);
  if (problems[0]?.reading.prime !== undefined) return problems;
  throw new InputError("this is a question about a polynomial over a p-adic field, as in --field Qp2");
}

export const readOneOverLocalField = (text: string, options: ReadOptions, context: Context): Problem =>
  readOverLocalField([text], options, context)[0];

/** Requires a problem over a p-adic field. */
export function overLocalField({ reading }: Problem, context: Context): OverLocalField<unknown> {
  const { prime = 0n, polynomial, precisions } = reading;
  return { prime, field: polynomial.field, coefficients: constantCoefficients(polynomial, context), precisions };
}
