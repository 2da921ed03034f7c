import type { Context } from "../context.ts";
import type { Packed, Ring, Vectors } from "../ring.ts";
import { law } from "./law.ts";

/** Checks each operation on the packed forms of `a` and `b` against the ring's operations on their elements. */
export function checkVectors<E>(R: Ring<E>, V: Vectors<E>, a: E[], b: E[], c: E, context: Context): void {
  const same = (name: string, v: Packed<E>, length: number, entry: (i: number) => E): void => {
    law(`length after ${name}`, V.length(v) === length);
    for (let i = 0; i < length; i++) law(name, R.equals(V.get(v, i), entry(i)));
  };
  const at = (list: E[], i: number): E => list[i] ?? R.zero;
  /** A range within 0 … n, perhaps empty. */
  const range = (n: number): number[] => [0, 1].map(() => context.random() % (n + 1)).sort((s, t) => s - t);
  const [u, v] = [V.from([...a]), V.from([...b])];
  const longer = Math.max(a.length, b.length);
  same("packing", u, a.length, (i) => a[i]);
  same("add", V.add(u, v), longer, (i) => R.add(at(a, i), at(b, i)));
  same("sub", V.sub(u, v), longer, (i) => R.sub(at(a, i), at(b, i)));
  same("scale", V.scale(u, c), a.length, (i) => R.mul(a[i], c));

  const gathered: E[] = [];
  const runs = Array.from({ length: context.random() % 4 }, () => {
    const [from, to] = range(a.length);
    const run = [gathered.length + 1, from, to - from];
    gathered.push(R.zero, ...a.slice(from, to));
    return run;
  });
  same("gather", V.gather(u, gathered.length + 2, runs.flat()), gathered.length + 2, (i) => at(gathered, i));

  for (const [w, list] of [[v, b] as const, [u, a] as const]) {
    const [from, to] = range(2 * longer + 1);
    same("convolve", V.convolve(u, w, from, to, context), to - from, (k) =>
      a.reduce(
        (sum, x, i) => (R.isZero(at(list, from + k - i)) ? sum : R.add(sum, R.mul(x, list[from + k - i]))),
        R.zero,
      ),
    );
  }

  const sparse = a.map((x) => (context.random() % 3 === 0 ? x : R.zero));
  for (const list of [a, sparse, sparse]) {
    const [from, to] = range(list.length);
    const support = list.flatMap((x, i) => (i < from || i >= to || R.isZero(x) ? [] : [i]));
    law("firstNonzero", V.firstNonzero(V.from(list), from, to) === (support[0] ?? to));
    law("lastNonzero", V.lastNonzero(V.from(list), from, to) === (support.at(-1) ?? from - 1));
  }
  same("operands are left as they were", u, a.length, (i) => a[i]);
  same("operands are left as they were", v, b.length, (i) => b[i]);
}
