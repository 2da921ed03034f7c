/** Collins's subresultant sequence, over any domain with exact division. */
import type { Context } from "@unibranch/core";

export interface Domain<T> {
  readonly zero: T;
  readonly one: T;
  isZero(a: T): boolean;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** Division by b, of its multiples. */
  divider(b: T): (a: T) => T;
}

/**
 * The `index` + 1 coefficients of the subresultant of that index, times lc(F)^extra, and the last nonzero remainder.
 * Index 0 gives the resultant, and a remainder that is a multiple of the gcd by an element of the domain.
 * F and G are nonzero, and given constant first. `extra` is at least −1, and a positive index is less than deg F.
 */
export function subresultants<T>(
  D: Domain<T>,
  F: readonly T[],
  G: readonly T[],
  extra: number,
  context: Context,
  index = 0,
): { coefficients: T[]; last: readonly T[] } {
  /** c·(a/b)^n, where every step is exact. */
  const timesRatio = (c: T, a: T, b: T, n: number): T => {
    const divide = D.divider(n < 0 ? a : b);
    let result = c;
    for (let k = 0; k < Math.abs(n); k++) result = divide(D.mul(result, n < 0 ? b : a));
    return result;
  };
  const lead = (A: readonly T[]): T => A[A.length - 1];
  const bothOdd = (A: readonly T[], B: readonly T[]): boolean => [A, B].every((H) => (H.length - index) % 2 === 0);
  const padded = (B: readonly T[]): T[] => Array.from({ length: index + 1 }, (_, k) => B[k] ?? D.zero);

  let [A, B, negative] = F.length < G.length ? [G, F, bothOdd(F, G)] : [F, G, false];
  let [g, h] = [D.one, D.one];
  while (B.length > index + 1) {
    const gap = A.length - B.length;
    negative = negative !== bothOdd(A, B);
    let rest = A;
    for (let shift = gap; shift >= 0; shift--) {
      context.checkpoint();
      const top = lead(rest);
      rest = rest.slice(0, -1).map((c, i) => D.sub(D.mul(c, lead(B)), i < shift ? D.zero : D.mul(top, B[i - shift])));
    }
    rest = rest.slice(0, rest.findLastIndex((c) => !D.isZero(c)) + 1);
    if (rest.length === 0) return { coefficients: padded([]), last: B };
    [A, B] = [B, rest.map(D.divider(timesRatio(g, h, D.one, gap)))];
    g = lead(A);
    h = timesRatio(h, g, h, gap);
  }
  const coefficients = padded(B).map((c) => {
    const regular = timesRatio(c, B[index] ?? D.zero, h, A.length - index - 2);
    const scaled = timesRatio(regular, lead(F), D.one, extra);
    return negative ? D.sub(D.zero, scaled) : scaled;
  });
  return { coefficients, last: B };
}
