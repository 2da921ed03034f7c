/** Runs the series, and checks every answer. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rationalFunctions } from "@unibranch/bivariate";
import { Context } from "@unibranch/core";
import { primeField, rationals } from "@unibranch/fields";
import { modularMultiplier, packWords } from "@unibranch/ntt";
import { check } from "./check.ts";
import { Builder } from "./families/builder.ts";
import { runPeer } from "./peers.ts";
import type { Series } from "./plan.ts";
import { type Failure, type Measurement, measure } from "./process.ts";

export const CLI = [process.execPath, fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url))];

/** `inProcess` is the `seconds` that `batch` reports: reading included, start-up not. */
export type Timing = (Measurement & { readonly inProcess: number }) | Failure;

export interface Row {
  readonly size: number;
  readonly delta?: number;
  /** The flags of the series, as they are typed. */
  readonly flags?: string;
  readonly approx: Timing;
  readonly arnp?: Timing;
  readonly peer?: Measurement | Failure;
}

/** Those of one run. A record may hold series from several. */
export interface Conditions {
  readonly machine: string;
  readonly cap: number;
  /** U: FLINT's time for one product of length 2^20 modulo 32003. */
  readonly unit?: number;
}

export interface Outcome extends Conditions, Pick<Series, "name" | "field" | "command" | "peer"> {
  readonly rows: readonly Row[];
}

function flagsOf(keys: Readonly<Record<string, string | number | true>>): string[] {
  return Object.entries(keys).flatMap(([key, value]) => [
    `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
    ...(value === true ? [] : [`${value}`]),
  ]);
}

/** What time is plotted and fitted against: v(Δ), or the size in a family that has none. */
export const abscissa = ({ delta, size }: Row): number => delta ?? size;

export const hasDelta = (rows: readonly Row[]): boolean => rows[0].delta !== undefined;

export function runSeries(
  series: Series,
  { machine, cap, unit }: Conditions,
  folder: string,
  onRow: (row: Row) => void,
): Outcome {
  const { name, family, command, peer, variation = {} } = series;
  const file = join(folder, "input.txt");
  const rows: Row[] = [];
  const isDropped = (rival: "arnp" | "peer"): boolean =>
    rows.some((row) => row[rival] === "out of time" || row[rival] === "out of memory");

  for (const size of series.sizes) {
    const field = series.field === "Fn" ? `F${size}` : series.field;
    const p = BigInt(/\d+/.exec(field)?.[0] ?? 0);
    const on = new Builder(
      /^G?F/.test(field) ? primeField(p) : field === "Q(t)" ? rationalFunctions(rationals, "t") : rationals,
      variation,
      field.startsWith("Qp") ? p : undefined,
    );
    const instance = family(on, size);
    const poly = on.expanded(instance.polynomial);
    const keys = series.flags?.(size) ?? {};
    writeFileSync(file, poly);

    const time = (algorithm?: string): Timing => {
      const flags = flagsOf({ file, field, ...keys, ...(algorithm && { algorithm }) });
      const { result, output } = measure([...CLI, command, "--json", ...flags], cap);
      if (result === "error") throw new Error(`${name} ${size}: ${output}`);
      if (typeof result === "string") return result;
      check(on, instance, JSON.parse(output), `${name} ${size}`);
      const batch = measure([...CLI, "batch"], 2 * cap, {
        input: JSON.stringify({ command, field, poly, algorithm, ...keys }),
      });
      return { ...result, inProcess: JSON.parse(batch.output).seconds };
    };
    const row: Row = {
      size,
      delta: instance.delta,
      flags: flagsOf(keys).join(" ") || undefined,
      approx: time(),
      arnp: series.arnp && !isDropped("arnp") ? time("arnp") : undefined,
      peer: peer && !isDropped("peer") ? runPeer(peer, [{ ...keys, p, poly, size }], cap) : undefined,
    };
    rows.push(row);
    onRow(row);
  }
  return { name, field: series.field, command, peer, machine, cap, unit, rows };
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
