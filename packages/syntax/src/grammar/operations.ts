/**
 * Substitution, derivative, resultant, discriminant and homogenisation, each with the order of arguments of the system
 * that spells it so. Only nodes are made here: they are carried out once the field is known.
 */
import { excerpt } from "../text/safe.ts";
import { type Argument, DEEPEST, readArguments, readRules } from "./arguments.ts";
import { LINEAR_ALGEBRA } from "./linear-algebra.ts";
import { OBJECTS, soleEquation } from "./objects.ts";
import { Call, naturalIn, type Operation, type Replacement, symbolIn, under } from "./operation-call.ts";
import type { Parser, Rule } from "./rule.ts";
import { freeNamesOf, type Node } from "./tree.ts";

const isRules = (argument: Argument): boolean => (argument.items?.[0] ?? argument).target !== undefined;

/** Maple's `subs(x = a, y = b, f)`, which takes its arguments in turn, and the entries of each list at once. */
function rulesFirst(call: Call, list: readonly Argument[]): Node {
  return list.slice(0, -1).reduce(
    (f, argument) => {
      const replacements = (argument.items ?? [argument]).map((rule) => call.replacement(rule));
      return call.name === "subs" ? call.atOnce(f, replacements) : call.inAnyOrder(f, replacements);
    },
    call.value(list.at(-1)),
  );
}

/** `f, x, a, y, b`. */
function alternating(call: Call, f: Node, rest: readonly Argument[]): Node {
  const { scope, source } = call.parser;
  const replacements = rest.flatMap((argument, k): Replacement[] =>
    k % 2 === 0 ? [[call.variable(argument, f), call.value(rest[k + 1])]] : [],
  );
  const [[name, value]] = replacements;
  const isShared = call.name === "subst" && rest.length === 2 && !scope.dialect.isSingular;
  if (isShared && !freeNamesOf(f).has(name) && freeNamesOf(value).has(name))
    source.fail(call.at, "subst takes the polynomial first in PARI and Singular, and last in Maxima; put it first");
  return /^subst(?:itute)?$/.test(call.name) ? call.inTurn(f, replacements) : call.inAnyOrder(f, replacements);
}

/** `f(a, b)`: a value for each variable. */
function atPoint(call: Call, f: Node, point: readonly Argument[]): Node {
  const names = call.variablesOf(f);
  if (names.length !== point.length) {
    const known = names.length > 0 ? `there are ${names.length} variables` : "no ring gives the order of the variables";
    call.parser.source.fail(call.at, `${known}, so these values cannot be matched with them; write subst(f, x, a)`);
  }
  return call.atOnce(
    f,
    point.flatMap((argument, k): Replacement[] => (names[k] === "" ? [] : [[names[k], call.value(argument)]])),
  );
}

const substitution: Operation = (call, list) => {
  if (list.length > 1 && isRules(list[0])) return rulesFirst(call, list);
  const f = call.value(list[0]);
  const rest = list.slice(1).filter(({ isSimultaneous }) => !isSimultaneous);
  const isSimultaneous = rest.length < list.length - 1;
  const [first, second] = rest;
  if (rest.length === 0) return call.refuse("subst(f, x, a)");
  if (rest.length === 1 && first.isDomain) return f;
  if (rest.every(isRules) || (call.isMethod && rest.length === 1 && first.items?.every(({ items }) => items))) {
    const replacements = rest.flatMap((argument) => argument.items ?? [argument]).map((rule) => call.replacement(rule));
    // SymPy takes a list in turn, and a dictionary in an order of its own, where Sage takes it at once.
    if (!call.isMethod || !first.items || isSimultaneous) return call.atOnce(f, replacements);
    if (!isRules(first)) return call.inTurn(f, replacements);
    return call.parser.scope.ringOf(f) ? call.atOnce(f, replacements) : call.inAnyOrder(f, replacements);
  }
  if (rest.length === 2 && first.items && first.items.length === second.items?.length) {
    const values = second.items.map((item) => call.value(item));
    return call.atOnce(
      f,
      first.items.map((item, k) => [call.variable(item, f), values[k]]),
    );
  }
  if (rest.length % 2 === 0) return alternating(call, f, rest);
  return rest.length === 1 && /^evaluate$/i.test(call.name)
    ? atPoint(call, f, first.items ?? rest)
    : call.refuse("subst(f, x, a)");
};

/** Macaulay2's `diff(x^2*y, f)`. */
function byMonomial(call: Call, monomial: Node, f: Node): Node {
  const factors = monomial.kind === "product" && !monomial.inverted.includes(true) ? monomial.operands : [monomial];
  return factors.reduce((g, factor) => {
    const isPower = factor.kind === "power" && factor.exponent.denominator === 1n && factor.exponent.numerator > 0n;
    const [base, order] = isPower ? [factor.operands[0], Number(factor.exponent.numerator)] : [factor, 1];
    return call.parser.build.operation({ kind: "derivative", name: call.symbol(base), order }, call.at, [g]);
  }, f);
}

