/** The vectors of a ring that supplies none: plain arrays, with Karatsuba's product. */
import { type Context, expectArguments, packedVectors, type Ring, type Vectors } from "@unibranch/core";

/** Below this length, Karatsuba's additions cost more than the products that they save. */
const KARATSUBA_CUTOFF = 12;

/**
 * The ring's own packed vectors, or plain arrays.
 *
 * Cost: constant.
 */
export function vectorsOf<E>(ring: Ring<E>): Vectors<E> {
  expectArguments({ ring });
  return ring.vectors ?? packedVectors(arrayVectors(ring));
}

/**
 * Vectors as plain arrays. A ring that only has a faster product can spread these and replace `convolve`.
 *
 * Cost: linear, except for `convolve`, which is at most quadratic.
 */
export function arrayVectors<E>(R: Ring<E>): Vectors<E, readonly E[]> {
  expectArguments({ ring: R });
  const zeros = (length: number): E[] => new Array<E>(length).fill(R.zero);
  const pointwise = (a: readonly E[], b: readonly E[], op: (x: E, y: E) => E): E[] =>
    zeros(Math.max(a.length, b.length)).map((zero, i) => op(i < a.length ? a[i] : zero, i < b.length ? b[i] : zero));
  const add = (a: readonly E[], b: readonly E[]): E[] => pointwise(a, b, (x, y) => R.add(x, y));
  const sub = (a: readonly E[], b: readonly E[]): E[] => pointwise(a, b, (x, y) => R.sub(x, y));

  function product(a: readonly E[], b: readonly E[], context: Context): E[] {
    if (a.length < b.length) return product(b, a, context);
    const result = zeros(a.length + b.length);
    const accumulate = (part: readonly E[], offset: number): void => {
      const count = Math.min(part.length, result.length - offset);
      for (let i = 0; i < count; i++) result[offset + i] = R.add(result[offset + i], part[i]);
    };
    if (b.length < KARATSUBA_CUTOFF) {
      for (const [offset, c] of b.entries()) {
        if (R.isZero(c)) continue;
        const row = a.map((x) => R.mul(x, c));
        accumulate(row, offset);
      }
      return result;
    }
    context.checkpoint();
    const h = Math.ceil(a.length / 2);
    const [a0, a1, b0, b1] = [a.slice(0, h), a.slice(h), b.slice(0, h), b.slice(h)];
    const [low, high] = [product(a0, b0, context), product(a1, b1, context)];
    accumulate(low, 0);
    accumulate(sub(product(add(a0, a1), add(b0, b1), context), add(low, high)), h);
    accumulate(high, 2 * h);
    return result;
  }

  return {
    from: (elements) => elements,
    length: (v) => v.length,
    get: (v, index) => v[index],
    firstNonzero(v, from, to) {
      let i = from;
      while (i < to && R.isZero(v[i])) i++;
      return i;
    },
    lastNonzero(v, from, to) {
      let i = to - 1;
      while (i >= from && R.isZero(v[i])) i--;
      return i;
    },
    gather(v, length, runs) {
      const result = zeros(length);
      for (let r = 0; r < runs.length; r += 3) {
        for (let t = 0; t < runs[r + 2]; t++) result[runs[r] + t] = v[runs[r + 1] + t];
      }
      return result;
    },
    add,
    sub,
    scale: (v, c) => v.map((x) => R.mul(x, c)),
    convolve(a, b, from, to, context) {
      const whole = product(a.slice(0, to), b.slice(0, to), context);
      return zeros(to - from).map((zero, i) => (from + i < whole.length ? whole[from + i] : zero));
    },
  };
}
