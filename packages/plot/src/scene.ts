/** A picture as plain data, from which both SVG and TikZ are written. Lengths are in pixels, and y grows downwards. */
import type { Formula } from "@unibranch/formula";
import { line, math, type Sentence, textOf } from "@unibranch/formula/internal";

/** Mid-tones, which stand out on white and on near-black alike. */
export const COLOURS = [
  "#2f7fd6",
  "#d9631e",
  "#1f9a6c",
  "#b459c4",
  "#b08900",
  "#d6456f",
  "#1a9fb5",
  "#7f8c3a",
] as const;
export const ACCENT = COLOURS[0];
export const colourOf = (n: number): string => COLOURS[n % COLOURS.length];

export const [PANEL_WIDTH, PANEL_HEIGHT] = [360, 240];

/** Prose, a formula, or a sentence of both. */
export type Line = string | Formula | Sentence;

export const plain = (text: Line): string => textOf([text].flat());

export type Position = readonly [x: number, y: number];

export type Range = readonly [low: number, high: number];

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** Without a colour, a mark is in the ink of its page. */
interface Paint {
  readonly colour?: string;
}

export interface Stroke extends Paint {
  readonly width?: number;
  readonly opacity?: number;
  readonly dashes?: readonly [on: number, off: number];
  /** `cubic` takes the four points of a Bézier curve, and `area` is filled, with no outline. */
  readonly shape?: "cubic" | "area";
}

export interface Spot extends Paint {
  readonly shape?: "ring" | "square";
}

export interface Lettering extends Paint {
  readonly anchor?: "middle" | "end";
  readonly isBold?: boolean;
}

export type Mark =
  | ({ readonly kind: "line"; readonly points: readonly Position[] } & Stroke)
  | ({ readonly kind: "dot"; readonly at: Position; readonly radius: number } & Spot)
  | ({ readonly kind: "label"; readonly at: Position; readonly text: Sentence; readonly size: number } & Lettering)
  | { readonly kind: "window"; readonly box: Box; readonly marks: readonly Mark[] };

/** A picture, before it is placed and given its title and caption. */
export interface Panel {
  readonly name: string;
  readonly title: Sentence;
  /** In a comparison, the letter of its polynomial. */
  readonly subject?: string;
  readonly caption: readonly Line[];
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export const titleOf = ({ title, subject }: Panel): Sentence => (subject ? line`${math(subject)}: ${title}` : title);

export const polyline = (points: readonly Position[], stroke: Stroke = {}): Mark => ({
  kind: "line",
  points,
  ...stroke,
});

export const dot = (at: Position, radius: number, spot: Spot = {}): Mark => ({ kind: "dot", at, radius, ...spot });

export function label(at: Position, text: Line, size: number, lettering: Lettering = {}): Mark {
  return { kind: "label", at, text: [text].flat(), size, ...lettering };
}
