/**
 * A subresultant modulo a word prime, from its values at 0, 1, 2, … Degrees are formal throughout, so it commutes with
 * every specialisation: no point and no prime is unlucky.
 */
import type { Context } from "@unibranch/core";
import type { Sylvester } from "./sylvester.ts";
import { Words } from "./words.ts";

/** A ← b·A − A[m]·y^(m − n)·B, for b = B[n], which cancels the term of degree m. */
function cancelOne(W: Words, A: Int32Array, m: number, B: Int32Array, n: number): void {
  const [b, top] = [B[n], A[m]];
  for (let i = 0; i < m; i++) {
    const c = i < m - n ? 0 : B[i - m + n];
    A[i] = W.reduce(b * A[i] - top * c, Math.imul(b, A[i]) - Math.imul(top, c));
  }
}

/** `cancelOne` twice, for m = n + 1, in one pass. It is the usual step of Euclid's algorithm. */
function cancelTwo(W: Words, A: Int32Array, B: Int32Array, n: number): void {
  const { p, reciprocal } = W;
  const b = B[n];
  const top = A[n + 1];
  const u = W.mul(b, b);
  const v = W.mul(b, top);
  const w = W.reduce(b * A[n] - top * B[n - 1], Math.imul(b, A[n]) - Math.imul(top, B[n - 1]));
  for (let i = 0, previous = 0; i < n; previous = B[i++]) {
    const quotient = Math.floor((u * A[i] - v * previous - w * B[i]) * reciprocal + 0.5);
    A[i] = Math.imul(u, A[i]) - Math.imul(v, previous) - Math.imul(w, B[i]) - Math.imul(quotient, p);
  }
}

/**
 * Euclid's algorithm without division, on f and g, which it destroys. It writes the coefficients of a multiple of
 * their subresultant of index j to `result`, and returns the multiplier, a unit.
 */
function eliminate(W: Words, f: Int32Array, g: Int32Array, j: number, result: Int32Array): number {
  let A = f;
  let B = g;
  let m = A.length - 1;
  let n = B.length - 1;
  // The subresultant is that of A and B, times numerator/denominator.
  let numerator = 1;
  let denominator = 1;
  // Scaling A by b scales n − j rows, and the top that cancels gives one b back. The other n − j − 1 are paid one
  // for each degree that is lost later, so `owed` is the product of all the b so far.
  let owed = 1;
  for (let swap = m === j || (n > j && A[m] === 0); swap || n > j; swap = false) {
    if (!swap && B[n] === 0) {
      numerator = W.mul(numerator, A[m]);
      if (--n > j) denominator = W.mul(denominator, owed);
      continue;
    }
    if (((m - j) & (n - j) & 1) === 1) numerator = -numerator | 0;
    if (!swap && m >= n) {
      for (; m > n + 1 || m === n; m--) {
        cancelOne(W, A, m, B, n);
        owed = W.mul(owed, B[n]);
      }
      if (m > n) {
        cancelTwo(W, A, B, n);
        owed = W.mul(owed, W.mul(B[n], B[n]));
        m -= 2;
      }
      if (m > j) denominator = W.mul(denominator, owed);
    }
    // An array for the exchange would be allocated, in the hottest loop.
    const rest = A;
    const degree = m;
    A = B;
    B = rest;
    m = n;
    n = degree;
    // Two zero tops make a zero column.
    if (n > j && A[m] === 0) {
      result.fill(0);
      return 1;
    }
  }
  const scale = W.mul(numerator, W.power(B[j], m - j - 1));
  for (let k = 0; k <= j; k++) result[k] = W.mul(scale, B[k]);
  return denominator;
}

/**
 * The coefficients of the subresultant modulo p: `count` for each power of y, one power after another.
 * Requires: a degree in x below `count`, which is at most p.
 */
export function wordSubresultant(p: bigint, matrix: Sylvester<bigint>, count: number, context: Context): Int32Array {
  const W = new Words(Number(p));
  const { index } = matrix;
  const residue = (c: bigint): number => W.mul(Number(c % p), 1);
  const [F, G] = [matrix.F, matrix.G].map((H) =>
    H.map((row) => W.values(Int32Array.from(row.map(residue)), count, context)),
  );
  const [f, g, fibre, denominators] = [F.length, G.length, index + 1, count].map((length) => new Int32Array(length));
  const result = new Int32Array((index + 1) * count);
  for (let a = 0; a < count; a++) {
    context.checkpoint();
    for (let i = 0; i < f.length; i++) f[i] = F[i][a];
    for (let i = 0; i < g.length; i++) g[i] = G[i][a];
    denominators[a] = eliminate(W, f, g, index, fibre);
    for (let k = 0; k <= index; k++) result[k * count + a] = fibre[k];
  }
  const inverses = W.inverses(denominators);
  for (let k = 0; k <= index; k++) {
    const row = result.subarray(k * count, (k + 1) * count);
    for (let a = 0; a < count; a++) row[a] = W.mul(row[a], inverses[a]);
    W.interpolate(row, context);
  }
  return result;
}
