/** Which names are the variables, and in which order. Only habits that are nearly universal are relied on. */

import { InputError } from "@unibranch/core";
import { worded } from "@unibranch/formula/internal";
import { parametersOf, variablesOf } from "./declare/domains.ts";
import type { Coefficients } from "./field/coefficients.ts";
import { asParameters } from "./field/parameters.ts";
import type { Parsed } from "./grammar/statements.ts";
import { namesOf } from "./grammar/tree.ts";
import { byAlphabet, byRecursion, byRole, byRun } from "./roles.ts";
import { excerpt, requireText } from "./text/safe.ts";
import { SourceText } from "./text/source.ts";

/** The series variable, then the polynomial variable; capitals count as small letters. Earlier pairs win. */
const USUAL_PAIRS = ["xy", "ty", "sy", "uv", "zw", "xz", "xw", "tw", "tz"];
/** y stays the polynomial variable in a fibre, and comes first among the coordinates of a point. */
const [FIBRE_PAIR, POINT_PAIR] = ["zy", "yz"];
const USUAL_TRIPLES = ["xyz", "uvw"];

/** The names that must be variables, each with a place in the text. */
type FreeNames = ReadonlyMap<string, number>;

const TRANSCENDENTAL = /^(?:[pP]i|[eE])$/;

/** The names in the option `vars`, of which there must be one of `counts`. */
export function readVars(
  text: string | undefined,
  counts: readonly number[],
  usage = `vars takes ${counts.join(" or ")} different names, as in t,w`,
): string[] | undefined {
  if (text === undefined) return undefined;
  requireText(text, "vars");
  const plain = new SourceText(text).text
    .replace(/\\(?=[A-Za-z])|\$/g, "")
    .replace(/_\{(\d+)\}|(?<=\w)\((\d+)\)/g, "_$1$2")
    .replace(/^\s*[([]|[)\]]\s*$/g, "");
  const names = plain.trim().split(/\s*,\s*|\s+/);
  const areNames = names.every((name) => /^[A-Za-z_]\w{0,63}$/.test(name));
  if (areNames && counts.includes(names.length) && new Set(names).size === names.length) return names;
  throw new InputError(`${usage}, and not "${excerpt(text)}"`);
}

/** The name in the option `parameter`, if it has one. */
export function readParameter(text: string | true): string | undefined {
  if (text === true) return undefined;
  return readVars(text, [1], "parameter takes one name, as in t")?.[0];
}

/** The habitual list that has all the names, completed in the same case. */
function byHabit(names: readonly string[], habits: readonly string[]): string[] | undefined {
  const habit = habits.find((letters) =>
    names.every((name) => name.length === 1 && letters.includes(name.toLowerCase())),
  );
  const isUpper = names.length > 0 && names.every((name) => name === name.toUpperCase());
  const spell = (letter: string) =>
    names.find((name) => name.toLowerCase() === letter) ?? (isUpper ? letter.toUpperCase() : letter);
  return habit === undefined ? undefined : [...habit].map(spell);
}

/** x_1, x_2, … in the order of their indices, if there are exactly `count`. */
function byIndex(names: readonly string[], count: number): string[] | undefined {
  if (names.length !== count || !names.every((name) => /^._\d+$/.test(name) && name[0] === names[0][0]))
    return undefined;
  return [...names].sort((a, b) => Number(a.slice(2)) - Number(b.slice(2)));
}

/** The variable of an unknown function and the function itself, if the text has one and it can stand for y. */
function byFunction(
  { source, scope, nodes }: Parsed,
  free: FreeNames,
  vars: string[] | undefined,
): string[] | undefined {
  if (!scope.unknownFunction) return undefined;
  const { name, argument, places } = scope.unknownFunction;
  const [at] = places;
  const call = excerpt(`${name}(${argument})`);
  if (!free.has(name) || [...free.keys()].some((other) => other !== name && other !== argument)) {
    const others = excerpt([...free.keys()].filter((other) => other !== name && other !== argument).join(", "));
    source.fail(
      at,
      `${call} may be a function's value or a product; an unknown function is read only in place of y${others && `, and here there is also ${others}`}`,
    );
  }
  const bare = nodes.find((node) => namesOf(node).includes(name) && !(node.kind === "symbol" && places.has(node.at)));
  const unclear = scope.multipliers.get(name) ?? (scope.isVariable(name) && /^[a-z]/.test(name) ? bare?.at : undefined);
  if (unclear !== undefined)
    source.fail(unclear, `${call} may be a function's value or a product, since this is not ${call}; write one way`);
  if (vars && (vars.length !== 2 || vars[0] !== argument))
    source.fail(at, `${call} makes ${excerpt(argument)} the series variable, which contradicts vars`);
  return [argument, name];
}

