import { formatResult, germ } from "@unibranch/api";
import { expect, test } from "vitest";
import { cases, dice } from "../../core/test/random.ts";
import { type Plottable, plotPictures, plotResult } from "../src/index.ts";
import { overlaps } from "./overlaps.ts";
import { illustrated, labels, picture, textOf } from "./reading.ts";

const THREE_CUSPS = "(y^2-x^3)*(x^2-y^3)*((y-x)^2-x^3)";

/** How many trees it has. */
function expectClear(result: Plottable, poly: string): number {
  const trees = plotPictures(result).filter(({ name }) => /tree|graph|enriques|cluster/.test(name));
  for (const { name, svg } of trees) expect(overlaps(svg), `${name} of ${poly}`).toEqual([]);
  return trees.length;
}

test.each([
  THREE_CUSPS,
  "(y^8-x^8)*(y^2-x^41)*(y^2-x^3)*(y^3-x^4)",
  "(y^5-x^8)*(y^2-x^3)*((y^2-2*x^3)^2-x^7)*(y^30-x^30)",
  "(y^8-13*x^16)*(y^5-17*x^13)*((y-2*x^2)^3-19*x^13)*((y-x)^4-23*x^13)",
  "y^1000-x^1001",
])("nothing overlaps in the trees of %s", (poly) => {
  expect(expectClear(illustrated({ command: "germ", poly, field: "F1000003" })[0], poly)).toBe(3);
});

test("nothing overlaps in the trees of random germs", () => {
  const { below, pick } = dice(30);
  const factor = (c: number): string => {
    const [x, y] = below(4) === 0 ? "yx" : "xy";
    const axis = `(${y} - ${pick([0, 0, 0, 1, 2])}*${x}^${1 + below(2)})`;
    const [p, q] = [1 + below(5), 1 + below(pick([4, 9, 30]))];
    return pick([
      `${axis}^${p} - ${c}*${x}^${p + q}`,
      `${axis}^${p} - ${c}*${x}^${p + q}`,
      `${axis}^${2 * p} - ${c}*${x}^${2 * p * pick([1, 2])}`,
      `(${axis}^2 - ${x}^3)^${pick([2, 3])} - ${c}*${x}^${9 + q}`,
    ]);
  };
  let checked = 0;
  for (let n = 0; n < cases(10, 300); n++) {
    // Distinct primes keep the factors coprime.
    const poly = [11, 13, 17, 19, 23]
      .slice(below(5))
      .map((c) => `(${factor(c)})`)
      .join("*");
    checked += expectClear(illustrated({ command: "germ", poly, field: "F1000003" })[0], poly);
  }
  expect(checked).toBeGreaterThan(2 * cases(10, 300));
});

test("nothing overlaps in random cluster pictures and trees of types", () => {
  const { below, pick } = dice(31);
  for (let n = 0; n < cases(4, 100); n++) {
    const factor = (k: number) =>
      `((y - ${pick([0, 1, 11, 12, 121])})^${pick([1, 2, 3, 10])} - ${k + 2}*11^${1 + below(25)})`;
    const poly = Array.from({ length: 2 + below(3) }, (_, k) => factor(k)).join("*");
    for (const command of ["clusters", "analyze"])
      expect(expectClear(illustrated({ command, poly, field: "Qp11" })[0], poly)).toBeGreaterThan(0);
  }
});

test("the dual graph names its vertices as the data sheet does", () => {
  const result = germ({ poly: THREE_CUSPS, full: true });
  const rows = [...formatResult(result).matchAll(/^\s*(E\d+)\s+(\d+)\s+-(\d+)/gm)];
  const drawn = labels(picture(result, "Dual"));
  expect(rows).toHaveLength(7);
  for (const [, name, order, square] of rows) expect(drawn[drawn.indexOf(`${name} (${order})`) - 1]).toBe(`−${square}`);
});

test("a comparison calls the second curve G, and puts like beside like", () => {
  const parts = illustrated({ command: "equisingular", poly: "y - x^2", other: "(y^2 - x^3)^2 - x^7" });
  const { svg, tikz } = plotPictures(parts[1]).filter(({ name }) => name === "dual-graph")[0];
  expect(labels(svg).join()).toMatch(/^G: Dual.*order of G/);
  expect(tikz?.split("\n")[0]).toMatch(/^% \\\(G\\\): Dual.*order of \\\(G\\\)/);

  const sheet = plotResult(parts).matchAll(/<g transform="translate\(\S+ (\S+)\)">(<text[^>]*bold.*?<\/text>)/g);
  const rows = new Map<string, string[]>();
  for (const [, y, title] of sheet) rows.set(y, [...(rows.get(y) ?? []), textOf(title)]);
  expect([...rows.values()].filter(([title]) => !title.includes("Newton"))).toEqual([
    ["F: Real branches", "G: Real branches"],
    ["F: Eggers–Wall tree", "G: Eggers–Wall tree"],
    ["G: Dual graph of the resolution"],
    ["G: Enriques diagram"],
  ]);
});
