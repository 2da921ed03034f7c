import { analyze, germ, illustrate, puiseux, run } from "@unibranch/api";
import { InputError } from "@unibranch/core";
import { describe, expect, test } from "vitest";
import { type Plottable, plotPictures, plotResult } from "../src/index.ts";
import type { Limb } from "../src/plottable.ts";

const illustrated = (request: object): Plottable[] => illustrate(request, run(request));
const picture = (result: Plottable, title: string): string =>
  plotPictures(result).find((one) => one.title.startsWith(title))?.svg ?? "";
const textOf = (markup: string): string => markup.replace(/<[^>]*>|[\u200a\u200b]/g, "");
const labels = (svg: string): string[] => [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => textOf(text));

/** From pixels back to coordinates, by the numbers on the axes, as a reader would. */
function reader(svg: string): (x: number, y: number) => [number, number] {
  const scale = (anchor: string, axis: 1 | 2, offset: number) => {
    const ticks = [...svg.matchAll(/<text x="(.*?)" y="(.*?)" font-size="(\d+)"([^>]*)>(.*?)<\/text>/g)]
      .filter((match) => match[3] === "11" && match[4].includes(anchor))
      .map((match) => [Number(match[axis]) - offset, Number(textOf(match[5]).replace("−", "-"))]);
    const [[p, u], [q, v]] = [ticks[0], ticks[ticks.length - 1]];
    return (pixel: number) => u + ((pixel - p) * (v - u)) / (q - p);
  };
  const [across, up] = [scale("middle", 1, 0), scale("end", 2, 4)];
  return (x, y) => [across(x), up(y)];
}

function curves(svg: string): [number, number][][] {
  const read = reader(svg);
  return [...svg.matchAll(/points="([^"]*)"[^>]*stroke-width="2"/g)].map(([, points]) =>
    points.split(" ").map((pair) => read(...(pair.split(",").map(Number) as [number, number]))),
  );
}

describe("real branches", () => {
  test.each<[string, number, (x: number, y: number) => number]>([
    ["y^2 - x^2 - x^3", 2, (x, y) => y * y - x * x - x ** 3],
    ["y^2 + 3*x^3", 1, (x, y) => y * y + 3 * x ** 3],
    ["y^3 - 2*x", 1, (x, y) => y ** 3 - 2 * x],
    ["(y^2 - 2*x^2)*(y^2 + x^2)", 2, (x, y) => y * y - 2 * x * x],
    ["x^2 + y^2 - 1", 2, (x, y) => x * x + y * y - 1],
    ["y - x - y^2", 2, (x, y) => y - x - y * y],
  ])("of %s lie on the curve", (poly, count, F) => {
    const halves = curves(picture(illustrated({ poly })[0], "Real"));
    expect(halves).toHaveLength(2 * count);
    for (const half of halves) expect(half[0]).not.toEqual(half.at(-1));
    for (const [x, y] of halves.flat()) expect(Math.abs(F(x, y))).toBeLessThan(2e-3);
  });

  test("stop before they meet again", () => {
    const xs = curves(picture(illustrated({ poly: "(y - x)*(y - 10*x^2)" })[0], "Real")).flatMap((half) =>
      half.map(([x]) => x),
    );
    expect(Math.max(...xs)).toBeLessThan(0.1);
    expect(Math.max(...xs)).toBeGreaterThan(0.02);
  });

  test("of a germ are those through the point, the vertical one included", () => {
    const [node] = illustrated({ command: "germ", poly: "(x - 1)*(y - 2*x)*(y - 7)", at: "1,2" });
    expect(labels(picture(node, "Real"))).toContain("2 real branches");
  });

  test("are drawn for each real embedding, and for no other", () => {
    const counts = (field: string) =>
      plotPictures(puiseux({ poly: "y^2 - a*x^2", field, numeric: true })).map(({ svg }) => curves(svg).length);
    expect(counts("Q[a]/(a^2-2)").sort()).toEqual([0, 4]);
    expect(counts("Q[a]/(a^2+1)")).toEqual([]);
  });
});

