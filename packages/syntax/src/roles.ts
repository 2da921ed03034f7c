/** What names that follow no habitual pair say of their roles. Where they say nothing, the reader asks. */
import { looksConstant } from "./field/parameters.ts";
import { GREEK_NAMES } from "./text/unicode.ts";

/** y, a function such as f or a generating function F, and an eigenvalue. */
const UNKNOWN = /^(?:[yfgA-Z]|lambda)(?:_?\d+)?$/;
const SMALL = /^(?:(?:var)?epsilon|eps)$/;
/** Beside an unknown, these are as likely to be numbers that were never defined. */
const COEFFICIENT = /^(?:[a-dkmnp]|alpha|beta|gamma|omega|theta)(?:_?\d+)?$/;

/** A longer word may be a product, as `ax` is, or a constant. */
function isLetter(name: string): boolean {
  const stem = name.replace(/_?\d+$/, "");
  return (/^[A-Za-z]$/.test(stem) || GREEK_NAMES.has(stem) || SMALL.test(stem)) && !looksConstant(name);
}

/** The series variable and the unknown, if one name plainly has one of those roles. A lone name is the unknown. */
export function byRole(names: readonly string[]): string[] | undefined {
  if (!names.every(isLetter)) return undefined;
  if (names.length === 1) return ["x", names[0]];
  if (names.length !== 2) return undefined;
  return [[...names], names.toReversed()].find(
    ([x, y]) => !SMALL.test(y) && (SMALL.test(x) || (UNKNOWN.test(y) && !UNKNOWN.test(x) && !COEFFICIENT.test(x))),
  );
}

/** In `T = z + T^2`, the name on both sides is the unknown, unless the other plainly is. */
export function byRecursion(text: string, names: readonly string[]): string[] | undefined {
  const [, unknown, right = ""] = /^\s*([A-Za-z]\w{0,63})\s*==?([^=;]*)$/.exec(text) ?? [];
  const [x, ...others] = names.filter((name) => name !== unknown);
  if (x === undefined || others.length > 0 || /^y$/i.test(x) || (UNKNOWN.test(x) && /^[xzt]$/.test(unknown)))
    return undefined;
  return right.replace(/\b[a-z]{3,}\s*\(/g, "").includes(unknown) ? [x, unknown] : undefined;
}

/** A generating function is named by its recursion or by a capital, whatever the habit for the two letters. */
export function ofGeneratingFunction(text: string, names: readonly string[]): string[] | undefined {
  return byRecursion(text, names) ?? (names.length === 2 && !names.includes("X") ? byRole(names) : undefined);
}

/** Coordinates whose order hardly matters: x first, y last, and others as in the alphabet. */
export function byAlphabet(names: readonly string[]): string[] | undefined {
  const rank = (name: string): number => Number(/^y$/i.test(name)) - Number(/^x$/i.test(name));
  return names.every(isLetter) ? names.toSorted((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)) : undefined;
}

/** Three letters in a row, such as a, b, c, are the coordinates of a form. Beside x or y, a third may be a parameter. */
export function byRun(names: readonly string[]): string[] | undefined {
  const run = names.toSorted();
  return run.length === 3 && "abcdefghijklmnopqrstuvw".includes(run.join("").toLowerCase()) ? run : undefined;
}
