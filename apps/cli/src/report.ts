import { terminalSafe } from "@unibranch/syntax";
import { describeFailure, EXIT_STATUS } from "./failure.ts";
import { toJson } from "./json.ts";
import { STDERR, STDOUT, write } from "./output.ts";

/** Tells the user of a failure, and gives the exit status. */
export function report(thrown: unknown, asJson: boolean): number {
  const error = describeFailure(thrown);
  if (asJson) write(STDOUT, `${toJson({ error })}\n`);
  else write(STDERR, `unibranch: ${terminalSafe(error.message)}\n`);
  return EXIT_STATUS[error.code];
}
