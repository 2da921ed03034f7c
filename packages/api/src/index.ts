export { Context, typedError, UnibranchError } from "@unibranch/core";
export type { AnalyzeResult } from "./commands/analyze.ts";
export type { BalancedResult, FibreBranches } from "./commands/balanced.ts";
export type { CurveResult, SingularPointDescription } from "./commands/curve.ts";
export type { FactorResult } from "./commands/factor.ts";
export type { EquisingularResult, GermDescription, GermResult } from "./commands/germ.ts";
export type { IrreducibleResult } from "./commands/irreducible.ts";
export type {
  DecimalTerm,
  ExpansionDescription,
  NumericDescription,
  PuiseuxResult,
  RealBranch,
} from "./commands/puiseux.ts";
export type { Illustration } from "./illustrate.ts";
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
export {
  analyze,
  balanced,
  type Command,
  curve,
  equisingular,
  factor,
  formatResult,
  germ,
  illustrate,
  irreducible,
  puiseux,
  type Result,
  run,
} from "./run.ts";
export type { Traced, TraceStep } from "./trace.ts";
