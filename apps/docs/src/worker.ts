/** The library is synchronous, so it runs here, and the page cancels it by ending this worker. */
import { Context } from "@unibranch/api";
import { stringify, Workbench } from "@unibranch/api/internal";
import { type Answer, answer } from "./answer.ts";
import { type Fault, faultOf } from "./fault.ts";
import { type Form, requestOf } from "./form.ts";

/** A result travels as JSON text, since its tree may be too deep to be cloned. */
export type Message =
  { stage: string } | { part: Omit<Answer, "result">; json?: string } | { done: true; fault?: Fault };

/** In MiB: a tab that asks for much more is killed without a word. */
const MAX_MEMORY = 1024;
/** A flood of stages would freeze the page. Past this many, they are sent at intervals of so many milliseconds. */
const PROGRESS = { burst: 200, interval: 100 };

const send = (message: Message): void => postMessage(message);

export interface Order {
  readonly form: Form;
  readonly isWhole: boolean;
}

/** The next question is mostly about the same curve or field. */
const bench = new Workbench();

addEventListener("message", ({ data: { form, isWhole } }: MessageEvent<Order>) => {
  let [sent, last] = [0, 0];
  const onProgress = (stage: string): void => {
    if (sent++ > PROGRESS.burst && Date.now() - last < PROGRESS.interval) return;
    last = Date.now();
    send({ stage });
  };
  try {
    bench.use(new Context({ maxMemory: MAX_MEMORY, onProgress }), (context) => {
      for (const { result, ...part } of answer(requestOf(form), context, isWhole))
        send({ part, json: result && stringify(result) });
    });
    send({ done: true });
  } catch (thrown) {
    send({ done: true, fault: faultOf(thrown, form) });
  }
});
