/**
 * From the tree to a program. Sums, and products of a sum with monomials, are multiplied out from the top down, so that
 * a Horner form of any depth becomes one literal in linear time. Nothing else is expanded here.
 */
import { type Context, InputError } from "@unibranch/core";
import type { Parsed } from "../grammar/statements.ts";
import { baseOfRemainder, isOperationNode, type Node, postorder } from "../grammar/tree.ts";
import { checkLimit } from "../limits.ts";
import { type Monomial, Monomials, type Setting } from "./monomials.ts";
import { balanced, isRemainder, type Operation, type Program, type Sparse, type Step } from "./program.ts";

/** literal + Σ multiplier·node. */
interface Combination {
  readonly literal: Sparse;
  readonly parts: readonly (readonly [Monomial, Node])[];
}

class Compiler {
  readonly #parsed: Parsed;
  readonly #setting: Setting;
  readonly #monomials: Monomials;
  readonly #context: Context;
  readonly #steps: Step[] = [];
  readonly #stepOf = new Map<Node, Step>();

  constructor(parsed: Parsed, nodes: readonly Node[], setting: Setting, context: Context) {
    this.#parsed = parsed;
    this.#setting = setting;
    this.#context = context;
    this.#monomials = new Monomials(parsed, nodes, setting, context);
  }

  compile(root: Node): Program {
    // Downwards: the nodes that need a step of their own. Upwards: those steps.
    const plans = new Map<Node, Combination | undefined>([[root, undefined]]);
    for (const node of plans.keys()) {
      const plan = this.#isLinear(node) ? this.#flatten(node) : undefined;
      plans.set(node, plan);
      const needed = plan
        ? plan.parts.map(([, part]) => part)
        : node.kind === "call" && node.name === "O"
          ? []
          : node.operands;
      for (const operand of needed) if (!plans.has(operand)) plans.set(operand, undefined);
    }
    for (const [node, plan] of [...plans].sort(([a], [b]) => a.id - b.id)) {
      if (node.id % 256 === 0) this.#context.checkpoint();
      this.#stepOf.set(node, plan ? this.#combine(plan, node.at) : this.#operate(node));
    }
    const steps = this.#steps;
    const series = steps.find((step) => isRemainder(step) || ["inverse", "root", "call"].includes(step.kind));
    const { R } = this.#monomials;
    return {
      R,
      source: this.#parsed.source,
      steps,
      result: this.#step(root),
      series,
      isTruncated: steps.some(isRemainder),
    };
  }

