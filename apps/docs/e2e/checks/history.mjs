// No work is lost, and an answer is never taken for that of another question.

import assert from "node:assert/strict";
import { ask, button, check, choose, count, focused, open, shows, until } from "../driver.mjs";
import { ENDLESS } from "../site.mjs";

const DRAFT = "y^7 - x^9 + (";

await check("Back and Forward", async (page) => {
  await open(page);
  await ask(page, "y^2 - x^5");
  await ask(page, "y^3 - x^7");
  await ask(page, "y^3 - x^7");
  await page.goBack();
  await shows(page, ".headline", /x\^\{5\}/);
  assert.equal(await page.inputValue("#poly"), "y^2 - x^5");
  assert.equal(await count(page, ".changed"), 0);
  await page.goBack();
  await shows(page, "#result", /3 irreducible factors/);
  await page.waitForLoadState("networkidle");
  assert.equal(await focused(page), "poly");
  await page.goForward();
  await page.goForward();
  await shows(page, ".headline", /x\^\{7\}/);
});

await check("a draft outlasts the manual, a reload and an example", async (page) => {
  await open(page);
  await ask(page, "y^2 - x^5");
  await page.fill("#poly", DRAFT);
  await page.fill("#field", "F7");
  const help = async () => {
    await page.click("form a");
    await page.waitForSelector(".VPDoc");
  };
  const trips = [
    () => help().then(() => page.goBack()),
    () => help().then(() => page.locator(".VPNavBarMenu a", { hasText: "Playground" }).click()),
    () => page.reload(),
    () => choose(page, "Trefoil").then(() => page.goBack()),
  ];
  for (const trip of trips) {
    await trip();
    await shows(page, ".stale .headline", /x\^\{5\}/);
    assert.deepEqual([await page.inputValue("#poly"), await page.inputValue("#field")], [DRAFT, "F7"]);
  }
});

await check(
  "an edited question",
  async (page) => {
    await open(page);
    await page.fill("#field", "F7");
    await ask(page, "w = y^2 - x^3; w^2 + 2*x^7");
    await page.fill("#poly", DRAFT);
    await shows(page, ".changed", /earlier question/);
    await button(page, "Copy link").click();
    await shows(page, "#status", /The link is copied/);
    const other = await page.context().newPage();
    await open(other, new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
    assert.equal(await other.textContent("#result"), await page.textContent("#result"));
    await button(page, "Undo the changes").click();
    await until(page, "done");
    assert.equal(await count(page, ".changed"), 0);
    assert.equal(await page.inputValue("#poly"), await other.inputValue("#poly"));
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

await check("a draft outlives a click on the example that it replaced", async (page) => {
  await open(page);
  await choose(page, "Three cusps");
  const example = await page.inputValue("#poly");
  await page.fill("#poly", "y^7 - x^11");
  await choose(page, "Three cusps");
  assert.equal(await page.inputValue("#poly"), example);
  await shows(page, "#status", "Back returns to what you typed");
  await page.goBack();
  await page.waitForFunction(() => document.getElementById("poly").value === "y^7 - x^11");
});

await check("a draft on the opening page outlives a question from the manual", async (page) => {
  await open(page);
  await page.fill("#poly", DRAFT);
  await page.click("form a");
  await page.locator(".VPDoc a[href*='playground'][href*='#']").first().click();
  await until(page, "done");
  await page.goBack();
  await page.waitForSelector(".VPDoc");
  await page.goBack();
  await shows(page, "#result", /3 irreducible factors/);
  assert.equal(await page.inputValue("#poly"), DRAFT);
});

await check("Esc in the search box cancels nothing", async (page) => {
  await open(page, ENDLESS, "running");
  await page.click(".VPNavBarSearch button");
  await page.locator("#localsearch-input").press("Escape");
  await page.waitForSelector("#localsearch-input", { state: "detached" });
  assert.equal(await page.getAttribute(".output", "data-status"), "running");
  await page.press("#poly", "Escape");
  await until(page, "cancelled");
});

await check("the menu's link to the playground keeps the work", async (page) => {
  await open(page);
  await ask(page, "y^3 - x^7");
  const link = page.url();
  await page.fill("#poly", "y^3 - x^8");
  await page.locator(".VPNavBarMenu").getByRole("link", { name: "Playground" }).click();
  await page.waitForURL(link);
  assert.equal(await page.inputValue("#poly"), "y^3 - x^8");
  await shows(page, ".headline", /x\^\{7\}/);
  await page.goBack();
  await shows(page, "#result .verdict", /3 irreducible factors/);
});
