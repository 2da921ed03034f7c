/** A picture as plain data, from which both SVG and TikZ are written. Lengths are in pixels, and y grows downwards. */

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

/** A generous estimate of the width of a character, in ems: the font is the viewer's. */
export const CHARACTER_WIDTH = 0.56;

export type Position = readonly [x: number, y: number];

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
  | ({ readonly kind: "label"; readonly at: Position; readonly text: string; readonly size: number } & Lettering)
  | { readonly kind: "window"; readonly box: Box; readonly marks: readonly Mark[] };

/** A picture, before it is placed and given its title and caption. */
export interface Panel {
  readonly name: string;
  readonly title: string;
  /** Lines in which formulas stand between dollar signs. */
  readonly caption: readonly string[];
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export const polyline = (points: readonly Position[], stroke: Stroke = {}): Mark => ({
  kind: "line",
  points,
  ...stroke,
});

export const dot = (at: Position, radius: number, spot: Spot = {}): Mark => ({ kind: "dot", at, radius, ...spot });

/** One line of prose, with formulas between dollar signs. */
export function label(at: Position, text: string, size: number, lettering: Lettering = {}): Mark {
  return { kind: "label", at, text, size, ...lettering };
}

export const rounded = (n: number): string => String(Math.round(100 * n) / 100);

/** A formula that is one letter with an index: `w_i`, or one of Arnold's names, such as `Y5,6` and `W#1,3`. */
export const INDEXED = /^([A-Za-z])(#?)_?((?<=_)[a-z]|\d+(?:,\d+)?)$/;

export const plain = (text: string): string => text.replaceAll("$", "");

/** A sum or a list is cut between its terms, so that no number reads as a shorter one. */
export function clipped(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length - 1);
  return `${/^.+[-+,:] /s.exec(start)?.[0] ?? start}…`;
}

export const GREEK: ReadonlyMap<string, string> = new Map(
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega"
    .split(" ")
    .map((name, n) => [name, String.fromCodePoint(0x3b1 + n)]),
);
