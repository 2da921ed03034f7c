/** The parts of an expression that are single terms c·x^j·y^i, constants included. They need no polynomial arithmetic. */

import { type Context, FieldError, InputError, type Term } from "@unibranch/core";
import { type Rational, rationals } from "@unibranch/fields";
import { SparsePolynomials } from "@unibranch/poly";
import type { Coefficients } from "../field/coefficients.ts";
import type { Constant } from "../field/ground.ts";
import type { Parsed } from "../grammar/statements.ts";
import { isOperationNode, type Node } from "../grammar/tree.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { formatField } from "../print/plain.ts";
import { excerpt } from "../text/safe.ts";
import type { Sparse } from "./program.ts";

export type Monomial = Term<Constant>;

/** The images of integer coefficients under this size are remembered while a large file is converted. */
const REMEMBERED = 2 ** 16;

export interface Setting {
  readonly coefficients: Coefficients;
  /** What stands for each variable. */
  readonly variables: ReadonlyMap<string, Monomial>;
  /** Whether x will be replaced by x + c, so that 1/x is a series and not a term. */
  readonly isShifted?: boolean;
  /** Whether a divisor may involve y. Only `lowestTerms` can run such a program. */
  readonly isRational?: boolean;
  /** The p of a p-adic field, where O(…) takes a number. Only `evaluateBalls` can run a program that has one. */
  readonly prime?: bigint;
}

export class Monomials {
  readonly R: SparsePolynomials<Constant>;
  readonly one: Monomial;
  readonly #parsed: Parsed;
  readonly #setting: Setting;
  readonly #context: Context;
  readonly #known = new Map<Node, Monomial>();

  /** `nodes` are in postorder. */
  constructor(parsed: Parsed, nodes: readonly Node[], setting: Setting, context: Context) {
    this.R = new SparsePolynomials(setting.coefficients.field, LIMITS);
    this.one = { i: 0, j: 0, c: this.R.ring.one };
    this.#parsed = parsed;
    this.#setting = setting;
    this.#context = context;
    for (const node of nodes) {
      if (node.id % 256 === 0) context.checkpoint();
      const monomial = this.#fold(node);
      if (monomial) this.#known.set(node, monomial);
    }
  }

  of(node: Node): Monomial | undefined {
    return this.#known.get(node);
  }

  /** The factor that operand t gives to a product, if it is a monomial. */
  factor(product: Node & { kind: "sum" | "product" }, t: number): Monomial | undefined {
    const operand = product.operands[t];
    const m = this.of(operand);
    return m && product.inverted[t] ? this.power(m, -1n, operand.at) : m;
  }

  mul(a: Monomial, b: Monomial): Monomial {
    return this.#checked(a.i + b.i, a.j + b.j, this.R.mulConstants(a.c, b.c));
  }

  negate(m: Monomial): Monomial {
    return { ...m, c: this.R.ring.negate(m.c) };
  }

