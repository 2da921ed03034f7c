// Quadratic algorithms on polynomials over the selected field. Sizes are in bytes, and zeros follow each polynomial.
import { addScaled, element, invert, negate, setElement, times, width } from "./scalars";

/** The size without trailing zeros. */
export function denseSize(a: usize, size: usize): usize {
  while (size > 0 && element(a + size - width) == 0) size -= width;
  return size;
}

/** Adds a·b to target. */
export function denseMultiply(target: usize, a: usize, aSize: usize, b: usize, bSize: usize): void {
  for (let i: usize = 0; i < bSize; i += width) addScaled(target + i, a, aSize, element(b + i));
}

/** Replaces a by its remainder, and writes minus the quotient. The last coefficient of b is not zero. */
export function denseDivide(quotient: usize, a: usize, aSize: usize, b: usize, bSize: usize): void {
  const unit = invert(element(b + bSize - width));
  for (let i = isize(aSize - bSize); i >= 0; i -= width) {
    let c = element(a + i + bSize - width);
    if (c != 0) c = negate(unit == 1 ? c : times(c, unit));
    setElement(quotient + i, c);
    addScaled(a + i, b, bSize, c);
  }
}

/** Replaces a by a·b modulo f, of which both are remainders. b may be a. `work` has room for three times f. */
export function denseMultiplyModulo(a: usize, b: usize, f: usize, fSize: usize, work: usize): void {
  const size = fSize - width, aSize = denseSize(a, size), bSize = denseSize(b, size);
  memory.fill(work, 0, 2 * size + 16);
  denseMultiply(work, a, aSize, b, bSize);
  denseDivide(work + 2 * size + 16, work, denseSize(work, aSize + bSize), f, fSize);
  memory.copy(a, work, size);
}

/**
 * Euclid's algorithm on the first entries of two rows, until the second is no larger than `stop`. Each row has
 * `cofactors` more entries, `stride` apart, which are constants at first. Returns whether the rows have changed places.
 */
export function denseEuclid(a: usize, b: usize, stride: usize, cofactors: usize, stop: usize, quotient: usize): bool {
  const first = a;
  let aSize = denseSize(a, stride), bSize = denseSize(b, stride), reach = width;
  while (bSize > stop) {
    if (aSize >= bSize) {
      denseDivide(quotient, a, aSize, b, bSize);
      for (let at = stride; at <= cofactors * stride; at += stride) {
        denseMultiply(a + at, b + at, reach, quotient, aSize - bSize + width);
      }
      reach += aSize - bSize;
    }
    const rest = a, restSize = denseSize(a, min(aSize, bSize));
    a = b;
    aSize = bSize;
    b = rest;
    bSize = restSize;
  }
  return a != first;
}

/** Adds the multiples of one row by `count` coefficients, `step` apart, to as many sums, `stride` apart. */
export function denseSpread(
  sums: usize, stride: usize, row: usize, size: usize, coefficients: usize, step: usize, count: usize,
): void {
  for (let i: usize = 0; i < count; i++) addScaled(sums + i * stride, row, size, element(coefficients + i * step));
}

export function denseNegate(a: usize, size: usize): void {
  for (const end = a + size; a < end; a += width) if (element(a) != 0) setElement(a, negate(element(a)));
}
