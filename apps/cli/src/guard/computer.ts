/**
 * A thread that computes, and can be ended while this one lives on. The shell keeps one. A lone command needs one only
 * for a memory limit above the usual one, since the size of a heap is fixed when its thread starts.
 */
import type { Worker } from "node:worker_threads";
import { LimitError } from "@unibranch/core";
import { type Failure, RelayedError, systemCode } from "../failure.ts";
import { isTerminal, STDERR } from "../output.ts";
import type { Product, Task } from "../task.ts";
import { Board, DEFAULT_MAX_MEMORY, heapFor, outOfMemory } from "./board.ts";
import type { Assignment, Limits } from "./serve.ts";
import { showProgress, watch } from "./watch.ts";

/** The most working memory, in MiB, that is sure to be reached before a heap of the usual size is full. */
export function heapCapacity(): number {
  return Math.floor((0.85 * process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit) / 2 ** 20);
}

interface Thread {
  readonly worker: Worker;
  readonly board: Board;
  /** In MiB. */
  readonly heap: number;
}

function startThread(heap: number): Thread {
  const [{ Worker }, board] = [process.getBuiltinModule("node:worker_threads"), new Board()];
  // A heap size that Node was started with, as by NODE_OPTIONS, would prevail over the thread's own.
  process.getBuiltinModule("node:v8").setFlagsFromString(`--max-old-space-size=${heap}`);
  // With streams of its own, the thread leaves ours unopened, and so blocking.
  const options = { stdout: true, stderr: true, resourceLimits: { maxOldGenerationSizeMb: heap } };
  const worker = new Worker(new URL("./thread.js", import.meta.url), { ...options, workerData: board.memory });
  return { worker, board, heap };
}

export class Computer {
  #thread: Thread;

  /** The thread starts at once, and so is ready by the time that a person has typed a question. */
  constructor(maxMemory: number = DEFAULT_MAX_MEMORY) {
    this.#thread = startThread(heapFor(maxMemory));
  }

  /** If `stop` rejects first, so does this. What the thread has kept of earlier tasks is then lost with it. */
  async compute(task: Task, limits: Limits, stop: Promise<never>): Promise<Product> {
    const { maxMemory: allowance = DEFAULT_MAX_MEMORY } = limits;
    if (heapFor(allowance) > this.#thread.heap) this.#replace(heapFor(allowance));
    const { worker, board, heap } = this.#thread;
    const ends = isTerminal(STDERR) ? [showProgress(board)] : [];
    const outcome = new Promise<Product | Failure>((resolve, reject) => {
      const onError = (error: Error): void =>
        reject(systemCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new LimitError(outOfMemory(allowance)) : error);
      worker.on("message", resolve).on("error", onError);
      ends.push(
        watch(board, (message) => reject(new LimitError(message))),
        () => worker.off("message", resolve).off("error", onError),
      );
      worker.postMessage({ task, limits, allowance } satisfies Assignment);
    });
    let reply: Product | Failure;
    try {
      reply = await Promise.race([outcome, stop]);
    } catch (error) {
      this.#replace(heap);
      throw error;
    } finally {
      for (const end of ends) end();
    }
    if ("code" in reply) throw new RelayedError(reply);
    return reply;
  }

  #replace(heap: number): void {
    this.#thread.worker.on("error", () => {}).terminate();
    this.#thread = startThread(heap);
  }
}
