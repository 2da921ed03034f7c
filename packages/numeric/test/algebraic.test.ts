import { InputError, LimitError } from "@unibranch/core";
import { rationals as Q, rational } from "@unibranch/fields";
import { expect, test } from "vitest";
import { algebraicRoots } from "../src/index.ts";

const rootsOf = (...f) => algebraicRoots(f.map((c) => rational(c)));

test.each([0, 50, 3000])("a ball of %i bits holds the cube root of 2", (bits) => {
  const { re, im, radius } = rootsOf(-2, 0, 0, 1)[0].ball(bits);
  const excess = (a) => Q.sub(Q.mul(a, Q.mul(a, a)), rational(2)).numerator;
  expect([excess(Q.sub(re, radius)) < 0n, excess(Q.add(re, radius)) > 0n, im]).toEqual([true, true, Q.zero]);
  expect(radius.numerator << BigInt(bits) <= radius.denominator).toBe(true);
});

test("machine numbers, at any scale", () => {
  expect(rootsOf(-2, 0, 1).map((a) => a.toNumber())).toEqual([Math.SQRT2, -Math.SQRT2]);
  expect(rootsOf(-1, 10n ** 200n)[0].toNumber()).toBe(1e-200);
  expect(rootsOf(-(10n ** 200n), 1)[0].toNumber()).toBe(1e200);
  const [zero, i] = rootsOf(0, 1, 0, 1);
  expect([zero.toNumber(), zero.toDecimal(5), zero.exact, i.toComplex(), i.isReal]).toEqual([
    0,
    "0",
    "0",
    [0, 1],
    false,
  ]);
  expect(() => i.toNumber()).toThrow(InputError);
  expect(() => i.compare(zero)).toThrow(InputError);
});

test("comparison is exact", () => {
  const [root] = rootsOf(-2, 0, 1);
  // The convergents of √2 fall on each side in turn. These are within 10⁻¹⁵⁰ of it.
  let [p, q] = [1n, 1n];
  for (let k = 0; k < 204; k++, [p, q] = [p + 2n * q, p + q])
    if (k >= 200) expect(rootsOf(-p, q)[0].compare(root)).toBe(k % 2 === 0 ? -1 : 1);
  expect(
    rootsOf(6, 0, -5, 0, 1)
      .map((a) => a.compare(root))
      .sort(),
  ).toEqual([-1, -1, 0, 1]);
});

test("the two close roots of Mignotte's polynomial are told apart", () => {
  const a = 10n ** 20n;
  const [one, other] = [0, 1].map(() => rootsOf(-2, 4n * a, -2n * a * a, 0, 0, 0, 0, 1));
  expect(one.map((u) => other.map((v) => u.equals(v)))).toEqual(one.map((_, i) => other.map((_, j) => i === j)));
  expect(one.map(({ isReal }) => isReal)).toEqual([true, true, true, false, false, false, false]);
  expect([one[1].toNumber() === one[2].toNumber(), one[1].compare(other[2])]).toEqual([true, 1]);
});

test("bad arguments are refused, and so are more bits than memory holds", () => {
  const [root] = rootsOf(-2, 0, 1);
  for (const call of [() => root.ball(-1), () => root.toDecimal(0), () => root.compare(2), () => rootsOf()])
    expect(call).toThrow(InputError);
  expect(() => root.ball(10 ** 12)).toThrow(LimitError);
});
