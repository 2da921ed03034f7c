/**
 * A worker process of `batch`. It reads "NUMBER LINE" and writes each answer before it starts the
 * next request. So if it dies, the first request without an answer is the one to blame.
 */

import { run } from "@unibranch/api";
import { study } from "@unibranch/api/internal";
import { Context, type ContextOptions } from "@unibranch/core";
import { Workbench } from "@unibranch/core/internal";
import { describeFailure } from "../failure.ts";
import { Board, DEFAULT_MAX_MEMORY } from "../guard/board.ts";
import { STDIN, STDOUT, sleep, write } from "../output.ts";
import { rawLines } from "./lines.ts";
import {
  type Answer,
  answerTo,
  type Defaults,
  DIRECT,
  type Found,
  pack,
  type Request,
  readRequest,
  type Terms,
} from "./protocol.ts";
import type { Orders } from "./watchdog.ts";

type Solver = (fields: Record<string, unknown>, context: Context) => Found;

const alone: Solver = (fields, context) => ({ result: run(fields, context) });

/** Without the flag, `views` may be a key of the user's own, and no line depends on another. */
async function interactive(): Promise<Solver> {
  const [{ viewsOf }, bench] = [await import("./views.ts"), new Workbench()];
  return (fields, limits) =>
    bench.use(limits, (context) => {
      const question = study(fields, context);
      const result = question.answer();
      return { result, views: fields.views == null ? undefined : viewsOf(fields.views, result, question) };
    });
}

function compute(solve: Solver, fields: Record<string, unknown>, board: Board): Found {
  // The constructor checks their types.
  const limits = { timeout: fields.timeout ?? undefined, maxMemory: fields.maxMemory ?? undefined } as ContextOptions;
  const context = new Context(limits);
  board.begin(limits.timeout ?? Infinity, limits.maxMemory ?? DEFAULT_MAX_MEMORY);
  try {
    return solve(fields, context);
  } finally {
    if (!board.finish()) sleep(Infinity);
  }
}

function answer(solve: Solver, request: Request, defaults: Defaults, board: Board): Answer {
  const start = performance.now();
  let fields: Record<string, unknown> | undefined;
  try {
    fields = readRequest(request, defaults);
    const found = compute(solve, fields, board);
    return answerTo(request, defaults, { ...found, seconds: (performance.now() - start) / 1000 }, fields);
  } catch (error) {
    return answerTo(request, defaults, { error: describeFailure(error) }, fields);
  }
}

export async function work({ defaults, isInteractive, isDirect }: Terms, parent: number): Promise<never> {
  const solve = isInteractive ? await interactive() : alone;
  const board = new Board();
  const orders: Orders = { memory: board.memory, parent };
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // With streams of its own, the thread leaves ours unopened, and so blocking.
  new Worker(new URL("./watchdog.js", import.meta.url), { workerData: orders, stdout: true, stderr: true }).unref();
  for (const bytes of rawLines(STDIN)) {
    const space = bytes.indexOf(" ");
    const reply = answer(
      solve,
      {
        number: Number(bytes.toString("latin1", 0, space)),
        line: bytes.toString("utf8", space + 1, bytes.length - 1),
      },
      defaults,
      board,
    );
    if (isDirect) write(DIRECT, `${reply.line}\n`);
    write(STDOUT, `${pack(isDirect ? { ...reply, line: "" } : reply)}\n`);
  }
  process.exit(0);
}
