import { type Context, RepeatedFactorError, type Source } from "@unibranch/core";
import type { LocalFactors } from "./factorisation.ts";
import { factorLocally } from "./factorisation.ts";

/**
 * The factorisation of each square-free part of any exact F, with the power to which it divides. The parts may be dear,
 * so they are asked for only once `whole` has met a repeated factor.
 */
export function withMultiplicities<E, P>(
  whole: () => LocalFactors<E, P>,
  parts: (() => readonly { source: Source<E, P>; multiplicity: number }[]) | undefined,
  context: Context,
): (LocalFactors<E, P> & { readonly multiplicity: number })[] {
  try {
    return [{ ...whole(), multiplicity: 1 }];
  } catch (error) {
    if (!(error instanceof RepeatedFactorError) || parts === undefined) throw error;
    return parts().map(({ source, multiplicity }) => ({ ...factorLocally(source, context), multiplicity }));
  }
}
