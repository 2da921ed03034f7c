/** The arguments of an operation: expressions, rules such as `x = 1` or `x -> 1`, and lists of them. */
import { rational } from "@unibranch/fields";
import { DomainReader } from "../declare/read-domain.ts";
import { matchAt } from "../text/match.ts";
import { CLOSING, type Parser, type Rule } from "./rule.ts";
import type { Node } from "./tree.ts";

export interface Argument {
  readonly at: number;
  /** An expression, or the value in a rule. */
  readonly node?: Node;
  /** What a rule replaces. */
  readonly target?: Node;
  readonly items?: readonly Argument[];
  /** A field, a ring or a space. */
  readonly isDomain?: boolean;
  /** SymPy's `simultaneous=True`. */
  readonly isSimultaneous?: boolean;
}

/** SymPy's `[(x, a), (y, b)]` is as deep as lists go. */
export const DEEPEST = 2;

const TUPLE = /\(\s*\w+\s*,/y;
/** What the grammar has no tokens for: a quoted name, Maple's `x$2`, and SymPy's flag. */
const SPECIAL =
  /(?:(?:var\s*=\s*)?['"](?<quoted>\w+)['"]?|(?<repeated>\w+)\s*\$\s*(?<order>\d+)|simultaneous\s*=\s*True)(?=\s*[,)])/y;

/** A domain among the arguments is one that the polynomial lies over. */
function domainArgument(parser: Parser): Argument | undefined {
  const { source, scope, lexer } = parser;
  const { kind, at, name } = lexer.token;
  if (kind !== "name" || scope.symbols.has(name) || scope.definitions.has(name)) return undefined;
  if (scope.domains.named.has(name) && source.text[lexer.token.end] === "[") return undefined;
  const [domain, end = at] = new DomainReader(parser, false).read(at, false) ?? [];
  if (!domain) return undefined;
  const isWhole = matchAt(/\s*[,)]/y, source.text, end) !== null;
  lexer.advance(isWhole ? end : at);
  if (isWhole) scope.domains.mentioned.add(domain);
  return isWhole ? { at, isDomain: true } : undefined;
}

function special(parser: Parser): Argument | undefined {
  const { source, lexer, build } = parser;
  const { at } = lexer.token;
  const match = matchAt(SPECIAL, source.text, at);
  if (!match?.groups) return domainArgument(parser);
  const { quoted, repeated, order } = match.groups;
  lexer.advance(at + match[0].length);
  if (/^\d/.test(quoted ?? ""))
    source.fail(at, "this is a label or a number in quotes, and no name; write the equation or the coefficients out");
  if (quoted) return { at, node: build.symbol(quoted, at) };
  if (!repeated) return { at, isSimultaneous: true };
  const pair = [build.symbol(repeated, at), build.number(rational(BigInt(order)), at)];
  return { at, items: pair.map((node) => ({ at, node })) };
}

function* argument(parser: Parser, depth: number): Rule<Argument> {
  const { kind, at } = parser.lexer.token;
  const isList = kind === "(" ? matchAt(TUPLE, parser.source.text, at) : CLOSING.has(kind);
  if (isList && depth < DEEPEST) return { at, items: yield* readArguments(parser, depth + 1) };
  const found = special(parser);
  if (found) return found;
  const node = yield* parser.inner();
  const isRule = parser.accept("=") || parser.accept("->") || parser.accept(":");
  return isRule ? { at, target: node, node: yield* parser.inner() } : { at, node };
}

/** What is in the current bracket. */
export function* readArguments(parser: Parser, depth = 0): Rule<Argument[]> {
  const closing = CLOSING.get(parser.lexer.token.kind);
  return yield* parser.bracketed(function* () {
    const list: Argument[] = [];
    while (parser.lexer.token.kind !== closing) {
      list.push(yield* argument(parser, depth));
      if (!parser.accept(",")) break;
    }
    return list;
  });
}

/** One rule, which ends before any further `/.`, or a list of them. */
export function* readRules(parser: Parser): Rule<Argument[]> {
  const { kind, at } = parser.lexer.token;
  if (kind === "{" || kind === "(") return yield* readArguments(parser, DEEPEST);
  const target = yield parser.sum();
  return [parser.accept("->") ? { at, target, node: yield parser.sum() } : { at }];
}
