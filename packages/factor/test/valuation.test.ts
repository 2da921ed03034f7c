import { fromSparse, isSquareFree, resultantInY } from "@unibranch/bivariate";
import { Context, InputError, LimitError, PrecisionError } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import { extend, rational, rationals } from "@unibranch/fields";
import { localField, padicFactors } from "@unibranch/padic";
import { SeriesRing } from "@unibranch/poly";
import { describe, expect, test } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { integersAt, naiveRing, naiveSource } from "../../approx/test/naive-ring.ts";
import { cases, dice } from "../../core/test/random.ts";
import { factorLocally } from "../src/index.ts";

const context = new Context();
const dense = (F) => fromSparse(F.field, F.terms(Infinity, context), context);
const order = (K, f) => (f.length === 0 ? Infinity : f.findIndex((c) => !K.isZero(c)));

test("the key is refined as far as a valuation needs", () => {
  const [factor] = factorLocally(read("y^2 - x^3 - x^10")).factors;
  const values = ["y^2 - x^3", "y", "x", "y^2 - x^3 - x^10 + x^500*y", "(y^2 - x^3 - x^10)*(y - 1)"];
  expect(values.map((g) => factor.valuation(read(g)))).toEqual([20, 3, 2, 1003, Infinity]);
  expect(factor.valuation(factor.lift(20))).toBe(Infinity);
  expect(factor.valuation(factor.lift(10))).toBe(20);
});

test("what a series or an inexact input cannot show is an error", () => {
  const [factor] = factorLocally(read("y - sin(x)")).factors;
  expect(factor.valuation(read("y - x"))).toBe(3);
  expect(() => factor.valuation(read("y - x + x^3/6 + O(x^5)"))).toThrow(PrecisionError);
  const [root] = factorLocally(read("y - x/(1 - x) - sqrt(1 + x) + sqrt(1 + x)")).factors;
  expect(() => root.valuation(read("(1 - x)*y - x"))).toThrow(LimitError);
  const [pole] = factorLocally(read("x*y - 1")).factors;
  expect(() => pole.residue(read("y"))).toThrow(InputError);
  expect(() => pole.valuation(read("y", "F7"))).toThrow("different rings");
});

/** A polynomial with close roots, roots at infinity and residue extensions. */
function draw(random, pi) {
  const small = () => `(${random(5)} + ${random(3)}*${pi}^${1 + random(3)})`;
  const inner = `(y^${1 + random(2)} + ${random(2)}*y - ${small()}*${pi}^${random(3)})`;
  const outer = `(${inner}^${1 + random(3)} + ${small()}*${pi}^${1 + random(7)}*y^${random(2)})`;
  return {
    F: `${outer}*(${pi}^${random(4)}*y^${1 + random(3)} + ${small()}*y*${pi} + 1) + ${pi}^${9 + random(5)}`,
    inner,
    outer,
    small,
  };
}

/** The laws of a valuation with residues, at one factor. `times` multiplies two elements. */
function expectLaws(factor, g, h, product, sum) {
  const k = factor.residueField;
  const [a, b] = [g, h].map((element) => factor.valuation(element));
  expect(factor.valuation(product)).toBe(a + b);
  expect(factor.valuation(factor.uniformiser)).toBe(1);
  const c = k.random(context);
  expect(k.equals(factor.residue(factor.representative(c)), c)).toBe(true);
  if (a < 0 || b < 0) return 0;
  expect(k.equals(factor.residue(product), k.mul(factor.residue(g), factor.residue(h)))).toBe(true);
  expect(k.equals(factor.residue(sum), k.add(factor.residue(g), factor.residue(h)))).toBe(true);
  return a + b === 0 ? 1 : 0;
}

