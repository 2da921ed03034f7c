import { Context, LimitError, PrecisionError } from "@unibranch/core";
import { rationals } from "@unibranch/fields";
import { placesOf } from "@unibranch/fields/internal";
import { SparsePolynomials } from "@unibranch/poly";
import { readPolynomials } from "@unibranch/syntax";
import { expect, test, vi } from "vitest";
import { read } from "../../approx/test/inputs.ts";
import { cases, dice } from "../../core/test/random.ts";
import { germAtOrigin, intersectionMultiplicity, jacobianNumbers } from "../src/index.ts";
import { context, germ, reducedGerms, substituted } from "./germs.ts";

const FIELDS = ["Q", "F2", "F3", "F101", "F3[a]/(a^2+1)"];

function meet(f, g, field = "Q") {
  const [F, G] = readPolynomials([f, g], { field }, context);
  return intersectionMultiplicity(F.polynomial, G.polynomial, context);
}

function numbers(text, field = "Q", options = { anySize: true }) {
  const F = read(text, field);
  return jacobianNumbers(F, germAtOrigin(F, context), options, context);
}

/** A sum of distinct monomials through the origin, so that it is zero over no field. */
function randomCurve({ below }, least = 1) {
  const monomial = () => {
    const degree = least + below(4);
    const i = below(degree + 1);
    return `x^${i}*y^${degree - i}`;
  };
  const monomials = new Set([`x^${least + below(6)}*y^0`, `x^0*y^${least + below(5)}`, monomial(), monomial()]);
  return `(${[...monomials].map((text) => `${below(2) ? "+" : "-"}${text}`).join("")})`;
}

const moved = ({ pick }) =>
  pick([
    ["y", "x"],
    ["x + y^2", "y + x"],
    ["x + y + x*y", "y + x^2"],
  ]);

/** dim K[x, y]/(generators, m^n) by Gaussian elimination. It is the colength once n + 1 gives the same (Nakayama). */
function naiveColength(K, generators, n) {
  const pivots = new Map();
  for (const terms of generators)
    for (let a = 0; a < n; a++)
      for (let b = 0; a + b < n; b++) {
        const kept = terms.filter(({ i, j }) => i + j + a + b < n);
        const row = new Map(kept.map(({ i, j, c }) => [(i + j + a + b) * n + i + a, c]));
        for (const [place, c] of row) if (K.isZero(c)) row.delete(place);
        while (row.size > 0) {
          const first = Math.min(...row.keys());
          if (!pivots.has(first)) {
            pivots.set(first, row);
            break;
          }
          const scale = K.mul(row.get(first), K.inverse(pivots.get(first).get(first)));
          for (const [place, c] of pivots.get(first)) {
            const value = K.sub(row.get(place) ?? K.zero, K.mul(scale, c));
            if (K.isZero(value)) row.delete(place);
            else row.set(place, value);
          }
        }
      }
  return (n * (n + 1)) / 2 - pivots.size;
}

test.each(FIELDS)("τ and μ are the dimensions that linear algebra finds, over %s", (field) => {
  const random = dice(1);
  let checked = 0;
  for (let round = 0; round < cases(6, 60); round++) {
    const text = `(1 + y)*${randomCurve(random, 2 + random.below(3))}`;
    const F = read(text, field);
    const K = F.field;
    const f = new SparsePolynomials(K).terms(F.terms(Infinity, context));
    const times = (c, n) => K.mul(c, K.fromInteger(BigInt(n)));
    const partials = [
      f.map(({ i, j, c }) => ({ i: i - 1, j, c: times(c, i) })),
      f.map(({ i, j, c }) => ({ i, j: j - 1, c: times(c, j) })),
    ];
    const proved = (generators) => {
      const [low, high] = [13, 14].map((n) => naiveColength(K, generators, n));
      return low === high ? low : undefined;
    };
    const [tjurina, milnor] = [proved([f, ...partials]), proved(partials)];
    if (tjurina === undefined) continue;
    expect(numbers(text, field), text).toMatchObject({ tjurina, ...(milnor !== undefined && { milnor }) });
    checked++;
  }
  expect(checked).toBeGreaterThan(cases(6, 60) / 2);
});

