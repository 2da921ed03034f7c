/** Dynamic evaluation: compute in a product of fields as if it were one, and split it where a zero divisor turns up. */
import { expectArguments, type Field, InputError, type Poly } from "@unibranch/core";
import { activeContext, canonical } from "@unibranch/core/internal";
import { gcd, Polynomials } from "@unibranch/poly";
import { inverseModuloPolynomial } from "../multimodular/bezout.ts";
import { Extension, ZeroDivisorFound } from "./extension.ts";

/** A direct factor of a ring, as a tower of the same height. */
export interface Component<E> {
  readonly ring: Field<E>;
  project(a: E): E;
  /** The element of the whole ring that is `a` on this component and zero on the others. */
  include(a: E): E;
}

/**
 * Runs `step` on the ring and, whenever it meets a zero divisor, again on each part. `step` must be pure, and must
 * project its inputs. The components of the results add up to the ring.
 *
 * Cost: 2k − 1 runs of `step` for k components.
 */
export function onEachComponent<E, T>(ring: Field<E>, step: (component: Component<E>) => T): [Component<E>, T][] {
  expectArguments({ ring });
  if (typeof step !== "function") throw new InputError("expected a function to run on each component");
  const results: [Component<E>, T][] = [];
  const pending: Component<E>[] = [{ ring, project: (a) => a, include: (a) => a }];
  for (const whole of pending) {
    try {
      results.push([whole, step(whole)]);
    } catch (error) {
      for (const part of split(whole.ring, error)) {
        pending.push({
          ring: part.ring,
          project: (a) => part.project(whole.project(a)),
          include: (a) => whole.include(part.include(a)),
        });
      }
    }
  }
  return results;
}

/**
 * The inverse of `a` in a product of fields, recombined from its components; `undefined` if `a` is not a unit.
 *
 * Requires: square-free moduli.
 *
 * Cost: one inversion, and two more for each split.
 */
export function inverseOfUnit<E>(ring: Field<E>, a: E): E | undefined {
  expectArguments({ ring });
  const [element] = canonical(ring, [a]);
  const inverses = onEachComponent(ring, (part) => {
    const b = part.project(element);
    return part.ring.isZero(b) ? undefined : part.ring.inverse(b);
  });
  let sum = ring.zero;
  for (const [part, inverse] of inverses) {
    if (inverse === undefined) return undefined;
    sum = ring.add(sum, part.include(inverse));
  }
  return sum;
}

/** The parts into which a zero divisor splits the ring. Any other error, or one about another ring, is thrown again. */
function split<E>(ring: Field<E>, error: unknown): Component<E>[] {
  if (!(error instanceof ZeroDivisorFound && ring instanceof Extension)) throw error;
  const tower: Extension<unknown> = ring;
  const parts =
    error.level === tower ? splitModulus(tower, error) : split(tower.base, error).map((part) => above(tower, part));
  return parts as unknown as Component<E>[];
}

function splitModulus<B>(level: Extension<B>, { factors }: ZeroDivisorFound<B>): Component<Poly<B>>[] {
  const R = new Polynomials(level.base);
  const [g, h] = factors;
  let idempotent: Poly<B>;
  try {
    if (R.degree(gcd(R, R.from(h), R.from(g), activeContext())) > 0)
      throw new InputError(`the modulus of ${level.name} must be square-free`);
    idempotent = level.mul(inverseModuloPolynomial(level.base, h, g, activeContext()), h);
  } catch (deeper) {
    return split(level.base, deeper).map((part) => above(level, part));
  }
  return [idempotent, level.sub(level.one, idempotent)].map((unit, n) => {
    const ring = new Extension(level.base, factors[n], level.name);
    return { ring, project: (a) => ring.reduce(a), include: (a) => level.mul(a, unit) };
  });
}

/** The component of an extension that lies over a component of its base. */
function above<B>(level: Extension<B>, part: Component<B>): Component<Poly<B>> {
  const ring = level.over(part.ring, part.project);
  return { ring, project: (a) => ring.reduce(a.map(part.project)), include: (a) => a.map(part.include) };
}
