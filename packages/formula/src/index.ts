export type { FibreChart } from "./chart.ts";
export { printFormula, readFormula } from "./faces.ts";
export type { Wording } from "./sentence.ts";
export type { Formula, Part } from "./tree.ts";
