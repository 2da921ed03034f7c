/** What the documents about germs share. */

import { joined, line, listOf, readArnoldName } from "@unibranch/formula/internal";
import type { GermDescription } from "../describe/germ.ts";
import type { Input } from "../problem.ts";
import { type Formula, noted, type Sentence } from "./model.ts";
import { invariant } from "./phrases.ts";

export function keyOf(key: string): Formula {
  return noted("key", { kind: "name", name: key, face: "typewriter" });
}

/** What the first members of two series are more often called. */
const OTHER_NAMES: Readonly<Record<string, string>> = { "J2,0": "J10", "X1,0": "X9" };

export function typeOf(arnold: string): Formula {
  const names = [arnold, OTHER_NAMES[arnold] ?? []].flat();
  return noted("arnold", listOf(names.map(readArnoldName), " = "));
}

/** The type, the multiplicity, δ and μ. */
export function germSummary(input: Input, germ: GermDescription): Sentence {
  const { type, arnold = type, modality, multiplicity, delta, milnor } = germ;
  if (multiplicity === 1) return line`a smooth point`;
  const numbers = [
    invariant(input, "delta", delta, "δ"),
    ...(milnor === undefined ? [] : [invariant(input, "mu", milnor, "μ")]),
  ];
  const name = arnold ? line`type ${typeOf(arnold)}${modality ? ` (modality ${modality})` : ""}, ` : "";
  return line`${name}multiplicity ${multiplicity}, ${joined(numbers)}`;
}
