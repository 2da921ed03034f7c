/** The thread that enforces limits, and shows progress, while the main thread is inside a computation. */
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import {
  Board,
  GRACE,
  IDLE,
  type Orders,
  OUT_OF_MEMORY,
  OUT_OF_TIME,
  outOfMemory,
  outOfTime,
  QUIET_START,
} from "./board.ts";

/** In milliseconds. */
const PERIOD = 25;

const { memory, signal, showsProgress, parent }: Orders = workerData;
const board = new Board(memory);

/** The resident memory before the present task, which is not charged to it. */
let baseline = process.memoryUsage.rss();
let [lastTask, lastSize, lastLine] = [IDLE, baseline, ""];

function look(): void {
  if (parent !== undefined && process.ppid !== parent) process.kill(process.pid, "SIGKILL");
  const { task } = board;
  const size = process.memoryUsage.rss();
  if (task !== lastTask) baseline = lastSize;
  [lastTask, lastSize] = [task, size];
  if (task <= IDLE) return;
  const { start, timeout, maxMemory } = board.limits;
  const elapsed = Date.now() - start;
  const outcome =
    size - baseline > maxMemory * 2 ** 20 ? OUT_OF_MEMORY : elapsed > 1000 * timeout + GRACE ? OUT_OF_TIME : IDLE;
  if (outcome !== IDLE && board.close(task, outcome)) {
    const message = outcome === OUT_OF_MEMORY ? outOfMemory(maxMemory) : outOfTime(timeout);
    if (signal === "SIGKILL") writeSync(2, `\nlimit: ${message}\n`);
    process.kill(process.pid, signal);
  }
  const line = `${board.stage || "working"} (${Math.floor(elapsed / 1000)} s)`;
  if (!showsProgress || elapsed < QUIET_START || line === lastLine || board.task !== task) return;
  writeSync(2, `\r\x1b[K${line}`);
  lastLine = line;
}

setInterval(look, PERIOD);
