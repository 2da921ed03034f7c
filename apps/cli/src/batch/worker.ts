/**
 * A worker process of `batch`. It reads "NUMBER LINE" and writes "STATUS ANSWER", each answer before it starts the
 * next request. So if it dies, the first request without an answer is the one to blame.
 */
import { run } from "@unibranch/api";
import { Context, type ContextOptions } from "@unibranch/core";
import { describeFailure } from "../failure.ts";
import { Board, DEFAULT_MAX_MEMORY, startWatchdog } from "../guard/board.ts";
import { STDIN, STDOUT, sleep, write } from "../output.ts";
import { rawLines } from "./lines.ts";
import { type Answer, type Defaults, failed, idOf, type Request, readRequest, succeeded } from "./protocol.ts";

const defaults: Defaults = JSON.parse(process.argv[2]);
const board = new Board();

function compute(fields: Record<string, unknown>): unknown {
  // The constructor checks their types.
  const limits = { timeout: fields.timeout ?? undefined, maxMemory: fields.maxMemory ?? undefined } as ContextOptions;
  const context = new Context(limits);
  board.begin(limits.timeout ?? Infinity, limits.maxMemory ?? DEFAULT_MAX_MEMORY);
  try {
    return run(fields, context);
  } finally {
    if (!board.finish()) sleep(Infinity);
  }
}

function answer(request: Request): Answer {
  const start = performance.now();
  let fields: Record<string, unknown> | undefined;
  try {
    fields = readRequest(request, defaults);
    const result = compute(fields);
    return succeeded(idOf(request, defaults, fields), result, (performance.now() - start) / 1000);
  } catch (error) {
    return failed(idOf(request, defaults, fields), describeFailure(error));
  }
}

startWatchdog({ memory: board.memory, signal: "SIGKILL", showsProgress: false, parent: process.ppid });
for (const bytes of rawLines(STDIN)) {
  const space = bytes.indexOf(" ");
  const { status, line } = answer({
    number: Number(bytes.toString("latin1", 0, space)),
    line: bytes.toString("utf8", space + 1, bytes.length - 1),
  });
  write(STDOUT, `${status} ${line}\n`);
}
process.exit(0);
