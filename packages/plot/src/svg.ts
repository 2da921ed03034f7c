/**
 * SVG as strings. Only presentation attributes are used, with no style sheet and no ids, so that converters to PDF read
 * the pictures, and any number of them can share a page. All text passes through `escaped`.
 */

/** The ink is `currentColor`. These are mid-tones, which stand out on white and on near-black alike. */
export const COLOURS = ["#2f7fd6", "#d9631e", "#1f9a6c", "#b459c4", "#b08900", "#d6456f"] as const;
export const ACCENT = COLOURS[0];
export const colourOf = (n: number): string => COLOURS[n % COLOURS.length];

/** A picture, before it is placed and given its title and caption. */
export interface Panel {
  readonly title: string;
  /** Lines in which formulas stand between dollar signs. */
  readonly caption: readonly string[];
  readonly width: number;
  readonly height: number;
  readonly body: string;
}

export const [PANEL_WIDTH, PANEL_HEIGHT] = [360, 240];

type Attributes = Readonly<Record<string, string | number>>;

/** Markup is escaped, and what XML forbids or what reorders text is replaced. */
export function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

const rounded = (n: number): string => String(Math.round(100 * n) / 100);

/** `children` is markup. */
export function element(name: string, attributes: Attributes, children = ""): string {
  const listed = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`)
    .join("");
  return children ? `<${name}${listed}>${children}</${name}>` : `<${name}${listed}/>`;
}

export type Position = readonly [x: number, y: number];

export function polyline(points: readonly Position[], attributes: Attributes = {}): string {
  const listed = points.map((point) => point.map(rounded).join(",")).join(" ");
  return element("polyline", { points: listed, fill: "none", stroke: "currentColor", ...attributes });
}

export function dot([cx, cy]: Position, r: number, attributes: Attributes = {}): string {
  return element("circle", { cx, cy, r, ...attributes });
}

/** A sum or a list is cut between its terms, so that no number reads as a shorter one. */
export function clipped(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length - 1);
  return `${/^.+[-+,:] /s.exec(start)?.[0] ?? start}…`;
}

/** A generous estimate of the width of a character, in ems: the font is the viewer's. */
export const CHARACTER_WIDTH = 0.56;

const TOKEN = /\^(?:\(([^()]*)\)|(-?\d+))|([A-Za-z]+)(?:_(\w+)|(\d+))?|[^A-Za-z^]+|\^/g;

/** A plain expression, with italic letters, and with exponents and indices off the line. */
function typeset(formula: string, size: number): string {
  const signs = (text: string): string => escaped(text.replaceAll("-", "−").replaceAll("*", "\u200a"));
  // Not every viewer knows baseline-shift. The way back to the line needs a character to hold it.
  const shifted = (text: string, ems: number): string =>
    element("tspan", { dy: ems * size, "font-size": 0.72 * size }, signs(text)) +
    element("tspan", { dy: -ems * size }, "\u200b");
  const grouped = formula.replace(/(?<![\w^])\d+\/\d+(?=\*)/g, "($&)");
  return grouped.replace(TOKEN, (token, bracketed?: string, bare?: string, name?: string, ...indices: string[]) => {
    if (name === undefined) return bracketed || bare ? shifted(bracketed || bare || "", -0.38) : signs(token);
    const index = indices[0] ?? indices[1];
    return (
      (name.length === 1 ? element("tspan", { "font-style": "italic" }, name) : name) +
      (index ? shifted(index, 0.22) : "")
    );
  });
}

/** One line of prose, with formulas between dollar signs. */
export function label([x, y]: Position, text: string, size: number, attributes: Attributes = {}): string {
  const parts = text.split("$").map((part, n) => (n % 2 === 1 ? typeset(part, size) : escaped(part)));
  return element("text", { x, y, "font-size": size, ...attributes }, parts.join(""));
}
