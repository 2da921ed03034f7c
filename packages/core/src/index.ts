export type { Trailing } from "./active.ts";
export { expectArguments } from "./arguments.ts";
export { Context, type ContextOptions } from "./context.ts";
export {
  type ErrorCode,
  FieldError,
  InputError,
  InternalError,
  LimitError,
  ParseError,
  PrecisionError,
  RepeatedFactorError,
  typedError,
  UnibranchError,
} from "./errors.ts";
export { power } from "./power.ts";
export {
  type FactorPower,
  type Field,
  type Packed,
  type Poly,
  packedVectors,
  type Ring,
  type Vectors,
} from "./ring.ts";
export type { Cut, ExactInput, LeadingTerms, PolyOps, Slope, Source, Term, ValuedRing } from "./valued.ts";
