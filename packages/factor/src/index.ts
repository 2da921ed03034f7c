export {
  type Factorisation,
  type FactorOptions,
  factorLocally,
  type LocalFactors,
  type SeriesFactor,
} from "./factorisation.ts";
export type { LocalFactor, ValuedFactor } from "./leaf.ts";
export type { Element, Valued } from "./valuation.ts";
