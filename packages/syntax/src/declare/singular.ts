/** Singular's `ring`, `minpoly` and `setring`. */
import { isPrime } from "@unibranch/fields";
import type { Parser } from "../grammar/rule.ts";
import { matchAt } from "../text/match.ts";
import { excerpt } from "../text/safe.ts";
import { extension, fieldDomain, integerIn, ringOver } from "./constructors.ts";
import type { Domain } from "./domains.ts";
import { DomainReader, type Found } from "./read-domain.ts";
import { namesIn, type Span, skipBlanks, spansAt } from "./spans.ts";

const RING = /ring\s+(\w+)\s*(=|(?=;))/y;
const MINPOLY = /minpoly\s*=[^;]*/y;
const SETRING = /setring[\s(]+(\w+)\s*\)?/y;
/** An entry of a declaration that has no brackets round it. */
const BARE = /\w+(?:\s*\/\s*\d+|\([^()]{0,200}\))?/y;
const DEFAULT_CHARACTERISTIC = 32003;

/** One of the three parts of a declaration, as a list, and the place after it. */
function partAt({ source }: Parser, from: number): [Span[], number] {
  const at = skipBlanks(source, from);
  const text = matchAt(BARE, source.text, at)?.[0];
  const [spans, end]: [Span[], number] =
    source.text[at] === "(" ? spansAt(source, at) : [text ? [{ from: at, to: at + text.length, text }] : [], at];
  if (spans.length === 0) source.fail(at, "a ring is declared as in ring r = 0,(x,y),ds;");
  return [spans, text ? spans[0].to : end];
}

/** `0`, `7`, `QQ`, `ZZ/7`, `integer`, `(9, a)`, or `(0, a)`, where a is a parameter until a `minpoly` comes. */
function coefficientsOf(parser: Parser, [first, ...rest]: readonly Span[]): Domain {
  const { from: at, text } = first;
  const named = (name: string): Domain => fieldDomain({ kind: "named", text: name, at });
  if (text === "real" || text === "complex") return named(text);
  if (text === "integer") {
    return rest.length > 0
      ? named(`Z/(${rest.map((span) => span.text).join("^")})`)
      : fieldDomain({ kind: "integers", at });
  }
  const names = rest.flatMap((span) => namesIn(parser.source, span));
  let base = new DomainReader(parser, false).read(at, false)?.[0];
  if (!base) {
    const size = integerIn(parser, parser.readBetween(at, first.to));
    // Singular has tables for the fields below 2^16.
    const isComposite = size > 1n && size < 2n ** 16n && !isPrime(size, parser.build.context);
    if (isComposite && names.length === 1) return fieldDomain({ kind: "finite", size, generator: names[0], at });
    base = named(size === 0n ? "Q" : `Z/${size}`);
  }
  return names.length > 0 ? ringOver(base, names) : base;
}

function readRing(parser: Parser, from: number): Found {
  const { source } = parser;
  const short = new DomainReader(parser, false).read(skipBlanks(source, from), false);
  if (short && short[0].variables.length > 0) return short;
  const parts: Span[][] = [];
  let end = from;
  for (let at = from; parts.length < 3; at++) {
    const [spans, after] = partAt(parser, at);
    parts.push(spans);
    [end, at] = [after, skipBlanks(source, after)];
    if (parts.length < 3 && source.text[at] !== ",") source.fail(at, "a ring is declared as in ring r = 0,(x,y),ds;");
  }
  const [coefficients, variables, ordering] = parts;
  const names = variables.flatMap((span) => namesIn(source, span));
  const isWeighted = ordering.some(({ text }) => !/^(?:[dDlr][ps]|[cC])\b/.test(text));
  return [{ ...ringOver(coefficientsOf(parser, coefficients), names), isWeighted }, end];
}

function readMinpoly(parser: Parser, at: number, end: number): number {
  const { source, scope } = parser;
  const ring = scope.domains.current;
  const base = ring?.base;
  if (!ring || base?.variables.length !== 1)
    return source.fail(at, "minpoly needs a ring with one parameter, as in ring r = (0,a),(x,y),ds;");
  const [generator] = base.variables;
  const modulus = parser.readBetween(source.text.indexOf("=", at) + 1, end);
  if (modulus.value?.numerator === 0n) return end;
  base.variables = [];
  base.field = extension(parser, base, modulus, generator).field;
  ring.field = base.field;
  scope.declareDomain(ring, end);
  return end;
}

/** Reads the statement at this place if it is one of these, and gives the place after it. */
export function readSingular(parser: Parser, at: number): number | undefined {
  const { source, scope } = parser;
  const [ring, minpoly, setring] = [RING, MINPOLY, SETRING].map((form) => matchAt(form, source.text, at));
  let end = at + ((ring ?? minpoly ?? setring)?.[0].length ?? 0);
  if (ring) {
    const usual = fieldDomain({ kind: "named", text: `F${DEFAULT_CHARACTERISTIC}`, at });
    const [domain, after] = ring[2] ? readRing(parser, end) : [ringOver(usual, [..."xyz"]), end];
    end = after;
    scope.changeRing(domain, end, ring[1]);
  } else if (setring) {
    const domain = scope.domains.named.get(setring[1]) ?? source.fail(at, `${excerpt(setring[1])} is not a ring`);
    scope.changeRing(domain, end);
  } else if (minpoly && scope.dialect.isSingular) end = readMinpoly(parser, at, end);
  else return undefined;
  scope.dialect.isSingular = true;
  return end;
}
