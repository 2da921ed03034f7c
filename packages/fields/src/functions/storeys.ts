/** A field as it was built: from a prime field, by roots of moduli and by parameters, in any order. */
import type { Field } from "@unibranch/core";
import { isLevel, type Level } from "../tower/levels.ts";
import { type FunctionField, isFunctionField } from "./function-field.ts";

export type Storey = Level | FunctionField;

/** From the lowest on. */
export function storeysOf<E>(field: Field<E>): Storey[] {
  if (isLevel(field)) return [...storeysOf(field.base), field];
  return isFunctionField(field) ? [...storeysOf(field.constants), field] : [];
}

export function parameterNames<E>(field: Field<E>): string[] {
  return storeysOf(field).flatMap((storey) => (isFunctionField(storey) ? [storey.name] : []));
}

/** An element of the field under these storeys, as one of the last. */
export function raisedThrough(storeys: readonly Storey[], a: unknown): unknown {
  return storeys.reduce((b, storey) => (isFunctionField(storey) ? storey.fraction([b]) : storey.embed(b)), a);
}
