/**
 * The rules of the grammar are generators. Where one would recurse it yields the inner rule to `run`, which keeps the
 * pending ones on the heap, so the depth of the text is not bounded by the call stack.
 */
import type { Rational } from "@unibranch/fields";
import { checkLimit } from "../limits.ts";
import type { SourceText } from "../text/source.ts";
import type { Builder } from "./builder.ts";
import type { ExpandedTerms } from "./expanded.ts";
import type { Lexer, Token } from "./lexer.ts";
import type { Scope } from "./scope.ts";
import type { Node } from "./tree.ts";

export type Rule<T = Node> = Generator<Rule, T, Node>;

export const CLOSING: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** What the rules for names, calls and declarations may ask of the grammar of expressions. */
export interface Parser {
  readonly source: SourceText;
  readonly scope: Scope;
  readonly lexer: Lexer;
  readonly build: Builder;
  readonly expanded: ExpandedTerms;
  /** Passes the current token if it is of this kind. */
  accept(kind: Token["kind"]): boolean;
  /** Whether the current token multiplies what came before, with no sign between them. */
  isJuxtaposed(): boolean;
  sum(): Rule;
  /** A sum one level down, with any replacements after it. */
  inner(): Rule;
  factor(): Rule;
  /** What follows a caret. */
  exponent(): Rule;
  /** An argument of a LaTeX command: a group, or one character. */
  texArgument(): Rule;
  /** Whatever `inside` reads between the current bracket and its mate. */
  bracketed<T>(inside: () => Rule<T>): Rule<T>;
  rationalValue(exponent: Node): Rational;
  /** The expression that fills this stretch of the text. */
  readBetween(from: number, to: number): Node;
}

export function run(rule: Rule): Node {
  const pending = [rule];
  let step = rule.next();
  for (;;) {
    if (!step.done) {
      checkLimit("nesting", pending.length);
      pending.push(step.value);
      step = step.value.next();
      continue;
    }
    pending.pop();
    if (pending.length === 0) return step.value;
    step = pending[pending.length - 1].next(step.value);
  }
}
