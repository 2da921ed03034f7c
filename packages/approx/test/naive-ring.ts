/**
 * A `ValuedRing` written from the contract alone, with no thought for speed: the completion of any Euclidean domain
 * at a prime π. A domain gives `ring`, `pi`, `divide`, and the residue field with `residue` and `lift`.
 */
import { integers, primeField } from "@unibranch/fields";

export function integersAt(p) {
  const divide = (a, b) => {
    const rest = ((a % b) + b) % b;
    return [(a - rest) / b, rest];
  };
  return { ring: integers, pi: p, divide, field: primeField(p), residue: (a) => a % p, lift: (c) => c };
}

export function naiveRing({ ring: A, pi, divide, field, residue, lift }) {
  const powers = [A.one];
  const piTo = (n) => {
    while (powers.length <= n) powers.push(A.mul(powers.at(-1), pi));
    return powers[n];
  };
  const modulo = (a, n) => (n <= 0 ? A.zero : divide(a, piTo(n))[1]);
  const make = (rows, shift, { slope, below }) => {
    const kept = rows.map((a, i) => modulo(a, Math.ceil((below - slope.m * i) / slope.q) - shift));
    const nonzero = kept.filter((a) => !A.isZero(a));
    // A valued ring owes it to take the common power of π out.
    const isPrimitive = nonzero.length === 0 || nonzero.some((a) => !A.isZero(modulo(a, 1)));
    const common = isPrimitive ? 0 : Math.min(...nonzero.map((a) => lowest(a, 0).j));
    const trimmed = kept.slice(0, kept.findLastIndex((a) => !A.isZero(a)) + 1);
    return {
      rows: common ? trimmed.map((a) => divide(a, piTo(common))[0]) : trimmed,
      shift: shift + common,
      slope,
      below,
    };
  };
  const lowest = (a, shift) => {
    for (let [j, [quotient, rest]] = [shift, divide(a, pi)]; ; [quotient, rest] = divide(quotient, pi), j++)
      if (!A.isZero(rest)) return { j, c: residue(rest) };
  };
  const combine = (operation) => (f, g) => {
    const shift = Math.min(f.shift, g.shift);
    const row = (h, i) => A.mul(h.rows[i] ?? A.zero, piTo(h.shift - shift));
    const rows = Array.from({ length: Math.max(f.rows.length, g.rows.length) }, (_, i) =>
      A[operation](row(f, i), row(g, i)),
    );
    return make(rows, shift, { slope: f.slope, below: Math.min(f.below, g.below) });
  };
  const moved = (f, weight) => ({ slope: f.slope, below: f.below + weight });
  const R = {
    residueField: field,
    make,
    cutOf: ({ slope, below }) => ({ slope, below }),
    degree: (f) => f.rows.length - 1,
    leading: (f) => f.rows.flatMap((a, i) => (A.isZero(a) ? [] : [{ i, ...lowest(a, f.shift) }])),
    weight: (f) => (f.weight ??= Math.min(f.below, ...R.leading(f).map(({ i, j }) => f.slope.q * j + f.slope.m * i))),
    add: combine("add"),
    sub: combine("sub"),
    derivative: (f) =>
      make(
        f.rows.slice(1).map((a, i) => A.mul(a, A.fromInteger(BigInt(i + 1)))),
        f.shift,
        moved(f, -f.slope.m),
      ),
    divideByInteger(f, n) {
      const digits = Math.ceil((f.below - R.weight(f)) / f.slope.q);
      let inverse = lift(field.inverse(field.fromInteger(BigInt(n))));
      for (let known = 1; known < digits; known *= 2) {
        inverse = modulo(A.mul(inverse, A.sub(A.fromInteger(2n), A.mul(inverse, A.fromInteger(BigInt(n))))), 2 * known);
      }
      return make(
        f.rows.map((a) => A.mul(a, inverse)),
        f.shift,
        f,
      );
    },
    mul(f, g, from, to) {
      const rows = Array(f.rows.length + g.rows.length).fill(A.zero);
      for (const [i, a] of f.rows.entries())
        for (const [k, b] of g.rows.entries()) rows[i + k] = A.add(rows[i + k], A.mul(a, b));
      const below = Math.min(f.below + R.weight(g), g.below + R.weight(f));
      return R.slice(make(rows, f.shift + g.shift, { slope: f.slope, below }), from, to);
    },
    slice: (f, from, to) => make(f.rows.slice(from, to), f.shift, moved(f, -f.slope.m * from)),
    shift: (f, n) => make([...Array(n).fill(A.zero), ...f.rows], f.shift, moved(f, f.slope.m * n)),
    reverse: (f, n) =>
      make(
        Array.from({ length: n + 1 }, (_, i) => f.rows[n - i] ?? A.zero),
        f.shift,
        {
          slope: { q: f.slope.q, m: -f.slope.m },
          below: f.below - f.slope.m * n,
        },
      ),
    timesUniformizer: (f, j) => make(f.rows, f.shift + j, moved(f, f.slope.q * j)),
    recut: (f, cut) => make(f.rows, f.shift, cut),
    lift(terms, cut) {
      const shift = Math.min(0, ...terms.map(({ j }) => j));
      const rows = Array(Math.max(0, ...terms.map(({ i }) => i + 1))).fill(A.zero);
      for (const { i, j, c } of terms) rows[i] = A.mul(lift(c), piTo(j - shift));
      return make(rows, shift, cut);
    },
  };
  return R;
}

/** A polynomial with coefficients in the domain, constant first, that the caller knows to be square-free. */
export function naiveSource(R, rows) {
  const at = (cut) => R.make(rows, 0, cut);
  return {
    ring: R,
    degree: rows.length - 1,
    at,
    leading: (below) => ({ terms: R.leading(at({ slope: { q: 1, m: 0 }, below })), below }),
  };
}
