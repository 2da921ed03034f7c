/** Fields and polynomials as text that both this grammar and PARI/GP read back. */
import { expectArguments, type Field, InputError, type Ring, type Term } from "@unibranch/core";
import { canonical, expectChoice, expectShape } from "@unibranch/core/internal";
import { formatSum, formatUnivariate } from "@unibranch/fields";
import { formatPower, isFunctionField, storeysOf } from "@unibranch/fields/internal";

/**
 * `Q`, `F101`, `Q(s,t)`, `F5[a]/(a^2 + 2)`, and one more quotient for each further level of a tower.
 *
 * Cost: linear in the length of the text.
 */
export function formatField(field: Ring<unknown> | Field<unknown>): string {
  if (typeof field?.characteristic !== "bigint") throw new InputError("expected a field");
  const quotients = storeysOf(field as Field<unknown>).map((storey, n, all) => {
    const { name } = storey;
    if (!isFunctionField(storey))
      return `[${name}]/(${formatUnivariate(storey.base, storey.modulus, name).replaceAll(" ", "")})`;
    const [follows, precedes] = [all[n - 1], all[n + 1]].map((other) => other && isFunctionField(other));
    return `${follows ? "," : "("}${name}${precedes ? "" : ")"}`;
  });
  return `${field.characteristic === 0n ? "Q" : `F${field.characteristic}`}${quotients.join("")}`;
}

/**
 * Σ c·x^j·y^i, from distinct terms in any order. By default the powers of y fall and those of x rise, as suits a
 * polynomial whose coefficients are series; `order` makes both rise or both fall.
 *
 * Cost: sorting the terms.
 */
export function formatPolynomial<E>(
  field: Ring<E>,
  terms: Iterable<Term<E>>,
  variables: readonly [x: string, y: string],
  options: { readonly order?: "ascending" | "descending" } = {},
): string {
  expectShape("a field", field, "format");
  expectArguments({ list: [variables], object: [options] });
  if (typeof terms?.[Symbol.iterator] !== "function") throw new InputError("expected a list of terms");
  if (variables.length !== 2 || variables[0] === variables[1] || variables.some((name) => typeof name !== "string"))
    throw new InputError("expected the names of two variables");
  if (options.order !== undefined) expectChoice("order", options.order, ["ascending", "descending"]);
  const given = [...terms];
  if (!given.every((term) => Number.isInteger(term?.i) && Number.isInteger(term.j)))
    throw new InputError("each term needs integer exponents i and j");
  const written = given.map(({ c }) => c);
  const coefficients = canonical(field, written);
  const reduced = given.map(({ i, j }, t) => ({ i, j, c: coefficients[t] }));
  const [x, y] = variables;
  const [inY, inX] = [options.order === "ascending" ? 1 : -1, options.order === "descending" ? -1 : 1];
  const sorted = reduced.filter(({ c }) => !field.isZero(c)).sort((a, b) => inY * (a.i - b.i) || inX * (a.j - b.j));
  const monomial = (i: number, j: number): string => [formatPower(x, j), formatPower(y, i)].filter(Boolean).join("*");
  const summands = sorted.map(({ i, j, c }) => [c, monomial(i, j)] as const);
  return formatSum(field, summands);
}
