import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEEP, deepOnly } from "../../../packages/core/test/random.ts";
import { scratch, unibranch } from "./cli.ts";

/** Its roots have the orders 1, …, N, so its tree is a path with a leaf at each node. */
const path = (N: number): string =>
  Array.from({ length: N + 1 }, (_, i) => `x^${(i * (i + 1)) / 2}*y^${N - i}`).join("+");
const PAST_THE_STACK = 1500;

interface Limb {
  readonly node?: { readonly limbs: readonly Limb[] };
}

function depthOf(root: Limb): number {
  let depth = 0;
  for (let limb: Limb | undefined = root; limb?.node; limb = limb.node.limbs.find(({ node }) => node)) depth++;
  return depth;
}

test.runIf(DEEP)("a tree deeper than the stack is printed and drawn", () => {
  const N = PAST_THE_STACK;
  const [flags, picture] = [["analyze", "--field", "F7", "--file", scratch(path(N))], scratch("")];
  expect(depthOf(JSON.parse(unibranch([...flags, "--json", "--svg", picture]).stdout).tree)).toBe(N - 1);
  expect(readFileSync(picture, "utf8")).toContain("Eggers–Wall tree");
  expect(unibranch([...flags, "--svg", picture]).stdout).toContain(`${N}`);
});

test.each([100, ...deepOnly(PAST_THE_STACK)])("a batch answers with a tree of depth %i, and resumes after it", (N) => {
  const [input, output] = [scratch(`${path(N)}\ny-x\n`), scratch("")];
  const flags = ["batch", "--file", input, "--command", "analyze", "--field", "F7", "--output", output];
  const lines = (): string[] => readFileSync(output, "utf8").trimEnd().split("\n");
  expect(unibranch(flags).status).toBe(0);
  const [deep, shallow] = lines();
  expect(depthOf(JSON.parse(deep).result.tree)).toBe(N - 1);
  writeFileSync(output, `${deep}\n${shallow.slice(0, 20)}`);
  expect(unibranch([...flags, "--resume"]).status).toBe(0);
  expect(lines()[0]).toBe(deep);
  expect(JSON.parse(lines()[1]).result.degree).toBe(1);
});
