/** Requests, and their validation. They come from JSON, so nothing about them is trusted. */
import { InputError } from "@unibranch/core";

/** The polynomial and how to read it. */
export interface PolynomialRequest {
  readonly poly: string;
  /** Default: Q, or the field that the constants of `poly` generate. */
  readonly field?: string;
  /** The series variable and the polynomial variable, as in `t,w`. */
  readonly vars?: string;
}

export interface FibreRequest extends PolynomialRequest {
  /** The fibre: a field element, `infinity`, or an irreducible polynomial in x. Default: 0. */
  readonly at?: string;
  /** Adds `steps` to the result. */
  readonly trace?: boolean;
}

export interface IrreducibleRequest extends FibreRequest {
  readonly absolute?: boolean;
  /** An extension of the field, to test over. */
  readonly over?: string;
  readonly algorithm?: "approx" | "abhyankar" | "arnp" | "rnp";
}

export interface BalancedRequest extends FibreRequest {
  readonly algorithm?: "approx" | "arnp";
}

export interface FactorRequest extends FibreRequest {
  /** Default: 10. */
  readonly precision?: number;
}

export interface PuiseuxRequest extends FibreRequest {
  /** The order in x. Default: the least that separates the roots. */
  readonly order?: number;
  /** Asks for decimals: this many digits, or 6 if `true`. */
  readonly numeric?: number | boolean;
}

export interface GermRequest extends PolynomialRequest {
  /** The point `X0,Y0`, or `X:Y:Z`. Default: the origin. */
  readonly at?: string;
}

export interface EquisingularRequest extends GermRequest {
  readonly other: string;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const TEXT: Rule = ["text", (value) => typeof value === "string"];
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const isCount = (value: unknown, least: number): boolean => Number.isSafeInteger(value) && (value as number) >= least;

const RULES = {
  command: TEXT,
  poly: TEXT,
  other: TEXT,
  field: TEXT,
  vars: TEXT,
  at: ["text", (value) => typeof value === "string" || Number.isSafeInteger(value)],
  over: TEXT,
  algorithm: TEXT,
  absolute: FLAG,
  trace: FLAG,
  precision: ["a positive integer", (value) => isCount(value, 1)],
  order: ["a nonnegative integer", (value) => isCount(value, 0)],
  numeric: ["true, false or a positive number of digits", (value) => typeof value === "boolean" || isCount(value, 1)],
} satisfies Record<string, Rule>;

/**
 * The request's own known keys. A `null` counts as absent.
 * @throws InputError if one has the wrong type, or a required one is missing.
 */
export function checked<T extends object>(request: T, required: readonly (keyof typeof RULES)[] = ["poly"]): T {
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    throw new InputError('a request is an object, such as {"poly": "y^2 - x^3"}');
  }
  const clean: Record<string, unknown> = {};
  for (const [key, [expected, accepts]] of Object.entries(RULES)) {
    const value = Object.hasOwn(request, key) ? (request as Record<string, unknown>)[key] : undefined;
    if (value === undefined || value === null) continue;
    if (!accepts(value)) throw new InputError(`"${key}" must be ${expected}`);
    clean[key] = key === "at" ? String(value) : value;
  }
  const missing = required.find((key) => !(key in clean));
  if (missing) throw new InputError(`the request has no "${missing}"`);
  return clean as T;
}