test("3μ/4 < τ ≤ μ, and neither coordinates nor a unit change τ", () => {
  reducedGerms(2, "Q", cases(8, 75), (text, { milnor }, random) => {
    const { tjurina, quasiHomogeneous } = numbers(text);
    expect(tjurina, text).toBeLessThanOrEqual(milnor);
    if (milnor > 0) expect(4 * tjurina, text).toBeGreaterThan(3 * milnor);
    expect(quasiHomogeneous).toBe(tjurina === milnor);
    expect(numbers(`(1 - x + 2*y)*${substituted(text, ...moved(random))}`).tjurina, text).toBe(tjurina);
  });
});

test.each(["F2", "F3", "F5"])("over %s, coordinates change neither τ nor μ, and μ ≥ 2δ − r + 1", (field) => {
  reducedGerms(3, field, cases(15, 150), (text, { delta, branches }, random) => {
    const found = numbers(text, field);
    const { tjurina, milnor = Infinity } = found;
    expect(milnor, text).toBeGreaterThanOrEqual(tjurina);
    expect(milnor, text).toBeGreaterThan(branches.reduce((rest, { count }) => rest - count, 2 * delta));
    expect(numbers(substituted(text, ...moved(random)), field), text).toEqual(found);
  });
});

test("in characteristic p a unit changes μ, but not τ", () => {
  expect(numbers("y^3 + x^4", "F3")).toEqual({ tjurina: 9, omitted: [expect.stringMatching(/Milnor.*infinite/)] });
  expect(numbers("(1 + y)*(y^3 + x^4)", "F3")).toEqual({ tjurina: 9, milnor: 9 });
  // A denominator is part of F: here F_y = 2y/(1 + x), and F_x = -x^3/(1 + x)^2 on y = 0.
  expect(numbers("(y^2 + x^3)/(1 + x)", "F3")).toEqual({ tjurina: 3, milnor: 3 });
});

test("over Q, the primes that forecast the precision do not decide τ", () => {
  const places = placesOf(rationals, context);
  const product = Array.from({ length: 8 }, () => places.next().value.field.characteristic).join("*");
  for (const c of [product, `1/(${product})`])
    expect(numbers(substituted(`x^4 + y^5 + ${c}*x^2*y^3`, "x + y", "y - x + x^2")).tjurina).toBe(11);
});

test("an O(x^n) gives τ only if every completion has it", () => {
  // The class is that of y^3 + x^10 in each case, but x^7*y lowers τ.
  expect(numbers("y^3 + x^10 + O(x^11)").tjurina).toBe(18);
  expect(numbers("y^3 + x^10 + x^7*y + O(x^11)").tjurina).toBe(16);
  expect(numbers("x^3 + y^10 + O(x^4)").tjurina).toBe(18);
  expect(numbers("y^2 + x^3 + O(x^4)", "F3")).toEqual({
    tjurina: 3,
    omitted: [expect.stringMatching(/Milnor.*O\(…\)/)],
  });
});

test("past its size or its half of the time, τ is left out", () => {
  const text = substituted("x^21 + y^20 + x^11*y^11", "x + y", "y + x^2");
  expect(numbers(text, "Q", {})).toEqual({ milnor: 380, omitted: [expect.stringMatching(/size 380.*limit of 300/)] });
  expect(numbers(text).tjurina).toBe(380 - 9 * 8);

  const [F, itsGerm] = [read(text), germ(text)];
  using clock = vi.spyOn(Date, "now").mockReturnValue(0);
  const afterSeconds = (seconds) => {
    clock.mockReturnValue(0);
    const timed = new Context({ timeout: 10, onProgress: () => clock.mockReturnValue(seconds * 1000) });
    return jacobianNumbers(F, itsGerm, { anySize: true }, timed);
  };
  expect(afterSeconds(6)).toEqual({ milnor: 380, omitted: [expect.stringMatching(/half of/)] });
  expect(() => afterSeconds(11)).toThrow(LimitError);
});

