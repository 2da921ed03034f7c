/** The questions that an answer leads to. Each is a whole request, so that asking it takes one step. */

import { Context } from "@unibranch/core";
import { line, shortened } from "@unibranch/formula/internal";
import { namesClass } from "@unibranch/syntax/internal";
import type { ComponentDescription } from "../commands/components.ts";
import type { SingularPointDescription } from "../describe/germ.ts";
import type { PlaceDescription } from "../describe/places.ts";
import { classNoun, placeOf, pointText } from "../document/curve.ts";
import { fieldOf } from "../document/phrases.ts";
import { pointAt } from "../problem.ts";
import type { Command, Result, ResultOf } from "../table.ts";
import { members } from "./members.ts";
import { afterPair, readingOf } from "./pairs.ts";
import { inputOf } from "./rereading.ts";
import { brief, MOST, type NextQuestion, type Offer, type Request, Sequel } from "./sequel.ts";

const others = <C extends Command>(commands: readonly C[], result: Result): C[] =>
  commands.filter((command) => command !== result.command);

function afterFibre(result: Result, next: Sequel): Offer[] {
  const { at } = next.asked;
  if (next.isPadic)
    return others(["analyze", "factor", "local-field", "clusters", "basis"], result).map((one) => next.ask(one));
  if (result.command === "puiseux" && result.index) return [];
  const keys = { at, ...next.sameCoordinates };
  // `puiseux` alone takes a text that divides by y.
  const isPolynomial = result.command !== "puiseux" || inputOf(next.ask("analyze", keys).request, next.context);
  return [
    ...others(isPolynomial ? ["analyze", "factor", "puiseux"] : [], result).map((command) => next.ask(command, keys)),
    !next.input.localOnly && next.ask("curve", next.sameCoordinates, "The whole curve"),
  ];
}

function singularPoints(points: readonly SingularPointDescription[], next: Sequel): Offer[] {
  return points.slice(0, MOST.offers).map((point) => {
    const place = placeOf(
      next.input,
      point.coordinates.map((c) => shortened(c, MOST.characters)),
    );
    const at = pointText(next.input, point);
    return next.ask("germ", { at, full: true, ...next.sameCoordinates }, line`The ${classNoun(point, 1)} at ${place}`);
  });
}

function components(list: readonly Pick<ComponentDescription, "poly" | "degree">[], next: Sequel): Offer[] {
  return list.slice(0, MOST.offers).map(({ poly }) => next.about("curve", poly, line`The component ${brief(poly)}`));
}

/** For a curve that is absolutely irreducible. Its genus may not be known. */
function afterCurve(result: Result, next: Sequel): Offer[] {
  const genus = "genus" in result ? result.genus : undefined;
  const commands: (Command | false)[] = [
    "curve",
    genus === 0 && "parametrize",
    "model",
    "places",
    genus !== 0 && "differentials",
    next.isFinite && "zeta",
  ];
  return others(
    commands.filter((one) => one !== false),
    result,
  ).map((command) => next.ask(command, next.sameCoordinates, command === "places" ? "Its places" : undefined));
}

function localFields(primes: readonly (string | undefined)[], next: Sequel): Offer[] {
  return [...new Set(primes)]
    .slice(0, MOST.offers)
    .map((p) => next.ask("local-field", { field: `Qp${p}` }, line`The local fields over ${fieldOf(`Qp${p}`)}`));
}

function afterPlaces(result: Result, places: readonly PlaceDescription[], next: Sequel): Offer[] {
  if (next.input.variables.length === 1)
    return [
      ...localFields(
        places.map(({ p }) => p),
        next,
      ),
      next.ask("basis"),
    ];
  const gaps = places
    .filter(({ degree }) => degree === 1 && !pointAt(next.asked.at?.toString()).over)
    .slice(0, MOST.offers)
    .map(({ name }) => next.ask("riemann-roch", { divisor: name, gaps: true }, line`The gaps at ${brief(name)}`));
  return [...gaps, ...afterCurve(result, next)];
}

function afterSeries(result: Result, next: Sequel): Offer[] {
  const { root, of, mark } = next.asked;
  if (mark !== undefined || next.input.localOnly) return [];
  const commands: Command[] = next.input.field === "Q" ? ["terms", "recurrence", "asymptotics"] : ["terms"];
  return others(commands, result).map((command) => next.ask(command, { root, of }));
}