  /** m^n, unless that is not a monomial. */
  power(m: Monomial, n: bigint, at: number): Monomial | undefined {
    if (n < 0n && this.R.ring.isZero(m.c)) throw this.#zeroDenominator(at);
    if (n < 0n && (m.i > 0 || (m.j !== 0 && this.#setting.isShifted))) return undefined;
    // Adding 0 turns −0 into 0.
    const [i, j] = [m.i, m.j].map((exponent) => (exponent === 0 ? 0 : exponent * Number(n) + 0));
    return { ...this.#checked(i, j, m.c), c: this.R.powerOfConstant(m.c, n) };
  }

  /** The sum of a run of expanded terms, times a monomial. */
  expanded(node: Node & { kind: "expanded" }, multiplier: Monomial): Sparse {
    const table = this.#parsed.expanded;
    const count = node.to - node.from;
    this.#context.reserve(80 * count);
    const i = new Float64Array(count).fill(multiplier.i);
    const j = new Float64Array(count).fill(multiplier.j);
    const c = new Array<Constant>(count);
    const images = new Array<Constant>(count > REMEMBERED ? 2 * REMEMBERED : 0);
    for (let t = 0; t < count; t++) {
      if (t % 4096 === 0) this.#context.checkpoint();
      const slot = table.coefficients[node.from + t] + REMEMBERED;
      const isRemembered = slot >= 0 && slot < images.length;
      c[t] = (isRemembered ? images[slot] : undefined) ?? this.#rational(table.fraction(node.from + t), node.at);
      if (isRemembered) images[slot] = c[t];
    }
    for (const letter of node.letters) {
      const m = this.#symbol(letter, node.at);
      const exponents = table.exponents[table.letters.indexOf(letter)].subarray(node.from, node.to);
      for (let t = 0; t < count; t++) {
        i[t] += m.i * exponents[t];
        j[t] += m.j * exponents[t];
      }
      for (let t = 0; t < count && m.c !== this.one.c; t++) {
        if (t % 256 === 0) this.#context.checkpoint();
        c[t] = this.R.mulConstants(c[t], this.R.powerOfConstant(m.c, BigInt(exponents[t])));
      }
    }
    return this.R.scale(this.R.fromColumns(i, j, c), multiplier.c);
  }

  #fold(node: Node): Monomial | undefined {
    if (node.value) return { i: 0, j: 0, c: this.#rational(node.value, node.at) };
    const { field: K, values } = this.#setting.coefficients;
    switch (node.kind) {
      case "symbol":
        return this.#symbol(node.name, node.at);
      case "constant":
        return this.#constant(node, node.at);
      case "reference":
      case "residue":
        return node.operands.length > 0 ? this.of(node.operands[0]) : this.#constant(node, node.at);
      case "sum": {
        let c = K.zero;
        for (const [t, operand] of node.operands.entries()) {
          const m = this.of(operand);
          if (m && node.operands.length === 1) return this.negate(m);
          if (m?.i !== 0 || m.j !== 0) return undefined;
          c = node.inverted[t] ? K.sub(c, m.c) : K.add(c, m.c);
        }
        return { i: 0, j: 0, c };
      }
      case "product": {
        let product = this.one;
        for (let t = 0; t < node.operands.length; t++) {
          const m = this.factor(node, t);
          if (!m) return undefined;
          product = this.mul(product, m);
        }
        return product;
      }
      case "power": {
        const base = this.of(node.operands[0]);
        const { numerator: n, denominator: index } = node.exponent;
        if (!base || index === 1n) return base && this.power(base, n, node.at);
        const c = K.isZero(base.c) ? base.c : values.get(node);
        return base.i === 0 && base.j === 0 && c !== undefined ? this.power({ ...base, c }, n, node.at) : undefined;
      }
      default:
        if (isOperationNode(node)) this.#parsed.source.fail(node.at, "this operation is read only in the polynomial");
        return undefined;
    }
  }

  #symbol(name: string, at: number): Monomial {
    const { variables, coefficients } = this.#setting;
    const variable = variables.get(name);
    if (variable) return variable;
    if (coefficients.values.has(name)) return this.#constant(name, at);
    if (this.#parsed.scope.isImaginaryUnit(name)) return this.#constant(this.#parsed.scope, at);
    const known = [...variables.keys(), ...coefficients.generators].map((other) => excerpt(other)).join(", ");
    return this.#parsed.source.fail(at, `${excerpt(name)} is not defined; the names known here are ${known || "none"}`);
  }

  #constant(key: string | object, at: number): Monomial {
    const c = this.#setting.coefficients.values.get(key);
    if (c === undefined) throw new InputError(this.#parsed.source.point(at, "this constant cannot be used here"));
    return { i: 0, j: 0, c };
  }

  #rational(q: Rational, at: number): Constant {
    const c = this.#setting.coefficients.fromRational(q);
    if (c === undefined) throw this.#zeroDenominator(at, rationals.format(q));
    return c;
  }

  #zeroDenominator(at: number, fraction?: string): Error {
    const what = fraction ? `the denominator of ${excerpt(fraction)}` : "this denominator";
    return new FieldError(this.#parsed.source.point(at, `${what} is zero in ${excerpt(formatField(this.R.ring))}`));
  }

  #checked(i: number, j: number, c: Constant): Monomial {
    checkLimit("degree", i);
    checkLimit("exponent", Math.abs(j));
    return { i, j, c };
  }
}
