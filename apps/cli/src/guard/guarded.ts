/** One computation in this process, under limits that hold wherever its time goes. */
import { runInThisContext } from "node:vm";
import { Context, LimitError } from "@unibranch/core";
import type { Options } from "../commands.ts";
import { systemCode } from "../failure.ts";
import { CLEAR_LINE, isTerminal, STDERR, sleep, write } from "../output.ts";
import {
  Board,
  DEFAULT_MAX_MEMORY,
  GRACE,
  OUT_OF_MEMORY,
  outOfMemory,
  outOfTime,
  QUIET_START,
  startWatchdog,
} from "./board.ts";

/** Work that ends within this many milliseconds pays for no watchdog, unless a limit or a terminal calls for one. */
const UNWATCHED = 50;

const INTERRUPTED = 130;

/** The most working memory, in MiB, that is sure to be reached before the engine's heap is full. */
export function heapCapacity(): number {
  return Math.floor((0.85 * process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit) / 2 ** 20);
}

/**
 * Calls `task` from a constant script, which the engine can stop even inside one long operation on integers. What was
 * stopped may have left its caches half written, so the process must end afterwards.
 */
function stoppably<T>(task: () => T, milliseconds: number): T {
  Object.assign(globalThis, { unibranchTask: task });
  const timeout = milliseconds < 2 ** 31 ? Math.ceil(milliseconds) : undefined;
  return runInThisContext("unibranchTask()", { timeout, breakOnSigint: true, displayErrors: false });
}

/** @param spent the seconds of the timeout that reading the input has used. */
export function guarded<T>(task: (context: Context) => T, options: Options, spent: number): T {
  const { timeout = Infinity, maxMemory } = options;
  const board = new Board();
  const start = Date.now();
  const showsProgress = isTerminal(STDERR);
  let isWatched = false;
  const watch = (): void => {
    isWatched = true;
    board.begin(Infinity, maxMemory ?? Math.min(DEFAULT_MAX_MEMORY, heapCapacity()));
    startWatchdog({ memory: board.memory, signal: "SIGINT", showsProgress });
  };
  const clearProgress = (): void => {
    if (showsProgress && Date.now() - start >= QUIET_START) write(STDERR, CLEAR_LINE);
  };
  const context = new Context({
    timeout: options.timeout,
    maxMemory,
    onProgress(stage) {
      board.stage = stage;
    },
    shouldStop() {
      if (!isWatched && Date.now() > start + UNWATCHED) watch();
      return false;
    },
  });
  const watchedTask = (): T => {
    try {
      if (maxMemory !== undefined || showsProgress) watch();
      return task(context);
    } finally {
      // A signal that is on its way must arrive while it can still be caught.
      if (isWatched && !board.finish()) for (;;) sleep(10);
    }
  };
  try {
    return stoppably(watchedTask, 1000 * Math.max(0, timeout - spent) + GRACE);
  } catch (error) {
    const code = systemCode(error);
    if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT" && code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    board.finish();
    if (board.task === OUT_OF_MEMORY) throw new LimitError(outOfMemory(board.limits.maxMemory));
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") throw new LimitError(outOfTime(timeout));
    clearProgress();
    return process.exit(INTERRUPTED);
  } finally {
    clearProgress();
  }
}
