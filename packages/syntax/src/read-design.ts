/** The design of a germ: any of the texts that describe one without its equation. */

import { type Context, type Field, FieldError, ParseError } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { rationals } from "@unibranch/fields";
import { atMost } from "@unibranch/formula/internal";
import { type ClassText, formatClass, readClass } from "./design/class.ts";
import { type RationalFunction, readCoordinates, readSeries } from "./design/parametrisation.ts";
import { Coefficients } from "./field/coefficients.ts";
import { noteGeneric } from "./field/parameters.ts";
import { type NamedField, nameOf, readNamedField, splitAtCommas } from "./field/read-field.ts";
import { checkLimit } from "./limits.ts";
import { checkDistinct, type Prepared, prepare } from "./prepare.ts";
import type { ReadOptions } from "./read-polynomial.ts";
import type { Noted } from "./text/notes.ts";
import { excerpt, requireText } from "./text/safe.ts";
import { SourceText } from "./text/source.ts";
import { readVars } from "./variables.ts";

/** What `readDesign` found. A series in x is given as x = tⁿ and y as a function of t. */
export interface DesignReading extends Noted {
  readonly design:
    | ClassText
    | {
        readonly kind: "parametrisation" | "series";
        readonly parameter: string;
        readonly coordinates: readonly [RationalFunction, RationalFunction];
      };
  readonly field: Field<unknown>;
  readonly fieldName: string;
  readonly variables: readonly [string, string];
  readonly echo: string;
}

type Found = Pick<DesignReading, "design" | "variables" | "echo"> & { readonly ground: NamedField };

/** `name = value`, `name(t) = value`, or a value alone. */
interface Side {
  readonly name?: string;
  readonly value: string;
}

const ECHO_LENGTH = 400;

const FORMS =
  "expected a parametrisation (x = t^4; y = t^6 + t^7), a Puiseux series (y = x^(3/2) + x^(7/4)), a semigroup <4,6,13>, " +
  "a characteristic (4;6,7), a key such as 3/2(2:o), or a name such as E6; for the class of an equation, try germ";

const HEAD = /^\s*([A-Za-z]\w*)\s*(?:\(\s*[A-Za-z]\w*\s*\)\s*)?:?=(.*)$/s;

/** The text without what only typesets it. */
function plainOf(text: string, context: Context): string {
  const angled = text.replace(/[⟨〈\u2329‹]|\\langle/g, "<").replace(/[⟩〉\u232a›]|\\rangle/g, ">");
  return new SourceText(angled, context).text.replace(/\\(?:left|right|quad|[,;! ])|\$/g, " ").trim();
}

function sidesOf(plain: string): Side[] {
  const text = plain.replace(/^[A-Za-z]\w*\s*(?:\|?->|\\mapsto)\s*/, "");
  const [, first, second, rest = text] = /^\(\s*([A-Za-z]\w*)\s*,\s*([A-Za-z]\w*)\s*\)\s*=\s*(.*)$/s.exec(text) ?? [];
  // A line break parts two coordinates only before the name of the second.
  const split = (list: string): string[] =>
    splitAtCommas(list.replace(/;|(?:\n|\band\b)(?=[ \t]*[A-Za-z]\w*(?:\(\w+\))? *:?=)/g, ",")).filter((piece) =>
      piece.trim(),
    );
  const [outside, inside] = [rest, rest.replace(/^[([{](.*)[)\]}]$/s, "$1")].map(split);
  return (outside.length === 1 && inside.length > 1 ? inside : outside).map((piece, k) => {
    const [, name = [first, second][k], value = piece] = HEAD.exec(piece) ?? [];
    return { name, value: value.trim() };
  });
}

