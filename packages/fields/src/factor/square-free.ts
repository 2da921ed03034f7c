/** Square-free decomposition over a perfect field, or a product of such under dynamic evaluation. */
import { type Context, type FactorPower, type Field, InputError, type Packed, type Poly } from "@unibranch/core";
import { activeContext, enter, pthRoot } from "@unibranch/core/internal";
import { divide, gcd, Polynomials } from "@unibranch/poly";
import { onEachComponent } from "../tower/dynamic.ts";

/** @throws InputError unless f is the array of coefficients of a nonzero polynomial. */
export function monicInput<E>(R: Polynomials<E>, f: readonly E[]): Packed<E> {
  if (!Array.isArray(f)) throw new InputError("a polynomial is an array of coefficients, constant first");
  const packed = R.from(f);
  if (R.degree(packed) < 0) throw new InputError("the zero polynomial has no factorisation");
  return R.monic(packed);
}

/** Pairs (multiplicity, factor). Yun's algorithm sees a multiplicity only modulo p; a p-th root gives the rest. */
function decompose<E>(field: Field<E>, R: Polynomials<E>, f: Packed<E>, context: Context): [number, Packed<E>][] {
  if (R.degree(f) <= 1) return R.degree(f) === 1 ? [[1, f]] : [];
  const over = (a: Packed<E>, b: Packed<E>): Packed<E> => {
    if (R.degree(b) === 0) return a;
    const quotient = field.polynomialQuotient?.(R.coefficients(a), R.coefficients(b), context);
    return quotient ? R.from(quotient) : divide(R, a, b, context)[0];
  };
  const derivative = R.derivative(f);
  const common = gcd(R, f, derivative, context);
  if (R.degree(common) === 0) return [[1, f]];

  const parts: [number, Packed<E>][] = [];
  let [radical, weighted, missing] = [over(f, common), over(derivative, common), R.degree(f)];
  for (let i = 1; R.degree(radical) > 0; i++) {
    // With radical = Π g, weighted = Σ (multiplicity of g − i)·g′·radical/g.
    weighted = R.sub(weighted, R.derivative(radical));
    const part = gcd(R, radical, weighted, context);
    if (R.degree(part) > 0) parts.push([i, part]);
    missing -= i * R.degree(part);
    [radical, weighted] = [over(radical, part), over(weighted, part)];
  }
  if (missing === 0) return parts;

  const p = Number(field.characteristic);
  let [rest, tail] = [f, R.one];
  for (let i = parts.at(-1)?.[0] ?? 0, k = parts.length - 1; i > 0; i--) {
    if (k >= 0 && parts[k][0] === i) tail = R.multiply(tail, parts[k--][1], context);
    rest = over(rest, tail);
  }
  const root = R.coefficients(rest).flatMap((c, i) => (i % p === 0 ? [pthRoot(field, c, context)] : []));
  const merged: [number, Packed<E>][] = [];
  for (let [j, high] of decompose(field, R, R.from(root), context)) {
    for (const part of parts) {
      const both = gcd(R, part[1], high, context);
      merged.push([part[0] + p * j, both]);
      [part[1], high] = [over(part[1], both), over(high, both)];
    }
    merged.push([p * j, high]);
  }
  return [...parts, ...merged].filter(([, g]) => R.degree(g) > 0).sort(([i], [j]) => i - j);
}

/**
 * Monic, square-free, pairwise coprime factors whose powers multiply to f up to a constant, by increasing multiplicity.
 *
 * Cost: a few gcds of the degree of f.
 *
 * @throws InputError if f is zero.
 * @throws ZeroDivisorFound in a tower that turns out not to be a field.
 */
export function squareFreeDecomposition<E>(
  field: Field<E>,
  f: readonly E[],
  context: Context = activeContext(),
): FactorPower<E>[] {
  using _ = enter({ ring: field, context });
  const R = new Polynomials(field);
  const parts = decompose(field, R, monicInput(R, f), context);
  return parts.map(([multiplicity, factor]) => ({ factor: R.coefficients(factor), multiplicity }));
}

/** Whether the monic f is square-free on every component of a product of fields. */
export function isSeparable<E>(ring: Field<E>, f: Poly<E>, context: Context): boolean {
  const coprime = onEachComponent(ring, (part) => {
    const R = new Polynomials(part.ring);
    const g = R.from(f.map(part.project));
    return R.degree(gcd(R, R.derivative(g), g, context)) === 0;
  });
  return coprime.every(([, holds]) => holds);
}
