import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";
import { libraries } from "./scripts/native.mjs";

const root = fileURLToPath(new URL(".", import.meta.url)).replaceAll("\\", "/");
const deep = process.env.UNIBRANCH_TEST_DEEP === "1";
const shared = { testTimeout: deep ? 1_200_000 : 120_000, isolate: false };

const has = (pattern: RegExp) => (path: string) => pattern.test(readFileSync(root + path, "utf8"));

/** A deep run takes only the files in which it changes something. */
const files = ["packages", "apps"]
  .flatMap((group) => readdirSync(root + group).map((name) => `${group}/${name}/test`))
  .filter((folder) => existsSync(root + folder))
  .flatMap((folder) => readdirSync(root + folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".test.ts"))
  .filter(deep ? has(/\/random\.ts"/) : () => true);

/** Node cannot load a module afresh or replace one, so the tests that do keep the libraries in Vitest's runner. */
const reloading = files.filter(has(/\bvi\.(resetModules|mock|doMock)\(/));

export default defineConfig({
  test: {
    globalSetup: "scripts/native.mjs",
    maxWorkers: "100%",
    // Vitest does not see what the native copy imports.
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, `${root}packages/*/src/**`],
    projects: [
      {
        plugins: [libraries({ native: true })],
        test: { ...shared, name: "native", include: files, exclude: reloading },
      },
      { plugins: [libraries({ native: false })], test: { ...shared, name: "reloading", include: reloading } },
    ],
  },
});
