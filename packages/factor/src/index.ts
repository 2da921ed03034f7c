export {
  type Factorisation,
  type FactorOptions,
  factorLocally,
  type LocalFactors,
  type SeriesFactor,
} from "./factorisation.ts";
export type { LocalFactor } from "./leaf.ts";
