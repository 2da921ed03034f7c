import { type Context, InputError } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { primeField } from "../prime-field.ts";
import { Extension } from "../tower/extension.ts";
import { recordIrreducible } from "../tower/irreducibles.ts";
import { isIrreducible } from "./factor.ts";

/**
 * The field with p^degree elements. Its modulus is the first irreducible one, in order of the largest coefficient and
 * then of the coefficients from the top down. So it is sparse, and the same in every run; it is not Conway's.
 *
 * Cost: about `degree` tests of irreducibility.
 *
 * @throws FieldError if p is not prime.
 * @throws InputError unless the degree is a positive integer.
 * @example
 * ```ts
 * import { Context } from "@unibranch/core";
 * import { finiteField } from "@unibranch/fields";
 *
 * const K = finiteField(2n, 2, "a", new Context());
 * console.log(K.format(K.mul(K.generator, K.generator))); // a + 1
 * ```
 */
export function finiteField(
  p: bigint,
  degree: number,
  name: string,
  context: Context = activeContext(),
): Extension<bigint> {
  using _ = enter({ context });
  const Fp = primeField(p, context);
  if (!Number.isSafeInteger(degree) || degree < 1) throw new InputError("the degree must be a positive integer");
  context.reserve(64 * degree);
  for (let largest = 1n; ; largest++) {
    const digits = new Array<bigint>(degree).fill(0n);
    for (let carry = 0; carry >= 0; carry = digits.findIndex((digit) => digit < largest)) {
      digits.fill(0n, 0, carry)[carry]++;
      const modulus = [...digits, 1n];
      if (digits[0] === 0n || !digits.includes(largest)) continue;
      if (!isIrreducible(Fp, modulus, context)) continue;
      recordIrreducible(Fp, modulus);
      return new Extension(Fp, modulus, name);
    }
  }
}
