import { InputError } from "./errors.ts";

/** For each kind of argument, a member that every value of it has, and what to call it in a message. */
const KINDS = {
  context: ["checkpoint", "a Context"],
  ring: ["inverse", "a ring or field"],
  polynomials: ["divideByInteger", "a polynomial ring, such as Polynomials or SeriesRing"],
  univariate: ["leadingCoefficient", "a ring of polynomials in one variable, as new Polynomials(K) is"],
  source: ["leading", "a Source, as seriesSource or padicSource returns"],
  lazy: ["field", "a lazy polynomial, as readPolynomial returns"],
  list: ["map", "an array"],
  object: ["", "an object"],
} as const;

/**
 * The first line of an export, for callers without types: `expectArguments({ ring: K, list: [f, g], context })`.
 * `list` and `object` take several arguments each.
 *
 * @throws InputError that names what was expected.
 */
export function expectArguments(
  given: Partial<
    Record<Exclude<keyof typeof KINDS, "list" | "object">, unknown> & Record<"list" | "object", unknown[]>
  >,
): void {
  for (const kind of Object.keys(given) as (keyof typeof KINDS)[]) {
    const [member, name] = KINDS[kind];
    for (const value of kind === "list" || kind === "object" ? (given[kind] ?? []) : [given[kind]]) {
      if (typeof value !== "object" || value === null || !(kind === "object" || member in value))
        throw new InputError(`expected ${name}`);
    }
  }
}
