/** A text that declares a number field, and has no polynomial, stands for a polynomial that defines the field. */

import { type Context, InputError } from "@unibranch/core";
import { primitiveElement, type Rational, rationals } from "@unibranch/fields";
import { worded } from "@unibranch/formula/internal";
import { type DeclaredField, towerOf } from "../declare/domains.ts";
import { Scope } from "../grammar/scope.ts";
import { type Parsed, withRoot } from "../grammar/statements.ts";
import { freeNamesOf, type Node } from "../grammar/tree.ts";
import { formatField } from "../print/plain.ts";
import { sumOfTerms } from "../rewrite/substitute.ts";
import { excerpt } from "../text/safe.ts";
import { buildField } from "./declared.ts";
import type { Constant } from "./ground.ts";

/** The text, with that polynomial as its own, and with nothing declared but the prime of a p-adic field. */
export function withDefiningPolynomial(
  parsed: Parsed,
  declared: DeclaredField,
  wanted: string | undefined,
  context: Context,
): Parsed {
  const { source, build } = parsed;
  const { at } = declared;
  const { coefficients, prime } = buildField(declared, parsed, context);
  const K = coefficients.field;
  const isNumberField = K.characteristic === 0n && coefficients.parameters.length === 0;
  if (!isNumberField)
    throw new InputError(source.point(at, "there is no polynomial in the input, and no number field"));
  const { generators } = coefficients;
  const isSimple = generators.length === 1 && (declared.generator !== undefined || generators[0] === "i");
  // A polynomial that has a name of its own keeps its variable.
  const [own] =
    declared.kind === "extension" && declared.modulus.kind === "reference" && isSimple
      ? freeNamesOf(declared.modulus).keys()
      : [];
  const name = wanted ?? own ?? (isSimple && generators[0] !== "i" ? generators[0] : "x");
  const scope = new Scope(source, [name], []);
  if (prime !== undefined) scope.fields.push({ text: `Qp${prime}`, at });
  scope.declareVariables([name]);

  let root: Node;
  if (declared.kind === "extension" && towerOf(declared).length === 2 && generators.length <= 1) {
    // As it was typed, monic or not.
    const names = [...freeNamesOf(declared.modulus).keys()];
    const isRenamed = names[0] !== name;
    const operands = [declared.modulus, build.symbol(name, at)];
    root = isRenamed ? build.operation({ kind: "substitution", names }, at, operands) : declared.modulus;
  } else {
    const primitive = generators.length === 0 ? undefined : primitiveElement<Constant, Rational>(K, context);
    const modulus = primitive?.ring.modulus ?? [rationals.zero, rationals.one];
    const terms = modulus.flatMap((c, k) => (rationals.isZero(c) ? [] : [[build.number(c, at), [k]] as const]));
    root = sumOfTerms(build, [build.symbol(name, at)], terms.reverse(), at);
    if (primitive && declared.kind !== "cyclotomic") {
      const generator = worded`${name} is the generator ${excerpt(K.format(primitive.element))} of ${excerpt(formatField(K))}`;
      if (generators.length > 1)
        scope.notes.add([...coefficients.notes].reduce((all, note) => worded`${all}; ${note}`, generator));
    }
  }
  scope.notes.add("the field is read as a polynomial that defines it");
  return withRoot({ ...parsed, scope, field: undefined }, root);
}
