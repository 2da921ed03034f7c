/** Against schoolbook arithmetic, Sylvester's determinant and Euclid's algorithm, none of which use the library's. */

import { Context } from "@unibranch/core";
import { extend, primeField, rational, rationals } from "@unibranch/fields";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import {
  bivariateGcd,
  discriminantInY,
  exactQuotient,
  isSquareFree,
  resultantInY,
  squareFreeParts,
} from "../src/index.ts";
import { determinant, product, translated } from "../src/internal.ts";

const context = new Context();

const FIELDS = {
  Q: rationals,
  "Q(√2)": extend(rationals, [rational(-2), rational(0), rational(1)], "a"),
  F2: primeField(2n),
  F3: primeField(3n),
  F4: extend(primeField(2n), [1n, 1n, 1n], "a"),
  "F(2^61 − 1)": primeField(2n ** 61n - 1n),
};

/** Polynomials over any ring, as arrays. */
function over(R) {
  const trim = (f) => f.slice(0, f.findLastIndex((c) => !R.isZero(c)) + 1);
  const add = (f, g) => trim((f.length < g.length ? g : f).map((_, i) => R.add(f[i] ?? R.zero, g[i] ?? R.zero)));
  const negate = (f) => f.map((c) => R.negate(c));
  const mul = (f, g) => {
    const h = new Array(f.length + g.length).fill(R.zero);
    for (const [i, a] of f.entries())
      if (!R.isZero(a)) for (const [j, b] of g.entries()) h[i + j] = R.add(h[i + j], R.mul(a, b));
    return trim(h);
  };
  const times = (c, n) => new Array(n).fill(c).reduce((a, b) => R.add(a, b));
  const derivative = (f) => trim(f.slice(1).map((c, i) => times(c, i + 1)));
  const compose = (f, g) => f.reduceRight((sum, c) => add(mul(sum, g), [c]), []);
  return { zero: [], one: [R.one], isZero: (f) => f.length === 0, trim, add, negate, mul, derivative, compose };
}

