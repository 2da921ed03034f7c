/** A picture in the forms that the page shows and saves. */
import type { Picture } from "@unibranch/plot";
import { latexFigureOf, pictureOf, svgOf, type Viewed } from "@unibranch/plot/internal";

/** Its `svg` is on white, as a file. */
export interface Rendering extends Picture {
  /** In the page's own ink. */
  readonly inline: string;
  /** The TikZ, with its title and its caption. */
  readonly latex: string;
  /** In pixels. */
  readonly width: number;
}

export const renderingOf = (panel: Viewed): Rendering => ({
  ...pictureOf(panel),
  inline: svgOf(panel, { theme: "inherit" }),
  latex: latexFigureOf(panel),
  width: panel.width,
});
