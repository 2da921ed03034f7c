import { analyze, germ, puiseux } from "@unibranch/api";
import { InputError } from "@unibranch/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../core/test/random.ts";
import { plotPictures, plotResult } from "../src/index.ts";
import type { Limb } from "../src/plottable.ts";
import { curves, illustrated, labels, picture, reader } from "./reading.ts";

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

const colours = (svg: string, width: string): string[] =>
  [...svg.matchAll(new RegExp(`stroke="(#\\w+)" stroke-width="${width}"`, "g"))].map(([, colour]) => colour);

describe("a germ", () => {
  test("has axes in the user's coordinates", () => {
    const [cusp] = illustrated({ command: "germ", poly: "(y + 2)^2 - (x - 3)^3", at: "3,-2" });
    const points = curves(picture(cusp, "Real")).flat();
    expect(points.length).toBeGreaterThan(50);
    for (const [x, y] of points) expect(Math.abs((y + 2) ** 2 - (x - 3) ** 3)).toBeLessThan(2e-3);
    expect(labels(picture(illustrated({ poly: "y^2 - x", at: "infinity" })[0], "Real"))).toContain("1/x");
    expect(labels(picture(illustrated({ poly: "y - x", at: "1000000" })[0], "Real"))).toContain("x − 1000000");
  });

  test("marks an isolated point, and counts what is not real", () => {
    const shown = (poly: string) => labels(picture(illustrated({ command: "germ", poly })[0], "Real"));
    expect(shown("x^4 + y^4")).toEqual(
      expect.arrayContaining(["isolated real point", "not shown: 4 branches that are not real"]),
    );
    expect(shown("x^3 + y^3")).toContain("not shown: 2 branches that are not real");
    expect(shown("x^3 + y^3")).not.toContain("isolated real point");
    expect(shown("x*(x^2 + y^2)")).not.toContain("isolated real point");
  });

  test("gives a branch one colour in every picture", () => {
    // Four alike branches, which are tangent in pairs.
    const [drawn] = illustrated({ command: "germ", poly: "(y - x - x^2)*(y + x + x^2)*(y - x + x^2)*(y + x - x^2)" });
    const real = picture(drawn, "Real");
    const rises = curves(real).map((half) => half[1][0] * half[1][1] > 0);
    const pairs = [true, false].map((side) =>
      [...new Set(colours(real, "2").filter((_, n) => rises[n] === side))].sort(),
    );
    for (const [title, width] of [
      ["Eggers", "2.25"],
      ["Dual", "1.75"],
      ["Enriques", "1.75"],
    ]) {
      const inOrder = [...new Set(colours(picture(drawn, title), width))];
      expect([inOrder.slice(0, 2).sort(), inOrder.slice(2).sort()].sort()).toEqual(pairs.toSorted());
    }
  });

  test.each([
    "(y^2 - x^3)*(x^2 - y^5)*x*(x^2 + y^2)",
    "((y^2 - x^3)^2 - 4*x^5*y - x^7)*(y^2 + x^3)*y",
    "(x*y^2 - 1)*(x*y - 1)*(x*y - 1 - x)*y*(y - 1)",
  ])("finds each real branch of %s in the tree", (poly) => {
    for (const command of ["germ", "analyze"]) {
      const [{ realBranches = [], places = [] }] = illustrated({ command, poly })[0].numeric ?? [];
      const found = places.slice(0, realBranches.length);
      expect(found).not.toContain(null);
      expect(new Set(found.map(String)).size).toBe(realBranches.length);
    }
  });
});

describe("a real curve", () => {
  const drawn = (poly: string, field?: string) => illustrated({ command: "curve", poly, field })[0];
  const first = (poly: string) => (drawn(poly).realCurves ?? [])[0];

  test("has all of each circle, and nothing else", () => {
    const circle = fc.tuple(
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -9, max: 9 }),
      fc.constantFrom(1, 2, 5, 0.001),
    );
    const property = fc.property(
      fc.uniqueArray(circle, { minLength: 1, maxLength: 2, selector: String }),
      (circles) => {
        const { arcs, window } = first(
          circles.map(([a, b, r]) => `((x - (${a}))^2 + (y - (${b}))^2 - (${1000 * r}/1000)^2)`).join("*"),
        );
        const [points, size] = [arcs.flat(), Math.max(...window.map(([low, high]) => high - low))];
        for (const [x, y] of points) {
          expect(Math.min(...circles.map(([a, b, r]) => Math.abs(Math.hypot(x - a, y - b) - r)))).toBeLessThan(
            size / 2000,
          );
        }
        for (const [a, b, r] of circles) {
          for (let angle = 0; angle < 6.3; angle += 0.3) {
            const gaps = points.map(([x, y]) => Math.hypot(x - a - r * Math.cos(angle), y - b - r * Math.sin(angle)));
            expect(Math.min(...gaps)).toBeLessThan(size / 100);
          }
        }
      },
    );
    fc.assert(property, runs(7, 3, 40));
  });

  test("keeps thin spikes, far lines and vertical lines", () => {
    expect(
      Math.max(
        ...first("y*(1 + 10^12*(3*x - 1)^2) - 1")
          .arcs.flat()
          .map(([, y]) => y),
      ),
    ).toBeCloseTo(1, 2);
    expect(first("(y - x - 1000)*(y - x)").arcs).toHaveLength(2);
    const { points, reduced, arcs } = first("(x - 1)^2*(y^2 - x)");
    expect([points.map(({ at }) => at).sort(), reduced]).toEqual([
      [
        [1, -1],
        [1, 1],
      ],
      false,
    ]);
    expect(arcs.some((arc) => arc.every(([x]) => x === 1))).toBe(true);
  });

  test.each([
    ["y^2 - x^2*(x - 1)", "isolated real point"],
    ["y^2 - x^2*(x + 1)", "singular point"],
    ["x*(x^2 + y^2)*(x - y^2)", "singular point"],
    ["x^2 + y^2 + 1", "no real point in the affine plane"],
    ["(x^2 + y^2 - 1)*((x - 3)^2 + y^2 - 1/10^8)", "a piece too small to see"],
    ["(x^2 + y^2)^2 = x^2 - y^2", "singular points not shown: 2 at infinity"],
  ])("%s says: %s", (poly, text) => {
    expect(labels(picture(drawn(poly), "Real curve"))).toContain(text);
  });

  test("has a line to each name that could be taken for that of another point", () => {
    const starts = (poly: string) => {
      const svg = picture(drawn(poly), "Real curve");
      const leaders = [...svg.matchAll(/points="([\d.]+),([\d.]+) [^>]*stroke-width="0.6"/g)];
      return leaders.map(([, x, y]) => svg.includes(`<circle cx="${x}" cy="${y}"`));
    };
    expect(starts("x*(x*y - 1)*(x - 1)*(y^2 - x^3 + x^2)")).toEqual([true, true]);
    expect(starts("y^2 - x^2*(x + 1)")).toEqual([]);
  });

  test("is drawn under each real embedding", () => {
    const found = drawn("y^2 - x^2*(x + a)", "Q[a]/(a^2-2)").realCurves ?? [];
    expect(
      found.map(({ embedding, points }) => [Number(embedding[0].value) > 0, points.map((point) => point.isolated)]),
    ).toEqual([
      [true, [false]],
      [false, [true]],
    ]);
  });
});

