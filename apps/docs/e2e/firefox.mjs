// A short run in Firefox, which is the program that FIREFOX names or else the first found on PATH. Playwright needs a
// Firefox of its own, so this speaks WebDriver BiDi through Puppeteer.
import assert from "node:assert/strict";
import puppeteer from "puppeteer-core";
import { ENDLESS, findBrowser, origin, RELEASED_LINKS } from "./site.mjs";

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
});
try {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.setViewport({ width: 1280, height: 800 });

  const until = (status) => page.waitForSelector(`.output[data-status=${status}]`);
  const shows = (selector, { source }) =>
    page.waitForFunction(
      (at, pattern) => document.querySelector(at)?.textContent.match(RegExp(pattern, "s")),
      {},
      selector,
      source,
    );
  const follow = (fragment) => page.evaluate((hash) => void location.assign(hash), fragment);
  const back = () => page.evaluate(() => history.back());
  const type = async (text) => {
    await page.$eval("#poly", (field) => [field.focus(), field.select()]);
    await page.keyboard.type(text);
  };

  const steps = {
    async "the first screen"() {
      await page.goto(`${origin}/playground.html`);
      await until("done");
      await shows("#result", /3 irreducible factors.*The factors, modulo/);
      assert(await (await page.$("#result .picture svg")).isIntersectingViewport());
    },
    async "an example of each command"() {
      for (const example of await page.$$(".gallery .examples button:first-child")) {
        await example.evaluate((button) => button.click());
        await until("done");
        assert(await page.$("#result .katex"));
        assert.equal(await page.$("#error, .katex-error"), null);
      }
    },
    async "links of format 1"() {
      for (const [link, pattern] of RELEASED_LINKS) {
        await follow(link);
        await shows("#result", pattern);
      }
    },
    async "an error, and Back"() {
      await type("y^2 - * x");
      await page.keyboard.press("Enter");
      await shows("#error mark", /\*/);
      await back();
      await shows("#result", RELEASED_LINKS.at(-1)[1]);
    },
    async "a draft"() {
      await type("y^7 - x^9");
      await page.click("form a");
      await page.waitForSelector(".VPDoc");
      await back();
      await page.waitForSelector(".changed");
      assert.equal(await page.$eval("#poly", ({ value }) => value), "y^7 - x^9");
    },
    async "a cancel"() {
      await follow(ENDLESS);
      await shows("#status", /lifting/);
      await page.keyboard.press("Escape");
      await until("cancelled");
    },
  };
  for (const [name, step] of Object.entries(steps)) {
    await step();
    assert.deepEqual(faults, []);
    console.log(`ok   ${name}, in Firefox`);
  }
} finally {
  await browser.close();
}
