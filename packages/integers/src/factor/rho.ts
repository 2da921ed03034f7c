import type { Context } from "@unibranch/core";
import { integerGcd } from "../euclid.ts";

/** So many differences are multiplied together before a gcd. */
const BATCH = 128;

/** A proper divisor of a composite n, by Pollard's rho in Brent's form. `steps` find most of those below its square. */
export function rho(n: bigint, steps: number, context: Context): bigint | undefined {
  for (let c = 1n; c < 8n; c++) {
    let [x, fixed, found] = [2n, 2n, 1n];
    const advance = (k: number): bigint => {
      if ((k & (k - 1)) === 0) fixed = x;
      x = (x * x + c) % n;
      return x - fixed;
    };
    for (let k = 1; found === 1n; k += BATCH) {
      if (k > steps) return undefined;
      context.checkpoint();
      const start = [x, fixed];
      let product = 1n;
      for (let t = k; t < k + BATCH; t++) product = (product * advance(t)) % n;
      found = integerGcd(product, n);
      if (found !== n) continue;
      // All the factors came in one batch, which is done again step by step.
      [x, fixed, found] = [...start, 1n];
      for (let t = k; found === 1n; t++) found = integerGcd(advance(t), n);
    }
    if (found !== n) return found;
  }
  return undefined;
}
