/** What follows the name of a function: `sin(x)`, `Sin[x]`, `\sin^2 x`, `\sqrt[3]{2}`, `Poly(f, x, y, modulus=5)`. */
import { rational } from "@unibranch/fields";
import { substitute } from "../rewrite/substitute.ts";
import type { Meaning } from "./functions.ts";
import type { Parser, Rule } from "./rule.ts";
import { GENERATOR_NAMES } from "./scope.ts";
import { readPoly } from "./sympy.ts";
import { freeNamesOf, isOperationNode, type Node, postorder } from "./tree.ts";

function* argumentList(parser: Parser, count: number, at: number): Rule<Node[]> {
  const { kind } = parser.lexer.token;
  if (kind !== "(" && kind !== "[" && kind !== "{") parser.source.fail(at, "this function needs parentheses");
  return yield* parser.bracketed(function* () {
    const list = [yield* parser.inner()];
    while (parser.accept(",")) list.push(yield* parser.inner());
    if (list.length !== count)
      parser.source.fail(at, `this function takes ${count === 1 ? "one argument" : "two arguments"}`);
    return list;
  });
}

/** An argument in brackets, or a single factor where nothing after it could belong to it too. */
function* soleArgument(parser: Parser, at: number): Rule {
  const { kind } = parser.lexer.token;
  if (kind === "(" || kind === "[" || kind === "{") return (yield* argumentList(parser, 1, at))[0];
  const argument = yield parser.factor();
  if (parser.isJuxtaposed() || parser.lexer.token.kind === "/") {
    parser.source.fail(parser.lexer.token.at, "it is unclear where the function's argument ends; add parentheses");
  }
  return argument;
}

function* readSeries(parser: Parser, meaning: Meaning & { kind: "series" }, at: number): Rule {
  const { build } = parser;
  const exponent = parser.accept("^") ? parser.rationalValue(yield parser.exponent()) : undefined;
  if (exponent && exponent.numerator < 0n) {
    parser.source.fail(
      at,
      "a negative power of a function may be its inverse or its reciprocal; write asin(x) or 1/sin(x)",
    );
  }
  let node = build.node({ kind: "call", name: meaning.name }, at, [yield* soleArgument(parser, at)]);
  if (meaning.isReciprocal) node = build.power(node, rational(-1), at);
  return exponent ? build.power(node, exponent, at) : node;
}

function* readRoot(parser: Parser, usualIndex: number, at: number): Rule {
  const { build, source } = parser;
  if (source.text[at] !== "\\") return build.power(yield* soleArgument(parser, at), rational(1, usualIndex), at);
  const index = parser.lexer.token.kind === "[" ? (yield* argumentList(parser, 1, at))[0].value : rational(usualIndex);
  if (index?.denominator !== 1n || index.numerator < 1n)
    source.fail(at, "the index of a root must be a positive integer");
  return build.power(yield* parser.texArgument(), rational(1n, index?.numerator), at);
}

/** PARI's `Mod(v, m)`. If the variable of m is one that the polynomial may need, as y is, it gets another name. */
function* readResidue(parser: Parser, at: number): Rule {
  const { source, scope, build } = parser;
  const [value, modulus] = yield* argumentList(parser, 2, at);
  const isNeeded = (name: string): boolean =>
    !scope.generators.has(name) && (/^[xy]$/.test(name) || scope.symbols.has(name));
  const names = modulus.value ? [] : [...freeNamesOf(modulus).keys()].filter(isNeeded);
  if (names.length !== 1 || postorder(modulus).some(isOperationNode))
    return build.node({ kind: "residue", modulus }, at, [value]);
  const isUnused = (letter: string): boolean =>
    !scope.isDeclared(letter) &&
    ![...scope.renamed.values()].includes(letter) &&
    !new RegExp(`(?<![A-Za-z])${letter}(?![A-Za-z])`).test(source.text);
  const [name] = names;
  const fresh = scope.renamed.get(name) ?? [...GENERATOR_NAMES].find(isUnused) ?? `${name}_root`;
  scope.renamed.set(name, fresh);
  const generator = build.symbol(fresh, at);
  const renamed = (node: Node): Node =>
    postorder(node).some(isOperationNode)
      ? build.operation({ kind: "substitution", names }, at, [node, generator])
      : substitute(parser, node, new Map([[name, generator]]));
  return build.node({ kind: "residue", modulus: renamed(modulus) }, at, [renamed(value)]);
}

/** Reads the arguments of the function whose name, at `at`, has just been passed. */
export function* readCall(parser: Parser, meaning: Meaning, at: number): Rule {
  const { build } = parser;
  switch (meaning.kind) {
    case "series":
      return yield* readSeries(parser, meaning, at);
    case "root":
      return yield* readRoot(parser, meaning.index, at);
    case "poly":
      return yield* readPoly(parser, at);
    case "order":
      return build.node({ kind: "call", name: "O" }, at, yield* argumentList(parser, 1, at));
    case "identity":
      return (yield* argumentList(parser, 1, at))[0];
    case "quotient":
      return build.chain("product", yield* argumentList(parser, 2, at), [false, true]);
    case "equation": {
      const [left, right] = yield* argumentList(parser, 2, at);
      return build.statedEquation(left, right);
    }
    case "residue":
      return yield* readResidue(parser, at);
    case "rootOf":
      return build.node({ kind: "residue", modulus: (yield* argumentList(parser, 1, at))[0] }, at);
  }
}
