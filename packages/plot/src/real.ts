/** What the pictures of real points share. */
import { fitted, line, readDecimal, type Sentence } from "@unibranch/formula/internal";
import { decimal, stretchOf } from "./axes.ts";
import { type Entry, legend } from "./legend.ts";
import type { Embedding } from "./plottable.ts";
import { type Box, dot, label, type Mark, PANEL_WIDTH, type Position, type Range } from "./scene.ts";

export const isolatedMark = (at: Position): Mark[] => [dot(at, 2.6), dot(at, 5.5, { shape: "ring" })];

export const counted = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;

/** The line of a caption that says which embedding of the field is drawn. */
export function embeddingLine(embedding: Embedding["embedding"]): Sentence[] {
  const values = embedding.map(
    ({ name, value, float = readDecimal(value) }) => `${name} ≈ ${Number(float.toPrecision(6))}`,
  );
  return values.length > 0 ? [line`with ${fitted(values.join(", "), 40)}`] : [];
}

/** The legend, after a warning if the scales differ. That is part of the drawing, since TikZ has no caption. */
export function keyOf(
  entries: readonly Entry[],
  top: number,
  window: readonly Range[],
  box: Box,
): ReturnType<typeof legend> {
  const stretch = stretchOf(window, box);
  if (Math.abs(stretch - 1) < 0.01) return legend(entries, top);
  const factor = decimal(Math.max(stretch, 1 / stretch), 2);
  const warning = line`unequal scales: ${stretch > 1 ? "heights" : "widths"} are stretched ${factor} times`;
  const { marks, height } = legend(entries, top + 16);
  return { marks: [label([PANEL_WIDTH / 2, top + 12], warning, 12, { anchor: "middle" }), ...marks], height };
}
