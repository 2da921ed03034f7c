/** The page's side of the worker: one run at a time, as reactive state. */
import { shallowReactive } from "vue";
import type { Answer } from "./answer.ts";
import type { Fault } from "./fault.ts";
import type { Form } from "./form.ts";
import type { Message, Order } from "./worker.ts";

export interface Session {
  readonly state: {
    status: "idle" | "running" | "done" | "cancelled";
    stage: string;
    seconds: number;
    fault?: Fault;
    answer: Answer;
  };
  /** With `isWhole`, nothing is cut short, and the answer that is shown stays until it is replaced. */
  start(question: Form, isWhole?: boolean): void;
  cancel(): void;
  /** Shows a message in place of an answer. */
  refuse(fault: Fault): void;
  /** Shows a message or takes it back, and keeps the answer. */
  object(fault?: Fault): void;
  close(): void;
}

const TICK = 100;

export function createSession(): Session {
  const state = shallowReactive<Session["state"]>({ status: "idle", stage: "", seconds: 0, answer: {} });
  let worker: Worker | undefined;
  let clock: ReturnType<typeof setInterval> | undefined;
  /** Whether the last run set out to open an answer, which is still cut if that run is cancelled. */
  let isStillCut = false;

  function close(): void {
    clearInterval(clock);
    worker?.terminate();
    worker = undefined;
  }

  function refuse(fault: Fault): void {
    close();
    Object.assign(state, { status: "idle", fault, answer: {} });
  }

  function object(fault?: Fault): void {
    state.fault = fault;
  }

  function cancel(): void {
    if (state.status !== "running") return;
    close();
    Object.assign(state, { status: "cancelled", answer: { ...state.answer, ...(isStillCut && { isCut: true }) } });
  }

  function start(question: Form, isWhole = false): void {
    cancel();
    isStillCut = isWhole;
    const answer = isWhole ? { ...state.answer, isCut: false } : {};
    Object.assign(state, { status: "running", stage: "starting", seconds: 0, fault: undefined, answer });
    const began = performance.now();
    const tick = (): void => {
      state.seconds = (performance.now() - began) / 1000;
    };
    clock = setInterval(tick, TICK);
    worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () =>
      refuse({ message: "The computation could not start in this browser. Try reloading the page." });
    worker.onmessage = ({ data: message, target }: MessageEvent<Message>) => {
      if (target !== worker) return;
      if ("stage" in message) state.stage = message.stage;
      else if ("part" in message)
        state.answer = { ...state.answer, ...message.part, ...(message.json && { result: JSON.parse(message.json) }) };
      else {
        clearInterval(clock);
        tick();
        Object.assign(state, { status: "done", fault: message.fault });
      }
    };
    worker.postMessage({ form: question, isWhole } satisfies Order);
  }

  return { state, start, cancel, refuse, object, close };
}