const derivative: Operation = (call, list) => {
  const { build, scope } = call.parser;
  const [f, rest] = [call.value(list[0]), list.slice(1)];
  const by = (g: Node, name: string, order = 1): Node =>
    build.operation({ kind: "derivative", name, order }, call.at, [g]);
  if (rest.length === 0) return by(f, call.impliedVariable(f));
  const count = naturalIn(rest[0]);
  if (call.name === "diff" && !call.isMethod && rest.length === 1 && count === undefined && rest[0].node) {
    const isVariableFirst = !symbolIn(rest[0].node) && (symbolIn(f) || scope.dialect.isMacaulay);
    if (isVariableFirst) return byMonomial(call, f, call.value(rest[0]));
    if (scope.dialect.isMacaulay && !scope.dialect.isSingular && !symbolIn(f))
      call.parser.source.fail(call.at, "diff takes the variable first in Macaulay2, and last elsewhere; put it first");
  }
  if (count !== undefined) {
    // Magma's Derivative(f, k, x). A number alone is a variable if the ring has several, and otherwise an order.
    if (rest.length === 2 && call.name === "Derivative") return by(f, call.variable(rest[1], f), count);
    if (rest.length > 1) return call.refuse("diff(f, x, 2)");
    const isIndex = !call.isMethod && /^derivative$/i.test(call.name) && call.variablesOf(f).length > 1;
    return isIndex ? by(f, call.variable(rest[0], f)) : by(f, call.impliedVariable(f), count);
  }
  let result = f;
  const steps = rest.flatMap((argument) => argument.items ?? [argument]);
  for (let k = 0; k < steps.length; k++) {
    // D[f, {x, 2}] is a second derivative, and D[f, {x, y}] one of a symbolic order.
    const order = k + 1 < steps.length ? naturalIn(steps[k + 1]) : undefined;
    if (call.name === "D" && order === undefined && !rest.includes(steps[k])) call.refuse("D[f, {x, 2}]");
    result = by(result, call.symbol(call.value(steps[k])), order);
    if (order !== undefined) k++;
  }
  return result;
};

const resultant: Operation = (call, list) => {
  if (list.length < 2 || list.length > 3) call.refuse("resultant(f, g, t)");
  const { build } = call.parser;
  const operands = [call.value(list[0]), call.value(list[1])];
  const both = build.plain("sum", operands);
  const name = list[2] ? call.variable(list[2], both) : call.impliedVariable(both);
  return build.operation({ kind: "resultant", name }, call.at, operands);
};

const homogenisation: Operation = (call, list) => {
  const { build, scope, source } = call.parser;
  if (list.length > 2 || (list.length < 2 && !call.isMethod)) call.refuse("homog(f, z)");
  const f = call.value(list[0]);
  if (scope.ringOf(f)?.isWeighted) source.fail(call.at, "this ring has weights, and only the total degree is read");
  // Sage calls the new variable h, and its keyword `var`.
  const { node } = list[1] ?? { node: build.symbol("h", call.at) };
  scope.homogeniser = call.symbol(node ?? call.refuse("homog(f, z)"));
  return build.operation({ kind: "homogenisation", name: scope.homogeniser }, call.at, [f]);
};

const discriminant: Operation = (call, list) => {
  if (list.length < 1 || list.length > 2) call.refuse("discriminant(f, t)");
  const f = call.value(list[0]);
  const name = list[1] ? call.variable(list[1], f) : call.impliedVariable(f);
  return call.parser.build.operation({ kind: "discriminant", name }, call.at, [f]);
};

const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...under("subst subs sub substitute substvec eval evaluate replaceall", substitution),
  ...under("diff deriv derivative differentiate d", derivative),
  ...under("resultant polresultant", resultant),
  ...under("discriminant poldisc discrim", discriminant),
  ...under("homog homogenize homogenise homogenization", homogenisation),
  ...LINEAR_ALGEBRA,
  ...OBJECTS,
]);

/** Methods that leave the value as it is. */
const IDENTITIES = /^(?:expand|simplify|factor|as_expr)$/;

export const KNOWN_FUNCTIONS =
  "those read are subst, diff, resultant, discriminant, det, charpoly, homog, polcyclo, exp, log, sqrt, and the trigonometric and hyperbolic functions that have a series with rational coefficients";

const keyOf = (name: string): string => name.replaceAll("_", "").toLowerCase();

export function isOperation(name: string): boolean {
  return name !== "d" && OPERATIONS.has(keyOf(name));
}

/** Reads the arguments of the function or method whose name, at `at`, has just been passed. */
export function* readOperation(parser: Parser, name: string, at: number, receiver?: Node): Rule {
  const operation = receiver && IDENTITIES.test(name) ? soleEquation : OPERATIONS.get(keyOf(name));
  if (!operation) return parser.source.fail(at, `${excerpt(name)} is not a known method; ${KNOWN_FUNCTIONS}`);
  const list = yield* readArguments(parser, LINEAR_ALGEBRA.has(keyOf(name)) ? DEEPEST : 0);
  const call = new Call(parser, name, at, receiver !== undefined);
  return operation(call, receiver ? [{ at: receiver.at, node: receiver }, ...list] : list);
}

/** Reads the arguments of a defined polynomial: `f(x + 1, y)`, or `f(x = 1)`. */
export function* readEvaluation(parser: Parser, f: Node, name: string): Rule {
  const list = yield* readArguments(parser);
  const call = new Call(parser, name, f.at, false);
  if (list.length === 0 || !list.every(isRules)) return atPoint(call, f, list);
  const replacements = list.map((rule) => call.replacement(rule));
  return call.atOnce(f, replacements);
}

/** Reads Mathematica's `/. x -> a` and `/. {x -> a, y -> b}` after f, as often as they come. */
export function* readReplacements(parser: Parser, f: Node): Rule {
  let result = f;
  while (parser.lexer.token.kind === "/.") {
    const call = new Call(parser, "/.", parser.lexer.advance().at, false);
    const rules = yield* readRules(parser);
    const replacements = rules.map((rule) => call.replacement(rule));
    result = call.atOnce(result, replacements);
  }
  return result;
}
