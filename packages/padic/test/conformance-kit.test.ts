/** The kit is only worth what it catches: each operation of a good ring is broken in turn, in each way that fits it. */
import { Context } from "@unibranch/core";
import { checkField, checkValuedRing } from "@unibranch/core/testing";
import { extend, primeField, rationals } from "@unibranch/fields";
import { arrayVectors, SeriesRing } from "@unibranch/poly";
import { describe, expect, test } from "vitest";
import { deepOnly } from "../../core/test/random.ts";
import { PadicRing } from "../src/index.ts";

const context = new Context();

/** The object with one member replaced. Its other methods still call the good one. */
const replaced = (good, name, member) =>
  new Proxy(good, {
    get: (_, key) => (key === name ? member : typeof good[key] === "function" ? good[key].bind(good) : good[key]),
  });

/** The object with what one method returns passed through `spoil`, which is also given the arguments. */
const spoiled = (good, name, spoil) => replaced(good, name, (...given) => spoil(good[name](...given), ...given));

const LAW = /the ring breaks a law/;

describe.each([
  ["F_2[[x]]", new SeriesRing(primeField(2n))],
  ["Z_5", new PadicRing(5n)],
  ...deepOnly(["F_101[[x]]", new SeriesRing(primeField(101n))], ["Z_2", new PadicRing(2n)]),
])("%s", (_, R) => {
  const K = R.residueField;
  const recut = (f, change) => R.recut(f, { ...R.cutOf(f), ...change(R.cutOf(f)) }, context);
  const plus = (f, i, j) => R.add(f, R.lift([{ i, j, c: K.one }], R.cutOf(f), context));
  const lastPlace = (f, i) => Math.ceil((R.cutOf(f).below - R.cutOf(f).slope.m * i) / R.cutOf(f).slope.q) - 1;
  const top = (f) => Math.max(0, R.degree(f));

  const CUTS = {
    "claims too much": (f) => recut(f, ({ below }) => ({ below: below + 1 })),
    "claims too little": (f) => recut(f, ({ below }) => ({ below: below - 1 })),
    "claims too much of zero": (f) => (R.degree(f) < 0 ? CUTS["claims too much"](f) : f),
    "claims too much on a steep slope": (f) => (R.cutOf(f).slope.q > 1 ? CUTS["claims too much"](f) : f),
    "negates the slope": (f) => recut(f, ({ slope }) => ({ slope: { q: slope.q, m: 0 - slope.m } })),
    "flattens the slope": (f) => recut(f, () => ({ slope: { q: 1, m: 0 } })),
    "does not reduce the slope": (f) => recut(f, ({ slope }) => ({ slope: { q: 2 * slope.q, m: 2 * slope.m } })),
    "gives zero": (f) => R.sub(f, f),
    "adds one": (f) => plus(f, 0, 0),
    "loses the top coefficient": (f) => R.slice(f, 0, top(f)),
  };
  /** A lift may have any higher digits, and so is not broken by these. */
  const DIGITS = {
    "is wrong in the second digit": (f) => R.add(f, R.timesUniformizer(f, 1)),
    "is wrong in the last digit": (f) => (R.degree(f) < 0 ? f : plus(f, top(f), lastPlace(f, top(f)))),
    "makes up its last digits": (f) => R.recut(CUTS["claims too little"](f), R.cutOf(f), context),
  };
  const operations = "add sub mul derivative divideByInteger slice shift reverse timesUniformizer recut".split(" ");
  const faults = [
    ...[...operations, "lift"].flatMap((name) => Object.entries(CUTS).map((fault) => [name, ...fault])),
    ...operations.flatMap((name) => Object.entries(DIGITS).map((fault) => [name, ...fault])),
    ["sub", "swaps its operands", (_, f, g) => R.sub(g, f)],
    ["mul", "ignores the end of the range", (_, f, g, from) => R.mul(f, g, from, Infinity, context)],
    ["mul", "cannot square", (h, f, g) => (f === g ? DIGITS["is wrong in the second digit"](h) : h)],
    ["slice", "takes one more", (_, f, from, to) => R.slice(f, from, to + 1)],
    ["reverse", "ignores n", (_, f) => R.reverse(f, top(f))],
    ["recut", "keeps the old slope", (_, f, { below }) => recut(f, () => ({ below }))],
    ["recut", "never refines", (h, f, { below }) => (below > R.cutOf(f).below ? recut(h, () => R.cutOf(f)) : h)],
    ["divideByInteger", "knows only small ones", (h, f, n) => (n > 3 ? f : h)],
    ["timesUniformizer", "only divides", (_, f, j) => R.timesUniformizer(f, -Math.abs(j))],
    ["degree", "is one too many", (n) => n + 1],
    ["degree", "is too great for a constant", (n) => (n === 0 ? 1 : n)],
    ["degree", "sees nothing", () => -1],
    ["weight", "is one too many", (n) => n + 1],
    ["weight", "is infinite for zero", (n, f) => (R.degree(f) < 0 ? Infinity : n)],
    ["cutOf", "claims too much", (cut) => ({ ...cut, below: cut.below + 1 })],
    ["cutOf", "loses the sign", ({ slope, below }) => ({ slope: { q: slope.q, m: Math.abs(slope.m) }, below })],
    ["leading", "is in falling order", (terms) => terms.toReversed()],
    ["leading", "skips a term", (terms) => terms.slice(1)],
    ["leading", "has wrong residues", (terms) => terms.map((term) => ({ ...term, c: K.add(term.c, K.one) }))],
    ["leading", "knows no poles", (terms) => terms.map((term) => ({ ...term, j: Math.max(0, term.j) }))],
    // In F_2[[x]], subtraction is addition and every odd integer is 1.
  ].filter(([, fault]) => !(R instanceof SeriesRing && K.characteristic === 2n && /swaps|small ones/.test(fault)));

  test("passes unbroken", () => checkValuedRing(spoiled(R, "add", (f) => f)));

  test("passes with other lifts", () => {
    const other = (f, terms) => (terms.every(({ c }) => K.equals(c, K.one)) ? f : R.add(f, R.timesUniformizer(f, 1)));
    checkValuedRing(spoiled(R, "lift", other));
  });

  test.each(faults)("is caught if %s %s", (name, _, spoil) => {
    expect(() => checkValuedRing(spoiled(R, name, spoil))).toThrow(LAW);
  });
});

