/** Mathematica's `Root[f &, k]`, and Maple's `RootOf(f)` where it is a function of x. */

import { ParseError } from "@unibranch/core";
import { worded } from "@unibranch/formula/internal";
import { splitAtCommas } from "../field/read-field.ts";
import type { Notes } from "../text/notes.ts";

const WHOLE = /^\s*(?:[A-Za-z]\w{0,63}\s*(?::=|==?)\s*)?(?:Root\[(?<slots>.*)\]|RootOf\((?<maple>.*)\))\s*;?\s*$/s;
const CONSTANT = /\bRoot\[([^[\]&]{1,10000})&\s*,\s*\d+\s*(?:,\s*[01]\s*)?\]/g;
const SLOT = /#1?|\b_Z\b/g;

/** What could be related to a root, so that it would matter which root is meant. */
const OTHER_NUMBER = /sqrt|cbrt|RootOf|Mod|\bI\b|(?:\^|\*\*)\s*[({[][^)}\]]*(?:\/|Rational)|[√∛]/i;

function closesEarly(inside: string): boolean {
  let depth = 0;
  for (const [sign] of inside.matchAll(/[()[\]]/g)) {
    depth += "([".includes(sign) ? 1 : -1;
    if (depth < 0) return true;
  }
  return false;
}

/** The polynomial that the whole text names, if it has a variable besides its slot. */
function asPolynomial(
  text: string,
  y: string | undefined,
  generators: readonly string[],
  notes: Notes,
): string | undefined {
  const { slots, maple: inside = slots } = WHOLE.exec(text)?.groups ?? {};
  if (inside === undefined || closesEarly(inside)) return undefined;
  const [body, ...choice] = splitAtCommas(inside);
  const hasSlot = body.search(SLOT) >= 0;
  const names = new Set(body.replace(SLOT, " ").match(/(?<![A-Za-z_])[A-HJ-Za-z](?![A-Za-z_])/g));
  for (const name of generators) names.delete(name);
  if (names.size < (hasSlot ? 1 : 2)) return undefined;
  const slot = y ?? [..."ywz"].find((name) => !names.has(name) && !generators.includes(name)) ?? "y";
  if (hasSlot && (names.has(slot) || generators.includes(slot))) return undefined;
  const ignored = choice.length > (hasSlot ? 0 : 1) ? "; the choice of a root is ignored" : "";
  notes.add(
    worded`${[slots === undefined ? "RootOf" : "Root"]} is read as the polynomial that it names${hasSlot ? worded`, in ${slot}` : []}${[ignored]}`,
  );
  return body.replace(/&\s*$/, "").replace(SLOT, ` ${slot}`).trim();
}

/** The text without `Root`, which is the whole polynomial if it has a variable, and otherwise an algebraic number. */
export function withoutNamedRoots(
  text: string,
  y: string | undefined,
  generators: readonly string[],
  notes: Notes,
): string {
  if (!text.includes("Root")) return text;
  const rest = asPolynomial(text, y, generators, notes) ?? text;
  const constants = new Set(Array.from(rest.matchAll(CONSTANT), ([whole]) => whole.replace(/\s/g, "")));
  if (constants.size === 0) return rest;
  if (constants.size > 1 || generators.length > 0 || OTHER_NUMBER.test(rest))
    throw new ParseError(
      "beside other algebraic numbers, it matters which root Root[…] means; give the field, and write it in a generator",
    );
  notes.add("the index of Root is ignored, since the answer holds for each of the conjugate roots");
  return rest.replace(CONSTANT, (_, body: string) => `RootOf(${body.replace(SLOT, " _Z").trim()})`);
}
