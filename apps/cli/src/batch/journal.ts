/**
 * The output file of a batch is its own checkpoint. Answers are appended in order, so after a kill it holds those to
 * the first requests, and perhaps the start of one more.
 */
import { constants } from "node:buffer";
import { fstatSync, openSync, readSync, type Stats, statSync, truncateSync } from "node:fs";
import { InputError } from "@unibranch/core";
import { fileError } from "../failure.ts";
import { rawLines } from "./lines.ts";
import type { Defaults, Request } from "./protocol.ts";
import { statusOf } from "./stored.ts";

function requireFile(path: string, stats: Stats | undefined): void {
  if (!stats || stats.isFile()) return;
  const kind = stats.isDirectory() ? "a directory" : stats.isFIFO() || stats.isSocket() ? "a pipe" : "a device";
  throw new InputError(`cannot resume: ${path} is ${kind}, and only a regular file keeps its answers`);
}

export class Journal {
  readonly fd: number;
  readonly #path: string;
  /** The earlier answers not yet matched with a request. */
  #earlier: Generator<Buffer, undefined> | undefined;
  #count = 0;
  #bytes = 0;

  constructor(path: string, isResumed: boolean) {
    this.#path = path;
    try {
      // Merely opening a pipe or a device may wait, or disturb it.
      if (isResumed) requireFile(path, statSync(path, { throwIfNoEntry: false }));
      this.fd = openSync(path, isResumed ? "a+" : "w");
    } catch (error) {
      throw fileError(error, "write", path);
    }
    if (!isResumed) return;
    // The devices of Windows, such as NUL, show only once they are open.
    requireFile(path, fstatSync(this.fd));
    // Some other file may be large and have no line ends.
    const first = Buffer.from("{");
    readSync(this.fd, first, 0, 1, 0);
    if (first.toString() !== "{") throw new InputError(`cannot resume: ${path} is not a file of answers`);
    this.#earlier = rawLines(this.fd, constants.MAX_STRING_LENGTH);
  }

  /**
   * The exit status of the earlier answer to the next request, or `undefined` from the first request that has none.
   * The file is first changed then, when all of it has been checked.
   * @throws InputError if it answers other requests.
   */
  recall(request: Request, defaults: Defaults): number | undefined {
    if (!this.#earlier) return undefined;
    this.#count++;
    const bytes = this.#earlier.next().value ?? Buffer.alloc(0);
    const line = bytes.length > constants.MAX_STRING_LENGTH ? "\n" : bytes.toString();
    const status = statusOf(line, request, defaults);
    if (status === undefined) throw this.#mismatch();
    if (line.endsWith("\n")) {
      this.#bytes += bytes.length;
      return status;
    }
    this.#earlier = undefined;
    try {
      // By its path: Windows cannot truncate through a descriptor that appends.
      if (line !== "") truncateSync(this.#path, this.#bytes);
    } catch (error) {
      throw fileError(error, "write", this.#path);
    }
    return undefined;
  }

  /** @throws InputError if earlier answers are left over at the end of the input. */
  checkExhausted(): void {
    this.#count++;
    if (this.#earlier?.next().value) throw this.#mismatch();
  }

  #mismatch(): InputError {
    return new InputError(
      `cannot resume: line ${this.#count} of ${this.#path} is not the answer to the request in that place; use the same input and flags as before, or another output file`,
    );
  }
}
