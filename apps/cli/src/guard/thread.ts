/** The entry of the thread of a `Computer`. */
import { parentPort, workerData } from "node:worker_threads";
import { loadProgram } from "../load.ts";

const serve = loadProgram().server(workerData);

parentPort?.on("message", async (assignment) => parentPort?.postMessage(await serve(assignment)));
