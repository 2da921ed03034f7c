/** From the text of a generating function to the one series that it means. */

import { type Context, InputError } from "@unibranch/core";
import type { PuiseuxSeries } from "@unibranch/puiseux";
import { ofProgram, ofRoot, type Sequence } from "@unibranch/sequences/internal";
import { readSeries, type SeriesOptions } from "@unibranch/syntax/internal";
import { expansionsOf, listRoots } from "./describe/series.ts";
import { once } from "./once.ts";
import { PLACE, ROOT } from "./options.ts";
import { type Input, notesOf, notingAbsence, type Problem, problemOf, readOnce } from "./problem.ts";

export const WHICH_SERIES = {
  ...ROOT,
  /** The unknown of a system that is meant. Default: the first. */
  of: {
    type: PLACE,
    value: "NAME",
    help: "the unknown of a system (default: the first)",
    form: { label: "Unknown of a system", placeholder: "the first" },
  },
} as const;

/** The keys that every answer on a generating function has. */
export interface AboutSeries {
  readonly input: Input;
  /** How the series was written. It is left out for an equation. */
  readonly form?: "formula" | "system";
  /** The minimal polynomial, unless that is the polynomial that was given. `terms` gives it only for a small formula. */
  readonly equation?: string;
}

export interface GeneratingFunction<E = unknown> extends Pick<AboutSeries, "input" | "form"> {
  /** The degree in y of an equation that is a polynomial. */
  readonly degree?: number;
  /** @throws InputError unless the request means one power series. */
  series(context: Context): Sequence<E>;
}

function whyNoPowerSeries({ e, f, terms }: PuiseuxSeries): string | undefined {
  if (terms.some(({ n }) => n < 0)) return "it has a pole at 0";
  return e > 1 ? "it has fractional powers" : f > 1 ? "its coefficients are irrational" : undefined;
}

/** The one root that the request means. */
function chosenRoot(problem: Problem, field: string, context: Context): PuiseuxSeries {
  if ((problem.reading.index ?? 1) > 1)
    throw new InputError(`this needs a power series over ${field}, and the input has fractional powers`);
  const found = expansionsOf(problem, undefined, context);
  const list = (roots: readonly PuiseuxSeries[]): string => listRoots(problem, roots, context);
  if (found.length === 0) throw new InputError(`there is no root, since ${problem.input.variables[1]} does not occur`);
  if (problem.reading.beginning) {
    if (found.length > 1)
      throw new InputError(`several roots begin with those terms; give more of one of them: ${list(found)}`);
    const reason = whyNoPowerSeries(found[0]);
    if (reason) throw new InputError(`the root ${list(found)} is not a power series over ${field}: ${reason}`);
    return found[0];
  }
  const series = found.filter((root) => !whyNoPowerSeries(root));
  if (series.length === 0)
    throw new InputError(`no root is a power series over ${field}; the roots are ${list(found)}`);
  if (series.length > 1)
    throw new InputError(`several roots are power series; choose one by its first terms, with --root: ${list(series)}`);
  return series[0];
}

export function readGeneratingFunction(
  text: string,
  { field, vars, root, of, mark }: SeriesOptions,
  context: Context,
): GeneratingFunction {
  const options = { field, vars, root, of, mark };
  return readOnce(["series", text, options], context, () => {
    const { series, ...found } = generatingFunction(text, options, context);
    const seriesOf = once((_: object, context) => series(context));
    return { ...found, series: (context) => seriesOf(found, context) };
  });
}

function generatingFunction(text: string, options: SeriesOptions, context: Context): GeneratingFunction {
  const found = readSeries(text, options, context);
  const unmarked = options.mark !== undefined && { field: "Q" };
  if (found.form !== "equation") {
    const input = {
      poly: found.echo,
      field: found.fieldName,
      variables: found.variables,
      ...notesOf(found),
      ...unmarked,
    };
    return { input, form: found.form, series: () => ofProgram(found.program) };
  }
  const problem = problemOf(notingAbsence(found.reading), context);
  const [input, F] = [{ ...problem.input, ...unmarked }, problem.reading.polynomial];
  return {
    input,
    ...(!input.localOnly && { degree: F.degree }),
    series: (context) => ofRoot(F, chosenRoot(problem, input.field, context), found.program),
  };
}
