/**
 * The residue rings K_0 ⊂ … ⊂ K_k and the vector Λ = (λ_k(π), λ_k(ψ_0), …, λ_k(ψ_k)).
 *
 * Each λ is a monomial in the roots z_j and the units u_j = q_j·P_j′(z_j), and is kept as its exponents. Those are as
 * large as v(Δ), but they nearly cancel in Λ^(B − B_0), which is all that a boundary polynomial needs. Over Q, computing
 * the λ themselves would cost more than the rest of the algorithm.
 */
import { type Context, type Field, InternalError } from "@unibranch/core";
import { raise, safeInteger } from "@unibranch/core/internal";
import type { EdgeData } from "@unibranch/edges";
import { adjoin, bezout, isWild, type ResidueStep } from "@unibranch/edges/internal";
import { inverseOfUnit } from "@unibranch/fields";
import { Polynomials } from "@unibranch/poly";
import type { Value } from "@unibranch/poly/internal";
import type { ExpansionTerm } from "./digits.ts";

/** The exponents of z_1, u_1, z_2, u_2, …; missing ones are zero. */
export type Monomial = readonly number[];

/** a·b^n. */
export function timesPower(a: Monomial, b: Monomial, n: number): Monomial {
  if (n === 0) return a;
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, j) => safeInteger((a[j] ?? 0) + safeInteger(n * (b[j] ?? 0))));
}

declare const lower: unique symbol;

/** An element of the ring one level down, which is never to be mixed with one of the level at hand. */
interface Lower {
  readonly [lower]: true;
}

/** The step from K_(k−1), with the elements B, to K_k, with the elements T. */
export class ResidueLevel<E, B, T> {
  readonly below: Residues<E, B>;
  readonly edge: EdgeData<B>;
  readonly step: ResidueStep<B, T>;
  /** v_(k−1,k−1): what the key of this edge had before it. */
  readonly keyValue: Value;
  readonly #powers = new Map<string, T>();

  constructor(below: Residues<E, B>, edge: EdgeData<B>, step: ResidueStep<B, T>, keyValue: Value) {
    this.below = below;
    this.edge = edge;
    this.step = step;
    this.keyValue = keyValue;
  }

  /** c·z^a·u^b. */
  times(c: T, a: number, b: number): T {
    const K = this.step.field;
    const scaled = a === 0 ? c : K.mul(c, this.#power("z", a));
    return b === 0 ? scaled : K.mul(scaled, this.#power("u", b));
  }

  #power(name: "z" | "u", n: number): T {
    const known = this.#powers.get(name + n);
    if (known !== undefined) return known;
    const { field: K, z, embed } = this.step;
    let result: T | undefined;
    if (Math.abs(n) > 1) result = raise(K, this.#power(name, Math.sign(n)), Math.abs(n));
    else if (n < 0) result = inverseOfUnit(K, this.#power(name, 1));
    else if (name === "z") result = z;
    else {
      const R = new Polynomials(K);
      result = K.mul(K.fromInteger(BigInt(this.edge.q)), R.evaluate(R.derivative(R.from(this.edge.P.map(embed))), z));
    }
    if (result === undefined) throw new InternalError(`${name} is not a unit of the residue ring`);
    this.#powers.set(name + n, result);
    return result;
  }
}

/** Over a ground field with the elements E, the ring K_k with the elements T. */
export class Residues<E = unknown, T = unknown> {
  readonly ground: Field<E>;
  /** K_k. */
  readonly field: Field<T>;
  /** There is none at level 0, where T is E. */
  readonly top: ResidueLevel<E, Lower, T> | undefined;
  readonly Lambda: readonly Monomial[];

  constructor(ground: Field<E>, top?: ResidueLevel<E, Lower, T>, Lambda: readonly Monomial[] = [[], []]) {
    this.ground = ground;
    this.field = top?.step.field ?? (ground as Field<unknown> as Field<T>);
    this.top = top;
    this.Lambda = Lambda;
  }

  /** k. */
  get level(): number {
    return this.Lambda.length - 2;
  }

  /** The steps from K_0 on. */
  get levels(): readonly Pick<ResidueLevel<E, unknown, unknown>, "edge" | "step" | "keyValue">[] {
    return this.top ? [...this.top.below.levels, this.top] : [];
  }

  /** λ_(k,k). */
  get keyLambda(): Monomial {
    return this.Lambda[this.Lambda.length - 1];
  }

  /**
   * The paper's update of Λ, where V is that of the level being left. Any unit serves as λ_(k,k): it only rescales the
   * later residual polynomials. The paper's own, asked for by `asInPaper`, costs an inversion and vanishes when p | q.
   */
  extend<U = T>(edge: EdgeData<T>, V: readonly Value[], asInPaper: boolean, context: Context): Residues<E, U> {
    const k = this.level;
    const { q, P } = edge;
    const l = P.length - 1;
    const { s, t } = bezout(edge);
    const z = [...new Array<number>(2 * k).fill(0), 1];
    const Lambda = this.Lambda.map((lambda, i) => timesPower(lambda, z, t * V[i] + (i === k + 1 ? s : 0)));
    // When q = 1, z may be a zero divisor, and it cancels from λ_(k,k).
    let last = q === 1 ? timesPower([], this.keyLambda, l) : timesPower([], Lambda[k + 1], q * l);
    if (asInPaper && !isWild(this.ground, q))
      last = timesPower(timesPower(last, [0, ...z], 1), z, q === 1 ? 0 : 1 - s - l);
    const step = adjoin<T, U>(edge, k + 1, context, asInPaper || edge.N === 1 ? undefined : this.ground);
    const level: ResidueLevel<E, unknown, U> = new ResidueLevel(this, edge, step, V[k + 1]);
    return new Residues(this.ground, level as ResidueLevel<E, Lower, U>, [...Lambda, last]);
  }

  /** Λ^B. */
  monomial(B: readonly number[]): Monomial {
    return this.Lambda.reduce((product, lambda, i) => timesPower(product, lambda, B[i]), []);
  }

  /** Σ f_B·Λ^B/divisor: a coefficient of a boundary polynomial. */
  coefficient(terms: readonly ExpansionTerm<E>[], divisor: Monomial): T {
    const quotients = terms.map(({ B, c }) => ({ exponents: timesPower(this.monomial(B), divisor, -1), c }));
    return this.#evaluate(quotients);
  }

  /** Λ itself, as elements of K_k. */
  valuesOfLambda(): T[] {
    const one = this.ground.one;
    return this.Lambda.map((exponents) => this.#evaluate([{ exponents, c: one }]));
  }

  /** Λ itself, for display. */
  formatLambda(): string[] {
    return this.valuesOfLambda().map((lambda) => this.field.format(lambda));
  }

  /** Terms with the same exponents at level k are first added up in K_(k−1), where arithmetic is cheaper. */
  #evaluate(terms: readonly { exponents: Monomial; c: E }[]): T {
    const { top: level, level: k, ground } = this;
    if (level === undefined) return terms.reduce((sum, { c }) => ground.add(sum, c), ground.zero) as E & T;
    const groups = new Map<string, { a: number; b: number; members: (typeof terms)[number][] }>();
    for (const term of terms) {
      const [a = 0, b = 0] = term.exponents.slice(2 * k - 2);
      const group = groups.get(`${a} ${b}`);
      if (group) group.members.push(term);
      else groups.set(`${a} ${b}`, { a, b, members: [term] });
    }
    const { field: K, embed } = level.step;
    let sum = K.zero;
    for (const { a, b, members } of groups.values())
      sum = K.add(sum, level.times(embed(level.below.#evaluate(members)), a, b));
    return sum;
  }
}
