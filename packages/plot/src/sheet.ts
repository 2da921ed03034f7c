/** From panels to documents: one for each, or a sheet of them all. */

import { expectArguments, InputError } from "@unibranch/core";
import { Chart, clipped, fitted, line, listOf, math, type Sentence } from "@unibranch/formula/internal";
import { grouped, paired } from "./arrangement.ts";
import { documentOf, heightOf, LINE, type Picture, type PlotOptions, pictureOf, placed, text } from "./document.ts";
import { panelsOf } from "./panels.ts";
import type { Plottable } from "./plottable.ts";
import { PANEL_WIDTH, type Panel, plain } from "./scene.ts";

const GAP = 14;
/** Of a character of prose, in ems, generously: the font is the viewer's. */
const CHARACTER_WIDTH = 0.56;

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
    const name = alike.length > 1 ? `${panel.name}-${alike.indexOf(panel) + 1}` : panel.name;
    return { ...pictureOf(panel, options), name };
  });
}

function headingOf({ input, name = "F", isCompared }: Plottable, length: number): Sentence[] {
  if (!input) return [];
  const { place } = new Chart(input);
  const setting = line` over ${clipped(input.field, 40)}${place.length > 0 ? line`, centred at ${fitted(listOf(place), 24)}` : ""}`;
  const poly = fitted(input.poly, Math.max(12, length - plain(setting).length - (isCompared ? 3 : 0)));
  return [line`${isCompared ? line`${math(name)}: ` : ""}${poly}${setting}`];
}

/** Pictures under the names of their polynomials. A row may have gaps. */
interface Section {
  readonly parts: readonly Plottable[];
  readonly rows: readonly (readonly (Panel | undefined)[])[];
  readonly notes: readonly string[];
  /** In a comparison, the width of each column. */
  readonly widths?: readonly number[];
}

function sectionsOf(parts: readonly Plottable[], columns: number | undefined): Section[] {
  const drawn = parts.map(panelsOf);
  const most = Math.max(0, ...drawn.map(({ panels }) => panels.length));
  if (most === 0) {
    const reason = drawn.flatMap(({ notes }) => notes).join(" ");
    throw new InputError(`there is nothing to draw. ${reason || "Pictures need steps, a tree or real branches."}`);
  }
  if (parts.length === 2 && parts.every(({ isCompared }) => isCompared) && (columns ?? 2) === 2) {
    const notes = drawn.flatMap(({ notes }, n) => notes.map((note) => `${parts[n].name}: ${note}`));
    const widths = drawn.map(({ panels }) => Math.max(PANEL_WIDTH, ...panels.map(({ width }) => width)));
    return [{ parts, rows: paired(drawn[0].panels, drawn[1].panels), notes, widths }];
  }
  const length = columns ?? (most === 3 || most > 4 ? 3 : 2);
  if (!Number.isSafeInteger(length) || length < 1) throw new InputError("columns must be a positive integer");
  return drawn.map(({ panels, notes }, k) => ({
    parts: [parts[k]],
    rows: grouped(panels).flatMap((group) =>
      Array.from({ length: Math.ceil(group.length / length) }, (_, n) => group.slice(n * length, (n + 1) * length)),
    ),
    notes,
  }));
}

function wrapped(sentence: string, length: number): string[] {
  return (sentence.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, "gs")) ?? []).slice(0, 3);
}

/**
 * All the pictures of a result, or of several, as one standalone SVG document under the name of each polynomial.
 * The two of a comparison get a column each, with like beside like.
 *
 * Cost: that of `plotPictures` on each.
 *
 * @throws InputError if there is nothing to draw, or an option is wrong.
 */
export function plotResult(result: Plottable | readonly Plottable[], options: PlotOptions = {}): string {
  expectArguments({ object: [options] });
  const all = [result].flat();
  const sections = sectionsOf(all, options.columns);
  const cellsOf = (row: Section["rows"][number], { widths }: Section): readonly number[] =>
    widths ?? row.map((panel) => panel?.width ?? 0);
  const extent = (cells: readonly number[]): number => cells.reduce((sum, cell) => sum + cell + GAP, GAP);
  const width = Math.max(...sections.flatMap((section) => section.rows.map((row) => extent(cellsOf(row, section)))));
  const lengthAt = (size: number): number => Math.floor((width - 2 * GAP) / (size * CHARACTER_WIDTH));

  const body: string[] = [];
  let y = GAP;
  for (const section of sections) {
    const headings = section.parts.flatMap((part) => headingOf(part, lengthAt(14)));
    for (const [n, heading] of headings.entries()) {
      body.push(text([width / 2, y + 18], heading, 15, { anchor: "middle" }));
      y += n < headings.length - 1 ? 24 : 36;
    }
    for (const row of section.rows) {
      const cells = cellsOf(row, section);
      for (const [n, panel] of row.entries()) {
        if (panel) body.push(placed(panel, extent(cells.slice(0, n)) + (cells[n] - panel.width) / 2, y));
      }
      y += Math.max(0, ...row.map((panel) => (panel ? heightOf(panel) : 0))) + GAP;
    }
    for (const row of section.notes.flatMap((note) => wrapped(note, lengthAt(12)))) {
      body.push(text([GAP, y + 4], row, 12));
      y += LINE;
    }
  }
  const title = all.map(({ input }) => clipped(input?.poly ?? "A polynomial", 200)).join("; ");
  return documentOf(title, width, y, body.join(""), options);
}
