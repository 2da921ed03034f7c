import { Context } from "../context.ts";
import type { Slope, Term, ValuedRing } from "../valued.ts";
import { law } from "./law.ts";

const SLOPES: Slope[] = [
  { q: 1, m: 0 },
  { q: 1, m: 2 },
  { q: 2, m: 3 },
  { q: 5, m: 1 },
];

/** Checks the arithmetic of a valuation backend and its account of precision, on seeded random polynomials. */
export function checkValuedRing<E, P>(R: ValuedRing<E, P>, rounds = 40): void {
  const context = new Context();
  const K = R.residueField;
  const draw = (n: number): number => context.random() % n;
  const mul = (f: P, g: P): P => R.mul(f, g, 0, Infinity, context);
  const below = (f: P): number => R.cutOf(f).below;
  const agree = (f: P, g: P): boolean => R.degree(R.sub(f, g)) < 0;

  for (let round = 0; round < rounds; round++) {
    const slope = SLOPES[round % SLOPES.length];
    const weightOf = ({ i, j }: Term<E>): number => slope.q * j + slope.m * i;
    const terms = (): Term<E>[] =>
      Array.from({ length: draw(7) }, (_, i) => ({ i, j: draw(7) - 2, c: K.random(context) })).filter(
        ({ c }) => !K.isZero(c),
      );
    const exact = (list: Term<E>[]): P => R.lift(list, { slope, below: 200 }, context);
    const [f, g, h] = [0, 1, 2].map(() => R.add(exact(terms()), exact(terms())));

    const chosen = terms();
    const found = R.leading(exact(chosen));
    law("leading undoes lift", found.length === chosen.length);
    for (const [n, { i, j, c }] of chosen.entries()) {
      law("leading undoes lift", found[n].i === i && found[n].j === j && K.equals(found[n].c, c));
    }
    law("weight", R.weight(f) === Math.min(below(f), ...R.leading(f).map(weightOf)));
    law("distributivity", agree(mul(f, R.sub(g, h)), R.sub(mul(f, g), mul(h, f))));
    law("associativity", agree(mul(mul(f, g), h), mul(f, mul(g, h))));
    law("weights add", R.weight(mul(f, g)) === R.weight(f) + R.weight(g));
    law("Leibniz", agree(R.derivative(mul(f, g)), R.add(mul(R.derivative(f), g), mul(f, R.derivative(g)))));
    law("partial products", agree(R.mul(f, g, 2, 5, context), R.slice(mul(f, g), 2, 5)));
    law("slice and shift", agree(R.add(R.slice(f, 0, 3), R.shift(R.slice(f, 3, Infinity), 3)), f));
    const pole = R.lift([{ i: 0, j: -3, c: K.one }], { slope, below: 200 }, context);
    law("powers of the uniformiser", agree(R.timesUniformizer(f, -3), mul(f, pole)));
    law("reverse", agree(R.reverse(mul(R.reverse(f, 7), R.reverse(g, 8)), 15), mul(f, g)));
    if (K.characteristic !== 2n) law("division by 2", agree(R.divideByInteger(R.add(f, f), 2), f));

    const [u, v] = [f, g].map((p) => R.recut(p, { slope, below: draw(25) }, context));
    law("the cut of a sum", below(R.add(u, v)) === Math.min(below(u), below(v)));
    law("the cut of a product", below(mul(u, v)) === Math.min(below(u) + R.weight(v), below(v) + R.weight(u)));
    law("truncations prove only what is true", agree(mul(u, v), mul(f, g)) && agree(R.add(u, v), R.add(f, g)));
    const flat = R.recut(f, { slope: SLOPES[0], below: 200 }, context);
    law("a change of slope", agree(R.recut(flat, R.cutOf(f), context), f));
  }
}
