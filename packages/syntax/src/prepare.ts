/** What reading a polynomial and reading a curve share: parsing, then settling the field before its constants. */
import { type Context, FieldError, InputError } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { Coefficients } from "./field/coefficients.ts";
import { namedFields } from "./field/constants.ts";
import { type NamedField, nameOf, readNamedField } from "./field/read-field.ts";
import { type Parsed, parse } from "./grammar/statements.ts";
import { symbolsOf } from "./grammar/tree.ts";
import { excerpt, requireContext, requireText } from "./text/safe.ts";

export interface Prepared extends NamedField {
  readonly parsed: Parsed;
}

export function checkArguments(text: unknown, options: unknown, context: unknown): void {
  requireText(text, "the polynomial");
  if (typeof options !== "object" || options === null) throw new InputError("the options must be an object");
  requireContext(context);
}

/** The field that the text names, once it is seen to agree with the one given. */
function settleField(parsed: Parsed, given: NamedField | undefined, context: Context): NamedField {
  let settled = given;
  for (const { text, at } of namedFields(parsed)) {
    let named: NamedField;
    try {
      named = readNamedField(text, context);
    } catch (error) {
      throw error instanceof FieldError ? new FieldError(parsed.source.point(at, error.message)) : error;
    }
    const [{ field, degree }, other] = [named.coefficients, settled?.coefficients.field];
    const isSubfield = degree === 1 && named.prime === undefined && field.characteristic === other?.characteristic;
    if (settled && !isSubfield && nameOf(named) !== nameOf(settled)) {
      const message = `the text is over ${excerpt(nameOf(named))}, which contradicts the field ${excerpt(nameOf(settled))}`;
      throw new FieldError(parsed.source.point(at, message));
    }
    if (settled) continue;
    settled = named;
    settled.coefficients.isFixed = degree > 1 || named.prime !== undefined;
    settled.coefficients.notes.push(`the field ${excerpt(nameOf(named))} is taken from the text`);
  }
  return settled ?? { coefficients: new Coefficients(rationals, context) };
}

export function prepare(
  text: string,
  given: NamedField | undefined,
  vars: readonly string[] = [],
  context: Context,
): Prepared {
  const parsed = parse(text, [...vars, ...(given?.coefficients.generators ?? [])], context);
  const { coefficients, prime } = settleField(parsed, given, context);
  for (const name of [...vars, ...symbolsOf(parsed.nodes).keys(), ...parsed.scope.definitions.keys()])
    coefficients.taken.add(name);
  return { parsed, coefficients, prime };
}

/** @throws FieldError if a variable is also a generator. */
export function checkDistinct(variables: readonly string[], coefficients: Coefficients): void {
  const name = variables.find((variable) => coefficients.values.has(variable));
  if (name)
    throw new FieldError(`${name} is both a variable and the field's generator; rename the generator, or give vars`);
}
