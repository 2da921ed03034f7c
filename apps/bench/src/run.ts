/** Runs the series, and checks every answer. */
import { deepStrictEqual } from "node:assert";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Context } from "@unibranch/core";
import { primeField, rationals } from "@unibranch/fields";
import { modularMultiplier, packWords } from "@unibranch/ntt";
import { Families } from "./families.ts";
import { runPeer } from "./peers.ts";
import type { Series } from "./plan.ts";
import { type Failure, type Measurement, measure } from "./process.ts";

export const CLI = [process.execPath, fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url))];

/** `inProcess` is the `seconds` that `batch` reports: reading included, start-up not. */
export type Timing = (Measurement & { readonly inProcess: number }) | Failure;

export interface Row {
  readonly size: number;
  readonly delta: number;
  readonly approx: Timing;
  readonly arnp?: Timing;
  readonly peer?: Measurement | Failure;
}

export interface Outcome extends Pick<Series, "name" | "field" | "command" | "peer"> {
  readonly rows: readonly Row[];
}

export function runSeries(series: Series, cap: number, folder: string, onRow: (row: Row) => void): Outcome {
  const { name, family, field, command, peer, variation = {} } = series;
  const p = BigInt(field.replace(/\D/g, "") || 0);
  const file = join(folder, "input.txt");
  const rows: Row[] = [];
  const isDropped = (rival: "arnp" | "peer"): boolean =>
    rows.some((row) => row[rival] === "out of time" || row[rival] === "out of memory");

  for (const size of series.sizes) {
    const families = new Families(field.startsWith("F") ? primeField(p) : rationals, variation);
    const { polynomial, delta, expected } = families[family](size, p);
    const poly = families.expanded(polynomial);
    writeFileSync(file, poly);

    const time = (algorithm?: string): Timing => {
      const flags = ["--file", file, "--field", field, "--json", ...(algorithm ? ["--algorithm", algorithm] : [])];
      const { result, output } = measure([...CLI, command, ...flags], cap);
      if (result === "error") throw new Error(`${name} ${size}: ${output}`);
      if (typeof result === "string") return result;
      const answer = JSON.parse(output);
      for (const [key, value] of Object.entries(expected))
        deepStrictEqual(answer[key], value, `${name} ${size}: wrong ${key}`);
      const batch = measure([...CLI, "batch"], 2 * cap, {
        input: JSON.stringify({ command, field, poly, algorithm }),
      });
      return { ...result, inProcess: JSON.parse(batch.output).seconds };
    };
    const row: Row = {
      size,
      delta,
      approx: time(),
      arnp: series.arnp && !isDropped("arnp") ? time("arnp") : undefined,
      peer: peer && !isDropped("peer") ? runPeer(peer, field, poly, cap) : undefined,
    };
    rows.push(row);
    onRow(row);
  }
  return { name, field, command, peer, rows };
}

/** The least time, in seconds, of one product of packed polynomials. */
export function timeProduct(length: number, modulus: bigint): number {
  const [context, K, multiplier] = [new Context(), primeField(modulus), modularMultiplier(modulus)];
  const [a, b] = [0, 1].map(() =>
    packWords(
      Array.from({ length }, () => K.random(context)),
      multiplier.words,
    ),
  );
  const count = 1 + Math.floor(2 ** 18 / length);
  const rounds = Array.from({ length: 7 }, () => {
    const start = performance.now();
    for (let n = 0; n < count; n++) multiplier.multiply(a, b, 0, 2 * length - 1, context);
    return (performance.now() - start) / 1000 / count;
  });
  return Math.min(...rounds);
}
