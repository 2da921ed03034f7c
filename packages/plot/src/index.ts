export type { Picture, PlotOptions } from "./document.ts";
export type { Plottable } from "./plottable.ts";
export { plotPictures, plotResult } from "./sheet.ts";
