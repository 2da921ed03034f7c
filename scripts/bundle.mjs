// The root's `prepare` script. From a git URL, npm installs the root package alone and knows nothing of the workspace,
// so this puts every library and the CLI into bundle/. It prints to standard error only, as `npm pack -s` needs.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { npmCommand } from "./npm.mjs";

if (process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

const run = (command, args, options) => execFileSync(command, args, { stdio: ["ignore", 2, 2], ...options });
const tsup = resolve("node_modules/tsup/dist/cli-default.js");

// With `npm install -g`, the clone is prepared without its devDependencies.
if (!existsSync(tsup)) {
  const flags = ["--global=false", "--include=dev", "--ignore-scripts", "--no-save"];
  run(...npmCommand("npm", ["install", ...flags]));
}
rmSync("bundle", { recursive: true, force: true });
run(process.execPath, ["packages/ntt/build.mjs"]);

// One build for all the entries, so that they share their classes and `instanceof` works across them.
const { compile, entriesOf } = await import("./modules.mjs");
const input = readdirSync("packages").flatMap((name) =>
  entriesOf(`packages/${name}`).map(([subpath, source]) => [name + subpath, source]),
);
await compile({ input: Object.fromEntries(input), tsconfig: "tsconfig.json", root: ".", dir: "bundle" });
run(process.execPath, ["scripts/declarations.mjs", "--bundle"]);

run(process.execPath, [tsup, "--silent"], { cwd: "apps/cli" });
cpSync("apps/cli/dist", "bundle/cli", { recursive: true });
writeFileSync("bundle/cli/package.json", '{ "type": "commonjs" }\n');
