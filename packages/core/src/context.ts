import { expectArguments } from "./arguments.ts";
import { brand, sharedKey } from "./brand.ts";
import { InputError, LimitError } from "./errors.ts";

/** The limits of a computation, and how it reports. All are optional. */
export interface ContextOptions {
  /** Seconds from now after which work ends in a `LimitError`. */
  readonly timeout?: number;
  /** The working memory that one operation may ask for, in MiB. Default: 2048. */
  readonly maxMemory?: number;
  /** Polled at each checkpoint. The library is synchronous, so read shared memory here, not an `AbortSignal`. */
  readonly shouldStop?: () => boolean;
  /** Called with a few words whenever a new stage of the work begins. */
  readonly onProgress?: (stage: string) => void;
  /** Seeds the random choices, which change the time taken and never an answer. */
  readonly seed?: number;
}

const DEFAULT_MAX_MEMORY = 2048;
const MIB = 2 ** 20;
const HALF = sharedKey("withHalfTheTime");

/**
 * For work that may be given up: a context with half of the time that this one has left, and its other limits. After a
 * `LimitError`, a checkpoint of the whole tells whether to go on.
 */
export function withHalfTheTime(whole: Context): Context {
  return Reflect.get(whole, HALF)?.call(whole) ?? whole;
}

/** The budget and the random source of one computation. Every long loop answers to it. */
export class Context {
  readonly #options: ContextOptions;
  #deadline: number;
  #isHalf = false;
  #state: number;

  static {
    brand(Context, "Context");
    // Only the copy that made a context can read its private fields.
    Object.defineProperty(Context.prototype, HALF, {
      value(this: Context): Context {
        const half = new Context(this.#options);
        half.#deadline = (Date.now() + this.#deadline) / 2;
        half.#isHalf = true;
        return half;
      },
    });
  }

  /** @throws InputError if `timeout` or `maxMemory` is not a positive number. */
  constructor(options: ContextOptions = {}) {
    expectArguments({ object: [options] });
    for (const key of ["timeout", "maxMemory"] as const) {
      const value = options[key];
      if (value !== undefined && !(typeof value === "number" && value > 0)) {
        throw new InputError(`${key} must be a positive number`);
      }
    }
    if (options.seed !== undefined && !Number.isFinite(options.seed)) throw new InputError("seed must be a number");
    for (const key of ["shouldStop", "onProgress"] as const) {
      if (options[key] != null && typeof options[key] !== "function") throw new InputError(`${key} must be a function`);
    }
    this.#options = options;
    this.#deadline = options.timeout === undefined ? Infinity : Date.now() + 1000 * options.timeout;
    this.#state = options.seed ?? 1;
  }

  /** @throws LimitError once the deadline has passed or the caller has asked to stop. */
  checkpoint(): void {
    if (this.#deadline !== Infinity && Date.now() > this.#deadline) {
      const limit = `the time limit of ${this.#options.timeout} s`;
      const what = this.#isHalf ? `half of what was left of ${limit} is spent` : `${limit} was reached`;
      throw new LimitError(`${what}; try a larger timeout`);
    }
    if (this.#options.shouldStop?.()) throw new LimitError("the computation was cancelled");
  }

  /** A checkpoint that also tells the caller what begins now. */
  report(stage: string): void {
    this.#options.onProgress?.(stage);
    this.checkpoint();
  }

  /**
   * Announces an operation that needs `bytes` of working memory.
   * @throws LimitError if that is over the budget.
   */
  reserve(bytes: number): void {
    const budget = this.#options.maxMemory ?? DEFAULT_MAX_MEMORY;
    if (bytes <= budget * MIB) return;
    throw new LimitError(
      `the next step needs about ${Math.ceil(bytes / MIB)} MiB, over the memory limit of ${budget} MiB; try a larger max-memory`,
    );
  }

  /** The next seeded random integer in [0, 2^32): a Weyl sequence through an integer hash. */
  random(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let z = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return (z ^ (z >>> 16)) >>> 0;
  }
}
