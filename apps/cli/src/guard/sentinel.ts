/** The thread that watches the memory, and shows progress, while the main thread is inside a computation. */
import { workerData } from "node:worker_threads";
import { Board } from "./board.ts";
import { showProgress, watch } from "./watch.ts";

export interface Orders {
  /** That of the board. */
  readonly memory: SharedArrayBuffer;
  readonly showsProgress: boolean;
}

const { memory, showsProgress }: Orders = workerData;
const board = new Board(memory);

if (showsProgress) showProgress(board);
watch(board, () => {
  // The main thread stops at its next checkpoint. The inspector interrupts it where there is none, as a signal would.
  if (!process.features.inspector) return;
  const session = new (process.getBuiltinModule("node:inspector").Session)();
  session.connectToMainThread();
  session.post("Runtime.evaluate", { expression: "unibranchAbort()" });
  session.disconnect();
});
