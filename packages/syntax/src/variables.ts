/** Which names are the variables, and in which order. Only habits that are nearly universal are relied on. */
import { InputError } from "@unibranch/core";
import type { Parsed } from "./grammar/statements.ts";
import { excerpt, requireText } from "./text/safe.ts";
import { SourceText } from "./text/source.ts";

/** The series variable, then the polynomial variable; capitals count as small letters. Earlier pairs win. */
const USUAL_PAIRS = ["xy", "ty", "sy", "uv", "zw", "xz", "xw", "tw", "tz"];
const USUAL_TRIPLES = ["xyz", "uvw"];

/** The names that must be variables, each with a place in the text. */
type FreeNames = ReadonlyMap<string, number>;

const TRANSCENDENTAL = /^(?:[pP]i|[eE])$/;

/** The names in the option `vars`, of which there must be one of `counts`. */
export function readVars(text: string | undefined, counts: readonly number[]): string[] | undefined {
  if (text === undefined) return undefined;
  requireText(text, "vars");
  const plain = new SourceText(text).text
    .replace(/_\{(\d+)\}|(?<=\w)\((\d+)\)/g, "_$1$2")
    .replace(/^\s*[([]|[)\]]\s*$/g, "");
  const names = plain.trim().split(/\s*,\s*|\s+/);
  const areNames = names.every((name) => /^[A-Za-z_]\w{0,63}$/.test(name));
  if (areNames && counts.includes(names.length) && new Set(names).size === names.length) return names;
  throw new InputError(`vars takes ${counts.join(" or ")} different names, as in t,w, and not "${excerpt(text)}"`);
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

function checkNames({ source }: Parsed, free: FreeNames, vars: readonly string[] | undefined): void {
  for (const [name, at] of free) {
    if (vars?.includes(name)) continue;
    const shown = excerpt(name);
    if (TRANSCENDENTAL.test(name))
      source.fail(at, `${shown} is not an algebraic number, nor a variable that vars names`);
    if (vars) source.fail(at, `${shown} is not defined; the variables are ${vars.join(", ")}`);
    const other = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
    if (other !== name && free.has(other))
      source.fail(at, `both ${shown} and ${excerpt(other)} occur; use one, or name the variables with vars`);
  }
}

function refuse({ source }: Parsed, free: FreeNames, most: number): never {
  const names = [...free.keys()];
  const list = excerpt(names.join(", "));
  const odd = names.find((name) => !/^[xy]$/i.test(name)) ?? names[0];
  const at = free.get(odd) ?? 0;
  if (names.length === 3 && most === 2 && byHabit(names, USUAL_TRIPLES)) {
    source.fail(
      at,
      `there are three variables, ${list}; choose a chart by starting with "${odd} = 1;", or use the command curve`,
    );
  }
  if (names.length > most) {
    source.fail(
      at,
      `${excerpt(odd)} is not defined, and there are too many names (${list}) for all to be variables; define it, or give a field that has it`,
    );
  }
  const question = names.length === 1 ? `what ${list} stands for` : `which of ${list} is the series variable`;
  return source.fail(at, `it is unclear ${question}; name the series variable and then the other with vars, as in t,x`);
}

/** The series variable and the polynomial variable. */
export function chooseVariables(parsed: Parsed, free: FreeNames, vars: string[] | undefined): string[] {
  checkNames(parsed, free, vars);
  const names = [...free.keys()];
  const declared = parsed.scope.declaredVariables;
  const byDeclaration =
    declared.length === 2 && names.every((name) => declared.includes(name)) ? [...declared] : undefined;
  return vars ?? byHabit(names, USUAL_PAIRS) ?? byDeclaration ?? byIndex(names, 2) ?? refuse(parsed, free, 2);
}

/** The one variable of a polynomial over Q_p. */
export function chooseVariable(parsed: Parsed, free: FreeNames, vars: string[] | undefined): string {
  checkNames(parsed, free, vars?.slice(-1));
  const [[name] = ["y"], second] = free;
  if (second)
    parsed.source.fail(
      second[1],
      `over Qp the polynomial has one variable, and both ${excerpt(name)} and ${excerpt(second[0])} occur`,
    );
  return vars?.at(-1) ?? name;
}

/** Two affine coordinates, or three homogeneous ones. */
export function chooseCoordinates(parsed: Parsed, free: FreeNames, vars: string[] | undefined): string[] {
  checkNames(parsed, free, vars);
  const names = [...free.keys()];
  const declared = parsed.scope.declaredVariables;
  const form =
    byHabit(names, ["xy", "xyz"]) ??
    (names.length === 3 ? (byHabit(names, USUAL_TRIPLES) ?? byIndex(names, 3)) : undefined);
  const byDeclaration =
    declared.length === 3 && names.every((name) => declared.includes(name)) ? [...declared] : undefined;
  return (
    vars ?? form ?? byDeclaration ?? (names.length > 2 ? refuse(parsed, free, 3) : chooseVariables(parsed, free, vars))
  );
}