/** The lists that declarations give, and that have all the names. */
function declaredLists({ scope }: Parsed, free: FreeNames): string[][] {
  const ring = scope.domains.ringOf(free);
  const lists = [[...scope.declaredVariables], ring ? variablesOf(ring).slice(parametersOf(ring).length) : []];
  return lists.filter((list) => !list.includes("") && [...free.keys()].every((name) => list.includes(name)));
}

/** How to make parameters of the names other than these. Over Q_p there is no field to give. */
function hint(free: FreeNames, variables: readonly string[], field: Coefficients | undefined): string {
  const others = [...free.keys()].filter((name) => !variables.includes(name));
  return field ? asParameters(others, field) : `give it a value, as in "${excerpt(others[0])} = 1;"`;
}

function checkNames(
  { source }: Parsed,
  free: FreeNames,
  vars: readonly string[] | undefined,
  field: Coefficients | undefined,
): void {
  for (const [name, at] of free) {
    if (vars?.includes(name)) continue;
    const shown = excerpt(name);
    if (TRANSCENDENTAL.test(name))
      source.fail(at, `${shown} is not an algebraic number, nor a variable that vars names`);
    if (vars)
      source.fail(at, `${shown} is not defined; the variables are ${vars.join(", ")}; ${hint(free, vars, field)}`);
    const other = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
    if (other !== name && free.has(other))
      source.fail(at, `both ${shown} and ${excerpt(other)} occur; use one, or name the variables with vars`);
  }
}

function refuse({ source, scope }: Parsed, free: FreeNames, most: number, field: Coefficients, isPoint = false): never {
  const names = [...free.keys()];
  const list = excerpt(names.join(", "));
  const odd = names.find((name) => !scope.isVariable(name)) ?? names.find((name) => !/^[xy]$/i.test(name)) ?? names[0];
  const at = free.get(odd) ?? 0;
  if (names.length === 3 && most === 2 && byHabit(names, USUAL_TRIPLES)) {
    source.fail(
      at,
      `there are three variables, ${list}; choose a chart by starting with "${odd} = 1;", or, for a form, use the command curve; ${asParameters([odd], field)}`,
    );
  }
  if (names.length > 2) {
    const usual =
      ["xyz", "xy", "uv", "zw"]
        .slice(most === 3 && names.length > 3 ? 0 : 1)
        .map((letters) =>
          names.filter((name) => name !== odd && name.length === 1 && letters.includes(name.toLowerCase())),
        )
        .find(({ length }) => length >= 2) ??
      names.filter((name) => name !== odd && scope.isVariable(name)).slice(0, 2);
    source.fail(
      at,
      `${excerpt(odd)} is not defined, and there are too many names (${list}) for all to be variables; ${hint(free, usual, field)}`,
    );
  }
  const [first, second] = names.length === 1 ? ["x", names[0]] : (byAlphabet(names) ?? names);
  const role = isPoint ? "the first coordinate" : "the series variable";
  const question = names.length === 1 ? `what ${list} stands for` : `which of ${list} is ${role}`;
  return source.fail(
    at,
    `it is unclear ${question}; name ${role} and then the other with vars, as in ${excerpt(first)},${excerpt(second)}`,
  );
}

/** What a question makes of two variables. */
export interface Roles {
  /** They are the coordinates of a point that was given, or of a whole curve. */
  readonly isPoint: boolean;
  /** The answer hardly depends on their order. */
  readonly anyOrder: boolean;
}

