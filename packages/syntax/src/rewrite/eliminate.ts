/**
 * Resultants, discriminants and homogenisation, which need their operands expanded over the field. There may be any number of
 * variables: one becomes y, and the others are packed into x by Kronecker's substitution.
 */

import { derivativeInY, exactQuotient, fromSparse, resultantInY } from "@unibranch/bivariate";
import type { Context, Poly } from "@unibranch/core";
import { Polynomials, vectorsOf } from "@unibranch/poly";
import { compile } from "../evaluate/compile.ts";
import { expand } from "../evaluate/exact.ts";
import type { Sparse } from "../evaluate/program.ts";
import type { Coefficients } from "../field/coefficients.ts";
import { freeSymbols, resolveConstants } from "../field/constants.ts";
import type { Constant } from "../field/ground.ts";
import { type Parsed, withRoot } from "../grammar/statements.ts";
import type { Node } from "../grammar/tree.ts";
import { checkLimit } from "../limits.ts";
import { mapNodes, sumOfTerms, termsOf } from "./substitute.ts";

type Term = readonly [coefficient: Constant, exponents: readonly number[]];

/** A bound on the degree in `name` of what must be a polynomial. */
function degreeBound(parsed: Parsed, root: Node, name: string): number {
  const refuse = ({ at }: Node): never =>
    parsed.source.fail(
      at,
      "resultant, discriminant and homog need polynomials, with no series and no division by a variable",
    );
  return mapNodes<number>(root, (node, degrees) => {
    if (node.kind === "symbol") return node.name === name ? 1 : 0;
    if (node.kind === "expanded") {
      const k = node.letters.indexOf(name);
      return k < 0 ? 0 : [...termsOf(parsed, node)].reduce((most, [, powers]) => Math.max(most, powers[k]), 0);
    }
    const greatest = degrees.reduce((most, degree) => Math.max(most, degree), 0);
    if (greatest === 0) return 0;
    if (node.kind === "call") return refuse(node);
    if (node.kind === "power") {
      const { numerator, denominator } = node.exponent;
      return numerator < 0n || denominator > 1n ? refuse(node) : greatest * Number(numerator);
    }
    if (node.kind !== "product") return greatest;
    return degrees.reduce((sum, d, t) => (d > 0 && node.inverted[t] ? refuse(node.operands[t]) : sum + d), 0);
  });
}

/** Polynomials in `main` and in the other names of some expressions. */
class Packing {
  /** `main` comes first. */
  readonly names: string[];
  readonly #parsed: Parsed;
  readonly #coefficients: Coefficients;
  readonly #context: Context;
  /** The power of x that stands for each other name, and then the first that is too high. */
  readonly #strides = [1];

