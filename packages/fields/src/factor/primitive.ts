/**
 * Poteaux–Weimann, Primitive: a tower as one simple extension, without factoring. Unlike the paper, we take any number
 * of levels at once and work from traces. If θ has the minimal polynomial Q, then any a is N(θ)/Q′(θ), where N is the
 * polynomial part of Q(T)·Σ Tr(a·θ^k)/T^(k + 1).
 */
import { type Context, type Field, InputError, type Poly, type Trailing } from "@unibranch/core";
import { enter, fixedRandom, trailing } from "@unibranch/core/internal";
import { Polynomials } from "@unibranch/poly";
import { horner } from "../functions/function-field.ts";
import { onEachComponent } from "../tower/dynamic.ts";
import { Extension } from "../tower/extension.ts";
import { isKnownIrreducible, recordIrreducible } from "../tower/irreducibles.ts";
import { fold } from "../tower/levels.ts";
import { Tower } from "../tower/tower.ts";
import { Trace } from "../tower/trace.ts";
import { requireField } from "./factor.ts";
import { isSeparable } from "./square-free.ts";

/** An isomorphism between a tower and a simple extension of one of its levels. */
export interface PrimitiveElement<E, B> {
  /** The element of the tower that `ring.generator` stands for. */
  readonly element: E;
  /** Its modulus is the minimal polynomial of `element`. */
  readonly ring: Extension<B>;
  toSimple(a: E): Poly<B>;
  fromSimple(a: Poly<B>): E;
}

/** How far `primitiveElement` flattens, and what it calls the result. */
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
    requireField(ring, context);
    return new Tower(ring, ground);
  });
  const taken = new Map<number, Set<string>>();
  const random = fixedRandom();
  let sum = top.zero;
  for (const [{ ring, include }, tower] of components) {
    const polynomials = taken.get(tower.degree) ?? new Set<string>();
    taken.set(tower.degree, polynomials);
    if (polynomials.size >= irreducibleCount(q, tower.degree)) return undefined;
    const trace = new Trace(tower, context);
    for (const before = polynomials.size; polynomials.size === before; ) {
      const theta = ring.random(random);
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
  const random = fixedRandom();
  let found = checked(tower.generators().at(-1));
  for (let attempt = 0; !found && attempt < RANDOM_ATTEMPTS; attempt++) found = checked(tower.top.random(random));
  return found ?? checked(generatorByComponents(tower, q, context));
}

/**
 * Flattens a tower, which may be a product of fields, to a simple extension. The element found is the same in every
 * run. Returns `undefined` only if there is none, which takes a product of fields over a small finite field.
 *
 * Cost: O(n·h) products in the tower, for degree n and height h.
 *
 * @throws InputError if `options.base` is not a level of the tower, or a modulus is not square-free.
 */
export function primitiveElement<E, B = unknown>(
  ring: Field<E>,
  ...rest: Trailing<PrimitiveOptions<B>>
): PrimitiveElement<E, B> | undefined {
  const [options, context] = trailing(rest);
  using _ = enter({ ring, object: [options], context });
  const tower = new Tower(ring, options.base);
  const unproved = tower.levels.filter(({ base, modulus }) => !isKnownIrreducible(base, modulus));
  if (!unproved.every(({ base, modulus }) => isSeparable(base, modulus, context))) {
    throw new InputError("the moduli of a tower must be square-free");
  }
  const trace = new Trace(tower, context);
  const found = findGenerator(tower, trace, context);
  if (!found) return undefined;
  const { theta, polynomial } = found;
  if (unproved.length === 0) recordIrreducible(tower.ground, polynomial);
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

  return {
    element: theta,
    ring: simple,
    toSimple(a) {
      images ??= generatorImages();
      const at = images;
      return fold(tower, a, { ground: (b) => simple.embed(b), level: (list, i) => horner(simple, list, at[i]) });
    },
    fromSimple(a) {
      const coefficients = a.map((b) => tower.embed(b));
      return horner(ring, coefficients, theta);
    },
  };
}
