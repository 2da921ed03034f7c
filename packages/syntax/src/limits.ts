import { LimitError } from "@unibranch/core";

/** The stated limits on input. Past one of them, reading ends in a `LimitError` that names it. */
export const LIMITS = {
  /** Characters of text. JavaScript engines stop at about twice this. */
  characters: 2 ** 28,
  /** Brackets and function calls inside one another. */
  nesting: 100_000,
  /** Numbers, names and operations, not counting the terms of expanded sums. */
  nodes: 2_000_000,
  /** The degree in y, and the total degree of a curve. */
  degree: 10_000_000,
  /** The total degree of a family of whole curves, whose special values have degrees up to about its cube. */
  familyDegree: 500,
  /** Any exponent of x. */
  exponent: 10 ** 15,
  /** Bits in a numerator or denominator, written or computed. */
  bits: 2 ** 24,
  /** Bits in the size of a finite field, and in the p of Q_p. */
  fieldBits: 2 ** 14,
  /** The degree of a modulus, and of the field that the radicals in a text generate. */
  fieldDegree: 4096,
  /** The index of a root of a number or of a series. */
  rootIndex: 4096,
  /** The common denominator of the exponents of x. */
  denominator: 2 ** 14,
  /** The rows of a matrix. */
  matrix: 32,
  /** The parameters of a field. */
  parameters: 12,
  /** Powers of x searched for a nonzero term of a series that must have one: a divisor or a leading coefficient. */
  seriesSearch: 512,
  /** Characters in a parametrisation, a series or the name of a class. */
  designCharacters: 100_000,
  /** The degree of a parametrisation. */
  parameterDegree: 2 ** 14,
} as const;

const NAMES: Record<keyof typeof LIMITS, string> = {
  characters: "the number of characters in a text",
  nesting: "the nesting of brackets",
  nodes: "the number of operations outside expanded sums",
  degree: "the degree",
  familyDegree: "the degree of a family of whole curves",
  exponent: "exponents",
  bits: "the bits in a constant",
  fieldBits: "the bits in the size of a field",
  fieldDegree: "the degree of an extension",
  rootIndex: "the index of a root",
  denominator: "the common denominator of the exponents",
  matrix: "the size of a matrix",
  parameters: "the number of parameters",
  seriesSearch: "the search for a nonzero term of a series",
  designCharacters: "the number of characters in a parametrisation or a class",
  parameterDegree: "the degree in the parameter",
};

/** @throws LimitError if `value` is over the limit. */
export function checkLimit(limit: keyof typeof LIMITS, value: number): void {
  if (value > LIMITS[limit]) throw new LimitError(`the input passes the limit of ${LIMITS[limit]} on ${NAMES[limit]}`);
}
