/** From JSON to terms. Nothing is trusted, and nothing is run. */
import { commonDenominator, isPrime } from "./numbers.ts";
import { demand } from "./refusal.ts";

/** The proof that F has irreducible factors with these ramification indices e and residue degrees f. */
export interface Certificate {
  /** A certificate of this version opens in every later release. */
  readonly version: 1;
  /**
   * The field of F. Polynomials are sums of terms in the variables and its generators. Over Q_p and F_p the
   * coefficients are integers.
   */
  readonly field: string;
  /** π and y, where π is the variable of the series, or the prime p. */
  readonly variables: readonly string[];
  /** F. With its leading coefficient c and its degree d, G = c^(d−1)·F(y/c). */
  readonly poly: string;
  /** A remark, which is not checked: the place to which the first variable was moved, to make F. */
  readonly centre?: readonly string[];
  /** N, the least that will do. */
  readonly precision: number;
  /** One for each irreducible factor, of degree e·f. */
  readonly factors: readonly {
    /** A monic factor of G modulo π^N. */
    readonly poly: string;
    readonly e: number;
    readonly f: number;
    /** numerator/π^exponent has the valuation 1/e. */
    readonly uniformiser: { readonly numerator: string; readonly exponent: number };
    /** The residue of numerator/π^exponent has the degree f. */
    readonly generator: { readonly numerator: string; readonly exponent: number };
  }[];
}

/** `size` bounds d²·N, and d² times each exponent. */
export const LIMITS = { characters: 2 ** 22, digits: 20_000, degree: 64, precision: 2 ** 14, size: 2 ** 18 };

/** Q[[x]] with p = 0, F_p[[x]], or Z_p. */
export interface Ground {
  readonly p: bigint;
  readonly isPadic: boolean;
}

/** numerator/denominator·x^j·y^i. */
export interface Term {
  readonly i: number;
  readonly j: number;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const member = (value: unknown, key: string): unknown => Object(value)[key];

const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown, least: number): boolean => Number.isInteger(value) && Number(value) >= least;

export function checkShape(value: unknown): asserts value is Certificate {
  const expect = (owner: unknown, key: string, test: (value: unknown) => boolean): void =>
    demand(test(member(owner, key)), `its key "${key}" is missing, or has the wrong kind of value`);
  const version = member(value, "version");
  demand(isCount(version, 1), "this is no certificate, nor a result that has one");
  demand(version === 1, `it has the version ${version}, and only version 1 is known`, "unchecked");
  for (const key of ["field", "poly"]) expect(value, key, isText);
  expect(value, "variables", (list) => Array.isArray(list) && list.length === 2 && list.every(isText));
  expect(value, "centre", (list = []) => Array.isArray(list) && list.every(isText));
  expect(value, "precision", (N) => isCount(N, 1));
  expect(value, "factors", Array.isArray);
  for (const factor of member(value, "factors") as unknown[]) {
    expect(factor, "poly", isText);
    for (const key of ["e", "f"]) expect(factor, key, (n) => isCount(n, 1));
    for (const key of ["uniformiser", "generator"])
      expect(factor, key, (a) => isText(member(a, "numerator")) && isCount(member(a, "exponent"), 0));
  }
}

export function readGround({ field, variables: [x, y] }: Certificate): Ground {
  const [, letters, digits] = /^(?:Q|(F|Qp)([1-9]\d{0,999}))$/.exec(field) ?? [];
  demand(field === "Q" || letters !== undefined, "its field is not Q, a prime field or Q_p", "unchecked");
  const [p, isPadic, NAME] = [BigInt(digits ?? 0), letters === "Qp", /^[A-Za-z_]\w*$/];
  demand(p === 0n || isPrime(p), `${p} is not prime`);
  demand((isPadic ? x === digits : NAME.test(x)) && NAME.test(y) && x !== y, "its variables do not fit its field");
  return { p, isPadic };
}

/** The nonzero terms of a sum such as `y^2 - 1/2*x^3*y + 5`, with like terms added up. */
export function readTerms(text: string, [x, y]: readonly string[], { p, isPadic }: Ground): Term[] {
  const terms = new Map<string, Term>();
  for (const summand of text.trim().split(/(?=[+-])/)) {
    let [i, j, numerator, denominator] = [0, 0, summand.startsWith("-") ? -1n : 1n, 1n];
    for (const part of `*${summand.replace(/^[+-]/, "")}`.split(/(?=[*/])/)) {
      const [, digits, name, exponent = "1"] = /^(?:(\d+)|(\w+)(?:\^(\d{1,12}))?)$/.exec(part.slice(1).trim()) ?? [];
      if (digits !== undefined && part[0] === "*") numerator *= BigInt(digits);
      else if (digits !== undefined) denominator *= BigInt(digits);
      else if (name === y && part[0] === "*") i += Number(exponent);
      else if (name === x && part[0] === "*" && !isPadic) j += Number(exponent);
      else demand(false, `${JSON.stringify(summand.trim().slice(0, 40))} is not a term in its variables`);
      demand(summand.length <= LIMITS.digits, `a term has over ${LIMITS.digits} characters`, "unchecked");
    }
    demand(p === 0n ? denominator > 0n : denominator === 1n, "a coefficient has a denominator that is not allowed");
    demand(i <= LIMITS.degree, `a degree is over ${LIMITS.degree}`, "unchecked");
    const { numerator: a = 0n, denominator: b = 1n } = terms.get(`${i} ${j}`) ?? {};
    const common = commonDenominator([b, denominator]);
    numerator = a * (common / b) + numerator * (common / denominator);
    terms.set(`${i} ${j}`, { i, j, numerator, denominator: common });
  }
  return [...terms.values()].filter(({ numerator }) => (p === 0n || isPadic ? numerator : numerator % p) !== 0n);
}
