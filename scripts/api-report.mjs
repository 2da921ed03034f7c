// Compares the API Extractor report of each public entry, in its package's api/ folder, with what is built now.
// With --write, it refreshes the reports instead.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const write = process.argv.includes("--write");
const turbo = ["pnpm", "exec", "turbo", "run", "types", "--filter=./packages/*", "--output-logs=errors-only"];
execFileSync(process.execPath, ["scripts/launch.mjs", ...turbo], { stdio: "inherit" });

const compilerOptions = { target: "ES2023", module: "ESNext", moduleResolution: "Bundler", strict: true, types: [] };

function configOf(folder, types) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: resolve(folder, types),
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: basename(types, ".d.ts"),
        reportFolder: resolve(folder, "api"),
        reportTempFolder: resolve("node_modules/.cache/api", basename(folder)),
        // A type that a signature names is promised too, exported or not.
        includeForgottenExports: true,
      },
    },
  });
}

for (const name of readdirSync("packages")) {
  const folder = resolve("packages", name);
  const { exports } = JSON.parse(readFileSync(resolve(folder, "package.json"), "utf8"));
  const entries = Object.entries(exports).filter(([path]) => path !== "./internal");
  if (write) mkdirSync(resolve(folder, "api"), { recursive: true });
  for (const [path, { types }] of entries) {
    const config = configOf(folder, types);
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      localBuild: write,
      messageCallback(message) {
        message.handled = message.logLevel !== "error";
      },
    });
    const isStale = apiReportChanged && !write;
    if (isStale) {
      console.error(
        `The public API of ${name}${path.slice(1)} has changed. Run node scripts/api-report.mjs --write, and read the difference.`,
      );
    }
    if (isStale || errorCount > 0) process.exitCode = 1;
  }
}
