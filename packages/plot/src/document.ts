/** A panel under its title and over its caption, as SVG and as TikZ. */
import { InputError } from "@unibranch/core";
import { element, escaped } from "@unibranch/formula/internal";
import { label, type Panel, plain, titleOf } from "./scene.ts";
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
/** In pixels: the heights of the title, and of a line of the caption. */
export const [TITLE, LINE] = [26, 17];

export const text: (...line: Parameters<typeof label>) => string = (...line) => markupOf(label(...line));
export const heightOf = ({ height, caption }: Panel): number => TITLE + height + LINE * caption.length + 10;

export function placed(panel: Panel, x: number, y: number): string {
  const { caption, width, height, marks } = panel;
  const centred = { anchor: "middle" } as const;
  const parts = [
    text([width / 2, 19], titleOf(panel), 14, { ...centred, isBold: true }),
    element("g", { transform: `translate(0 ${TITLE})` }, marks.map(markupOf).join("")),
    ...caption.map((row, n) => text([width / 2, TITLE + height + LINE * (n + 1)], row, 12, centred)),
  ];
  return element("g", { transform: `translate(${x} ${y})` }, parts.join(""));
}

export function documentOf(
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

export function svgOf(panel: Panel, options: PlotOptions): string {
  const description = `${plain(titleOf(panel))}: ${panel.caption.map(plain).join("; ")}`;
  return documentOf(description, panel.width, heightOf(panel), placed(panel, 0, 0), options);
}

export function pictureOf(panel: Panel, options: PlotOptions = {}): Picture {
  const { name, title } = panel;
  return { name, title: plain(title), latexTitle: latexOfLine(title), svg: svgOf(panel, options), tikz: tikzOf(panel) };
}
