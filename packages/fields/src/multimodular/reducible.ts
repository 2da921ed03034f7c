import type { Field } from "@unibranch/core";
import { isFunctionField } from "../functions/function-field.ts";
import { rationals } from "../rationals.ts";
import { Tower } from "../tower/tower.ts";

/** Whether K is built on Q, by moduli and parameters, and so has images modulo word primes. */
export function hasImages(K: Field<unknown>): boolean {
  const { ground } = new Tower(K);
  return ground === rationals || isFunctionField(ground);
}
