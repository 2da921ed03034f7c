import { Context } from "@unibranch/core";
import { expect, test } from "vitest";
import { answer } from "../src/answer.ts";
import { fileNamer } from "../src/file-names.ts";

test("the members at t = 2 and t = −2 are saved under names that tell them apart", () => {
  const parts = [...answer({ command: "family", poly: "y^2 - x^3 - (t^2 - 4)*x^2" }, new Context())];
  const files = parts.flatMap(({ pictures = [] }) => pictures.map(({ file }) => file));
  expect(files).toEqual(expect.arrayContaining(["special-t-2", "special-t-minus-2"]));
});

test("signs are spelled, and no name is given twice", () => {
  const titles = ["t = 1/2", "t = -1/2", "t² + 2 = 0", "t² − 2 = 0", "λ = ∞", "Eggers-Wall tree", "Eggers–Wall tree"];
  expect(titles.map(fileNamer())).toEqual([
    "t-1-over-2",
    "t-minus-1-over-2",
    "t2-plus-2-0",
    "t2-minus-2-0",
    "λ-infinity",
    "eggers-wall-tree",
    "eggers-wall-tree_2",
  ]);
});
