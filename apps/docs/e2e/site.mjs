// The built site on a loopback port, and the browsers that are installed.
import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SITE = process.env.SITE ?? fileURLToPath(new URL("../dist", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The program that the environment's `variable` names, or else the first of these on PATH. */
export function findBrowser(variable, names) {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? onPath.find((path) => existsSync(path));
  assert(found, `no ${names[0]} on PATH; set ${variable} to the program`);
  return found;
}

assert(existsSync(join(SITE, "playground.html")), "the site is not built; run the build script first");
const server = createServer((request, response) => {
  const file = join(SITE, new URL(request.url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html"));
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
  response
    .writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
    .end(readFileSync(file));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
server.unref();

export const origin = `http://127.0.0.1:${server.address().port}`;

export const linkTo = (entries) => `#${new URLSearchParams({ v: "1", ...entries })}`;

/** No machine lifts these factors to this precision within the time of a check. */
export const ENDLESS = linkTo({ command: "factor", poly: "y^5-y-exp(x)+1", precision: "6000" });

/** These are in other people's hands: never edit them. Each comes with a part of its answer. */
export const RELEASED_LINKS = [
  ["#v=1&command=germ&poly=y%5E3+-+x%5E3%2Ay", /E_\{7\}/],
  ["#v=1&command=analyze&poly=y+%3D+x%2A%281+%2B+y%5E2%29&at=1%2F2", /x = \\frac\{1\}\{2\}.*is irreducible/],
  ["#v=1&command=factor&poly=y%5E4+%2B+5%2Ay%5E2+%2B+25&field=Qp2&precision=5", /\\mathbb\{Q\}_\{2\}.*2\^\{5\}/],
  ["#v=1&command=equisingular&poly=y%5E3-x%5E7&other=y%5E3-x%5E8", /not equisingular/],
  ["#v=1&command=germ&poly=y%5E2+-+%28x-1%29%5E5&field=F101&at=1%2C0", /A_\{4\}/],
];
