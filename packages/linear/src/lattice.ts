/**
 * A lattice basis of small integers, reduced by LLL in floating point.
 *
 * Rounding can only make the reduction poorer, never the lattice wrong: rows hold exact integers and change by
 * unimodular steps, and a row is dropped only on a bound that accounts for every rounding error.
 */
import { type Context, LimitError } from "@unibranch/core";

const LOVASZ = 0.95;
const SIZE_REDUCED = 0.51;
/** A step between rows below this, with a result below this, is exact in doubles. */
const ENTRY_LIMIT = 2 ** 50;
/** A pass goes on from updated coordinates, which drift; the next starts from fresh ones. */
const MOST_PASSES = 30;
/** Exceeds the relative error of a sum of up to 2^20 products. */
const ROUNDING = 2 ** -32;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

const norm = (a: Float64Array): number => Math.sqrt(dot(a, a));

function subtract(a: Float64Array, factor: number, b: Float64Array, length: number): void {
  for (let i = 0; i < length; i++) a[i] -= factor * b[i];
}

/** The rows in an orthonormal basis that makes them lower triangular, by modified Gram–Schmidt. */
function triangular(rows: readonly Float64Array[], context: Context): Float64Array[] {
  const units: Float64Array[] = [];
  return rows.map((row, i) => {
    context.checkpoint();
    const rest = row.slice();
    const coordinates = new Float64Array(rows.length);
    for (let j = 0; j < i; j++) {
      coordinates[j] = dot(rest, units[j]);
      subtract(rest, coordinates[j], units[j], rest.length);
    }
    const length = norm(rest);
    coordinates[i] = length;
    for (let j = 0; j < rest.length; j++) rest[j] /= length;
    units.push(rest);
    return coordinates;
  });
}

function tooLarge(): never {
  throw new LimitError("too many modular factors: their lattice cannot be reduced in double precision");
}

/** One run of LLL, which keeps the triangular form L by Givens rotations. Returns whether it exchanged any rows. */
function pass(rows: Float64Array[], L: Float64Array[], context: Context): boolean {
  let swaps = 0;
  for (let k = 1; k < rows.length; ) {
    const [row, own] = [rows[k], L[k]];
    for (let j = k - 1; j >= 0; j--) {
      if (Math.abs(own[j]) <= SIZE_REDUCED * Math.abs(L[j][j])) continue;
      const factor = Math.round(own[j] / L[j][j]);
      subtract(own, factor, L[j], j + 1);
      const other = rows[j];
      for (let i = 0; i < row.length; i++) {
        row[i] -= factor * other[i];
        if (!(Math.abs(row[i]) < ENTRY_LIMIT)) tooLarge();
      }
    }
    const [a, b] = [own[k - 1], own[k]];
    if (LOVASZ * L[k - 1][k - 1] ** 2 <= a * a + b * b) {
      k++;
      continue;
    }
    if (++swaps % 256 === 0) context.checkpoint();
    [rows[k], rows[k - 1], L[k], L[k - 1]] = [rows[k - 1], row, L[k - 1], own];
    const length = Math.sqrt(a * a + b * b);
    const [cosine, sine] = [a / length, b / length];
    for (let i = k - 1; i < rows.length; i++) {
      const u = L[i][k - 1];
      const v = L[i][k];
      L[i][k - 1] = cosine * u + sine * v;
      L[i][k] = cosine * v - sine * u;
    }
    own[k] = 0;
    k = Math.max(1, k - 1);
  }
  return swaps > 0;
}

/**
 * Proved lower bounds for the lengths of the Gram–Schmidt vectors.
 *
 * For any unit lower triangular X, the rows c of X·rows have the same Gram–Schmidt vectors as `rows`, and each is at
 * least σ‖c‖ long, where σ is the least singular value of the normalised c. With X close to the true elimination these
 * are nearly orthogonal, so that Gershgorin's theorem bounds σ, less the norm of the errors made in computing them.
 */
function provedLengths(rows: readonly Float64Array[], L: readonly Float64Array[], context: Context): number[] {
  const sizes = rows.map(norm);
  const X: Float64Array[] = [];
  let squaredErrors = 0;
  const c = rows.map((row, i) => {
    context.checkpoint();
    const x = new Float64Array(i + 1);
    for (let j = 0; j < i; j++) subtract(x, L[i][j] / L[j][j], X[j], j + 1);
    x[i] = 1;
    X.push(x);
    const combination = new Float64Array(row.length);
    let magnitude = 0;
    for (let j = 0; j <= i; j++) {
      subtract(combination, x[j], rows[j], row.length);
      magnitude += Math.abs(x[j]) * sizes[j];
    }
    squaredErrors += (((i + 2) * Number.EPSILON * magnitude) / norm(combination)) ** 2;
    return combination;
  });
  const lengths = c.map(norm);
  const overlaps = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      const cosine = Math.abs(dot(c[i], c[j])) / (lengths[i] * lengths[j]) + ROUNDING;
      overlaps[i] += cosine;
      overlaps[j] += cosine;
    }
  }
  const sigma = Math.sqrt(1 - Math.max(...overlaps)) - Math.sqrt(squaredErrors) - 2 ** -10;
  return lengths.map((length) => sigma * length);
}

/**
 * Reduces independent rows in place, and drops those that no lattice vector of length at most `bound` involves.
 * @throws LimitError if doubles are not precise enough.
 */
export function reduceAndPrune(rows: Float64Array[], bound: number, context: Context): void {
  let L = triangular(rows, context);
  for (let passes = 0; pass(rows, L, context); passes++) {
    if (passes === MOST_PASSES) tooLarge();
    L = triangular(rows, context);
  }
  const last = rows.length - 1;
  if (Math.abs(L[last][last]) <= bound) return;
  const lengths = provedLengths(rows, L, context);
  if (!(lengths[last] > 0)) tooLarge();
  while (lengths[rows.length - 1] > bound) rows.pop();
}
