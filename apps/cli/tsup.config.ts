import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";

let notices = "";

/** Collects the licences of the outside libraries that go into the files. The root manifest has them, for a git URL's sake. */
const licences: Plugin = {
  name: "licences",
  setup(build) {
    build.onEnd(({ metafile }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []);
      for (const folder of new Set(folders)) {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        notices += `${folder.split("/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}\n\n`;
      }
    });
  },
};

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
  publicDir: "systems",
  esbuildPlugins: [licences],
  async onSuccess() {
    execFileSync(process.execPath, ["dist/precompile.js"], { stdio: ["ignore", "ignore", "inherit"] });
    writeFileSync("dist/THIRD-PARTY-LICENSES", notices);
    rmSync("dist/precompile.js");
  },
});
