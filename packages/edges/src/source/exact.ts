import { hasRepeatedFactor, quickRepetitions, sparseParts } from "@unibranch/bivariate/internal";
import type { ExactInput } from "@unibranch/core";
import type { LazyPolynomial, SparsePolynomial } from "@unibranch/poly";

/** F, or a multiple of it by a polynomial in x, as an exact polynomial. There is none for a true power series. */
export function exactForm<E>(F: LazyPolynomial<E>): (LazyPolynomial<E> & { readonly degreeInX: number }) | undefined {
  const G = F.degreeInX === undefined ? F.cleared : F;
  return G?.degreeInX === undefined ? undefined : (G as LazyPolynomial<E> & { degreeInX: number });
}

/** What finite data say of F. With `atOrigin`, only the factors that vanish there count. */
export function exactInput<E>(F: LazyPolynomial<E>, atOrigin = false): ExactInput | undefined {
  const G = exactForm(F);
  if (G === undefined) return undefined;
  const counts = ({ i, j }: SparsePolynomial<E>): boolean => i[i.length - 1] > 0 && (!atOrigin || i[0] + j[0] > 0);
  return {
    discriminantBound: Math.max(0, 2 * G.degree - 1) * G.degreeInX,
    height: G.degreeInX,
    isSquareFree(context) {
      const f = G.terms(Infinity, context);
      if (!atOrigin) return !hasRepeatedFactor(G.field, f, context);
      return !sparseParts(G.field, f, context).some(({ factor, multiplicity }) => multiplicity > 1 && counts(factor));
    },
    glance(context) {
      // A polynomial of few terms comes whole, however little is asked for.
      const f = G.terms(1, context);
      const found = f.precision === Infinity ? quickRepetitions(G.field, f, context) : undefined;
      return found && (counts(found.repeated) ? "repeated" : counts(found.inseparable) ? "inseparable" : undefined);
    },
  };
}
