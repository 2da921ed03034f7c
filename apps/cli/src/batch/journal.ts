/**
 * The output file of a batch is its own checkpoint. Answers are appended in order, so after a kill it holds those to
 * the first requests, and perhaps the start of one more.
 */
import { constants } from "node:buffer";
import { fstatSync, openSync, readSync, type Stats, statSync, truncateSync } from "node:fs";
import { InputError } from "@unibranch/core";
import { onFile } from "../failure.ts";
import { write } from "../output.ts";
import { rawLines } from "./lines.ts";
import type { Defaults, Request } from "./protocol.ts";
import { statusOf } from "./stored.ts";

function requireFile(path: string, stats: Stats | undefined): void {
  if (!stats || stats.isFile()) return;
  const kind = stats.isDirectory() ? "a directory" : stats.isFIFO() || stats.isSocket() ? "a pipe" : "a device";
  throw new InputError(`cannot resume: ${path} is ${kind}, and only a regular file keeps its answers`);
}

export class Journal {
  readonly #fd: number;
  readonly #path: string;
  /** The earlier answers not yet matched with a request. */
  #earlier: Generator<Buffer, undefined> | undefined;
  #count = 0;
  #bytes = 0;
  /** That of a regular file, as this run has left it. */
  #size: number | undefined;
  #isLockLost = false;

  private constructor(path: string, fd: number) {
    this.#path = path;
    this.#fd = fd;
  }

  /** @throws InputError if another run is writing the file, which is then left as it is. */
  static async open(path: string, isResumed: boolean): Promise<Journal> {
    const fd = onFile("write", path, () => {
      // Merely opening a pipe or a device may wait, or disturb it.
      if (isResumed) requireFile(path, statSync(path, { throwIfNoEntry: false }));
      return openSync(path, isResumed ? "a+" : "a");
    });
    // The devices of Windows, such as NUL, show only once they are open.
    if (isResumed) requireFile(path, fstatSync(fd));
    const journal = new Journal(path, fd);
    if (!fstatSync(fd).isFile()) return journal;
    const { lockFile } = await import("../files/lock.ts");
    await lockFile(path, () => {
      journal.#isLockLost = true;
    });
    journal.#size = fstatSync(fd).size;
    if (isResumed) journal.#readEarlier();
    else journal.#truncate(0);
    return journal;
  }

  #readEarlier(): void {
    // Some other file may be large and have no line ends.
    const first = Buffer.from("{");
    readSync(this.#fd, first, 0, 1, 0);
    if (first.toString() !== "{") throw new InputError(`cannot resume: ${this.#path} is not a file of answers`);
    this.#earlier = rawLines(this.#fd, constants.MAX_STRING_LENGTH);
  }

  /** The size tells of a writer that the lock cannot stop: one that came by a hard link, or while this run was suspended. */
  #requireAlone(): void {
    if (this.#isLockLost || (this.#size !== undefined && this.#size !== fstatSync(this.#fd).size))
      throw new InputError(`something else has taken over ${this.#path}, so this run stops; --resume goes on with it`);
  }

  #truncate(size: number): void {
    this.#requireAlone();
    // By its path: Windows cannot truncate through a descriptor that appends.
    onFile("write", this.#path, () => truncateSync(this.#path, size));
    this.#size = size;
  }

  append(text: string): void {
    this.#requireAlone();
    write(this.#fd, text);
    if (this.#size !== undefined) this.#size += Buffer.byteLength(text);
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
    if (line !== "") this.#truncate(this.#bytes);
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
