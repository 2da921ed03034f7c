import type { Context } from "@unibranch/core";
import { divisorsOf } from "@unibranch/integers/internal";
import type { Rupture } from "./splice.ts";

/**
 * [n, m] for each factor Φ_n^m of the characteristic polynomial on H¹ of the Milnor fibre. By A'Campo it is t − 1 times
 * the product of the (t^N − 1)^(valence − 2) over the dual graph, to which only nodes and ends of chains contribute.
 */
export function monodromyOf(ruptures: readonly Rupture[], context: Context): [number, number][] {
  const binomials = new Map<number, number>();
  const add = (powers: Map<number, number>, n: number, m: number): void => {
    powers.set(n, (powers.get(n) ?? 0) + m);
  };
  for (const { isFirst, copies, mass, multiplicity, slope, free, onward } of ruptures) {
    const q = Number(slope.denominator);
    add(binomials, multiplicity, copies * free.reduce((valence, { count }) => valence + count, q > 1 ? 0 : -1));
    if (q > 1 && onward === undefined) add(binomials, multiplicity / q, -copies);
    if (isFirst) {
      add(binomials, 1, 1);
      add(binomials, mass, -1);
    }
  }
  const cyclotomic = new Map<number, number>();
  for (const [N, m] of binomials) for (const n of divisorsOf(N, context)) add(cyclotomic, n, m);
  return [...cyclotomic].filter(([, m]) => m !== 0).sort(([a], [b]) => a - b);
}
