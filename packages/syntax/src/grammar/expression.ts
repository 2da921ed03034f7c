/**
 * The grammar of one expression, shared by every spelling:
 *
 *     sum     = product { ("+" | "-") product }
 *     product = factor { ["*" | "/"] factor }
 *     factor  = { "+" | "-" } atom { "." method } [ "^" { "+" | "-" } atom ]
 *     atom    = number | name | bracket | function atom | function "(" arguments ")" | "\frac" atom atom
 *     bracket = "(" sum { "/." rules } ")" | "[" sum { ("," | ";") sum } "]"
 */
import type { Context } from "@unibranch/core";
import { type Rational, rational, rationals } from "@unibranch/fields";
import { checkLimit, LIMITS } from "../limits.ts";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import type { SourceText } from "../text/source.ts";
import { Builder } from "./builder.ts";
import { ExpandedTerms } from "./expanded.ts";
import { checkJuxtaposition } from "./juxtaposition.ts";
import { Lexer, type Token } from "./lexer.ts";
import { readEntries, readLatexMatrix, readSpacedMatrix } from "./matrices.ts";
import { acceptUnknown, readName } from "./names.ts";
import { readOperation, readReplacements } from "./operations.ts";
import { CLOSING, type Parser, type Rule, run } from "./rule.ts";
import type { Scope } from "./scope.ts";
import { type Node, postorder, symbolsOf } from "./tree.ts";

/** A text this long is searched for runs of expanded terms. */
const LONG_TEXT = 512;

/** `readBetween` recurses, so it is nested at most this deep. */
const DEEPEST_STRETCH = 32;

