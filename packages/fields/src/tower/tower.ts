import { expectArguments, type Field, InputError } from "@unibranch/core";
import { canonical } from "@unibranch/core/internal";
import { coordinatesOf, isLevel, type Level, raised } from "./levels.ts";

/**
 * The ring `top`, as a tower over `ground`. Its basis is the monomials in the generators, the lowest varying fastest.
 *
 * Cost: one step for each level to build; each method is linear in the degree.
 *
 * @example
 * ```ts
 * import { extend, primeField, Tower } from "@unibranch/fields";
 *
 * const F3 = primeField(3n);
 * const F9 = extend(F3, [1n, 0n, 1n], "i");
 * const tower = new Tower(extend(F9, [[2n, 2n], [], [1n]], "j"), F3);
 * const [i, j] = tower.generators();
 * console.log(tower.degree); // 4
 * console.log(tower.coordinates(tower.top.mul(i, j)).join()); // 0,0,0,1
 * ```
 */
export class Tower<E, G = unknown> {
  readonly top: Field<E>;
  readonly ground: Field<G>;
  /** From the lowest to `top`. There is none if `top` is the ground. */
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

  /** An element of the ground, as one of the top. */
  embed(g: G): E {
    return raised(this, canonical(this.ground, [g])[0], 0);
  }

  /** The generators of the levels, as elements of the top. */
  generators(): E[] {
    return this.levels.map((level, i) => raised(this, level.generator, i + 1));
  }

  /** The `degree` coordinates of an element of the top. */
  coordinates(a: E): G[] {
    return coordinatesOf(this, canonical(this.top, [a])[0]);
  }
}
