/** `unibranch batch`: a stream of requests to a stream of answers in the same order, in constant memory. */
import { statSync } from "node:fs";
import { InputError } from "@unibranch/core";
import { terminalSafe } from "@unibranch/syntax";
import { checkCommand } from "../arguments.ts";
import { type Options, requestOf } from "../commands.ts";
import { describeFailure, onFile } from "../failure.ts";
import { identity, inputAt, requireApart, STANDARD_ERROR, STANDARD_OUTPUT } from "../files/identity.ts";
import { tooLong } from "../input.ts";
import { CLEAR_LINE, isTerminal, remark, STDERR, STDOUT, write } from "../output.ts";
import { Journal } from "./journal.ts";
import { CUT, linesOf } from "./lines.ts";
import { type Job, Pool } from "./pool.ts";
import { answerTo, type Defaults } from "./protocol.ts";

/** Reading pauses while this many requests for each worker, or this many characters, wait for their turn to be written. */
const WINDOW_LINES = 2048;
const WINDOW_CHARACTERS = 2 ** 25;

const MOST_JOBS = 1024;

/** So many distinct warnings are shown, and remembered so as to be shown once. */
const MOST_WARNINGS = 1000;

/** A file of bare polynomials may have comment lines. */
const COMMENT = /^(?:#|\/\/)/;

/** Which request numbers are taken. Shard 0 is shard N, so that arrays numbered from 0 or from 1 both cover the input. */
function readShard(text = "1/1"): (number: number) => boolean {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(count >= 1 && index <= count))
    throw new InputError(`--shard takes I/N with I at most N, as in 3/8, and not "${text}"`);
  return (number) => number % count === index % count;
}

function checkOptions({ command, jobs = 1, output, resume, format }: Options): void {
  if (command === "batch" || command === "shell") throw new InputError(`--command cannot be ${command}`);
  if (command !== undefined) checkCommand(command);
  if (jobs < 1 || jobs > MOST_JOBS) throw new InputError(`--jobs takes a number from 1 to ${MOST_JOBS}`);
  if (resume && output === undefined) throw new InputError("--resume needs --output, the file to go on with");
  if (format !== undefined) throw new InputError("batch always writes JSON lines, and takes no --format");
}

/** Comes before the output is opened, which may empty it. */
function checkFiles(path: string, output: string | undefined): void {
  if (path !== "-" && onFile("read", path, () => statSync(path)).isDirectory())
    throw new InputError(`cannot read ${path}: it is a directory`);
  if (output === undefined) requireApart([STANDARD_OUTPUT], [inputAt(path)]);
  else requireApart([{ file: output, role: `the output file ${output}` }], [STANDARD_ERROR, inputAt(path)]);
}

/** `--output /dev/stdout` asks for no file of its own, unless it is to be resumed. */
function outputOf({ output, resume }: Options): string | undefined {
  if (output === undefined || resume) return output;
  const key = onFile("write", output, () => identity(output));
  return key !== undefined && key === identity(STDOUT) ? undefined : output;
}

/** The jobs whose answers are not yet written, in order. */
class Window {
  /** That of the first error. */
  status = 0;
  written = 0;
  readonly #write: (text: string) => void;
  readonly #jobs: Job[] = [];
  readonly #warned = new Set<string>();
  #characters = 0;
  #wake: () => void = () => {};

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  add(job: Job): void {
    this.#jobs.push(job);
    this.#characters += job.line.length;
  }

  /** Writes the answers that have no unanswered request before them. */
  flush(): void {
    const ready = this.#jobs.findIndex((job) => !job.answer);
    let text = "";
    for (const { answer, line, number } of this.#jobs.splice(0, ready < 0 ? Infinity : ready)) {
      if (answer?.line) text += `${answer.line}\n`;
      this.status ||= answer?.status ?? 0;
      for (const warning of answer?.warnings ?? []) this.#warn(warning, number);
      this.#characters -= line.length;
      this.written++;
    }
    if (text !== "") this.#write(text);
    this.#wake();
  }

  #warn(warning: string, number: number): void {
    if (this.#warned.has(warning) || this.#warned.size > MOST_WARNINGS) return;
    this.#warned.add(warning);
    const text =
      this.#warned.size > MOST_WARNINGS ? "further warnings are in the answers only" : `request ${number}: ${warning}`;
    remark(`${isTerminal(STDERR) ? CLEAR_LINE : ""}unibranch: warning: ${terminalSafe(text)}\n`);
  }

  /** Waits until at most `lines` jobs are left, and not too much text. */
  async shrink(lines: number, workers: number): Promise<void> {
    const isFull = () =>
      this.#jobs.length > lines || (this.#characters > WINDOW_CHARACTERS && this.#jobs.length >= workers);
    while (isFull()) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}

function showProgress(window: Window): void {
  setInterval(() => write(STDERR, `${CLEAR_LINE}${window.written} answered (${Math.floor(process.uptime())} s)`), 1000);
  process.on("exit", () => write(STDERR, CLEAR_LINE));
}

/** Gives the exit status. */
export async function runBatch(path: string, options: Options): Promise<number> {
  checkOptions(options);
  const { command, jobs: workers = 1, resume = false } = options;
  const output = outputOf(options);
  checkFiles(path, output);
  const isOurs = readShard(options.shard);
  const defaults: Defaults = { ...requestOf(options), command };
  const journal = output === undefined ? undefined : await Journal.open(output, resume);
  const isInteractive = options.interactive === true;
  const isDirect = isInteractive && workers === 1 && !journal && !isTerminal(STDOUT);
  const window = new Window((text) => (journal ? journal.append(text) : write(STDOUT, text)));
  if (isTerminal(STDERR) && (journal || !isTerminal(STDOUT))) showProgress(window);

  async function stream(pool: Pool): Promise<number> {
    let number = 0;
    for await (const lines of linesOf(path)) {
      const fresh: Job[] = [];
      for (const line of lines) {
        if ((command !== undefined && COMMENT.test(line)) || !isOurs(++number)) continue;
        const job: Job = { number, line };
        const earlier = journal?.recall(job, defaults);
        window.status ||= earlier ?? 0;
        if (earlier !== undefined) continue;
        if (line.endsWith(CUT)) job.answer = answerTo(job, defaults, { error: describeFailure(tooLong()) });
        else fresh.push(job);
        window.add(job);
        if (!job.answer || !isDirect) continue;
        // The worker's later answers must not overtake this one.
        pool.submit(fresh.splice(0));
        window.flush();
        await window.shrink(0, workers);
      }
      pool.submit(fresh);
      window.flush();
      await window.shrink(WINDOW_LINES * workers, workers);
    }
    if (number === 0) write(STDERR, "unibranch: the input has no requests\n");
    journal?.checkExhausted();
    await window.shrink(0, workers);
    return window.status;
  }

  return new Promise((resolve, reject) => {
    const flush = (): void => {
      try {
        window.flush();
      } catch (error) {
        reject(error);
      }
    };
    stream(new Pool(workers, { defaults, isInteractive, isDirect }, flush)).then(resolve, reject);
  });
}
