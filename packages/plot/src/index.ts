export type { Plottable } from "./plottable.ts";
export { type Picture, type PlotOptions, plotPictures, plotResult } from "./sheet.ts";
