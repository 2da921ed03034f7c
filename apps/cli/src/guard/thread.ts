/** The entry of the thread in which a command with a large memory limit is computed. */
import { parentPort, workerData } from "node:worker_threads";
import { loadProgram } from "../load.ts";

loadProgram()
  .serve(workerData)
  .then((reply) => parentPort?.postMessage(reply));
