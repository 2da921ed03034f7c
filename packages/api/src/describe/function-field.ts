/** The functions, places and divisors of a curve, from text and as JSON. */

import { fromSparse, toLazy, totalDegree } from "@unibranch/bivariate";
import { type Context, InputError } from "@unibranch/core";
import { formatSum, formatUnivariate, integers } from "@unibranch/fields";
import { shortened } from "@unibranch/formula/internal";
import {
  type AlgebraicFunctionField,
  type CurveDivisor,
  type CurveFunction,
  type CurvePlace,
  functionField,
} from "@unibranch/function-fields";
import { formatField, type Noted } from "@unibranch/syntax";
import { coordinatesIn, isInfinity, printedPoint, readDivisor, readElement } from "@unibranch/syntax/internal";
import { once } from "../once.ts";
import { type Curve, type Input, withNotes } from "../problem.ts";
import { namesFor } from "./curve.ts";
import type { PlaceDescription } from "./places.ts";

/** A function, or the differential that is the function times that of the separating variable. */
export interface Element<E> {
  readonly g: CurveFunction<E>;
  readonly isDifferential: boolean;
  readonly echo: string;
}

const QUOTED_LENGTH = 100;

const functionFieldOf = /* @__PURE__ */ once(({ field: K, polynomial, degree, input }: Curve, context) => {
  const [F, [x, y, z]] = [fromSparse(K, polynomial, context), input.variables];
  if (degree > totalDegree(F) && totalDegree(F) > 0)
    throw new InputError(
      `the curve is reducible, since ${z} divides its equation; for its parts, ask the command components`,
    );
  return functionField(toLazy(K, F), { variables: [x, y], names: namesFor(input).generators }, context);
});

/** A curve, with what a request names on it. */
export class Geometry<E> {
  readonly C: AlgebraicFunctionField<E>;
  readonly #input: Input;
  readonly #variables: [string, string];
  readonly #notes: Noted[] = [];
  readonly #context: Context;

  constructor(curve: Curve<E>, context: Context) {
    const { input } = curve;
    const [x, y, z] = input.variables;
    this.C = functionFieldOf(curve, context) as AlgebraicFunctionField<E>;
    this.#input = input;
    this.#variables = [x, y];
    this.#context = context;
    if (z !== undefined) this.#notes.push({ notes: [`functions are given in the chart ${z} = 1`] });
  }

