/** What the families are built with. */
import { Context, type Field } from "@unibranch/core";
import { type SparsePolynomial, SparsePolynomials } from "@unibranch/poly";

export type Sparse = SparsePolynomial<unknown>;

export interface Instance {
  readonly polynomial: Sparse;
  /** val Res(F, F_y), for a family that is singular on the fibre x = 0. */
  readonly delta?: number;
  /** Keys that the result must have, with these values. Of a list of `factors`, e and f are compared. */
  readonly expected: Readonly<Record<string, unknown>>;
}

export interface Variation {
  /** The ramification index of each level of a tower (default: 2), or each factor of a comb (default: 1). */
  readonly q?: number;
  /** Whether the monomials of a tower get small random coefficients in place of 1. */
  readonly scaled?: boolean;
  /** The number of terms of a series s(x), by which y is translated. */
  readonly translation?: number;
}

/** Arithmetic in K[x, y]. The random choices are the same in every run. */
export class Builder {
  readonly K: Field<unknown>;
  readonly R: SparsePolynomials<unknown>;
  readonly context: Context = new Context({ maxMemory: 8192 });
  readonly variation: Variation;
  /** The p of Q_p, or `undefined` over K[[x]]. */
  readonly prime: bigint | undefined;
  /** y + s(x), where the variation asks for a translation. */
  readonly y: Sparse;

  constructor(K: Field<unknown>, variation: Variation, prime?: bigint) {
    this.K = K;
    this.R = new SparsePolynomials(K);
    this.variation = variation;
    this.prime = prime;
    this.y = this.R.add(this.term(1, 0, 1), this.noise(variation.translation ?? 0, 1));
  }

  /** As a flat sum of terms, one power of y a line. */
  expanded(f: Sparse): string {
    const terms = this.R.terms(f).reverse();
    const pieces = terms.map(({ i, j, c }, n) => {
      const text = `${this.K.format(c)}${j > 0 ? `*x^${j}` : ""}${i > 0 ? `*y^${i}` : ""}`;
      return `${n > 0 && terms[n - 1].i !== i ? "\n" : ""}${n > 0 && !text.startsWith("-") ? "+" : ""}${text}`;
    });
    return `${pieces.join("")}\n`;
  }

  /** A random integer between −height and height. */
  pick(height: number): number {
    return (this.context.random() % (2 * height + 1)) - height;
  }

  /** Σ coefficients[i]·at^i. */
  horner(coefficients: readonly Sparse[], at: Sparse): Sparse {
    return coefficients.reduceRight((sum, c) => this.R.add(this.times(sum, at), c));
  }

  /** The polynomial in x with these coefficients, from x^first on. */
  inX(coefficients: readonly (number | bigint)[], first = 0): Sparse {
    return this.R.from(coefficients.map((c, j) => ({ i: 0, j: first + j, c: this.K.fromInteger(BigInt(c)) })));
  }

  /** The j-th power of the uniformiser, x or p. */
  uniformiser(j: number): Sparse {
    return this.prime ? this.term(this.prime ** BigInt(j), 0, 0) : this.term(1, j, 0);
  }

  coefficient(): number {
    return this.variation.scaled ? 1 + (this.context.random() % 7) : 1;
  }

  term(c: number | bigint, j: number, i: number): Sparse {
    return this.R.from([{ i, j, c: this.K.fromInteger(BigInt(c)) }]);
  }

  /** A series with this many coefficients between −9 and 9, from x^first on. */
  noise(length: number, first: number): Sparse {
    return this.inX(
      Array.from({ length }, () => this.pick(9)),
      first,
    );
  }

  minus(f: Sparse, g: Sparse): Sparse {
    return this.R.add(f, this.R.scale(g, this.K.negate(this.K.one)));
  }

  times(f: Sparse, g: Sparse): Sparse {
    return this.R.mul(f, g, Infinity, this.context);
  }

  power(f: Sparse, n: number): Sparse {
    return this.R.power(f, n, Infinity, this.context);
  }
}
