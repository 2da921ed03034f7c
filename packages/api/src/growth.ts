import type { Context, Field } from "@unibranch/core";

/** Growth is sampled at this order and its next two multiples, for requests of at least `FROM_ORDER`. */
const SAMPLE = 128;
const FROM_ORDER = 8192;

/** Under this many more digits for each further term, coefficients grow like a power of the order, or not at all. */
const LEAST_GROWTH = 0.05;

const BYTES_PER_DIGIT = 4;

/**
 * In characteristic 0, the n-th coefficient of an algebraic series has about c·n digits, so the memory grows with the
 * square of the order. This measures c on short results, so that a hopeless request is refused before it fills the memory.
 */
export function reserveForGrowth(
  K: Field<unknown>,
  order: number,
  resultAt: (order: number) => unknown,
  context: Context,
): void {
  if (K.characteristic !== 0n || order < FROM_ORDER) return;
  const [a, b, c] = [1, 2, 3].map((n) => JSON.stringify(resultAt(n * SAMPLE)).length);
  const growth = (a - 2 * b + c) / SAMPLE ** 2;
  if (growth > LEAST_GROWTH) context.reserve((BYTES_PER_DIGIT * growth * order ** 2) / 2);
}