const NEXT: { readonly [C in Command]: (result: ResultOf<C>, next: Sequel) => Offer[] } = {
  analyze: (result, next) => [
    result.certificate !== undefined && {
      label: ["Check the certificate"],
      request: { command: "verify", certificate: JSON.stringify(result.certificate) },
    },
    ...afterFibre(result, next),
  ],
  irreducible: afterFibre,
  balanced: afterFibre,
  factor: (result, next) => [
    next.again("factor", { precision: 2 * result.precision }, "Twice the precision"),
    ...(result.factors.every(({ multiplicity }) => multiplicity === 1) ? afterFibre(result, next) : []),
  ],
  puiseux: afterFibre,
  verify: () => [],
  germ: (result, next) => [
    !next.asked.full && next.again("germ", { full: true }, "Its data sheet"),
    !next.isFinite &&
      next.ask("equation", { poly: result.key, field: undefined, vars: undefined }, "A simple equation of its class"),
    !next.input.localOnly && !namesClass(`${next.asked.poly}`) && next.ask("curve", {}, "The whole curve"),
  ],
  equisingular: afterPair,
  intersect: (result, next) =>
    result.points
      ? result.points.slice(0, MOST.offers).map((point) => {
          const keys = {
            all: undefined,
            numeric: undefined,
            at: pointText(result.input, point),
            ...next.sameCoordinates,
          };
          return next.again(
            "intersect",
            keys,
            line`At ${placeOf(
              result.input,
              point.coordinates.map((c) => shortened(c, MOST.characters)),
            )}`,
          );
        })
      : [
          ...afterPair(result, next),
          !result.input.localOnly &&
            !result.other.localOnly &&
            next.again(
              "intersect",
              { all: true, at: undefined, vars: readingOf(result.input, next.asked).vars },
              "Every common point",
            ),
        ],
  equation: ({ poly, missesOrigin }, next) => [
    !missesOrigin && next.about("germ", poly, "Its data sheet", { full: true }),
    next.about("curve", poly, "The whole curve"),
  ],
  family: members,
  curve: (result, next) => [
    ...(result.reduced ? singularPoints(result.singularPoints, next) : []),
    ...(result.genus !== undefined ? afterCurve(result, next) : []),
    ...(result.components.length > 1 || !result.reduced ? components(result.components, next) : []),
  ],
  genus: (result, next) => (result.genus === undefined ? [next.ask("curve")] : afterCurve(result, next)),
  components: (result, next) => components(result.components, next),
  parametrize: (result, next) => afterCurve({ ...result, ...{ genus: 0 } }, next),
  model: (result, next) => {
    const { equation, variables = [], field = result.input.field, kind } = result;
    const keys = { field, vars: variables.join() };
    return [
      equation !== undefined && kind !== "line" && next.about("curve", equation, "The model as a curve", keys),
      ...afterCurve(result, next),
    ];
  },
  places: (result, next) => afterPlaces(result, result.places, next),
  divisor: (result, next) => afterPlaces(result, result.divisor, next),
  "riemann-roch": afterCurve,
  differentials: afterCurve,
  zeta: afterCurve,
  basis: (result, next) => {
    if (result.base === "polynomials") return [next.ask("curve", next.sameCoordinates)];
    if (result.base === "local") return afterFibre(result, next);
    return localFields(result.primes?.map(({ p }) => p) ?? [], next);
  },
  "local-field": afterFibre,
  isomorphic: ({ input, other }, next) => [
    next.ask("local-field", readingOf(input, next.asked), "The first field"),
    next.ask("local-field", { poly: next.asked.other, ...readingOf(other, next.asked) }, "The second field"),
  ],
  clusters: afterFibre,
  terms: afterSeries,
  recurrence: afterSeries,
  asymptotics: afterSeries,
};

/** Requires the result of this request. What cannot be tried within the limits of the context is not offered. */
export function nextQuestions(request: Request, result: Result, context: Context = new Context()): NextQuestion[] {
  const offers = NEXT[result.command] as (result: Result, next: Sequel) => Offer[];
  return offers(result, new Sequel(request, result.input, context)).filter((offer) => offer !== false);
}
