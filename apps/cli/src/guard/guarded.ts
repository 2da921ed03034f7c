/**
 * One computation, under limits that hold wherever its time goes. Inside a long operation on integers, only two things
 * stop the engine on every platform: the timeout of a script, and the end of a thread. A thread costs more than a small
 * answer does, so a task first gets a moment as a script, and if that is not enough it starts afresh in a thread.
 */
import { runInThisContext } from "node:vm";
import type { Worker } from "node:worker_threads";
import { Context, LimitError } from "@unibranch/core";
import { type Failure, INTERRUPTED, RelayedError, systemCode } from "../failure.ts";
import { CLEAR_LINE, isTerminal, STDERR, write } from "../output.ts";
import { type Product, prepare, type Task } from "../task.ts";
import { Board, DEFAULT_MAX_MEMORY, heapFor, outOfMemory } from "./board.ts";
import type { Assignment, Limits } from "./serve.ts";
import { watch } from "./watch.ts";

/** Work that ends within this many milliseconds pays for no thread. */
const MOMENT = 100;

/** The MiB that a new thread takes as it warms up, whatever its task. */
const WARM_UP = 10;

/** Progress is shown after this many milliseconds, and redrawn at this interval. */
const PROGRESS = { after: 1000, every: 100 };

/** What was stopped may have left its caches half written, so this thread must not compute again. */
function attempt<T>(work: () => T, milliseconds: number): T | undefined {
  Object.assign(globalThis, { unibranchTask: work });
  try {
    return runInThisContext("unibranchTask()", { timeout: milliseconds, breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if (systemCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") process.exit(INTERRUPTED);
    if (systemCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return undefined;
  }
}

/** The most working memory, in MiB, that is sure to be reached before a heap of the usual size is full. */
function heapCapacity(): number {
  return Math.floor((0.85 * process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit) / 2 ** 20);
}

function startThread(assignment: Assignment): Worker {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const heap = heapFor(assignment.allowance);
  // A heap size that Node was started with, as by NODE_OPTIONS, would prevail over the thread's own.
  if (assignment.allowance > heapCapacity())
    process.getBuiltinModule("node:v8").setFlagsFromString(`--max-old-space-size=${heap}`);
  // With streams of its own, the thread leaves ours unopened, and so blocking.
  const options = { stdout: true, stderr: true, resourceLimits: { maxOldGenerationSizeMb: heap } };
  return new Worker(new URL("./thread.js", import.meta.url), { ...options, workerData: assignment });
}

/** Gives the function that ends the display and erases it. */
function showProgress(board: Board): () => void {
  const start = Date.now() - MOMENT;
  let shown = "";
  const timer = setInterval(() => {
    const elapsed = Date.now() - start;
    const line = `${board.stage || "working"} (${Math.floor(elapsed / 1000)} s)`;
    if (elapsed < PROGRESS.after || line === shown) return;
    write(STDERR, CLEAR_LINE + line);
    shown = line;
  }, PROGRESS.every);
  return () => {
    clearInterval(timer);
    if (shown) write(STDERR, CLEAR_LINE);
  };
}

async function supervise(task: Task, limits: Limits, expiry: Promise<never>): Promise<Product> {
  const board = new Board();
  const allowance = limits.maxMemory ?? Math.min(DEFAULT_MAX_MEMORY, heapCapacity());
  const thread = startThread({ task, limits, allowance, memory: board.memory });
  const endProgress = isTerminal(STDERR) ? showProgress(board) : undefined;
  const interrupt = (): never => {
    endProgress?.();
    process.exit(INTERRUPTED);
  };
  process.on("SIGINT", interrupt);
  const outcome = new Promise<Product>((resolve, reject) => {
    watch(board, (message) => reject(new LimitError(message)), WARM_UP);
    thread.on("message", (reply: Product | Failure) =>
      "code" in reply ? reject(new RelayedError(reply)) : resolve(reply),
    );
    thread.on("error", (error) =>
      reject(systemCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new LimitError(outOfMemory(allowance)) : error),
    );
  });
  try {
    return await Promise.race([outcome, expiry]);
  } finally {
    process.off("SIGINT", interrupt);
    endProgress?.();
    thread.terminate();
  }
}

/**
 * @param expiry rejects when the time is up.
 * @param moment the milliseconds for which the task may run in this thread.
 */
export async function guarded(
  task: Task,
  limits: Limits,
  expiry: Promise<never>,
  moment: number = MOMENT,
): Promise<Product> {
  const work = await prepare(task);
  return attempt(() => work(new Context(limits)), moment) ?? supervise(task, limits, expiry);
}
