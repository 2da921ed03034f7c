/** Exact expressions, cut to what a person can read. */
import { shortened } from "./model.ts";

const LONG_INTEGER = /(\d{6})\d{19,}(\d{6})/g;

/** The first terms of a long sum, without the middle digits of its long integers. Its brackets still match. */
export function abridged(sum: string, length: number): string {
  if (sum.length <= length) return sum;
  const start = shortened(sum.replace(LONG_INTEGER, "$1…$2"), length);
  return start + ")".repeat(start.split("(").length - start.split(")").length);
}

/** The name of a field, with each modulus abridged. */
export function abridgedField(name: string, length: number): string {
  return name.replace(/(?<=\]\/\()[^[]*(?=\)(?:\[|$))/g, (modulus) =>
    modulus.length <= length
      ? modulus
      : abridged(modulus.replace(/(?<=[\w)])[+-]/g, " $& "), length).replaceAll(" ", ""),
  );
}
