export { type Factorisation, type FactorOptions, factorLocally, type LocalFactor } from "./factorisation.ts";
