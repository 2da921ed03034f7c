/**
 * A whole text: declarations and definitions, then one polynomial or equation. Statements end at a semicolon, or at a
 * prompt, or at a line break that no operator or bracket bridges. If the last one is a definition, its value is the
 * polynomial, and if it declares a curve or a field, that is what the text stands for.
 */
import type { Context } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { equationOfDomain } from "../declare/constructors.ts";
import { readDeclaration, skipIdle } from "../declare/declarations.ts";
import { type DeclaredField, mayBeNumberField } from "../declare/domains.ts";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import { SourceText } from "../text/source.ts";
import type { Builder } from "./builder.ts";
import type { ExpandedTerms } from "./expanded.ts";
import { ExpressionParser } from "./expression.ts";
import { type Head, isEquationIn, isLabel, readHead, skipLabel } from "./heads.ts";
import { checkNotNumbered } from "./juxtaposition.ts";
import { readDeclaredMatrix } from "./matrices.ts";
import { readReplacements } from "./operations.ts";
import { run } from "./rule.ts";
import { type Definition, Scope } from "./scope.ts";
import { freeNamesOf, type Node, postorder } from "./tree.ts";

export interface Parsed {
  readonly source: SourceText;
  readonly scope: Scope;
  readonly expanded: ExpandedTerms;
  readonly build: Builder;
  /** The definitions before the polynomial, in order. */
  readonly definitions: readonly Definition[];
  readonly root: Node;
  /** `postorder(root)`. */
  readonly nodes: readonly Node[];
  /** If the text only declares a field, this is it, and `root` means nothing. */
  readonly field?: DeclaredField;
}

const MODULUS = /\(?\s*(?:\\text\{\s*mod\s*\}|\\[bp]?mod|mod)[\s\\]*\{?(\d+)\}?\s*\)?/y;
/** `\in K[x, y]` and `\in K[[x]][y]`. */
const MEMBERSHIP =
  /\\in\s*([^$;\n]{1,200}?)(?:\[\[\w+\]\]\[\w+\]|\[\[[\w\s,]+\]\]|\[[\w\s,]+\])(?=\s*(?:[$;.,\n]|\\[\])]|$))/y;

const SECOND = "a second polynomial starts here, and one is expected";

class StatementParser extends ExpressionParser {
  readonly #definitions: Definition[] = [];
  /** The definitions that give a value to a variable, each with whether it could as well be an equation. */
  readonly #settings: { readonly definition: Definition; readonly mayBeCurve: boolean; readonly end: number }[] = [];
  #root: Node | undefined;
  #isRootEquation = false;
  /** Whether only a line break ended the last definition. */
  #isAfterOpenDefinition = false;
  /** Whether a semicolon may still come. */
  #hasSemicolon = true;

  parse(mayBeField: boolean): Parsed {
    const { source, scope, expanded, build } = this;
    let isDeclaredLast = false;
    for (let at = this.#next(0); at < source.text.length; ) {
      const end = readDeclaration(this, at);
      isDeclaredLast = end !== undefined;
      at = this.#next(end ?? this.#statement(at));
    }
    const definitions = this.#definitions;
    const isOnlyDeclared = isDeclaredLast && !this.#root && definitions.every(({ isUsed }) => isUsed);
    const subject = isOnlyDeclared ? scope.domains.current : undefined;
    const parts = { source, scope, expanded, build, definitions };
    if (mayBeField && subject?.field && mayBeNumberField(subject))
      return { ...parts, root: build.number(rationals.zero, 0), nodes: [], field: subject.field };
    const root = (subject && equationOfDomain(this, subject)) || this.#polynomial();
    this.#checkSettings();
    build.objects.clear();
    const nodes = postorder(root);
    const matrix = nodes.find(({ kind }) => kind === "matrix");
    if (matrix) this.refuseComma(matrix.at);
    return { ...parts, root, nodes };
  }

