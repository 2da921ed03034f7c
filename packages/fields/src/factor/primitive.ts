/**
 * Poteaux–Weimann, Primitive: a tower as one simple extension, without factoring. Unlike the paper, we take any number
 * of levels at once and work from traces. If θ has the minimal polynomial Q, then any a is N(θ)/Q′(θ), where N is the
 * polynomial part of Q(T)·Σ Tr(a·θ^k)/T^(k + 1).
 */
import { type Context, expectArguments, type Field, type Poly } from "@unibranch/core";
import { divide, Polynomials } from "@unibranch/poly";
import { onEachComponent } from "../tower/dynamic.ts";
import { Extension, ZeroDivisorFound } from "../tower/extension.ts";
import { Tower } from "../tower/levels.ts";
import { Trace } from "../tower/trace.ts";
import { factorPolynomial } from "./factor.ts";

/** An isomorphism between a tower and a simple extension of one of its levels. */
export interface PrimitiveElement<E, B> {
  /** The element of the tower that `ring.generator` stands for. */
  readonly element: E;
  /** Its modulus is the minimal polynomial of `element`. */
  readonly ring: Extension<B>;
  toSimple(a: E): Poly<B>;
  fromSimple(a: Poly<B>): E;
}

export interface PrimitiveOptions<B> {
  /** The level to flatten down to, which must be a field. Default: the ground field. */
  readonly base?: Field<B>;
  /** The name of the new generator. Default: `t`. */
  readonly name?: string;
}

/** After so many random elements that do not generate, the finite field is taken to be too small for luck. */
const RANDOM_ATTEMPTS = 12;

/** The number of monic irreducible polynomials of degree d over F_q. */
function irreducibleCount(q: bigint, d: number): bigint {
  let elements = q ** BigInt(d);
  for (let e = 1; 2 * e <= d; e++) if (d % e === 0) elements -= BigInt(e) * irreducibleCount(q, e);
  return elements / BigInt(d);
}

/**
 * A generator of a product of finite fields is a generator of each, with distinct minimal polynomials. So one exists
 * exactly when there are enough irreducible polynomials of every degree.
 */
function generatorByComponents<E, B>({ top, ground }: Tower<E, B>, q: bigint, context: Context): E | undefined {
  const components = onEachComponent(top, ({ ring }) => {
    const tower = new Tower(ring, ground);
    for (const level of tower.levels) {
      const [{ factor }] = factorPolynomial(level.base, level.modulus, context);
      if (factor.length === level.modulus.length) continue;
      const R = new Polynomials(level.base);
      const cofactor = R.coefficients(divide(R, R.from(level.modulus), R.from(factor), context)[0]);
      throw new ZeroDivisorFound(level as Extension<unknown>, [factor, cofactor]);
    }
    return tower;
  });
  const taken = new Map<number, Set<string>>();
  let sum = top.zero;
  for (const [{ ring, include }, tower] of components) {
    const polynomials = taken.get(tower.degree) ?? new Set<string>();
    taken.set(tower.degree, polynomials);
    if (polynomials.size >= irreducibleCount(q, tower.degree)) return undefined;
    const trace = new Trace(tower, context);
    for (const before = polynomials.size; polynomials.size === before; ) {
      const theta = ring.random(context);
      const polynomial = trace.generatingPolynomial(theta, context);
      if (polynomial) polynomials.add(polynomial.map((c) => ground.format(c)).join());
      if (polynomials.size > before) sum = top.add(sum, include(theta));
    }
  }
  return sum;
}

function findGenerator<E, B>(tower: Tower<E, B>, trace: Trace<E, B>, context: Context) {
  const q = tower.ground.cardinality;
  if (q === undefined) return trace.smallGenerator(context);
  const checked = (theta: E | undefined) => {
    if (theta === undefined) return undefined;
    const polynomial = trace.generatingPolynomial(theta, context);
    return polynomial && { theta, polynomial };
  };
  let found = checked(tower.generators().at(-1));
  for (let attempt = 0; !found && attempt < RANDOM_ATTEMPTS; attempt++) found = checked(tower.top.random(context));
  return found ?? checked(generatorByComponents(tower, q, context));
}

/**
 * Flattens a tower, which may be a product of fields, to a simple extension. Las Vegas: the element found depends on
 * the seed. Returns `undefined` only if there is none, which takes a product of fields over a small finite field.
 *
 * Cost: O(n·h) products in the tower, for degree n and height h.
 *
 * @throws InputError if `options.base` is not a level of the tower.
 */
export function primitiveElement<E, B = unknown>(
  ring: Field<E>,
  context: Context,
  options: PrimitiveOptions<B> = {},
): PrimitiveElement<E, B> | undefined {
  expectArguments({ ring: ring, context });
  const tower = new Tower(ring, options.base);
  const trace = new Trace(tower, context);
  const found = findGenerator(tower, trace, context);
  if (!found) return undefined;
  const { theta, polynomial } = found;
  const simple = new Extension(tower.ground, polynomial, options.name ?? "t");

  /** The images of the levels' generators. Over Q they are far larger than the modulus, so they wait until needed. */
  let images: Poly<B>[] | undefined;
  function generatorImages(): Poly<B>[] {
    const [R, n] = [new Polynomials(tower.ground), tower.degree];
    const Q = R.from(polynomial);
    const unit = simple.inverse(R.coefficients(R.derivative(Q)));
    return tower.generators().map((z) => {
      const traces = R.from(trace.sequence(z, theta, n, context).reverse());
      return simple.mul(R.coefficients(R.mul(Q, traces, n, 2 * n, context)), unit);
    });
  }
  const horner = <T>(K: Field<T>, coefficients: readonly T[], at: T): T =>
    coefficients.reduceRight((sum, c) => K.add(K.mul(at, sum), c), K.zero);

  return {
    element: theta,
    ring: simple,
    toSimple(a) {
      images ??= generatorImages();
      const at = images;
      return tower.fold(
        a,
        (b) => simple.embed(b),
        (coefficients, i) => horner(simple, coefficients, at[i]),
      );
    },
    fromSimple(a) {
      const coefficients = a.map((b) => tower.embed(b));
      return horner(ring, coefficients, theta);
    },
  };
}
