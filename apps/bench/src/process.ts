/** Whole processes, one at a time, under a cap on time and memory. */
import { spawnSync } from "node:child_process";

export interface Measurement {
  /** Wall time of the whole process: the least of up to three runs. */
  readonly seconds: number;
  /** Peak resident memory, where GNU time is installed. */
  readonly mib?: number;
}

/** Why there is no measurement. */
export type Failure = "out of time" | "out of memory" | "error";

const MEMORY_CAP_MIB = 4096;

/** A run this long is not repeated: its noise is small beside it. */
const REPEAT_BELOW_SECONDS = 3;

export function isInstalled(program: string): boolean {
  return spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
}

const hasGnuTime = spawnSync("/usr/bin/time", ["-f", "%M", "true"]).status === 0;

/** `native` programs get their memory cap from ulimit; Node reserves too much address space, and the CLI has its own. */
export function measure(
  command: readonly string[],
  cap: number,
  { input = "", native = false } = {},
): { result: Measurement | Failure; output: string } {
  const timed = [
    ...(hasGnuTime ? ["/usr/bin/time", "-f", "peak %M"] : []),
    "timeout",
    "-s",
    "KILL",
    `${cap}`,
    ...command,
  ];
  const [program, ...args] = native
    ? ["sh", "-c", `ulimit -v ${1024 * MEMORY_CAP_MIB}; exec "$@"`, "sh", ...timed]
    : timed;
  let best: Measurement = { seconds: Infinity };
  for (let run = 1; ; run++) {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0)
      return {
        result: seconds >= cap ? "out of time" : /memory/i.test(stdout + stderr) ? "out of memory" : "error",
        output: stdout + stderr,
      };
    const peak = /peak (\d+)/.exec(stderr);
    if (seconds < best.seconds) best = { seconds, ...(peak && { mib: Math.round(Number(peak[1]) / 1024) }) };
    if (run === 3 || seconds > REPEAT_BELOW_SECONDS) return { result: best, output: stdout };
  }
}
