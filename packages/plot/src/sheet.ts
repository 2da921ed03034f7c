/** From a result to its panels, and from panels to SVG documents. */

import { expectArguments, InputError } from "@unibranch/core";
import { branchesPanel } from "./branches.ts";
import { paletteOf } from "./colours.ts";
import { MOST_SPOTS } from "./layout.ts";
import type { Plottable } from "./plottable.ts";
import { polygonPanel } from "./polygon.ts";
import { dualGraphPanel, enriquesPanel } from "./resolution.ts";
import { CHARACTER_WIDTH, clipped, label, type Panel, plain } from "./scene.ts";
import { element, escaped, markupOf } from "./svg.ts";
import { tikzOf } from "./tikz.ts";
import { treePanel } from "./tree.ts";

/** How pictures look. */
export interface PlotOptions {
  /** `light`, the default, and `dark` have a background. `inherit` has none, and draws in the text colour of its page. */
  readonly theme?: "light" | "dark" | "inherit";
  /** How many pictures `plotResult` puts in a row. Default: 2, or 3 where that fills the rows better. */
  readonly columns?: number;
}

/** One picture of a result. */
export interface Picture {
  readonly title: string;
  /** A standalone document. */
  readonly svg: string;
  /** A `tikzpicture` for a document that loads the package `tikz`. The title and the caption are a comment in it. */
  readonly tikz?: string;
}

const THEMES = {
  light: { ink: "#1b1b1f", paper: "#ffffff" },
  dark: { ink: "#e4e4e9", paper: "#1b1b1f" },
  inherit: undefined,
};
const FONT = "'Latin Modern Roman', 'STIX Two Text', Cambria, 'Times New Roman', Times, serif";
/** Of each kind of picture. */
const MOST_PANELS = 12;
const [GAP, TITLE, LINE] = [14, 26, 17];

/** The panels of a result, and a sentence for each thing that is left out. */
function panelsOf(result: Plottable): { panels: Panel[]; notes: string[] } {
  if (typeof result !== "object" || result === null) throw new InputError("expected the result of a command");
  const { steps = [], tree, branches = [], singularPoints = [], numeric = [], omitted = [] } = result;
  const notes = [...omitted];
  const some = <T>(items: readonly T[], kind: string): readonly T[] => {
    if (items.length <= MOST_PANELS) return items;
    notes.push(`Of ${items.length} ${kind}, the first ${MOST_PANELS - 1} and the last are drawn.`);
    return [...items.slice(0, MOST_PANELS - 1), ...items.slice(-1)];
  };
  const { resolution, infinitelyNear = [] } = result;
  const unlessCrowded = (name: string, panel: Panel | undefined): Panel[] => {
    if (panel === undefined)
      notes.push(`No ${name}: it has over ${MOST_SPOTS} vertices, even with its chains shortened.`);
    return panel ? [panel] : [];
  };
  const palette = paletteOf(tree);
  const real = numeric.filter(({ realBranches }) => realBranches !== undefined);
  const panels = [
    ...some(real, "real embeddings").map((embedding) => branchesPanel(embedding, result)),
    ...(tree ? [treePanel(tree, branches, "Eggers–Wall tree")] : []),
    ...(resolution?.vertices.length
      ? unlessCrowded("dual graph", dualGraphPanel(resolution, infinitelyNear, palette))
      : []),
    ...(infinitelyNear.length > 0 ? unlessCrowded("Enriques diagram", enriquesPanel(infinitelyNear, palette)) : []),
    ...some(singularPoints, "singular points").map((point) =>
      treePanel(point.tree, point.branches, `Tree at $(${clipped(point.coordinates.join(" : "), 28)})$`),
    ),
    ...some(steps, "Newton polygons").map(polygonPanel),
  ];
  return { panels, notes };
}

const text: (...line: Parameters<typeof label>) => string = (...line) => markupOf(label(...line));
const heightOf = ({ height, caption }: Panel): number => TITLE + height + LINE * caption.length + 10;

function placed({ title, caption, width, height, marks }: Panel, x: number, y: number): string {
  const centred = { anchor: "middle" } as const;
  const parts = [
    text([width / 2, 19], title, 14, { ...centred, isBold: true }),
    element("g", { transform: `translate(0 ${TITLE})` }, marks.map(markupOf).join("")),
    ...caption.map((line, n) => text([width / 2, TITLE + height + LINE * (n + 1)], line, 12, centred)),
  ];
  return element("g", { transform: `translate(${x} ${y})` }, parts.join(""));
}