/** The series variable and the polynomial variable, or the two coordinates of a point. */
export function chooseVariables(
  parsed: Parsed,
  free: FreeNames,
  vars: string[] | undefined,
  { isPoint, anyOrder }: Roles,
  field: Coefficients,
): string[] {
  const unknown = byFunction(parsed, free, vars);
  if (unknown) return unknown;
  checkNames(parsed, free, vars, field);
  const names = [...free.keys()];
  const lists = declaredLists(parsed, free);
  // In K((t))[x], the ring itself says which is the series variable.
  const ring = parsed.scope.domains.ringOf(free);
  const byTower = ring?.base?.variables.length && ring.variables.length === 1 ? lists.at(-1) : undefined;
  const byDeclaration = names.length === 2 ? lists[0]?.filter((name) => free.has(name)) : undefined;
  return (
    vars ??
    (byTower?.length === 2 ? byTower : undefined) ??
    byHabit(names, USUAL_PAIRS) ??
    lists.find((list) => list.length === 2) ??
    byIndex(names, 2) ??
    byDeclaration ??
    byHabit(names, [isPoint ? POINT_PAIR : FIBRE_PAIR]) ??
    (isPoint && !anyOrder ? undefined : (byRole(names) ?? byRecursion(parsed.source.text, names))) ??
    (anyOrder && names.length === 2 ? byAlphabet(names) : undefined) ??
    refuse(parsed, free, 2, field, isPoint)
  );
}

/** Says which variables were chosen, unless they are x and y. */
export function noteVariables([x, y]: readonly string[], { notes }: Coefficients): void {
  if (x + y !== "xy") notes.add(worded`${x} is taken as the series variable, and ${y} as the other`);
}

/** The one variable of a polynomial over Q_p. */
export function chooseVariable(parsed: Parsed, free: FreeNames, vars: string[] | undefined): string {
  const [at] = parsed.scope.unknownFunction?.places ?? [];
  if (at !== undefined) parsed.source.fail(at, "this may be a function's value or a product; over Qp, write *");
  checkNames(parsed, free, vars?.slice(-1), undefined);
  const [[name] = ["y"], second] = free;
  if (second)
    parsed.source.fail(
      second[1],
      `over Qp the polynomial has one variable, and both ${excerpt(name)} and ${excerpt(second[0])} occur`,
    );
  return vars?.at(-1) ?? name;
}

/** Two affine coordinates, or three homogeneous ones. */
export function chooseCoordinates(
  parsed: Parsed,
  free: FreeNames,
  vars: string[] | undefined,
  field: Coefficients,
): string[] {
  const { unknownFunction, homogeniser, definitions } = parsed.scope;
  const roles = { isPoint: true, anyOrder: true };
  if (unknownFunction) return chooseVariables(parsed, free, vars, roles, field);
  checkNames(parsed, free, vars, field);
  if (vars) return vars;
  const names = [...free.keys()];
  const form =
    byHabit(names, ["xy", "xyz"]) ??
    (names.length === 3 ? (byHabit(names, USUAL_TRIPLES) ?? byIndex(names, 3)) : undefined) ??
    declaredLists(parsed, free).find((list) => list.length === 3);
  // A coordinate that was set to a value has chosen a chart.
  if (form && (form.length === 2 || !form.some((name) => definitions.has(name) && !free.has(name)))) return form;
  const announced = (chosen: string[]): string[] => {
    field.notes.add(worded`the coordinates are taken as ${`(${chosen.join(", ")})`}`);
    return chosen;
  };
  if (names.length <= 2) {
    const pair = chooseVariables(parsed, free, undefined, roles, field);
    return byHabit(names, USUAL_PAIRS) ? pair : announced(pair);
  }
  if (names.length > 3 || !homogeniser || !free.has(homogeniser))
    return announced(byRun(names) ?? refuse(parsed, free, 3, field));
  const affine = new Map([...free].filter(([name]) => name !== homogeniser));
  return [...chooseVariables(parsed, affine, undefined, roles, field), homogeniser];
}

/** The affine coordinates of an equation that uses at most two of the names of a form, and is not homogeneous. */
export function choosePair(free: FreeNames, form: readonly string[]): string[] {
  if (free.size === 2) return form.filter((name) => free.has(name));
  return free.has(form[2]) ? [form[0], form[2]] : form.slice(0, 2);
}
