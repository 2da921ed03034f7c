/**
 * The output file of a batch is its own checkpoint. Answers are appended in order, so after a kill it holds those to
 * the first requests, and perhaps the start of one more.
 */
import { ftruncateSync, openSync } from "node:fs";
import { InputError } from "@unibranch/core";
import { EXIT_STATUS, fileError } from "../failure.ts";
import { rawLines } from "./lines.ts";
import { opening } from "./protocol.ts";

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
      this.fd = openSync(path, isResumed ? "a+" : "w");
    } catch (error) {
      throw fileError(error, "write", path);
    }
    if (isResumed) this.#earlier = rawLines(this.fd);
  }

  /**
   * The exit status of the earlier answer to the next request, or `undefined` from the first request that has none.
   * @throws InputError, leaving the file as it is, if it answers other requests.
   */
  recall(id: () => string | undefined): number | undefined {
    if (!this.#earlier) return undefined;
    const bytes = this.#earlier.next().value;
    const [line, start] = [bytes?.toString() ?? "", opening(id())];
    this.#count++;
    if (!line.endsWith("\n")) {
      if (!line.startsWith(start) && !start.startsWith(line.replace(/\ufffd$/, ""))) throw this.#mismatch();
      ftruncateSync(this.fd, this.#bytes);
      this.#earlier = undefined;
      return undefined;
    }
    const kind = line.startsWith(start) ? /^"result":|^"error":\{"code":"(\w+)"/.exec(line.slice(start.length)) : null;
    if (!kind) throw this.#mismatch();
    this.#bytes += bytes?.length ?? 0;
    return new Map(Object.entries(EXIT_STATUS)).get(kind[1]) ?? 0;
  }

  /** @throws InputError if earlier answers are left over at the end of the input. */
  checkExhausted(): void {
    this.#count++;
    if (this.#earlier?.next().value) throw this.#mismatch();
  }

  #mismatch(): InputError {
    return new InputError(
      `cannot resume: line ${this.#count} of ${this.#path} is not the answer to the request in that place; use the same input and --shard as before, or another output file`,
    );
  }
}
