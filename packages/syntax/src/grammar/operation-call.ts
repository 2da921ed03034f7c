/** What the operations share in making sense of their arguments. */
import { excerpt } from "../text/safe.ts";
import type { Argument } from "./arguments.ts";
import type { Parser } from "./rule.ts";
import { freeNamesOf, type Node } from "./tree.ts";

export type Replacement = readonly [name: string, value: Node];

export type Operation = (call: Call, list: readonly Argument[]) => Node;

/** Entries for a table of operations, whose names are in small letters and without underscores. */
export function under(names: string, operation: Operation): (readonly [string, Operation])[] {
  return names.split(" ").map((name) => [name, operation]);
}

/** The symbol that a node is, or is another name for. */
export function symbolIn(node: Node | undefined): string | undefined {
  let inner = node;
  while (inner?.kind === "reference") inner = inner.operands[0];
  return inner?.kind === "symbol" ? inner.name : undefined;
}

export function naturalIn({ node, target }: Argument): number | undefined {
  const value = target ? undefined : node?.value;
  return value?.denominator === 1n && value.numerator >= 0n ? Number(value.numerator) : undefined;
}

/** One use of an operation. A method has what it was called on as its first argument. */
export class Call {
  readonly parser: Parser;
  readonly name: string;
  readonly at: number;
  readonly isMethod: boolean;

  constructor(parser: Parser, name: string, at: number, isMethod: boolean) {
    this.parser = parser;
    this.name = name;
    this.at = at;
    this.isMethod = isMethod;
  }

  refuse(example: string): never {
    const name = excerpt(this.name);
    return this.parser.source.fail(this.at, `these arguments of ${name} are not read; write ${example}`);
  }

  value(argument: Argument | undefined): Node {
    if (argument?.node && !argument.target) return argument.node;
    return this.parser.source.fail(argument?.at ?? this.at, `${excerpt(this.name)} needs a polynomial here`);
  }

  symbol(node: Node): string {
    return symbolIn(node) ?? this.parser.source.fail(node.at, `${excerpt(this.name)} needs a variable here`);
  }

  /** The variables of the declared ring of f, or the parameters of its definition. */
  variablesOf(f: Node): readonly string[] {
    const { scope } = this.parser;
    const parameters = f.kind === "reference" ? scope.definitions.get(f.name)?.parameters : undefined;
    return parameters?.length ? parameters : (scope.ringOf(f)?.variables ?? []);
  }

  /** A variable, by its name or by its number in the ring of f. */
  variable(argument: Argument, f: Node): string {
    const index = naturalIn(argument);
    if (index === undefined) return this.symbol(this.value(argument));
    const message = "no declared ring has a variable of this number; write its name";
    return this.variablesOf(f)[index - 1] || this.parser.source.fail(argument.at, message);
  }

  /** The variable that goes without saying: the only one of the ring or of f, or PARI's main one. */
  impliedVariable(f: Node): string {
    const { scope, source } = this.parser;
    const own = this.variablesOf(f);
    const free = [...freeNamesOf(f).keys()].filter((n) => !scope.generators.has(n) && !scope.isImaginaryUnit(n));
    const names = own.length > 0 ? own : free;
    if (names.length === 1 && names[0] !== "") return names[0];
    if (/^(?:deriv|polresultant|poldisc)$/.test(this.name) && free.includes("x")) return "x";
    // Sage eliminates the first variable.
    if (this.isMethod && this.name === "resultant" && own[0]) return own[0];
    return source.fail(this.at, `it is unclear which variable ${excerpt(this.name)} acts on; add it as an argument`);
  }

  /** `x = a`, `x -> a`, `x => a`, `x: a`, or the pair `(x, a)`. */
  replacement({ target, node, items, at }: Argument): Replacement {
    if (target && node) return [this.symbol(target), node];
    if (items?.length === 2) return [this.symbol(this.value(items[0])), this.value(items[1])];
    return this.parser.source.fail(at, "expected a variable and its value here, as in x = 1");
  }

  atOnce(f: Node, replacements: readonly Replacement[]): Node {
    const names = replacements.map(([name]) => name);
    if (new Set(names).size < names.length) this.parser.source.fail(this.at, "a variable is given two values");
    const values = replacements.map(([, value]) => value);
    return this.parser.build.operation({ kind: "substitution", names }, this.at, [f, ...values]);
  }

  inTurn(f: Node, replacements: readonly Replacement[]): Node {
    return replacements.reduce((g, replacement) => this.atOnce(g, [replacement]), f);
  }

  /** For a spelling that substitutes at once in one system, and in turn in another. */
  inAnyOrder(f: Node, replacements: readonly Replacement[]): Node {
    const names = new Set(replacements.map(([name]) => name));
    if (replacements.some(([name, value]) => [...freeNamesOf(value).keys()].some((n) => n !== name && names.has(n)))) {
      const message = "these substitutions may be made at once or in turn, and the results differ";
      this.parser.source.fail(this.at, `${message}; nest them, or write substvec(f, [x, y], [a, b])`);
    }
    return this.atOnce(f, replacements);
  }
}