  /** @param bound makes a bound on the degree in a name from those of the operands. */
  constructor(
    parsed: Parsed,
    operands: readonly Node[],
    main: string,
    bound: (degrees: number[]) => number,
    coefficients: Coefficients,
    context: Context,
  ) {
    const parts = operands.map((operand) => withRoot(parsed, operand));
    resolveConstants(parts, coefficients, context);
    this.names = [...new Set([main, ...parts.flatMap((part) => [...freeSymbols(part, coefficients).keys()])])];
    for (const [k, name] of this.names.slice(1).entries()) {
      const degrees = operands.map((operand) => degreeBound(parsed, operand, name));
      this.#strides.push(this.#strides[k] * (Math.max(bound(degrees), ...degrees) + 1));
      checkLimit("exponent", this.#strides[k + 1]);
    }
    this.#parsed = parsed;
    this.#coefficients = coefficients;
    this.#context = context;
  }

  expand(root: Node): Sparse {
    const coefficients = this.#coefficients;
    const c = coefficients.field.one;
    const images = this.names.map(
      (name, k) => [name, { i: k === 0 ? 1 : 0, j: this.#strides[k - 1] ?? 0, c }] as const,
    );
    const program = compile(this.#parsed, root, { coefficients, variables: new Map(images) }, this.#context);
    return expand(program, this.#context);
  }

  /** The exponents of the names in y^i·x^j. */
  unpack(i: number, j: number): number[] {
    return [i, ...this.#strides.slice(1).map((next, k) => Math.floor((j % next) / this.#strides[k]))];
  }

  /** A polynomial in the other names alone. */
  withoutMain(packed: Poly<Constant>, at: number): Node {
    const K = this.#coefficients.field;
    const terms = packed.flatMap((c, j): Term[] => (K.isZero(c) ? [] : [[c, this.unpack(0, j)]]));
    return this.toNode(terms, at);
  }

  toNode(terms: readonly Term[], at: number): Node {
    const { build } = this.#parsed;
    const constant = (c: Constant): Node => {
      const node = build.node({ kind: "constant" }, at);
      this.#coefficients.values.set(node, c);
      return node;
    };
    const bases = this.names.map((name) => build.symbol(name, at));
    return sumOfTerms(
      build,
      bases,
      terms.map(([c, exponents]) => [constant(c), exponents]),
      at,
    );
  }
}

export function resultant(
  parsed: Parsed,
  operands: readonly Node[],
  { name, at }: { name: string; at: number },
  coefficients: Coefficients,
  context: Context,
): Node {
  const [m, n] = operands.map((operand) => degreeBound(parsed, operand, name));
  if (m + n === 0) parsed.source.fail(at, `neither polynomial has ${name}, so there is nothing to eliminate`);
  const packing = new Packing(parsed, operands, name, ([a, b]) => n * a + m * b, coefficients, context);
  const K = coefficients.field;
  const [F, G] = operands.map((operand) => fromSparse(K, packing.expand(operand), context));
  return packing.withoutMain(F.length > 0 && G.length > 0 ? resultantInY(K, F, G, context) : [], at);
}

/** (−1)^(d(d−1)/2)·Res(F, F′)/lc(F), where F′ has the formal degree d − 1. */
export function discriminant(
  parsed: Parsed,
  root: Node,
  { name, at }: { name: string; at: number },
  coefficients: Coefficients,
  context: Context,
): Node {
  const bound = degreeBound(parsed, root, name);
  const packing = new Packing(parsed, [root], name, ([degree]) => 2 * bound * degree, coefficients, context);
  const K = coefficients.field;
  const F = fromSparse(K, packing.expand(root), context);
  const d = F.length - 1;
  if (d < 1) parsed.source.fail(at, `the polynomial has no ${name}, so it has no discriminant in it`);
  const [R, G] = [new Polynomials(K), derivativeInY(K, F)];
  let product = R.from(resultantInY(K, F, G, context));
  for (let n = G.length; n < d; n++) product = R.multiply(product, R.from(F[d]), context);
  const signed = R.coefficients(d % 4 < 2 ? product : R.scale(product, K.negate(K.one)));
  return packing.withoutMain(exactQuotient(K, [signed], [F[d]], context)?.[0] ?? [], at);
}

/** Each term times the power of `name` that brings it to the greatest degree. `parameters` have degree 0. */
export function homogenise(
  parsed: Parsed,
  root: Node,
  { name, at }: { name: string; at: number },
  parameters: readonly string[],
  coefficients: Coefficients,
  context: Context,
): Node {
  const packing = new Packing(parsed, [root], name, ([degree]) => degree, coefficients, context);
  const f = packing.expand(root);
  const exponents = Array.from(f.i, (i, t) => packing.unpack(i, f.j[t]));
  const degrees = exponents.map((powers) =>
    powers.reduce((sum, n, k) => (parameters.includes(packing.names[k]) ? sum : sum + n), 0),
  );
  const degree = degrees.reduce((most, d) => Math.max(most, d), 0);
  const V = vectorsOf(coefficients.field);
  return packing.toNode(
    exponents.map((powers, t) => [V.get(f.coefficients, t), powers.with(0, powers[0] + degree - degrees[t])]),
    at,
  );
}