  #polynomial(): Node {
    const { equation } = [...this.scope.domains.named.values()].find((domain) => domain.equation) ?? {};
    if (equation) {
      const message = "polynomials over a function field, or modulo one in several variables, are not read";
      this.source.fail(equation.modulus.at, `${message}; end with the declaration, or give the polynomial itself`);
    }
    return this.#root ?? this.#lastDefinition();
  }

  /** The start of the next statement that says something. */
  #next(from: number): number {
    for (let at = this.lexer.skip(from); ; ) {
      const end = this.source.text[at] === ";" ? at + 1 : skipIdle(this, at);
      if (end === at) return at;
      at = this.lexer.skip(end);
    }
  }

  #lastDefinition(): Node {
    const last = this.#definitions.pop() ?? this.source.fail(0, "there is no polynomial in the input");
    const unused = this.#definitions.find((definition) => !definition.isUsed);
    if (this.scope.definitions.get(last.name) !== last && this.scope.hidden.size > 0)
      this.source.fail(last.at, `${excerpt(last.name)} belongs to another ring; end with the polynomial to use`);
    if (!unused) return last.value;
    const [first, second] = [unused, last].map(({ name }) => excerpt(name));
    return this.source.fail(
      last.value.at,
      `both ${first} and ${second} are defined; end with the name of the one to use`,
    );
  }

  /** Reads the statement at `start`, and gives the place after it. */
  #statement(start: number): number {
    const { source, scope, lexer } = this;
    if (this.#root && source.text[start] !== "%")
      source.fail(start, `${SECOND}; join them with an operator, or use batch`);
    checkNotNumbered(this, start);
    const at = skipLabel(this, start);
    const head = readHead(this, at);
    // Inside a function, its parameters hide the definitions of their names.
    const hidden = (head?.parameters ?? []).flatMap((name) => scope.definitions.get(name) ?? []);
    if (!head || !scope.definitions.has(head.name) || !head.isPlain)
      for (const { name } of hidden) scope.definitions.delete(name);
    if (head) this.#enter(head);
    scope.uses = new Set();
    this.continuations.length = 0;
    this.mindsLines = !lexer.awaitsSemicolon && (scope.definitions.size > 0 || this.#endsWithItsLine(start));
    if (head?.isPlain === false) this.#hasSemicolon &&= source.text.includes(";", at);
    lexer.awaitsSemicolon = head?.isPlain === false && this.#hasSemicolon;
    lexer.advance(head?.end ?? at);
    const left = run(head?.size ? readDeclaredMatrix(this, head.size) : this.sum());
    const isEquation = lexer.token.kind === "=";
    const value = run(readReplacements(this, isEquation ? this.#equation(left, at, head) : left));
    const end = this.#finish(value);
    this.#checkContinuations(head, start, end);
    for (const definition of hidden) scope.define(definition);
    if (head) this.#assign(head, value, isEquation, end);
    else [this.#root, this.#isRootEquation] = [this.#checkNotWrapped(value, start), isEquation];
    return end;
  }

  /** Whether the statement at `start` is an input to a system in which a complete line is a whole statement. */
  #endsWithItsLine(start: number): boolean {
    const { text } = this.source;
    const { systems } = this.scope.dialect;
    if (systems.shows("latex") || matchAt(/(?<=(?:%\d+ ?=|Out ?\[\d+\]:) *)/y, text, start)) return false;
    return systems.isSurely("gp", "python", "oscar", "macaulay") || text.includes("\\\\");
  }

  /** Paper continues a sum on a line that starts with a sign. PARI, Sage and their like start a new statement there. */
  #checkContinuations(head: Head | undefined, start: number, end: number): void {
    const { source, scope, lexer } = this;
    const { isSingular, systems } = scope.dialect;
    const signs = this.continuations.filter((sign) => !matchAt(/(?<=\.{3}: *)/y, source.text, sign));
    if (signs.length === 0 || lexer.awaitsSemicolon || isSingular || systems.shows("latex")) return;
    const at = signs.find((sign) => source.text[sign - 1] === "\n");
    const isDefinition = head !== undefined && !head.isReserved;
    const usesHead =
      isDefinition &&
      at &&
      source.text
        .slice(at, end)
        .match(/[A-Za-z]\w*/g)
        ?.includes(head.name);
    if (this.#endsWithItsLine(start) || (at && (scope.definitions.size > 0 || usesHead))) {
      const message = "this line may be a new statement or continue the one above";
      source.fail(at ?? signs[0], `${message}; end that with ; or move the sign up to it`);
    }
    if (isDefinition || scope.definitions.size > 0)
      scope.notes.add("a line that starts with a sign is read as continuing the one above");
  }

  /** Reads the right side of the statement at `start`. */
  #equation(left: Node, start: number, head: Head | undefined): Node {
    const { source, scope, lexer, build } = this;
    this.#checkNotDefinition(start);
    const isName = (left.kind === "reference" && left.name) || (left.kind === "symbol" && !scope.isVariable(left.name));
    if (
      head?.sign === "=" &&
      isName &&
      lexer.token.end === lexer.token.at + 1 &&
      !/^=\s*0\s*(?:$|[;$.])/.test(source.text.slice(lexer.token.at, lexer.token.at + 20))
    )
      source.fail(
        lexer.token.at,
        "this may be a second assignment or an equation; define one name at a time, or write ==",
      );
    lexer.advance();
    const right = run(this.sum());
    return head && head.parameters.length === 0 ? build.statedEquation(left, right) : build.equation(left, right);
  }

  /** A line that starts with `g =` does not continue the statement at `start`, whatever ends the line above. */
  #checkNotDefinition(start: number): void {
    const { source, scope, lexer } = this;
    const [, line, name] = matchAt(/(?<=\n([ \t]*([A-Za-z]\w*)[ \t]*))=(?!=)/y, source.text, lexer.token.at) ?? [];
    const at = lexer.token.at - (line?.length ?? 0);
    if (
      name &&
      at > start &&
      !scope.symbols.has(name) &&
      ![...name.replace(/_?\d+/g, "")].every((letter) => scope.isJoinable(letter))
    )
      source.fail(at, "a definition starts here, and the line above is unfinished");
  }

  /** Declares the parameters of a head. In `Cat(x) = 1 + x*Cat(x)^2`, its name is the unknown. */
  #enter({ name, parameters, at, end }: Head): void {
    const { source, scope } = this;
    scope.declareVariables(parameters);
    if (parameters.length !== 1 || scope.definitions.has(name)) return;
    const stop = source.text.slice(end).search(/;|\n(?![ \t]*[-+&])|$/);
    if (new RegExp(`(?<![A-Za-z]{2}|\\\\)${name}(?![A-Za-z\\d_])`).test(source.text.slice(end, end + stop)))
      scope.unknownFunction ??= { name, argument: parameters[0], places: new Set([at]) };
  }

  /** Takes `head value` for a definition, or for the polynomial. */
  #assign(head: Head, value: Node, isEquation: boolean, end: number): void {
    const { source, scope, build } = this;
    const { name, parameters, at, isPlain } = head;
    const isLast = this.#next(end) >= source.text.length;
    // `F(x, y) = 0` has been an equation all along if F is defined.
    const known = isLast && value.value?.numerator === 0n ? scope.definitions.get(name) : undefined;
    if (known && !head.isReserved) {
      this.#root = known.value;
      return;
    }
    const isVariable = head.isReserved && !isLabel(this, head, value);
    const mayBeEquation = isLast && isPlain && parameters.length === 0;
    const isUnknown = parameters.length === 1 && scope.unknownFunction?.name === name && freeNamesOf(value).has(name);
    if (scope.unknownFunction?.places.has(at) && !isUnknown) scope.unknownFunction = undefined;
    if (isLast && !isUnknown && isPlain && parameters.join() === scope.unknownFunction?.argument)
      source.fail(at, `${excerpt(name)} may be a label or a second unknown function; drop it, or write :=`);
    if (isEquation && (isUnknown || isVariable)) source.fail(at, "a chain of equations; keep one");
    const isImplied = mayBeEquation && !head.isReserved && !isEquation && isEquationIn(this, name, value);
    if (isUnknown || isImplied || (mayBeEquation && isVariable)) {
      if (scope.definitions.has(name)) source.fail(at, `${SECOND}; give one at a time`);
      this.#root = build.equation(build.symbol(name, at), value);
      this.#isRootEquation = true;
      return;
    }
    if (isVariable && (isLast || parameters.length > 0 || scope.generators.has(name)))
      source.fail(at, `${excerpt(name)} is a variable or a generator, and cannot be defined`);
    if (head.type && scope.dialect.isSingular && [...scope.uses].some((used) => used.name === name))
      source.fail(at, `Singular forgets ${excerpt(name)} when it is declared again; drop the word ${head.type}`);
    const type = head.type ?? scope.definitions.get(name)?.type;
    if (/int$/.test(type ?? "") && value.value?.denominator !== 1n)
      source.fail(at, `${excerpt(name)} must be an integer`);
    const typed = type === "ideal" ? build.object(value, "an ideal") : value;
    const definition = { name, value: typed, parameters, at, isUsed: false, uses: scope.uses, sign: head.sign, type };
    if (isVariable) {
      const mayBeCurve = isPlain && [...freeNamesOf(value).keys()].some((symbol) => scope.isVariable(symbol));
      this.#settings.push({ definition, mayBeCurve, end });
    }
    scope.define(definition);
    this.#definitions.push(definition);
    this.lexer.skip(end);
    this.#isAfterOpenDefinition = !";:".includes(source.text[end - 1]) && this.lexer.trivia.boundary !== "label";
  }

  /** `y = 1` sets y if what follows uses it. `y = x^2` may as well be the first of two curves. */
  #checkSettings(): void {
    for (const { definition, mayBeCurve, end } of this.#settings) {
      const isClear = !mayBeCurve || (this.source.text[end - 1] === ";" && !this.#isRootEquation);
      if (definition.isUsed && isClear) continue;
      const advice = `to give ${excerpt(definition.name)} a value there, write subst, and for a parametrised curve, resultant`;
      this.source.fail(this.#next(end), `${SECOND}; ${advice}`);
    }
  }

  /** Mathematica wraps lines between factors, and the tail of `f = …` must not be taken for the polynomial. */
  #checkNotWrapped(value: Node, at: number): Node {
    if (!this.#isAfterOpenDefinition || this.#definitions.some(({ isUsed }) => isUsed)) return value;
    return this.source.fail(
      at,
      "this line uses no definition, and may continue the one above; join them with an operator, or end that one with ;",
    );
  }

  /** Passes what may trail a statement, and gives the place where the next one may start. */
  #finish(value: Node): number {
    const { source, lexer } = this;
    const clause = matchAt(MODULUS, source.text, lexer.token.at) ?? matchAt(MEMBERSHIP, source.text, lexer.token.at);
    if (clause) {
      const isOperator = value.value || this.scope.dialect.systems.isSurely("singular", "magma");
      if (isOperator && clause[0].startsWith("mod"))
        source.fail(clause.index, "this mod is a remainder, and is not read; give a modulus as the field");
      this.scope.fields.push({ text: clause[1], at: clause.index });
      lexer.advance(clause.index + clause[0].length);
    }
    const { kind, at, end, isOnNewLine } = lexer.token;
    if (kind === ":" && this.build.objects.get(value) === "an ideal") {
      // In Maple, a colon ends the statement.
      const divisor = this.scope.dialect.systems.fits("maple") ? /[\w(]/y : /[ \t]*[\w(]/y;
      if (matchAt(divisor, source.text, end)) source.fail(at, "a quotient of ideals is not read; give its generator");
    }
    if (kind === "end" || kind === ";" || kind === ":") return end;
    if ((kind === "." || kind === ",") && lexer.skip(end) >= source.text.length) return end;
    if (kind === ",") this.refuseComma();
    if (kind === "->") source.fail(at, "an arrow belongs after /. or in a substitution");
    if (kind === "=") source.fail(at, "a chain of equations; keep one");
    if (")]}".includes(kind)) source.fail(at, `this ${kind} closes nothing`);
    return isOnNewLine ? at : source.fail(at, "expected an operator here");
  }
}

/** The same text, with another expression as its polynomial. */
export function withRoot(parsed: Parsed, root: Node): Parsed {
  return { ...parsed, root, nodes: postorder(root) };
}

/** Parses a text in which some names are known to be variables or generators. */
export function parse(
  text: string,
  variables: Iterable<string>,
  generators: Iterable<string>,
  context: Context,
  mayBeField = false,
): Parsed {
  const unquoted = text.startsWith("'") && text.trimEnd().endsWith("'") ? text.trimEnd().slice(1, -1) : text;
  const source = new SourceText(unquoted, context);
  return new StatementParser(source, new Scope(source, variables, generators), context).parse(mayBeField);
}
