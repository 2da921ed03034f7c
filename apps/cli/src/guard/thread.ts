/** The entry of the thread in which a long command is computed. */
import { parentPort, workerData } from "node:worker_threads";
import { loadProgram } from "../load.ts";

loadProgram()
  .serve(workerData)
  .then((reply) => parentPort?.postMessage(reply));
