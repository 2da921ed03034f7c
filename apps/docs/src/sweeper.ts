/** A worker that finds the arcs of a real curve in a new window. */
import { Context, UnibranchError } from "@unibranch/api";
import { type Course, sweptIn } from "@unibranch/api/internal";
import type { Sight } from "@unibranch/plot/internal";

export interface Order {
  readonly courses: readonly Course[];
  readonly window: Sight["window"];
}

export interface Swept {
  readonly sight?: Sight;
  readonly fault?: string;
}

const send = (message: Swept): void => postMessage(message);

addEventListener("message", ({ data: { courses, window } }: MessageEvent<Order>) => {
  try {
    send({ sight: sweptIn(courses, window, new Context()) });
  } catch (error) {
    if (!(error instanceof UnibranchError)) throw error;
    send({ fault: error.message });
  }
});
