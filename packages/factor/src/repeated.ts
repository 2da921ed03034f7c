import { type Context, RepeatedFactorError, type Source } from "@unibranch/core";
import type { LocalFactors } from "./factorisation.ts";
import { factorLocally } from "./factorisation.ts";
import type { LocalFactor } from "./leaf.ts";

/**
 * The irreducible factors of any exact F, each with the power to which it divides. The square-free parts may be dear, so
 * they are asked for only once `whole` has met a repeated factor.
 */
export function withMultiplicities<E, P>(
  whole: () => LocalFactors<E, P>,
  parts: (() => readonly { source: Source<E, P>; multiplicity: number }[]) | undefined,
  context: Context,
): (LocalFactor<P> & { readonly multiplicity: number })[] {
  try {
    return whole().factors.map((factor) => ({ ...factor, multiplicity: 1 }));
  } catch (error) {
    if (!(error instanceof RepeatedFactorError) || parts === undefined) throw error;
    return parts().flatMap(({ source, multiplicity }) =>
      factorLocally(source, context).factors.map((factor) => ({ ...factor, multiplicity })),
    );
  }
}
