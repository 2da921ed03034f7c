/**
 * The grammar of one expression, shared by every spelling:
 *
 *     sum     = product { ("+" | "-") product }
 *     product = factor { ["*" | "/"] factor }
 *     factor  = { "+" | "-" } atom [ "^" { "+" | "-" } atom ]
 *     atom    = number | name | bracket | function atom | function "(" arguments ")" | "\frac" atom atom
 *
 * The rules are generators. Where one would recurse it yields the inner rule to `run`, which keeps the pending ones on
 * the heap, so the depth of the text is not bounded by the call stack.
 */
import type { Context } from "@unibranch/core";
import { type Rational, rational, rationals } from "@unibranch/fields";
import { checkLimit, LIMITS } from "../limits.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import { Builder } from "./builder.ts";
import { readCall } from "./calls.ts";
import { ExpandedTerms } from "./expanded.ts";
import { meaningOf } from "./functions.ts";
import { Lexer, type Token } from "./lexer.ts";
import type { Scope } from "./scope.ts";
import { type Node, postorder, symbolsOf } from "./tree.ts";
import { matchAt } from "./trivia.ts";

export type Rule<T = Node> = Generator<Rule, T, Node>;

/** A text this long is searched for runs of expanded terms. */
const LONG_TEXT = 512;

export const CLOSING: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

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

export class ExpressionParser {
  readonly source: SourceText;
  readonly scope: Scope;
  readonly lexer: Lexer;
  readonly build: Builder;
  readonly expanded: ExpandedTerms;
  /** Brackets open at the current token. Inside them, a line break ends nothing. */
  #depth = 0;
  /** The scanner has already seen the text before this place. */
  #scanned: number;

  constructor(source: SourceText, scope: Scope, context: Context) {
    this.source = source;
    this.scope = scope;
    this.lexer = new Lexer(source, scope);
    this.build = new Builder(source, context);
    this.expanded = new ExpandedTerms(source.text, (letter) => scope.roleOf(letter), context);
    this.#scanned = source.text.length < LONG_TEXT ? Infinity : 0;
  }

  /** Passes the current token if it is of this kind. */
  accept(kind: Token["kind"]): boolean {
    if (this.lexer.token.kind !== kind) return false;
    this.lexer.advance();
    return true;
  }

