/** Curves, ideals and number fields as their users declare them. Each stands for its one equation. */
import { rational } from "@unibranch/fields";
import { cyclotomic } from "../declare/domains.ts";
import { sumOfTerms } from "../rewrite/substitute.ts";
import type { Argument } from "./arguments.ts";
import type { Builder } from "./builder.ts";
import { type Call, naturalIn, type Operation, symbolIn, under } from "./operation-call.ts";
import { freeNamesOf, type Node } from "./tree.ts";

/** The polynomials among the arguments. `A == B` is one too. */
function valuesIn(call: Call, list: readonly Argument[]): Node[] {
  const { source, build } = call.parser;
  return list
    .flatMap((argument) => (argument.isDomain ? [] : (argument.items ?? [argument])))
    .map((item) => {
      const { target, node, at } = item;
      const isEquation = target && node && /^[^=]*==/.test(source.text.slice(at, node.at));
      return isEquation ? build.equation(target, node) : call.value(item);
    });
}

/** The one polynomial among the arguments. */
export const soleEquation: Operation = (call, list) => {
  const values = valuesIn(call, list);
  if (values.length !== 1) call.parser.source.fail(call.at, "one polynomial is expected here; give one at a time");
  return values[0];
};

const object =
  (noun: "a curve" | "an ideal" | "a field", equation: Operation = soleEquation): Operation =>
  (call, list) =>
    call.parser.build.object(equation(call, list), noun);

/** The polynomial in x with these coefficients, from the constant one up. */
export function withCoefficients(build: Builder, coefficients: readonly (Node | undefined)[], x: Node): Node {
  const terms = coefficients.flatMap((c, k) => (c && c.value?.numerator !== 0n ? [[c, [k]] as const] : []));
  return terms.length > 0 ? sumOfTerms(build, [x], terms.reverse(), x.at) : build.number(rational(0), x.at);
}

/** Magma's `Polynomial([c₀, c₁, …])`, and PARI's `Polrev` and `Pol`. */
const fromList =
  (isDescending: boolean): Operation =>
  (call, list) => {
    const { build } = call.parser;
    const [{ items } = { items: undefined }, variable, rest] = list.filter(({ isDomain }) => !isDomain);
    const name = variable ? call.symbol(call.value(variable)) : "x";
    const values = items?.map((item) => call.value(item));
    if (!values || rest || values.some((c) => freeNamesOf(c).has(name))) return call.refuse("the polynomial out");
    return withCoefficients(build, isDescending ? values.reverse() : values, build.symbol(name, call.at));
  };

/** y² + h·y − f. */
function doubleCover(call: Call, f: Node, h: Node | undefined, x: string): Node {
  const { scope, build } = call.parser;
  const name = [..."ywv"].find((letter) => letter !== x && !scope.generators.has(letter)) ?? "y";
  scope.preferVariables([x, name]);
  const y = build.symbol(name, call.at);
  return build.equation(withCoefficients(build, [undefined, h, build.number(rational(1), call.at)], y), f);
}

/** `HyperellipticCurve(f)` and `HyperellipticCurve(f, h)`. */
const hyperelliptic: Operation = (call, list) => {
  const { scope } = call.parser;
  const values = valuesIn(call, list);
  const [f, h] = values;
  const names = values.flatMap((value) => [...freeNamesOf(value).keys()]).filter((name) => !scope.generators.has(name));
  const own = f ? call.variablesOf(f) : [];
  const x = (own.length === 1 && own[0]) || (names.includes("x") ? "x" : new Set(names).size === 1 && names[0]);
  if (!x || values.length > 2 || f.value || list.some(({ items }) => items) || (x !== "y" && names.includes("y")))
    return call.refuse("HyperellipticCurve(f, h), for polynomials in x");
  return doubleCover(call, f, h, x);
};

const isInSeveralVariables = (call: Call, f: Node): boolean =>
  call.variablesOf(f).filter((name) => freeNamesOf(f).has(name)).length > 1;

/** From `[a₁, a₂, a₃, a₄, a₆]` or `[a₄, a₆]`, from an equation, or as Magma's `EllipticCurve(f, h)`. */
const elliptic: Operation = (call, list) => {
  const { build } = call.parser;
  const values = valuesIn(call, list);
  if (!list.some(({ items }) => items)) {
    // A lone name is a label or a j-invariant.
    if (symbolIn(values[0])) call.refuse("EllipticCurve([a1, a2, a3, a4, a6])");
    const isEquation =
      values.length === 1 && (freeNamesOf(values[0]).has("y") || isInSeveralVariables(call, values[0]));
    return isEquation ? values[0] : hyperelliptic(call, list);
  }
  const hasVariable = values.some((a) => freeNamesOf(a).has("x") || freeNamesOf(a).has("y"));
  if (hasVariable || (values.length !== 2 && values.length !== 5)) call.refuse("EllipticCurve([a1, a2, a3, a4, a6])");
  const x = build.symbol("x", call.at);
  const [a1, a2, a3, a4, a6] = values.length === 5 ? values : [undefined, undefined, undefined, ...values];
  const f = withCoefficients(build, [a6, a4, a2, build.number(rational(1), call.at)], x);
  const h = withCoefficients(build, [a3, a1], x);
  return doubleCover(call, f, h, "x");
};

/** Φ_n, in x or in the second argument. */
const cyclotomicPolynomial: Operation = (call, list) => {
  const { build } = call.parser;
  const n = (list.length <= 2 && list[0] && naturalIn(list[0])) || call.refuse("polcyclo(12)");
  const x = list[1] ? call.value(list[1]) : build.symbol("x", call.at);
  const coefficients = cyclotomic(n).map((c) => build.number(rational(c), call.at));
  return withCoefficients(build, coefficients, x);
};

export const OBJECTS: ReadonlyMap<string, Operation> = new Map([
  ...under("curve planecurve affineplanecurve projectiveplanecurve affinecurve projectivecurve", object("a curve")),
  ...under("scheme subscheme variety", object("a curve")),
  ...under("hyperellipticcurve", object("a curve", hyperelliptic)),
  ...under("ellipticcurve ellinit", object("a curve", elliptic)),
  ...under("ideal", object("an ideal")),
  // A second argument is a flag.
  ...under(
    "nfinit bnfinit",
    object("a field", (call, [f, flag, rest]) =>
      f?.items || rest || (flag && naturalIn(flag) === undefined) ? call.refuse("nfinit(f)") : call.value(f),
    ),
  ),
  ...under("polynomial polrev", fromList(false)),
  ...under("pol", fromList(true)),
  ...under("polcyclo cyclotomic cyclotomicpolynomial cyclotomicpoly", cyclotomicPolynomial),
]);
