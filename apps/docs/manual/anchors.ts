/** VitePress checks that the page of a link exists. This checks its anchor too, in the built site. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GLOSSARY } from "../src/glossary.ts";
import { readLink } from "../src/link.ts";

const ORIGIN = "https://site.invalid";

const valuesOf = (html: string, attribute: RegExp): string[] =>
  Array.from(html.matchAll(attribute), ([, value]) => value.replaceAll("&amp;", "&"));

/** @throws Error with every link, of a page or of the playground's glossary, that leads nowhere. */
export function checkAnchors(folder: string, base: string): void {
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".html"))
    .map((path) => ({ path: base + path.replaceAll("\\", "/"), html: readFileSync(join(folder, path), "utf8") }));
  const anchors = new Map(pages.map(({ path, html }) => [path, new Set(valuesOf(html, / id="([^"]*)"/g))]));
  const isDead = (link: string, from: string): boolean => {
    const { origin, pathname, hash } = new URL(link, ORIGIN + from);
    const page = pathname.replace(/\/$/, "/index.html");
    if (origin !== ORIGIN || !page.endsWith(".html")) return false;
    if (page === `${base}playground.html` && typeof readLink(hash) === "object") return false;
    return hash ? !anchors.get(page)?.has(decodeURIComponent(hash.slice(1))) : !anchors.has(page);
  };
  const sources = [
    ...pages.map(({ path, html }) => ({ name: path, path, links: valuesOf(html, /<a [^>]*?href="([^"]*)"/g) })),
    { name: "src/glossary.ts", path: `${base}guide/`, links: Object.values(GLOSSARY).map(({ link }) => link) },
  ];
  const dead = sources.flatMap(({ name, path, links }) =>
    [...new Set(links)].filter((link) => isDead(link, path)).map((link) => `  ${name}: ${link}`),
  );
  if (dead.length > 0) throw new Error(`These links lead nowhere:\n${dead.join("\n")}`);
}
