import { type Context, InputError, LimitError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { formatSum } from "@unibranch/fields";
import { formatPower } from "@unibranch/fields/internal";
import { line, math, plainOf } from "@unibranch/formula/internal";
import { compareIntegers } from "@unibranch/integers/internal";
import { type Algebra, PRIMES, readGlobalField, readPrimes } from "../algebra.ts";
import type { Face, Question } from "../command.ts";
import { Geometry } from "../describe/function-field.ts";
import { Arithmetic, type PlaceDescription } from "../describe/places.ts";
import { localFacts, placeFacts, placeKey, shown } from "../document/function-field.ts";
import { counted, type Document, detailed, type Item, inRole } from "../document/model.ts";
import { about, letter } from "../document/phrases.ts";
import { elementOf, factorisation, numberFieldOf } from "../document/places.ts";
import { SERIES } from "../ground.ts";
import { integer, ONE_POLYNOMIAL, PLACE, type PolynomialRequest, READING, type Values } from "../options.ts";
import { type Curve, type Input, pointAt } from "../problem.ts";

/** At a singular point, each term costs a valuation. */
const MOST_TERMS = 1000;

const OPTIONS = {
  /** As in `2,3`. Default: the primes that ramify. */
  primes: {
    type: PRIMES,
    value: "P,Q,…",
    help: "the prime ideals above these primes (default: the ramified ones)",
    form: { label: "Above the primes", placeholder: "that ramify" },
  },
  /** For a curve: a value of x, an irreducible polynomial in x, `infinity`, or a point. */
  at: {
    type: PLACE,
    value: "PLACE",
    help: "on a curve: above this x, or at this point (default: singular points and infinity)",
    form: { label: "On a curve, above x =", placeholder: "singular points and infinity" },
  },
  /** For a curve over a finite field. */
  degree: {
    type: integer(1),
    value: "N",
    help: "on a curve over a finite field: all the places of this degree",
    form: { label: "All of the degree", placeholder: "none" },
  },
  /** An element, as a rational function of the variables; on a curve, also a differential such as `x*dx`. */
  of: {
    type: PLACE,
    value: "G",
    help: "add the valuation and the residue of this element",
    form: { label: "Valuations of", placeholder: "none" },
  },
  /** On a curve, adds the `expansion` of the function `of` to so many terms. */
  terms: {
    type: integer(1),
    value: "N",
    help: "on a curve: expand the function of --of to this many terms",
    form: { label: "Terms of its expansion", placeholder: "none" },
  },
} as const;

export interface PlacesRequest extends PolynomialRequest, Values<typeof OPTIONS> {}

export interface PlacesResult {
  readonly command: "places";
  readonly input: Input;
  /** The degree of a number field. */
  readonly degree?: number;
  /** Present if no primes were asked for, so that the places are those above the primes that ramify. */
  readonly ramified?: true;
  /** For a curve: the fibre or the point, as it was read. */
  readonly at?: string;
  /** For a curve: the degree that was asked for. */
  readonly placeDegree?: number;
  /** The element, as it was read. */
  readonly of?: string;
  /** Present if that is a differential. */
  readonly isDifferential?: true;
  /** The number of places. */
  readonly count: number;
  /** Prime ideals come by increasing p, then f, then e. */
  readonly places: readonly PlaceDescription[];
}

export const PLACES: Question<PlacesRequest, PlacesResult, Algebra | Curve> = {
  name: "places",
  operands: ONE_POLYNOMIAL,
  options: { ...READING, ...OPTIONS },
  rings: [SERIES],
  read: (text, { field, vars, at }, context) => readGlobalField(text, { field, vars, over: pointAt(at).over }, context),
  answer: ([subject], request, context) =>
    "coefficients" in subject ? primeIdeals(subject, request, context) : onCurve(subject, request, context),
};

export const PLACES_FACE: Face<PlacesRequest, PlacesResult, Algebra | Curve> = {
  summary: "the prime ideals of a number field or the places of a curve, with valuations",
  question: "Prime ideals or places",
  examples: {
    "Gaussian primes": { poly: "y^2 + 1", primes: "2,3,5" },
    "A common index divisor": { poly: "y^3 - y^2 - 2*y - 8", primes: "2", of: "y + 1" },
    "The places of a node": { poly: "y^2 = x^2*(x + 1)", of: "dx/y" },
    "Rational places": { poly: "y^2 + y = x^3", field: "F4", degree: 1 },
  },
  document: (result) => (result.degree === undefined ? curveDocument(result) : idealsDocument(result)),
};

function primeIdeals(
  algebra: Algebra,
  { primes, of, at, degree, terms }: PlacesRequest,
  context: Context,
): PlacesResult {
  using _ = enter({ context });
  if ((at ?? degree ?? terms) !== undefined)
    throw new InputError(
      `the option ${at !== undefined ? "at" : degree !== undefined ? "degree" : "terms"} is for a curve, in two variables; a number field takes the option primes`,
    );
  const chosen = primes === undefined ? undefined : [...new Set(readPrimes(primes))].sort(compareIntegers);
  const arithmetic = new Arithmetic(algebra, of, context);
  const { K, input, elements, echoes } = arithmetic;
  if (elements.length > 1)
    throw new InputError("the option of takes one element here; the command divisor takes several");
  const places = (chosen ?? K.maximalOrder(context).ramifiedPrimes())
    .flatMap((p) => K.placesAbove(p, context))
    .map((place) => arithmetic.describe(place, context, elements[0]));
  return {
    command: "places",
    input,
    degree: K.field.degree,
    ...(!chosen && { ramified: true }),
    ...(of !== undefined && { of: echoes[0] }),
    count: places.length,
    places,
  };
}

function onCurve(curve: Curve, { primes, of, at, degree, terms }: PlacesRequest, context: Context): PlacesResult {
  using _ = enter({ context });
  if (primes !== undefined)
    throw new InputError(
      "the option primes is for a number field, in one variable; a curve takes the option at or the option degree",
    );
  if (at !== undefined && degree !== undefined)
    throw new InputError("give either the option at or the option degree, not both");
  if ((terms ?? 0) > MOST_TERMS) throw new LimitError(`an expansion has at most ${MOST_TERMS} terms`);
  const geometry = new Geometry(curve, context);
  const [{ C }, element, fibre] = [
    geometry,
    of === undefined ? of : geometry.element(of),
    at === undefined ? at : geometry.placesAt(at),
  ];
  if (terms && element?.isDifferential !== false)
    throw new InputError("the option terms needs a function to expand, and no differential, as in --of y");
  const found =
    fibre?.places ??
    (degree ? C.placesOfDegree(degree, context) : [...C.singularPlaces(context), ...C.placesAtInfinity(context)]);
  const D = element && geometry.divisorOf(element);
  const places = found.map((place): PlaceDescription => {
    if (!element || !D) return geometry.describe(place);
    const [{ g, isDifferential }, valuation, k] = [element, D.valuation(place, context), place.residueField];
    const residue = isDifferential
      ? place.residueOfDifferential(g, context)
      : valuation === 0
        ? place.residue(g, context)
        : undefined;
    return {
      ...geometry.describe(place),
      valuation,
      ...(residue !== undefined && { residue: k.format(residue) }),
      ...(terms && { expansion: place.expansion(g, terms, context).coefficients.map((c) => k.format(c)) }),
    };
  });
  return {
    command: "places",
    input: geometry.input,
    ...(fibre && { at: fibre.echo }),
    ...(degree && { placeDegree: degree }),
    ...(element && { of: element.echo }),
    ...(element?.isDifferential && { isDifferential: true }),
    count: places.length,
    places,
  };
}

function curveDocument({ input, at, placeDegree, of, places }: PlacesResult): Document {
  const which = at
    ? line`at ${shown(at)}`
    : placeDegree
      ? line`of degree ${placeDegree}`
      : "at its singular points and at infinity";
  const t = plainOf(letter(input, "t"));
  const ofElement = ({ valuation = 0, residue, expansion }: PlaceDescription): Item[] => {
    if (of === undefined) return [];
    const terms = expansion?.flatMap((c, i) => (c === "0" ? [] : [[c, formatPower(t, valuation + i)] as const]));
    const rest = `O(${formatPower(t, valuation + (expansion?.length ?? 0)) || 1})`;
    return [
      line`${shown(of)} has valuation ${math(`${valuation}`)}${residue ? line` and residue ${shown(residue)}` : ""}.`,
      terms !== undefined &&
        line`In the uniformiser ${math(t)}, it is ${math(shown(formatSum({ format: String }, terms)), ` + ${rest}`)}.`,
    ];
  };
  const facts = (place: PlaceDescription) => [...placeFacts(input, place), ...localFacts(input, place)];
  return about(input, [
    detailed(
      line`The curve has ${counted(places.length, "place")} ${which}${places.length > 0 ? ":" : "."}`,
      placeKey(input, places, facts, ofElement),
    ),
  ]);
}

function idealsDocument({ input, ramified, of, places }: PlacesResult): Document {
  const primes = [...new Set(places.map(({ p }) => p))];
  const count = line`${numberFieldOf(input)} has ${counted(places.length, "prime ideal")} above`;
  return about(input, [
    inRole(
      "verdict",
      !ramified
        ? line`${count} ${primes.join(", ")}:`
        : primes.length > 0
          ? line`${count} the ${primes.length > 1 ? "primes that ramify" : "prime that ramifies"}:`
          : line`No prime ramifies in ${numberFieldOf(input)}.`,
    ),
    ...primes.map((p) =>
      factorisation(
        input,
        math(`(${p})`),
        places.filter((place) => place.p === p).map((place) => [place, place.e]),
        { first: 1 + places.findIndex((place) => place.p === p), of: of === undefined ? undefined : elementOf(of) },
      ),
    ),
  ]);
}