  /** With the notes on all that was read so far. */
  get input(): Input {
    return withNotes(this.#input, this.#notes);
  }

  /** The differential of which all others are written as multiples. */
  get differential(): string {
    return `d${this.#variables[this.C.separating === "x" ? 0 : 1]}`;
  }

  format(g: CurveFunction<E>): string {
    return this.C.functions.format(g);
  }

  /** @throws InputError if it is zero on the curve. */
  element(text: string): Element<E> {
    const element = this.#read(text);
    if (!this.C.functions.isZero(element.g)) return element;
    throw new InputError(`${shortened(element.echo, QUOTED_LENGTH)} is zero on the curve, and has no finite valuation`);
  }

  divisorOf({ g, isDifferential }: Element<E>): CurveDivisor<E> {
    const D = this.C.divisorOf(g, this.#context);
    return isDifferential ? D.plus(this.C.canonical) : D;
  }

  divisor(text: string): { D: CurveDivisor<E>; echo: string } {
    const terms = readDivisor(text).map((term) => ({ coefficient: term.coefficient, ...this.#term(term) }));
    const summands = terms.flatMap(({ coefficient, echo }) =>
      coefficient ? [[BigInt(coefficient), echo] as const] : [],
    );
    return {
      D: terms.reduce((sum, { D, coefficient }) => sum.plus(D.times(coefficient)), this.C.divisor([])),
      echo: formatSum(integers, summands),
    };
  }

  /** Those above a value of x, at infinity, above the roots of an irreducible polynomial in x, or at a point. */
  placesAt(text: string): { places: CurvePlace<E>[]; echo: string } {
    const [{ C }, [x], coordinates] = [this, this.#variables, coordinatesIn(printedPoint(text).point)];
    const K = C.constants;
    if (coordinates) return this.#point(coordinates);
    const value = text.replace(/^\s*(\w+)\s*=/, (whole, name) => (name === x ? "" : whole));
    if (isInfinity(value)) return { places: C.placesAbove("infinity", this.#context), echo: `${x} = infinity` };
    const usage = `at takes a value of ${x} in the field, an irreducible polynomial in ${x}, infinity or a point`;
    if (value.includes("=")) throw new InputError(usage);
    const { g, isDifferential } = this.#read(value);
    const [[f = [], ...rest], [[c, ...more], ...higher]] = [g.numerator, g.denominator];
    if (isDifferential || [rest, more, higher].some(({ length }) => length > 0) || (f.length > 1 && value !== text))
      throw new InputError(usage);
    const root = K.mul(f[0] ?? K.zero, K.inverse(c));
    const echo = f.length > 1 ? `${formatUnivariate(K, f, x)} = 0` : `${x} = ${K.format(root)}`;
    return { places: C.placesAbove(f.length > 1 ? f : [K.negate(root), K.one], this.#context), echo };
  }

  /** The coordinates of a point that the request may have given. */
  point(text: string | undefined): E[] | undefined {
    if (text === undefined) return undefined;
    const coordinates = coordinatesIn(text);
    if (coordinates) return this.#point(coordinates).point;
    throw new InputError("a point is two coordinates, as in 1/2,-3, or three homogeneous ones, as in 0:1:0");
  }

  nameOf(place: CurvePlace<E>): string {
    const point = this.C.pointOf(place, this.#context);
    return point
      ? this.#pointName(point)
      : `zeros(${[...new Set(place.generators.map((g) => this.format(g)))].join(", ")})`;
  }

  describe(place: CurvePlace<E>): PlaceDescription {
    const { degree, e, f, residueField: k, residueGenerator } = place;
    const [first, second] = place.generators.map((g) => this.format(g));
    return {
      name: this.nameOf(place),
      degree,
      centre: place.centre.map((c) => k.format(c)),
      e,
      f,
      generators: [first, second],
      uniformiser: this.format(place.uniformiser),
      residueField: formatField(k),
      ...(residueGenerator && { residueGenerator: this.format(residueGenerator) }),
    };
  }

  #read(text: string): Element<E> {
    const [{ C }, context] = [this, this.#context];
    const { parts, echo, ...noted } = readElement(text, C.constants, this.#input.variables, context);
    this.#notes.push(noted);
    if (parts.some(({ denominator }) => C.functions.isZero({ numerator: denominator, denominator })))
      throw new InputError(`the denominator of ${shortened(echo, QUOTED_LENGTH)} is zero on the curve`);
    if (parts.length === 1) return { g: parts[0], isDifferential: false, echo };
    const [first, second] = [C.x, C.y].map((v, n) => C.functions.mul(parts[n], C.derivative(v, context)));
    return { g: C.functions.add(first, second), isDifferential: true, echo };
  }

  #term({ kind, operands }: ReturnType<typeof readDivisor>[number]): { D: CurveDivisor<E>; echo: string } {
    const [{ C }, context] = [this, this.#context];
    if (kind === "canonical") return { D: C.canonical, echo: "K" };
    if (kind === "infinity") return { D: C.divisor(C.placesAtInfinity(context)), echo: kind };
    if (kind === "point") {
      const { places, echo } = this.#point(operands);
      return { D: C.divisor(places), echo };
    }
    const elements = operands.map((text) => (operands.length > 1 ? this.#read(text) : this.element(text)));
    const [echo, functions] = [`${kind}(${elements.map(({ echo }) => echo).join(", ")})`, elements.map(({ g }) => g)];
    if (kind === "div") return { D: this.divisorOf(elements[0]), echo };
    if (elements.some(({ isDifferential }) => isDifferential))
      throw new InputError(`${kind} takes functions; for a differential, write div`);
    return { D: kind === "zeros" ? C.zeros(functions, context) : C.poles(functions[0], context), echo };
  }

  #point(texts: readonly string[]): { point: E[]; places: CurvePlace<E>[]; echo: string } {
    const K = this.C.constants;
    const point = texts.map((text) => {
      const { g, isDifferential, echo } = this.#read(text);
      if (!isDifferential && [g.numerator, g.denominator].every((G) => totalDegree(G) === 0))
        return K.mul(g.numerator[0]?.[0] ?? K.zero, K.inverse(g.denominator[0][0]));
      throw new InputError(`a coordinate is an element of the field, and not ${shortened(echo, QUOTED_LENGTH)}`);
    });
    const [places, echo] = [this.C.placesAt(point, this.#context), this.#pointName(point)];
    if (places.length === 0) throw new InputError(`the point ${shortened(echo, QUOTED_LENGTH)} is not on the curve`);
    return { point, places, echo };
  }

  #pointName(point: readonly E[]): string {
    const K = this.C.constants;
    const texts = point.map((c) => K.format(c));
    return point.length === 2 || K.equals(point[2], K.one) ? `(${texts[0]}, ${texts[1]})` : `(${texts.join(" : ")})`;
  }
}
