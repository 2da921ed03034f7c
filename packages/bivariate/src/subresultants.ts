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
 * Res(F, G)·lc(F)^extra, and the last nonzero remainder, which is a multiple of the gcd by an element of the domain.
 * F and G are nonzero, and given constant first. `extra` is at least −1.
 */
export function subresultants<T>(
  D: Domain<T>,
  F: readonly T[],
  G: readonly T[],
  extra: number,
  context: Context,
): { resultant: T; last: readonly T[] } {
  /** c·(a/b)^n, where every step is exact. */
  const timesRatio = (c: T, a: T, b: T, n: number): T => {
    const divide = D.divider(n < 0 ? a : b);
    let result = c;
    for (let k = 0; k < Math.abs(n); k++) result = divide(D.mul(result, n < 0 ? b : a));
    return result;
  };
  const lead = (A: readonly T[]): T => A[A.length - 1];
  const bothOdd = (A: readonly T[], B: readonly T[]): boolean => A.length % 2 === 0 && B.length % 2 === 0;

  let [A, B, negative] = F.length < G.length ? [G, F, bothOdd(F, G)] : [F, G, false];
  let [g, h] = [D.one, D.one];
  while (B.length > 1) {
    const gap = A.length - B.length;
    negative = negative !== bothOdd(A, B);
    let rest = A;
    for (let shift = gap; shift >= 0; shift--) {
      context.checkpoint();
      const top = lead(rest);
      rest = rest.slice(0, -1).map((c, i) => D.sub(D.mul(c, lead(B)), i < shift ? D.zero : D.mul(top, B[i - shift])));
    }
    rest = rest.slice(0, rest.findLastIndex((c) => !D.isZero(c)) + 1);
    if (rest.length === 0) return { resultant: D.zero, last: B };
    [A, B] = [B, rest.map(D.divider(timesRatio(g, h, D.one, gap)))];
    g = lead(A);
    h = timesRatio(h, g, h, gap);
  }
  const result = timesRatio(timesRatio(h, B[0], h, A.length - 1), lead(F), D.one, extra);
  return { resultant: negative ? D.sub(D.zero, result) : result, last: B };
}
