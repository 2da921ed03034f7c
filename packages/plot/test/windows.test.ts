import { Context, illustrate, run } from "@unibranch/api";
import { coursesOf, sweptIn } from "@unibranch/api/internal";
import { expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";
import { plotPictures, plotResult } from "../src/index.ts";
import { panelsOf, svgOf, type View, viewPanel } from "../src/internal.ts";
import { curves, illustrated, labels, picture, reader } from "./reading.ts";

const TREFOIL = "(x^2 + y^2)^2 - x^3 + 3*x*y^2";

/** By the ticks: how many times longer a unit is upwards than across. */
function stretchOf(svg: string): number {
  const [[x0, y0], [x1, y1]] = [reader(svg)(0, 100), reader(svg)(100, 0)];
  return (x1 - x0) / (y1 - y0);
}

test.each([
  ["germ", TREFOIL],
  ["germ", "x^2 - y^9"],
  ["germ", "y*(y - 10*x)*x"],
  ["analyze", "x^2 + y^2 - 1"],
  ["curve", TREFOIL],
  ["curve", "x^2 + 100*y^2 - 1"],
])("%s draws %s to one scale", (command, poly) => {
  const svg = picture(illustrated({ command, poly })[0], "Real");
  expect(stretchOf(svg)).toBeCloseTo(1, 2);
  expect(svg).not.toContain("unequal");
});

test.each([
  ["germ", "y^2 - x^15"],
  ["germ", "y^2 - 10^6*x^2"],
  ["curve", "y - x^3 + 100*x"],
])("%s stretches %s, which one scale would hide, and says by how much", (command, poly) => {
  const [{ svg, tikz = "" }] = plotPictures(illustrated({ command, poly })[0]);
  const [, what, factor] = /unequal scales: (\w+) are stretched ([\d.]+) times/.exec(labels(svg).join()) ?? [];
  expect(stretchOf(svg) ** (what === "heights" ? 1 : -1) / Number(factor)).toBeCloseTo(1, 1);
  expect(tikz).toMatch(/\\node.*unequal scales/);
});

test.each([false, true])("the members of a family share a window (global: %s)", (global) => {
  const pictures = plotPictures(illustrated({ command: "family", poly: "y^2 - 4*x^3 - (9*t - 4)*x^2", global })[0]);
  expect(pictures).toHaveLength(3);
  expect(new Set(pictures.map(({ svg }) => `${reader(svg)(0, 0)} ${reader(svg)(99, 99)}`)).size).toBe(1);
  // Each is drawn to the edge of that window, and not only of its own.
  for (const { svg } of global ? pictures : []) {
    const [right, top] = reader(svg)(329, 23);
    expect(
      curves(svg)
        .flat()
        .some(([x, y]) => x > right || y > top),
    ).toBe(true);
  }
});

test("a family shows trees just where its real picture does not change", () => {
  const trees = (request: object) =>
    plotPictures(illustrated({ command: "family", ...request })[0])
      .filter(({ svg }) => svg.includes("exponents at the nodes"))
      .map(({ title }) => title);
  // Four real lines become two cusps at t = -2. Nothing is real around t = 2.
  expect(trees({ poly: "x^4 + t*x^2*y^2 + y^4 + x^5" })).toEqual(["Generic", "Special: t = 2"]);
  expect(trees({ poly: "y^2 + x^4 + t^2*x^2", global: true })).toContain("Special: t = 0");
});

const viewOf = (request: object): View => panelsOf(illustrate(request, run(request))[0]).panels[0].view as View;

test("a curve is swept again for any window", () => {
  const { below } = dice(32);
  const view = viewOf({ command: "curve", poly: "(x^2 + y^2 - 1)*(x - 3)" });
  const courses = "curve" in view ? coursesOf(view.curve) : [];
  for (let n = 0; n < cases(6, 60); n++) {
    const [angle, r] = [(below(8) * Math.PI) / 4 + below(2) * below(100), 10 ** -(1 + below(6))];
    const window = [Math.cos(angle), Math.sin(angle)].map((c) => [c - r, c + r] as const);
    const sight = sweptIn(courses, window, new Context());
    const points = sight.arcs.flat().filter((at) => at.every((c, k) => window[k][0] <= c && c <= window[k][1]));
    expect(points.length).toBeGreaterThan(100);
    for (const [x, y] of points) expect(Math.abs(Math.hypot(x, y) - 1)).toBeLessThan(r / 1000);
    const svg = svgOf(viewPanel(view, sight), {});
    const ticks = (svg.match(/<text[^>]*"11".*?<\/text>/g) ?? []).flatMap(labels);
    expect(Math.max(...ticks.map(({ length }) => length))).toBeLessThan(11);
  }
});

test("branches are drawn again for any window, and say where they end", () => {
  const view = viewOf({ command: "germ", poly: "y^2 - x^3" });
  const drawn = (xs: [number, number], ys: [number, number]) => svgOf(viewPanel(view, { window: [xs, ys] }), {});
  const [half] = curves(drawn([0.24, 0.26], [0.115, 0.135])).filter(([[, y]]) => y > 0.1);
  expect(half.length).toBeGreaterThan(50);
  for (const [x, y] of half) expect(y).toBeCloseTo(x ** 1.5, 4);
  expect(labels(drawn([-5, 5], [-5, 5]))).toContain("they are drawn only 0.5 to each side");
});

test("a member that the common window would hide keeps its own, and the sheet says so", () => {
  const tiny = illustrated({ command: "family", poly: "x^2 + y^2 - t*(t - 1/100)^2", global: true });
  expect(labels(plotResult(tiny)).join()).toContain("no common window: the curve would be too small");
});