/** The names of the coordinates, in the order of `vars`, or else of the text unless that has y before x. */
function inOrder(names: readonly [string, string], vars: readonly string[] | undefined): [string, string] {
  if (names[0] === names[1])
    throw new ParseError(`${excerpt(names[0])} names both coordinates, or is its own parameter`);
  if (vars && !names.every((name) => vars.includes(name)))
    throw new ParseError(
      `the coordinates are ${excerpt(names.join(" and "))} in the text, and ${vars.join(" and ")} in vars`,
    );
  const isReversed = vars ? names[0] === vars[1] : /^y/i.test(names[0]) || /^x/i.test(names[1]);
  return isReversed ? [names[1], names[0]] : [...names];
}

function readParametrised(
  sides: readonly Side[],
  given: NamedField | undefined,
  vars: string[] | undefined,
  context: Context,
): Found {
  const isSeries = sides.length === 1;
  const isBareSeries = isSeries && /\^\s*[({]\s*(?:\d+\s*\/|\\frac)|sqrt/.test(sides[0].value);
  if (sides.length === 0 || sides.length > 2 || (isSeries && !sides[0].name && !isBareSeries))
    throw new ParseError(FORMS);
  const texts: Prepared[] = [];
  for (const { value } of sides) texts.push(prepare(value, texts.at(-1) ?? given, [], context));
  const ground = texts[texts.length - 1];
  const parsed = texts.map((text) => text.parsed);
  const [x, y] = vars ?? ["x", "y"];
  const dependent = sides[0].name ?? y;
  const { parameter, coordinates } = isSeries
    ? readSeries(parsed[0], dependent === x ? y : x, ground.coefficients, context)
    : readCoordinates(parsed, ground.coefficients, context);
  const names: [string, string] = isSeries
    ? [parameter, dependent]
    : [sides[0].name ?? (sides[1].name === x ? y : x), sides[1].name ?? (sides[0].name === y ? x : y)];
  if (!isSeries && sides.some(({ name }) => name === parameter))
    throw new ParseError(`${excerpt(parameter)} is both a coordinate and the parameter`);
  checkDistinct([parameter], ground.coefficients);
  const variables = inOrder(names, vars);
  const [first, second] = coordinates;
  return {
    design: {
      kind: isSeries ? "series" : "parametrisation",
      parameter,
      coordinates: variables[0] === names[0] ? [first, second] : [second, first],
    },
    variables,
    echo: texts.map(({ echo }, k) => `${isSeries ? dependent : names[k]} = ${echo}`).join(", "),
    ground,
  };
}

/**
 * Reads a parametrisation `x = t^4; y = t^6 + t^7`, a finite Puiseux series `y = x^(3/2) + x^(7/4)`, a semigroup
 * `<4,6,13>`, a characteristic `(4;6,7)`, a key or one of Arnold's names. It does not ask whether a germ has it.
 *
 * Cost: that of expanding the expressions.
 *
 * @throws as `readCurve` does.
 */
export function readDesign(
  text: string,
  options: Pick<ReadOptions, "field" | "vars">,
  context: Context = activeContext(),
): DesignReading {
  requireText(text, "the text");
  using _ = enter({ object: [options], context });
  checkLimit("designCharacters", text.length);
  const given = options.field === undefined ? undefined : readNamedField(options.field, context);
  const vars = readVars(options.vars, [2]);
  const plain = plainOf(text, context);
  const named = readClass(plain);
  const { ground, ...found }: Found = named
    ? {
        design: named,
        variables: [vars?.[0] ?? "x", vars?.[1] ?? "y"],
        echo: excerpt(formatClass(named), atMost(ECHO_LENGTH)),
        ground: given ?? { coefficients: Coefficients.over(rationals, context) },
      }
    : readParametrised(sidesOf(plain), given, vars, context);
  if (ground.prime !== undefined)
    throw new FieldError("an equation is found over Q, a number field or a finite field, and not over Qp");
  const { coefficients } = ground;
  checkDistinct(found.variables, coefficients);
  noteGeneric(coefficients);
  return { ...found, field: coefficients.field, fieldName: nameOf(ground), ...coefficients.notes.noted };
}
