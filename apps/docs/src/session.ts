/** The page's side of the worker: one run at a time, as reactive state. */
import { shallowReactive } from "vue";
import type { Answer } from "./answer.ts";
import type { Message } from "./worker.ts";

export interface Session {
  readonly state: {
    status: "idle" | "running" | "done" | "cancelled";
    stage: string;
    seconds: number;
    error: string;
    answer: Answer;
  };
  start(request: Record<string, unknown>): void;
  cancel(): void;
  /** Shows a message in place of an answer. */
  refuse(error: string): void;
  close(): void;
}

const TICK = 100;

export function createSession(): Session {
  const state = shallowReactive<Session["state"]>({ status: "idle", stage: "", seconds: 0, error: "", answer: {} });
  let worker: Worker | undefined;
  let clock: ReturnType<typeof setInterval> | undefined;

  function close(): void {
    clearInterval(clock);
    worker?.terminate();
    worker = undefined;
  }

  function refuse(error: string): void {
    close();
    Object.assign(state, { status: "idle", error, answer: {} });
  }

  function cancel(): void {
    if (state.status !== "running") return;
    close();
    state.status = "cancelled";
  }

  function start(request: Record<string, unknown>): void {
    cancel();
    Object.assign(state, { status: "running", stage: "starting", seconds: 0, error: "", answer: {} });
    const began = performance.now();
    const tick = (): void => {
      state.seconds = (performance.now() - began) / 1000;
    };
    clock = setInterval(tick, TICK);
    worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => refuse("The computation could not start in this browser. Try reloading the page.");
    worker.onmessage = ({ data: message, target }: MessageEvent<Message>) => {
      if (target !== worker) return;
      if ("stage" in message) state.stage = message.stage;
      else if ("part" in message)
        state.answer = { ...state.answer, ...message.part, ...(message.json && { result: JSON.parse(message.json) }) };
      else {
        clearInterval(clock);
        tick();
        Object.assign(state, { status: "done", error: message.error ?? "" });
      }
    };
    worker.postMessage(request);
  }

  return { state, start, cancel, refuse, close };
}