const METHOD = /\.([A-Za-z]\w*)(?=\()/y;

export class ExpressionParser implements Parser {
  readonly source: SourceText;
  readonly scope: Scope;
  readonly lexer: Lexer;
  readonly build: Builder;
  readonly expanded: ExpandedTerms;
  /** The signs that start a line outside brackets, and were taken to continue the line above. */
  protected readonly continuations: number[] = [];
  /** Whether each of those must be seen, so that the scanner may not pass them. */
  protected mindsLines = false;
  /** The scanner has already seen the text before this place. */
  #scanned: number;
  #stretches = 0;

  constructor(source: SourceText, scope: Scope, context: Context) {
    this.source = source;
    this.scope = scope;
    this.lexer = new Lexer(source, scope);
    this.build = new Builder(source, context);
    this.expanded = new ExpandedTerms(source.text, (letter) => scope.roleOf(letter), scope.dialect, context);
    this.#scanned = source.text.length < LONG_TEXT ? Infinity : 0;
  }

  accept(kind: Token["kind"]): boolean {
    if (this.lexer.token.kind !== kind) return false;
    this.lexer.advance();
    return true;
  }

  *sum(): Rule {
    const [operands, negated]: [Node[], boolean[]] = [[], []];
    do {
      if (operands.length > 0 && this.lexer.token.isOnNewLine && this.lexer.depth === 0)
        this.continuations.push(this.lexer.token.at);
      const terms = this.#expandedRun();
      negated.push(!terms && this.#signs());
      operands.push(terms ?? (yield* this.#product()));
    } while (this.lexer.token.kind === "+" || this.lexer.token.kind === "-");
    return this.build.chain("sum", operands, negated);
  }

  *bracketed<T>(inside: () => Rule<T>): Rule<T> {
    this.lexer.depth++;
    const open = this.lexer.advance();
    const result = yield* inside();
    const { kind, at } = this.lexer.token;
    if (kind === "end" || kind === ";") this.source.fail(open.at, `this ${open.kind} is never closed`);
    if (kind === ",") this.refuseComma();
    if (kind !== CLOSING.get(open.kind)) this.source.fail(at, `expected ${CLOSING.get(open.kind)} here`);
    this.lexer.depth--;
    this.lexer.advance();
    return result;
  }

  readBetween(from: number, to: number): Node {
    const { lexer, source } = this;
    const [limit, scanned] = [lexer.limit, this.#scanned];
    if (++this.#stretches > DEEPEST_STRETCH) source.fail(from, "these declarations or matrices are nested too deeply");
    [lexer.limit, this.#scanned] = [to, Infinity];
    lexer.depth++;
    lexer.advance(from);
    const node = run(this.sum());
    if (lexer.token.kind === ",") this.refuseComma();
    if (lexer.token.kind !== "end") source.fail(lexer.token.at, "expected an operator here");
    lexer.depth--;
    this.#stretches--;
    [lexer.limit, this.#scanned] = [limit, scanned];
    return node;
  }

  refuseComma(at: number = this.lexer.token.at): never {
    const isInNumber = matchAt(/(?<![\w^]\d*)\d+,\d/y, this.source.text, at - 1) !== null;
    const message = isInNumber
      ? "a comma inside a number; write a decimal point or a fraction, and no separators"
      : "a comma separates two polynomials, and one is expected; multiply them, or give one at a time";
    return this.source.fail(at, message);
  }

  isJuxtaposed(): boolean {
    const { kind, isOnNewLine, at } = this.lexer.token;
    if (isOnNewLine && this.lexer.depth === 0) return false;
    if (kind === "(" && matchAt(/\(\s*(?:\\text\{)?mod\b(?!\()/y, this.source.text, at)) return false;
    return kind === "name" || kind === "number" || kind === "frac" || kind === "matrix" || CLOSING.has(kind);
  }

  *factor(): Rule {
    const isNegated = this.#signs();
    const { lexer, scope, source } = this;
    const first = lexer.token;
    let node = yield* this.#atom();
    while (lexer.token.kind === ".") {
      const { at } = lexer.token;
      const method = matchAt(METHOD, source.text, at);
      if (!method) break;
      lexer.advance(at + method[0].length);
      node = yield* readOperation(this, method[1], at + 1, node);
    }
    if (lexer.token.kind === "'") source.fail(lexer.token.at, "a prime is not read as a derivative; write diff(f, x)");
    if (lexer.token.kind === "^") {
      scope.dialect.notePower(first.at);
      const { at } = lexer.advance();
      const exponent = yield* this.exponent();
      const isBare = node.kind === "symbol" && !scope.unknownFunction?.places.has(node.at);
      if (isBare && (first.name === "e" || first.name === "E") && !scope.isDeclared(first.name)) {
        node = this.build.node({ kind: "call", name: "exp" }, node.at, [exponent]);
      } else {
        if (isBare && CLOSING.has(lexer.token.kind) && this.isJuxtaposed()) this.#afterPower(first);
        node = this.build.power(node, this.rationalValue(exponent), at);
        scope.dialect.noteArithmetic(node);
      }
    }
    return isNegated ? this.build.chain("sum", [node], [true]) : node;
  }

  /** `B^2(x)` is the square of an unknown function, and `y^2(x)` a product. */
  #afterPower({ name, at }: Token): void {
    const { scope } = this;
    const mayBeUnknown = scope.unknownFunction?.name === name || !scope.isVariable(name);
    if (!mayBeUnknown || !acceptUnknown(this, name, at, this.lexer.token.at)) scope.multipliers.set(name, at);
  }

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

  *texArgument(): Rule {
    this.lexer.narrow();
    return yield this.#atom();
  }

  #expandedRun(): Node | undefined {
    const { at, kind } = this.lexer.token;
    if (at < this.#scanned || kind === "end") return undefined;
    const from = this.expanded.count;
    this.#scanned = this.expanded.scan(at, this.lexer.trivia.inputEnds.size === 0 && !this.mindsLines);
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
    const { dialect } = this.scope;
    const [operands, inverted] = [[yield* this.factor()], [false]];
    for (;;) {
      const { kind, at } = this.lexer.token;
      if (kind === "*" || kind === "/") this.lexer.advance();
      else if (this.isJuxtaposed()) checkJuxtaposition(this, operands, inverted);
      else break;
      operands.push(yield* this.factor());
      inverted.push(kind === "/");
      if (kind === "[" && operands.at(-1)?.value && !operands.at(-2)?.value)
        this.source.fail(at, "an index or a part is not read; write out the polynomial that it picks");
      if (kind !== "/") continue;
      if (this.source.text.startsWith("//", at)) dialect.checkFloorQuotient(operands, inverted, at);
      else dialect.noteQuotient(operands, inverted, at);
    }
    const product = this.build.chain("product", operands, inverted);
    if (operands.length > 1) dialect.noteArithmetic(product);
    return product;
  }

  *#atom(): Rule {
    const { kind, at, value } = this.lexer.token;
    if (kind === "name") {
      const node = yield* readName(this);
      return value ? this.build.power(node, rational(value.numerator), at) : node;
    }
    if (kind === "(") return yield* this.bracketed(() => this.inner());
    if (kind === "matrix") return readLatexMatrix(this);
    if (CLOSING.has(kind))
      return readSpacedMatrix(this) ?? (yield* this.bracketed(() => readEntries(this, kind === "{")));
    if (kind === "end") this.source.fail(at, "the text ends where a term should follow");
    if (kind !== "number" && kind !== "frac") this.source.fail(at, "expected a number, a name or a bracket here");
    this.lexer.advance();
    if (kind === "number") return this.build.number(value ?? rationals.zero, at);
    return this.build.chain("product", [yield* this.texArgument(), yield* this.texArgument()], [false, true]);
  }

  *inner(): Rule {
    const node = yield this.sum();
    return this.lexer.token.kind === "/." ? yield readReplacements(this, node) : node;
  }
}
