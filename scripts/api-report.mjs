// Compares each library's api.txt, which is its declarations without their comments, with what is built now.
// With --write, it refreshes them instead.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const turbo = ["pnpm", "exec", "turbo", "run", "types", "--output-logs=errors-only"];
execFileSync(process.execPath, ["scripts/launch.mjs", ...turbo], { stdio: "inherit" });

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
// On Windows, git may check files out with other line ends.
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "");

/** The declarations of an entry, and of the chunks that it shares with another. Chunk names hold a hash. */
function declarations(folder, file, seen) {
  if (seen.has(file)) return "";
  seen.add(file);
  const text = printer.printFile(ts.createSourceFile(file, read(`${folder}/${file}`), ts.ScriptTarget.Latest));
  const chunks = [...text.matchAll(/from ['"]\.\/(.+)\.js['"]/g)].map(([, name]) =>
    declarations(folder, `${name}.d.ts`, seen),
  );
  return [...chunks, text.replace(/-[\w-]{8}\.js/g, ".js")].join("");
}

for (const name of readdirSync("packages")) {
  const { exports } = JSON.parse(read(`packages/${name}/package.json`));
  const seen = new Set();
  const report = Object.values(exports)
    .map(({ types }) => declarations(`packages/${name}/dist`, types.replace("./dist/", ""), seen))
    .join("");
  const path = `packages/${name}/api.txt`;
  if (process.argv.includes("--write")) writeFileSync(path, report);
  else if (read(path) !== report) {
    console.error(
      `The public API of ${name} has changed. Run node scripts/api-report.mjs --write, and read the difference.`,
    );
    process.exitCode = 1;
  }
}
