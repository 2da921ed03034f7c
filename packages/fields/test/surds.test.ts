import { expect, test } from "vitest";
import { rational } from "../src/index.ts";
import { formatSurd, surdsOf } from "../src/internal.ts";

test.each([
  [[-1, -1, 1], "1/2", "1/2", 5n],
  [[-1, 0, 3], "0", "1/3", 3n],
  [[7, -12, 18], "1/3", "1/6", -10n],
])("the roots of %j are %s ± %s·√%s", (coefficients, middle, multiple, radicand) => {
  const fraction = (text) => rational(...text.split("/").map(BigInt));
  expect(surdsOf(coefficients.map((c) => rational(c)))).toEqual(
    [multiple, `-${multiple}`].map((text) => ({ rational: fraction(middle), multiple: fraction(text), radicand })),
  );
});

test("rational roots are written with no square root", () => {
  expect(surdsOf([1, -5, 6].map((c) => rational(c))).map(formatSurd)).toEqual(["1/2", "1/3"]);
});
