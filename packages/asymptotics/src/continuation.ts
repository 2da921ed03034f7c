/** Proved continuation of one root of G(x, y) along segments. */
import type { Context } from "@unibranch/core";
import { add, type Ball, type Balls, sub, TooWide, upperSize } from "@unibranch/puiseux/internal";
import { atMost, Majorant } from "./rouche.ts";

/** For the true x in its ball, the root lies in the ball y. */
export interface Position {
  readonly x: Ball;
  readonly y: Ball;
}

type Series = readonly Ball[];

/** Close roots force short steps, unless the prediction follows them. So after so many steps, its degree doubles. */
const [PATIENCE, HIGHEST_DEGREE] = [48, 32];

const centre = (a: Ball): Ball => ({ ...a, radius: 0n });

/** a/2^k. */
export const halved = (a: Ball, k: number): Ball => ({
  re: a.re >> BigInt(k),
  im: a.im >> BigInt(k),
  radius: (a.radius >> BigInt(k)) + 3n,
});

export class Continuation {
  readonly #B: Balls;
  /** The coefficient of each power of y. */
  readonly #rows: readonly Series[];
  readonly #context: Context;

  constructor(B: Balls, rows: readonly Series[], context: Context) {
    this.#B = B;
    this.#rows = rows;
    this.#context = context;
  }

  /** A small ball with some root of G(x, y), by Newton's iteration from the guess. One lies within d·|G/G_y| of any point. */
  rootNear(x: Ball, guess: Ball): Ball | undefined {
    const B = this.#B;
    const f = this.#rows.map((row) => B.evaluate(row, x));
    const derivative = f.slice(1).map((c, i) => B.mul(c, { ...B.one, re: B.one.re * BigInt(i + 1) }));
    try {
      for (let [y, rounds] = [centre(guess), 2 * Math.log2(Number(B.bits))]; ; rounds--) {
        const step = B.mul(B.evaluate(f, y), B.inverse(B.evaluate(derivative, y)));
        if (rounds <= 0 || upperSize(step) <= 4n * step.radius)
          return { ...y, radius: BigInt(derivative.length) * (upperSize(step) + step.radius) };
        y = centre(sub(y, step));
      }
    } catch (error) {
      if (error instanceof TooWide) return undefined;
      throw error;
    }
  }

  /** Whether the root is proved analytic on a disc about its position that holds the target. */
  covers(from: Position, target: Ball): boolean {
    const B = this.#B;
    return this.#tube(from, 1).majorant.radius(atMost(B, sub(target, from.x)), this.#thinnest(from)) !== undefined;
  }

  /** @throws TooWide if the precision does not tell the root from the others on the way. */
  follow(start: Position, target: Ball): Position {
    const B = this.#B;
    for (let [from, steps] = [start, 0]; ; steps++) {
      const { prediction, majorant } = this.#tube(from, Math.min(HIGHEST_DEGREE, 2 ** Math.floor(steps / PATIENCE)));
      const rest = sub(target, from.x);
      for (let k = 0; ; k++) {
        if (2 * k > B.bits) throw new TooWide();
        const x = k === 0 ? target : centre(add(from.x, halved(rest, k)));
        const t = sub(x, from.x);
        const eta = majorant.radius(atMost(B, t), this.#thinnest(from));
        if (eta === undefined) continue;
        const expected = B.evaluate(prediction, t);
        const y = this.rootNear(x, expected);
        if (y === undefined || atMost(B, sub(y, expected)) >= eta - 0.01) continue;
        if (k === 0) return { x, y };
        from = { x, y };
        break;
      }
    }
  }

  /** A tube must hold the root where it starts, and be wide beside the rounding. */
  #thinnest({ y }: Position): number {
    return atMost(this.#B, { re: 0n, im: 0n, radius: y.radius }) + Number(this.#B.bits) / 4;
  }

  /** A Taylor polynomial P of the root, and G(x + t, P(t) + Y). */
  #tube({ x, y }: Position, degree: number): { prediction: Series; majorant: Majorant } {
    const B = this.#B;
    const plus = (f: Series, g: Series): Series =>
      f.length < g.length ? plus(g, f) : f.map((c, j) => (j < g.length ? add(c, g[j]) : c));
    const times = (f: Series, g: Series, most = Infinity): Series => {
      this.#context.checkpoint();
      const product = new Array<Ball>(f.length === 0 ? 0 : Math.min(most, f.length + g.length - 1)).fill(B.zero);
      for (const [i, a] of f.entries())
        for (let j = 0; j < g.length && i + j < most; j++) product[i + j] = add(product[i + j], B.mul(a, g[j]));
      return product;
    };
    const rows = this.#rows.map((row) => row.reduceRight<Series>((sum, c) => plus(times(sum, [x, B.one]), [c]), []));
    const valueAt = (P: Series, most: number): Series =>
      rows.reduceRight((sum, row) => plus(times(sum, P, most), row.slice(0, most)), []);
    const slope = rows.reduceRight<Series>(
      (sum, row) => plus(times(sum, [centre(y), B.one], 2), row.slice(0, 1)),
      [],
    )[1];
    const [prediction, unit] = [[centre(y)], B.inverse(slope)];
    for (let k = 1; k <= degree; k++)
      prediction.push(centre(sub(B.zero, B.mul(valueAt(prediction, k + 1)[k] ?? B.zero, unit))));
    let H: Series[] = [];
    for (const row of rows.toReversed()) H = [row, ...H].map((lower, i) => plus(lower, times(H[i] ?? [], prediction)));
    return {
      prediction,
      majorant: new Majorant(
        B,
        H.flatMap((row, i) => row.map((c, j) => ({ i, j, c }))),
      ),
    };
  }
}
