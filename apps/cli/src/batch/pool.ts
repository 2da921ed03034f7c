/**
 * Workers for `batch`. They are processes and not threads: a thread's memory cannot be told from its neighbours', and
 * some ways of exhausting a thread's heap abort the whole process.
 */

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Failure, INTERRUPTED } from "../failure.ts";
import { heapFor } from "../guard/board.ts";
import { STDOUT } from "../output.ts";
import { type Answer, answerTo, type Request, type Terms, unpack } from "./protocol.ts";

export interface Job extends Request {
  answer?: Answer;
}

/** A worker is sent more lines ahead while each takes less than this many milliseconds, and fewer otherwise. */
const QUICK_LINE = 2;
const MOST_AHEAD = 256;

/** Windows has no signals. This is its exit status for a process that Ctrl-C has ended. */
const CONTROL_C_EXIT = 0xc000013a;

/** Characters kept of a worker's last words. */
const LAST_WORDS = 4096;

interface Worker {
  readonly child: ChildProcessWithoutNullStreams;
  /** Sent and not yet answered, oldest first. */
  readonly jobs: Job[];
  ahead: number;
}

function causeOfDeath(lastWords: string, signal: string | null): Failure {
  const limit = /^limit: (.*)$/m.exec(lastWords);
  if (limit) return { code: "limit", message: limit[1] };
  if (signal === "SIGKILL" || /out of memory|invalid (?:array length|size)/i.test(lastWords)) {
    return {
      code: "limit",
      message: "the worker was killed on this line, most likely at the machine's or the engine's limit on memory",
    };
  }
  return {
    code: "internal",
    message: `the worker died on this line${signal ? ` of ${signal}` : ""}\n${lastWords}`.trim(),
  };
}

export class Pool {
  readonly #size: number;
  readonly #terms: Terms;
  readonly #onAnswers: () => void;
  readonly #workers = new Set<Worker>();
  #waiting: Job[] = [];

  /** `onAnswers` is called whenever some jobs have been given their answers. */
  constructor(size: number, terms: Terms, onAnswers: () => void) {
    this.#size = size;
    this.#terms = terms;
    this.#onAnswers = onAnswers;
    process.on("exit", () => {
      for (const { child } of this.#workers) child.kill("SIGKILL");
    });
  }

  submit(jobs: readonly Job[]): void {
    this.#waiting = this.#waiting.concat(jobs);
    this.#dispatch();
  }

  #dispatch(): void {
    for (const worker of this.#workers) this.#feed(worker);
    while (this.#waiting.length > 0 && this.#workers.size < this.#size) this.#feed(this.#start());
  }

  #feed({ child, jobs, ahead }: Worker): void {
    if (2 * jobs.length > ahead || this.#waiting.length === 0) return;
    const share = Math.ceil(this.#waiting.length / this.#size);
    const more = this.#waiting.splice(0, Math.min(ahead - jobs.length, share));
    jobs.push(...more);
    child.stdin.write(more.map(({ number, line }) => `${number} ${line}\n`).join(""));
  }

  #start(): Worker {
    const heap = `--max-old-space-size=${heapFor(Number(this.#terms.defaults.maxMemory ?? 0))}`;
    const script = fileURLToPath(new URL("./worker.js", import.meta.url));
    const child = spawn(process.execPath, [heap, script, JSON.stringify(this.#terms), String(process.pid)], {
      stdio: ["pipe", "pipe", "pipe", ...(this.#terms.isDirect ? [STDOUT] : [])],
    }) as ChildProcessWithoutNullStreams;
    const worker: Worker = { child, jobs: [], ahead: 1 };
    let [partial, lastWords, lastHeard] = ["", "", performance.now()];
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      const lines = text.split("\n");
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? "";
      if (lines.length === 0) return;
      for (const [t, job] of worker.jobs.splice(0, lines.length).entries()) {
        job.answer = unpack(lines[t]);
      }
      const isQuick = performance.now() - lastHeard < QUICK_LINE * lines.length;
      worker.ahead = isQuick ? Math.min(MOST_AHEAD, worker.ahead + lines.length) : Math.ceil(worker.ahead / 2);
      lastHeard = performance.now();
      this.#dispatch();
      this.#onAnswers();
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      lastWords = (lastWords + text).slice(-LAST_WORDS);
    });
    // A worker that cannot start, or stops reading, is dealt with when it closes.
    for (const emitter of [child, child.stdin]) {
      emitter.on("error", (error) => {
        lastWords += `\n${error.message}`;
      });
    }
    child.on("close", (status, signal) => this.#bury(worker, lastWords, status, signal));
    this.#workers.add(worker);
    return worker;
  }

  #bury(worker: Worker, lastWords: string, status: number | null, signal: NodeJS.Signals | null): void {
    // Ctrl-C and a scheduler's signal reach every process, perhaps a worker first. They are no fault of its line.
    if (status === CONTROL_C_EXIT) process.exit(INTERRUPTED);
    if (signal === "SIGINT" || signal === "SIGTERM" || signal === "SIGHUP") {
      process.kill(process.pid, signal);
      return;
    }
    this.#workers.delete(worker);
    const [guilty, ...innocent] = worker.jobs;
    if (guilty) guilty.answer = answerTo(guilty, this.#terms.defaults, { error: causeOfDeath(lastWords, signal) });
    this.#waiting = [...innocent, ...this.#waiting];
    this.#dispatch();
    this.#onAnswers();
  }
}
