/** Bytes to lines, a chunk at a time, whatever the encoding and the line ends. */

import { readSync } from "node:fs";
import { detectEncoding, LIMITS } from "@unibranch/syntax";
import { chunksOf } from "../input.ts";

/** Bytes enough to tell UTF-16 from UTF-8. */
const TELLING = 2;

/** Of a line past the limit, this much is kept, so that its `id` may still be found. */
const KEPT = 1024;

/** Ends a line that was cut. No decoder produces a lone surrogate. */
export const CUT = "\ud800";

export class LineSplitter {
  readonly #limit: number;
  #decoder: TextDecoder | undefined;
  #undecided: Uint8Array = new Uint8Array(0);
  #partial = "";
  #isCut = false;

  constructor(limit: number = LIMITS.characters) {
    this.#limit = limit;
  }

  /** The lines that this chunk completes, blank ones left out. No chunk means the end of the input. */
  push(chunk?: Uint8Array): string[] {
    const bytes = this.#decoder ? chunk : Buffer.concat([this.#undecided, chunk ?? new Uint8Array(0)]);
    if (!this.#decoder && bytes) {
      this.#undecided = bytes;
      if (chunk && bytes.length < TELLING) return [];
      this.#decoder = new TextDecoder(detectEncoding(bytes));
    }
    const pieces = (this.#decoder?.decode(bytes, { stream: chunk !== undefined }) ?? "").split(/[\r\n]/);
    const lines: string[] = [];
    for (const [t, piece] of pieces.entries()) {
      this.#append(piece);
      if (chunk && t === pieces.length - 1) break;
      // Trimming also drops the byte-order marks in the middle of joined files.
      const line = this.#partial.trim();
      if (line !== "") lines.push(line);
      [this.#partial, this.#isCut] = ["", false];
    }
    return lines;
  }

  #append(piece: string): void {
    if (this.#isCut) return;
    this.#partial += piece;
    this.#isCut = this.#partial.length > this.#limit;
    if (this.#isCut) this.#partial = Buffer.from(this.#partial.slice(0, KEPT)).toString() + CUT;
  }
}

/**
 * The lines of a UTF-8 file descriptor, read with blocking calls, each with its line feed if it has one. A line that
 * passes `mostBytes` is the last, and is not read to its end.
 */
export function* rawLines(fd: number, mostBytes = Infinity): Generator<Buffer, undefined> {
  let [parts, size]: [Buffer[], number] = [[], 0];
  while (size <= mostBytes) {
    const buffer = Buffer.allocUnsafe(2 ** 16);
    let rest = buffer.subarray(0, readSync(fd, buffer));
    if (rest.length === 0) break;
    for (let end = rest.indexOf(10) + 1; end > 0; end = rest.indexOf(10) + 1) {
      const line = parts.length === 0 ? rest.subarray(0, end) : Buffer.concat([...parts, rest.subarray(0, end)]);
      [parts, size, rest] = [[], 0, rest.subarray(end)];
      yield line;
    }
    if (rest.length > 0) parts.push(rest);
    size += rest.length;
  }
  if (parts.length > 0) yield Buffer.concat(parts);
}

/** Those of a file or, for `-`, of standard input, as they come. */
export async function* linesOf(path: string): AsyncGenerator<string[]> {
  const splitter = new LineSplitter();
  for await (const chunk of chunksOf(path)) yield splitter.push(chunk);
  yield splitter.push();
}
