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
  for (const key in given) {
    const kind = key as keyof typeof KINDS;
    if (kind !== "list" && kind !== "object") check(kind, given[kind]);
    else for (const value of given[kind] ?? []) check(kind, value);
  }
}

function check(kind: keyof typeof KINDS, value: unknown): void {
  const [member, name] = KINDS[kind];
  const isObject = typeof value === "object" && value !== null;
  if (!isObject || !(kind === "object" || member in value)) throw new InputError(`expected ${name}`);
}
