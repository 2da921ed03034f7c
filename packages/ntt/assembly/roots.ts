// Rabin's splitting of a product of distinct linear factors, modulo the selected odd prime.
import { denseDivide, denseEuclid, denseMultiplyModulo, denseSize } from "./dense";
import { addScaled, element, invert, m, negate, setElement, width } from "./scalars";

let state: u64 = 0;

/** Knuth's linear congruential generator. */
function randomResidue(): u64 {
  state = state * 6364136223846793005 + 1442695040888963407;
  return (state >> 1) % m;
}

/** Writes the roots of a multiple g of such a product, and returns the address after them. */
function split(roots: usize, g: usize, size: usize, room: usize, f: usize): usize {
  const base = f + room, power = base + room, copy = power + room, work = copy + room;
  memory.fill(f, 0, room);
  addScaled(f, g, size, invert(element(g + size - width)));
  if (size == 2 * width) {
    setElement(roots, element(f) == 0 ? 0 : negate(element(f)));
    return roots + width;
  }
  while (true) {
    memory.fill(base, 0, room);
    setElement(base, randomResidue());
    setElement(base + width, 1);
    memory.copy(power, base, room);
    // The exponent (m − 1)/2 has the bits of m but the last.
    for (let bit = 62 - clz(m); bit > 0; bit--) {
      denseMultiplyModulo(power, power, f, size, work);
      if ((m >> bit) & 1) denseMultiplyModulo(power, base, f, size, work);
    }
    setElement(power, (element(power) + m - 1) % m);
    memory.copy(copy, f, room);
    const factor = denseEuclid(copy, power, room, 0, 0, work) ? power : copy;
    const factorSize = denseSize(factor, size);
    if (factorSize == width || factorSize == size) continue;
    memory.fill(base, 0, room);
    denseDivide(base, f, size, factor, factorSize);
    return split(split(roots, factor, factorSize, room, work), base, size - factorSize + width, room, work);
  }
}

/** Writes the roots of f, which with its zeros takes `room` bytes. `work` takes 4 such for each root, and 3 more. */
export function denseRoots(roots: usize, f: usize, size: usize, room: usize, work: usize, seed: u32): void {
  state = seed;
  split(roots, f, size, room, work);
}
