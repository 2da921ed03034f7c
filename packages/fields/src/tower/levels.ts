/**
 * Walks of a tower. An element of height h is an array of elements of height h − 1, which no type can say for an h
 * that is known only at run time. So the casts are made here, and each function is typed by the top and the ground.
 * None checks its arguments.
 */
import type { Field, Poly } from "@unibranch/core";

/** One step `base[name]/(modulus)` of a tower. Every `Extension` is one. */
export interface Level<B = unknown> extends Field<Poly<B>> {
  readonly base: Field<B>;
  readonly modulus: Poly<B>;
  readonly name: string;
  /** The degree over `base`. */
  readonly degree: number;
  readonly generator: Poly<B>;
  /** An element of the base, as one of this level. */
  embed(b: B): Poly<B>;
  /** The class of any polynomial in the generator. */
  reduce(coefficients: readonly B[]): Poly<B>;
  /** The same step over another ring, into which `map` sends the base. */
  over<C>(base: Field<C>, map: (b: B, power: number) => C): Level<C>;
}

/** What a walk reads of a `Tower`. */
interface Levels<E, G> {
  readonly top: Field<E>;
  readonly ground: Field<G>;
  readonly levels: readonly Level[];
  readonly degree: number;
}

/** A map out of a tower: on the ground, and on the images of an element's coefficients at the level of this index. */
export interface Folding<G, T> {
  ground(g: G): T;
  level(images: T[], index: number): T;
}

export function isLevel(field: Field<unknown>): field is Level {
  return "base" in field && "over" in field;
}

function visit<G, T>(a: unknown, height: number, by: Folding<G, T>): T {
  if (height === 0) return by.ground(a as G);
  const images = (a as Poly<unknown>).map((c) => visit(c, height - 1, by));
  return by.level(images, height - 1);
}

/** The image of an element of the top. */
export function fold<E, G, T>({ levels }: Levels<E, G>, a: E, by: Folding<G, T>): T {
  return visit(a, levels.length, by);
}

/** The images of the coefficients of one level's modulus. Only the levels below it are visited. */
export function foldModulus<E, G, T>({ levels }: Levels<E, G>, index: number, by: Folding<G, T>): T[] {
  return levels[index].modulus.map((c) => visit(c, index, by));
}

/** The tower with the images of these moduli over another ground, and the map to it. */
export function baseChange<E, G, H>(
  { levels }: Levels<E, G>,
  ground: Field<H>,
  onGround: (g: G) => H,
): [top: Field<unknown>, map: (a: E) => unknown] {
  let [top, map]: [Field<unknown>, (a: unknown) => unknown] = [ground, (g) => onGround(g as G)];
  for (const level of levels) {
    const [image, lower] = [level.over(top, map), map];
    [top, map] = [image, (a) => image.reduce((a as Poly<unknown>).map(lower))];
  }
  return [top, map];
}

/** An element of the ring `height` levels above the ground, as one of the top. */
export function raised<E, G>({ levels }: Levels<E, G>, a: unknown, height: number): E {
  return levels.slice(height).reduce((b, level) => level.embed(b), a) as E;
}

export function coordinatesOf<E, G>({ levels, ground, degree }: Levels<E, G>, a: E): G[] {
  const result = new Array<G>(degree).fill(ground.zero);
  const write = (b: unknown, height: number, index: number): void => {
    if (height === 0) result[index] = b as G;
    else
      for (const [i, c] of (b as Poly<unknown>).entries()) write(c, height - 1, index * levels[height - 1].degree + i);
  };
  write(a, levels.length, 0);
  return result;
}

/** The elements whose coordinates follow one another in the list. */
export function elementsOf<E, G>({ levels }: Levels<E, G>, coordinates: readonly G[]): E[] {
  let list: readonly unknown[] = coordinates;
  for (const level of levels) {
    const [lower, n] = [list, level.degree];
    list = Array.from({ length: lower.length / n }, (_, i) => level.reduce(lower.slice(i * n, (i + 1) * n)));
  }
  return list as E[];
}
