export { Context, UnibranchError } from "@unibranch/core";
export { type AnalyzeResult, analyze } from "./commands/analyze.ts";
export { type BalancedResult, balanced, type FibreBranches } from "./commands/balanced.ts";
export { type CurveResult, curve, type SingularPointDescription } from "./commands/curve.ts";
export { type FactorResult, factor } from "./commands/factor.ts";
export { type EquisingularResult, equisingular, type GermDescription, type GermResult, germ } from "./commands/germ.ts";
export { type IrreducibleResult, irreducible } from "./commands/irreducible.ts";
export {
  type DecimalTerm,
  type ExpansionDescription,
  type NumericDescription,
  type PuiseuxResult,
  puiseux,
  type RealBranch,
} from "./commands/puiseux.ts";
export { formatResult } from "./format/report.ts";
export { type Illustration, illustrate } from "./illustrate.ts";
export type { Input } from "./problem.ts";
export type {
  BalancedRequest,
  EquisingularRequest,
  FactorRequest,
  FibreRequest,
  GermRequest,
  IrreducibleRequest,
  PolynomialRequest,
  PuiseuxRequest,
} from "./request.ts";
export { type Command, type Result, run } from "./run.ts";
export type { Traced, TraceStep } from "./trace.ts";
