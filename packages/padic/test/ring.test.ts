import { Context, FieldError, InputError } from "@unibranch/core";
import { checkValuedRing } from "@unibranch/core/testing";
import { rational } from "@unibranch/fields";
import { expect, test } from "vitest";
import { PadicRing, padicSource } from "../src/index.ts";

test.each([2n, 3n, 2n ** 61n - 1n])("Z_%s passes the conformance kit", (p) => checkValuedRing(new PadicRing(p)));

test("fractions are read digit by digit, poles included", () => {
  const context = new Context();
  const F = padicSource(5n, [rational(1, 3), rational(50), rational(2, 5)]);
  expect(F.leading(9, context).terms).toEqual([
    { i: 0, j: 0, c: 2n },
    { i: 1, j: 2, c: 2n },
    { i: 2, j: -1, c: 2n },
  ]);
  // 3·42 = 1 + 5³.
  expect(F.ring.toRationals(F.at({ slope: { q: 1, m: 0 }, below: 3 }, context))).toEqual([
    rational(42),
    rational(50),
    rational(2, 5),
  ]);
});

test("bad arguments are refused", () => {
  expect(() => padicSource(6n, [rational(1)])).toThrow(FieldError);
  expect(() => padicSource(5n, [])).toThrow(InputError);
});