test("a polygon shows the exponents of the terms", () => {
  const svg = picture(analyze({ poly: "(y^2 - x^3)^2 - 4*x^5*y - x^7", trace: true }), "Newton polygon, level 0");
  const read = reader(svg);
  const dots = [...svg.matchAll(/cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => read(+x, +y).map(Math.round).join());
  expect(dots.sort()).toEqual(["0,6", "1,5", "2,3", "4,0"]);
});

test("a tree shows exponents, indices and characteristics", () => {
  const shown = labels(picture(germ({ poly: "((y^2 - x^3)^2 - 4*x^5*y - x^7)*x" }), "Eggers"));
  expect(shown).toEqual(expect.arrayContaining(["0", "1", "3/2", "7/4", "2", "4", "(4; 6, 7)", "(1)"]));
  expect(labels(picture(germ({ poly: "y^30 - x^30" }), "Eggers"))).toContain("1 (×30)");
});

test("text stays text", () => {
  const hostile = '"><script>&\u0000\ud800$<b>^(<i>)$';
  const svg = plotResult({
    input: { poly: hostile, field: hostile, variables: [hostile, hostile], centre: [hostile] },
    steps: [{ k: 0, N: 1, points: [[1, 0]], slope: hostile, boundary: hostile }],
    tree: { count: 1, index: 1, node: { exponent: hostile, limbs: [{ count: 1, index: 1 }] } },
    numeric: [{ embedding: [{ name: hostile, value: "1" }], realBranches: [] }],
    omitted: [hostile],
  });
  const tags = new Set([...svg.matchAll(/<\/?(\w*)/g)].map(([, name]) => name));
  expect([...tags].sort().join(" ")).toBe("circle g polyline rect svg text title tspan");
  expect(svg.trimEnd()).not.toMatch(/&(?!#\d+;)|[\p{Cc}\p{Cs}]/u);
});

test.each([
  { poly: "y" },
  { poly: "y^2 + x^2" },
  { poly: "x*y - 1" },
  { poly: "y - x^1060" },
  { poly: "y - 10^20 - x/10^20" },
  { poly: "y^2 - 10^400*x" },
  { poly: "y^2 - x^1000000001" },
  { poly: "y^100000 - x^100001" },
  { poly: "y^2 - x^3 + O(x^4)" },
  { poly: "y^2 + x*y + x", field: "F2" },
  { poly: "y^2 + 1", field: "Qp2" },
  { command: "irreducible", poly: "(y^2 - x^3)^2" },
  { command: "equisingular", poly: "y^2 - x^5", other: "x^2 - y^5" },
  { command: "curve", poly: "y^2 - x^3" },
])("$poly gives a small, finite picture", (request) => {
  const svg = plotResult(illustrated(request));
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(svg.length).toBeLessThan(50_000);
});

test("huge trees and diagrams are abridged", () => {
  const leaf = { count: 1, index: 1 };
  let tree: Limb = leaf;
  for (let n = 50_000; n > 0; n--) tree = { ...leaf, node: { exponent: `${n}`, limbs: [tree, leaf] } };
  const points = Array.from({ length: 200_001 }, (_, i) => [i, 200_000 - i] as const);
  const svg = plotResult({ tree, steps: [{ k: 0, N: 200_000, points, slope: "1", boundary: "y" }] });
  expect(labels(svg)).toContain("… 49988 branches");
  expect(svg.length).toBeLessThan(50_000);
});

test("an empty sheet and wrong options are refused", () => {
  expect(() => plotResult(illustrated({ command: "curve", poly: "x^2 + y^2 - 1" }))).toThrow(/no singular point/);
  expect(() => plotResult(germ({ poly: "y" }), { columns: 0 })).toThrow(InputError);
  expect(() => plotResult(germ({ poly: "y" }), { theme: "pink" as "dark" })).toThrow(InputError);
});
