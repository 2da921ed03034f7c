/** Subresultants against minors of Sylvester's matrix, which are expanded by Laplace's rule. */

import { Context, LimitError } from "@unibranch/core";
import { extend, primeField, rational, rationals } from "@unibranch/fields";
import { Polynomials } from "@unibranch/poly";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { discriminantInY, resultantInY } from "../src/index.ts";
import { accepted, firstSubresultant } from "../src/internal.ts";

const context = new Context();

const GAUSSIAN = extend(rationals, [rational(1), rational(0), rational(1)], "i");

const FIELDS = {
  Q: rationals,
  "Q(i)": GAUSSIAN,
  "Q[a]/(a³ − a/2 − 1/3)": extend(rationals, [rational(-1, 3), rational(-1, 2), rational(0), rational(1)], "a"),
  "Q(i, √2)": extend(GAUSSIAN, [[rational(-2)], [], [rational(1)]], "b"),
  F2: primeField(2n),
  F3: primeField(3n),
  F37: primeField(37n),
  F32003: primeField(32003n),
  "F(2^31 − 1)": primeField(2n ** 31n - 1n),
  "F(2^61 − 1)": primeField(2n ** 61n - 1n),
};

/** Zeros make sequences defective, and the large ones vanish modulo the first two word primes. */
const integer = fc.oneof(
  fc.constant(0n),
  fc.bigInt(-2n, 2n),
  fc.constantFrom(2147483647n, 2147483647n * 2147483629n, 2n ** 30n, -(10n ** 30n)),
);
const tables = fc.tuple(
  fc.array(fc.array(integer, { maxLength: 3 }), { minLength: 1, maxLength: 7 }),
  fc.constantFrom(1, 1, 3),
  fc.constantFrom(1n, 35n),
);

describe.each(Object.entries(FIELDS))("over %s", (_, K) => {
  const R = new Polynomials(K);
  const polynomials = tables
    .map(([rows, stride, denominator]) => {
      const element = (c, j) =>
        K.mul(K.fromInteger(c), j === 1 ? K.inverse(K.add(K.fromInteger(denominator), K.generator ?? K.zero)) : K.one);
      const spread = (row) => row.flatMap((c, j) => [element(c, j), ...new Array(stride - 1).fill(K.zero)]);
      return accepted(K, rows.map(spread));
    })
    .filter((F) => F.length > 0);
  const derivative = (F) => F.slice(1).map((row, i) => row.map((c) => K.mul(c, K.fromInteger(BigInt(i + 1)))));
  const holds = (...args) => fc.assert(fc.property(...args), K.base ? runs(1, 4, 75) : runs(1, 20, 400));

  /** The coefficient of y^k in the subresultant of index j. */
  function minor(F, G, j, k) {
    const shifted = (H, count) => Array.from({ length: count }, (_, t) => (i) => R.from(H[i - (count - 1 - t)] ?? []));
    const rows = [...shifted(F, G.length - 1 - j), ...shifted(G, F.length - 1 - j)];
    const known = new Map();
    const expand = (left) => {
      if (left.length === 0) return R.one;
      const key = left.join();
      if (known.has(key)) return known.get(key);
      const sum = left.reduce((total, r, place) => {
        const entry = rows[r](left.length === 1 ? k : j + left.length - 1);
        if (R.degree(entry) < 0) return total;
        return R[place % 2 ? "sub" : "add"](total, R.multiply(entry, expand(left.toSpliced(place, 1)), context));
      }, R.zero);
      known.set(key, sum);
      return sum;
    };
    return R.coefficients(expand([...rows.keys()]));
  }

  test("the resultant", () => {
    holds(polynomials, polynomials, (F, G) => {
      expect(resultantInY(K, F, G, context)).toEqual(minor(F, G, 0, 0));
    });
  });

  test("the discriminant", () => {
    holds(polynomials, (F) => {
      fc.pre(F.length > 1);
      const found = R.multiply(R.from(discriminantInY(K, F, context)), R.from(F.at(-1)), context);
      expect(R.coefficients(found)).toEqual(minor(F, derivative(F), 0, 0));
    });
  });

  test("the first subresultant", () => {
    holds(polynomials, (F) => {
      fc.pre(F.length > 3);
      expect(firstSubresultant(K, F, context)).toEqual([0, 1].map((k) => minor(F, derivative(F), 1, k)));
    });
  });
});

test("a discriminant over Q answers to its context", () => {
  const F = Array.from({ length: 9 }, (_, i) => Array.from({ length: 9 }, (_, j) => rational(i * j * j + i + 1)));
  let polls = 0;
  expect(() => discriminantInY(rationals, F, new Context({ shouldStop: () => ++polls > 500 }))).toThrow(LimitError);
});
