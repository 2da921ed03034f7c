import { expectArguments } from "./arguments.ts";
import { InputError } from "./errors.ts";
import { canonical } from "./requirements.ts";
import type { Ring } from "./ring.ts";

/**
 * a^n by repeated squaring. A negative n needs a unit.
 *
 * Cost: O(log n) products.
 *
 * @example
 * ```ts
 * import { power } from "@unibranch/core";
 * import { primeField } from "@unibranch/fields";
 *
 * console.log(power(primeField(101n), 2n, 10)); // 14n
 * ```
 */
export function power<E>(ring: Ring<E>, a: E, n: number | bigint): E {
  expectArguments({ ring });
  if (typeof n !== "bigint" && !Number.isInteger(n)) throw new InputError("the exponent must be an integer");
  return raise(ring, canonical(ring, [a])[0], n);
}

/** `power`, without its checks. */
export function raise<E>(ring: Ring<E>, a: E, n: number | bigint): E {
  if (n < 0) return raise(ring, ring.inverse(a), -n);
  let result = ring.one;
  for (const bit of BigInt(n).toString(2)) {
    result = ring.mul(result, result);
    if (bit === "1") result = ring.mul(result, a);
  }
  return result;
}
