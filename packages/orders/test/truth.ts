/** What makes a basis that of the maximal order, by linear algebra alone. */
import { expect } from "vitest";

const sum = (D, list) => list.reduce((a, b) => D.add(a, b), D.zero);

export function exactly(D, a, b) {
  const [quotient, remainder] = D.divide(a, b);
  expect(D.isZero(remainder), "a product leaves the lattice").toBe(true);
  return quotient;
}

/** table[i][j] has the coordinates of the product of two elements. It fails unless they are integral. F is monic. */
export function multiplicationTable(D, F, basis) {
  const n = basis.length;
  const common = D.mul(basis[n - 1].denominator, basis[n - 1].denominator);
  const product = (a, b) => {
    const scale = exactly(D, common, D.mul(a.denominator, b.denominator));
    const g = Array.from({ length: 2 * n }, (_, k) =>
      D.mul(
        scale,
        sum(
          D,
          a.numerator.map((c, i) => D.mul(c, b.numerator[k - i] ?? D.zero)),
        ),
      ),
    );
    const subtract = (f, c, shift) =>
      f.forEach((coefficient, i) => {
        g[i + shift] = D.sub(g[i + shift], D.mul(c, coefficient));
      });
    for (let k = 2 * n - 1; k >= n; k--) subtract(F, g[k], k - n);
    const coordinates = [];
    for (let k = n - 1; k >= 0; k--) {
      coordinates[k] = exactly(D, D.mul(g[k], basis[k].denominator), common);
      subtract(basis[k].numerator, g[k], 0);
    }
    return coordinates;
  };
  return basis.map((a) => basis.map((b) => product(a, b)));
}

function determinant(D, [first, ...rows]) {
  if (first === undefined) return D.one;
  const minor = (j) =>
    determinant(
      D,
      rows.map((row) => row.toSpliced(j, 1)),
    );
  return first.reduce((total, c, j) => D[j % 2 ? "sub" : "add"](total, D.mul(c, minor(j))), D.zero);
}

export function traceDeterminant(D, table) {
  const traces = table.map((row) =>
    sum(
      D,
      row.map((coordinates, j) => coordinates[j]),
    ),
  );
  return determinant(
    D,
    table.map((row) =>
      row.map((coordinates) =>
        sum(
          D,
          coordinates.map((c, k) => D.mul(c, traces[k])),
        ),
      ),
    ),
  );
}

/** Round 2, by trying every residue: the order is maximal at the prime unless its radical has a further multiplier. */
export function isMaximalAt(D, table, prime, residues) {
  const times = (u, v) =>
    u.map((_, k) =>
      sum(
        D,
        u.flatMap((a, i) => (D.isZero(a) ? [] : v.map((b, j) => D.mul(D.mul(a, b), table[i][j][k])))),
      ),
    );
  const reduced = (u) => u.map((c) => D.divide(c, prime)[1]);
  const isZero = (u) => reduced(u).every(D.isZero);
  const isNilpotent = (u) => isZero([0, 1, 2].reduce((v) => reduced(times(v, v)), u));
  const all = table.reduce((vectors) => vectors.flatMap((u) => residues.map((c) => [...u, c])), [[]]);
  const radical = all.filter(isNilpotent);
  const isInPrimeTimesRadical = (u) => isZero(u) && isNilpotent(u.map((c) => D.divide(c, prime)[0]));
  return !radical.some((u) => !isZero(u) && radical.every((v) => isInPrimeTimesRadical(times(u, v))));
}
