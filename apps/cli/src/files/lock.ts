/**
 * One writer for a file. The lock is a folder beside it, which its holder touches every second. It is judged by
 * whether it is still being touched, and not by its age: the machines that share a file system do not share a clock.
 */
import fs, { fstatSync, opendirSync, openSync, rmdirSync, statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { InputError } from "@unibranch/core";
import { lock } from "proper-lockfile";
import { fileError, systemCode } from "../failure.ts";
import { destination } from "./identity.ts";

/** In milliseconds. A holder that is silent for so long has been killed. */
const [BEAT, SILENCE, POLL] = [1000, 3500, 100];

/** How making the lock fails where the file may be written, but not its folder. */
const CLOSED_FOLDER: readonly unknown[] = ["EACCES", "EPERM", "EROFS"];

/** When the lock was last touched, if it is there. */
function lastBeat(folder: string): number | undefined {
  try {
    // Opening makes a network file system ask its server, and not its cache.
    opendirSync(folder).closeSync();
    return statSync(folder).mtimeMs;
  } catch (error) {
    if (systemCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

async function staysSilent(folder: string, beat: number): Promise<boolean> {
  for (let waited = 0; waited < SILENCE; waited += POLL) {
    await pause(POLL);
    if (lastBeat(folder) !== beat) return false;
  }
  return true;
}

/**
 * Holds the file until the process ends. `onLost` is called if the lock is taken away, as after a long suspension.
 * @throws InputError if a living process holds it.
 */
export async function lockFile(path: string, onLost: () => void): Promise<void> {
  const inUse = new InputError(`another run is writing ${path}; let it end, or name another output file`);
  try {
    const lockfilePath = `${destination(path)}.unibranch-lock`;
    const beat = lastBeat(lockfilePath);
    if (beat !== undefined) {
      if (!(await staysSilent(lockfilePath, beat))) throw inUse;
      rmdirSync(lockfilePath);
    }
    const calls = { ...fs };
    await lock(path, {
      lockfilePath,
      fs: calls,
      realpath: false,
      stale: Infinity,
      update: BEAT,
      onCompromised: onLost,
    });
    // The library unlocks at exit. A run that wakes from a suspension must not remove its successor's lock.
    const ours = openSync(lockfilePath, "r");
    calls.rmdirSync = () => {
      if (fstatSync(ours, { bigint: true }).ino === statSync(lockfilePath, { bigint: true }).ino)
        rmdirSync(lockfilePath);
    };
  } catch (error) {
    if (systemCode(error) === "ELOCKED") throw inUse;
    if (!CLOSED_FOLDER.includes(systemCode(error))) throw fileError(error, "write", path);
  }
}
