/** A tower seen as a whole: its levels, and its elements as vectors over a lower level. */
import { expectArguments, type Field, InputError, type Poly } from "@unibranch/core";

/** One step of a tower, whatever the elements of its base. */
export interface Level extends Field<Poly<unknown>> {
  readonly base: Field<unknown>;
  readonly modulus: Poly<unknown>;
  readonly name: string;
  readonly degree: number;
  readonly generator: Poly<unknown>;
  embed(b: unknown): Poly<unknown>;
  reduce(coefficients: readonly unknown[]): Poly<unknown>;
  /** The same step over another ring, into which `map` sends the base. */
  over(base: Field<unknown>, map: (b: unknown, power: number) => unknown): Level;
}

export function isLevel(field: Field<unknown>): field is Level {
  return "base" in field && "over" in field;
}

/**
 * The ring `top`, as a tower over `ground`. Its basis is the monomials in the generators, the lowest varying fastest.
 */
export class Tower<E, G> {
  readonly top: Field<E>;
  readonly ground: Field<G>;
  /** From the lowest to `top`. */
  readonly levels: readonly Level[];
  /** The dimension over `ground`. */
  readonly degree: number;

  /**
   * Without `ground`, the tower goes all the way down.
   * @throws InputError if `top` is not built on `ground`.
   */
  constructor(top: Field<E>, ground?: Field<G>) {
    expectArguments({ ring: top });
    const levels: Level[] = [];
    let field: Field<unknown> = top;
    for (; field !== ground && isLevel(field); field = field.base) levels.unshift(field);
    if (ground && field !== ground) throw new InputError("the base is not a level of the tower");
    this.top = top;
    this.ground = field as Field<G>;
    this.levels = levels;
    this.degree = levels.reduce((n, level) => n * level.degree, 1);
  }

  /** An element of the ring `height` levels above the ground, as one of the top. */
  embed(a: unknown, height = 0): E {
    return this.levels.slice(height).reduce((b, level) => level.embed(b), a) as E;
  }

  /** The generators of the levels, as elements of the top. */
  generators(): E[] {
    return this.levels.map((level, i) => this.embed(level.generator, i + 1));
  }

  coordinates(a: E): G[] {
    const result = new Array<G>(this.degree).fill(this.ground.zero);
    const write = (b: unknown, height: number, index: number): void => {
      if (height === 0) result[index] = b as G;
      else {
        const { degree } = this.levels[height - 1];
        for (const [i, c] of (b as Poly<unknown>).entries()) write(c, height - 1, index * degree + i);
      }
    };
    write(a, this.levels.length, 0);
    return result;
  }

  /** The elements whose coordinates follow one another in the list. */
  elements(coordinates: readonly G[]): E[] {
    let list: readonly unknown[] = coordinates;
    for (const level of this.levels) {
      const [lower, n] = [list, level.degree];
      list = Array.from({ length: lower.length / n }, (_, i) => level.reduce(lower.slice(i * n, (i + 1) * n)));
    }
    return list as E[];
  }

  /**
   * The image of `a` under the map that is `onGround` on the ground and `onLevel` on the images of the coefficients.
   */
  fold<T>(a: unknown, onGround: (g: G) => T, onLevel: (images: T[], index: number) => T, height?: number): T {
    const visit = (b: unknown, h: number): T => {
      if (h === 0) return onGround(b as G);
      const images = (b as Poly<unknown>).map((c) => visit(c, h - 1));
      return onLevel(images, h - 1);
    };
    return visit(a, height ?? this.levels.length);
  }
}
