// Behind `npm start`, `npm test` and the other root scripts: installs and builds what is missing or stale, with
// nothing but Node and npm on the machine, then runs the task. Standard output belongs to the task alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { npmCommand } from "./npm.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const at = (...path) => join(root, ...path);
// On Windows, git may check files out with other line ends than pnpm writes.
const read = (path) => (existsSync(at(path)) ? readFileSync(at(path), "utf8").replaceAll("\r\n", "\n") : undefined);
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
const STAMP = "node_modules/.build-stamp";
const TYPES_STAMP = "node_modules/.types-stamp";
const PACK_STAMP = "node_modules/.pack-stamp";
const CLI = at("apps/cli/dist/main.js");

function run(command, args, options) {
  const { status, signal, error } = spawnSync(command, args, { cwd: root, env, stdio: "inherit", ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(signal ? 128 + constants.signals[signal] : (status ?? 1));
}

function pnpm(args, stdio = "inherit") {
  const { packageManager } = JSON.parse(read("package.json"));
  run(...npmCommand("npx", ["--yes", packageManager, ...args]), { stdio });
}

/** A digest of the names, sizes and dates of the sources and of what was built from them. */
function fingerprint() {
  const hash = createHash("sha256");
  const visit = (path) => {
    const stats = statSync(at(path));
    if (!stats.isDirectory()) return hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
    for (const name of readdirSync(at(path))) {
      if (!/^(node_modules|test|\..*|.*\.(md|tgz|d\.ts|d\.ts\.map))$/.test(name)) visit(join(path, name));
    }
  };
  for (const path of ["packages", "apps/cli", "scripts", "pnpm-lock.yaml", "turbo.json"]) visit(path);
  return hash.digest("hex");
}

const TO_STANDARD_ERROR = ["ignore", 2, 2];

function build(...folders) {
  const filters = folders.map((folder) => `--filter=${folder}`);
  pnpm(["exec", "turbo", "run", "build", ...filters, "--output-logs=errors-only"], TO_STANDARD_ERROR);
}

function prepare() {
  if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
    pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], TO_STANDARD_ERROR);
  }
  if (read(STAMP) === fingerprint()) return;
  build("./packages/*", "./apps/cli");
  writeFileSync(at(STAMP), fingerprint());
}

const hasDeclarations = () =>
  readdirSync(at("packages")).every((name) => existsSync(at("packages", name, "dist/index.d.ts")));

/** For a project that links to these packages. The command and the tests need none, and so do not wait for them. */
function declare() {
  if (read(TYPES_STAMP) === fingerprint() && hasDeclarations()) return;
  run(process.execPath, ["scripts/declarations.mjs"], { stdio: TO_STANDARD_ERROR });
  writeFileSync(at(TYPES_STAMP), fingerprint());
}

/** What is published: the builds in empty folders, since a cached one is restored beside stale chunks, and the declarations. */
function prepareToPack() {
  if (read(PACK_STAMP) === fingerprint() && hasDeclarations()) return;
  for (const folder of [...readdirSync(at("packages")).map((name) => `packages/${name}`), "apps/cli"])
    rmSync(at(folder, "dist"), { recursive: true, force: true });
  build("./packages/*", "./apps/cli");
  declare();
  for (const stamp of [STAMP, PACK_STAMP]) writeFileSync(at(stamp), fingerprint());
}

/** Runs a script in this process: a child would go on computing if this one were killed. */
function become(script, args, folder = root) {
  process.chdir(folder);
  process.argv = [process.execPath, script, ...args];
  return import(pathToFileURL(script));
}

const tasks = {
  build: declare,
  // npm moves to the root; paths among the arguments are relative to where the user stood.
  start: (args) => become(CLI, args, process.env.INIT_CWD ?? process.cwd()),
  test: (args) => become(at("node_modules/vitest/vitest.mjs"), ["run", ...args]),
  deep(args) {
    const rest = args.flatMap((arg) => (arg.startsWith("--seed=") ? ["--seed", arg.slice("--seed=".length)] : [arg]));
    const [, seed = ""] = rest.includes("--seed") ? rest.splice(rest.indexOf("--seed"), 2) : ["--seed", "0"];
    if (!/^\d{1,9}$/.test(seed)) {
      console.error("--seed takes a whole number of at most nine digits.");
      process.exit(2);
    }
    Object.assign(process.env, { UNIBRANCH_TEST_DEEP: "1", UNIBRANCH_TEST_SEED: seed });
    process.on("exit", (status) => {
      if (status !== 0) console.error(`To repeat: npm run test:deep -- ${["--seed", seed, ...rest].join(" ")}`);
    });
    return tasks.test(rest);
  },
  bench(args) {
    build("./apps/bench");
    return become(at("apps/bench/dist/main.js"), args);
  },
  // Each package's `prepack` script.
  pack: prepareToPack,
  pnpm(args) {
    // Those scripts run side by side, so the work is done before them.
    if (args.includes("pack") || args.includes("publish")) prepareToPack();
    pnpm(args);
  },
};

const [task, ...args] = process.argv.slice(2);
prepare();
await tasks[task](args);
