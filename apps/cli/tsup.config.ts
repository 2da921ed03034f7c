import { defineConfig } from "tsup";

/** The libraries are bundled in, since resolving a dozen packages would cost more than a small answer does. */
export default defineConfig({
  entry: { main: "src/main.ts", worker: "src/batch/worker.ts", watchdog: "src/guard/watchdog.ts" },
  format: "esm",
  platform: "node",
  target: "node20",
  tsconfig: "../../tsconfig.json",
  noExternal: [/^@unibranch\//],
  removeNodeProtocol: false,
  clean: true,
});
