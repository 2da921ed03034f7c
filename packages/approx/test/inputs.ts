/** Random inputs for the tests of several packages. */
import { Context } from "@unibranch/core";
import { seriesSource } from "@unibranch/edges";
import { readPolynomial } from "@unibranch/syntax";

export const read = (text, field = "Q") => readPolynomial(text, { field }, new Context()).polynomial;

export const sourceOf = (text, field = "Q") => seriesSource(read(text, field));

/**
 * A monic polynomial whose roots agree to a high order: each level is a power of the one before, plus monomials of
 * about the same value. Some levels are products of near twins, so that the residue rings have zero divisors.
 */
export function nested(
  { below, pick },
  { pi = "x", maxDegree = 16, powers = [2, 2, 2, 3, 3, 4], units = ["1", "-1", "2", "3"] } = {},
) {
  const keys = [{ text: pick(["y", "y", `(y - ${pi})`, `(y + 1 + ${pi}^2)`]), value: 0, power: 1 }];
  for (let degree = 1, floor = 0; ; ) {
    const n = pick(powers);
    if (degree * n > maxDegree && degree > 1) return keys.at(-1).text;
    const key = keys.at(-1);
    const monomial = (target) => {
      const lower = keys.slice(0, -1).map((k) => ({ ...k, b: below(k.power) }));
      const value = lower.reduce((sum, k) => sum + k.b * k.value, 0);
      const j = Math.max(0, Math.ceil(target - value - 1e-9));
      return { text: `(${pick(units)})*${pi}^${j}${lower.map((k) => `*${k.text}^${k.b}`).join("")}`, value: value + j };
    };
    const last = monomial(n * floor + (degree === 1 ? below(4) : 0.01 + below(3)));
    Object.assign(key, { value: last.value / n, power: n });
    const middle = () => {
      const i = 1 + below(n - 1);
      return below(2) ? ` + ${monomial((n - i) * key.value).text}*${key.text}^${i}` : "";
    };
    let text = `(${key.text}^${n}${middle()} + ${last.text})`;
    if (below(6) === 0)
      text = `(${Array.from({ length: n }, (_, i) => `(${key.text} + ${i}*${monomial(key.value).text})`).join("*")})`;
    keys.push({ text, value: 0, power: 1 });
    [degree, floor] = [degree * n, last.value];
    if (below(8) === 0) return text;
  }
}
