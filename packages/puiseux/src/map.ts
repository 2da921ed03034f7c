/** The maps π_k, and the minimal polynomials φ_k of their series. */
import { type Context, type Field, InputError, InternalError, PrecisionError } from "@unibranch/core";
import {
  activeContext,
  enter,
  expectInteger,
  FLAT,
  type Refinable,
  raise,
  safeInteger,
} from "@unibranch/core/internal";
import type { Residue } from "@unibranch/edges";
import { inverseOfUnit } from "@unibranch/fields";
import { type Band, SeriesRing } from "@unibranch/poly";
import { type Link, meanOfRoots, type Stage } from "./stage.ts";
import { risingPowers } from "./transform.ts";

/** c·t^n. */
export interface SeriesTerm<E = unknown> {
  readonly n: number;
  readonly c: E;
}

/** π_k(t, y) = (μ·t^e, α·t^r·y + S(t)), over the residue ring K_k. */
export class PuiseuxMap {
  readonly field: Field<unknown>;
  readonly mu: unknown;
  readonly e: number;
  readonly alpha: unknown;
  readonly r: number;
  readonly #mu: Residue;
  readonly #stage: Stage;
  readonly #ground: Field<Residue>;

  constructor(stage: Stage) {
    this.#stage = stage;
    const { links } = stage;
    this.field = stage.H.ring.residueField;
    this.#ground = links[0]?.step.base ?? stage.H.ring.residueField;
    let mu: SeriesTerm<Residue> = { n: 1, c: this.#ground.one };
    let alpha: SeriesTerm<Residue> = { n: 0, c: this.#ground.one };
    for (const link of links) {
      [mu, alpha] = [...pulledBack(link, [mu]), ...pulledBack(link, [alpha])];
      alpha = { n: safeInteger(alpha.n + link.m), c: alpha.c };
    }
    [this.mu, this.e, this.alpha, this.r] = [mu.c, mu.n, alpha.c, alpha.n];
    this.#mu = mu.c;
  }

  /**
   * The nonzero terms of S below t^order, by increasing exponent.
   * @throws PrecisionError if the input is not known that far.
   */
  series(order: number, context: Context = activeContext()): SeriesTerm[] {
    using _ = enter({ context });
    expectInteger("the order", order);
    return this.#series(order, context);
  }

  #series(order: number, context: Context): SeriesTerm<Residue>[] {
    const { links, H } = this.#stage;
    let K = this.#ground;
    // At each stage, y = Σ sum + scale·(that stage's y), and its x is worth t^unit.
    let [sum, scale, unit]: [SeriesTerm<Residue>[], SeriesTerm<Residue>, number] = [[], { n: 0, c: K.one }, this.e];
    const add = (terms: readonly SeriesTerm<Residue>[]): void => {
      const merged = new Map(sum.map(({ n, c }) => [n, c]));
      for (const { n, c } of terms)
        merged.set(n + scale.n, K.add(merged.get(n + scale.n) ?? K.zero, K.mul(c, scale.c)));
      sum = [...merged]
        .filter(([n, c]) => n * unit < order && !K.isZero(c))
        .map(([n, c]) => ({ n, c }))
        .sort((a, b) => a.n - b.n);
    };
    const addShift = (shift: Refinable<Band<Residue>> | undefined): void => {
      const below = Math.ceil(order / unit) - scale.n;
      if (shift === undefined || below < 1) return;
      const c = shift(below, context);
      if (c.below < below) throw new PrecisionError("the precision of the input does not give the roots to that order");
      add(new SeriesRing(K).terms(c).map(({ j, c }) => ({ n: j, c })));
    };
    for (const link of links) {
      addShift(link.shift);
      [sum, [scale], K, unit] = [pulledBack(link, sum), pulledBack(link, [scale]), link.step.field, unit / link.q];
      scale = { n: scale.n + link.m, c: scale.c };
      add([{ n: 0, c: link.centre }]);
    }
    addShift(meanOfRoots(H));
    return sum;
  }

  /**
   * φ_k modulo x^precision: the monic polynomial over K[[x]], of degree e·f_k, that vanishes at (μ·t^e, S(t)). It comes
   * from the traces of the powers of S, by Newton's identities.
   *
   * @throws InputError unless the characteristic is 0 or above that degree.
   */
  minimalPolynomial(precision: number, context: Context = activeContext()): Band<unknown> {
    using _ = enter({ context });
    expectInteger("the precision", precision, 0);
    const { links } = this.#stage;
    const [L, K] = [this.#stage.H.ring.residueField, this.#ground];
    const degree = links.reduce((product, { step }) => product * step.degree, this.e);
    if (K.characteristic !== 0n && K.characteristic <= degree) {
      throw new InputError(`a minimal polynomial of degree ${degree} needs a larger characteristic`);
    }
    const [above, R] = [new SeriesRing(L), new SeriesRing(K)];
    const cut = { slope: FLAT, below: precision };
    const order = precision * this.e;
    const terms = this.#series(order, context).map(({ n, c }) => ({ i: 0, j: n, c }));
    const S = above.lift(terms, { slope: FLAT, below: order }, context);
    const inverse = inverseOfUnit(L, this.#mu);
    if (inverse === undefined) throw new InternalError("μ is not a unit");

    const sums: Band<Residue>[] = [];
    const coefficients = [R.lift([{ i: 0, j: 0, c: K.one }], cut, context)];
    for (let [k, powerOfS] = [1, S]; k <= degree; k++, powerOfS = above.mul(powerOfS, S, 0, 1, context)) {
      const rescale = risingPowers(L, inverse);
      const traceOf = (c: Residue, j: number): Residue => links.reduceRight((a, link) => trace(link, a), rescale(c, j));
      const traces = above
        .terms(powerOfS)
        .filter(({ j }) => j % this.e === 0)
        .map(({ j, c }) => ({ i: 0, j: j / this.e, c: K.mul(K.fromInteger(BigInt(this.e)), traceOf(c, j / this.e)) }));
      sums.push(R.lift(traces, cut, context));
      const products = sums.map((sum, n) => R.mul(sum, coefficients[k - 1 - n], 0, 1, context));
      const total = products.reduce((a, b) => R.add(a, b));
      coefficients.push(R.divideByInteger(total, -k));
    }
    return coefficients.reduce((phi, c) => R.add(R.shift(phi, 1), c));
  }
}

/** Σ c·x^n after x ← z^t·x^q, for terms by increasing exponent. */
function pulledBack({ step, q, t }: Link, terms: readonly SeriesTerm<Residue>[]): SeriesTerm<Residue>[] {
  const twist = risingPowers(step.field, raise(step.field, step.z, t));
  return terms.map(({ n, c }) => ({ n: safeInteger(q * n), c: twist(step.embed(c), n) }));
}

/** The trace from K_k to K_(k−1): that of the matrix of the product by a. */
function trace({ step }: Link, a: Residue): Residue {
  let [sum, column] = [step.base.zero, a];
  for (let i = 0; i < step.degree; i++, column = step.field.mul(column, step.z)) {
    sum = step.base.add(sum, step.coordinates(column)[i] ?? step.base.zero);
  }
  return sum;
}