describe.each(["F2", "F3", "F7", "Q"])("over %s[[x]]", (field) => {
  test("Σ f·v(g) is the valuation of the norm, valuations add and residues multiply", () => {
    const random = dice(11).below;
    let units = 0;
    for (let round = 0; round < cases(6); round++) {
      const { F: text, inner, outer, small } = draw(random, "x");
      const [g, h] = [`${[inner, outer, "y"][round % 3]} + x^${5 + random(9)}`, `x*y^3 + y^2 + ${small()}*y + 1`];
      const [F, G, H, product, sum] = [text, g, h, `(${g})*(${h})`, `${g} + ${h}`].map((one) => read(one, field));
      const [K, rows] = [F.field, dense(F)];
      if (!isSquareFree(K, rows, context)) continue;
      const { factors } = factorLocally(F);
      for (const one of [G, H]) {
        const norm = order(K, resultantInY(K, rows, dense(one), context)) - one.degree * order(K, rows.at(-1));
        expect(
          factors.reduce((total, { f, valuation }) => total + f * valuation(one), 0),
          text,
        ).toBe(norm);
      }
      for (const factor of factors)
        units +=
          expectLaws(factor, G, H, product, sum) +
          expectLaws(factor, H, H, read(`(${h})^2`, field), read(`${h} + ${h} + x`, field));
    }
    expect(units).toBeGreaterThan(cases(3));
  });
});

test.each([2n, 3n, 5n])("the same over Q_%s", (p) => {
  const random = dice(12).below;
  const list = (text) => dense(read(text)).map((row) => row[0] ?? rationals.zero);
  const valuation = (n) => (n % p === 0n ? 1 + valuation(n / p) : 0);
  for (let round = 0; round < cases(6); round++) {
    const { F, inner, outer, small } = draw(random, `${p}`);
    const [g, h] = [`${[inner, outer][round % 2]} + ${p}^${5 + random(9)}`, `${p}*y^3 + y^2 + ${small()}*y + 1`];
    const factors = padicFactors(p, list(F));
    const [resultant] = resultantInY(rationals, dense(read(F)), dense(read(g)), context);
    const norm = valuation(resultant.numerator) - read(g).degree * valuation(list(F).at(-1).numerator);
    expect(
      factors.reduce((total, factor) => total + factor.f * factor.valuation(list(g)), 0),
      F,
    ).toBe(norm);
    for (const factor of factors) {
      expectLaws(factor, ...[g, h, `(${g})*(${h})`, `${g} + ${h}`].map(list));
      expect([factor.valuation(list(`(${F})*(y + 7)`)), factor.valuation([]), factor.valuation([p])]).toEqual([
        Infinity,
        Infinity,
        factor.e,
      ]);
    }
  }
});

test("a residue is a root of the reduction", () => {
  const [factor] = padicFactors(3n, [9n, 0n, 1n]);
  const [k, i] = [factor.residueField, factor.residue([0n, rational(1, 3)])];
  expect([k.cardinality, k.format(k.mul(i, i))]).toEqual([9n, "-1"]);
});

test("an extension of Q_2, and a user's own ring, have valuations too", () => {
  const L = extend(rationals, [rational(1), rational(0), rational(1)], "i");
  const K = localField(2n, L);
  const F = [L.negate(L.generator), L.zero, L.one];
  const [zeta] = factorLocally(K.source(F)).factors;
  const values = [[L.negate(L.one), L.one], [L.fromInteger(2n)], F].map((g) => zeta.valuation(K.source(g)));
  expect([...values, zeta.valuation(zeta.uniformiser)]).toEqual([1, 4, Infinity, 1]);

  const R = naiveRing(integersAt(5n));
  const [own] = factorLocally(naiveSource(R, [-125n - 5n ** 10n, 0n, 1n])).factors;
  expect([own.valuation(naiveSource(R, [-125n, 0n, 1n])), own.valuation(own.uniformiser)]).toEqual([20, 1]);
});

test("a band is taken as exact, whatever its slope", () => {
  const F = read("y^2 - x^3", "F7");
  const R = new SeriesRing(F.field);
  const terms = [{ i: 1, j: -1, c: 1n }];
  const values = [FLAT, { q: 2, m: 5 }].map((slope) => R.lift(terms, { slope, below: 4 }, context));
  expect(values.map((g) => factorLocally(F).factors[0].valuation(g))).toEqual([1, 1]);
});
