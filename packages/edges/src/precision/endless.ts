import type { Context, Source } from "@unibranch/core";

/** The least working memory for each power of π in a series that does not end. */
const BYTES_PER_DIGIT = 16;

/**
 * Refuses at once an expansion that is sure not to fit. A factor or a root of an exact F that is a polynomial has no
 * power of π past the bound on the discriminant, so one that has goes on for ever.
 *
 * @param reaches whether the expansion to the given precision has a term at the given power or past it.
 */
export function reserveIfEndless<E, P>(
  { exact }: Source<E, P>,
  precision: number,
  reaches: (precision: number, power: number) => boolean,
  context: Context,
): void {
  try {
    context.reserve(BYTES_PER_DIGIT * precision);
  } catch (refusal) {
    const bound = (exact?.discriminantBound ?? Infinity) + 1;
    if (4 * bound < precision && reaches(4 * bound, bound)) throw refusal;
  }
}
