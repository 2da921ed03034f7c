/** Substitution in the tree. Nothing is expanded, so it serves series too, and costs nothing beyond the precision asked for. */
import { rational, rationals } from "@unibranch/fields";
import type { Builder } from "../grammar/builder.ts";
import type { ExpandedTerms } from "../grammar/expanded.ts";
import { type Node, postorder } from "../grammar/tree.ts";

/** What it takes to make more nodes for a text. */
export interface Workshop {
  readonly build: Builder;
  readonly expanded: ExpandedTerms;
}

/** The image of `root` under a map that is given each node with the images of its operands. */
export function mapNodes<T>(root: Node, image: (node: Node, operands: T[]) => T): T {
  const images = new Map<Node, T>();
  for (const node of postorder(root))
    images.set(node, image(node, node.value ? [] : node.operands.map((operand) => images.get(operand) as T)));
  return images.get(root) as T;
}

/** Σ c·Π base^exponent, in which each power of a base is made once. */
export function sumOfTerms(
  build: Builder,
  bases: readonly Node[],
  terms: Iterable<readonly [coefficient: Node, exponents: readonly number[]]>,
  at: number,
): Node {
  const powers = bases.map((base) => new Map([[1, base]]));
  const power = (k: number, n: number): Node => {
    const node = powers[k].get(n) ?? build.power(bases[k], rational(n), at);
    powers[k].set(n, node);
    return build.reference(node, at);
  };
  const [products, negated]: [Node[], boolean[]] = [[], []];
  for (const [c, exponents] of terms) {
    const factors = exponents.flatMap((n, k) => (n === 0 ? [] : [power(k, n)]));
    // As one would write it, since it may be echoed.
    const isNegative = c.value !== undefined && c.value.numerator < 0n;
    const size = c.value && isNegative ? build.number(rationals.negate(c.value), c.at) : c;
    const isOne = size.value !== undefined && rationals.equals(size.value, rationals.one);
    products.push(build.plain("product", isOne && factors.length > 0 ? factors : [size, ...factors]));
    negated.push(isNegative);
  }
  return products.length > 0 ? build.chain("sum", products, negated) : build.number(rational(0), at);
}

/** The terms of an expanded sum, each with the exponents of the sum's own letters. */
export function* termsOf({ expanded }: Workshop, node: Node & { kind: "expanded" }) {
  const columns = node.letters.map((letter) => expanded.exponents[expanded.letters.indexOf(letter)]);
  for (let t = node.from; t < node.to; t++) {
    const { numerator, denominator } = expanded.fraction(t);
    yield [rational(numerator, denominator), columns.map((column) => column[t])] as const;
  }
}

/** `root`, which holds no operation, with values in place of some names, all at once. */
export function substitute(workshop: Workshop, root: Node, values: ReadonlyMap<string, Node>): Node {
  const { build } = workshop;
  const imageOf = (name: string, at: number): Node => {
    const value = values.get(name);
    if (!value) return build.symbol(name, at);
    return value.kind === "symbol" ? build.symbol(value.name, value.at) : build.reference(value, at);
  };
  return mapNodes<Node>(root, (node, operands) => {
    if (node.kind === "symbol" && values.has(node.name)) return imageOf(node.name, node.at);
    if (node.kind !== "expanded" || !node.letters.some((letter) => values.has(letter)))
      return build.copy(node, operands);
    const bases = node.letters.map((letter) => imageOf(letter, node.at));
    const terms = Array.from(termsOf(workshop, node), ([c, powers]) => [build.number(c, node.at), powers] as const);
    return sumOfTerms(build, bases, terms, node.at);
  });
}
