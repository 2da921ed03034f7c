import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

/** One build for every library, run from its folder: each subpath that it exports is a file of src/. */
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));

export default defineConfig({
  entry: Object.keys(exports).map((path) => `src/${path === "." ? "index" : path.slice(2)}.ts`),
  // Chunks are named by their content, so old ones would pile up. The declarations are made apart.
  clean: ["!**/*.d.ts", "!**/*.d.ts.map"],
  sourcemap: true,
  // The package holds src/ itself.
  esbuildOptions(options) {
    options.sourcesContent = false;
  },
  format: "esm",
  platform: "neutral",
  target: "es2023",
  tsconfig: "../../scripts/tsconfig.base.json",
});
