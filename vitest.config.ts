import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@unibranch\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@unibranch\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: { include: ["{packages,apps}/*/test/**/*.test.ts"], testTimeout: 120_000, isolate: false, maxWorkers: "100%" },
});
