/** The thread that ends a batch worker, whatever it is doing, when it passes a limit or loses its parent. */
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { Board } from "../guard/board.ts";
import { watch } from "../guard/watch.ts";

export interface Orders {
  /** That of the board. */
  readonly memory: SharedArrayBuffer;
  /** As the parent gave it: by the time that a worker could ask, it may have been adopted. */
  readonly parent: number;
}

/** In milliseconds. */
const PERIOD = 100;

const { memory, parent }: Orders = workerData;

/** SIGKILL is the one signal that means the same on every platform. */
const die = (): boolean => process.kill(process.pid, "SIGKILL");

/** On POSIX an orphan is adopted, even while its parent is a zombie. On Windows it keeps the id of the dead. */
function isOrphan(): boolean {
  try {
    return process.ppid !== parent || !process.kill(parent, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

setInterval(() => isOrphan() && die(), PERIOD);
watch(new Board(memory), (message) => {
  try {
    writeSync(2, `\nlimit: ${message}\n`);
  } finally {
    die();
  }
});
