import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch, unibranch } from "./cli.ts";

test("--svg writes the pictures, and leaves the answer as it is", () => {
  const [file, args] = [scratch(""), ["germ", "y^2 - (x-1)^5", "--at", "1,0", "--json"]];
  const { status, stdout } = unibranch([...args, "--svg", file]);
  expect([status, stdout]).toEqual([0, unibranch(args).stdout]);
  expect(readFileSync(file, "utf8")).toMatch(/^<svg .*Real branches.*>5\/2<.*Newton polygon.*<\/svg>\n$/);
});

test("--svg-dir and --tikz-dir save each picture alone, and say what is missing", () => {
  const folder = `${scratch("")}.d/figures`;
  const { status, stderr } = unibranch([
    "curve",
    "y^2 - x^3",
    "--field",
    "F7",
    "--svg-dir",
    folder,
    "--tikz-dir",
    folder,
  ]);
  expect([status, readdirSync(folder).sort()]).toEqual([0, ["eggers-wall-tree.svg", "eggers-wall-tree.tex"]]);
  expect(stderr).toContain("No real curve");
  expect(readFileSync(`${folder}/eggers-wall-tree.tex`, "utf8")).toMatch(/\\begin\{tikzpicture\}.*\{3\/2\}/s);
  unibranch(["equisingular", "y^2 - x^3", "x^2 - y^3", "--svg-dir", folder]);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["F-dual-graph.svg", "G-dual-graph.svg"]));
});

test("--svg keeps the old file when there is nothing to draw, and names a file that it cannot write", () => {
  const file = scratch("old");
  const smooth = unibranch(["curve", "x^2 + y^2 - 1", "--field", "F7", "--svg", file]);
  expect([smooth.status, readFileSync(file, "utf8")]).toEqual([2, "old"]);
  expect(smooth.stderr).toContain("no singular point");
  const blocked = unibranch(["y^2 - x^3", "--svg", `${file}/picture.svg`]);
  expect(blocked.status).toBe(2);
  expect(blocked.stderr).toContain(`cannot write ${file}/picture.svg`);
});
