/** Polynomials whose answers follow from their construction. */
import { Context, type Field } from "@unibranch/core";
import { isPrime } from "@unibranch/fields";
import { type SparsePolynomial, SparsePolynomials } from "@unibranch/poly";

type Sparse = SparsePolynomial<unknown>;

export interface Instance {
  readonly polynomial: Sparse;
  /** val Res(F, F_y), where a formula gives it. */
  readonly delta: number;
  /** Keys that the result must have, with these values. */
  readonly expected: Readonly<Record<string, unknown>>;
}

export interface Variation {
  /** The ramification index of each level of a tower. Default: 2. */
  readonly q?: number;
  /** Whether the monomials of a tower get small random coefficients in place of 1. */
  readonly scaled?: boolean;
  /** The number of terms of a series s(x), by which y is translated. */
  readonly translation?: number;
}

export type FamilyName = "tower" | "twins" | "steep" | "contact" | "comb" | "radicals" | "padic";

/** Builds the families over one field. The random choices are the same in every run. */
export class Families {
  readonly #K: Field<unknown>;
  readonly #R: SparsePolynomials<unknown>;
  readonly #context = new Context({ maxMemory: 8192 });
  readonly #variation: Variation;
  readonly #y: Sparse;

  constructor(K: Field<unknown>, variation: Variation) {
    this.#K = K;
    this.#R = new SparsePolynomials(K);
    this.#variation = variation;
    this.#y = this.#R.add(this.#term(1, 0, 1), this.#noise(variation.translation ?? 0, 1));
  }

  /** Absolutely irreducible, with g characteristic pairs. */
  tower(g: number): Instance {
    const { polynomial, delta } = this.#chain(g, (j) => this.#term(1, j, 0));
    return { polynomial, delta, expected: { irreducible: true, f: 1, discriminantValuation: delta } };
  }

