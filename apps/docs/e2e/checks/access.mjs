// The page works by touch, from the keyboard, and in the dark.
import assert from "node:assert/strict";
import { ask, button, check, choose, focused, isInView, open, PHONE, shows, until } from "../driver.mjs";
import { ENDLESS } from "../site.mjs";

await check(
  "on a phone the answer is in view after asking",
  async (page) => {
    await open(page);
    await button(page, "Options").tap();
    await page.fill("#field", "F7");
    await ask(page, "y^2 - x^5");
    await isInView(page, "#result .verdict");
    await isInView(page, "#result .picture");
    await button(page, "Klein's quartic").tap();
    await until(page, "done");
    await isInView(page, "#result");
  },
  PHONE,
);

await check("the keyboard alone", async (page) => {
  const tabTo = async (target, key = "Tab") => {
    for (let tabs = 0; (await focused(page)) !== target; tabs++) {
      assert(tabs < 60, `Tab does not reach ${target}`);
      await page.keyboard.press(key);
    }
  };
  await open(page, ENDLESS, "running");
  await page.keyboard.press("Escape");
  await until(page, "cancelled");
  await tabTo("command");
  await page.keyboard.press("Home");
  await tabTo("Kuo's example");
  await page.keyboard.press("Enter");
  await shows(page, "#result", /2 irreducible factors/);
  await tabTo("poly");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("y^3 - x^4\n");
  await shows(page, "#result", /is irreducible/);
  await until(page, "done");
  await tabTo("Save LaTeX");
  await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
});

await check(
  "the dark theme",
  async (page) => {
    await open(page);
    await choose(page, "Three cusps");
    for (const selector of ["#pictures text", ".verdict .katex", ".symbol", "#poly"]) {
      const ink = await page.$eval(selector, (element) => getComputedStyle(element).color);
      assert(Number(/\d+/.exec(ink)) > 200, `the ink of ${selector} is ${ink}`);
    }
  },
  { colorScheme: "dark" },
);
