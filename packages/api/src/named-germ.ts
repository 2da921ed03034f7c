/** A germ that is given by its name or its class, where an equation is expected. */
import { type Context, InputError } from "@unibranch/core";
import { equationOfClass } from "@unibranch/equising";
import { worded } from "@unibranch/formula/internal";
import { type ReadOptions, readDesign } from "@unibranch/syntax";
import { namesClass } from "@unibranch/syntax/internal";
import { Problem } from "./problem.ts";

/** `read`, with the equation that the command `equation` gives in the place of each such text, and a note of it. */
export function withNamedGerms(
  texts: readonly string[],
  { field, vars, at }: ReadOptions,
  context: Context,
  read: (equations: readonly string[]) => Problem[],
): Problem[] {
  const named = texts.map((text) => {
    if (!namesClass(text, vars)) return undefined;
    if (at !== undefined)
      throw new InputError("a germ that is given by its name or class is at the origin; give no at");
    const { design, field: K, variables, echo } = readDesign(text, { field, vars }, context);
    return "coordinates" in design ? undefined : { echo, ...equationOfClass(K, design, variables, context) };
  });
  return read(texts.map((text, n) => named[n]?.poly ?? text)).map((problem, n) => {
    if (!named[n]) return problem;
    const { reading, ground, source } = problem;
    const note = worded`this is one equation for ${named[n].echo}, and what its class does not fix may differ for another`;
    const noted = { notes: [note.join(""), ...reading.notes], noteParts: [note, ...(reading.noteParts ?? [])] };
    return new Problem({ ...reading, ...noted }, ground, source);
  });
}
