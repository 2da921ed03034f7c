/** Products of nested sums. Expanded, they would be far longer, so each is kept as its text and a way to its first terms. */
import type { Context, Field } from "@unibranch/core";
import { formatSum } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { type LazyPolynomial, type SparsePolynomial, SparsePolynomials } from "@unibranch/poly";

export interface Nested<E> {
  readonly text: string;
  readonly isSum: boolean;
  readonly degreeInX: number;
  /** The terms with the highest power of y. */
  readonly top: SparsePolynomial<E>;
  readonly terms: LazyPolynomial<E>["terms"];
}

/** A key occurs in many sums, which all ask for it at one precision. */
function remembered<E>(terms: Nested<E>["terms"]): Nested<E>["terms"] {
  let known: SparsePolynomial<E> | undefined;
  return (precision, context) => {
    if (known === undefined || known.precision < precision) known = terms(precision, context);
    return known;
  };
}

export class NestedPolynomials<E> {
  readonly field: Field<E>;
  readonly #R: SparsePolynomials<E>;
  readonly #context: Context;

  constructor(field: Field<E>, context: Context) {
    this.field = field;
    this.#R = new SparsePolynomials(field);
    this.#context = context;
  }

  /** The monomial x^j·y^i, under this name. */
  variable(name: string, i: number, j: number): Nested<E> {
    const top = this.#R.from([{ i, j, c: this.field.one }]);
    return { text: name, isSum: false, degreeInX: j, top, terms: () => top };
  }

  product(all: readonly (readonly [base: Nested<E>, exponent: bigint])[]): Nested<E> {
    const R = this.#R;
    const powers = all.filter(([, n]) => n > 0n);
    const multiplied = (of: (base: Nested<E>) => SparsePolynomial<E>, span: number, context: Context) =>
      powers.reduce(
        (f, [base, n]) => R.mul(f, R.power(of(base), Number(n), span, context), span, context),
        R.from([{ i: 0, j: 0, c: this.field.one }]),
      );
    return {
      text: powers.map(([{ text, isSum }, n]) => formatPower(isSum ? `(${text})` : text, n)).join("*"),
      isSum: false,
      degreeInX: powers.reduce((sum, [base, n]) => sum + Number(n) * base.degreeInX, 0),
      top: multiplied(({ top }) => top, Infinity, this.#context),
      terms: (precision, context) => multiplied((base) => base.terms(precision, context), precision, context),
    };
  }

  sum(summands: readonly (readonly [c: E, f: Nested<E>])[]): Nested<E> {
    const R = this.#R;
    const added = (of: (f: Nested<E>) => SparsePolynomial<E>) =>
      summands.reduce((sum, [c, f]) => R.add(sum, R.scale(of(f), c)), R.zero);
    const terms = remembered<E>((precision, context) =>
      R.truncate(
        added((f) => f.terms(precision, context)),
        precision,
      ),
    );
    const tops = added(({ top }) => top);
    const cancels = summands.some(([, { top }]) => R.degree(top) > R.degree(tops));
    const known = cancels ? terms(Infinity, this.#context) : tops;
    return {
      text: formatSum(
        this.field,
        summands.map(([c, { text }]) => [c, text] as const),
      ),
      isSum: summands.length > 1 || summands[0][1].isSum,
      degreeInX: summands.reduce((most, [, f]) => Math.max(most, f.degreeInX), 0),
      top: R.filter(known, (i) => i === R.degree(known)),
      terms,
    };
  }

  lazy({ top, degreeInX, terms }: Nested<E>): LazyPolynomial<E> {
    const known = remembered(terms);
    return {
      field: this.field,
      degree: this.#R.degree(top),
      degreeInX,
      terms: (precision, context) => known(Math.max(1, precision), context),
    };
  }
}