function documentOf(
  title: string,
  width: number,
  height: number,
  body: string,
  { theme = "light" }: PlotOptions,
): string {
  if (!Object.hasOwn(THEMES, theme)) throw new InputError("the theme is light, dark or inherit");
  const colours = THEMES[theme];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    ...(colours && { color: colours.ink }),
    fill: "currentColor",
    "font-family": FONT,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  const background = colours ? element("rect", { width, height, fill: colours.paper }) : "";
  return `${element("svg", attributes, element("title", {}, escaped(title)) + background + body)}\n`;
}

/**
 * The pictures of a result, each on its own: real branches, Eggers–Wall trees, the dual graph and the Enriques diagram,
 * then Newton polygons. There may be none.
 *
 * Requires: the result of a command.
 *
 * Cost: that of drawing; nothing is computed about the polynomial.
 */
export function plotPictures(result: Plottable, options: PlotOptions = {}): Picture[] {
  expectArguments({ object: [options] });
  return panelsOf(result).panels.map((panel) => {
    const description = plain(`${panel.title}: ${panel.caption.join("; ")}`);
    return {
      title: plain(panel.title),
      svg: documentOf(description, panel.width, heightOf(panel), placed(panel, 0, 0), options),
      tikz: tikzOf(panel),
    };
  });
}

function headingOf({ poly, field, variables, centre = [] }: NonNullable<Plottable["input"]>, length: number): string {
  const place = centre.map((value, n) => `${variables[n]} = ${value}`).join(", ");
  const setting = ` over ${plain(clipped(field, 40))}${place && `, centred at $${clipped(place, 24)}$`}`;
  return `$${clipped(poly, Math.max(12, length - plain(setting).length))}$${setting}`;
}

function wrapped(sentence: string, length: number): string[] {
  return (plain(sentence).match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, "gs")) ?? []).slice(0, 3);
}

/**
 * All the pictures of a result, or of several, as one standalone SVG document under the name of each polynomial.
 *
 * Cost: that of `plotPictures` on each.
 *
 * @throws InputError if there is nothing to draw, or an option is wrong.
 */
export function plotResult(result: Plottable | readonly Plottable[], options: PlotOptions = {}): string {
  expectArguments({ object: [options] });
  const sections = [result].flat().map((part) => ({ ...panelsOf(part), input: part.input }));
  const most = Math.max(0, ...sections.map(({ panels }) => panels.length));
  if (most === 0) {
    const reason = sections.flatMap(({ notes }) => notes).join(" ");
    throw new InputError(`there is nothing to draw. ${reason || "Pictures need steps, a tree or real branches."}`);
  }
  const { columns = most === 3 || most > 4 ? 3 : 2 } = options;
  if (!Number.isSafeInteger(columns) || columns < 1) throw new InputError("columns must be a positive integer");
  const extent = (row: readonly Panel[]): number => row.reduce((sum, panel) => sum + panel.width + GAP, GAP);
  const rowsOf = (panels: readonly Panel[]): Panel[][] =>
    Array.from({ length: Math.ceil(panels.length / columns) }, (_, n) => panels.slice(n * columns, (n + 1) * columns));
  const width = Math.max(...sections.flatMap(({ panels }) => rowsOf(panels).map(extent)));
  const lengthAt = (size: number): number => Math.floor((width - 2 * GAP) / (size * CHARACTER_WIDTH));

  const parts: string[] = [];
  let y = GAP;
  for (const { panels, notes, input } of sections) {
    if (input) {
      parts.push(text([width / 2, y + 18], headingOf(input, lengthAt(14)), 15, { anchor: "middle" }));
      y += 36;
    }
    for (const row of rowsOf(panels)) {
      parts.push(...row.map((panel, n) => placed(panel, extent(row.slice(0, n)), y)));
      y += Math.max(0, ...row.map(heightOf)) + GAP;
    }
    for (const line of notes.flatMap((note) => wrapped(note, lengthAt(12)))) {
      parts.push(text([GAP, y + 4], line, 12));
      y += LINE;
    }
  }
  const title = sections.map(({ input }) => clipped(input?.poly ?? "A polynomial", 200)).join("; ");
  return documentOf(title, width, y, parts.join(""), options);
}
