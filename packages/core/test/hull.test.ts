import { expect, test } from "vitest";
import { concaveHull, lowerHull } from "../src/internal.ts";
import { cases, seeded } from "./random.ts";

test("hulls are what no chord cuts off", () => {
  const random = seeded(23);
  for (let round = 0; round < cases(300); round++) {
    const heights = Array.from({ length: round % 9 }, () => [-Infinity, 0, 1, 2, 3, 4][random.random() % 6]);
    const points = heights.map((value, i) => ({ i, value })).filter(({ value }) => value >= 0);
    const sides = (b) =>
      points
        .filter((a) => a.i < b.i)
        .flatMap((a) =>
          points
            .filter((c) => c.i > b.i)
            .map((c) => (b.value - a.value) * (c.i - a.i) - (c.value - a.value) * (b.i - a.i)),
        );
    expect(lowerHull(points)).toEqual(points.filter((b) => sides(b).every((side) => side <= 0)));
    expect(concaveHull(heights)).toEqual(
      points.filter((b) => sides(b).every((side) => side > 0)).map(({ i, value }) => [i, value]),
    );
  }
});
