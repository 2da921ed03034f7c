/** What a name stands for: a definition, a member of a declared ring, a function, an unknown function, or a symbol. */
import type { Domain } from "../declare/domains.ts";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import { GREEK_NAMES } from "../text/unicode.ts";
import { readCall } from "./calls.ts";
import { meaningOf } from "./functions.ts";
import { isOperation, KNOWN_FUNCTIONS, readEvaluation, readOperation } from "./operations.ts";
import { CLOSING, type Parser, type Rule } from "./rule.ts";
import type { Definition } from "./scope.ts";
import type { Node } from "./tree.ts";

/** Names or numbers in brackets, straight after a name. */
const PLAIN_CALL = /[([]([\w\s,]{1,200})[)\]]/y;
/** `(x)`, `[x]` and `\left(x\right)`. */
const ONE_ARGUMENT = /(?:[ \t]*\\left)?[([]\s*\\?([A-Za-z]+)\s*(?:\\right)?[)\]]/y;
/** A bracket with a comma or a sign of equality at its own level, as far as a short look can tell. */
const ARGUMENTS = /[([](?:[^()[\],=]|\([^()]{0,200}\)){0,200}[,=]/y;

const isBeforeBracket = (parser: Parser): boolean => CLOSING.has(parser.lexer.token.kind) && parser.isJuxtaposed();

function* readReference(parser: Parser, definition: Definition): Rule {
  const { source, scope, lexer, build } = parser;
  const { name, at, end } = lexer.token;
  const { value, parameters } = definition;
  const call = matchAt(PLAIN_CALL, source.text, end);
  const isRepeatedHead =
    parameters.length > 0 &&
    call?.[1].replace(/\s/g, "") === parameters.join() &&
    !parameters.some((parameter) => scope.definitions.has(parameter));
  lexer.advance(call && isRepeatedHead ? end + call[0].length : end);
  definition.isUsed = true;
  const node = build.reference(value, at, name);
  if (isRepeatedHead || !isBeforeBracket(parser)) return node;
  if (parameters.length > 0 && lexer.token.kind === "{")
    source.fail(at, `${excerpt(name)} is a function, and needs its arguments`);
  if (parameters.length > 0 || matchAt(ARGUMENTS, source.text, end)) return yield* readEvaluation(parser, node, name);
  if (value.value || lexer.token.at > end) return node;
  if (/^\[\s*(?!1\s*\])\d+\s*\]$/.test(call?.[0] ?? "")) source.fail(at, `${excerpt(name)} has only one entry`);
  if (source.text[end] === "(" && scope.ringOf(value)?.variables.length === 1)
    source.fail(at, `${excerpt(name)}(…) may be a value of ${excerpt(name)} or a product; write * or subst`);
  return node;
}

/** `R.1`, `R!f` and `R(f)`, if one of them is here. */
function* readMember(parser: Parser, domain: Domain): Rule<Node | undefined> {
  const { source, scope, lexer, build } = parser;
  const { name, at, end } = lexer.token;
  const member = matchAt(/\.(\d+)|[ \t]*!|(?=\()/y, source.text, end);
  if (!member) return undefined;
  lexer.advance(end + member[0].length);
  if (member[1]) {
    const k = Number(member[1]) - (domain.firstIndex ?? 0);
    return build.symbol(scope.generatorOf(domain, k, `${name}_${member[1]}`, at), at);
  }
  scope.domains.mentioned.add(domain);
  return member[0] ? yield parser.factor() : yield* parser.bracketed(() => parser.inner());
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
  if (!isShort && scope.unknown?.name !== name) return false;
  scope.unknown ??= { name, argument, places: new Set() };
  const { unknown } = scope;
  if (unknown.name !== name || unknown.argument !== argument) {
    const [first, second] = [unknown, { name, argument }].map((f) => excerpt(`${f.name}(${f.argument})`));
    source.fail(at, `${first} and ${second} are both unknown functions, and only one can stand for y`);
  }
  unknown.places.add(at);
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
  const mayBeUnknown = !meaning || (name === "S" && (scope.unknown?.name === name || !/\by\b/.test(source.text)));
  if (mayBeUnknown && acceptUnknown(parser, name, at, end)) return build.symbol(name, at);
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
  const domain = isDeclared ? undefined : scope.domains.named.get(name);
  const member = domain ? yield* readMember(parser, domain) : name === "var" && readNumberedVariable(parser);
  if (member) return member;
  lexer.advance();
  if (isBeforeBracket(parser)) return yield* readApplied(parser, name, at, end);
  if (isDeclared) return build.symbol(name, at);
  if (name === "ideal" && parser.isJuxtaposed()) return yield parser.factor();
  if (domain && !scope.isVariable(name)) source.fail(at, `${excerpt(name)} is a ring or a field, and no polynomial`);
  const meaning = meaningOf(name, false);
  return meaning ? yield* readCall(parser, meaning, at) : build.symbol(name, at);
}
