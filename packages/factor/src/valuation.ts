/** The discrete valuation of the field that an irreducible factor defines, with its residues. */
import { type Cluster, type InitialTerm, initialTermAt, withInitialTerm } from "@unibranch/approx/internal";
import { type Context, type Field, InputError, InternalError, type Source } from "@unibranch/core";
import { activeContext, enter, FLAT, raise } from "@unibranch/core/internal";
import type { Residue } from "@unibranch/edges";
import { type PrecisionGuard, reciprocal, sourceOfElement } from "@unibranch/edges/internal";
import type { LazyPolynomial } from "@unibranch/poly";

/** A polynomial g in y, which stands for its value at a root of the factor. One of the ring's own is taken as exact. */
export type Element<E, P> = P | Source<E, P> | LazyPolynomial<E>;

/** What an irreducible factor knows of the elements of its field. `G` is how they are given, and `P` how they are given out. */
export interface Valued<G, P> {
  /** Of degree f over the residue field below. */
  readonly residueField: Field<Residue>;
  /** An element of valuation 1. So is every polynomial that agrees with it as far as its cut goes. */
  readonly uniformiser: P;
  /**
   * The exact valuation, an integer that is 1 on `uniformiser` and e on that of the ground ring, or `Infinity` for zero.
   * It costs a lift of the factor to that order, which is kept for the next call.
   *
   * @throws PrecisionError if an input ends in O(π^n) too soon.
   * @throws LimitError if a power series seems to vanish there.
   */
  valuation(g: G, context?: Context): number;
  /**
   * The class of g in `residueField`, at the same cost.
   * @throws InputError if g has a pole.
   */
  residue(g: G, context?: Context): Residue;
  /** An element with this residue. */
  representative(c: Residue, context?: Context): P;
}

/**
 * A factor at infinity is a leaf of y^d·F(1/y), whose root is 1/θ. There g(θ) is the reciprocal of g at 1/θ, over a
 * power of 1/θ.
 */
export class LeafValuation<E, P> implements Valued<Element<E, P>, P> {
  readonly residueField: Field<Residue>;
  readonly #F: Source<E, P>;
  readonly #cluster: Cluster<E, P>;
  readonly #guard: PrecisionGuard;
  readonly #atInfinity: boolean;
  #uniformiser?: P;
  #ofInverse?: InitialTerm;

  constructor(F: Source<E, P>, cluster: Cluster<E, P>, guard: PrecisionGuard, atInfinity: boolean) {
    this.residueField = cluster.residues.field;
    this.#F = F;
    this.#cluster = cluster;
    this.#guard = guard;
    this.#atInfinity = atInfinity;
  }

  get uniformiser(): P {
    this.#uniformiser ??= this.withInitialTerm({ value: 1, lambda: this.residueField.one }, activeContext());
    return this.#uniformiser;
  }

  readonly valuation = (g: Element<E, P>, context: Context = activeContext()): number =>
    this.initialTerm(g, context)?.value ?? Infinity;

  readonly residue = (g: Element<E, P>, context: Context = activeContext()): Residue => {
    const term = this.initialTerm(g, context);
    if (!term || term.value > 0) return this.residueField.zero;
    if (term.value < 0)
      throw new InputError(`the element has a pole of order ${-term.value} at this factor, and no residue`);
    return term.lambda;
  };

  readonly representative = (c: Residue, context: Context = activeContext()): P => {
    using _ = enter({ context });
    if (this.residueField.isZero(c)) return this.#F.ring.lift([], { slope: FLAT, below: 1 }, context);
    return this.withInitialTerm({ value: 0, lambda: c }, context);
  };

  /** It is multiplicative, so it gives the residue of a quotient too. */
  initialTerm(element: Element<E, P>, context: Context): InitialTerm | undefined {
    using _ = enter({ context });
    const g = sourceOfElement(this.#F.ring, element);
    if (!g) return undefined;
    const term = initialTermAt(this.#F, this.#cluster, this.#atInfinity ? reciprocal(g) : g, this.#guard, context);
    return term && this.#atInfinity ? this.#timesInverse(term, -g.degree, context) : term;
  }

  withInitialTerm(term: InitialTerm, context: Context): P {
    if (!this.#atInfinity) return withInitialTerm(this.#cluster, term, context);
    const n = this.#cluster.valuation.degree - 1;
    return this.#F.ring.reverse(withInitialTerm(this.#cluster, this.#timesInverse(term, n, context), context), n);
  }

  /** The initial term of a product with θ^−n. */
  #timesInverse({ value, lambda }: InitialTerm, n: number, context: Context): InitialTerm {
    const { ring: R } = this.#F;
    const K = this.residueField;
    const y = sourceOfElement(R, R.lift([{ i: 1, j: 0, c: R.residueField.one }], { slope: FLAT, below: 1 }, context));
    this.#ofInverse ??= y && initialTermAt(this.#F, this.#cluster, y, this.#guard, context);
    if (!this.#ofInverse) throw new InternalError("a root is infinite");
    const base = n < 0 ? K.inverse(this.#ofInverse.lambda) : this.#ofInverse.lambda;
    return { value: value + n * this.#ofInverse.value, lambda: K.mul(lambda, raise(K, base, Math.abs(n))) };
  }
}
