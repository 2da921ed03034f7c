import { Context, LimitError } from "@unibranch/core";
import { divide, gcd, gcdWithCofactor, Polynomials } from "@unibranch/poly";
import { afterEach, describe, expect, test, vi } from "vitest";
import { cases, deepOnly, seeded } from "../../core/test/random.ts";
import { PossibleDegrees } from "../src/factor/degrees.ts";
import { Residues } from "../src/factor/finite/residues.ts";
import { fasterCopy } from "../src/factor/finite/small-fields.ts";
import { staysIrreducible } from "../src/factor/rational/capelli.ts";
import { splitCyclotomic } from "../src/factor/rational/cyclotomic.ts";
import {
  extend,
  factorPolynomial,
  finiteField,
  integers,
  isIrreducible,
  primeField,
  rational,
  rationals,
} from "../src/index.ts";
import { WordVectors } from "../src/word-vectors.ts";

const context = seeded(5);
const randomMonic = (K, n) => [...Array.from({ length: n }, () => K.random(context)), K.one];
const sparse = (n, terms) => Object.assign(Array(n + 1).fill(0n), { [n]: 1n }, terms);
const withoutKernel = (p) => Object.create(primeField(p), { vectors: { value: new WordVectors(p) } });
const degreesOverQ = (f) =>
  factorPolynomial(
    rationals,
    f.map((c) => rational(c)),
    context,
  ).map(({ factor }) => factor.length - 1);

