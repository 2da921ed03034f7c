import { type ErrorCode, InputError, typedError, UnibranchError } from "@unibranch/core";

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

/** The status of a process that Ctrl-C has ended. */
export const INTERRUPTED = 130;

/** A failure that another thread has described. */
export class RelayedError extends UnibranchError {
  readonly code: ErrorCode;

  constructor({ code, message }: Failure) {
    super(message);
    this.code = code;
  }
}

export function describeFailure(thrown: unknown): Failure {
  const error = typedError(thrown);
  if (error instanceof UnibranchError) return { code: error.code, message: error.message };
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

/** Does some work on a file, and throws its `fileError`. */
export function onFile<T>(action: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(error, action, path);
  }
}
