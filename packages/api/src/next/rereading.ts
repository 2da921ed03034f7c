/**
 * A next question reads a text anew, without the other curve or the parameter that was there at first. It may then
 * mean another curve or point, so these try the reading before it is offered.
 */
import type { Context } from "@unibranch/core";
import { namesIn, readFieldName } from "@unibranch/formula/internal";
import type { Input } from "../problem.ts";
import { attempt, subjectsOf } from "../study.ts";
import { checked } from "../table.ts";

export function inputOf(request: object, context: Context): Input | undefined {
  return attempt(() => subjectsOf(...checked(request), context)[0].input);
}

/**
 * Whether both are in one chart and at one point. A coordinate with a generator in it is the same number only if the
 * field is the same and each radical has the value that it had, which the notes say.
 */
export function isAtSamePoint(anew: Input | undefined, before: Input): boolean {
  const { variables, centre = [], field, notes } = before;
  if (!anew || `${anew.variables}` !== `${variables}` || `${anew.centre ?? []}` !== `${centre}`) return false;
  const { generators } = readFieldName(field);
  if (!centre.flatMap(namesIn).some((name) => generators.includes(name))) return true;
  return anew.field === field && anew.notes.every((note) => notes.includes(note));
}
