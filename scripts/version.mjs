// Follows `changeset version`, which knows nothing of the root manifest: that is the package that a git URL installs.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const edit = (path, change) => writeFileSync(path, change(readFileSync(path, "utf8")));
const { version } = JSON.parse(readFileSync("apps/cli/package.json", "utf8"));

edit("package.json", (text) => text.replace(/(?<="version": ")[^"]*/, version));
for (const folder of [...readdirSync("packages").map((name) => `packages/${name}`), "apps/cli"]) {
  const heading = `## ${version}\n`;
  edit(`${folder}/CHANGELOG.md`, (text) => {
    const [before, after] = text.split(heading);
    const isEmpty = after !== undefined && /^\s*(?:## |$)/.test(after);
    return isEmpty
      ? `${before}${heading}\nIt has no change of its own, and is released with the other packages.\n${after}`
      : text;
  });
}
