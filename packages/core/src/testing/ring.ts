import { Context } from "../context.ts";
import { power } from "../power.ts";
import type { Field, Packed, Ring, Vectors } from "../ring.ts";
import { law } from "./law.ts";

/** Checks the ring axioms, and any packed vectors against the element operations, on seeded random elements. */
export function checkRing<E>(R: Ring<E>, rounds = 20): void {
  const context = new Context();
  const special = [R.zero, R.one, R.negate(R.one)];
  const draw = (): E => special[context.random() % 8] ?? R.random(context);
  law("the characteristic is zero in the ring", R.isZero(R.fromInteger(R.characteristic)) && !R.isZero(R.one));
  for (let round = 0; round < rounds; round++) {
    const [a, b, c] = [draw(), draw(), draw()];
    const [m, n] = [BigInt(context.random()) ** 3n, -BigInt(context.random())];
    law("identities", R.equals(R.add(a, R.zero), a) && R.equals(R.mul(a, R.one), a));
    law("subtraction", R.isZero(R.sub(a, a)) && R.equals(R.sub(a, b), R.add(a, R.negate(b))));
    law("commutativity", R.equals(R.add(a, b), R.add(b, a)) && R.equals(R.mul(a, b), R.mul(b, a)));
    law("associativity of sums", R.equals(R.add(R.add(a, b), c), R.add(a, R.add(b, c))));
    law("associativity of products", R.equals(R.mul(R.mul(a, b), c), R.mul(a, R.mul(b, c))));
    law("distributivity", R.equals(R.mul(a, R.add(b, c)), R.add(R.mul(a, b), R.mul(a, c))));
    law("integers", R.equals(R.fromInteger(m * n + 1n), R.add(R.mul(R.fromInteger(m), R.fromInteger(n)), R.one)));
    law("elements print alike exactly when equal", R.equals(a, b) === (R.format(a) === R.format(b)));
    const list = (): E[] => Array.from({ length: context.random() % (2 + 3 * round) }, draw);
    if (R.vectors) checkVectors(R, R.vectors, list(), list(), c, context);
  }
}

/** `checkRing`, and the laws of division. */
export function checkField<E>(K: Field<E>, rounds = 20): void {
  checkRing(K, rounds);
  const context = new Context();
  for (let round = 0; round < rounds; round++) {
    const a = K.random(context);
    law("inverses", K.isZero(a) || K.equals(K.mul(a, K.inverse(a)), K.one));
    if (K.cardinality !== undefined) law("Fermat's theorem", K.equals(power(K, a, K.cardinality), a));
  }
}

function checkVectors<E>(R: Ring<E>, V: Vectors<E>, a: E[], b: E[], c: E, context: Context): void {
  const same = (name: string, v: Packed<E>, length: number, entry: (i: number) => E): void => {
    law(`length after ${name}`, V.length(v) === length);
    for (let i = 0; i < length; i++) law(name, R.equals(V.get(v, i), entry(i)));
  };
  const at = (list: E[], i: number): E => list[i] ?? R.zero;
  const [u, v] = [V.from(a), V.from(b)];
  const longer = Math.max(a.length, b.length);
  const half = a.length >> 1;
  const from = context.random() % (longer + 1);
  const length = context.random() % (2 * longer + 2);
  same("packing", u, a.length, (i) => a[i]);
  same("add", V.add(u, v), longer, (i) => R.add(at(a, i), at(b, i)));
  same("sub", V.sub(u, v), longer, (i) => R.sub(at(a, i), at(b, i)));
  same("scale", V.scale(u, c), a.length, (i) => R.mul(a[i], c));
  same("gather", V.gather(u, a.length + 2, [2, half, a.length - half]), a.length + 2, (i) =>
    i < 2 ? R.zero : at(a, i - 2 + half),
  );
  same("convolve", V.convolve(u, v, from, from + length, context), length, (k) =>
    a.reduce((sum, x, i) => R.add(sum, R.mul(x, at(b, from + k - i))), R.zero),
  );
  const support = a.flatMap((x, i) => (i < half || R.isZero(x) ? [] : [i]));
  law("firstNonzero", V.firstNonzero(u, half, a.length) === (support[0] ?? a.length));
  law("lastNonzero", V.lastNonzero(u, half, a.length) === (support.at(-1) ?? half - 1));
}
