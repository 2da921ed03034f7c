/** Factorisations in one variable, in process, beside PARI's `factor`. */
import { deepStrictEqual, ok } from "node:assert";
import { Context, type Field, LimitError, type Poly } from "@unibranch/core";
import { Extension, factorPolynomial, finiteField, formatUnivariate, primeField, rationals } from "@unibranch/fields";
import { Polynomials } from "@unibranch/poly";
import { GP } from "./peers.ts";
import { type Failure, isInstalled, measure } from "./process.ts";

export interface Factorisation {
  readonly name: string;
  readonly seconds: number | Failure;
  readonly pari?: number | Failure;
}

type Monic = (K: Field<unknown>, n: number, context: Context) => Poly<unknown>;

const random: Monic = (K, n, context) => [...Array.from({ length: n }, () => K.random(context)), K.one];
const binomial: Monic = (K, n) => [K.negate(K.one), ...new Array(n - 1).fill(K.zero), K.one];
const split: Monic = (K, n, context) =>
  productOf(
    K,
    Array.from({ length: n }, () => random(K, 1, context)),
    context,
  );

const INPUTS: readonly [name: string, field: () => Field<unknown>, degree: number, build: Monic][] = [
  ["random, of degree 2000 over F32003", () => primeField(32003n), 2000, random],
  ["random, of degree 2000 modulo 2^61 − 1", () => primeField(2n ** 61n - 1n), 2000, random],
  ["random, of degree 500 over GF(2^8)", () => finiteField(2n, 8, "a", new Context()), 500, random],
  ["y^2000 − 1 over Q", () => rationals, 2000, binomial],
  ["400 linear factors over F1000003", () => primeField(1000003n), 400, split],
];

/** A run this long is not repeated. */
const REPEAT_BELOW_SECONDS = 1;

function productOf(K: Field<unknown>, factors: readonly Poly<unknown>[], context: Context): Poly<unknown> {
  const R = new Polynomials(K);
  return R.coefficients(factors.reduce((f, g) => R.multiply(f, R.from(g), context), R.one));
}

interface Run {
  readonly seconds: number | Failure;
  /** Those of the distinct factors, in increasing order. */
  readonly degrees?: readonly number[];
}

function ours(field: () => Field<unknown>, f: Poly<unknown>, cap: number): Run {
  for (let [run, seconds] = [1, Infinity]; ; run++) {
    const [K, start] = [field(), performance.now()];
    try {
      const found = factorPolynomial(K, f, new Context({ timeout: cap }));
      seconds = Math.min(seconds, (performance.now() - start) / 1000);
      const all = found.flatMap(({ factor, multiplicity }) => new Array<Poly<unknown>>(multiplicity).fill(factor));
      ok(
        productOf(K, all, new Context()).every((c, i) => K.equals(c, f[i])),
        "wrong product",
      );
      if (run === 3 || seconds > REPEAT_BELOW_SECONDS)
        return { seconds, degrees: found.map(({ factor }) => factor.length - 1).sort((a, b) => a - b) };
    } catch (error) {
      if (error instanceof LimitError) return { seconds: "out of time" };
      throw error;
    }
  }
}

function pari(K: Field<unknown>, f: Poly<unknown>, cap: number): Run {
  const one = K.characteristic === 0n ? "1" : `Mod(1, ${K.characteristic})`;
  const generator = K instanceof Extension && `a = ffgen(${one} * (${formatUnivariate(K.base, K.modulus, "a")}));`;
  const input = `${generator || ""} f = ${generator ? "a^0" : one} * Polrev([${f.map((c) => K.format(c))}]);
    gettime(); r = factor(f); print([gettime(), vecsort(apply(poldegree, r[, 1]~))]);\n`;
  const { result, output } = measure(GP, cap, { input, native: true });
  if (typeof result === "string") return { seconds: result };
  const [milliseconds, degrees] = JSON.parse(output);
  return { seconds: milliseconds / 1000, degrees };
}

/** Our factors are multiplied out, and their degrees are compared with PARI's. */
export function runFactorisations(cap: number, withPeer: boolean): Factorisation[] {
  return INPUTS.map(([name, field, degree, build]) => {
    const f = build(field(), degree, new Context());
    const [own, peer] = [ours(field, f, cap), withPeer && isInstalled("gp") ? pari(field(), f, cap) : undefined];
    if (own.degrees && peer?.degrees) deepStrictEqual(own.degrees, peer.degrees, `${name}: wrong degrees`);
    return { name, seconds: own.seconds, pari: peer?.seconds };
  });
}
