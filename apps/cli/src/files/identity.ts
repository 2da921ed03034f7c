/** Which file a path or a descriptor leads to, so that no output lands on an input or on another output. */
import { fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { InputError } from "@unibranch/core";
import { onFile } from "../failure.ts";
import { STDERR, STDIN, STDOUT } from "../output.ts";

/** A file that a command reads or writes. */
export interface Use {
  /** A path, or a descriptor. */
  readonly file: string | number;
  /** What a message calls it. */
  readonly role: string;
}

export const STANDARD_OUTPUT: Use = { file: STDOUT, role: "standard output" };
export const STANDARD_ERROR: Use = { file: STDERR, role: "standard error" };

export function inputAt(path: string): Use {
  return path === "-" ? { file: STDIN, role: "standard input" } : { file: path, role: `the input file ${path}` };
}

/** Unlike `join`, this leaves `link/..` for the system to follow. */
export function within(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Where a write to this path ends up, after every link. The file need not exist, but its folder must. */
export function destination(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) || path.endsWith(sep)) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  if (!lstatSync(path, { throwIfNoEntry: false })) return join(folder, basename(path));
  const target = readlinkSync(path);
  return destination(isAbsolute(target) ? target : within(folder, target));
}

/** Equal for all the names of one regular file, present or future. A pipe or a device may be shared, and has none. */
export function identity(file: string | number): string | undefined {
  // On Windows, the number of a file does not fit in a double.
  const stats =
    typeof file === "number"
      ? fstatSync(file, { bigint: true })
      : statSync(file, { bigint: true, throwIfNoEntry: false });
  if (stats) return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  const place = destination(String(file));
  return process.platform === "win32" || process.platform === "darwin" ? place.toLowerCase() : place;
}

/** @throws InputError if one of the outputs is the same file as another, or as one of the others. */
export function requireApart(outputs: readonly Use[], others: readonly Use[]): void {
  const taken = new Map(others.map(({ file, role }) => [onFile("read", String(file), () => identity(file)), role]));
  for (const { file, role } of outputs) {
    const key = onFile("write", String(file), () => identity(file));
    if (key !== undefined && taken.has(key))
      throw new InputError(`${role} is the same file as ${taken.get(key)}, which would be lost; name another`);
    taken.set(key, role);
  }
}
