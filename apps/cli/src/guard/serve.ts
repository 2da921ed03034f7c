/** The computing thread's side of `inLargeHeap`. */
import { Context } from "@unibranch/core";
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
  /** That of the board. */
  readonly memory: SharedArrayBuffer;
}

export async function serve({ task, limits, allowance, memory }: Assignment): Promise<Product | Failure> {
  const board = new Board(memory);
  const onProgress = (stage: string): void => {
    board.stage = stage;
  };
  try {
    const work = await prepare(task);
    board.begin(Infinity, allowance);
    return work(new Context({ ...limits, onProgress }));
  } catch (error) {
    return describeFailure(error);
  } finally {
    board.finish();
  }
}
