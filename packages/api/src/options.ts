/** The keys of requests: the types of their values, and the keys that several commands share. */

export interface ValueType<T> {
  /** How a face reads the value from text. A flag of the kind "digits" may go without one. */
  readonly kind: "switch" | "text" | "count" | "digits";
  /** Completes "it must be …". */
  readonly expected: string;
  /** The same condition as `read`, in JSON Schema. */
  readonly schema: object;
  /** The value in its one spelling, or `undefined` if it has another type. */
  read(value: unknown): T | undefined;
}

export const TEXT: ValueType<string> = {
  kind: "text",
  expected: "text",
  schema: { type: "string" },
  read: (value) => (typeof value === "string" ? value : undefined),
};

export const SWITCH: ValueType<boolean> = {
  kind: "switch",
  expected: "true or false",
  schema: { type: "boolean" },
  read: (value) => (typeof value === "boolean" ? value : undefined),
};

export function integer(minimum: number): ValueType<number> {
  return {
    kind: "count",
    expected: `a ${minimum > 0 ? "positive" : "nonnegative"} integer`,
    schema: { type: "integer", minimum, maximum: Number.MAX_SAFE_INTEGER },
    read: (value) => (Number.isSafeInteger(value) && Number(value) >= minimum ? Number(value) : undefined),
  };
}

export const DIGITS: ValueType<number | boolean> = {
  kind: "digits",
  expected: "true, false or a positive number of digits",
  schema: { anyOf: [SWITCH.schema, integer(1).schema] },
  read: (value) => SWITCH.read(value) ?? integer(1).read(value),
};

/** The number of digits that a value of `DIGITS` asks for, if any. */
export function digitsOf(value: number | boolean | undefined): number | undefined {
  return value === true ? 6 : value || undefined;
}

/** Text, for which an integer may stand. */
export const PLACE: ValueType<string> = {
  ...TEXT,
  schema: { anyOf: [TEXT.schema, integer(Number.MIN_SAFE_INTEGER).schema] },
  read: (value) => (Number.isSafeInteger(value) ? String(value) : TEXT.read(value)),
};

export interface Option<T = unknown> {
  readonly type: ValueType<T>;
  readonly help: string;
  /** What stands for the value in the help, as in `--field FIELD`. */
  readonly value?: string;
  /** The only values that the command takes. */
  readonly choices?: readonly string[];
  /** Its entry in the playground, if it has one. */
  readonly form?: { readonly label: string; readonly placeholder?: string; readonly hints?: readonly string[] };
}

export type Options = Readonly<Record<string, Option>>;

type ValueOf<O> = O extends { choices: readonly (infer C)[] } ? C : O extends Option<infer T> ? T : never;

/** The part of a request that these options make. */
export type Values<O> = { readonly [Key in keyof O]?: ValueOf<O[Key]> };

export const ONE_POLYNOMIAL = {
  poly: { type: TEXT, value: "POLY", help: "the polynomial", form: { label: "Polynomial" } },
} as const satisfies Options;

export const TWO_POLYNOMIALS = {
  ...ONE_POLYNOMIAL,
  other: { type: TEXT, value: "POLY", help: "the second polynomial", form: { label: "Second polynomial" } },
} as const satisfies Options;

export const READING = {
  /** Default: Q, or the field that the constants of `poly` generate. */
  field: {
    type: TEXT,
    value: "FIELD",
    help: "Q (default), F101, GF(5^2), Q[a]/(a^2+1), Q(sqrt(2)), Q(t), Qp5, Qp5[a]/(a^2+2)",
    form: {
      label: "Field",
      placeholder: "Q",
      hints: ["Q", "F2", "F101", "GF(5^2)", "Q[a]/(a^2+1)", "Q(t)", "Qp2", "Qp5", "Qp5[a]/(a^2+2)"],
    },
  },
  /** The series variable and the polynomial variable, as in `t,w`. */
  vars: {
    type: TEXT,
    value: "X,Y",
    help: "name the series variable, then the polynomial variable",
    form: { label: "Variables", placeholder: "x,y" },
  },
} as const satisfies Options;

export const FIBRE = {
  ...READING,
  /** The fibre: a field element, `infinity`, or an irreducible polynomial in x. Default: 0. */
  at: {
    type: PLACE,
    value: "PLACE",
    help: "the fibre: a number, an irreducible polynomial in x, or infinity",
    form: { label: "Above x =", placeholder: "0" },
  },
  /** Adds `steps` to the result. */
  trace: { type: SWITCH, help: "show each level: approximate root, V, Λ, boundary polynomial, edge data" },
} as const satisfies Options;

export const EXPLAIN = {
  /** Adds `explanation` to the result. */
  explain: { type: SWITCH, help: "say why, by Newton polygons, as a textbook would", form: { label: "Explain why" } },
} as const satisfies Options;

/** As the `value` of an operand, it tells the CLI to take a path. */
export const FILE = "FILE";

export const ROOT = {
  /** The first terms of a series, as in `1` or `1 - x`. Only the roots that agree with them up to their last power count. */
  root: {
    type: PLACE,
    value: "TERMS",
    help: "keep to the roots that begin with these terms, as in 1 or 1-x",
    form: { label: "Root that begins with", placeholder: "any" },
  },
} as const satisfies Options;

export const POINT = {
  ...READING,
  /** The point `X0,Y0`, or `X:Y:Z`. Default: the origin. */
  at: {
    type: PLACE,
    value: "PLACE",
    help: "the point: X0,Y0 or X:Y:Z, or as the command curve prints it",
    form: { label: "Point", placeholder: "0,0" },
  },
} as const satisfies Options;

/** The polynomial and how to read it. */
export interface PolynomialRequest extends Values<typeof READING> {
  readonly poly: string;
}

/** A question about the roots in y above one value of x. */
export interface FibreRequest extends PolynomialRequest, Values<typeof FIBRE> {}

/** A question about a curve at one point. */
export interface GermRequest extends PolynomialRequest, Values<typeof POINT> {}
