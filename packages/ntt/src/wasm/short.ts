/** The product by the definition, for residues of two words, where JavaScript has nothing faster than BigInt. */
import type { Context } from "@unibranch/core";
import { unpackWords } from "../words.ts";
import type { Machine } from "./machine.ts";

/**
 * The coefficients [from, to) of a·b modulo m < 2^63. Requires b to be the shorter, and `from` to be in the product.
 */
export function shortProduct(
  machine: Machine,
  a: Uint32Array,
  b: Uint32Array,
  from: number,
  to: number,
  m: bigint,
  context: Context,
): Uint32Array {
  const end = Math.min(to, (a.length + b.length) / 2 - 1);
  const start = Math.max(0, from - b.length / 2 + 1);
  const stop = Math.min(a.length / 2, end);
  context.checkpoint();
  context.reserve(8 * (stop - start + to - from));
  const result = new Uint32Array(2 * (to - from));
  const source = machine.scratch(8 * (stop - start + end - from));
  const target = source + 8 * (stop - start);
  machine.write(source, a, 2 * start, 2 * stop);
  machine.write(target, result, 0, 2 * (end - from));
  for (const [j, c] of unpackWords(b.length > 2 * end ? b.subarray(0, 2 * end) : b, 2).entries()) {
    const first = Math.max(start, from - j);
    const count = Math.min(stop, end - j) - first;
    if (c === 0n || count <= 0) continue;
    machine.kernels.addMultiple(
      target + 8 * (first + j - from),
      source + 8 * (first - start),
      count,
      c,
      (c << 64n) / m,
      m,
    );
  }
  machine.read(target, 2 * (end - from), result, 0);
  return result;
}
