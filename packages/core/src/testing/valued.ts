import { Context } from "../context.ts";
import type { Cut, Slope, Term, ValuedRing } from "../valued.ts";
import { audited, sameTerms } from "./audited.ts";
import { law } from "./law.ts";
import { checkField } from "./ring.ts";

const SLOPES: Slope[] = [
  { q: 1, m: 0 },
  { q: 1, m: 2 },
  { q: 2, m: 3 },
  { q: 5, m: 1 },
  { q: 3, m: -2 },
];

/** Polynomials are drawn with a cut between this and its double, and truncated to less than half of it. */
const PRECISION = 40;

/** A cut past every weight that the laws reach. */
const EXACT = 10 * PRECISION;

/** After so many squarings, a size that doubles each time is plain. */
const SQUARINGS = 16;

const DIVISORS = [2, 3, 7, -1, 10];

/**
 * Checks the arithmetic of a valuation backend and its account of precision, on seeded random polynomials.
 *
 * Cost: linear in `rounds`.
 */
export function checkValuedRing<E, P>(backend: ValuedRing<E, P>, rounds = 40): void {
  const R = audited(backend);
  const K = R.residueField;
  const context = new Context();
  const draw = (n: number): number => context.random() % n;
  const mul = (f: P, g: P): P => R.mul(f, g, 0, Infinity, context);
  const agree = (f: P, g: P): boolean => R.degree(R.sub(f, g)) < 0;
  const unit = (): E => {
    const c = K.random(context);
    return K.isZero(c) ? K.one : c;
  };
  const times = (f: P, n: number): P =>
    Array.from({ length: Math.abs(n) }).reduce<P>((sum) => (n < 0 ? R.sub(sum, f) : R.add(sum, f)), R.sub(f, f));

  /** Several digits a row, with gaps and poles, and some in the last place that is known. */
  function polynomial(slope: Slope, rows: number): P {
    const cut = { slope, below: PRECISION + draw(PRECISION) };
    const powers = Array.from({ length: rows }, (_, i) => i);
    const layer = (place: (i: number) => number): P => {
      const terms = powers.filter(() => draw(4) > 0).map((i): Term<E> => ({ i, j: place(i), c: unit() }));
      return R.lift(terms, cut, context);
    };
    const [low, last] = [() => draw(7) - 2, (i: number) => lastPlace(cut, i) + 1 - draw(3)];
    return R.add(R.add(layer(low), layer(low)), layer(last));
  }

  function checkArithmetic(f: P, g: P, h: P): void {
    const cut = R.cutOf(f);
    const monomial = (i: number, j: number, c: E, below = EXACT): P =>
      R.lift([{ i, j, c }], { ...cut, below }, context);
    const [i, j, a, b] = [draw(5), draw(9) - 4, unit(), unit()];
    // All else is compared by subtraction, which must therefore see the very last digit.
    const last = { i, j: lastPlace(cut, i), c: a };
    const change = R.sub(R.add(f, monomial(i, last.j, a)), f);
    law("subtraction undoes addition", sameTerms(R, R.leading(change), [last]) && agree(R.sub(R.add(f, g), g), f));
    law("sums commute and associate", agree(R.add(R.add(f, g), h), R.add(R.add(h, g), f)));
    const product = R.leading(mul(monomial(i, j, a), monomial(1, 2, b)));
    law("residues multiply", sameTerms(R, product, [{ i: i + 1, j: j + 2, c: K.mul(a, b) }]));
    law("distributivity", agree(mul(f, R.sub(g, h)), R.sub(mul(f, g), mul(h, f))));
    law("associativity", agree(mul(mul(f, g), h), mul(f, mul(g, h))));
    law("squares", agree(mul(f, f), R.sub(mul(f, R.add(f, g)), mul(f, g))));
    law("weights add", R.weight(mul(f, g)) === R.weight(f) + R.weight(g));
    law("powers of the uniformiser", agree(R.timesUniformizer(f, j), mul(f, monomial(0, j, K.one))));
    law("a shift is a product", agree(R.shift(f, i), mul(f, R.shift(monomial(0, 0, K.one), i))));
    law("Leibniz", agree(R.derivative(mul(f, g)), R.add(mul(R.derivative(f), g), mul(f, R.derivative(g)))));
    const constant = R.slice(f, 0, 1);
    const slopeOfPower = R.derivative(R.shift(constant, i + 1));
    law("the derivative of a power of y", agree(slopeOfPower, times(R.shift(constant, i), i + 1)));
    for (const n of DIVISORS.filter((n) => !K.isZero(K.fromInteger(BigInt(n)))))
      law("division by an integer", agree(times(R.divideByInteger(f, n), n), f));
  }

  function checkRearrangements(f: P, g: P): void {
    const [from, n] = [draw(6), Math.max(0, R.degree(f), R.degree(g)) + draw(3)];
    const to = from + draw(6);
    for (const end of [to, Infinity])
      law("partial products", agree(R.mul(f, g, from, end, context), R.slice(mul(f, g), from, end)));
    const pieces = [R.slice(f, 0, from), R.shift(R.slice(f, from, to), from), R.shift(R.slice(f, to, Infinity), to)];
    law("slice and shift", agree(pieces.reduce(R.add), f));
    law("reversing twice", agree(R.reverse(R.reverse(f, n), n), f));
    law("reversed products", agree(mul(R.reverse(f, n), R.reverse(g, n + 1)), R.reverse(mul(f, g), 2 * n + 1)));

    // A row has no slope of its own, so rows can be compared across slopes.
    const row = (p: P, i: number): P => {
      const constant = R.slice(p, i, i + 1);
      return R.recut(constant, { slope: SLOPES[0], below: lastPlace(R.cutOf(constant), 0) + 1 }, context);
    };
    const reversed = R.reverse(f, n);
    const recut = R.recut(f, { slope: SLOPES[draw(SLOPES.length)], below: draw(3 * PRECISION) - 5 }, context);
    for (let i = 0; i <= n; i++) {
      law("reverse keeps each coefficient", agree(row(reversed, n - i), row(f, i)));
      law("a change of slope keeps each coefficient", agree(row(recut, i), row(f, i)));
    }
  }

  /** Every operation gives, from truncations, a truncation of what it gives from the whole. */
  function checkTruncations(f: P, g: P): void {
    const { slope } = R.cutOf(f);
    const [u, v] = [f, g].map((p) => R.recut(p, { slope, below: draw(PRECISION / 2 + 5) - 5 }, context));
    const n = Math.max(0, R.degree(f));
    const operations: ((a: P, b: P) => P)[] = [
      (a) => a,
      R.add,
      R.sub,
      mul,
      R.derivative,
      (a) => mul(a, a),
      (a, b) => R.mul(a, b, 1, 4, context),
      (a) => R.divideByInteger(a, K.characteristic === 2n ? 3 : 2),
      (a) => R.slice(a, 1, 4),
      (a) => R.shift(a, 2),
      (a) => R.reverse(a, n),
      (a) => R.timesUniformizer(a, -2),
    ];
    for (const operation of operations)
      law("truncations prove only what is true", agree(operation(u, v), operation(f, g)));
    law("a finer cut keeps the known terms", agree(R.recut(u, R.cutOf(f), context), u));
  }

  /** Newton's iteration squares again and again. A power of π that is left inside the coefficients doubles each time. */
  function checkSizes(slope: Slope): void {
    const cut = { slope, below: PRECISION };
    const term = (j: number): P => R.lift([{ i: 0, j, c: unit() }], cut, context);
    const dense = Array.from({ length: Math.ceil(PRECISION / slope.q) }, (_, j) => term(j)).reduce(R.add);
    const pole = term(-3);
    let power = R.sub(R.add(dense, pole), pole);
    for (let squarings = 0; squarings < SQUARINGS; squarings++) {
      power = R.timesUniformizer(mul(R.timesUniformizer(power, 1), R.timesUniformizer(power, -2)), 1);
      law("the size of a polynomial follows its weight and its cut", sizeOf(power) <= 8 * sizeOf(dense) + 1024);
    }
  }

  checkField(K, Math.min(rounds, 5));
  for (const slope of SLOPES.slice(0, 3)) if (K.characteristic > 0n) checkSizes(slope);
  for (let round = 0; round < rounds; round++) {
    const slope = SLOPES[round % SLOPES.length];
    // Now and then, long enough for a backend's fast methods. The first is never drawn empty.
    const most = round % 13 === 12 ? 24 : 7;
    const operands = [2 + draw(most - 2), draw(most), draw(most)].map((rows) => polynomial(slope, rows));
    const [f, g, h] = operands;
    const copies = operands.map((p) => R.add(p, R.sub(p, p)));
    checkTruncations(f, g);
    checkArithmetic(f, g, h);
    checkRearrangements(f, g);
    law(
      "operands are left as they were",
      operands.every((p, n) => agree(p, copies[n]) && R.cutOf(p).below === R.cutOf(copies[n]).below),
    );
  }
}

/** About the bytes of the plain data in a value. */
function sizeOf<T>(value: T, seen = new Set<object>()): number {
  if (typeof value === "bigint") return value.toString(16).length / 2;
  if (typeof value !== "object" || value === null || seen.has(value)) return 8;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return value.byteLength;
  const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  return parts.reduce((sum: number, part) => sum + sizeOf(part, seen), 0);
}

/** The greatest j for which π^j·y^i is known. */
function lastPlace({ slope, below }: Cut, i: number): number {
  return Math.ceil((below - slope.m * i) / slope.q) - 1;
}
