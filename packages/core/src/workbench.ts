/** One context for a run of questions, which keeps what they have worked out. */
import { sharedKey } from "./brand.ts";
import { Context, withHalfTheTime } from "./context.ts";

/** So many things are kept. The one that was used longest ago goes first. */
const CAPACITY = 32;

const shelves = new WeakMap<Context, Map<string, unknown>>();

/**
 * What `make` gives, or gave before on this workbench under the same key. Any other context keeps nothing. The key
 * lists all that the value depends on, and has a tag of its own first.
 */
export function recalled<T>(context: Context, key: readonly unknown[], make: () => T): T {
  const shelf = shelves.get(context);
  if (!shelf) return make();
  const label = JSON.stringify(key);
  const value = shelf.has(label) ? (shelf.get(label) as T) : make();
  shelf.delete(label);
  shelf.set(label, value);
  if (shelf.size > CAPACITY) shelf.delete(shelf.keys().next().value as string);
  return value;
}

/**
 * Lazy objects hold the context that they were made with, and must not answer to the deadline of an earlier question.
 * So this one lasts, and passes every call on to the context of the present question.
 */
export class Workbench extends Context {
  #present = new Context();

  constructor() {
    super();
    shelves.set(this, new Map());
    Object.defineProperty(this, sharedKey("withHalfTheTime"), { value: () => withHalfTheTime(this.#present) });
  }

  /** Does one question's work under the limits of `context`. */
  use<T>(context: Context, work: (bench: Context) => T): T {
    this.#present = context;
    try {
      return work(this);
    } catch (error) {
      // A refusal comes between two steps, but a limit or a bug may leave a lazy object half extended.
      if (!["syntax", "field", "input"].includes(Object(error).code)) shelves.get(this)?.clear();
      throw error;
    }
  }

  override checkpoint(): void {
    this.#present.checkpoint();
  }

  override report(stage: string): void {
    this.#present.report(stage);
  }

  override reserve(bytes: number): void {
    this.#present.reserve(bytes);
  }

  override random(): number {
    return this.#present.random();
  }
}
