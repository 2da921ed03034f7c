/**
 * A backend whose every result is inspected as it is made: its cut, its slope, the agreement of `leading`, `degree` and
 * `weight`, and its leading terms wherever those of the operands decide them. Identities alone would not do: they hold
 * vacuously of a result that claims too little, and two faults may cancel.
 */
import type { Cut, Slope, Term, ValuedRing } from "../valued.ts";
import { law } from "./law.ts";

export const weightOf = <E>({ q, m }: Slope, { i, j }: Term<E>): number => q * j + m * i;

export function sameTerms<E, P>(R: ValuedRing<E, P>, a: readonly Term<E>[], b: readonly Term<E>[]): boolean {
  const K = R.residueField;
  return a.length === b.length && a.every(({ i, j, c }, n) => i === b[n].i && j === b[n].j && K.equals(c, b[n].c));
}

export function audited<E, P>(R: ValuedRing<E, P>): ValuedRing<E, P> {
  const K = R.residueField;
  const below = (f: P): number => R.cutOf(f).below;
  const slopeOf = (f: P): Slope => R.cutOf(f).slope;
  /** The cut of f·π^j·y^i. */
  const moved = (f: P, i: number, j = 0): Cut => ({
    slope: slopeOf(f),
    below: below(f) + weightOf(slopeOf(f), { i, j, c: K.one }),
  });
  const mapped = (f: P, change: (term: Term<E>) => Partial<Term<E>>): Term<E>[] =>
    R.leading(f).map((term) => ({ ...term, ...change(term) }));

  /** `expected` are the leading terms before the cut drops any. */
  function inspect(name: string, f: P, cut: Cut, expected?: readonly Term<E>[]): P {
    const [slope, terms] = [slopeOf(f), R.leading(f)];
    const isKnown = (term: Term<E>): boolean => weightOf(slope, term) < cut.below;
    law(`the slope of ${name}`, slope.q === cut.slope.q && slope.m === cut.slope.m);
    law(`the cut of ${name}`, below(f) === cut.below);
    law(
      `the leading terms of ${name} are known, nonzero and in order`,
      terms.every((term, n) => isKnown(term) && !K.isZero(term.c) && term.i > (terms[n - 1]?.i ?? -1)),
    );
    if (expected) law(`the leading terms of ${name}`, sameTerms(R, terms, expected.filter(isKnown)));
    law(`the degree of ${name}`, R.degree(f) === (terms.at(-1)?.i ?? -1));
    law(`the weight of ${name}`, R.weight(f) === Math.min(cut.below, ...terms.map((term) => weightOf(slope, term))));
    return f;
  }

  /** The leading terms of f ± g, unless two of them cancel. */
  function merged(f: P, g: P, sign: E): Term<E>[] | undefined {
    const rows = new Map(R.leading(f).map((term) => [term.i, term]));
    for (const { i, j, c } of mapped(g, ({ c }) => ({ c: K.mul(sign, c) }))) {
      const other = rows.get(i);
      if (other && other.j < j) continue;
      rows.set(i, { i, j, c: other?.j === j ? K.add(other.c, c) : c });
    }
    const terms = [...rows.values()].sort((s, t) => s.i - t.i);
    return terms.some(({ c }) => K.isZero(c)) ? undefined : terms;
  }
  const lesser = (f: P, g: P): Cut => ({ slope: slopeOf(f), below: Math.min(below(f), below(g)) });

  return {
    residueField: K,
    cutOf: (f) => R.cutOf(f),
    weight: (f) => R.weight(f),
    degree: (f) => R.degree(f),
    leading: (f) => R.leading(f),
    lift: (terms, cut, context) => inspect("a lift", R.lift(terms, cut, context), cut, terms),
    recut: (f, cut, context) => inspect("recut", R.recut(f, cut, context), cut, R.leading(f)),
    add: (f, g) => inspect("a sum", R.add(f, g), lesser(f, g), merged(f, g, K.one)),
    sub: (f, g) => inspect("a difference", R.sub(f, g), lesser(f, g), merged(f, g, K.negate(K.one))),
    derivative: (f) => inspect("a derivative", R.derivative(f), moved(f, -1)),
    mul(f, g, from, to, context) {
      const slope = slopeOf(f);
      const cut = { slope, below: Math.min(below(f) + R.weight(g), below(g) + R.weight(f)) - slope.m * from };
      return inspect("a product", R.mul(f, g, from, to, context), cut);
    },
    divideByInteger(f, n) {
      const inverse = K.inverse(K.fromInteger(BigInt(n)));
      const terms = mapped(f, ({ c }) => ({ c: K.mul(c, inverse) }));
      return inspect("a quotient by an integer", R.divideByInteger(f, n), moved(f, 0), terms);
    },
    slice(f, from, to) {
      const terms = mapped(f, ({ i }) => ({ i: i - from })).filter(({ i }) => i >= 0 && i < to - from);
      return inspect("a slice", R.slice(f, from, to), moved(f, -from), terms);
    },
    shift(f, n) {
      const terms = mapped(f, ({ i }) => ({ i: i + n }));
      return inspect("a shift", R.shift(f, n), moved(f, n), terms);
    },
    timesUniformizer(f, n) {
      const terms = mapped(f, ({ j }) => ({ j: j + n }));
      return inspect("timesUniformizer", R.timesUniformizer(f, n), moved(f, 0, n), terms);
    },
    reverse(f, n) {
      const { slope, below } = moved(f, -n);
      const terms = mapped(f, ({ i }) => ({ i: n - i })).reverse();
      return inspect("a reversal", R.reverse(f, n), { slope: { q: slope.q, m: 0 - slope.m }, below }, terms);
    },
  };
}
