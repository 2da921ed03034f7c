/** Partial derivatives in the tree, by the chain rule. A derivative that is plainly zero is `undefined`. */
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import type { Builder } from "../grammar/builder.ts";
import type { SeriesFunction } from "../grammar/functions.ts";
import type { Node } from "../grammar/tree.ts";
import { mapNodes, sumOfTerms, termsOf, type Workshop } from "./substitute.ts";

/** The derivative of each function at u is sign·g(u), or (1 + sign·g(u)²)^exponent. With no g, read u itself. */
const DERIVATIVES: Record<Exclude<SeriesFunction, "log">, [sign: number, g?: SeriesFunction, exponent?: Rational]> = {
  exp: [1, "exp"],
  sin: [1, "cos"],
  cos: [-1, "sin"],
  sinh: [1, "cosh"],
  cosh: [1, "sinh"],
  tan: [1, "tan", Q.one],
  tanh: [-1, "tanh", Q.one],
  asin: [-1, undefined, rational(-1, 2)],
  asinh: [1, undefined, rational(-1, 2)],
  atan: [1, undefined, rational(-1)],
  atanh: [-1, undefined, rational(-1)],
};

function ofFunction(build: Builder, name: SeriesFunction, u: Node, at: number): Node {
  if (name === "log") return build.power(u, rational(-1), at);
  const [sign, g, exponent] = DERIVATIVES[name];
  const inner = g ? build.node({ kind: "call", name: g }, at, [u]) : u;
  if (!exponent) return build.chain("sum", [inner], [sign < 0]);
  const square = build.power(inner, rational(2), at);
  return build.power(build.chain("sum", [build.number(Q.one, at), square], [false, sign < 0]), exponent, at);
}

/** (u^r)′ */
function ofPower(build: Builder, u: Node, r: Rational, du: Node, at: number): Node | undefined {
  if (Q.isZero(r) || Q.equals(r, Q.one)) return Q.isZero(r) ? undefined : du;
  return build.plain("product", [build.number(r, at), build.power(build.reference(u, at), Q.sub(r, Q.one), at), du]);
}

/** Leibniz's rule, one factor at a time, so that the result is no longer than the product. */
function ofProduct(
  build: Builder,
  { operands, inverted, at }: Node & { kind: "sum" | "product" },
  derivatives: readonly (Node | undefined)[],
): Node | undefined {
  let product = build.number(Q.one, at);
  let result: Node | undefined;
  for (const [t, u] of operands.entries()) {
    const times = (other: Node): Node => build.chain("product", [other, build.reference(u, at)], [false, inverted[t]]);
    const du = derivatives[t];
    const change = du && inverted[t] ? ofPower(build, u, rational(-1), du, at) : du;
    const terms = [result && times(result), change && build.plain("product", [build.reference(product, at), change])];
    const present = terms.filter((term) => term !== undefined);
    result = present.length > 0 ? build.plain("sum", present) : undefined;
    product = times(build.reference(product, at));
  }
  return result;
}

/** The derivative of `root`, which holds no operation and no O(…). */
export function derive(workshop: Workshop, root: Node, name: string): Node | undefined {
  const { build } = workshop;
  return mapNodes<Node | undefined>(root, (node, derivatives) => {
    const { at } = node;
    if (node.kind === "symbol") return node.name === name ? build.number(Q.one, at) : undefined;
    if (node.kind === "expanded") {
      const k = node.letters.indexOf(name);
      if (k < 0) return undefined;
      const terms = [...termsOf(workshop, node)]
        .filter(([, powers]) => powers[k] > 0)
        .map(
          ([c, powers]) => [build.number(Q.mul(c, rational(powers[k])), at), powers.with(k, powers[k] - 1)] as const,
        );
      const bases = node.letters.map((letter) => build.symbol(letter, at));
      return sumOfTerms(build, bases, terms, at);
    }
    const present = derivatives.filter((du) => du !== undefined);
    if (present.length === 0) return undefined;
    const [[u], [du]] = [node.operands, present];
    switch (node.kind) {
      case "sum": {
        const signs = node.inverted.filter((_, t) => derivatives[t]);
        return build.chain("sum", present, signs);
      }
      case "product":
        return ofProduct(build, node, derivatives);
      case "power":
        return ofPower(build, u, node.exponent, du, at);
      case "call":
        return build.plain("product", [ofFunction(build, node.name as SeriesFunction, build.reference(u, at), at), du]);
      default:
        return build.copy(node, [du]);
    }
  });
}
