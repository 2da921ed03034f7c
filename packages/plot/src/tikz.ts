/** A panel as a `tikzpicture`, which needs no TikZ library. All text passes through the printers of `formula`. */
import { latexOf, latexOfProse, rounded } from "@unibranch/formula/internal";
import { type Line, type Mark, type Panel, type Position, plain, titleOf } from "./scene.ts";

/** Points to a pixel. */
const SCALE = 0.75;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

const points = (pixels: number): string => `${rounded(SCALE * pixels)}pt`;
const place = ([x, y]: Position): string => `(${rounded(x)},${rounded(y)})`;

export const latexOfLine = (text: Line): string =>
  [text]
    .flat()
    .map((part) => (typeof part === "string" ? latexOfProse(part) : `\\(${latexOf(part, { isTight: true })}\\)`))
    .join("");

function optionsOf(colour: string | undefined, ...others: (string | false | undefined)[]): string {
  const [red, green, blue] = [1, 3, 5].map((n) => Number.parseInt(colour?.slice(n, n + 2) ?? "0", 16));
  const all = [colour && `color={rgb,255:red,${red};green,${green};blue,${blue}}`, ...others].filter(Boolean);
  return all.length > 0 ? `[${all.join(", ")}]` : "";
}

/** The sizes of LaTeX's own, so that the fonts are the document's. */
const fontOf = (size: number): string => (size <= 11 ? "\\footnotesize" : size <= 12 ? "\\small" : "\\normalsize");

function commandsOf(mark: Mark): string[] {
  switch (mark.kind) {
    case "line": {
      const { colour, width = 1, opacity, dashes, shape } = mark;
      const all = mark.points.map(place);
      if (all.length < 2) return [];
      const path =
        shape === "cubic"
          ? `${all[0]} .. controls ${all[1]} and ${all[2]} .. ${all[3]}`
          : all.map((point, n) => (n === 0 ? point : `${n % 6 === 0 ? "\n   " : ""} -- ${point}`)).join("");
      const options = optionsOf(
        colour,
        shape !== "area" && `line width=${points(width)}`,
        opacity !== undefined && `opacity=${opacity}`,
        dashes && `dash pattern=on ${points(dashes[0])} off ${points(dashes[1])}`,
      );
      return [`\\${shape === "area" ? "fill" : "draw"}${options} ${path};`];
    }
    case "dot": {
      const { at, radius: r, shape, colour } = mark;
      const path =
        shape === "square"
          ? `${place([at[0] - r, at[1] - r])} rectangle ${place([at[0] + r, at[1] + r])}`
          : `${place(at)} circle[radius=${points(r)}]`;
      return [`\\${shape === "ring" ? "draw" : "fill"}${optionsOf(colour)} ${path};`];
    }
    case "label": {
      const options = optionsOf(mark.colour, `anchor=${ANCHORS[mark.anchor ?? "start"]}`, `font=${fontOf(mark.size)}`);
      return plain(mark.text) ? [`\\node${options} at ${place(mark.at)} {${latexOfLine(mark.text)}};`] : [];
    }
    case "window": {
      const { left, right, top, bottom } = mark.box;
      const clip = `\\clip ${place([left, top])} rectangle ${place([right, bottom])};`;
      return ["\\begin{scope}", clip, ...mark.marks.flatMap(commandsOf), "\\end{scope}"];
    }
  }
}

const drawingOf = ({ marks }: Panel): string =>
  [
    `\\begin{tikzpicture}[x=${SCALE}pt, y=-${SCALE}pt, line cap=round, line join=round, inner sep=0pt]`,
    ...marks.flatMap(commandsOf).map((command) => `  ${command}`),
    "\\end{tikzpicture}",
  ].join("\n");

/** The title and the caption are a comment, since a paper sets its own. */
export function tikzOf(panel: Panel): string {
  return `% ${latexOfLine(titleOf(panel))}: ${panel.caption.map(latexOfLine).join("; ")}\n${drawingOf(panel)}\n`;
}

/** With its title and its caption, in a box that no page break enters, and shrunk if it is too large for the page. */
export function latexFigureOf(panel: Panel): string {
  const [side, most] = panel.height > 1.2 * panel.width ? ["\\height", "0.7\\textheight"] : ["\\width", "\\linewidth"];
  const size = `{\\ifdim${side}>${most}${most}\\else${side}\\fi}`;
  return [
    "\\begin{center}\\begin{minipage}{\\linewidth}\\centering",
    `\\textbf{${latexOfLine(titleOf(panel))}}\\par\\medskip`,
    `\\resizebox${side === "\\width" ? `${size}{!}` : `{!}${size}`}{${drawingOf(panel)}}\\par\\smallskip`,
    ...panel.caption.map((row) => `{\\small ${latexOfLine(row)}\\par}`),
    "\\end{minipage}\\medskip\\end{center}",
  ].join("\n");
}
