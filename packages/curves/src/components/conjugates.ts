/** How an irreducible polynomial splits over the algebraic closure. */
import { type Bivariate, degreeInX } from "@unibranch/bivariate";
import type { Context, Field } from "@unibranch/core";
import { extend } from "@unibranch/fields";
import { Polynomials } from "@unibranch/poly";
import { oriented } from "./fibre.ts";
import { countOverFinite, factorsOverExtension } from "./finite.ts";
import { splitOverInfinite } from "./infinite.ts";
import type { Irreducible } from "./irreducibles.ts";
import { commonDivisor, polygonDivisor } from "./polygon.ts";
import type { AbsoluteFactor } from "./splitting.ts";
import { isPlainlyAbsolute } from "./survey.ts";

/** The number of absolute factors, and the way to one of them, over a field whose generator has this name. */
export function conjugatesOf<E>(
  K: Field<E>,
  irreducible: Irreducible<E>,
  name: string,
  context: Context,
): { readonly conjugates: number; absolute(): AbsoluteFactor } {
  const itself = { conjugates: 1, absolute: () => ({ field: K, factor: irreducible.factor }) };
  const bound = commonDivisor([irreducible.bound, polygonDivisor(irreducible.factor)]);
  if (bound === 1) return itself;

  const [F, back] = oriented(K, irreducible.factor);
  const over = <M>(field: Field<M>, factor: Bivariate<M>): AbsoluteFactor => ({ field, factor: back(field, factor) });
  if (degreeInX(F) === 0) {
    const R = new Polynomials(K);
    const L = extend(K, R.coefficients(R.monic(R.from(F.map(([c = K.zero]) => c)))), name);
    return { conjugates: L.degree, absolute: () => over(L, [[L.negate(L.generator)], [L.one]]) };
  }
  if (K.cardinality === undefined) {
    if (isPlainlyAbsolute(K, F, context)) return itself;
    const { conjugates, field, factor } = splitOverInfinite(K, F, name, context);
    return { conjugates, absolute: () => over(field, factor) };
  }
  const conjugates = countOverFinite(K, { factor: F, bound }, name, context);
  if (conjugates === 1) return itself;
  const absolute = (): AbsoluteFactor => {
    const { field, factors } = factorsOverExtension(K, F, conjugates, name, context);
    return over(field, factors[0].factor);
  };
  return { conjugates, absolute };
}
