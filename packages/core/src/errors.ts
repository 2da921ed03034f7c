import { brand } from "./brand.ts";

/** The kinds of failure, as the command line and `batch` report them. */
export type ErrorCode = "syntax" | "field" | "input" | "precision" | "limit" | "internal";

/** Every error that the packages throw on purpose. A verdict, whichever it is, is never an error. */
export abstract class UnibranchError extends Error {
  abstract readonly code: ErrorCode;

  static {
    brand(UnibranchError, "UnibranchError");
  }
}

/** The text cannot be read, or can be read in two ways. */
export class ParseError extends UnibranchError {
  override readonly name: string = "ParseError";
  readonly code: ErrorCode = "syntax";

  static {
    brand(ParseError, "ParseError");
  }
}

/** What was given as a field is not one, or does not fit the input. */
export class FieldError extends UnibranchError {
  override readonly name: string = "FieldError";
  readonly code: ErrorCode = "field";

  static {
    brand(FieldError, "FieldError");
  }
}

/** An argument breaks a stated requirement. */
export class InputError extends UnibranchError {
  override readonly name: string = "InputError";
  readonly code: ErrorCode = "input";

  static {
    brand(InputError, "InputError");
  }
}

/** The polynomial has a repeated factor, and the question needs a square-free one. */
export class RepeatedFactorError extends InputError {
  override readonly name: string = "RepeatedFactorError";

  static {
    brand(RepeatedFactorError, "RepeatedFactorError");
  }
}

/** The input is known only modulo a power of the uniformiser, and that does not decide the answer. */
export class PrecisionError extends UnibranchError {
  override readonly name: string = "PrecisionError";
  readonly code: ErrorCode = "precision";

  static {
    brand(PrecisionError, "PrecisionError");
  }
}

/** A stated limit, the deadline or the memory budget was reached, or the caller asked to stop. */
export class LimitError extends UnibranchError {
  override readonly name: string = "LimitError";
  readonly code: ErrorCode = "limit";

  static {
    brand(LimitError, "LimitError");
  }
}

/** An invariant failed: a bug in unibranch, or in a ring supplied to it. */
export class InternalError extends UnibranchError {
  override readonly name: string = "InternalError";
  readonly code: ErrorCode = "internal";

  static {
    brand(InternalError, "InternalError");
  }
}

/** How V8, SpiderMonkey and JavaScriptCore word their limits on a number, a string, an array, a memory or the stack. */
const ENGINE_LIMIT =
  /BigInt size|too (?:big|large)|Invalid (?:typed )?(?:array|string)(?: buffer)? length|allocation (?:failed|size overflow)|maximum (?:memory |call stack |string )?size|out of memory|too much recursion/i;

/** What the engine throws at one of its own limits, as a `LimitError`. Anything else is given back as it is. */
export function typedError(thrown: unknown): unknown {
  // SpiderMonkey has an InternalError of its own, and out of memory it throws a bare string.
  const isEngines =
    thrown instanceof Error && !(thrown instanceof UnibranchError) && /^(?:Range|Internal)Error$/.test(thrown.name);
  const words = isEngines ? thrown.message : thrown === "out of memory" ? thrown : "";
  if (!ENGINE_LIMIT.test(words)) return thrown;
  return new LimitError(`a limit of the JavaScript engine was reached (${words})`, { cause: thrown });
}
