/** Parameters: the names that may be ones, those that a ring declares, and the one that varies in a family. */
import { FieldError, InputError } from "@unibranch/core";
import { isFunctionField } from "@unibranch/fields/internal";
import { parametersOf } from "../declare/domains.ts";
import { meaningOf } from "../grammar/functions.ts";
import { USUAL_VARIABLES } from "../grammar/scope.ts";
import type { Parsed } from "../grammar/statements.ts";
import { formatField } from "../print/plain.ts";
import { excerpt } from "../text/safe.ts";
import type { Coefficients } from "./coefficients.ts";
import { freeSymbols } from "./constants.ts";

const CONSTANT = /^(?:(?:sqrt|cbrt|root|rt)_?m?\d+|sqrt|zeta_?\d*|pi|i|im|inf|infty|infinity|oo)$/i;

/** Whether someone who writes this name in a field may well mean a number. */
export function looksConstant(name: string): boolean {
  return CONSTANT.test(name) || meaningOf(name, true) !== undefined;
}

/** How to make these names parameters. */
export function asParameters(names: readonly string[], coefficients: Coefficients): string {
  const list = excerpt(names.join(", "));
  if (coefficients.field.characteristic !== 0n)
    return `if ${list} stands for a number, start with "${excerpt(names[0])} = 1;"`;
  const field = formatField(coefficients.field);
  const start = isFunctionField(coefficients.field) ? `${field.slice(0, -1)},` : `${field}(`;
  const subject = names.length > 1 ? `${list} are parameters` : `${list} is a parameter`;
  return `if ${subject}, give --field "${excerpt(start + names.join(), 200)})"`;
}

export const takenFromText = (field: string): string => `the field ${excerpt(field)} is taken from the text`;

/** Once the polynomial uses a parameter of its ring, the field has all of those that have no value. */
export function addDeclaredParameters(parsed: Parsed, coefficients: Coefficients, vars: readonly string[]): void {
  const { scope, source } = parsed;
  const free = freeSymbols(parsed, coefficients);
  const ring = scope.domains.ringOf(free);
  const names = (ring ? parametersOf(ring) : []).filter(
    (name) =>
      name !== "" &&
      !vars.includes(name) &&
      !coefficients.values.has(name) &&
      (free.has(name) || !scope.definitions.has(name)),
  );
  const used = names.find((name) => free.has(name));
  if (used === undefined) return;
  const [before, { notes }] = [takenFromText(formatField(coefficients.field)), coefficients];
  try {
    for (const name of names) coefficients.addParameter(name);
    notes.splice(
      0,
      notes.length,
      ...notes.filter((note) => note !== before),
      takenFromText(formatField(coefficients.field)),
    );
  } catch (error) {
    throw error instanceof FieldError ? new FieldError(source.point(free.get(used) ?? 0, error.message)) : error;
  }
}

/** The names that habit, or a declaration, makes the coordinates of a family. */
function coordinatesAmong(names: readonly string[], { scope }: Parsed, isProjective: boolean): readonly string[] {
  const among = (letters: string): string[] =>
    names.filter((name) => letters.includes(name.toLowerCase()) && name.length === 1);
  const declared = scope.declaredVariables;
  if (scope.unknown) return [scope.unknown.argument, scope.unknown.name];
  if (declared.length === 2) return declared;
  if (among("xy").length > 0) return among(isProjective ? "xyz" : "xy");
  const habit = [...(isProjective ? ["uvw"] : []), "uv", "zw"].find(
    (letters) => among(letters).length === letters.length,
  );
  return habit ? among(habit) : names.filter((name) => USUAL_VARIABLES.includes(name[0]));
}

/** What a reader asks of the parameter of a family. */
export interface FamilyWish {
  readonly name?: string;
  /** The names in the coordinates of the point. */
  readonly inPlace: readonly string[];
  readonly isProjective: boolean;
}

/** The parameter that was named or else the one name that is no variable, if there is one. The field gains it. */
export function addFamilyParameter(
  parsed: Parsed,
  coefficients: Coefficients,
  vars: readonly string[],
  { name, inPlace, isProjective }: FamilyWish,
): string | undefined {
  const { parameters, values } = coefficients;
  const names = [...freeSymbols(parsed, coefficients).keys()];
  const coordinates = vars.length > 0 ? vars : coordinatesAmong(names, parsed, isProjective);
  const isOdd = (other: string): boolean => !coordinates.includes(other) && !values.has(other) && !looksConstant(other);
  const odd = [...new Set([...names, ...inPlace.filter((other) => !/^[xy]$/.test(other))])].filter(isOdd);
  const choices = [...parameters, ...odd].sort();
  if (name === undefined && choices.length > 1) {
    const last = choices[choices.length - 1];
    const others = odd.filter((other) => other !== last);
    const rest = others.length > 0 ? `, and ${asParameters(others, coefficients)}` : "";
    throw new InputError(
      `a family has one parameter, and here there are ${excerpt(choices.join(", "))}; choose it, as in --parameter ${excerpt(last)}${rest}`,
    );
  }
  const chosen = name ?? choices.at(0);
  if (chosen === undefined || parameters.includes(chosen)) return chosen;
  if (vars.includes(chosen) || values.has(chosen) || looksConstant(chosen))
    throw new InputError(
      `${excerpt(chosen)} is a ${vars.includes(chosen) ? "variable" : "constant"}, and cannot be the parameter`,
    );
  if (!names.includes(chosen) && !inPlace.includes(chosen))
    throw new InputError(
      `the parameter ${excerpt(chosen)} does not occur${odd.length > 0 ? `; try ${excerpt(odd[0])}` : ""}`,
    );
  coefficients.addParameter(chosen);
  return chosen;
}

/** Says that the answer is for generic values of the parameters, other than the one that varies. */
export function noteGeneric({ parameters, notes }: Coefficients, varying?: string): void {
  const names = parameters.filter((name) => name !== varying);
  if (names.length > 0) notes.push(`the answer holds for generic values of ${names.join(", ")}`);
}
