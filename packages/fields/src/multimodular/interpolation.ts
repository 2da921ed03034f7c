/** Rational functions of a parameter, from their values modulo a word prime. What is found here is only a guess. */
import type { Context, Field, Packed } from "@unibranch/core";
import { NotAUnit } from "@unibranch/integers/internal";
import { divide, Polynomials } from "@unibranch/poly";

/** A list of elements. Two images of one result can be joined only if they have the same shape. */
export interface Image<T> {
  readonly shape: readonly number[];
  readonly entries: readonly T[];
}

/** The number of points grows by this factor, until one is to spare. */
const GROWTH = 1.5;

/** The product of the t − a over the points, and for each point the polynomial that is 1 there and 0 at the others. */
function lagrange<T>(R: Polynomials<T>, points: readonly T[], context: Context): [Packed<T>, Packed<T>[]] {
  const K = R.ring;
  const linear = points.map((a) => R.from([K.negate(a), K.one]));
  const nodes = linear.reduce((product, f) => R.multiply(product, f, context));
  const basis = linear.map((f, k) => {
    const [others] = divide(R, nodes, f, context);
    return R.scale(others, K.inverse(R.evaluate(others, points[k])));
  });
  return [nodes, basis];
}

/** The denominator of the fraction of least degree that is f modulo `nodes`, if that leaves a point to spare. */
function denominatorOf<T>(R: Polynomials<T>, f: Packed<T>, nodes: Packed<T>, context: Context): Packed<T> | undefined {
  if (R.degree(f) < 0) return R.one;
  // It comes before the largest quotient of Euclid's algorithm (Monagan).
  let [best, gap]: [Packed<T> | undefined, number] = [undefined, 1];
  for (let [a, b, u, v] = [nodes, f, R.zero, R.one]; R.degree(b) >= 0; ) {
    const [quotient, rest] = divide(R, a, b, context);
    if (R.degree(quotient) > gap) [best, gap] = [v, R.degree(quotient)];
    [a, b, u, v] = [b, rest, v, R.sub(u, R.multiply(quotient, v, context))];
  }
  return best && R.monic(best);
}

/** The interpolation of one list of functions, modulo prime after prime. It remembers how many points that takes. */
export class FunctionInterpolation {
  readonly #random: Context;
  #count = 2;

  constructor(random: Context) {
    this.#random = random;
  }

  /**
   * The monic common denominator and then each numerator, whose two lengths come first in the shape.
   * @throws NotAUnit, which marks a bad prime, if a point is unlucky. Nearly none of the 2^31 is.
   */
  image<T>(K: Field<T>, valuesAt: (point: T) => Image<T>, context: Context): Image<T> {
    const R = new Polynomials(K);
    const draw = (): T => K.fromInteger(BigInt(this.#random.random()));
    const [points, images]: [T[], Image<T>[]] = [[], []];
    for (; ; this.#count = Math.ceil(GROWTH * this.#count)) {
      while (points.length < this.#count) {
        context.checkpoint();
        points.push(draw());
        images.push(valuesAt(points[points.length - 1]));
        if (images.at(-1)?.shape.join() !== images[0].shape.join()) throw new NotAUnit("the point is unlucky");
      }
      const [{ shape, entries }] = images;
      const [nodes, basis] = lagrange(R, points, context);
      const through = (of: (values: readonly T[]) => T): Packed<T> => {
        context.checkpoint();
        return basis.reduce((sum, f, k) => R.add(sum, R.scale(f, of(images[k].entries))), R.zero);
      };
      // A random combination has the common denominator.
      const weights = entries.map(draw);
      const mixed = through((values) => values.reduce((sum, c, n) => K.add(sum, K.mul(c, weights[n])), K.zero));
      const denominator = denominatorOf(R, mixed, nodes, context);
      if (denominator === undefined) continue;
      for (const [k, a] of points.entries()) basis[k] = R.scale(basis[k], R.evaluate(denominator, a));
      const numerators = entries.map((_, n) => R.coefficients(through((values) => values[n])));
      const width = numerators.reduce((most, f) => Math.max(most, f.length), 1);
      this.#count = Math.max(2, width + R.degree(denominator) + 1);
      const padded = numerators.flatMap((f) => Array.from({ length: width }, (_, j) => f[j] ?? K.zero));
      return {
        shape: [R.degree(denominator) + 1, width, ...shape],
        entries: [...R.coefficients(denominator), ...padded],
      };
    }
  }
}
