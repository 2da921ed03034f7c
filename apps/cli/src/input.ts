import { createReadStream, readFileSync, statSync } from "node:fs";
import { LimitError } from "@unibranch/core";
import { decodeText, detectEncoding, LIMITS } from "@unibranch/syntax";
import { fileError } from "./failure.ts";

/** A file up to this size is read in one call, before its encoding is known. */
const MOST_BYTES = LIMITS.characters;

export function tooLong(): LimitError {
  return new LimitError(`the input passes the limit of ${LIMITS.characters} on the number of characters in a text`);
}

/** The bytes of a file or, for `-`, of standard input, as they come. */
export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** The whole text of a file or of standard input. An endless one is given up at the limit on text. */
export async function readText(path: string): Promise<string> {
  try {
    const stats = path === "-" ? undefined : statSync(path);
    if (stats?.isFile() && stats.size <= MOST_BYTES) return decodeText(readFileSync(path));
  } catch (error) {
    throw fileError(error, "read", path);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES && size > (detectEncoding(chunks[0]) === "utf-8" ? 1 : 2) * MOST_BYTES) throw tooLong();
  }
  return decodeText(Buffer.concat(chunks));
}
