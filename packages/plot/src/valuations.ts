/** The tree of types over a p-adic field: a row for each of Mac Lane's valuations, set in under the one that it augments. */
import { clipped, line, math, type Sentence } from "@unibranch/formula/internal";
import { centred } from "./measure.ts";
import type { Augmentation } from "./plottable.ts";
import { ACCENT, dot, label, type Mark, type Panel, type Position, polyline } from "./scene.ts";

const MOST_ROWS = 28;
const [SIZE, INDENT, PITCH, KEY_LENGTH] = [12, 18, 24, 36];

interface Row {
  readonly text: Sentence;
  readonly depth: number;
  /** The row from which it hangs. */
  readonly under?: number;
  readonly isFactor?: boolean;
}

/** The first rows, and whether there are more. */
function rowsOf(types: readonly Augmentation[]): [rows: Row[], isCut: boolean] {
  const rows: Row[] = [];
  const add = (parent: number | undefined, under: number | undefined, depth: number): void => {
    for (const [n, { parent: own, key, value, factors }] of types.entries()) {
      if (own !== parent || rows.length > MOST_ROWS) continue;
      const at = rows.push({ text: [math(`v(${clipped(key, KEY_LENGTH)}) = ${value}`)], depth, under }) - 1;
      const shapes = factors.map(({ e, f }) => `e = ${e}, f = ${f}`);
      for (const shape of new Set(shapes)) {
        const count = shapes.filter((other) => other === shape).length;
        rows.push({
          text: line`${math(shape)}${count > 1 ? ` (×${count})` : ""}`,
          depth: depth + 1,
          under: at,
          isFactor: true,
        });
      }
      add(n, at, depth + 1);
    }
  };
  add(undefined, undefined, 0);
  return [rows.slice(0, MOST_ROWS), rows.length > MOST_ROWS];
}

export function valuationsPanel(types: readonly Augmentation[]): Panel {
  const [rows, isCut] = rowsOf(types);
  const placeOf = (n: number): Position => [rows[n].depth * INDENT, PITCH * n];
  const marks = rows.flatMap(({ text, under, isFactor }, n): Mark[] => {
    const [[x, y], from, colour] = [placeOf(n), placeOf(under ?? n), isFactor ? ACCENT : undefined];
    return [
      ...(under === undefined ? [] : [polyline([from, [from[0], y], [x, y]], { width: 1.25 })]),
      dot([x, y], 3.6, isFactor ? { colour, shape: "square" } : {}),
      label([x + 10, y + 4], text, SIZE, { colour }),
    ];
  });
  return {
    name: "tree-of-types",
    title: ["Tree of types"],
    caption: [
      "each valuation augments the one that it hangs from",
      "a square is an irreducible factor",
      ...(isCut ? [`the first ${MOST_ROWS} rows are drawn`] : []),
    ],
    ...centred(marks),
  };
}
