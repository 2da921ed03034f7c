/** The fields, rings and spaces that a text declares, and which of them each variable belongs to at each place. */
import { cyclotomicPolynomial } from "@unibranch/integers/internal";
import type { Node } from "../grammar/tree.ts";
import { checkLimit } from "../limits.ts";

/** A field as it was declared. It is built only if the polynomial turns out to lie over it. */
export type DeclaredField = { readonly at: number; generator?: string } & (
  | { readonly kind: "integers" }
  /** As the option `field` would have it. */
  | { readonly kind: "named"; readonly text: string }
  | { readonly kind: "finite"; readonly size: bigint; readonly modulus?: Node }
  | { readonly kind: "cyclotomic"; readonly order: number }
  | { readonly kind: "extension"; readonly base: DeclaredField; readonly modulus: Node }
);

/** A field if it has no variables, and otherwise a ring of polynomials, series or fractions, or a space. */
export interface Domain {
  /** Bare symbols have none. */
  field: DeclaredField | undefined;
  /** Its own, without those of `base`. One that has no name yet is "". */
  variables: string[];
  /** The ring of its coefficients. */
  readonly base?: Domain;
  /** The index of its first variable, as in `R.1`: 1 in Magma, and 0 in Sage. */
  firstIndex?: number;
  /** Whether its degrees may differ from the total degree. */
  isWeighted?: boolean;
  /** For the ring or the function field of a curve: its equation, and the name in it that its variable is a root of. */
  readonly equation?: { readonly modulus: Node; readonly name?: string };
}

/** The variables of a tower of rings, from the innermost on. */
export function variablesOf(ring: Domain): string[] {
  const levels = [];
  for (let level: Domain | undefined = ring; level; level = level.base) levels.push(level.variables);
  return levels.reverse().flat();
}

/** The names that a plane curve over this ring has in its coefficients. */
export function parametersOf(ring: Domain): string[] {
  return variablesOf(ring).slice(0, -Math.max(2, ring.variables.length));
}

/** A field, then each one that it extends. */
export function towerOf(field: DeclaredField): DeclaredField[] {
  const tower = [field];
  for (const level of tower) if (level.kind === "extension") tower.push(level.base);
  return tower;
}

/** Whether it is a field that was given by a modulus or by radicals. */
export function mayBeNumberField({ field, variables }: Domain): boolean {
  if (!field || variables.length > 0) return false;
  return field.kind === "named"
    ? /^Q.*[([]/.test(field.text)
    : field.kind === "extension" || field.kind === "cyclotomic";
}

export class Domains {
  readonly named = new Map<string, Domain>();
  /** Those into which something was coerced, as by `K!3`. */
  readonly mentioned = new Set<Domain>();
  /** The one that was declared last. */
  current: Domain | undefined;
  readonly #bindings = new Map<string, { readonly at: number; readonly domain: Domain }[]>();

  /** From this place on, the name is a variable or the generator of the domain. */
  bind(name: string, domain: Domain, at: number): void {
    const bindings = this.#bindings.get(name) ?? [];
    bindings.push({ at, domain });
    this.#bindings.set(name, bindings);
  }

  /** The domains of these names at these places, the last to be declared first. */
  of(uses: Iterable<readonly [name: string, at: number]>): Domain[] {
    const found = new Map<Domain, number>();
    for (const [name, at] of this.#bindings.size > 0 ? uses : []) {
      const binding = this.#bindings.get(name)?.findLast((candidate) => candidate.at <= at);
      if (binding) found.set(binding.domain, binding.at);
    }
    return [...found].sort(([, a], [, b]) => b - a).map(([domain]) => domain);
  }

  /** The ring of a polynomial in these names: the top of the highest tower. */
  ringOf(uses: Iterable<readonly [name: string, at: number]>): Domain | undefined {
    const rings = this.of(uses).filter(({ field, variables }) => field && variables.length > 0);
    return rings.sort((a, b) => variablesOf(b).length - variablesOf(a).length)[0];
  }
}

/** Φ_n, within the limit on the degree of a field. */
export function cyclotomic(n: number): number[] {
  // φ(n) > n/8 far beyond the limit.
  checkLimit("fieldDegree", n / 8);
  return cyclotomicPolynomial(n).map(Number);
}
