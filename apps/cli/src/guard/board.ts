/**
 * The memory that a computing thread shares with its watchdog. A `Context` stops a computation politely at its next
 * checkpoint; the watchdog is for when none comes, and for memory that was never announced.
 */

/** The word that says what is running holds a task's positive number, or one of these. */
export const [IDLE, OUT_OF_TIME, OUT_OF_MEMORY] = [0, -1, -2];

const STAGE_BYTES = 72;

export interface Orders {
  readonly memory: SharedArrayBuffer;
  /** A lone command is interrupted, and reports for itself. A batch worker is killed, and its parent reports. */
  readonly signal: "SIGINT" | "SIGKILL";
  readonly showsProgress: boolean;
  /** The process whose death ends this one. */
  readonly parent?: number;
}

export class Board {
  readonly memory: SharedArrayBuffer;
  /** The running task; then the limits, which are written before it is. */
  readonly #task: Int32Array;
  readonly #numbers: Float64Array;
  readonly #stage: Buffer;
  #count = 0;

  constructor(memory = new SharedArrayBuffer(32 + STAGE_BYTES)) {
    this.memory = memory;
    this.#task = new Int32Array(memory, 0, 1);
    this.#numbers = new Float64Array(memory, 8, 3);
    this.#stage = Buffer.from(memory, 32);
  }

  get task(): number {
    return Atomics.load(this.#task, 0);
  }

  /** The start in milliseconds of the epoch, the timeout in seconds, and the memory in MiB. */
  get limits(): { start: number; timeout: number; maxMemory: number } {
    const [start, timeout, maxMemory] = this.#numbers;
    return { start, timeout, maxMemory };
  }

  get stage(): string {
    return this.#stage.toString().replace(/\0.*/s, "");
  }

  set stage(text: string) {
    this.#stage.fill(0).write(text);
  }

  begin(timeout: number, maxMemory: number): void {
    this.#numbers.set([Date.now(), timeout, maxMemory]);
    this.#count = (this.#count % 2 ** 30) + 1;
    Atomics.store(this.#task, 0, this.#count);
  }

  /** Ends the task begun last, unless the watchdog has condemned it. */
  finish(): boolean {
    return this.close(this.#count, IDLE);
  }

  /** Only one of the two threads succeeds, so a verdict never falls on the task after the guilty one. */
  close(task: number, outcome: number): boolean {
    return Atomics.compareExchange(this.#task, 0, task, outcome) === task;
  }
}

export function outOfMemory(mebibytes: number): string {
  return `the memory limit of ${mebibytes} MiB was reached; try a larger max-memory`;
}

export function outOfTime(seconds: number): string {
  return `the time limit of ${seconds} s was reached; try a larger timeout`;
}

/** How long after its deadline a computation may still stop by itself, in milliseconds. */
export const GRACE = 300;

/** Progress is shown after this many milliseconds. */
export const QUIET_START = 1000;

/** The working memory allowed when no limit is given, in MiB: the same as that of a `Context`. */
export const DEFAULT_MAX_MEMORY = 2048;

export function startWatchdog(orders: Orders): void {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // With streams of its own, the worker leaves ours unopened, and so blocking.
  new Worker(new URL("./watchdog.js", import.meta.url), { workerData: orders, stdout: true, stderr: true }).unref();
}
