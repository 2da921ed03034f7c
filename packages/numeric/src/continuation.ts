/** Analytic continuation of a root y of G(x, y), along segments. Each step stays in a tube that holds no other root. */
import { add, type Ball, type Balls, centre, sub, TooWide, upperSize } from "./ball.ts";
import { halved, rowsAt, type Series, shifted, valueAt } from "./polynomials.ts";
import { atMost, Majorant } from "./rouche.ts";

/** For the true x in its ball, the root lies in the ball y. */
export interface Position {
  readonly x: Ball;
  readonly y: Ball;
}

/** Close roots force short steps, unless the prediction follows them. So after so many steps, its degree doubles. */
const [PATIENCE, HIGHEST_DEGREE] = [48, 32];

export class Continuation {
  readonly #B: Balls;
  /** The coefficient of each power of y. */
  readonly rows: readonly Series[];

  constructor(B: Balls, rows: readonly Series[]) {
    this.#B = B;
    this.rows = rows;
  }

  /** A small ball with some root of G(x, y), by Newton's iteration from the guess. One lies within d·|G/G_y| of any point. */
  rootNear(x: Ball, guess: Ball): Ball | undefined {
    const B = this.#B;
    const f = this.rows.map((row) => B.evaluate(row, x));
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
    // A rational function has no other root to be confused with.
    const only = this.rows.length === 2 ? this.rootNear(target, start.y) : undefined;
    if (only) return { x: target, y: only };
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
    const rows = rowsAt(B, this.rows, [x, B.one]);
    const [, slope] = valueAt(
      B,
      rows.map((row) => row.slice(0, 1)),
      [centre(y), B.one],
      2,
    );
    const [prediction, unit] = [[centre(y)], B.inverse(slope)];
    for (let k = 1; k <= degree; k++)
      prediction.push(centre(sub(B.zero, B.mul(valueAt(B, rows, prediction, k + 1)[k] ?? B.zero, unit))));
    return { prediction, majorant: new Majorant(B, shifted(B, rows, prediction)) };
  }
}
