/**
 * B[z]/(P), for a monic square-free P over a field or a product of fields B. It is a field when B is one and P is
 * irreducible, and else a product of fields, in which an inversion may meet a zero divisor. Towers are extensions of
 * extensions. An element is the array of its coefficients in z, constant first, without trailing zeros.
 */

import {
  type Context,
  type Field,
  InputError,
  type Packed,
  type Poly,
  packedVectors,
  type Vectors,
} from "@unibranch/core";
import { activeContext, canonical, isPrimeField } from "@unibranch/core/internal";
import type { Rational } from "@unibranch/integers";
import { NotAUnit } from "@unibranch/integers/internal";
import { Divisor, divide, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { formatUnivariate } from "../format.ts";
import { isFunctionField } from "../functions/function-field.ts";
import { modularGcd, modularInverse } from "../multimodular/euclid.ts";
import { isRationals } from "../multimodular/reducible.ts";
import { IntegralModel } from "./integral.ts";
import { isKnownIrreducible } from "./irreducibles.ts";
import { SMALL, smallProduct } from "./small.ts";
import { Tower } from "./tower.ts";
import { ExtensionVectors } from "./vectors.ts";

/** From this degree on, elements are multiplied as packed polynomials. */
const PACKED_PRODUCT_CUTOFF = 8;

/** From this dimension over the ground field on, one product is long enough to be a checkpoint. */
const LARGE_DIMENSION = 64;

/** An inversion has shown that the modulus of `level` is reducible. `onEachComponent` catches this. */
export class ZeroDivisorFound<B> extends NotAUnit {
  override readonly name: string = "ZeroDivisorFound";
  readonly level: Extension<B>;
  /** Monic, nonconstant and coprime; their product is the modulus. */
  readonly factors: readonly [Poly<B>, Poly<B>];

  constructor(level: Extension<B>, factors: readonly [Poly<B>, Poly<B>]) {
    super(`the modulus of ${level.name} has the factor ${formatUnivariate(level.base, factors[0], level.name)}`);
    this.level = level;
    this.factors = factors;
  }
}

/**
 * base[name]/(modulus), as `extend` returns it. An element is the array of its coefficients in the generator, constant
 * first, without trailing zeros. Requires: a monic square-free modulus.
 *
 * Cost: a product is a product and a division of polynomials over the base; an inverse is an extended gcd.
 */
export class Extension<B> implements Field<Poly<B>> {
  readonly base: Field<B>;
  readonly modulus: Poly<B>;
  /** The name under which the generator prints. */
  readonly name: string;
  /** The degree over `base`. */
  readonly degree: number;
  readonly characteristic: bigint;
  readonly cardinality: bigint | undefined;
  readonly zero: Poly<B> = [];
  readonly one: Poly<B>;
  /** The class of z. */
  readonly generator: Poly<B>;
  readonly vectors: Vectors<Poly<B>>;
  /** Multimodular, in a tower over Q or over a field of rational functions. */
  readonly gcd?: (f: Poly<Poly<B>>, g: Poly<Poly<B>>, context: Context) => Poly<Poly<B>>;
  readonly #polynomials: Polynomials<B>;
  readonly #isLarge: boolean;
  readonly #overQ: Tower<Poly<B>, Rational> | undefined;
  readonly #withImages: Tower<Poly<B>> | undefined;
  #product: ((a: Poly<B>, b: Poly<B>) => Poly<B>) | null | undefined;
  #divisor: Divisor<Packed<B>> | undefined;

  constructor(base: Field<B>, given: Poly<B>, name: string) {
    this.#polynomials = new Polynomials(base);
    if (typeof name !== "string" || name === "") throw new InputError("the generator of an extension needs a name");
    const modulus = isKnownIrreducible(base, given) ? given : canonical(base, given);
    if (modulus.length < 2 || !base.equals(modulus[modulus.length - 1], base.one)) {
      throw new InputError("the modulus of an extension must be monic and of positive degree");
    }
    this.base = base;
    this.modulus = modulus;
    this.name = name;
    this.degree = modulus.length - 1;
    this.characteristic = base.characteristic;
    this.cardinality = base.cardinality === undefined ? undefined : base.cardinality ** BigInt(this.degree);
    this.one = [base.one];
    this.generator = this.reduce([base.zero, base.one]);
    this.vectors = packedVectors(new ExtensionVectors(this));
    const { ground, degree } = new Tower(base);
    this.#isLarge = degree * this.degree >= LARGE_DIMENSION;
    this.#overQ = isRationals(ground) ? new Tower<Poly<B>, Rational>(this, ground) : undefined;
    const withImages = this.#overQ ?? (isFunctionField(ground) ? new Tower(this) : undefined);
    this.#withImages = withImages;
    if (withImages) this.gcd = (f, g, context) => modularGcd(withImages, f, g, context);
  }

  /** The same extension of another ring, into which `map` sends the base. */
  over<C>(base: Field<C>, map: (b: B, power: number) => C): Extension<C> {
    return new Extension(base, this.modulus.map(map), this.name);
  }

  /** An element of the base, as one of the extension. */
  embed(b: B): Poly<B> {
    return this.base.isZero(b) ? this.zero : [b];
  }

  /** The class of any polynomial in z. */
  reduce(coefficients: readonly B[]): Poly<B> {
    if (coefficients.length <= this.degree + PACKED_PRODUCT_CUTOFF) return this.#reduceInPlace([...coefficients]);
    return this.#remainder(this.#polynomials.from(coefficients));
  }

  add(a: Poly<B>, b: Poly<B>): Poly<B> {
    if (a.length < b.length) return this.add(b, a);
    if (b.length === 0) return a;
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) sum[i] = this.base.add(a[i], b[i]);
    return this.#reduceInPlace(sum);
  }

  sub(a: Poly<B>, b: Poly<B>): Poly<B> {
    if (b.length === 0) return a;
    const difference = a.slice();
    for (let i = 0; i < b.length; i++)
      difference[i] = i < a.length ? this.base.sub(a[i], b[i]) : this.base.negate(b[i]);
    return this.#reduceInPlace(difference);
  }

  negate(a: Poly<B>): Poly<B> {
    return a.map((c) => this.base.negate(c));
  }

  mul(a: Poly<B>, b: Poly<B>): Poly<B> {
    if (a.length === 0 || b.length === 0) return this.zero;
    if (this.#isLarge) activeContext().checkpoint();
    const { base } = this;
    const shorter = Math.min(a.length, b.length);
    if (shorter > 1 && this.#product === undefined) this.#product = this.#specialProduct();
    if (shorter > 1 && this.#product) return this.#product(a, b);
    if (shorter >= PACKED_PRODUCT_CUTOFF) {
      const R = this.#polynomials;
      return this.#remainder(R.multiply(R.from(a), R.from(b), activeContext()));
    }
    const product = new Array<B>(a.length + b.length - 1).fill(base.zero);
    for (let i = 0; i < a.length; i++) {
      if (base.isZero(a[i])) continue;
      for (let j = 0; j < b.length; j++) {
        const term = base.mul(a[i], b[j]);
        product[i + j] = i === 0 || j === b.length - 1 ? term : base.add(product[i + j], term);
      }
    }
    return this.#reduceInPlace(product);
  }

  inverse(a: Poly<B>): Poly<B> {
    if (a.length === 0) throw new NotAUnit("division by zero");
    if (a.length === 1) return [this.base.inverse(a[0])];
    const [R, context] = [this.#polynomials, activeContext()];
    const quick =
      this.degree === 2 ? this.#inverseByNorm(a) : this.#withImages && modularInverse(this.#withImages, a, context);
    if (quick) return quick;
    const modulus = R.from(this.modulus);
    const { gcd, cofactor } = gcdWithCofactor(R, R.from(a), modulus, context);
    if (R.degree(gcd) === 0) return R.coefficients(cofactor);
    throw new ZeroDivisorFound(this, [R.coefficients(gcd), R.coefficients(divide(R, modulus, gcd, context)[0])]);
  }

  isZero(a: Poly<B>): boolean {
    return a.length === 0;
  }

  equals(a: Poly<B>, b: Poly<B>): boolean {
    return a.length === b.length && a.every((c, i) => this.base.equals(c, b[i]));
  }

  fromInteger(n: bigint): Poly<B> {
    return this.embed(this.base.fromInteger(n));
  }

  random(context: Context = activeContext()): Poly<B> {
    return this.reduce(Array.from({ length: this.degree }, () => this.base.random(context)));
  }

  format(a: Poly<B>): string {
    return formatUnivariate(this.base, a, this.name);
  }

  /** A product that knows the ground field, if there is a faster one for it. */
  #specialProduct(): ((a: Poly<B>, b: Poly<B>) => Poly<B>) | null {
    if (this.#overQ) {
      const model = new IntegralModel(this.#overQ);
      return (a, b) => model.mul(a, b);
    }
    const p = this.characteristic;
    if (!isPrimeField(this.base) || p > SMALL.prime || this.degree > SMALL.degree) return null;
    return smallProduct(Number(p), this.modulus as Poly<bigint>) as unknown as (a: Poly<B>, b: Poly<B>) => Poly<B>;
  }

  /** In degree 2, the conjugate over the norm: one inversion in the base, where Euclid's algorithm makes three. */
  #inverseByNorm([a0, a1]: Poly<B>): Poly<B> | undefined {
    const { base, modulus } = this;
    const conjugate = [base.sub(a0, base.mul(a1, modulus[1])), base.negate(a1)];
    const norm = base.add(base.mul(a0, conjugate[0]), base.mul(base.mul(a1, a1), modulus[0]));
    return base.isZero(norm) ? undefined : this.mul([base.inverse(norm)], conjugate);
  }

  #reduceInPlace(rest: B[]): Poly<B> {
    const { base, degree, modulus } = this;
    for (let last = rest.length - 1; last >= 0; last--) {
      const top = rest[last];
      if (!base.isZero(top)) {
        if (last < degree) break;
        for (let i = 0, k = last - degree; i < degree; i++, k++) {
          if (!base.isZero(modulus[i])) rest[k] = base.sub(rest[k], base.mul(top, modulus[i]));
        }
      }
      rest.pop();
    }
    return rest;
  }

  #remainder(f: Packed<B>): Poly<B> {
    const R = this.#polynomials;
    this.#divisor ??= new Divisor(R, R.from(this.modulus));
    return R.coefficients(this.#divisor.remainder(f, activeContext()));
  }
}

/**
 * base[name]/(modulus). The modulus is monic and square-free; whether it is irreducible is not tested.
 *
 * Cost: linear in the degree.
 *
 * @throws InputError if it is constant or not monic.
 * @example
 * ```ts
 * import { extend, rational, rationals } from "@unibranch/fields";
 *
 * const K = extend(rationals, [rational(-2), rational(0), rational(1)], "a");
 * console.log(K.format(K.inverse(K.add(K.generator, K.one)))); // a - 1
 * ```
 */
export function extend<B>(base: Field<B>, modulus: Poly<B>, name: string): Extension<B> {
  return new Extension(base, modulus, name);
}
