/** What a name stands for: a definition, a member of a declared ring, a function, an unknown function, or a symbol. */
import { worded } from "@unibranch/formula/internal";
import { type Domain, variablesOf } from "../declare/domains.ts";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import { GREEK_NAMES } from "../text/unicode.ts";
import { readArguments } from "./arguments.ts";
import { readCall } from "./calls.ts";
import { meaningOf } from "./functions.ts";
import { isLoneBracket, isSpaced } from "./juxtaposition.ts";
import { determinantNode } from "./matrices.ts";
import { withCoefficients } from "./objects.ts";
import { Call } from "./operation-call.ts";
import { isOperation, KNOWN_FUNCTIONS, readEvaluation, readOperation } from "./operations.ts";
import { CLOSING, type Parser, type Rule } from "./rule.ts";
import type { Definition } from "./scope.ts";
import { freeNamesOf, type Node } from "./tree.ts";

/** Names or numbers in brackets, straight after a name. */
const PLAIN_CALL = /[([]([\w\s,]{1,200})[)\]]/y;
/** `(x)`, `[x]` and `\left(x\right)`. */
const ONE_ARGUMENT = /(?:[ \t]*\\left)?[([]\s*\\?([A-Za-z]+)\s*(?:\\right)?[)\]]/y;
/** A bracket with a comma or a sign of equality at its own level, as far as a short look can tell. */
const ARGUMENTS = /[([](?:[^()[\],=]|\([^()]{0,200}\)){0,200}[,=]/y;

const isBeforeBracket = (parser: Parser): boolean => CLOSING.has(parser.lexer.token.kind) && parser.isJuxtaposed();

/** Whether a function gets the values that the names in it have when it is called. Sage's `f(x) = …` does not. */
function isLate({ scope }: Parser, { parameters, sign }: Definition, rebound?: Definition): boolean {
  if (parameters.length === 0) return sign === ":=" && rebound?.sign === "=" && !rebound.type;
  return sign !== "=" || !scope.dialect.systems.isSurely("python");
}

/** Refuses a use of a function whose names have had new values since it was defined. */
function checkNotRebound(parser: Parser, definition: Definition, at: number): void {
  const { source, scope } = parser;
  for (const used of definition.uses ?? []) {
    const now = scope.definitions.get(used.name);
    if (now === used || used.name === definition.name || !isLate(parser, definition, now)) continue;
    const [f, name] = [definition.name, used.name].map((word) => excerpt(word));
    source.fail(
      at,
      `${name} has changed since ${f} was defined, and systems differ on which value ${f} takes; use two names`,
    );
  }
}

/** In `g = x^2; f(x) = g + 1`, Sage's f(2) reaches into g, and that of PARI or Maple does not. */
function checkNotCaptured(parser: Parser, definition: Definition, at: number): void {
  for (const { name, value, parameters } of isLate(parser, definition) ? (definition.uses ?? []) : []) {
    const captured = definition.parameters.find((n) => !parameters.includes(n) && freeNamesOf(value).has(n));
    if (!captured) continue;
    const message = `systems differ on whether this argument replaces the ${excerpt(captured)} in ${excerpt(name)}`;
    parser.source.fail(at, `${message}; write subst`);
  }
}

/** Whether the bracket after a definition only repeats its variables, as in `p(x)`. */
function isRepeatedHead({ scope }: Parser, { parameters, value, type }: Definition, call: string): boolean {
  const given = call.slice(1, -1).replace(/\s/g, "").split(",");
  if (given.some((name) => scope.definitions.has(name))) return false;
  if (parameters.length > 0) return given.join() === parameters.join();
  if (type || call[0] === "[" || !scope.dialect.systems.fits("python")) return false;
  const free = [...freeNamesOf(value).keys()].filter((name) => !scope.generators.has(name));
  return free.length === 1 && given.join() === free[0];
}

/** `f[1]`, which is the generator of an ideal, and the leading term of Singular's polynomial. */
function readEntry(parser: Parser, node: Node, name: string, call: string): Node {
  const { source, lexer, build } = parser;
  if (build.objects.get(node) !== "an ideal")
    source.fail(node.at, `${excerpt(name + call)} picks a term or an entry, and is not read; write it out`);
  if (!/^\[\s*1\s*\]$/.test(call)) source.fail(node.at, `${excerpt(name)} has only one entry`);
  lexer.advance(lexer.token.at + call.length);
  return build.equationOf(node);
}

function* readReference(parser: Parser, definition: Definition): Rule {
  const { source, scope, lexer, build } = parser;
  const { name, at, end } = lexer.token;
  const { value, parameters } = definition;
  checkNotRebound(parser, definition, at);
  definition.isUsed = true;
  for (const used of [definition, ...(parameters.length > 0 ? (definition.uses ?? []) : [])]) scope.uses.add(used);
  const call = matchAt(PLAIN_CALL, source.text, end)?.[0];
  const isRepeated = call !== undefined && isRepeatedHead(parser, definition, call);
  if (isRepeated && parameters.length === 0)
    scope.notes.add(worded`${excerpt(name + call)} is read as ${excerpt(name)}`);
  lexer.advance(isRepeated ? end + call.length : end);
  const node = build.reference(value, at, name);
  if (isRepeated || !isBeforeBracket(parser)) return node;
  const { kind } = lexer.token;
  if (parameters.length > 0 && kind === "{") source.fail(at, `${excerpt(name)} is a function, and needs its arguments`);
  if (parameters.length > 0) checkNotCaptured(parser, definition, at);
  if (parameters.length === 0 && call && /^\[[\d\s,]+\]$/.test(call)) return readEntry(parser, node, name, call);
  if (parameters.length > 0 || matchAt(ARGUMENTS, source.text, end)) return yield* readEvaluation(parser, node, name);
  if (value.value || kind === "{") return node;
  // A blank makes a product in Mathematica and on paper, and changes nothing elsewhere.
  const isUnivariate = freeNamesOf(value).size === 1 && !scope.dialect.systems.isSurely("mathematica", "latex");
  if (!isSpaced(parser) || isLoneBracket(parser) || isUnivariate)
    source.fail(at, `${excerpt(name)}(…) may be a value of ${excerpt(name)} or a product; write * or subst`);
  return node;
}

/** `R.1`, `R!f`, `R(f)` and `R.method(f)`, if one of them is here. */
function* readMember(parser: Parser, domain: Domain): Rule<Node | undefined> {
  const { source, scope, lexer, build } = parser;
  const { name, at, end } = lexer.token;
  const method = matchAt(/\.([A-Za-z]\w*)(?=\()/y, source.text, end);
  if (method) {
    // P.subscheme(f) and R.ideal(f).
    scope.domains.mentioned.add(domain);
    lexer.advance(end + method[0].length);
    return yield* readOperation(parser, method[1], end + 1);
  }
  const member = matchAt(/\.(\d+)|[ \t]*!|(?=[([])/y, source.text, end);
  if (!member) return undefined;
  lexer.advance(end + member[0].length);
  if (member[1]) {
    const k = Number(member[1]) - (domain.firstIndex ?? 0);
    return build.symbol(scope.generatorOf(domain, k, `${name}_${member[1]}`, at), at);
  }
  scope.domains.mentioned.add(domain);
  const [variable, other] = domain.variables;
  const isList = member[0] ? lexer.token.kind === "[" : matchAt(/\(\s*\[/y, source.text, end);
  if (isList && variable && other === undefined && !domain.equation) {
    // R![c₀, c₁, …] and R([c₀, c₁, …]) list the coefficients.
    const list = yield* member[0] ? readArguments(parser) : parser.bracketed(() => readArguments(parser));
    const call = new Call(parser, name, at, false);
    const coefficients = list.map((item) => call.value(item));
    return withCoefficients(build, coefficients, build.symbol(variable, at));
  }
  // OSCAR's R[a b; c d] is a matrix.
  if (lexer.token.kind === "[") return yield parser.texArgument();
  const node = member[0] ? yield parser.factor() : yield* parser.bracketed(() => parser.inner());
  // Between two rings, Magma and Sage may send the variables to those of the same position.
  const [from, to] = [scope.ringOf(node)?.variables ?? [], domain.variables];
  const isByName = from.every((variable) => variablesOf(domain).includes(variable));
  if (to.length > 0 && (!isByName || (member[0] && from.length === to.length && from.join() !== to.join())))
    source.fail(at, `a map from another ring into ${excerpt(name)} is not read; write subst`);
  return node;
}

/**
 * Passes the argument at `from` if it makes the name at `at` an unknown function, as in `B(x)`. Whether that can stand
 * for y is judged with the other variables.
 */
export function acceptUnknown(parser: Parser, name: string, at: number, from: number): boolean {
  const { source, scope, lexer } = parser;
  const [call, argument = ""] = matchAt(ONE_ARGUMENT, source.text, from) ?? [];
  if (!call || argument === name || (argument.length > 1 && !GREEK_NAMES.has(argument) && !scope.symbols.has(argument)))
    return false;
  if (name === "x" || argument === "y") return false;
  const isShort = /^[A-Za-z](?:_?\d+)?$/.test(name) || scope.symbols.has(name);
  if (scope.generators.has(name) || scope.isImaginaryUnit(name) || scope.definitions.has(argument)) return false;
  if (!isShort && scope.unknownFunction?.name !== name) return false;
  scope.unknownFunction ??= { name, argument, places: new Set() };
  const { unknownFunction } = scope;
  if (unknownFunction.name !== name || unknownFunction.argument !== argument) {
    const [first, second] = [unknownFunction, { name, argument }].map((f) => excerpt(`${f.name}(${f.argument})`));
    source.fail(at, `${first} and ${second} are both unknown functions, and only one can stand for y`);
  }
  unknownFunction.places.add(at);
  lexer.advance(from + call.length);
  return true;
}

/** Singular's `var(1)`. */
function readNumberedVariable({ source, scope, lexer, build }: Parser): Node | undefined {
  const { at, end } = lexer.token;
  const call = matchAt(/\((\d+)\)/y, source.text, end);
  const variable = call && scope.domains.current?.variables[Number(call[1]) - 1];
  if (!variable) return undefined;
  lexer.advance(end + call[0].length);
  return build.symbol(variable, at);
}

/** A name that is no definition, before a bracket. */
function* readApplied(parser: Parser, name: string, at: number, end: number): Rule {
  const { source, scope, lexer, build } = parser;
  const isDeclared = scope.symbols.has(name);
  const meaning = isDeclared ? undefined : meaningOf(name, true);
  // Without a y, S(x) is the unknown, and not SymPy's way to make an expression.
  const mayBeUnknown =
    !meaning || (name === "S" && (scope.unknownFunction?.name === name || !/\by\b/.test(source.text)));
  if (mayBeUnknown && acceptUnknown(parser, name, at, end)) return build.symbol(name, at);
  if (meaning?.kind === "residue" && (source.text[end] === "[" || scope.dialect.systems.isSurely("oscar")))
    source.fail(at, `this ${name} is a remainder, and no element of a finite field; give the modulus as the field`);
  if (meaning) return yield* readCall(parser, meaning, at);
  const hasArguments = matchAt(ARGUMENTS, source.text, end) !== null;
  if (!isDeclared && isOperation(name) && (name !== "D" || hasArguments || source.text[end] === "["))
    return yield* readOperation(parser, name, at);
  if (!isDeclared && ((lexer.token.at === end && name.length > 2) || hasArguments))
    source.fail(at, `${excerpt(name)} is not a known function; ${KNOWN_FUNCTIONS}`);
  const call = matchAt(PLAIN_CALL, source.text, end);
  if (call && /^\s*(?:[a-z]|\d+)\s*$/i.test(call[1])) {
    source.fail(at, `${excerpt(name + call[0])} may be a function's value or a product; write * or drop the argument`);
  }
  scope.multipliers.set(name, at);
  return build.symbol(name, at);
}

/** Reads the current name, and what belongs to it. */
export function* readName(parser: Parser): Rule {
  const { source, scope, lexer, build } = parser;
  const { name, at, end } = lexer.token;
  const definition = scope.definitions.get(name);
  if (definition) return yield* readReference(parser, definition);
  const isDeclared = scope.symbols.has(name);
  if (!isDeclared && [...scope.hidden.values()].some((owned) => owned.some((other) => other.name === name)))
    source.fail(at, `${excerpt(name)} belongs to another ring; keep to one ring`);
  const domain = isDeclared ? undefined : scope.domains.named.get(name);
  const member = domain ? yield* readMember(parser, domain) : name === "var" && readNumberedVariable(parser);
  if (member) return member;
  // Macaulay2's ideal"y2-x3".
  const quoted = name === "ideal" && matchAt(/([ \t]*")[^"]+"/y, source.text, end);
  if (quoted) {
    const generator = parser.readBetween(end + quoted[1].length, end + quoted[0].length - 1);
    lexer.advance(end + quoted[0].length);
    return build.object(generator, "an ideal");
  }
  lexer.advance();
  if (isBeforeBracket(parser)) return yield* readApplied(parser, name, at, end);
  if (isDeclared) return build.symbol(name, at);
  if (name === "ideal" && parser.isJuxtaposed()) return build.object(yield parser.factor(), "an ideal");
  if (name === "det" && parser.isJuxtaposed()) return determinantNode(parser, yield parser.factor(), at);
  if (domain && !scope.isVariable(name)) source.fail(at, `${excerpt(name)} is a ring or a field, and no polynomial`);
  const meaning = meaningOf(name, false);
  return meaning ? yield* readCall(parser, meaning, at) : build.symbol(name, at);
}
