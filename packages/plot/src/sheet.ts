/** From panels to documents: one for each, or a sheet of them all. */

import { expectArguments, InputError } from "@unibranch/core";
import { Chart, clipped, element, escaped, fitted, line, listOf, type Sentence } from "@unibranch/formula/internal";
import { panelsOf } from "./panels.ts";
import type { Plottable } from "./plottable.ts";
import { CHARACTER_WIDTH, label, type Panel, plain } from "./scene.ts";
import { markupOf } from "./svg.ts";
import { latexOfLine, tikzOf } from "./tikz.ts";

/** How pictures look. */
export interface PlotOptions {
  /** `light`, the default, and `dark` have a background. `inherit` has none, and draws in the text colour of its page. */
  readonly theme?: "light" | "dark" | "inherit";
  /** How many pictures `plotResult` puts in a row. Default: 2, or 3 where that fills the rows better. */
  readonly columns?: number;
}

/** One picture of a result. */
export interface Picture {
  /** A stem for its file, such as `dual-graph`. Where a result has several of a kind, they are numbered from 1. */
  readonly name: string;
  readonly title: string;
  readonly latexTitle?: string;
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
const [GAP, TITLE, LINE] = [14, 26, 17];

const text: (...line: Parameters<typeof label>) => string = (...line) => markupOf(label(...line));
const heightOf = ({ height, caption }: Panel): number => TITLE + height + LINE * caption.length + 10;

function placed({ title, caption, width, height, marks }: Panel, x: number, y: number): string {
  const centred = { anchor: "middle" } as const;
  const parts = [
    text([width / 2, 19], title, 14, { ...centred, isBold: true }),
    element("g", { transform: `translate(0 ${TITLE})` }, marks.map(markupOf).join("")),
    ...caption.map((row, n) => text([width / 2, TITLE + height + LINE * (n + 1)], row, 12, centred)),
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
 * The pictures of a result, each on its own: members of a family, real points,
 * Eggers–Wall trees, the dual graph and the Enriques diagram, then Newton polygons, that of the input first. There may be none.
 *
 * Requires: the result of a command.
 *
 * Cost: that of drawing; nothing is computed about the polynomial.
 */
export function plotPictures(result: Plottable, options: PlotOptions = {}): Picture[] {
  expectArguments({ object: [options] });
  return panelsOf(result).panels.map((panel, _, all) => {
    const alike = all.filter(({ name }) => name === panel.name);
    const description = `${plain(panel.title)}: ${panel.caption.map(plain).join("; ")}`;
    return {
      name: alike.length > 1 ? `${panel.name}-${alike.indexOf(panel) + 1}` : panel.name,
      title: plain(panel.title),
      latexTitle: latexOfLine(panel.title),
      svg: documentOf(description, panel.width, heightOf(panel), placed(panel, 0, 0), options),
      tikz: tikzOf(panel),
    };
  });
}

function headingOf(input: NonNullable<Plottable["input"]>, length: number): Sentence {
  const { place } = new Chart(input);
  const setting = line` over ${clipped(input.field, 40)}${place.length > 0 ? line`, centred at ${fitted(listOf(place), 24)}` : ""}`;
  return line`${fitted(input.poly, Math.max(12, length - plain(setting).length))}${setting}`;
}

function wrapped(sentence: string, length: number): string[] {
  return (sentence.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, "gs")) ?? []).slice(0, 3);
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
    for (const row of notes.flatMap((note) => wrapped(note, lengthAt(12)))) {
      parts.push(text([GAP, y + 4], row, 12));
      y += LINE;
    }
  }
  const title = sections.map(({ input }) => clipped(input?.poly ?? "A polynomial", 200)).join("; ");
  return documentOf(title, width, y, parts.join(""), options);
}
