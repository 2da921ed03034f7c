import { InputError } from "@unibranch/core";

/** Bytes enough to tell the encoding. */
const SNIFFED = 64;

/**
 * The encoding of a file that starts with these bytes, by its byte-order mark. Without one, UTF-16 shows in the zero
 * bytes of its ASCII characters, which UTF-8 text never has.
 *
 * Cost: at most linear in the number of bytes.
 */
export function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (!(bytes instanceof Uint8Array)) throw new InputError("the bytes must be a Uint8Array");
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, SNIFFED);
  const zeros = [0, 0];
  for (const [at, byte] of start.entries()) if (byte === 0) zeros[at % 2]++;
  if (8 * Math.abs(zeros[0] - zeros[1]) <= start.length) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/**
 * The text of a UTF-8 or UTF-16 file, without its byte-order mark. Invalid bytes become U+FFFD.
 *
 * Cost: linear in the length of the text.
 */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}
