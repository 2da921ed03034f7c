// Drives the built playground in Chromium, which is the program that CHROMIUM names or else the first found on PATH.
// With SCREENSHOTS set to a folder, it also leaves a picture there of each check's last state.
import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const SITE = fileURLToPath(new URL("../dist", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };
/** No machine lifts these factors to this precision within the time of a check. */
const ENDLESS = "#v=1&command=factor&poly=y%5E5-y-exp(x)%2B1&precision=6000";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  assert(found, "no Chromium on PATH; set CHROMIUM to the program");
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
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch({ executablePath: findChromium() });
const tally = { passed: 0, failed: 0 };

/** Every check also fails on an outside request, a missing file, a dialog or an error in the page. */
async function check(name, steps, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const faults = [];
  await context.route(
    (url) => url.origin !== origin,
    (route) => route.abort(void faults.push(`outside request: ${route.request().url()}`)),
  );
  context.on("response", (response) => response.status() >= 400 && faults.push(`missing: ${response.url()}`));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("dialog", (dialog) => dialog.dismiss(void faults.push(`dialog: ${dialog.message()}`)));
  const page = await context.newPage();
  try {
    await steps(page);
    assert.deepEqual(faults, []);
    tally.passed++;
    console.log(`ok   ${name}`);
  } catch (error) {
    tally.failed++;
    console.log(`FAIL ${name}\n${error.message}`);
  }
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name.replace(/\W+/g, "-")}.png`), fullPage: true });
  await context.close();
}

const until = (page, status) => page.waitForSelector(`.output[data-status=${status}]`);
const button = (page, name) => page.getByRole("button", { name, exact: true });
/** The text of a part of the page, in which each formula also appears as its TeX. */
const shows = async (page, selector, pattern) => assert.match(await page.textContent(selector), pattern);

async function open(page, fragment = "", status = "done") {
  await page.goto(`${origin}/playground.html${fragment}`);
  await until(page, status);
}

async function ask(page, poly) {
  await page.fill("#poly", poly);
  await page.press("#poly", "Enter");
  await until(page, "done");
}

await check("the first example", async (page) => {
  await open(page);
  await shows(page, "#result", /is irreducible in.*and even in.*\\langle 4, 6, 13 \\rangle/);
  await shows(page, "#series", /x\^\{3\/2\} \+ x\^\{7\/4\}/);
  assert.equal(await page.locator("#pictures figure > svg").count(), 2);
  assert.equal(await page.locator("#descent .level").count(), 2);
});

await check("every example of the gallery", async (page) => {
  await open(page);
  const seen = new Set();
  const examples = await page.locator(".gallery button").all();
  for (const example of examples) {
    await example.click();
    await until(page, "done");
    assert.equal(await page.locator("#error, .katex-error").count(), 0, await example.textContent());
    seen.add(await page.textContent("#result"));
  }
  assert(examples.length > 5 && seen.size === examples.length);
});

await check("formulas, tables, matrices and exports", async (page) => {
  await open(page, "#v=1&command=irreducible&poly=y%5E2-x%5E2&field=GF(5%5E2)");
  await shows(page, "#result", /5\^\{2\}.*Z\^\{2\} - 1/);
  await button(page, "Over F101").click();
  await until(page, "done");
  assert.equal(await page.locator("#result .table tr").count(), 3);
  await button(page, "Trefoil").click();
  await until(page, "done");
  assert.equal(await page.locator("#result .matrix td").count(), 9);
  assert.equal(await page.locator("#export pre").count(), 0);
  await page.locator("#export summary", { hasText: "LaTeX" }).click();
  await shows(page, "#export pre", /begin\{array\}/);
});

await check("a typing error", async (page) => {
  await open(page);
  await ask(page, "y^2 - x^3 +");
  await shows(page, "#error", /y\^2 - x\^3 \+\n +\^/);
  assert.equal(await page.locator("#result").count(), 0);
});

await check("a cancel", async (page) => {
  await open(page, ENDLESS, "running");
  await page.getByText("lifting the factors").waitFor();
  const [worker] = page.workers();
  await Promise.all([new Promise((resolve) => worker.once("close", resolve)), button(page, "Cancel").click()]);
  await shows(page, "#status", /Cancelled/);
  await button(page, "E7 singularity").click();
  await until(page, "done");
  await shows(page, "#result", /E_\{7\}/);
});

await check("a link of version 1", async (page) => {
  await open(page, "#v=1&command=germ&poly=y%5E2+-+%28x-1%29%5E5&field=F101&at=1%2C0");
  assert.equal(await page.inputValue("#field"), "F101");
  await shows(page, "#result", /A_\{4\}/);
  await open(page, "#v=99&poly=y", "idle");
  await shows(page, "#error", /later version/);
});

await check(
  "a shared link",
  async (page) => {
    await open(page);
    await page.fill("#field", "F7");
    await ask(page, "w = y^2 - x^3; w^2 + 2*x^7");
    await button(page, "Copy link").click();
    await page.getByText("The link is copied").waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const other = await page.context().newPage();
    await open(other, new URL(link).hash);
    assert.equal(await other.textContent("#result"), await page.textContent("#result"));
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

await check("markup typed as input", async (page) => {
  const markup = "<img src=x onerror=alert(1)>";
  await open(page);
  await ask(page, markup);
  assert((await page.textContent("#error")).includes(markup));
  for (const key of ["poly", "field", "at", "vars"]) {
    await page.goto("about:blank");
    await open(page, `#${new URLSearchParams({ v: "1", poly: "y^2 - x^3", [key]: markup })}`);
    assert.equal(await page.inputValue(`#${key}`), markup);
    assert.equal(await page.locator("#error").count(), 1);
    assert.equal(await page.locator(".playground img").count(), 0);
  }
});

await check("the keyboard alone", async (page) => {
  await open(page, ENDLESS, "running");
  await page.keyboard.press("Escape");
  await until(page, "cancelled");
  const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
  for (let tabs = 0; (await focused()) !== "Kuo's example"; tabs++) {
    assert(tabs < 40, "Tab does not reach the examples");
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await until(page, "done");
  await shows(page, "#result", /2 irreducible factors/);
});

await check(
  "a phone",
  async (page) => {
    await open(page);
    await button(page, "Three cusps").tap();
    await until(page, "done");
    assert((await page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.viewport.width);
    assert((await page.locator("#result").boundingBox()).y < PHONE.viewport.height / 2);
  },
  PHONE,
);

await check(
  "the dark theme",
  async (page) => {
    await open(page);
    await button(page, "Three cusps").click();
    await until(page, "done");
    const ink = await page.$eval("#pictures text", (text) => getComputedStyle(text).color);
    assert(Number(/\d+/.exec(ink)) > 200, `the ink is ${ink}`);
  },
  { colorScheme: "dark" },
);

await check("the manual", async (page) => {
  for (const path of ["/", "/reference/api.html", "/guide/algorithm.html"]) {
    await page.goto(origin + path, { waitUntil: "networkidle" });
  }
  assert((await page.locator(".katex").count()) > 0 && (await page.locator(".pictures svg").count()) > 0);
});

await browser.close();
server.close();
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 ? 0 : 1;