  /** Two towers that differ in their last coefficient alone. */
  twins(g: number): Instance {
    const [a, b] = [1, 2].map((c) => this.#chain(g - 1, (j) => this.#term(1, j, 0), c).polynomial);
    const delta = (5 * 4 ** g - 6 * 2 ** g - 2) / 3;
    return { polynomial: this.#times(a, b), delta, expected: { balanced: true, discriminantValuation: delta } };
  }

  /** The tower with p for x: totally ramified, and wildly so for p = 2, where δ is larger than the one given. */
  padic(g: number, p = 5n): Instance {
    const { polynomial, delta } = this.#chain(g, (j) => this.#term(p ** BigInt(j), 0, 0));
    return {
      polynomial,
      delta,
      expected: { factors: [{ e: 2 ** g, f: 1 }], ...(p !== 2n && { discriminantValuation: delta }) },
    };
  }

  /** (y^n − x·D)² − x^n·y for a dense unit D and even n. Its first Puiseux transform is n times its size. */
  steep(n: number): Instance {
    let dense = this.#R.from([]);
    for (let i = n - 1; i >= 0; i--) {
      const row = i > 0 ? this.#noise(n / 2, 0) : this.#R.add(this.#term(1, 0, 0), this.#noise(n / 2 - 1, 1));
      dense = this.#R.add(this.#times(dense, this.#y), row);
    }
    const inner = this.#minus(this.#power(this.#y, n), this.#R.shift(dense, 0, 1));
    return irreducible(this.#minus(this.#power(inner, 2), this.#R.shift(this.#y, 0, n)), n * n + 2 * n - 1);
  }

  /** A quartic whose roots share a dense series of length n. */
  contact(n: number): Instance {
    const w = this.#minus(this.#y, this.#noise(n, 1));
    const cusp = this.#minus(this.#power(w, 2), this.#term(1, 3, 0));
    return irreducible(this.#minus(this.#power(cusp, 2), this.#R.shift(w, 0, n + 5)), 2 * n + 19);
  }

  /** The n lines y = x + x² + … + x^i, which part one at a time. */
  comb(n: number): Instance {
    let [polynomial, line] = [this.#term(1, 0, 0), this.#y];
    for (let i = 1; i <= n; i++) {
      line = this.#minus(line, this.#term(this.#coefficient(), i, 0));
      polynomial = this.#times(polynomial, line);
    }
    const delta = (n * (n - 1) * (n + 4)) / 3;
    return {
      polynomial,
      delta,
      expected: { factors: new Array(n).fill({ e: 1, f: 1 }), discriminantValuation: delta },
    };
  }

  /** The norm of y − Σ √p_i·x^i over the first g primes. */
  radicals(g: number): Instance {
    const [K, R] = [this.#K, this.#R];
    let polynomial = this.#y;
    for (let [i, p] = [1, 2n]; i <= g; p++) {
      if (!isPrime(p)) continue;
      // F(y + √p·x^i) = even + √p·odd, by Taylor's formula.
      const parts = [polynomial, R.from([])];
      for (let [k, derivative] = [1, polynomial]; R.degree(derivative) > 0; k++) {
        const scale = K.inverse(K.fromInteger(BigInt(k)));
        const terms = R.terms(derivative).filter((term) => term.i > 0);
        derivative = R.from(
          terms.map((t) => ({ i: t.i - 1, j: t.j + i, c: K.mul(K.mul(t.c, scale), K.fromInteger(BigInt(t.i))) })),
        );
        parts[k % 2] = R.add(parts[k % 2], R.scale(derivative, K.fromInteger(p ** BigInt(k >> 1))));
      }
      polynomial = this.#minus(this.#power(parts[0], 2), R.scale(this.#power(parts[1], 2), K.fromInteger(p)));
      i++;
    }
    const delta = 2 ** g * (2 ** (g + 1) - g - 2);
    return { polynomial, delta, expected: { irreducible: true, f: 2 ** g, discriminantValuation: delta } };
  }

  /** As a flat sum of terms, one power of y a line. */
  expanded(f: Sparse): string {
    const terms = this.#R.terms(f).reverse();
    const pieces = terms.map(({ i, j, c }, n) => {
      const text = `${this.#K.format(c)}${j > 0 ? `*x^${j}` : ""}${i > 0 ? `*y^${i}` : ""}`;
      return `${n > 0 && terms[n - 1].i !== i ? "\n" : ""}${n > 0 && !text.startsWith("-") ? "+" : ""}${text}`;
    });
    return `${pieces.join("")}\n`;
  }

  /**
   * f_0 = y and f_(k+1) = f_k^q − (the monomial in u, f_0, …, f_(k−1) of the same value), where v(f_0) = 1 + 1/q and
   * v(f_k) = q·v(f_(k−1)) + 1/q^(k+1). Values are counted in units of 1/q^g.
   */
  #chain(g: number, powerOfU: (j: number) => Sparse, last = 1): { polynomial: Sparse; delta: number } {
    const { q = 2 } = this.#variation;
    const d = q ** g;
    const [f, values] = [[this.#y], [d + d / q]];
    for (let k = 0; k < g; k++) {
      let [rest, monomial] = [
        q * values[k],
        this.#term(k === g - 1 ? last * this.#coefficient() : this.#coefficient(), 0, 0),
      ];
      for (let i = k - 1; i >= 0; i--) {
        for (; rest % (d / q ** i) !== 0; rest -= values[i]) monomial = this.#times(monomial, f[i]);
      }
      f.push(this.#minus(this.#power(f[k], q), this.#times(monomial, powerOfU(rest / d))));
      values.push(q * values[k] + d / q ** (k + 2));
    }
    return { polynomial: f[g], delta: (q - 1) * values.slice(0, g).reduce((sum, value) => sum + value) };
  }

  #coefficient(): number {
    return this.#variation.scaled ? 1 + (this.#context.random() % 7) : 1;
  }

  #term(c: number | bigint, j: number, i: number): Sparse {
    return this.#R.from([{ i, j, c: this.#K.fromInteger(BigInt(c)) }]);
  }

  /** A series with this many coefficients between −9 and 9, from x^first on. */
  #noise(length: number, first: number): Sparse {
    const draw = (): unknown => this.#K.fromInteger(BigInt((this.#context.random() % 19) - 9));
    return this.#R.from(Array.from({ length }, (_, j) => ({ i: 0, j: first + j, c: draw() })));
  }

  #minus(f: Sparse, g: Sparse): Sparse {
    return this.#R.add(f, this.#R.scale(g, this.#K.negate(this.#K.one)));
  }

  #times(f: Sparse, g: Sparse): Sparse {
    return this.#R.mul(f, g, Infinity, this.#context);
  }

  #power(f: Sparse, n: number): Sparse {
    return this.#R.power(f, n, Infinity, this.#context);
  }
}

function irreducible(polynomial: Sparse, delta: number): Instance {
  return { polynomial, delta, expected: { irreducible: true, f: 1, discriminantValuation: delta } };
}
