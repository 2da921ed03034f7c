import { InputError } from "@unibranch/core";
import { brand } from "@unibranch/core/internal";

/** What had to be inverted has no inverse. Modulo a prime, this and nothing else says that the prime is bad. */
export class NotAUnit extends InputError {
  static {
    brand(NotAUnit, "NotAUnit");
  }
}

/** The result of the work, or `undefined` if it divides by what is not a unit. Any other error is a true one. */
export function unlessNotAUnit<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotAUnit) return undefined;
    throw error;
  }
}