test.each([false, true])("a family shows its members along the real line (global: %s)", (global) => {
  const pictures = plotPictures(illustrated({ command: "family", poly: "y^2 - x^3 - (t^2 - 2)*x^2", global })[0]);
  expect(pictures.map(({ title }) => title)).toEqual([
    "Generic: t = -2",
    "Special: t ≈ -1.41421",
    "Generic: t = 0",
    "Special: t ≈ 1.41421",
    "Generic: t = 2",
  ]);
  expect(pictures.map(({ svg }) => svg.includes("isolated real point"))).toEqual([false, false, true, false, false]);
});

test("a family with no real picture shows trees, and each member is under its own root", () => {
  const titles = (request: object) =>
    plotPictures(illustrated({ command: "family", ...request })[0]).map(({ title }) => title);
  expect(titles({ poly: "y^2 - x^3 - (t^2 + 1)*x^2" })).toEqual(["Generic: t = 0", "Generic", "Special: t^2 + 1 = 0"]);
  expect(titles({ poly: "y^2 - s*x^3 - t*x^2", field: "Q(s,t)", parameter: "t" })).toEqual([
    "Generic",
    "Special: t = 0",
  ]);
  const [{ members = [] }] = illustrated({ command: "family", poly: "y^2 - t*x^4 - (t^2 - 2)*x^2" });
  const special = members.filter(({ isGeneric, numeric }) => !isGeneric && numeric);
  expect(special.map(({ numeric }) => numeric?.[0].realBranches?.length)).toEqual([0, 2]);
});

test("text stays text in TikZ", () => {
  const hostile = "}\\input{x}%\n\\end$\\def^^5c#&$";
  const tree = { count: 1, index: 1, node: { exponent: hostile, limbs: [{ count: 1, index: 1 }] } };
  const input = { poly: hostile, field: "Q", variables: [hostile, hostile] };
  for (const { tikz = "" } of plotPictures({ input, tree, numeric: [{ embedding: [], realBranches: [] }] })) {
    expect(tikz.slice(1).replace(/\\[%#&{}]/g, "")).not.toMatch(
      /\\input|\\def|\^\^|[%#&]|\\end(?!\{(?:scope|tikzpicture)\})/,
    );
    expect(tikz).toContain("\\begin{tikzpicture}");
  }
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
  expect(() => plotResult(illustrated({ command: "curve", poly: "x^2 + y^2 - 1", field: "F7" }))).toThrow(
    /no singular point/,
  );
  expect(() => plotResult(germ({ poly: "y" }), { columns: 0 })).toThrow(InputError);
  expect(() => plotResult(germ({ poly: "y" }), { theme: "pink" as "dark" })).toThrow(InputError);
});

describe("over a p-adic field", () => {
  test("a cluster picture has a dot for each root, and the relative depths", () => {
    const [result] = illustrated({ command: "clusters", poly: "(y^2 - 7^5)*(y - 7)*(y - 1)*(y - 2)", field: "Qp7" });
    const svg = picture(result, "Cluster");
    expect(svg.match(/<circle/g)).toHaveLength(5);
    expect(
      labels(svg)
        .filter((label) => /^[\d/]+$/.test(label))
        .sort(),
    ).toEqual(["0", "1", "3/2"]);
  });

  test("the tree of types has the value of each key", () => {
    const [result] = illustrated({ poly: "((y^2 + 2)^2 + 8*y)*(y - 1)", field: "Qp2" });
    expect(labels(picture(result, "Tree of types")).join()).toMatch(/1\/2.*7\/4/);
  });
});
