/** The fields that have images modulo primes. */
import type { Field } from "@unibranch/core";
import type { Rational } from "@unibranch/integers";
import { isFunctionField } from "../functions/function-field.ts";
import { Tower } from "../tower/tower.ts";

export function isRationals<E>(K: Field<E>): K is Field<E> & Field<Rational> {
  return K.hasPlainFractions === true;
}

/** K as a tower over Q, if it is one. */
export function towerOverQ<E>(K: Field<E>): Tower<E, Rational> | undefined {
  const { ground } = new Tower(K);
  return isRationals(ground) ? new Tower<E, Rational>(K, ground) : undefined;
}

/** Whether K is built on Q, by moduli and parameters, and so has images modulo word primes. */
export function hasImages<E>(K: Field<E>): boolean {
  const { ground } = new Tower(K);
  return isRationals(ground) || isFunctionField(ground);
}
