/** A picture in the forms that the page shows and saves. */
import type { Picture } from "@unibranch/plot";
import { pictureOf, svgOf, type Viewed } from "@unibranch/plot/internal";

/** Its `svg` is on white, as a file. */
export interface Rendering extends Picture {
  /** In the page's own ink. */
  readonly inline: string;
  /** In pixels. */
  readonly width: number;
}

export const renderingOf = (panel: Viewed): Rendering => ({
  ...pictureOf(panel),
  inline: svgOf(panel, { theme: "inherit" }),
  width: panel.width,
});
