/** The watchdog's loop. It runs in a thread that does not compute. */
import { type Board, CONDEMNED, IDLE, outOfMemory, outOfTime } from "./board.ts";

/** In milliseconds. */
const PERIOD = 25;

/** How long after its deadline a computation may still stop by itself, in milliseconds. */
const GRACE = 300;

/**
 * Calls `stop` when a task on the board passes one of its limits.
 * @param overhead the MiB that a task is not charged for.
 */
export function watch(board: Board, stop: (message: string) => void, overhead = 0): void {
  /** The resident memory before the present task, which is not charged to it. */
  let baseline = process.memoryUsage.rss();
  let [lastTask, lastSize] = [IDLE, baseline];
  setInterval(() => {
    const { task } = board;
    const size = process.memoryUsage.rss();
    if (task !== lastTask) baseline = lastSize;
    [lastTask, lastSize] = [task, size];
    if (task <= IDLE) return;
    const { start, timeout, maxMemory } = board.limits;
    const isGreedy = size - baseline > (maxMemory + overhead) * 2 ** 20;
    const isLate = Date.now() - start > 1000 * timeout + GRACE;
    if ((isGreedy || isLate) && board.close(task, CONDEMNED))
      stop(isGreedy ? outOfMemory(maxMemory) : outOfTime(timeout));
  }, PERIOD);
}
