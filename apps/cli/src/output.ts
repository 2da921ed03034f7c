/** Synchronous output: nothing is queued in memory, and nothing is lost when the process ends. */
import { fstatSync, writeSync } from "node:fs";
import { fileError, systemCode } from "./failure.ts";

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

/** Returns to the start of a terminal's line and erases it. */
export const CLEAR_LINE = "\r\x1b[K";

/** The terminal module is loaded only if need be: that takes longer than a small answer does. */
export function isTerminal(fd: number): boolean {
  return fstatSync(fd).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** How a write to a pipe without a reader fails. Windows says EOF. */
const READER_GONE: readonly unknown[] = ["EPIPE", "ECONNRESET", "EOF"];

function writeAll(fd: number, text: string): void {
  // A console of Windows would take raw bytes in its own code page. Node's streams translate letters and controls.
  if (process.platform === "win32" && (fd === STDOUT || fd === STDERR) && isTerminal(fd)) {
    (fd === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(fd, bytes, done);
    } catch (error) {
      if (systemCode(error) !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}

/** Writes all of the text. If the reader has gone, as after `| head`, the process ends quietly. */
export function write(fd: number, text: string): void {
  try {
    writeAll(fd, text);
  } catch (error) {
    if (READER_GONE.includes(systemCode(error))) process.exit(0);
    throw fileError(error, "write", "the output");
  }
}

/** Writes to standard error what is not worth ending the work for, if nobody can hear it. */
export function remark(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {}
}
