import { rationalFunctions } from "@unibranch/bivariate";
import { type Context, type Field, FieldError, InternalError, type Poly } from "@unibranch/core";
import { extend, factorPolynomial, formatUnivariate, type Rational, rational } from "@unibranch/fields";
import { isFunctionField, parameterNames, raisedThrough, type Storey, storeysOf } from "@unibranch/fields/internal";
import type { Wording } from "@unibranch/formula";
import { worded } from "@unibranch/formula/internal";
import { GENERATOR_NAMES } from "../grammar/scope.ts";
import { checkLimit } from "../limits.ts";
import { formatField } from "../print/plain.ts";
import { Notes } from "../text/notes.ts";
import { excerpt } from "../text/safe.ts";
import { type Constant, forgotten, ofRational } from "./ground.ts";

/** radicand^(1/index), whose value is kept under `key`. The radicand is nonzero, and negative only if the index is 2. */
export interface Radical {
  readonly key: object;
  readonly radicand: Rational;
  readonly index: number;
}

export const takenFromText = (field: string): Wording => worded`the field ${excerpt(field)} is taken from the text`;

/** The field of a text while it is being settled, and the constants found so far. It may grow by algebraic numbers. */
export class Coefficients {
  field: Field<Constant>;
  /** Whether the user named the field. Constants must then be found in it. */
  isFixed = false;
  /** Generators and parameters under their names, and other constants under any key. They follow the field when it grows. */
  readonly values = new Map<string | object, Constant>();
  /** Names that a new generator must not take. */
  readonly taken = new Set<string>();
  /** The radicals that were sent to a root of our choice, in order. They determine all the others. */
  readonly radicals: Radical[] = [];
  /** The key in `values` of the root that each text `RootOf(m)` stands for. */
  readonly rootsOf = new Map<string, object>();
  readonly notes: Notes = new Notes();
  readonly #context: Context;

  private constructor(field: Field<Constant>, context: Context) {
    this.field = field;
    this.#context = context;
  }

  /** The generators and parameters of the field are known by their names. */
  static over<E>(given: Field<E>, context: Context): Coefficients {
    const [[field], storeys] = [forgotten(given), storeysOf(given)];
    const coefficients = new Coefficients(field, context);
    for (const [n, { name, generator }] of storeys.entries())
      coefficients.values.set(name, coefficients.#raised(storeys.slice(n + 1), generator));
    return coefficients;
  }

  /** The value under a key that has one. */
  constant(key: string | object): Constant {
    const value = this.values.get(key);
    if (value === undefined) throw new InternalError("a constant of the text was not resolved");
    return value;
  }

  get generators(): string[] {
    return [...this.values.keys()].filter((key) => typeof key === "string");
  }

  get parameters(): string[] {
    return parameterNames(this.field);
  }

  /** The degree of the field over its prime field, or over the field of its parameters. */
  get degree(): number {
    return storeysOf(this.field).reduce((n, storey) => (isFunctionField(storey) ? n : n * storey.degree), 1);
  }

  /** The image of a fraction, reduced or not; `undefined` if its denominator vanishes. */
  fromRational(q: Rational): Constant | undefined {
    const K = this.field;
    if (q.denominator === 1n) return K.fromInteger(q.numerator);
    return ofRational(K, rational(q.numerator, q.denominator));
  }

  /**
   * A root of f, which has positive degree: the field is extended if the degree is above 1.
   * @param refuse makes the error for a reducible f, from a factor of it.
   */
  adjoin(f: Poly<Constant>, name: string | undefined, refuse: (factor: string) => Error, variable: string): Constant {
    const factors = this.#factors(f);
    if (factors[0].length < f.length) throw refuse(excerpt(formatUnivariate(this.field, factors[0], variable), 200));
    return this.#extend(factors[0], name);
  }

  /** The plainest root of f in the field or, unless the field is fixed, a new generator. A note says which. */
  root(f: Poly<Constant>, description: string, name?: string): Constant {
    const K = this.field;
    const factors = this.#factors(f);
    const roots = factors.filter((factor) => factor.length === 2).map(([c]) => K.negate(c));
    const rank = (text: string): number => text.length + (text.startsWith("-") ? 2 ** 30 : 0);
    const [plainest] = roots
      .map((value) => ({ value, text: K.format(value) }))
      .sort((a, b) => rank(a.text) - rank(b.text) || (a.text < b.text ? -1 : 1));
    if (!plainest && this.isFixed) {
      throw new FieldError(
        `${description} is not in ${excerpt(formatField(K))}; extend the field, or give none and one is chosen`,
      );
    }
    if (!plainest && factors.length > 1) {
      throw new FieldError(
        `${description} may be a root of several irreducible polynomials; give the field and a generator`,
      );
    }
    const root = plainest ? plainest.value : this.#extend(factors[0], name);
    const text = excerpt(this.field.format(root));
    if (text !== description) this.notes.add(worded`${description} is read as ${text}`);
    return root;
  }

  addParameter(name: string): void {
    checkLimit("parameters", this.parameters.length + 1);
    const field = rationalFunctions(this.field, name);
    this.notes.replace(takenFromText(formatField(this.field)), takenFromText(formatField(field)));
    this.#climb(field, (c) => field.fraction([c]));
  }

  /** Moves to a tower over the present field, and takes over its generators. */
  enlarge(larger: Coefficients): void {
    const above = storeysOf(larger.field).slice(storeysOf(this.field).length);
    for (const [key, value] of this.values) this.values.set(key, larger.#raised(above, value));
    for (const [key, value] of larger.values) this.values.set(key, value);
    this.notes.add(...larger.notes);
    this.radicals.push(...larger.radicals);
    this.field = larger.field;
  }

  /** The distinct monic irreducible factors, by increasing degree. */
  #factors(f: Poly<Constant>): Poly<Constant>[] {
    const K = this.field;
    checkLimit("fieldDegree", f.length - 1);
    if (f.length === 2) return [[K.mul(f[0], K.inverse(f[1])), K.one]];
    return factorPolynomial(K, f, this.#context)
      .map(({ factor }) => factor)
      .sort((a, b) => a.length - b.length);
  }

  #extend(modulus: Poly<Constant>, wanted: string | undefined): Constant {
    if (modulus.length === 2) return this.field.negate(modulus[0]);
    checkLimit("fieldDegree", this.degree * (modulus.length - 1));
    const isFree = (name: string): boolean => !this.taken.has(name) && !this.values.has(name);
    let name = wanted ?? [...GENERATOR_NAMES].find(isFree);
    for (let index = 1; name === undefined; index++) if (isFree(`a${index}`)) name = `a${index}`;
    const field = extend(this.field, modulus, name);
    this.#climb(field, (c) => field.embed(c));
    return this.constant(name);
  }

  /** Moves to the field one storey up, and takes the constants along. */
  #climb<E>(above: Field<E> & { readonly name: string; readonly generator: E }, embed: (c: Constant) => E): void {
    const [field, element] = forgotten(above);
    for (const [key, value] of this.values) this.values.set(key, element(embed(value)));
    this.values.set(above.name, element(above.generator));
    this.field = field;
  }

  /** An element of the field under these storeys, which end in the present one. */
  #raised<B>(storeys: readonly Storey[], b: B): Constant {
    return raisedThrough(storeys, b) as Constant;
  }
}