  *sum(): Rule {
    const [operands, negated]: [Node[], boolean[]] = [[], []];
    do {
      const terms = this.#expandedRun();
      negated.push(!terms && this.#signs());
      operands.push(terms ?? (yield* this.#product()));
    } while (this.lexer.token.kind === "+" || this.lexer.token.kind === "-");
    return this.build.chain("sum", operands, negated);
  }

  /** Whatever `inside` reads between the current bracket and its mate. */
  *bracketed<T>(inside: () => Rule<T>): Rule<T> {
    const open = this.lexer.advance();
    this.#depth++;
    const result = yield* inside();
    const { kind, at } = this.lexer.token;
    if (kind === "end" || kind === ";") this.source.fail(open.at, `this ${open.kind} is never closed`);
    if (kind === ",") this.refuseComma();
    if (kind !== CLOSING.get(open.kind)) this.source.fail(at, `expected ${CLOSING.get(open.kind)} here`);
    this.#depth--;
    this.lexer.advance();
    return result;
  }

  refuseComma(): never {
    const { at } = this.lexer.token;
    const isInNumber = matchAt(/(?<![\w^]\d*)\d+,\d/y, this.source.text, at - 1) !== null;
    const message = isInNumber
      ? "a comma inside a number; write a decimal point or a fraction, and no separators"
      : "a comma separates two polynomials, and one is expected; multiply them, or give one at a time";
    return this.source.fail(at, message);
  }

  /** Whether the current token multiplies what came before, with no sign between them. */
  isJuxtaposed(): boolean {
    const { kind, isOnNewLine, at } = this.lexer.token;
    if (isOnNewLine && this.#depth === 0) return false;
    if (kind === "(" && matchAt(/\(\s*(?:\\text\{)?mod\b(?!\()/y, this.source.text, at)) return false;
    return kind === "name" || kind === "number" || kind === "frac" || CLOSING.has(kind);
  }

  *factor(): Rule {
    const isNegated = this.#signs();
    const { name } = this.lexer.token;
    const isEuler = (name === "e" || name === "E") && !this.scope.isDeclared(name);
    let node = yield* this.#atom();
    if (this.lexer.token.kind === "^") {
      const { at } = this.lexer.advance();
      const exponent = yield* this.exponent();
      node = isEuler
        ? this.build.node({ kind: "call", name: "exp" }, node.at, [exponent])
        : this.build.power(node, this.rationalValue(exponent), at);
    }
    return isNegated ? this.build.chain("sum", [node], [true]) : node;
  }

  /** What follows a caret. */
  *exponent(): Rule {
    const isNegated = this.#signs();
    const node = yield* this.#atom();
    if (this.lexer.token.kind === "^") {
      const message = "stacked exponents: a^b^c is a^(b^c) in PARI and (a^b)^c in Singular; add parentheses";
      this.source.fail(this.lexer.token.at, message);
    }
    return isNegated ? this.build.chain("sum", [node], [true]) : node;
  }

  rationalValue(exponent: Node): Rational {
    if (exponent.value) return exponent.value;
    const nodes = postorder(exponent);
    for (const [name, at] of symbolsOf(nodes)) {
      this.source.fail(at, `the exponent is symbolic, since it contains ${excerpt(name)}; write a number`);
    }
    const isArithmetic = (node: Node): boolean =>
      node.kind === "power" ? node.exponent.denominator === 1n : node.kind !== "call" && node.kind !== "residue";
    if (nodes.every(isArithmetic)) checkLimit("exponent", LIMITS.exponent + 1);
    return this.source.fail(exponent.at, "an exponent must be an integer or a fraction");
  }

  /** An argument of a LaTeX command: a group, or one character. */
  *texArgument(): Rule {
    this.lexer.narrow();
    return yield this.#atom();
  }

  #expandedRun(): Node | undefined {
    const { at, kind } = this.lexer.token;
    if (at < this.#scanned || kind === "end") return undefined;
    const from = this.expanded.count;
    this.#scanned = this.expanded.scan(at);
    const [to, letters] = [this.expanded.count, this.expanded.lettersFrom(from)];
    // Constants and monomials have meanings of their own, as exponents, divisors and arguments.
    if (to - from < 2 || letters.length === 0) {
      this.expanded.forget(from);
      return undefined;
    }
    this.lexer.advance(this.#scanned);
    return this.build.node({ kind: "expanded", from, to, letters }, at);
  }

  /** Passes any signs, and tells whether they negate. */
  #signs(): boolean {
    let isNegated = false;
    for (;;) {
      if (this.accept("-")) isNegated = !isNegated;
      else if (!this.accept("+")) return isNegated;
    }
  }

  *#product(): Rule {
    const [operands, inverted] = [[yield* this.factor()], [false]];
    for (;;) {
      const { kind } = this.lexer.token;
      if (kind === "*" || kind === "/") this.lexer.advance();
      else if (this.isJuxtaposed()) this.#checkJuxtaposition(operands, inverted);
      else return this.build.chain("product", operands, inverted);
      operands.push(yield* this.factor());
      inverted.push(kind === "/");
    }
  }

  #checkJuxtaposition(operands: readonly Node[], inverted: readonly boolean[]): void {
    const { kind, at } = this.lexer.token;
    if (kind === "number") this.source.fail(at, "an operator is missing before this number; write * or ^");
    const last = operands[operands.length - 1];
    if (
      kind === "frac" &&
      last.kind === "number" &&
      matchAt(/\\\w+\s*(?:\{\d+\}|\d)\s*(?:\{\d+\}|\d)/y, this.source.text, at)
    ) {
      this.source.fail(at, "a number before a fraction may be a mixed number or a product; write + or \\cdot");
    }
    // 1/4x2 is how Singular prints x²/4. No system prints x/2y, and people mean both things by it.
    if (inverted.at(-1) && !(last.kind === "number" && operands.at(-2)?.value)) {
      this.source.fail(at, "a/bc may be (a/b)*c or a/(b*c); write * or add parentheses");
    }
  }

  *#atom(): Rule {
    const { kind, at, value } = this.lexer.token;
    if (kind === "name") return yield* this.#name();
    if (CLOSING.has(kind)) return yield* this.bracketed(() => this.inner());
    if (kind === "end") this.source.fail(at, "the text ends where a term should follow");
    if (kind !== "number" && kind !== "frac") this.source.fail(at, "expected a number, a name or a bracket here");
    this.lexer.advance();
    if (kind === "number") return this.build.number(value ?? rationals.zero, at);
    return this.build.chain("product", [yield* this.texArgument(), yield* this.texArgument()], [false, true]);
  }

  /** A sum one level down. */
  *inner(): Rule {
    return yield this.sum();
  }

  *#name(): Rule {
    const { name, at, end, value } = this.lexer.token;
    const { text } = this.source;
    const definition = this.scope.definitions.get(name);
    const call = matchAt(/[([]([\w\s,]{1,200})[)\]]/y, text, end);
    const isRepeatedHead =
      definition?.parameters.length && call?.[1].replace(/\s/g, "") === definition.parameters.join();
    this.lexer.advance(isRepeatedHead ? end + call[0].length : end);
    const isBeforeBracket = CLOSING.has(this.lexer.token.kind) && this.isJuxtaposed();
    let node: Node;
    if (definition) {
      if (isBeforeBracket && definition.parameters.length > 0 && !isRepeatedHead) {
        this.source.fail(at, `${excerpt(name)} can be used only with the arguments of its definition`);
      }
      definition.isUsed = true;
      node = this.build.node({ kind: "reference", name }, at, [definition.value], definition.value.value);
    } else {
      const isDeclared = this.scope.symbols.has(name);
      const meaning = isDeclared ? undefined : meaningOf(name, isBeforeBracket);
      if (meaning) return yield* readCall(this, meaning, at);
      if (isBeforeBracket && this.lexer.token.at === end && name.length > 2 && !isDeclared) {
        this.source.fail(
          at,
          `${excerpt(name)} is not a known function; those read are exp, log, sqrt, and the trigonometric and hyperbolic functions that have a series with rational coefficients`,
        );
      }
      if (call && /^\s*(?:[a-z]|\d+)\s*$/i.test(call[1])) {
        this.source.fail(
          at,
          `${excerpt(name + call[0])} may be a function's value or a product; write * or drop the argument`,
        );
      }
      node = this.build.node({ kind: "symbol", name }, at);
    }
    return value ? this.build.power(node, rational(value.numerator), at) : node;
  }
}
