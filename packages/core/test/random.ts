/** The counts and seeds of every random test. `npm run test:deep` runs the test files that import this one. */
import { Context } from "@unibranch/core";

export const DEEP = process.env.UNIBRANCH_TEST_DEEP === "1";
const FRESH = Number(process.env.UNIBRANCH_TEST_SEED ?? 0);

/** The usual number of cases; in a deep run, five times as many, or `deep` if that is more. */
export const cases = (usual: number, deep = 0): number => (DEEP ? Math.max(5 * usual, deep) : usual);

/** Inputs so slow that only a deep run takes them. */
export const deepOnly = <T>(...inputs: T[]): T[] => (DEEP ? inputs : []);

/** A test's own seed, moved by `--seed`. */
export const seedOf = (fixed: number): number => (fixed + Math.imul(FRESH, 0x9e3779b1)) >>> 0;

export const seeded = (fixed: number): Context => new Context({ seed: seedOf(fixed) });

/** The parameters of a run of fast-check. */
export const runs = (fixed: number, usual: number, deep = 0) => ({ seed: seedOf(fixed), numRuns: cases(usual, deep) });

export function dice(fixed: number) {
  const context = seeded(fixed);
  const below = (n: number): number => context.random() % n;
  return { context, below, pick: <T>(list: readonly T[]): T => list[below(list.length)] };
}
