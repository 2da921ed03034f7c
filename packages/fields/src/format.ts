import { expectArguments, type Ring } from "@unibranch/core";

/** Σ c·monomial, with the signs and parentheses that a reader expects. An empty monomial is 1; no c is zero. */
export function formatSum<E>(
  ring: Pick<Ring<E>, "format">,
  terms: Iterable<readonly [c: E, monomial: string]>,
): string {
  expectArguments({ object: [ring] });
  let text = "";
  for (const [c, monomial] of terms) {
    let term = ring.format(c);
    if (monomial !== "") {
      if (term === "1" || term === "-1") term = term.slice(0, -1) + monomial;
      else term = `${term.includes(" ") ? `(${term})` : term}*${monomial}`;
    }
    if (text === "") text = term;
    else text += term.startsWith("-") ? ` - ${term.slice(1)}` : ` + ${term}`;
  }
  return text || "0";
}

/** A polynomial in one variable, from its coefficients (constant first), highest power first. */
export function formatUnivariate<E>(ring: Ring<E>, coefficients: readonly E[], variable: string): string {
  expectArguments({ ring: ring, list: [coefficients] });
  const monomial = (i: number): string => (i === 0 ? "" : i === 1 ? variable : `${variable}^${i}`);
  const terms = coefficients.flatMap((c, i) => (ring.isZero(c) ? [] : [[c, monomial(i)] as const]));
  return formatSum(ring, terms.reverse());
}
