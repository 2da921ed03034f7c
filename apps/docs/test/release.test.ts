import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";

const at = (path: string): URL => new URL(`../../../${path}`, import.meta.url);
const read = (path: string): string => readFileSync(at(path), "utf8");

interface Job {
  readonly permissions?: Record<string, string>;
  readonly steps?: readonly { readonly with?: Record<string, unknown> }[];
}

test("only the libraries and the command can be published", () => {
  const folders = (group: string) => readdirSync(at(group)).map((name) => `${group}/${name}`);
  const isPublic = (folder: string): boolean => !JSON.parse(read(`${folder}/package.json`)).private;
  expect([".", ...folders("apps"), ...folders("packages")].filter(isPublic)).toEqual([
    "apps/cli",
    ...folders("packages"),
  ]);
});

test("a release waits for CI, and is published by trust, with an npm that knows how", () => {
  const text = read(".github/workflows/release.yml");
  const { jobs } = parse(text);
  expect(jobs.ci.uses).toBe("./.github/workflows/ci.yml");
  expect(parse(read(".github/workflows/ci.yml")).on).toHaveProperty("workflow_call");
  expect(jobs.publish.needs).toContain("ci");
  const trusted = Object.entries<Job>(jobs).filter(([, job]) => job.permissions?.["id-token"] === "write");
  expect(trusted.map(([name]) => name)).toEqual(["publish"]);
  const [node] = trusted[0][1].steps?.flatMap((step) => step.with?.["node-version"] ?? []) ?? [];
  expect(node).toBeGreaterThanOrEqual(24);
  expect(text).not.toMatch(/secrets\.|NPM_TOKEN|NODE_AUTH_TOKEN/);
  expect(read("apps/docs/guide/contributing.md")).toContain("--file release.yml --allow-publish");
});

test.each(["apps/docs/guide/getting-started.md", ".ci/install"])("%s allows git, as npm 12 needs", (path) => {
  const allowed = expect.stringContaining(" --allow-git=root ");
  expect(read(path).match(/^npm install .*git\+/gm)).toEqual([allowed, allowed]);
});
