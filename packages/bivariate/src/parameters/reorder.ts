/** Any field with a parameter t, as C(t). */
import { type Field, InputError, type Poly } from "@unibranch/core";
import { type FunctionField, type Rational, type RationalFunction, rationals } from "@unibranch/fields";
import {
  horner,
  isFunctionField,
  mapFunction,
  raisedThrough,
  type Storey,
  storeysOf,
} from "@unibranch/fields/internal";
import { rationalFunctions } from "./field.ts";

type ToFunction<B> = (a: unknown) => RationalFunction<B>;

/** The map from the top of the storeys to K, which has a generator of each of their names. */
function mapInto<B>(K: FunctionField<B>, storeys: readonly Storey[]): ToFunction<B> {
  const all = storeysOf(K);
  const raised = (a: unknown, height: number) => raisedThrough(all.slice(height), a) as RationalFunction<B>;
  return storeys.reduce<ToFunction<B>>(
    (lower, storey) => {
      const height = all.findIndex(({ name }) => name === storey.name);
      const at = raised(all[height].generator, height + 1);
      if (!isFunctionField(storey)) return (a) => horner(K, (a as Poly<unknown>).map(lower), at);
      return (a) => {
        const { numerator, denominator } = mapFunction(a as RationalFunction<unknown>, lower);
        return K.mul(horner(K, numerator, at), K.inverse(horner(K, denominator, at)));
      };
    },
    (q) => raised(q as Rational, 0),
  );
}

/**
 * The same field with this parameter adjoined last, and the isomorphism to it. By default it is the last of them.
 * @throws InputError if there is no such parameter, or if a modulus depends on it.
 */
export function withParameterLast<E>(field: Field<E>, parameter?: string): [FunctionField, ToFunction<unknown>] {
  const storeys = storeysOf(field);
  const chosen = storeys.findLast((storey) => isFunctionField(storey) && storey.name === (parameter ?? storey.name));
  if (chosen === undefined) throw new InputError(`the field has no parameter${parameter ? ` ${parameter}` : ""}`);
  if (chosen === storeys.at(-1)) return [chosen as FunctionField, (a) => a as RationalFunction<unknown>];
  const { name } = chosen;
  const first = storeys.indexOf(chosen);
  let C: Field<unknown> = storeys[first - 1] ?? rationals;
  for (let height = first + 1; height < storeys.length; height++) {
    const storey = storeys[height];
    if (isFunctionField(storey)) {
      C = rationalFunctions(C, storey.name);
      continue;
    }
    const [map, { zero }] = [mapInto(rationalFunctions(C, name), storeys.slice(0, height)), C];
    C = storey.over(C, (c) => {
      const { numerator, denominator } = map(c);
      if (numerator.length <= 1 && denominator.length === 1) return numerator[0] ?? zero;
      throw new InputError(
        `${storey.name} is algebraic over ${name}, and a family must be rational in its parameter; choose another, as in ${name} = u^2`,
      );
    });
  }
  const K = rationalFunctions(C, name);
  return [K, mapInto(K, storeys)];
}