test("a ring that leaves the common power of p inside its coefficients is caught", () => {
  class Unnormalised extends PadicRing {
    from(coefficients, exponent, cut, context) {
      const f = super.from(coefficients, exponent, cut, context);
      const kept = f.coefficients.length > 0 ? Math.max(0, f.exponent - exponent) : 0;
      return { ...f, exponent: f.exponent - kept, coefficients: f.coefficients.map((c) => c * 2n ** BigInt(kept)) };
    }
  }
  expect(() => checkValuedRing(new Unnormalised(2n))).toThrow("the size of a polynomial");
});

const F7 = primeField(7n);

describe.each([
  ["F_101", primeField(101n)],
  ["F_49", extend(F7, [F7.one, F7.zero, F7.one], "i")],
  ["Q", rationals],
])("%s", (_, K) => {
  const next = (a) => K.add(a, K.one);
  const isSpecial = (a) => [K.zero, K.one, K.negate(K.one)].some((b) => K.equals(a, b));

  test.each([
    ...["add", "sub", "negate", "mul", "inverse", "fromInteger"].flatMap((name) => [
      [`${name} is off by one`, spoiled(K, name, next)],
      [`${name} is off away from 0 and ±1`, spoiled(K, name, (a) => (isSpecial(a) ? a : next(a)))],
    ]),
    ["zero has an inverse", replaced(K, "inverse", (a) => (K.isZero(a) ? a : K.inverse(a)))],
    ["everything is equal", replaced(K, "equals", () => true)],
    ["only 1 is nonzero", replaced(K, "isZero", (a) => !K.equals(a, K.one))],
    ["format prints nothing", replaced(K, "format", () => "")],
    ["random is constant", replaced(K, "random", () => K.one)],
    ["zero is one", replaced(K, "zero", K.one)],
    ["one is two", replaced(K, "one", next(K.one))],
    ["the characteristic is another", replaced(K, "characteristic", K.characteristic ? 0n : 2n)],
    ["the characteristic is a multiple", replaced(K, "characteristic", 3n * K.characteristic || 3n)],
    ["the cardinality is its square", replaced(K, "cardinality", (K.cardinality ?? 2n) ** 2n)],
    ["the cardinality is another", replaced(K, "cardinality", K.cardinality ? undefined : 1n)],
    ["gcd is always 1", replaced(K, "gcd", () => [K.one])],
    ["gcd is an operand", replaced(K, "gcd", (_, g) => g)],
  ])("is caught if %s", (_, broken) => expect(() => checkField(broken)).toThrow(LAW));

  const V = K.vectors ?? arrayVectors(K);
  const entries = (v) => Array.from({ length: V.length(v) }, (_, i) => V.get(v, i));
  const arrays = arrayVectors(K);

  test.each([
    ...["from", "add", "sub", "scale", "gather", "convolve"].flatMap((name) => [
      [
        `${name} has a wrong last entry`,
        spoiled(V, name, (v) => V.from(entries(v).map((a, i, all) => (i === all.length - 1 ? next(a) : a)))),
      ],
      [`${name} is too long`, spoiled(V, name, (v) => V.from([...entries(v), K.zero]))],
    ]),
    ["length is off", spoiled(V, "length", (n) => n + 1)],
    ["get is off", spoiled(V, "get", next)],
    ["gather copies one run", spoiled(V, "gather", (_, v, length, runs) => V.gather(v, length, runs.slice(0, 3)))],
    ["convolve cannot square", spoiled(V, "convolve", (w, u, v) => (u === v ? V.add(w, w) : w))],
    ["firstNonzero passes the end", spoiled(V, "firstNonzero", (_, v, from) => V.firstNonzero(v, from, V.length(v)))],
    ["lastNonzero passes the start", spoiled(V, "lastNonzero", (_, v, _from, to) => V.lastNonzero(v, 0, to))],
    ["lastNonzero starts at the end", spoiled(V, "lastNonzero", (_, v, from) => V.lastNonzero(v, from, V.length(v)))],
    ["scale works in place", spoiled(arrays, "scale", (w, v) => Object.assign(v, w))],
  ])("is caught if the vectors' %s", (_, broken) => {
    expect(() => checkField(replaced(K, "vectors", broken))).toThrow(LAW);
  });
});
