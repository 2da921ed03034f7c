// Chromium, and the steps that the checks are written in.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { findBrowser, origin } from "./site.mjs";

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

export const browser = await chromium.launch({
  executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
});
export const tally = { passed: 0, failed: 0 };

/**
 * Every check also fails on an outside request, a missing file, a dialog or an error in the page. An argument on the
 * command line keeps to the checks whose names match it.
 */
export async function check(name, steps, options = {}) {
  if (!name.match(process.argv[2] ?? "")) return;
  const context = await browser.newContext({ ...DESKTOP, ...options });
  const faults = [];
  await context.route(
    (url) => url.origin !== origin,
    (route) => route.abort(void faults.push(`outside request: ${route.request().url()}`)),
  );
  context.on("response", (response) => response.status() >= 400 && faults.push(`missing: ${response.url()}`));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("dialog", (dialog) => dialog.dismiss(void faults.push(`dialog: ${dialog.message()}`)));
  try {
    await steps(await context.newPage());
    assert.deepEqual(faults, []);
    tally.passed++;
    console.log(`ok   ${name}`);
  } catch (error) {
    tally.failed++;
    console.log(`FAIL ${name}\n${error.stack}`);
  }
  await context.close();
}

export const until = (page, status) => page.waitForSelector(`.output[data-status=${status}]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true }).first();
export const count = (page, selector) => page.locator(selector).count();
export const focused = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.textContent.trim());

/** Waits for the text of a part of the page, in which each formula also appears as its TeX. */
export const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

export async function open(page, fragment = "", status = "done") {
  await page.goto("about:blank");
  await page.goto(`${origin}/playground.html${fragment}`);
  await until(page, status);
}

export async function ask(page, poly) {
  await page.fill("#poly", poly);
  await page.press("#poly", "Enter");
  await until(page, "done");
}

export async function choose(page, example) {
  await button(page, example).click();
  await until(page, "done");
}

/** The name and the text of the file that a click saves. */
export async function saved(page, locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), locator.click()]);
  return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
}

/** At least this share of the element's height is on the screen. */
export async function isInView(page, selector, share = 1) {
  const { y, height } = await page.locator(selector).first().boundingBox();
  assert(y >= 0 && y + share * height <= page.viewportSize().height, `${selector} is at ${y}, and ${height} high`);
}

export async function fitsWidth(page) {
  assert((await page.evaluate(() => document.documentElement.scrollWidth)) <= page.viewportSize().width, page.url());
}
