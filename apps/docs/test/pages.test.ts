/** The manual as a clone or a git host shows it, with no build, and the links that the site adds. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { slugOf } from "../manual/markdown.ts";
import { commandLineOf, fragmentOf, requestIn } from "../manual/questions.ts";
import { requestOf } from "../src/form.ts";
import { GALLERY } from "../src/gallery.ts";
import { readLink } from "../src/link.ts";
import { PACKAGES, PAGES, ROOT, textOf } from "./pages.ts";

const proseOf = (page: string): string => textOf(page).replace(/^```.*?^```$/gms, "");

const anchorsOf = (page: string): string[] => (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map(slugOf);

function isDead(link: string, page: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (path.startsWith("/") || target.startsWith("apps/docs/reference/") || !existsSync(join(ROOT, target))) return true;
  return anchor !== undefined && !anchorsOf(target).includes(anchor);
}

test("every link leads to a file and a heading of the clone", () => {
  const dead = PAGES.flatMap((page) =>
    (
      proseOf(page)
        .replace(/`[^`\n]*`/g, "")
        .match(/(?<=\]\()(?!https?:)[^)\s]+/g) ?? []
    )
      .filter((link) => isDead(link, page))
      .map((link) => `${page}: ${link}`),
  );
  expect(dead).toEqual([]);
});

test.each(PACKAGES)("the README of %s installs what its first program imports", (name) => {
  const [, installed = "", program = ""] =
    /^npm install (.*?)\n.*?^```ts\n(.*?)^```\n+```text\n/ms.exec(textOf(`packages/${name}/README.md`)) ?? [];
  expect(installed.split(" ")).toContain(`@unibranch/${name}`);
  expect(new Set(installed.split(" "))).toEqual(new Set(program.match(/@unibranch\/[\w-]+/g)));
});

const asked = (line: string): unknown => {
  const request = requestIn(line);
  const fragment = request && fragmentOf(request);
  return fragment && requestOf(readLink(fragment) as Record<string, string>);
};

test("the link of an example asks the same question", () => {
  for (const form of Object.values(GALLERY).flatMap(Object.values)) {
    const { command, ...request } = requestOf(form);
    if (command !== "verify") expect(asked(commandLineOf(form.command, request))).toEqual({ command, ...request });
  }
  expect(asked('unibranch curve "-x^3 + y^2" --numeric')).toEqual({ command: "curve", poly: "-x^3 + y^2", numeric: 6 });
});

test.each([
  'unibranch "y^2 - x^3" --json > cusp.json',
  'unibranch irreducible "y^2 + x^2" --algorithm rnp',
  'unibranch "$F"',
  'unibranch verify "cusp.json"',
  "unibranch batch",
])("%s has no link, since the playground would ask something else", (line) => {
  expect(asked(line)).toBeUndefined();
});
