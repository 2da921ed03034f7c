/** The elements and the prime ideals of a number field, from text and as JSON. */

import type { Bivariate } from "@unibranch/bivariate";
import { type Context, InputError, type Poly } from "@unibranch/core";
import { opaque } from "@unibranch/edges/internal";
import { Extension, extend, formatUnivariate, integers, type Rational, rationals } from "@unibranch/fields";
import { plainOf, quotient, shortened } from "@unibranch/formula/internal";
import { overOneDenominator } from "@unibranch/integers/internal";
import { type GlobalField, numberField, type Place } from "@unibranch/places";
import { formatField } from "@unibranch/syntax";
import { itemsOf, readElement } from "@unibranch/syntax/internal";
import type { Algebra } from "../algebra.ts";
import { freshNames, usersNames } from "../names.ts";
import { once } from "../once.ts";
import { type Input, withNotes } from "../problem.ts";

/** A prime ideal of a number field, or a place of a curve. */
export interface PlaceDescription {
  /** As the next question reads it: the generators of an ideal in brackets; for a curve, a point or `zeros(g, h)`. */
  readonly name: string;
  /** For a prime ideal: the prime below it. */
  readonly p?: string;
  /** For a curve: that of the residue field over K. */
  readonly degree?: number;
  /** For a curve: the point (x : y : z) of the plane, in `residueField`. */
  readonly centre?: readonly string[];
  /** The ramification index, over Z or over K(x). */
  readonly e: number;
  /** The residue degree, over the same. */
  readonly f: number;
  /** Two that generate it. The first is the prime below it. */
  readonly generators: readonly [string, string];
  /** An element of valuation 1. In a number field it is an integer. */
  readonly uniformiser: string;
  /** As `field` takes it. On a curve, if it has a generator for x, that comes first. */
  readonly residueField: string;
  /** If f > 1, an element whose residue is the last generator of `residueField`. */
  readonly residueGenerator?: string;
  /** The valuation of `of`. */
  readonly valuation?: number;
  /** The residue of `of`, in `places`, if its valuation is 0 or it is a differential. */
  readonly residue?: string;
  /** With `terms`: the coefficients of `of` in the powers of the uniformiser, from that of its valuation on. */
  readonly expansion?: readonly string[];
}

type Element = Poly<Rational>;

const numberFieldOf = /* @__PURE__ */ once(({ input, coefficients }: Algebra, context) =>
  numberField(coefficients, context, { variable: input.variables[0] }),
);

/** A number field, with the elements that a request names in it. */
export class Arithmetic {
  readonly K: GlobalField<bigint, Rational>;
  /** With the notes on the elements. */
  readonly input: Input;
  readonly elements: readonly Element[];
  readonly echoes: readonly string[];

  constructor(algebra: Algebra, of: string | undefined, context: Context) {
    const { input } = algebra;
    const [variable] = input.variables;
    this.K = numberFieldOf(algebra, context);
    const elements =
      of === undefined ? [] : itemsOf(of).map((text) => readElement(text, rationals, [variable], context));
    const L = this.K.field;
    const inField = (G: Bivariate<Rational>): Element => L.reduce(G.map(([c = rationals.zero]) => c));
    this.input = withNotes(input, elements);
    this.echoes = elements.map(({ echo }) => echo);
    this.elements = elements.map(({ parts: [{ numerator, denominator }], echo }) => {
      const divisor = inField(denominator);
      if (L.isZero(divisor)) throw new InputError(`the denominator of ${shortened(echo, 100)} is zero in the field`);
      return L.mul(inField(numerator), L.inverse(divisor));
    });
    if (of !== undefined && this.elements.every((g) => L.isZero(g)))
      throw new InputError(
        `${shortened(this.echoes.join(", "), 100)} is zero in the field, and has no finite valuation`,
      );
  }

  format(g: Element): string {
    const { numerators, denominator } = overOneDenominator(g);
    const top = formatUnivariate(integers, numerators, this.K.field.name);
    return denominator === 1n ? top : plainOf(quotient(top, `${denominator}`));
  }

  /** With the valuation and the residue of an element, if one is given. */
  describe(place: Place<bigint, Rational>, context: Context, of?: Element): PlaceDescription {
    const { e, f, residueField: k, residueGenerator } = place;
    const [p, second] = place.generators.map((g) => this.format(g));
    const [name] = freshNames(usersNames(this.input), ["a"]);
    const [shown] = k instanceof Extension ? opaque(extend(k.base, k.modulus, name)) : [k];
    const valuation = of && place.valuation(of, context);
    return {
      name: second === p ? `(${p})` : `(${p}, ${second})`,
      p,
      e,
      f,
      generators: [p, second],
      uniformiser: this.format(place.uniformiser),
      residueField: formatField(shown),
      ...(residueGenerator && { residueGenerator: this.format(residueGenerator) }),
      ...(of && { valuation }),
      ...(of && valuation === 0 && { residue: shown.format(place.residue(of, context)) }),
    };
  }
}
