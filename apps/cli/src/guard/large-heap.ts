/** The size of a heap is fixed when its thread starts, so a memory limit above the usual one needs a new thread. */
import type { Worker } from "node:worker_threads";
import { LimitError } from "@unibranch/core";
import { type Failure, INTERRUPTED, RelayedError, systemCode } from "../failure.ts";
import { isTerminal, STDERR } from "../output.ts";
import type { Product, Task } from "../task.ts";
import { Board, heapFor, outOfMemory } from "./board.ts";
import type { Assignment, Limits } from "./serve.ts";
import { showProgress, watch } from "./watch.ts";

/** The most working memory, in MiB, that is sure to be reached before a heap of the usual size is full. */
export function heapCapacity(): number {
  return Math.floor((0.85 * process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit) / 2 ** 20);
}

function startThread(assignment: Assignment): Worker {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const heap = heapFor(assignment.allowance);
  // A heap size that Node was started with, as by NODE_OPTIONS, would prevail over the thread's own.
  process.getBuiltinModule("node:v8").setFlagsFromString(`--max-old-space-size=${heap}`);
  // With streams of its own, the thread leaves ours unopened, and so blocking.
  const options = { stdout: true, stderr: true, resourceLimits: { maxOldGenerationSizeMb: heap } };
  return new Worker(new URL("./thread.js", import.meta.url), { ...options, workerData: assignment });
}

export async function inLargeHeap(
  task: Task,
  limits: Limits,
  allowance: number,
  expiry: Promise<never>,
): Promise<Product> {
  const board = new Board();
  const thread = startThread({ task, limits, allowance, memory: board.memory });
  const endProgress = isTerminal(STDERR) ? showProgress(board) : undefined;
  const interrupt = (): never => {
    endProgress?.();
    process.exit(INTERRUPTED);
  };
  process.on("SIGINT", interrupt);
  const outcome = new Promise<Product>((resolve, reject) => {
    watch(board, (message) => reject(new LimitError(message)));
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