test.each(FIELDS)("I(F, G) is the order of G along a parametrised F, over %s", (field) => {
  const random = dice(4);
  for (let round = 0; round < cases(5, 50); round++) {
    const [a, b] = random.pick([
      [1, 2],
      [2, 3],
      [3, 4],
      [5, 2],
    ]);
    const f = `(y^${a} - x^${b})`;
    const g = `${f}*${randomCurve(random)} + ${randomCurve(random, 1 + random.below(6))}^${1 + random.below(2)}`;
    const along = read(`y + ${substituted(g, `x^${a}`, `x^${b}`)}`, field).terms(Infinity, context);
    const order = along.i[0] === 0 ? along.j[0] : Infinity;
    const change = moved(random);
    expect(meet(f, g, field), g).toBe(order);
    expect(meet(substituted(g, ...change), substituted(`${f}^2`, ...change), field), g).toBe(2 * order);
  }
});

test.each(FIELDS)("Fulton's axioms hold, and an O(x^n) never changes an answer, over %s", (field) => {
  const random = dice(5);
  let answered = 0;
  for (let round = 0; round < cases(5, 50); round++) {
    const [f, g, h] = [1, 2, 1].map((least) => randomCurve(random, least));
    const n = meet(f, g, field);
    expect(meet(g, f, field), `${f}, ${g}`).toBe(n);
    expect(meet(f, `${g} + ${h}*${f}`, field)).toBe(n);
    expect(meet(f, `${g}*${h}`, field)).toBe(n + meet(f, h, field));
    expect(meet(`${f}*${h}`, `${g}*${h}`, field)).toBe(Infinity);
    expect(meet(`${f}*(1 + ${h})`, `${g}*(1 + ${h})`, field)).toBe(n);
    expect(meet(f, `1 + ${g}`, field)).toBe(0);
    try {
      expect(meet(f, `${g} + ${h}*${f} + O(x^${3 + random.below(8)})`, field)).toBe(n);
      answered++;
    } catch (error) {
      if (!(error instanceof PrecisionError)) throw error;
    }
  }
  expect(answered).toBeGreaterThanOrEqual(cases(5, 50) / 5);
});

test("δ(FG) = δ(F) + δ(G) + I(F, G)", () => {
  reducedGerms(6, "Q", cases(8, 75), (text, { delta }, random) => {
    const other = randomCurve(random, 2);
    expect(germ(`${text}*${other}`).delta, text).toBe(delta + germ(other).delta + meet(text, other));
  });
});

test("huge exponents and power series", () => {
  expect(meet("y^2 - x^1000001", "y^2 - x^1000001 + x^3000000*y")).toBe(7000001);
  expect(meet("y - sin(x)", "y - x")).toBe(3);
  expect(meet("y - x/(1 - x)", "(1 - x)*y - x")).toBe(Infinity);
  expect(() => meet("y - x + O(x^5)", "y - x")).toThrow(PrecisionError);
  expect(() => meet("y - sqrt(1 + x) + 1", "(y + 1)^2 - 1 - x", "F101")).toThrow(LimitError);
});

test.each(["Q", "F101", "F3"])("a common tangent off the axes changes no number, over %s", (field) => {
  expect(meet("(2*x + y)^50 + x^51 + y^53", "(2*x + y)^49 + x^50 - y^52", field)).toBe(Math.min(50 * 50, 49 * 51));
  // The term in x⁹ lies past the first precision, and the change of coordinates must not take its place for a zero.
  expect(meet("y - x + y^10 - x^9", "y - x + y^20", field)).toBe(9);
  expect(() => meet("y - x + y^10 + O(x^9)", "y - x + y^20", field)).toThrow(PrecisionError);
});
