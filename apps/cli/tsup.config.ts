import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

/** CommonJS files with the libraries inside: Node's module loader would cost more than a small answer does. */
export default defineConfig({
  entry: {
    main: "src/main.ts",
    program: "src/program.ts",
    precompile: "src/precompile.ts",
    worker: "src/batch/worker.ts",
    watchdog: "src/batch/watchdog.ts",
    sentinel: "src/guard/sentinel.ts",
    thread: "src/guard/thread.ts",
  },
  format: "cjs",
  shims: true,
  platform: "node",
  target: "node20",
  tsconfig: "../../tsconfig.json",
  noExternal: [/^@unibranch\//],
  removeNodeProtocol: false,
  clean: true,
  async onSuccess() {
    execFileSync(process.execPath, ["dist/precompile.js"], { stdio: ["ignore", "ignore", "inherit"] });
    rmSync("dist/precompile.js");
  },
});
