/**
 * Products modulo one polynomial f of degree n, by Barrett's reduction, without leaving the kernels' memory.
 *
 * The transforms of f and of its reciprocal are kept. The remainder has a degree below n, so the product of the
 * quotient and f is needed only modulo x^s + 1 for some s > n. That leaves the work of six long transforms, of nine.
 */
import type { Context } from "@unibranch/core";
import { sizeAtLeast } from "../window.ts";
import { fftTransform } from "./fft.ts";
import type { Machine, Transform } from "./machine.ts";
import { nttTransform } from "./ntt.ts";

/** Kernels overrun by a vector. */
const PADDING = 64;

/** a·b modulo f, for remainders a and b. `undefined` if a floating-point transform cannot vouch for it. */
export type ModularProduct = (a: Uint32Array, b: Uint32Array, context: Context) => Uint32Array | undefined;

/** Requires a monic f and x^(2n − 1) quo f without trailing zeros. `select` makes F_p the field of the dense kernels. */
export function barrettProduct(
  machine: Machine,
  p: bigint,
  select: () => void,
  f: Uint32Array,
  reciprocal: Uint32Array,
): ModularProduct {
  const words = p < 2n ** 32n ? 1 : 2;
  const width = 4 * words;
  const n = f.length / words - 1;
  const plan = (size: number): Transform =>
    fftTransform(machine, Number(p), size, n + 1) ?? nttTransform(machine, p, words, size, n + 1);
  const [long, short] = [plan(sizeAtLeast(2 * n)), plan(sizeAtLeast(n + 1))];
  const room = width * long.size + PADDING;
  const spectrum = Math.max(long.bytes, short.bytes);
  const minusOne = p - 1n;
  const { addScaled } = machine.kernels;
  let kept: readonly [Uint32Array, Uint32Array] | undefined;

  return (a, b, context) => {
    context.checkpoint();
    context.reserve(2 * room + 4 * spectrum);
    const product = machine.scratch(2 * room + 2 * spectrum);
    const [spare, work, other] = [product + room, product + 2 * room, product + 2 * room + spectrum];
    const load = (plan: Transform, target: number, v: Uint32Array): void => {
      machine.write(spare, v);
      plan.load(target, spare, v.length / words);
    };
    const transformed = (plan: Transform, v: Uint32Array): Uint32Array => {
      load(plan, other, v);
      plan.forward(other);
      return machine.words.slice(other / 4, (other + plan.bytes) / 4);
    };
    kept ??= [transformed(long, reciprocal), transformed(short, f)];

    load(long, work, a);
    if (a !== b) {
      load(long, other, b);
      long.forward(other);
    }
    if (!long.multiply(product, work, a === b ? work : other, 0, 2 * n)) return undefined;

    long.load(work, product + width * n, n - 1);
    machine.write(other, kept[0]);
    if (!long.multiply(spare, work, other, n - 1, 2 * n - 2)) return undefined;

    short.load(work, spare + width * (n - 1), n - 1);
    machine.write(other, kept[1]);
    if (!short.multiply(spare, work, other, 0, n)) return undefined;

    // The first sum overruns into the remainder, and must add zeros there. The second overruns past it.
    select();
    machine.words.fill(0, product / 4 + words * (2 * n - 1), product / 4 + words * (2 * n + 3));
    if (short.size < 2 * n - 1)
      addScaled(product, product + width * short.size, width * (2 * n - 1 - short.size), minusOne);
    addScaled(product, spare, width * n, minusOne);
    return machine.words.slice(product / 4, product / 4 + words * n);
  };
}
