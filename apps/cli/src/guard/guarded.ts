/** One computation, under limits that hold wherever its time goes, by means that every platform has. */
import { closeSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { Context, LimitError } from "@unibranch/core";
import { INTERRUPTED, systemCode } from "../failure.ts";
import { CLEAR_LINE, isTerminal, STDERR, write } from "../output.ts";
import { type Product, prepare, type Task } from "../task.ts";
import { Board, CONDEMNED, DEFAULT_MAX_MEMORY, outOfMemory, outOfTime } from "./board.ts";
import { Computer, heapCapacity } from "./computer.ts";
import type { Orders } from "./sentinel.ts";
import type { Limits } from "./serve.ts";
import { GRACE, PROGRESS } from "./watch.ts";

/** Work that ends within this many milliseconds pays for no second thread, unless a limit or a terminal calls for one. */
const UNWATCHED = 50;

export interface Supervision {
  /** When the command began, in milliseconds of the epoch. */
  readonly start: number;
  /** Rejects when the time is up. */
  readonly expiry: Promise<never>;
  /** Reports an error, and gives the exit status. */
  fail(error: unknown): number;
}

/**
 * Calls `work` from a constant script, which the engine can stop even inside one long operation on integers. What was
 * stopped may have left its caches half written, so the process must end afterwards.
 */
function stoppably<T>(work: () => T, milliseconds: number): T {
  Object.assign(globalThis, { unibranchTask: work });
  const timeout = milliseconds < 2 ** 31 ? Math.ceil(milliseconds) : undefined;
  return runInThisContext("unibranchTask()", { timeout, breakOnSigint: true, displayErrors: false });
}

function startSentinel(orders: Orders): void {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // With streams of its own, the thread leaves ours unopened, and so blocking.
  new Worker(new URL("./sentinel.js", import.meta.url), { workerData: orders, stdout: true, stderr: true }).unref();
}

function inLargeHeap(task: Task, limits: Limits, expiry: Promise<never>): Promise<Product> {
  process.on("SIGINT", () => {
    if (isTerminal(STDERR)) write(STDERR, CLEAR_LINE);
    process.exit(INTERRUPTED);
  });
  return new Computer(limits.maxMemory).compute(task, limits, expiry);
}

export async function guarded(task: Task, limits: Limits, { start, expiry, fail }: Supervision): Promise<Product> {
  const { timeout = Infinity, maxMemory } = limits;
  if (maxMemory !== undefined && maxMemory > heapCapacity()) return inLargeHeap(task, limits, expiry);
  const [work, board, showsProgress] = [await prepare(task), new Board(), isTerminal(STDERR)];
  const began = Date.now();
  const greed = (): LimitError => new LimitError(outOfMemory(board.limits.maxMemory));
  const clearProgress = (): void => {
    if (showsProgress && Date.now() - began >= PROGRESS.after) write(STDERR, CLEAR_LINE);
  };
  let isAborting = false;
  function unibranchAbort(): void {
    if (isAborting) return;
    isAborting = true;
    clearProgress();
    const status = fail(greed());
    // Node would add a line about the debugger through which the sentinel calls this.
    closeSync(STDERR);
    process.exit(status);
  }
  let isWatched = false;
  const watch = (): void => {
    isWatched = true;
    Object.assign(globalThis, { unibranchAbort });
    board.begin(Infinity, maxMemory ?? Math.min(DEFAULT_MAX_MEMORY, heapCapacity()));
    startSentinel({ memory: board.memory, showsProgress });
  };
  const context = new Context({
    ...limits,
    onProgress(stage) {
      board.stage = stage;
    },
    shouldStop() {
      if (!isWatched && Date.now() > began + UNWATCHED) watch();
      return isWatched && board.task === CONDEMNED;
    },
  });
  if (maxMemory !== undefined || showsProgress) watch();
  let outcome: { product: Product } | { error: unknown };
  try {
    outcome = { product: stoppably(() => work(context), Math.max(0, start + 1000 * timeout - began) + GRACE) };
  } catch (error) {
    outcome = { error };
  }
  if (isWatched && !board.finish()) unibranchAbort();
  clearProgress();
  if ("product" in outcome) return outcome.product;
  if (systemCode(outcome.error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") process.exit(INTERRUPTED);
  throw systemCode(outcome.error) === "ERR_SCRIPT_EXECUTION_TIMEOUT"
    ? new LimitError(outOfTime(timeout))
    : outcome.error;
}
