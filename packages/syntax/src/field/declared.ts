/** Builds the fields that the declarations of a text give to its polynomial. */

import { type Context, FieldError, type Poly } from "@unibranch/core";
import { formatUnivariate } from "@unibranch/fields";
import { worded } from "@unibranch/formula/internal";
import { cyclotomic, type DeclaredField, towerOf } from "../declare/domains.ts";
import { univariate } from "../evaluate/exact.ts";
import { type Parsed, withRoot } from "../grammar/statements.ts";
import { type Node, namesOf, postorder, symbolsOf } from "../grammar/tree.ts";
import { carryOut } from "../rewrite/carry-out.ts";
import { excerpt } from "../text/safe.ts";
import type { Coefficients } from "./coefficients.ts";
import type { Constant } from "./ground.ts";
import { conway, LARGEST_CONWAY_FIELD } from "./moduli.ts";
import { type NamedField, readNamedField } from "./read-field.ts";

/** The fields of the rings that the polynomial's names belong to, without those that lie in another. The largest is first. */
export function declaredFields({ scope: { domains }, nodes }: Parsed): DeclaredField[] {
  if (!domains.current && domains.mentioned.size === 0) return [];
  const used = domains.of(nodes.flatMap((node) => namesOf(node).map((name) => [name, node.at] as const)));
  const homes = [...(used.length > 0 ? used : [domains.current]), ...domains.mentioned];
  const fields = new Set<DeclaredField>(
    homes.flatMap((home) => (home?.field && home.field.kind !== "integers" ? [home.field] : [])),
  );
  for (const field of fields) for (const below of towerOf(field).slice(1)) fields.delete(below);
  const height = (field: DeclaredField): number => towerOf(field).length - (field.kind === "named" ? 1 : 0);
  return [...fields].sort((a, b) => height(b) - height(a));
}

function adjoin(coefficients: Coefficients, f: Poly<Constant>, name: string | undefined): void {
  const variable = name ?? "a";
  const modulus = excerpt(formatUnivariate(coefficients.field, f, variable));
  if (f.length < 2) throw new FieldError(`the modulus ${modulus} must have positive degree`);
  if (name && coefficients.values.has(name))
    throw new FieldError(`the field has two generators named ${excerpt(name)}`);
  const refuse = (factor: string) => new FieldError(`the modulus ${modulus} is reducible: it has the factor ${factor}`);
  const root = coefficients.adjoin(f, name, refuse, variable);
  if (name) coefficients.values.set(name, root);
}

function expandModulus(parsed: Parsed, written: Node, coefficients: Coefficients, context: Context): Poly<Constant> {
  const modulus = carryOut(withRoot(parsed, written), coefficients, context).root;
  const names = [...symbolsOf(postorder(modulus)).keys()].filter((name) => !coefficients.values.has(name));
  if (names.length > 1) throw new FieldError(`a modulus has one variable, and this has ${excerpt(names.join(", "))}`);
  return univariate(parsed, modulus, names[0], coefficients, context);
}

/** `isUsed` tells whether anything depends on the generator. */
function buildFinite(
  { size, modulus, generator }: DeclaredField & { kind: "finite" },
  isUsed: boolean,
  parsed: Parsed,
  context: Context,
): NamedField {
  const usual = readNamedField(`GF(${size})`, context);
  const { field, degree } = usual.coefficients;
  if (!modulus && !(generator && isUsed)) return usual;
  if (!modulus && (degree === 1 || size > LARGEST_CONWAY_FIELD))
    throw new FieldError(`the generator ${excerpt(generator ?? "")} of this field is not known here; give a modulus`);
  const named = readNamedField(`F${field.characteristic}`, context);
  const { coefficients } = named;
  const K = coefficients.field;
  const f = modulus
    ? expandModulus(parsed, modulus, coefficients, context)
    : conway(Number(K.characteristic), degree, context).map((c) => K.fromInteger(BigInt(c)));
  if (f.length - 1 !== degree) throw new FieldError(`a field of this size needs a modulus of degree ${degree}`);
  adjoin(coefficients, f, generator);
  const name = generator ?? "a";
  if (!modulus)
    coefficients.notes.add(
      worded`${name} is taken to be a root of Conway's polynomial, ${formatUnivariate(K, f, name)}`,
    );
  return named;
}

export function buildField(declared: DeclaredField, parsed: Parsed, context: Context): NamedField {
  const [bottom, ...levels] = towerOf(declared).reverse();
  const symbols = symbolsOf(parsed.nodes);
  const isUsed = levels.length > 0 || symbols.has(bottom.generator ?? "");
  const named =
    bottom.kind === "finite"
      ? buildFinite(bottom, isUsed, parsed, context)
      : readNamedField(bottom.kind === "named" ? bottom.text : "Q", context);
  const { coefficients } = named;
  for (const name of [...parsed.scope.symbols, ...symbols.keys()]) coefficients.taken.add(name);
  for (const level of [bottom, ...levels]) {
    const K = coefficients.field;
    if (level.kind === "extension")
      adjoin(coefficients, expandModulus(parsed, level.modulus, coefficients, context), level.generator);
    if (level.kind !== "cyclotomic") continue;
    const f = cyclotomic(level.order).map((c) => K.fromInteger(BigInt(c)));
    adjoin(coefficients, f, level.generator);
  }
  return named;
}
