import { expect, test } from "vitest";
import { Context } from "../src/index.ts";
import { study } from "../src/internal.ts";

test.each(["irreducible", "balanced", "analyze", "factor"])(
  "%s with its trace and pictures reads once, and expands each level once",
  (command) => {
    for (const trace of [false, true]) {
      const stages = [];
      const context = new Context({ onProgress: (stage) => stages.push(stage) });
      const { answer, illustrate } = study(
        { command, poly: "((y^2 - x^3)^2 - x^5*y)^2 - x^14", field: "F101", trace },
        context,
      );
      const result = answer(true);
      const [{ steps, tree }] = illustrate(result);
      expect([steps.length, tree.node.exponent, "steps" in result]).toEqual([3, "3/2", trace]);
      const work = stages.filter((stage) => /^(reading|level)/.test(stage));
      expect(work).toEqual(["reading the polynomial", "level 0, N = 8", "level 1, N = 4", "level 2, N = 2"]);
    }
  },
);