  #isLinear(node: Node): boolean {
    if (this.#monomials.of(node)) return true;
    if (node.kind !== "product") return node.kind !== "power" && node.kind !== "call";
    const others = node.operands.flatMap((_, t) => (this.#monomials.factor(node, t) ? [] : [t]));
    return others.length === 1 && !node.inverted[others[0]];
  }

  #flatten(top: Node): Combination {
    const M = this.#monomials;
    const [terms, literals, parts]: [Monomial[], Sparse[], [Monomial, Node][]] = [[], [], []];
    const pending: [Monomial, Node][] = [[M.one, top]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [multiplier, node] = next;
      if (node.id % 256 === 0) this.#context.checkpoint();
      const monomial = M.of(node);
      if (monomial) terms.push(M.mul(multiplier, monomial));
      else if (!this.#isLinear(node)) parts.push(next);
      else if (node.kind === "expanded") literals.push(M.expanded(node, multiplier));
      else if (node.kind === "reference") parts.push([multiplier, node.operands[0]]);
      else if (node.kind === "sum") {
        const negated = M.negate(multiplier);
        for (const [t, operand] of node.operands.entries())
          pending.push([node.inverted[t] ? negated : multiplier, operand]);
      } else if (node.kind === "product") {
        const factors = node.operands.map((_, t) => M.factor(node, t));
        const product = factors.reduce((a: Monomial, b) => (b ? M.mul(a, b) : a), multiplier);
        pending.push([product, node.operands[factors.indexOf(undefined)]]);
      } else pending.push([multiplier, node.operands[0]]);
    }
    if (terms.length > 0 || literals.length === 0) literals.push(M.R.from(terms));
    return { literal: balanced(literals, (f, g) => M.R.add(f, g)), parts };
  }

  #combine({ literal, parts }: Combination, at: number): Step {
    const { R, one } = this.#monomials;
    const operands = parts.map(([m, node]) =>
      m === one ? this.#step(node) : this.#product(this.#literal(R.from([m]), at), this.#step(node)),
    );
    if (literal.i.length > 0 || operands.length === 0) operands.push(this.#literal(literal, at));
    if (operands.length === 1) return operands[0];
    const [degree, degreeInX] = (["degree", "degreeInX"] as const).map((key) =>
      operands.reduce((most, step) => Math.max(most, step[key]), -Infinity),
    );
    return this.#add({ kind: "sum" }, operands, at, degree, degreeInX);
  }

  #operate(node: Node): Step {
    if (node.kind === "call" && node.name === "O") return this.#remainder(node);
    const operands = node.operands.map((operand) => this.#step(operand));
    if (node.kind === "product") {
      const factors = operands.map((step, t) => (node.inverted[t] ? this.#inverse(step, node.operands[t].at) : step));
      return balanced(factors, (a, b) => this.#product(a, b));
    }
    let [base] = operands;
    if (node.kind === "call" && node.name !== "O") {
      return this.#series({ kind: "call", name: node.name }, base, node.at, `${node.name} of`);
    }
    if (node.kind !== "power") return base;
    const { numerator, denominator } = node.exponent;
    if (denominator > 1n) {
      const leading = this.#setting.coefficients.values.get(node);
      base = this.#series(
        { kind: "root", index: Number(denominator), leading },
        base,
        node.at,
        "a fractional power of",
      );
    }
    if (numerator < 0n) base = this.#inverse(base, node.at);
    const n = Math.abs(Number(numerator));
    checkLimit("exponent", n);
    return n === 1 ? base : this.#add({ kind: "power", n }, [base], node.at, n * base.degree, n * base.degreeInX);
  }

  #remainder(node: Node): Step {
    const { R, one } = this.#monomials;
    const m = this.#monomials.of(node.operands[0]);
    const { prime } = this.#setting;
    if (prime !== undefined) {
      if (m?.i !== 0 || (baseOfRemainder(node) ?? prime) % prime !== 0n)
        this.#refuse(node.at, `O(…) takes a power of p or of a uniformiser of the field, as in O(${prime}^10)`);
      return this.#add({ kind: "literal", value: { ...R.zero, precision: 0 }, radius: m.c }, [], node.at, 0, 0);
    }
    if (m?.i === 0 && m.j === 0 && !R.ring.equals(m.c, one.c)) {
      this.#refuse(node.at, "O(p^n) is read only in the polynomial, over Qp or an extension; a modulus must be exact");
    }
    if (m?.i !== 0) this.#refuse(node.at, "O(…) takes a power of the series variable, as in O(x^10)");
    return this.#literal({ ...R.zero, precision: m.j }, node.at);
  }

  #inverse(step: Step, at: number): Step {
    const { R } = this.#monomials;
    const isTerm = step.kind === "literal" && step.value.i.length === 1;
    const inverse = isTerm && this.#monomials.power(R.terms(step.value)[0], -1n, at);
    return inverse ? this.#literal(R.from([inverse]), at) : this.#series({ kind: "inverse" }, step, at, "division by");
  }

  #series(operation: Operation, operand: Step, at: number, action: string): Step {
    if (operand.degree > 0 && !(this.#setting.isRational && operation.kind === "inverse"))
      this.#refuse(at, `${action} this expression does not give a polynomial; only coefficients may be series`);
    return this.#add(operation, [operand], at, 0, 0);
  }

  #literal(value: Sparse, at: number): Step {
    let degreeInX = value.j[0] ?? 0;
    for (const j of value.j) if (j > degreeInX) degreeInX = j;
    return this.#add({ kind: "literal", value }, [], at, value.i.at(-1) ?? 0, degreeInX);
  }

  #product(a: Step, b: Step): Step {
    return this.#add({ kind: "product" }, [a, b], a.at, a.degree + b.degree, a.degreeInX + b.degreeInX);
  }

  #add(operation: Operation, operands: readonly Step[], at: number, degree: number, bound: number): Step {
    checkLimit("degree", degree);
    const degreeInX = Math.max(-Number.MAX_SAFE_INTEGER, Math.min(bound, Number.MAX_VALUE));
    const step = Object.assign(operation, { operands, at, degree, degreeInX });
    this.#steps.push(step);
    return step;
  }

  #step(node: Node): Step {
    return this.#stepOf.get(node) ?? this.#refuse(node.at, "this expression has no value");
  }

  #refuse(at: number, message: string): never {
    throw new InputError(this.#parsed.source.point(at, message));
  }
}

/** The program for `root`, which is the text's polynomial or a part of it. Its constants must have been resolved. */
export function compile(parsed: Parsed, root: Node, setting: Setting, context: Context): Program {
  const nodes = root === parsed.root ? parsed.nodes : postorder(root);
  const left = nodes.find((node) => node.kind === "matrix" || isOperationNode(node));
  if (left) parsed.source.fail(left.at, "a matrix or an operation is not read here; write its result out");
  return new Compiler(parsed, nodes, setting, context).compile(root);
}