function product(K, factors) {
  const R = new Polynomials(K);
  return R.coefficients(factors.reduce((f, g) => R.multiply(f, R.from(g), context), R.one));
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

describe.each([2n, 3n, 31n, 32749n, 32771n, 2n ** 31n - 1n, 2n ** 32n - 5n, 2n ** 32n + 15n, 2n ** 63n - 25n])(
  "modulo %s",
  (p) => {
    const [K, plain] = [primeField(p), withoutKernel(p)];

    test("division and Euclid's algorithm agree with the generic ones", () => {
      const [R, S] = [new Polynomials(K), new Polynomials(plain)];
      for (const [m, n, common] of [
        [5, 0, 0],
        [3, 9, 2],
        [17, 16, 1],
        [40, 40, 7],
        [130, 21, 30],
      ]) {
        const h = [...randomMonic(K, common).slice(1), p - 1n];
        const [f, g] = [m, n].map((d) => R.from([...product(K, [randomMonic(K, d), h]), 0n]));
        const answers = (T) =>
          [...divide(T, f, g, context), gcd(T, f, g, context), gcdWithCofactor(T, f, g, context).cofactor].map((a) =>
            T.coefficients(a),
          );
        expect(answers(R)).toEqual(answers(S));
      }
    });

    test("modular products are remainders, on both sides of each size of transform", () => {
      const [R, S] = [new Polynomials(K), new Polynomials(plain)];
      for (const n of [1, 24, 25, 32, 33, 47, 48, 49, 63, 64, 65, 66, 67, ...deepOnly(96, 127, 250)]) {
        const f = R.from(randomMonic(K, n));
        const A = new Residues(R, f, context);
        const [a, b] = [R.from(randomMonic(K, n - 1)), R.from(Array(n).fill(p >> 1n))];
        for (const [u, v] of [
          [a, b],
          [b, b],
          [a, R.slice(b, 0, 3)],
        ]) {
          expect(R.coefficients(A.mul(u, v))).toEqual(
            S.coefficients(divide(S, S.multiply(u, v, context), f, context)[1]),
          );
        }
      }
    });

    test("roots are found, zero and neighbours too", () => {
      for (const count of [2, 3, 24, 31, 70]) {
        const constants = Array.from({ length: count }, (_, i) => BigInt(i)).filter((c) => c < p);
        const found = factorPolynomial(
          K,
          product(
            K,
            constants.map((c) => [c, 1n]),
          ),
          context,
        );
        expect(found.map(({ factor }) => Number(factor[0])).sort((a, b) => a - b)).toEqual(constants.map(Number));
      }
    });

    test("factors agree with the generic ones", () => {
      for (let round = 0; round < cases(1); round++) {
        const f = product(
          K,
          [1, 1, 1, 2, 2, 3, 3, 9, 9, ...deepOnly(20)].map((n) => randomMonic(K, n)),
        );
        expect(factorPolynomial(K, f, context)).toEqual(factorPolynomial(plain, f, context));
      }
    });
  },
);

test.each([[32003n, 7000], ...deepOnly([2n ** 61n - 1n, 3300])])(
  "the half-gcd modulo %s hands over to the kernel",
  (p, n) => {
    const R = new Polynomials(primeField(p));
    const h = randomMonic(R.ring, 9);
    const [f, g] = [n, n].map((d) => R.from(product(R.ring, [randomMonic(R.ring, d), h])));
    const found = gcdWithCofactor(R, f, g, context);
    expect(R.coefficients(found.gcd)).toEqual(h);
    expect(R.coefficients(divide(R, R.multiply(found.cofactor, f, context), g, context)[1])).toEqual(h);
  },
);

const F4 = finiteField(2n, 2, "a", context);
test.each([
  ["F_1000003", primeField(1000003n), [...Array(60).fill(1), 2, 2, 2, 30, 30, ...deepOnly(70, 90)]],
  ["a field of 61 bits", primeField(2n ** 61n - 1n), [1, 1, 1, 4, 4, 4, 25, 25, ...deepOnly(40)]],
  ["GF(4)", F4, [1, 3, 3, 8, 8, 21]],
  ["GF(2^5)", finiteField(2n, 5, "a", context), [1, 1, 2, 2, 7, 7, 30]],
  ["GF(2^8)", finiteField(2n, 8, "a", context), [1, 1, 1, 2, 2, 9, 9, 33]],
  ["GF(16) over GF(4)", extend(F4, [F4.generator, F4.one, F4.one], "b"), [1, 2, 5, 5, 12]],
  ["GF(3^5)", finiteField(3n, 5, "a", context), [1, 1, 2, 2, 7, 7, 16]],
  ["GF(2^11)", finiteField(2n, 11, "a", context), [1, 1, 2, 2, 7, 7, 16]],
  ["GF(32003^2)", finiteField(32003n, 2, "a", context), [1, 1, 2, 2, 7, 7, 16]],
])("known factors are found over %s", (_, K, degrees) => {
  for (let round = 0; round < cases(1); round++) {
    const factors = degrees.map((n) => {
      let f = randomMonic(K, n);
      while (!isIrreducible(K, f, context)) f = randomMonic(K, n);
      return f;
    });
    factors.push(factors[0]);
    const found = factorPolynomial(K, product(K, factors), context).flatMap((f) =>
      Array(f.multiplicity).fill(f.factor),
    );
    const shown = (list) => list.map((f) => f.map((c) => K.format(c)).join()).sort();
    expect(shown(found)).toEqual(shown(factors));
  }
});

test.each([
  [2n, 3],
  [2n, 8],
  [2n, 9],
  [3n, 2],
  [7n, 3],
  [251n, 2],
])("the tables of GF(%s^%s) are a copy of it", (p, k) => {
  const K = finiteField(p, k, "a", context);
  const { field, encode, decode } = fasterCopy(K, 100, context);
  const [R, S] = [new Polynomials(field), new Polynomials(K)];
  const [f, g] = [randomMonic(K, 41), [...randomMonic(K, 18).with(3, K.zero), K.generator]];
  const answers = (T, a, b) =>
    [
      T.sub(a, b),
      T.multiply(a, b, context),
      ...divide(T, a, b, context),
      gcdWithCofactor(T, a, b, context).cofactor,
    ].map((h) => T.coefficients(h));
  const copied = answers(R, R.from(f.map(encode)), R.from(g.map(encode)));
  expect(copied.map((h) => h.map(decode))).toEqual(answers(S, S.from(f), S.from(g)));
});

test("a refusal of WebAssembly changes no factor", async () => {
  const sizes: [bigint, number, number][] = [
    [2n, 8, 10],
    [2n, 1, 40],
    [3n, 3, 12],
    [101n, 2, 10],
  ];
  const inputs = sizes.map(([p, k, n]) => randomMonic(finiteField(p, k, "a", context), n));
  const expected = sizes.map(([p, k], i) => factorPolynomial(finiteField(p, k, "a", context), inputs[i], context));
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const portable = await import("../src/index.ts");
  const fresh = new (await import("@unibranch/core")).Context();
  const found = sizes.map(([p, k], i) =>
    portable.factorPolynomial(portable.finiteField(p, k, "a", fresh), inputs[i], fresh),
  );
  expect(found).toEqual(expected);
});

test("work in a kernel can be cancelled", () => {
  for (const K of [primeField(32003n), finiteField(2n, 8, "a", context)]) {
    let calls = 0;
    const impatient = new Context({ shouldStop: () => ++calls > 100 });
    expect(() => factorPolynomial(K, randomMonic(K, 150), impatient)).toThrow(LimitError);
  }
});

describe("over Q", () => {
  test("x^n − 1 has a factor of degree φ(d) for each divisor d", () => {
    const coprime = (a, b) => (b === 0 ? a === 1 : coprime(b, a % b));
    const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
    for (const n of [2, 12, 105, 210, 256]) {
      const totients = upTo(n).flatMap((d) => (n % d ? [] : [upTo(d).filter((k) => coprime(d, k)).length]));
      expect(degreesOverQ(sparse(n, { 0: -1n }))).toEqual(totients.sort((a, b) => a - b));
    }
  });

  test("cyclotomic factors leave others behind, reciprocal or with the root 2", () => {
    const others = product(integers, [
      [-2n, 1n],
      [1n, -3n, 1n],
      [5n, 1n, 0n, 7n],
    ]);
    const cyclotomic = [
      [1n, 1n],
      [1n, -1n, 1n],
      [1n, 0n, -1n, 0n, 1n],
    ];
    expect(splitCyclotomic(product(integers, [others, ...cyclotomic]), context)).toEqual([cyclotomic, others]);
  });

  test("Capelli's criterion holds for no power", () => {
    expect(staysIrreducible([-3n, 0n, 0n, 1n], 2, context)).toBe(true);
    expect(staysIrreducible([4n, 0n, 1n], 2, context)).toBe(false);
    // (15 + √2)² is a square, though modulo 3 and 5 it is a double root that is none.
    expect(staysIrreducible([223n ** 2n, -454n, 1n], 2, context)).toBe(false);
    expect(staysIrreducible([-8n, 0n, 1n], 3, context)).toBe(false);
    expect(degreesOverQ(sparse(60, { 0: -64n }))).toEqual([10, 10, 20, 20]);
    expect(degreesOverQ(sparse(48, { 0: 4n }))).toEqual([24, 24]);
  });

  test("a repeated factor is found, whatever the denominators", () => {
    for (const d of [3n, 1073741789n]) {
      const factor = [rational(1n, d), rational(1n)];
      expect(factorPolynomial(rationals, product(rationals, [factor, factor]), context)).toEqual([
        { factor, multiplicity: 2 },
      ]);
    }
  });

  test("partial images never rule out a true degree", () => {
    const f = product(integers, [sparse(3, { 0: -1n, 1: -1n }), sparse(70, { 0: -1n, 1: -1n })]);
    const degrees = new PossibleDegrees(73);
    for (const p of [79n, 83n, 89n, 97n, 101n, 103n, 107n, 109n, 113n, 127n]) {
      degrees.narrow(
        f.map((c) => ((c % p) + p) % p),
        p,
        context,
      );
    }
    expect(degrees.greatest).toBe(3);
    expect(degreesOverQ(f)).toEqual([3, 70]);
  });
});
