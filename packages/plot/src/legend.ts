/** The key to a picture, in centred rows under it. */
import { widthOf } from "./measure.ts";
import { label, type Mark, PANEL_WIDTH, type Position, polyline, type Stroke } from "./scene.ts";

export interface Entry {
  readonly text: string;
  sample(at: Position): Mark[];
}

const [SIZE, ROW, SAMPLE, GAP] = [11, 16, 22, 10];

export const lineEntry = (text: string, stroke: Stroke): Entry => ({
  text,
  sample: ([x, y]) => [
    polyline(
      [
        [x - 8, y],
        [x + 8, y],
      ],
      { width: 2.25, ...stroke },
    ),
  ],
});

/** The marks of a legend that begins at `top`, and the height of a panel that ends with it. */
export function legend(entries: readonly Entry[], top: number): { marks: Mark[]; height: number } {
  const extentOf = (row: readonly Entry[]): number =>
    row.reduce((sum, { text }) => sum + SAMPLE + widthOf(text, SIZE) + GAP, 0);
  const rows: Entry[][] = [];
  for (const entry of entries) {
    const last = rows.at(-1);
    if (last && extentOf([...last, entry]) <= PANEL_WIDTH) last.push(entry);
    else rows.push([entry]);
  }
  const marks = rows.flatMap((row, r) =>
    row.flatMap(({ text, sample }, n) => {
      const [x, y] = [(PANEL_WIDTH + GAP - extentOf(row)) / 2 + extentOf(row.slice(0, n)), top + ROW * (r + 0.5)];
      return [...sample([x + 8, y]), label([x + SAMPLE, y + 4], text, SIZE)];
    }),
  );
  return { marks, height: top + ROW * rows.length };
}
