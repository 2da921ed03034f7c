/**
 * The memory that a computing thread shares with its watchdog. A `Context` stops a computation politely at its next
 * checkpoint; the watchdog is for when none comes, and for memory that was never announced.
 */

/** The word that says what is running holds a task's positive number, or one of these. */
export const [IDLE, CONDEMNED] = [0, -1];

const STAGE_BYTES = 72;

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

/** The working memory allowed when no limit is given, in MiB: the same as that of a `Context`. */
export const DEFAULT_MAX_MEMORY = 2048;

/** The size of a heap, in MiB, that is so far above a memory limit that the watchdog speaks before the engine does. */
export function heapFor(maxMemory: number): number {
  return Math.ceil(2 * Math.min(2 ** 24, Math.max(DEFAULT_MAX_MEMORY, maxMemory)));
}
