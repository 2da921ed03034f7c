/**
 * Two things side by side. They are a product only when the first cannot be called or indexed, and nothing sets them
 * apart.
 */
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { Parser } from "./rule.ts";
import { freeNamesOf, isOperationNode, type Node, postorder } from "./tree.ts";

/** A bracket with nothing but one name or number: an argument or an index, since a factor would need no bracket. */
const LONE = /[([]+\s*-?\s*\\?\w+\s*(?:\\right)?[)\]]/y;
const EQUATION_NUMBER = /(?<=[ \t])\(\d+(?:\.\d+)?\)[ \t]*(?:\n|$)/y;
const MIXED_NUMBER = /\\\w+\s*(?:\{\d+\}|\d)\s*(?:\{\d+\}|\d)/y;
/** `2. `, `(2) `, `[2] `, `(i) `, and a number in a column of its own. Mathematica also writes 2.0 as `2.`. */
const LINE_NUMBER =
  /(?:\d+\.[ \t]*|(?:\((?:\d+|i)\)|\[\d+\])[ \t]+|\d+(?:\t| {2})[ \t]*)(?=[A-Za-z(\\$]|(?<=\s)[-\d])(?![eE][-+]?\d)/y;

/** Refuses a statement that begins as the items of a list do. */
export function checkNotNumbered({ source }: Parser, at: number): void {
  const [number] = matchAt(LINE_NUMBER, source.text, at) ?? [];
  if (number && !/^\d+\s+-/.test(source.text.slice(at, at + number.length + 1)))
    source.fail(at, `${excerpt(number.trim())} may be the number of a line or a factor; remove it, or write *`);
}

/** Whether a blank, or one of LaTeX's, comes just before the current bracket. */
export function isSpaced({ source, lexer }: Parser): boolean {
  return matchAt(/(?<=(?:[\s~]|\\[,;:!])(?:\\left|\\[bB]igg?l?)?)/y, source.text, lexer.token.at) !== null;
}

export function isLoneBracket({ source, lexer }: Parser): boolean {
  return matchAt(LONE, source.text, lexer.token.at) !== null;
}

/** Whether it lies in a ring in one variable, whose elements Sage, Magma and OSCAR evaluate at what follows. */
export function isInUnivariateRing({ scope }: Parser, node: Node): boolean {
  return !scope.dialect.isSingular && !scope.dialect.isMacaulay && scope.ringOf(node)?.variables.length === 1;
}

function checkNotApplied(parser: Parser, last: Node): void {
  const { source, lexer } = parser;
  const { kind, at } = lexer.token;
  if (last.value) return;
  const isLone = isLoneBracket(parser);
  if (kind === "[" && isLone) source.fail(at, "an index or a part is not read; write out the polynomial that it picks");
  const isComputed = (node: Node): boolean => isOperationNode(node) || node.kind === "reference";
  const isCallable =
    (isOperationNode(last) && !isSpaced(parser)) ||
    (isLone && freeNamesOf(last).size > 0 && postorder(last).some(isComputed)) ||
    (kind === "(" && isInUnivariateRing(parser, last));
  if (isCallable) source.fail(at, "this bracket may be an argument or a factor; write * or subst");
}

/** Refuses the current token as a further factor after these, unless it is surely one. */
export function checkJuxtaposition(parser: Parser, operands: readonly Node[], inverted: readonly boolean[]): void {
  const { source, scope, lexer } = parser;
  const { kind, at, separator } = lexer.token;
  const last = operands[operands.length - 1];
  if (separator !== undefined)
    source.fail(
      at,
      `${excerpt(separator)} may part two formulas or two factors; give one formula, or write \\cdot or *`,
    );
  if (kind === "number") source.fail(at, "an operator is missing before this number; write * or ^");
  if (kind === "(" && matchAt(EQUATION_NUMBER, source.text, at))
    source.fail(at, "this may be the number of an equation or a factor; remove it, or write *");
  if (kind === "(" || kind === "[") checkNotApplied(parser, last);
  if (kind === "frac" && last.kind === "number" && matchAt(MIXED_NUMBER, source.text, at))
    source.fail(at, "a number before a fraction may be a mixed number or a product; write + or \\cdot");
  // 1/4x2 is how Singular prints x²/4, and to Julia 1/4x is 1/(4x). No system prints x/2y, and people mean both things.
  const isCoefficient = last.kind === "number" && operands.at(-2)?.value;
  if (inverted.at(-1) && (!isCoefficient || scope.dialect.systems.isSurely("oscar")))
    source.fail(at, "a/bc may be (a/b)*c or a/(b*c); write * or add parentheses");
}
