/** What the documents about germs share. */
import type { GermDescription } from "../describe/germ.ts";
import type { Input } from "../problem.ts";
import { type Formula, joined, line, math, type Sentence } from "./model.ts";
import { invariant } from "./phrases.ts";

export function keyOf(key: string): Formula {
  return math({ plain: key, latex: `\\mathtt{${key.replace(/[*:,]/g, "{$&}")}}` });
}

/** The type, the multiplicity, δ and μ. */
export function germSummary(input: Input, { type, multiplicity, delta, milnor }: GermDescription): Sentence {
  if (multiplicity === 1) return line`a smooth point`;
  const numbers = [
    invariant(input, "delta", delta, "δ"),
    ...(milnor === undefined ? [] : [invariant(input, "mu", milnor, "μ")]),
  ];
  return line`${type ? line`type ${math(type)}, ` : ""}multiplicity ${multiplicity}, ${joined(numbers)}`;
}