describe.each(Object.entries(FIELDS))("over %s", (_, K) => {
  const X = over(K);
  const Y = over(X);
  const all = (factors) => factors.reduce(Y.mul, Y.one);

  function divide(f, g) {
    let [quotient, rest] = [[], f];
    while (rest.length >= g.length) {
      const term = [...new Array(rest.length - g.length).fill(K.zero), K.mul(rest.at(-1), K.inverse(g.at(-1)))];
      [quotient, rest] = [X.add(quotient, term), X.add(rest, X.negate(X.mul(term, g)))];
    }
    return [quotient, rest];
  }
  const gcdInX = (f, g) => (g.length === 0 ? f : gcdInX(g, divide(f, g)[1]));
  function primitive(F) {
    const rows = F.map((row) => divide(row, F.reduce(gcdInX))[0]);
    return rows.map((row) => divide(row, [rows.at(-1).at(-1)])[0]);
  }
  function pseudoRemainder(F, G) {
    if (F.length < G.length) return F;
    const term = [...new Array(F.length - G.length).fill([]), X.negate(F.at(-1))];
    return pseudoRemainder(Y.add(Y.mul(F, [G.at(-1)]), Y.mul(term, G)), G);
  }
  const gcd = (F, G) => (G.length === 0 ? primitive(F) : gcd(G, primitive(pseudoRemainder(F, G))));

  const laplace = ([first, ...rest]) =>
    first?.reduce((sum, c, k) => {
      const term = c.length === 0 ? c : X.mul(c, laplace(rest.map((row) => row.toSpliced(k, 1))));
      return X.add(sum, k % 2 ? X.negate(term) : term);
    }, []) ?? X.one;
  /** G is given the formal degree n. */
  function sylvester(F, G, n = G.length - 1) {
    const m = F.length - 1;
    const rows = (H, degree, count) =>
      Array.from({ length: count }, (_, r) => Array.from({ length: m + n }, (_, k) => H[degree + r - k] ?? []));
    return laplace([...rows(F, m, n), ...rows(G, n, m)]);
  }

  const element = fc.nat().map((seed) => K.random(new Context({ seed })));
  const small = fc.oneof(fc.constant(K.zero), fc.constant(K.one), element);
  /** Nonzero, within these degrees. */
  const polynomials = (inY, inX) =>
    fc
      .array(fc.array(small, { maxLength: inX + 1, size: "max" }), { minLength: 2, maxLength: inY + 1 })
      .map((rows) => Y.trim(rows.map(X.trim)))
      .filter((F) => F.length > 0);
  const holds = (numRuns, ...given) => fc.assert(fc.property(...given), { ...runs(12, numRuns), endOnFailure: true });
  const monomial = (c, j) => [...new Array(j).fill(K.zero), c];

  test("products and determinants are the schoolbook's", () => {
    holds(15, fc.array(fc.oneof(polynomials(3, 4), fc.constant([])), { minLength: 4, maxLength: 4 }), (list) => {
      const [A, B, C, D] = list;
      expect(product(K, [A, B, C], context)).toEqual(all([A, B, C]));
      expect(determinant(K, list, context)).toEqual(Y.add(Y.mul(A, D), Y.negate(Y.mul(B, C))));
    });
  });

  test("a translation is a substitution", () => {
    holds(15, polynomials(5, 5), small, small, (F, a, b) => {
      const rows = F.map((row) => X.compose(row, [a, K.one]));
      expect(translated(K, F, a, b, context)).toEqual(Y.compose(rows, [X.trim([b]), X.one]));
    });
  });

  test("a resultant is Sylvester's determinant", () => {
    holds(20, polynomials(3, 2), polynomials(3, 2), (F, G) => {
      expect(resultantInY(K, F, G, context)).toEqual(sylvester(F, G));
    });
  });

  test("a discriminant is that of F and its derivative, over the leading coefficient", () => {
    holds(15, polynomials(4, 2), (F) => {
      fc.pre(F.length > 1);
      const found = X.mul(discriminantInY(K, F, context), F.at(-1));
      expect([found, X.negate(found)]).toContainEqual(sylvester(F, Y.derivative(F), F.length - 2));
    });
  });

  test("a quotient is found exactly when there is one", () => {
    holds(25, polynomials(3, 3), polynomials(3, 3), polynomials(2, 3), (A, B, C) => {
      expect(exactQuotient(K, Y.mul(A, B), B, context)).toEqual(A);
      const F = Y.add(Y.mul(A, B), C);
      const divides = pseudoRemainder(C, B).length === 0 && divide(C.reduce(gcdInX), B.reduce(gcdInX))[1].length === 0;
      const quotient = exactQuotient(K, F, B, context);
      expect(quotient && Y.mul(quotient, B)).toEqual(divides ? F : undefined);
    });
  });

  test("a gcd is Euclid's", () => {
    holds(12, polynomials(2, 2), polynomials(2, 1), polynomials(2, 1), (C, A, B) => {
      expect(bivariateGcd(K, Y.mul(A, C), Y.mul(B, C), context)).toEqual(primitive(Y.mul(gcd(A, B), C)));
    });
  });

  test("so it is when the degree in x is far the larger", () => {
    holds(5, polynomials(1, 1), polynomials(1, 1), polynomials(1, 2), polynomials(2, 0), (A, B, low, inYAlone) => {
      const C = Y.mul(Y.add(low, [monomial(K.one, 60)]), inYAlone);
      expect(bivariateGcd(K, Y.mul(A, C), Y.mul(B, C), context)).toEqual(primitive(Y.mul(gcd(A, B), C)));
    });
  });

  // The y^i + c·x^j with coprime i and j are irreducible, and inseparable where p divides i.
  test.each([
    ["dense", [1, 5, 1]],
    ["sparse", [211, 307, 401]],
  ])("the square-free parts of a %s product are the factors that went in", (_, exponents) => {
    const factor = fc.tuple(
      fc.integer({ min: 1, max: 3 }),
      element.filter((c) => !K.isZero(c)),
      fc.integer({ min: 1, max: 3 }),
    );
    holds(5, fc.array(factor, { minLength: 1, maxLength: 2 }), fc.nat(1), (drawn, start) => {
      const factors = drawn.map(([i, c, multiplicity], k) => ({
        factor: [monomial(c, exponents[start + k]), ...new Array(i - 1).fill([]), X.one],
        multiplicity,
      }));
      const F = all([[[K.one, K.one]], ...factors.flatMap((part) => new Array(part.multiplicity).fill(part.factor))]);
      const expected = [1, 2, 3]
        .map((n) => ({
          factor: all(factors.filter((part) => part.multiplicity === n).map((part) => part.factor)),
          multiplicity: n,
        }))
        .filter((part) => part.factor.length > 1);
      expect(squareFreeParts(K, F, context).sort((a, b) => a.multiplicity - b.multiplicity)).toEqual(expected);
      expect(isSquareFree(K, F, context)).toBe(factors.every((part) => part.multiplicity === 1));
    });
  });

  test("the square-free parts of any polynomial multiply back, and share no factor", () => {
    holds(8, polynomials(1, 1), polynomials(2, 1), (A, B) => {
      const F = all([A, A, B]);
      const parts = squareFreeParts(K, F, context);
      expect(all(parts.flatMap((part) => new Array(part.multiplicity).fill(part.factor)))).toEqual(primitive(F));
      const radical = all(parts.map((part) => part.factor));
      expect([Y.derivative(radical), Y.trim(radical.map(X.derivative))].reduce(gcd, radical)).toEqual(Y.one);
    });
  });
});
