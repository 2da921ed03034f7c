// Compares the API Extractor report of each public entry, in its package's api/ folder, with what is built now.
// With --write, it refreshes the reports instead.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const write = process.argv.includes("--write");
execFileSync(process.execPath, ["scripts/launch.mjs", "build"], { stdio: "inherit" });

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

const entries = readdirSync("packages").flatMap((name) => {
  const folder = resolve("packages", name);
  const { exports } = JSON.parse(readFileSync(resolve(folder, "package.json"), "utf8"));
  if (write) mkdirSync(resolve(folder, "api"), { recursive: true });
  return Object.entries(exports)
    .filter(([path]) => path !== "./internal")
    .map(([path, { types }]) => ({ name: name + path.slice(1), config: configOf(folder, types) }));
});

// One program for all the entries, so that the standard library is read and checked once.
const additionalEntryPoints = entries.map(({ config }) => config.mainEntryPointFilePath);
const compilerState = CompilerState.create(entries[0].config, { additionalEntryPoints });

for (const { name, config } of entries) {
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    compilerState,
    localBuild: write,
    messageCallback(message) {
      message.handled = message.logLevel !== "error";
    },
  });
  const isStale = apiReportChanged && !write;
  if (isStale) {
    console.error(
      `The public API of ${name} has changed. Run node scripts/api-report.mjs --write, and read the difference.`,
    );
  }
  if (isStale || errorCount > 0) process.exitCode = 1;
}
