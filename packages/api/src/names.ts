import type { Field } from "@unibranch/core";
import { Extension } from "@unibranch/fields";

/** The generators of a tower over its prime field, lowest first. */
export function generatorsOf(K: Field<unknown>): { name: string; element: unknown }[] {
  if (!(K instanceof Extension)) return [];
  const lower = generatorsOf(K.base).map(({ name, element }) => ({ name, element: K.embed(element) }));
  return [...lower, { name: K.name, element: K.generator }];
}

/** Each preferred name or, if the field or the variables have taken it, another letter. */
export function freshNames(K: Field<unknown>, variables: readonly string[], preferred: readonly string[]): string[] {
  const taken = new Set([...variables, ...generatorsOf(K).map(({ name }) => name)]);
  return preferred.map((wish) => {
    let name = [wish, ..."bcdghkmnrsuv"].find((letter) => !taken.has(letter)) ?? wish;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  });
}
