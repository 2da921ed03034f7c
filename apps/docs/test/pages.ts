/** The Markdown that users read: the manual and the READMEs. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export const PACKAGES = readdirSync(join(ROOT, "packages"));

export const PAGES = [
  "apps/docs/index.md",
  ...readdirSync(join(ROOT, "apps/docs/guide")).map((name) => `apps/docs/guide/${name}`),
  ...[".", "apps/cli", ...PACKAGES.map((name) => `packages/${name}`)].map((folder) => `${folder}/README.md`),
];

export const textOf = (page: string): string => readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
