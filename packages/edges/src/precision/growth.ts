import type { Context, Source } from "@unibranch/core";

/** Growth is sampled at no lower order than this, and only for requests so many times longer than the sample. */
const [LEAST_SAMPLE, LEAST_RATIO] = [128, 64];

/**
 * In characteristic 0, the n-th coefficient of an algebraic series has about c·n digits, so the memory grows with the
 * square of the order. This bounds c from below on short results, so that a hopeless request is refused at once.
 *
 * The sample starts past the bound on the discriminant, where a factor that is a polynomial has ended. A pole of order
 * k, which that bound also limits, adds k·log n digits without any such growth, and is allowed for.
 */
export function reserveForGrowth<E, P>(
  { ring, degree, exact }: Source<E, P>,
  order: number,
  resultAt: (order: number) => unknown,
  context: Context,
): void {
  if (ring.residueField.characteristic !== 0n || exact === undefined) return;
  const sample = Math.max(LEAST_SAMPLE, 8 * exact.discriminantBound);
  if (order < LEAST_RATIO * sample) return;
  const [a, b, c] = [1, 2, 3].map((n) => JSON.stringify(resultAt(n * sample)).length);
  const growth = (a - 2 * b + c) / sample ** 2 - (degree * (exact.discriminantBound + 8)) / sample;
  // The digits are held at least twice, as numbers and as text, and at most half of them can cancel later.
  if (growth > 0) context.reserve((growth * order ** 2) / 2);
}
