import { type ErrorCode, InputError, UnibranchError } from "@unibranch/core";

export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
}

export const EXIT_STATUS: Readonly<Record<ErrorCode, number>> = {
  syntax: 2,
  field: 2,
  input: 2,
  precision: 3,
  limit: 3,
  internal: 1,
};

/** How the engine words its own limits on the size of a number, a string, an array or a memory. */
const ENGINE_LIMIT =
  /BigInt size|too big|Invalid (?:typed )?(?:array|string)(?: buffer)? length|allocation failed|maximum (?:memory )?size|out of memory/i;

export function describeFailure(error: unknown): Failure {
  if (error instanceof UnibranchError) return { code: error.code, message: error.message };
  if (error instanceof RangeError && ENGINE_LIMIT.test(error.message)) {
    return {
      code: "limit",
      message: `the JavaScript engine's limit on the size of one object was reached (${error.message})`,
    };
  }
  const details = error instanceof Error ? error.stack : String(error);
  return { code: "internal", message: `this is a bug in unibranch; please report it with the input\n${details}` };
}

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A failure of the file system as the user's error, naming the file. Any other error is left as it is. */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  if (!(error instanceof Error && "syscall" in error)) return error;
  const reason = /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
  return new InputError(`cannot ${action} ${path === "-" ? "standard input" : path}: ${reason}`);
}
