/** The watchdog's loop. It runs in a thread that does not compute. */

import { CLEAR_LINE, STDERR, write } from "../output.ts";
import { type Board, CONDEMNED, IDLE, outOfMemory, outOfTime } from "./board.ts";

/** In milliseconds. */
const PERIOD = 25;

/** How long after its deadline a computation may still stop by itself, in milliseconds. */
export const GRACE = 300;

/** Progress is shown after this many milliseconds, and redrawn at this interval. */
export const PROGRESS: { after: number; every: number } = { after: 1000, every: 100 };

/** Calls `stop` when a task on the board passes one of its limits. Gives the function that ends the watch. */
export function watch(board: Board, stop: (message: string) => void): () => void {
  /** The resident memory before the present task, which is not charged to it. */
  let baseline = process.memoryUsage.rss();
  let [lastTask, lastSize] = [IDLE, baseline];
  const timer = setInterval(() => {
    const { task } = board;
    const size = process.memoryUsage.rss();
    if (task !== lastTask) baseline = lastSize;
    [lastTask, lastSize] = [task, size];
    if (task <= IDLE) return;
    const { start, timeout, maxMemory } = board.limits;
    const isGreedy = size - baseline > maxMemory * 2 ** 20;
    const isLate = Date.now() - start > 1000 * timeout + GRACE;
    if ((isGreedy || isLate) && board.close(task, CONDEMNED))
      stop(isGreedy ? outOfMemory(maxMemory) : outOfTime(timeout));
  }, PERIOD);
  return () => clearInterval(timer);
}

/** Gives the function that ends the display and erases it. */
export function showProgress(board: Board): () => void {
  let shown = "";
  const timer = setInterval(() => {
    const elapsed = Date.now() - board.limits.start;
    const line = `${board.stage || "working"} (${Math.floor(elapsed / 1000)} s)`;
    if (board.task <= IDLE || elapsed < PROGRESS.after || line === shown) return;
    write(STDERR, CLEAR_LINE + line);
    shown = line;
  }, PROGRESS.every);
  return () => {
    clearInterval(timer);
    if (shown) write(STDERR, CLEAR_LINE);
  };
}
