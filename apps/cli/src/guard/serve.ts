/** The computing thread's side of a `Computer`. */
import { Context } from "@unibranch/core";
import { Workbench } from "@unibranch/core/internal";
import { describeFailure, type Failure } from "../failure.ts";
import { type Product, prepare, type Task } from "../task.ts";
import { Board } from "./board.ts";

export interface Limits {
  readonly timeout?: number;
  readonly maxMemory?: number;
}

export interface Assignment {
  readonly task: Task;
  readonly limits: Limits;
  /** The resident memory that the task may add, in MiB. */
  readonly allowance: number;
}

/** Gives the function that does each task. `memory` is that of the board. */
export function server(memory: SharedArrayBuffer): (assignment: Assignment) => Promise<Product | Failure> {
  const [board, bench] = [new Board(memory), new Workbench()];
  const onProgress = (stage: string): void => {
    board.stage = stage;
  };
  return async ({ task, limits, allowance }) => {
    try {
      const work = await prepare(task);
      board.stage = "";
      board.begin(limits.timeout ?? Infinity, allowance);
      return bench.use(new Context({ ...limits, onProgress }), work);
    } catch (error) {
      return describeFailure(error);
    } finally {
      board.finish();
    }
  };
}
